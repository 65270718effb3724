import type { Point } from '../model/geometry';
import { adding, banding, type Drag, type Frame, type Handle, moving, resizing, resizingForm } from './drags';
import { dragMarks } from './marks';
import type { Palette } from './palette';
import type { PaletteEntry, Part } from './protocol';
import type { View } from './view';

/** A press becomes a drag only after moving this far. */
const SLOP = 4;

/** Turns presses and drags on the form, and from the palette, into selections and gestures. */
export class Pointer {
  private press: { at: Point; start: () => Drag | undefined; onClick?: () => void } | undefined;
  private drag: Drag | undefined;
  private frame: Frame | undefined;
  /** The palette item that the next click on the form places. */
  private armed: PaletteEntry | undefined;

  constructor(private readonly view: View, private readonly palette: Palette) {
    view.stage.root.addEventListener('pointerdown', (event) => this.onDown(event));
    window.addEventListener('pointermove', (event) => this.onMove(event));
    window.addEventListener('pointerup', (event) => this.onUp(event));
    window.addEventListener('pointercancel', () => this.cancel());
    window.addEventListener('blur', () => this.press && this.cancel());
    palette.onPress = (entry, event) => {
      const wasArmed = this.armed === entry;
      this.cancel();
      this.press = { at: { x: event.clientX, y: event.clientY }, start: () => this.adding(entry), onClick: () => !wasArmed && this.arm(entry) };
    };
  }

  /** Returns whether there was anything to cancel. */
  cancel(): boolean {
    const wasBusy = Boolean(this.drag ?? this.armed);
    this.press = this.drag = this.frame = undefined;
    this.arm(undefined);
    this.view.stage.feedback.replaceChildren();
    return wasBusy;
  }

  private arm(entry: PaletteEntry | undefined): void {
    this.armed = entry;
    this.palette.showArmed(entry);
  }

  /** Starts afresh when the item's measure, or a new picture, arrives during the drag. */
  private adding(entry: PaletteEntry): Drag {
    let made: { inputs: unknown[]; drag: Drag } | undefined;
    return (point, snaps) => {
      const [scene, measure] = [this.view.scene, this.palette.measureOf(entry)];
      if (made?.inputs[0] !== scene || made.inputs[1] !== measure) made = { inputs: [scene, measure], drag: adding(scene, entry, measure) };
      return made.drag(point, snaps);
    };
  }

  private onDown(event: PointerEvent): void {
    const { view, view: { scene, stage } } = this;
    const target = event.target as HTMLElement;
    const [at, point] = [{ x: event.clientX, y: event.clientY }, stage.pointOf(event)];
    if (this.armed && event.button === 0) return this.show(event, (this.drag ??= this.adding(this.armed)));
    this.cancel();
    const handle = target.dataset.handle?.split(',').map(Number) as Handle | undefined;
    const selected = scene.part(view.selection[0]);
    if (target.classList.contains('form-handle') && scene.picture) this.press = { at, start: () => scene.picture && resizingForm(scene.picture, point) };
    else if (view.isPreviewing || target.dataset.edge) return;
    else if (handle && selected) this.press = { at, start: () => resizing(scene, scene.handleOf(selected), handle, point) };
    else if (stage.surface.contains(target)) this.pressOn(scene.partAt(point), event, at, point);
  }

  private pressOn(part: Part | undefined, event: PointerEvent, at: Point, point: Point): void {
    const { view, view: { scene } } = this;
    if (!part) return;
    const isSelected = view.selection.includes(part.name);
    if (event.button === 0 && (event.ctrlKey || event.metaKey)) {
      const others = view.selection.filter((name) => name !== part.name && name !== scene.shown);
      return view.select(isSelected && others.length > 0 ? others : [...others, part.name], true);
    }
    if (!isSelected) view.select([part.name], true);
    if (event.button !== 0) return;
    const start = (): Drag | undefined => {
      if (part.placing && (part.name === scene.shown || event.shiftKey)) return banding(scene, part, point);
      const held = scene.handleOf(part);
      const companions = view.selection.flatMap((name) => scene.part(name) ?? []).map((each) => scene.handleOf(each)).filter(({ parent }) => parent === held.parent);
      return held.nature === 'menuBar' || held.nature === 'popup' ? undefined : moving(scene, [...new Set([held, ...companions])], point);
    };
    this.press = { at, start, onClick: () => isSelected && view.select([part.name], true) };
  }

  private onMove(event: PointerEvent): void {
    const { press, armed } = this;
    // The button went up outside the page.
    if (press && event.buttons === 0) return void this.cancel();
    if (press && !this.drag && Math.hypot(event.clientX - press.at.x, event.clientY - press.at.y) > SLOP) this.drag = press.start();
    if (armed) this.drag ??= this.adding(armed);
    if (this.drag) this.show(event, this.drag);
  }

  private show(event: PointerEvent, drag: Drag): void {
    const { stage } = this.view;
    const point = stage.pointOf(event);
    this.frame = this.palette.root.contains(event.target as Node) ? undefined : drag(point, !event.altKey);
    stage.feedback.replaceChildren(...(this.frame ? dragMarks(this.frame, point) : []));
  }

  private onUp(event: PointerEvent): void {
    const { press, drag, frame, view } = this;
    if (event.button !== 0 || (!press && !frame)) return;
    const kept = event.shiftKey ? this.armed : undefined;
    this.cancel();
    if (!drag) return void press?.onClick?.();
    this.arm(kept);
    view.stage.root.focus({ preventScroll: true });
    if (frame?.selection) view.select(frame.selection, true);
    else if (frame?.gesture) view.perform(frame.gesture, frame.ghosts);
    else if (frame?.note) view.messages.refuse(frame.note);
  }
}
