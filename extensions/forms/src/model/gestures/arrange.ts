import { UserError } from '@shared/text/problems';
import { ROOT_NAME } from '../form/form';
import { DEFAULT, PREFERRED } from '../form/group-tree';
import { following, withFollow } from '../free-design/anchors';
import { type Arrangement, isStretchy, type Item, neighbourOf } from '../free-design/arrangement';
import { AXES, type Axis, type Box, boxOf, endOf, hullOf, keptInside, lengthOf, moved, overlaps, type Size, startOf, withSpan } from '../geometry';
import { designedSize } from '../plan/window';
import { setFixedBounds } from './fixed-layout';
import { arrangementIn, changeStatedSize, place, rearrange, resized } from './free-layout';
import { type Edge, EDGES, type Gesture, type Placing } from './gesture';
import { cellsOf, spanTo, withArrivals, writeCells } from './grid-bag';
import { laidOut, placingOf } from './natures';
import type { Session } from './session';
import { setDesignerSize, setSizeProperty } from './stated-sizes';
import { outermost, transfer } from './transfer';

/** The container that the components share, and how it places them. */
function familyOf(session: Session, names: readonly string[]): { container: string; placing: Placing | undefined; members: string[] } {
  const members = outermost(session, names);
  const parents = new Set(members.map((name) => session.draft.component(name).parent));
  const [parent] = parents;
  if (!parent || parents.size > 1) throw new UserError('Select components of one container for this.');
  return { container: parent.name, placing: placingOf(parent), members };
}

function setBoxes(session: Session, names: readonly string[], how: 'moved' | 'resized', boxFor: (box: Box, name: string) => Box): void {
  const { container, placing, members } = familyOf(session, names);
  const boxes = new Map(members.map((name) => [name, boxFor(boxOf(session.measured(name)), name)]));
  if (placing === 'Free') place(session, container, boxes, how);
  else if (placing === 'Fixed') setFixedBounds(session, container, boxes);
  else throw new UserError(`The layout of ${container} decides that by itself. It works in Free Design, Absolute and null layouts.`);
}

function changeFreeDesign(session: Session, names: readonly string[], change: (arrangement: Arrangement, members: string[]) => Arrangement): void {
  const { container, placing, members } = familyOf(session, names);
  if (placing !== 'Free') throw new UserError(`That works in Free Design, and ${container} has another layout.`);
  const before = arrangementIn(session, container);
  rearrange(session, container, before, change(before, members));
}

export function resize(session: Session, name: string, box: Box): void {
  const { container, placing } = familyOf(session, [name]);
  if (placing === 'GridBag') return spanTo(session, container, name, box);
  if (placing === 'Free' || placing === 'Fixed') return setBoxes(session, [name], 'resized', () => box);
  setSizeProperty(session.draft, name, 'preferredSize', box);
}

export function reorder(session: Session, name: string, by: number): void {
  const { container } = familyOf(session, [name]);
  const from = laidOut(session.draft.component(container)).findIndex((child) => child.name === name);
  if (from + by >= 0) transfer(session, [name], { container, index: from + by + Number(by > 0) });
}

/** The arrow keys: by pixels where components have places, by a cell in a grid, and else by one in the order. */
export function nudge(session: Session, names: readonly string[], dx: number, dy: number): void {
  const { container, placing, members } = familyOf(session, names);
  const [first = ''] = members;
  if (placing === 'GridBag') {
    const cells = cellsOf(session, container);
    const { at = [0, 0], span = [1, 1] as [number, number] } = cells.get(first) ?? {};
    const others = new Map([...cells].filter(([name]) => name !== first));
    return writeCells(session, cells, withArrivals(others, new Map([[first, span]]), [Math.max(0, at[0] + Math.sign(dx)), Math.max(0, at[1] + Math.sign(dy))]));
  }
  if (placing !== 'Free' && placing !== 'Fixed') return reorder(session, first, Math.sign(dx + dy));
  const hull = hullOf(members.map((name) => session.measured(name)));
  const inside = session.inside(container);
  const target = keptInside(moved(hull, dx, dy), hullOf([inside, hull]));
  setBoxes(session, members, 'moved', (box) => moved(box, target.x - hull.x, target.y - hull.y));
}

