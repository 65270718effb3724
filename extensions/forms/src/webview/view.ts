import { button, element } from '@shared/ui/dom';
import type { Box, Point } from '../model/geometry';
import type { Edge, Gesture } from '../model/gestures/gesture';
import type { Picture } from '../model/picture/picture';
import { selectionMarks } from './marks';
import { Messages } from './messages';
import type { DesignState, FromPage, Part, Preview } from './protocol';
import { Scene } from './scene';
import { placeAt, type Stage } from './stage';
import { editInPlace } from './text-editor';

/** What the page shows of the form, and the selection in it. */
export class View {
  scene = new Scene([], undefined, '');
  selection: string[] = [];
  preview: Preview | undefined;
  readonly messages: Messages;
  /** The path from the form to the selection. Each container on it can be shown alone. */
  readonly path = element('span', { class: 'path', 'aria-live': 'polite' }, 'Drawing…');

  constructor(readonly stage: Stage, readonly post: (message: FromPage) => void) {
    this.messages = new Messages((notice, action) => post({ type: 'noticeAction', notice, action }), (name) => this.select([name]));
  }

  get isPreviewing(): boolean {
    return this.preview !== undefined;
  }

  showState({ parts, shown, blank, windowTitle, notices }: DesignState): void {
    this.scene = new Scene(parts, blank ? undefined : this.scene.picture, shown);
    this.stage.setTitle(windowTitle);
    this.messages.showNotices(notices);
    if (blank) this.stage.hide();
    this.showSelection(this.selection);
  }

  async showPicture(picture: Picture): Promise<void> {
    if (!(await this.stage.show(picture))) return;
    this.scene = new Scene(this.scene.parts, picture, this.scene.shown);
    this.stage.pending.replaceChildren();
    this.messages.showWarnings(picture);
    this.showSelection(this.selection);
  }

  showSelection(names: string[]): void {
    const { scene, stage } = this;
    this.selection = names;
    stage.overlay.replaceChildren(...(this.isPreviewing ? [] : selectionMarks(scene, names)));
    stage.formHandle.hidden = !this.isPreviewing && scene.shown !== scene.parts[0]?.name;
    const chosen = scene.part(names[0]);
    const containers = (part: Part | undefined): Part[] => (part ? [...containers(scene.part(part.parent)), part] : []);
    const trail = scene.shown === scene.parts[0]?.name ? [] : [...new Set([scene.parts[0] as Part, ...containers(scene.part(scene.shown))])];
    this.path.replaceChildren(
      ...trail.flatMap((part) => [button(part.label.replace(/ .*/, ''), () => this.post({ type: 'show', container: part.name }), 'flat link'), '›']),
      element('span', { class: 'dim' }, names.length > 1 ? `${names.length} components` : chosen?.label ?? ''));
  }

  select(names: string[], byPointer = false): void {
    this.showSelection(names);
    this.post({ type: 'select', names, byPointer });
  }

  /** `outlines` stay where the components will be until the new picture comes. */
  perform(gesture: Gesture, outlines: Box[] = []): void {
    if (this.isPreviewing) return gesture.kind === 'resizeForm' ? this.showPreview({ ...this.preview, size: gesture.size }) : undefined;
    this.stage.pending.replaceChildren(...outlines.map((box) => placeAt(element('div', { class: 'ghost' }), box)));
    this.post({ type: 'gesture', gesture });
  }

  showPreview(preview: Preview | undefined): void {
    this.preview = preview;
    this.post({ type: 'preview', preview });
    this.showSelection(this.selection);
  }

  refuse(message: string): void {
    this.stage.pending.replaceChildren();
    this.messages.refuse(message);
  }

  /** Edits a component's text, or the title of its tab if it has no text or `point` is on that. */
  editText(name: string | undefined, point?: Point): boolean {
    const { scene, stage } = this;
    const [part, container] = [scene.part(name), scene.part(scene.part(name)?.parent)];
    const ofTab = part?.tabTitle !== undefined && (point ? scene.tabAt(container, point) === part : part.text === undefined);
    const box = ofTab ? scene.measure(container?.name)?.tabs?.[container?.children.indexOf(part.name) ?? -1] : scene.measure(name)?.shown;
    const text = ofTab ? part.tabTitle : point ? undefined : part?.text;
    if (part && box && text !== undefined) editInPlace(stage, box, `Text of ${part.name}`, text, (typed) => this.post({ type: 'setText', name: part.name, text: typed, ofTab }));
    return text !== undefined;
  }

  editGap(edge: Edge, size: string, point: Point): void {
    const part = this.scene.part(this.selection[0]);
    const set = (typed: string): void => {
      if (/^\s*\d{1,4}\s*$/.test(typed) && part) this.perform({ kind: 'gap', name: this.scene.handleOf(part).name, edge, size: Number(typed) });
      else this.refuse(`"${typed}" is not a number of pixels.`);
    };
    editInPlace(this.stage, { ...point, width: 0, height: 0 }, `The ${edge} gap`, size, set);
  }
}
