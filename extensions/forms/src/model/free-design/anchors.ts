import { across, AXES, type Axis, type Box, endOf, lengthOf, overlapsOn, sameSpan, startOf } from '../geometry';
import { type Arrangement, type Follow, isStretchy, type Item, neighbourOf } from './arrangement';

/** Up to this distance, a gap is meant to hold two things together. */
const HOLDING_GAP = 18;

export function withFollow(item: Item, axis: Axis, follow: Follow): Item {
  return { ...item, follows: axis === 0 ? [follow, item.follows[1]] : [item.follows[0], follow] };
}

/** How the thing that an edge is aligned with, or lies next to, follows the container. */
function heldBy(arrangement: Arrangement, item: Item, axis: Axis, side: 0 | 1): number | undefined {
  const edgeOf = ({ box }: Item): number => (side === 0 ? startOf(box, axis) : endOf(box, axis));
  const neighbour = neighbourOf(arrangement, item, axis, side);
  if (neighbour.distance <= HOLDING_GAP) return neighbour.follows;
  const onBaseline = (other: Item): boolean => axis === 1 && side === 0 && item.baseline >= 0 && other.baseline >= 0 && other.box.y + other.baseline === item.box.y + item.baseline;
  return arrangement.items.find((other) => other.name !== item.name && (edgeOf(other) === edgeOf(item) || onBaseline(other)))?.follows[axis][side];
}

/**
 * How an item that has been put at a new place follows the container. Held at both ends it stretches, if it `mayStretch`.
 * Held at neither, it keeps to whatever is nearer.
 */
export function anchored(arrangement: Arrangement, item: Item, was: Box | undefined, mayStretch: (axis: Axis) => boolean): Item {
  return AXES.reduce((result, axis) => {
    if (was && sameSpan(was, item.box, axis)) return result;
    const [start, end] = [heldBy(arrangement, item, axis, 0), heldBy(arrangement, item, axis, 1)];
    if (start !== undefined && end !== undefined && isStretchy([start, end]) && mayStretch(axis)) return withFollow(result, axis, [start, end]);
    const [before, after] = [neighbourOf(arrangement, item, axis, 0), neighbourOf(arrangement, item, axis, 1)];
    const isNearEnd = after.distance < before.distance && after.distance < lengthOf(arrangement.size, axis) / 8;
    const place = Math.max(before.follows, Math.min(after.follows, start ?? end ?? (isNearEnd ? after : before).follows));
    return withFollow(result, axis, [place, place]);
  }, item);
}

/** Gives items a way to follow, and takes along those beside them, which would otherwise be run into. */
export function following(arrangement: Arrangement, names: readonly string[], axis: Axis, followOf: (item: Item) => Follow): Arrangement {
  const items = new Map(arrangement.items.map((item) => [item.name, names.includes(item.name) ? withFollow(item, axis, followOf(item)) : item]));
  const pending = [...names];
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const source = items.get(name);
    for (const other of source ? [...items.values()] : []) {
      if (!source || names.includes(other.name)) continue;
      const sharesBaseline = axis === 1 && other.baseline >= 0 && other.box.y + other.baseline === source.box.y + source.baseline && !isStretchy(source.follows[axis]);
      if (!sharesBaseline && !overlapsOn(source.box, other.box, across(axis))) continue;
      const [low, high] = sharesBaseline ? source.follows[axis]
        : [startOf(other.box, axis) >= endOf(source.box, axis) ? source.follows[axis][1] : 0, endOf(other.box, axis) <= startOf(source.box, axis) ? source.follows[axis][0] : 1];
      const [start, end] = other.follows[axis].map((value) => Math.max(low, Math.min(high, value))) as [number, number];
      if (start === other.follows[axis][0] && end === other.follows[axis][1]) continue;
      items.set(other.name, withFollow(other, axis, [start, end]));
      pending.push(other.name);
    }
  }
  return { ...arrangement, items: [...items.values()] };
}