/** Lines components up with the one that was selected first. */
export function align(session: Session, names: readonly string[], edge: Extract<Gesture, { kind: 'align' }>['edge']): void {
  if (names.length < 2) throw new UserError('Select two or more components to align them with the first.');
  const axis: Axis = edge === 'left' || edge === 'right' || edge === 'centre' ? 0 : 1;
  const offsetIn = (name: string): number => {
    const measure = session.measured(name);
    if (edge === 'baseline' && measure.baseline < 0) throw new UserError(`${name} has no baseline.`);
    return edge === 'baseline' ? measure.baseline : Math.floor(lengthOf(measure, axis) * (edge === 'centre' || edge === 'middle' ? 0.5 : EDGES[edge][1]));
  };
  const line = startOf(session.measured(names[0] ?? ''), axis) + offsetIn(names[0] ?? '');
  const boxFor = (name: string): Box => withSpan(boxOf(session.measured(name)), axis, line - offsetIn(name));
  const clash = names.find((name, index) => names.slice(0, index).some((other) => overlaps(boxFor(name), boxFor(other)) && !overlaps(session.measured(name), session.measured(other))));
  if (clash) throw new UserError(`${clash} would then lie on another of them. Move it aside first.`);
  setBoxes(session, names, 'moved', (_box, name) => boxFor(name));
}

export function anchor(session: Session, names: readonly string[], edge: Edge): void {
  const [axis, side] = EDGES[edge];
  changeFreeDesign(session, names, (arrangement, members) => following(arrangement, members, axis, () => [side, side]));
}

export function autoResize(session: Session, names: readonly string[], axis: Axis, on: boolean): void {
  changeFreeDesign(session, names, (arrangement, members) => following(arrangement, members, axis, (item) => {
    const start = Math.min(item.follows[axis][0], neighbourOf(arrangement, item, axis, 0).follows);
    return on ? [start < 1 ? start : 0, 1] : [item.follows[axis][0], item.follows[axis][0]];
  }));
}

export function sameSize(session: Session, names: readonly string[], axis: Axis, on: boolean): void {
  if (on && names.length < 2) throw new UserError('Select two or more components to give them the same size.');
  const { container, placing, members } = familyOf(session, names);
  const largest = Math.max(...members.map((name) => lengthOf(session.measured(name), axis)));
  const link = Math.max(0, ...[...session.draft.text.matchAll(/linkSize="(\d+)"/g)].map((match) => Number(match[1]))) + 1;
  const boxes = new Map<string, Box>();
  // From the start of the axis on, each clearing those before it, since all of them grow at once.
  for (const name of members.toSorted((a, b) => startOf(session.measured(a), axis) - startOf(session.measured(b), axis))) {
    const measure = session.measured(name);
    let box = withSpan(boxOf(measure), axis, startOf(measure, axis), on ? largest : lengthOf(measure.preferred, axis));
    for (const other of boxes.values()) if (overlaps(other, box)) box = withSpan(box, axis, endOf(other, axis) + 6);
    boxes.set(name, box);
  }
  const hull = hullOf([...boxes.values()]);
  const was = hullOf(members.map((name) => session.measured(name)));
  // At the container's far edge they grow inwards.
  const inwards = endOf(session.inside(container), axis) - endOf(was, axis) <= 18 ? Math.min(endOf(hull, axis) - endOf(was, axis), startOf(hull, axis) - startOf(session.inside(container), axis)) : 0;
  for (const [name, box] of boxes) boxes.set(name, withSpan(box, axis, startOf(box, axis) - inwards));
  if (placing !== 'Free') return setBoxes(session, members, 'resized', (box, name) => boxes.get(name) ?? box);
  place(session, container, boxes, 'moved', (item) => {
    const natural = lengthOf(session.measured(item.name), axis) === largest && on && largest !== lengthOf(item.preferred, axis) ? largest : DEFAULT;
    const stored = [...item.stored] as Item['stored'];
    stored[axis] = { kind: 'component', name: item.name, min: PREFERRED, pref: natural, max: PREFERRED, link: on ? link : undefined };
    return withFollow({ ...item, stored }, axis, [item.follows[axis][0], item.follows[axis][0]]);
  });
}

