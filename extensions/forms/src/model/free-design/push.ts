import { AXES, type Axis, type Box, endOf, lengthOf, moved, overlaps, type Point, startOf, withSpan } from '../geometry';
import type { Arrangement, Item } from './arrangement';

const SPACING = 6;
const MARGIN = 6;

type MayOverlap = (a: string, b: string) => boolean;

/** Pushes what is in the way along one direction, and on through whatever that then runs into. */
function pushAlong(items: readonly Item[], placed: ReadonlySet<string>, mayOverlap: MayOverlap, axis: Axis, forwards: boolean): Item[] {
  const settled = items.filter(({ name }) => placed.has(name));
  const pushers = [...settled];
  const waiting = items.filter(({ name }) => !placed.has(name)).sort((a, b) => (forwards ? startOf(a.box, axis) - startOf(b.box, axis) : endOf(b.box, axis) - endOf(a.box, axis)));
  const boxes = new Map<string, Box>();
  for (const item of waiting) {
    let { box } = item;
    const hit = (others: Item[]): Item | undefined => others.find((other) => overlaps(other.box, box) && !mayOverlap(other.name, item.name));
    for (let other = hit(pushers); other; other = hit(settled)) {
      box = withSpan(box, axis, forwards ? endOf(other.box, axis) + SPACING : startOf(other.box, axis) - SPACING - lengthOf(box, axis));
    }
    settled.push({ ...item, box });
    if (box !== item.box) pushers.push({ ...item, box });
    boxes.set(item.name, box);
  }
  return items.map((item) => (boxes.get(item.name) ?? item.box) === item.box ? item : { ...item, box: boxes.get(item.name) ?? item.box });
}

/**
 * Makes room for the `placed` items by moving others as little as possible, in one direction.
 * The container grows only when no direction has the room: at its end, or along `growsBack` at its start, by `shift`.
 */
export function makeRoom({ size, items }: Arrangement, placed: ReadonlySet<string>, mayOverlap: MayOverlap, growsBack?: Axis): Arrangement & { shift: Point } {
  const options = AXES.flatMap((axis) => [true, false].map((forwards) => {
    const pushed = pushAlong(items, placed, mayOverlap, axis, forwards);
    const changed = pushed.filter((item, index) => item !== items[index] || placed.has(item.name));
    const needed = (along: Axis): number => {
      const reach = Math.max(0, ...changed.map(({ box }) => endOf(box, along)));
      return reach > lengthOf(size, along) ? reach + MARGIN : lengthOf(size, along);
    };
    const grown = { width: needed(0), height: needed(1) };
    const distance = pushed.reduce((sum, { box }, index) => sum + Math.abs(startOf(box, axis) - startOf(items[index]?.box ?? box, axis)), 0);
    const growth = grown.width - size.width + grown.height - size.height;
    const lack = Math.max(0, ...changed.map(({ box }) => -startOf(box, axis)));
    const shift = axis === 0 ? { x: lack, y: 0 } : { x: 0, y: lack };
    const isRuledOut = growsBack === undefined ? lack > 0 : growth > 0 || (lack > 0 && axis !== growsBack);
    return {
      size: { width: grown.width + shift.x, height: grown.height + shift.y },
      items: lack > 0 ? pushed.map((item) => ({ ...item, box: moved(item.box, shift.x, shift.y) })) : pushed,
      shift,
      cost: isRuledOut ? Infinity : distance * (forwards ? 1 : 2) + (growth + lack) * 1e6,
    };
  }));
  return options.reduce((best, option) => (option.cost < best.cost ? option : best));
}
