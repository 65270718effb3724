import { type ComponentInterval, componentsIn, type GroupTrees, type Interval, isGroup, stretches } from '../form/group-tree';
import { across, type Axis, type Box, boxOf, endOf, lengthOf, moved, overlapsOn, type Size, startOf } from '../geometry';
import type { Measure } from '../picture/picture';

/** How far each edge moves when the container grows by one pixel: 0 holds to its start, 1 to its end. */
export type Follow = readonly [start: number, end: number];

/** A component in Free Design, as what a user means by it: where it is, and how it follows the container. */
export interface Item extends Pick<Measure, 'name' | 'preferred' | 'minimum' | 'baseline' | 'kind'> {
  /** From the corner of the container's inside. */
  box: Box;
  follows: [Follow, Follow];
  /** What the form has for it on each axis, while that still holds. */
  stored: [ComponentInterval | undefined, ComponentInterval | undefined];
}

/** A Free Design container. Items are in the order in which Swing stacks them, the front one first. */
export interface Arrangement {
  size: Size;
  items: Item[];
}

export const TOLERANCE = 0.001;
export const isStretchy = ([start, end]: Follow): boolean => end - start > TOLERANCE;

/** Shares growth out as GroupLayout does: evenly among the members of a sequence that can take it. */
function follow(interval: Interval, [start, end]: Follow, found: Map<string, Follow>): void {
  if (!isGroup(interval)) return void (interval.kind === 'component' && found.set(interval.name, [start, end]));
  const share = (end - start) / Math.max(1, interval.members.filter(stretches).length);
  let at = start;
  for (const member of interval.members) {
    if (interval.kind === 'sequence') {
      follow(member, [at, (at += stretches(member) ? share : 0)], found);
    } else {
      const alignment = member.alignment ?? interval.groupAlignment;
      const place = alignment === 'TRAILING' ? end : alignment === 'CENTER' ? (start + end) / 2 : start;
      follow(member, stretches(member) ? [start, end] : [place, place], found);
    }
  }
}

export function itemOf({ name, preferred, minimum, baseline, kind }: Measure, box: Box): Item {
  return { name, preferred, minimum, baseline, kind, box, follows: [[0, 0], [0, 0]], stored: [undefined, undefined] };
}

/** Reads the meaning of a layout from its trees and from where Swing put its components. */
export function arrangementOf(trees: GroupTrees, inner: Box, measureOf: (name: string) => Measure | undefined): Arrangement {
  const follows = trees.map((tree) => {
    const found = new Map<string, Follow>();
    follow(tree, [0, 1], found);
    return found;
  });
  const vertical = new Map(componentsIn(trees[1]).map((interval) => [interval.name, interval]));
  const items = componentsIn(trees[0]).flatMap((horizontal): Item[] => {
    const { name } = horizontal;
    const measure = measureOf(name);
    if (!measure) return [];
    const box = moved(boxOf(measure), -inner.x, -inner.y);
    return [{ ...itemOf(measure, { ...box, x: Math.max(0, box.x), y: Math.max(0, box.y) }), stored: [horizontal, vertical.get(name)], follows: [follows[0]?.get(name) ?? [0, 0], follows[1]?.get(name) ?? [0, 0]] }];
  });
  return { size: { width: Math.max(0, inner.width), height: Math.max(0, inner.height) }, items };
}

/** What an item's edge looks at: the nearest component opposite it, or else the container's edge. */
export interface Neighbour {
  item: Item | undefined;
  distance: number;
  /** How that edge follows the container. */
  follows: number;
}

/** `side` is 0 for the start of the axis and 1 for its end. */
export function neighbourOf({ size, items }: Arrangement, { name, box }: Pick<Item, 'name' | 'box'>, axis: Axis, side: 0 | 1): Neighbour {
  let nearest: Neighbour = { item: undefined, follows: side, distance: side === 0 ? startOf(box, axis) : lengthOf(size, axis) - endOf(box, axis) };
  for (const item of items) {
    const distance = side === 0 ? startOf(box, axis) - endOf(item.box, axis) : startOf(item.box, axis) - endOf(box, axis);
    if (item.name !== name && distance >= 0 && distance < nearest.distance && overlapsOn(box, item.box, across(axis))) {
      nearest = { item, distance, follows: item.follows[axis][side === 0 ? 1 : 0] };
    }
  }
  return nearest;
}