export function defaultSize(session: Session, names: readonly string[]): void {
  const { container, placing, members } = familyOf(session, names);
  const boxFor = (name: string): Box => ({ ...boxOf(session.measured(name)), ...session.measured(name).preferred });
  const rigid = (item: Item): Item => AXES.reduce<Item>((each, axis) => withFollow(each, axis, [item.follows[axis][0], item.follows[axis][0]]), { ...item, stored: [undefined, undefined] });
  if (placing === 'Free') place(session, container, new Map(members.map((name) => [name, boxFor(name)])), 'moved', rigid);
  else if (placing === 'Fixed') setBoxes(session, members, 'resized', (_box, name) => boxFor(name));
  else for (const name of members) setSizeProperty(session.draft, name, 'preferredSize', undefined);
}

/** Sets the gap on one side of a component, by moving it, or by resizing it if it stretches. */
export function setGap(session: Session, name: string, edge: Edge, size: number): void {
  const { container, placing } = familyOf(session, [name]);
  const [axis, side] = EDGES[edge];
  const arrangement = placing === 'Free' ? arrangementIn(session, container) : undefined;
  const item = arrangement?.items.find((each) => each.name === name);
  if (!arrangement || !item) throw new UserError(`Gaps belong to Free Design, and ${container} has another layout.`);
  if (size < 0) throw new UserError('A gap cannot be less than 0.');
  const change = size - neighbourOf(arrangement, item, axis, side).distance;
  const box = boxOf(session.measured(name));
  const length = isStretchy(item.follows[axis]) ? Math.max(1, lengthOf(box, axis) - change) : lengthOf(box, axis);
  const target = withSpan(box, axis, side === 0 ? startOf(box, axis) + change : endOf(box, axis) - change - length, length);
  place(session, container, new Map([[name, target]]), 'moved', (placed) => ({ ...placed, follows: item.follows }));
}

/** Whether everything still has room and stays apart. */
function isSound({ size, items }: Arrangement, before: Arrangement): boolean {
  return items.every(({ box }, index) => box.x >= 0 && box.y >= 0 && AXES.every((axis) => {
    const was = before.items[index]?.box ?? box;
    return lengthOf(box, axis) >= Math.min(lengthOf(was, axis), 10) && endOf(box, axis) <= Math.max(lengthOf(size, axis), endOf(was, axis) > lengthOf(before.size, axis) ? Infinity : 0);
  }) && items.slice(0, index).every((other, at) => !overlaps(other.box, box) || overlaps(before.items[at]?.box ?? box, before.items[index]?.box ?? box)));
}

export function resizeForm(session: Session, wanted: Size): void {
  const { draft } = session;
  const now = session.measured(ROOT_NAME);
  const [dx, dy] = [wanted.width - now.width, wanted.height - now.height];
  if (placingOf(draft.form.root) === 'Free') {
    const before = arrangementIn(session, ROOT_NAME);
    let after = before;
    // As small as was asked, or as its components allow.
    for (const axis of AXES) {
      const step = (length: number): Arrangement => resized(before, axis === 0 ? { ...after.size, width: length } : { ...after.size, height: length });
      let [low, high] = [Math.max(1, lengthOf(before.size, axis) + (axis === 0 ? dx : dy)), lengthOf(before.size, axis)];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (isSound(step(middle), before)) high = middle;
        else low = middle + 1;
      }
      after = step(low);
    }
    return rearrange(session, ROOT_NAME, before, after);
  }
  const { isSet, isPacked } = designedSize(draft.form.root);
  if (isPacked) return setSizeProperty(session.draft, ROOT_NAME, 'preferredSize', wanted);
  changeStatedSize(session, ROOT_NAME, dx, dy);
  if (!isSet) setDesignerSize(draft, wanted);
}
