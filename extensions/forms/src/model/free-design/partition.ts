import { across, type Axis, type Box, endOf, hullOf, lengthOf, overlaps, startOf } from '../geometry';
import { type Follow, isStretchy, type Item, TOLERANCE } from './arrangement';

/** What a tree places as one thing: a component, or those on one baseline. */
export interface Unit {
  items: Item[];
  box: Box;
  follow: Follow;
}

/** Components that overlap go into different layers, in their stacking order. Most layouts have one. */
export function layersOf(items: readonly Item[]): Item[][] {
  const layers: Item[][] = [];
  for (const item of items) {
    const index = layers.findLastIndex((layer) => layer.some((other) => overlaps(other.box, item.box))) + 1;
    (layers[index] ??= []).push(item);
  }
  return layers;
}

export function unitsOf(items: readonly Item[], axis: Axis, trusts: (name: string) => boolean): Unit[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const isOnBaseline = axis === 1 && item.baseline >= 0 && !isStretchy(item.follows[1]) && trusts(item.name);
    const key = isOnBaseline ? `${item.box.y + item.baseline} ${item.follows[1][0].toFixed(2)}` : item.name;
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()].map((members) => ({ items: members, box: hullOf(members.map(({ box }) => box)), follow: members[0]?.follows[axis] ?? [0, 0] }));
}

/** The runs of units that follow each other on an axis. With `byFollow`, none is put before one that it would push when the container grows. */
export function runsOf(units: readonly Unit[], axis: Axis, byFollow = false): Unit[][] {
  const sorted = units.toSorted((a, b) => startOf(a.box, axis) - startOf(b.box, axis) || endOf(a.box, axis) - endOf(b.box, axis));
  const slowestFrom: number[] = [];
  for (let index = sorted.length - 1; index >= 0; index--) slowestFrom[index] = Math.min(sorted[index]?.follow[0] ?? 1, slowestFrom[index + 1] ?? 1);
  const runs: Unit[][] = [];
  let [reach, fastest] = [-Infinity, 0];
  sorted.forEach((unit, index) => {
    if (startOf(unit.box, axis) >= reach && (!byFollow || fastest <= (slowestFrom[index] ?? 1) + TOLERANCE)) runs.push([]);
    runs.at(-1)?.push(unit);
    [reach, fastest] = [Math.max(reach, endOf(unit.box, axis)), Math.max(fastest, unit.follow[1])];
  });
  return runs;
}

const sharesEdge = (a: readonly Unit[], b: readonly Unit[], axis: Axis): boolean =>
  a.some(({ box }) => b.some((other) => startOf(box, axis) === startOf(other.box, axis) || endOf(box, axis) === endOf(other.box, axis)));

/** Splits units that do not follow each other into sets that run side by side. Rows that form columns stay together. */
export function strandsOf(units: readonly Unit[], axis: Axis): Unit[][] {
  const rows = runsOf(units, across(axis));
  if (rows.length === 1) {
    // They interlock, so the longest goes apart until the rest can be split.
    const rest = units.toSorted((a, b) => lengthOf(a.box, axis) - lengthOf(b.box, axis));
    const apart: Unit[][] = [];
    do apart.push(rest.splice(-1)); while (rest.length > 1 && runsOf(rest, axis).length === 1 && runsOf(rest, across(axis)).length === 1);
    return [...apart, rest];
  }
  const strands: Unit[][] = [];
  for (const row of rows) {
    const strand = strands.findLast((each) => sharesEdge(each, row, axis) && runsOf([...each, ...row], axis, true).length > 1);
    if (strand) strand.push(...row);
    else strands.push([...row]);
  }
  return strands;
}
