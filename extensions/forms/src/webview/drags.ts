import { AXES, type Box, boxOf, endOf, moved, overlaps, type Point, type Size, startOf, withSpan } from '../model/geometry';
import type { Gesture } from '../model/gestures/gesture';
import type { Measure } from '../model/picture/picture';
import { type Cargo, DropFinder, type Feedback } from './drop-feedback';
import type { PaletteEntry, Part } from './protocol';
import type { Scene } from './scene';

/** What a drag shows at a point, and what letting go there does. */
export interface Frame extends Feedback {
  gesture?: Gesture;
  selection?: string[];
}

export type Drag = (point: Point, snaps: boolean) => Frame;

/** Which edges a handle moves on each axis: -1 the start, 1 the end. */
export type Handle = readonly [number, number];

const SMALLEST = 4;
const UNMEASURED = { preferred: { width: 80, height: 24 }, baseline: -1, kind: 0 };

function cargoOf(scene: Scene, parts: Part[], grip: Point): Cargo {
  const measures = parts.flatMap(({ name }) => scene.measure(name) ?? []);
  const [only] = measures.length === 1 ? measures : [];
  return {
    names: measures.map(({ name }) => name), natures: parts.map(({ nature }) => nature),
    boxes: measures.map((box) => moved(box, -grip.x, -grip.y)), baseline: only?.baseline ?? -1, kind: only?.kind ?? 0,
  };
}

export function moving(scene: Scene, parts: Part[], grip: Point): Drag {
  const cargo = cargoOf(scene, parts, grip);
  const finder = new DropFinder(scene, cargo);
  return (point, snaps) => {
    const feedback = finder.at(point, snaps);
    return { ...feedback, gesture: feedback.drop && { kind: 'move', names: cargo.names, drop: feedback.drop } };
  };
}

/** `measure` is what the JVM has said of the item, if it has yet. */
export function adding(scene: Scene, { className, nature, size, preset }: PaletteEntry, measure: Measure | undefined): Drag {
  const { preferred, baseline, kind } = measure ?? UNMEASURED;
  const { width, height } = size ?? preferred;
  const finder = new DropFinder(scene, { names: [], natures: [nature], boxes: [{ x: -(width >> 1), y: -(height >> 1), width, height }], baseline: size ? -1 : baseline, kind });
  return (point, snaps) => {
    const feedback = finder.at(point, snaps);
    return { ...feedback, gesture: feedback.drop && { kind: 'add', item: { className, nature, size, preset }, drop: feedback.drop } };
  };
}

export function resizing(scene: Scene, part: Part, handle: Handle, grip: Point): Drag {
  const [measure, container] = [scene.measure(part.name) as Measure, scene.part(part.parent)];
  const inside = container && scene.inside(container);
  const hasGuides = container?.placing === 'Free' || container?.placing === 'Fixed';
  const guides = container && inside && hasGuides ? new DropFinder(scene, cargoOf(scene, [part], grip)).guidesOf(container, inside) : undefined;
  return (point, snaps) => {
    let box = boxOf(measure);
    const lines: Box[] = [];
    for (const axis of AXES.filter((each) => handle[each] !== 0)) {
      const [start, end, by] = [startOf(measure, axis), endOf(measure, axis), startOf(point, axis) - startOf(grip, axis)];
      const spanAfter = (change: number): Box => {
        const from = handle[axis] < 0 ? Math.min(Math.max(start + change, inside ? startOf(inside, axis) : 0), end - SMALLEST) : start;
        return withSpan(box, axis, from, handle[axis] < 0 ? end - from : Math.max(SMALLEST, end + change - start));
      };
      // Its own default size holds it too, so that it is easy to come back to.
      const toDefault = handle[axis] * ((axis === 0 ? measure.preferred.width : measure.preferred.height) - (end - start)) - by;
      const snap = snaps ? guides?.snap(spanAfter(by), axis, [handle[axis] < 0 ? 'start' : 'end'], -1, 6) : undefined;
      const isDefault = snaps && Math.abs(toDefault) <= 4;
      box = spanAfter(by + (isDefault ? toDefault : snap?.by ?? 0));
      if (snap && !isDefault) lines.push(snap.line);
    }
    return { ghosts: [box], lines, note: `${box.width} × ${box.height}`, gesture: { kind: 'resize', name: part.name, box } };
  };
}

export function resizingForm({ width, height }: Size, grip: Point): Drag {
  return (point) => {
    const size = { width: Math.max(20, width + point.x - grip.x), height: Math.max(20, height + point.y - grip.y) };
    return { ghosts: [{ x: 0, y: 0, ...size }], lines: [], note: `${size.width} × ${size.height}`, gesture: { kind: 'resizeForm', size } };
  };
}

/** Selects the children of a container that the band touches. */
export function banding(scene: Scene, container: Part, corner: Point): Drag {
  return ({ x, y }) => {
    const target = { x: Math.min(x, corner.x), y: Math.min(y, corner.y), width: Math.abs(x - corner.x), height: Math.abs(y - corner.y) };
    const touched = scene.childrenOf(container).flatMap(({ name }) => scene.measure(name) ?? []).filter(({ shown }) => shown && overlaps(shown, target));
    return { ghosts: touched, lines: [], target, selection: touched.length > 0 ? touched.map(({ name }) => name) : [container.name] };
  };
}
