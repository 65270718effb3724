import { type ComponentInterval, DEFAULT, type Gap, type Interval, isGroup, PREFERRED, stretches, UNBOUNDED } from '../form/group-tree';
import { across, type Axis, endOf, lengthOf, overlapsOn, startOf } from '../geometry';
import type { PreferredGaps } from '../picture/picture';
import { isStretchy, type Item } from './arrangement';

export interface WritingRules {
  axis: Axis;
  gaps: PreferredGaps;
  /** Whether the look and feel's gaps and a baseline can be relied on for this component. */
  trusts: (name: string) => boolean;
  /** Every size is stated and nothing gets smaller, for a container that has less room than its contents need. */
  neverShrinks: boolean;
}

/** Writes the leaves of one axis's tree, and remembers how large each is now. */
export class Leaves {
  private readonly sizes = new Map<Interval, number>();

  constructor(private readonly rules: WritingRules, private readonly items: readonly Item[]) {}

  /** The size that the item has when nothing stretches it. */
  naturalSize({ preferred, stored }: Item): number {
    const pref = stored[this.rules.axis]?.pref ?? DEFAULT;
    return pref === DEFAULT ? lengthOf(preferred, this.rules.axis) : pref;
  }

  component(item: Item): ComponentInterval {
    const { axis, neverShrinks } = this.rules;
    const [size, stored] = [lengthOf(item.box, axis), item.stored[axis]];
    const own = !neverShrinks && size === lengthOf(item.preferred, axis) && size >= lengthOf(item.minimum, axis) ? DEFAULT : size;
    const base = { kind: 'component', name: item.name } as const;
    if (isStretchy(item.follows[axis])) {
      const min = neverShrinks || size < lengthOf(item.minimum, axis) ? PREFERRED : stored && stretches(stored) && stored.min <= size ? stored.min : DEFAULT;
      return this.sized({ ...base, min, pref: own, max: UNBOUNDED }, size);
    }
    const linked = this.items.filter((other) => stored?.link !== undefined && other.stored[axis]?.link === stored.link);
    const keepsLink = linked.length > 1 && linked.every((other) => lengthOf(other.box, axis) === size && this.naturalSize(other) <= size);
    // One of those that share a size has to give it.
    const givesSize = !keepsLink || (linked[0] === item && !linked.some((other) => this.naturalSize(other) === size));
    const pref = !givesSize || stored?.pref === size ? stored?.pref ?? DEFAULT : own;
    return this.sized({ ...base, min: PREFERRED, pref, max: PREFERRED, link: keepsLink ? stored?.link : undefined }, size);
  }

  /** The gap between two runs of items that follow each other. */
  between(before: readonly Item[], after: readonly Item[], stretchy: boolean): Gap {
    const { axis, gaps, trusts } = this.rules;
    const [from, to] = [Math.max(...before.map(({ box }) => endOf(box, axis))), Math.min(...after.map(({ box }) => startOf(box, axis)))];
    const near = (items: readonly Item[], distanceOf: (item: Item) => number): Item[] => items.filter((item) => distanceOf(item) < 20);
    const lasts = near(before, ({ box }) => from - endOf(box, axis));
    const pairs = near(after, ({ box }) => startOf(box, axis) - to).flatMap((b) => lasts.filter((a) => overlapsOn(a.box, b.box, across(axis))).map((a) => [a, b] as const));
    const touching = pairs.some(([a, b]) => endOf(a.box, axis) === from && startOf(b.box, axis) === to) && pairs.every(([a, b]) => trusts(a.name) && trusts(b.name));
    const preferred = (table: number[][][]): number | undefined =>
      (touching ? Math.max(...pairs.map(([a, b]) => (table[axis]?.[a.kind]?.[b.kind] ?? 0) - (from - endOf(a.box, axis)) - (startOf(b.box, axis) - to))) : undefined);
    const size = to - from;
    if (!stretchy && size !== preferred(gaps.related) && size === preferred(gaps.unrelated)) return { kind: 'gap', min: DEFAULT, pref: DEFAULT, max: PREFERRED, padding: 'unrelated' };
    if (!stretchy && size === 18) return { kind: 'gap', min: DEFAULT, pref: DEFAULT, max: PREFERRED, padding: 'separate' };
    return this.gap(size, stretchy, preferred(gaps.related));
  }

  /** The gap from some items to the container's edge: its start for side 0. */
  toEdge(items: readonly Item[], side: 0 | 1, size: number, stretchy: boolean): Gap {
    const { axis, gaps, trusts } = this.rules;
    const edgeOf = ({ box }: Item): number => (side === 0 ? -startOf(box, axis) : endOf(box, axis));
    const outermost = Math.max(...items.map(edgeOf));
    const preferred = Math.max(...items.map((item) => (gaps.edge[axis]?.[side]?.[item.kind] ?? 0) - (outermost - edgeOf(item))));
    return this.gap(size, stretchy, items.every((item) => edgeOf(item) < outermost || trusts(item.name)) ? preferred : undefined);
  }

  /** Where the size is the look and feel's `preferred` one, the gap says so, and then suits every platform. */
  gap(size: number, stretchy: boolean, preferred?: number): Gap {
    const pref = size === preferred ? DEFAULT : size;
    if (!stretchy) return { kind: 'gap', min: pref === DEFAULT ? DEFAULT : PREFERRED, pref, max: PREFERRED };
    const min = this.rules.neverShrinks ? size : preferred !== undefined && size >= preferred ? DEFAULT : 0;
    return this.sized({ kind: 'gap', min, pref: min === DEFAULT ? pref : size, max: UNBOUNDED }, size);
  }

  /** Lowers the tree's preferred size by `extra`, in such a way that stretching it again by that much gives the same places. */
  shrink(interval: Interval, extra: number): void {
    if (!stretches(interval)) return;
    if (isGroup(interval)) {
      const stretching = interval.members.filter(stretches);
      const shareOf = (index: number): number => (interval.kind === 'parallel' ? extra : Math.floor((extra + index) / stretching.length));
      return stretching.forEach((member, index) => this.shrink(member, shareOf(index)));
    }
    interval.pref = Math.max(0, (this.sizes.get(interval) ?? 0) - extra);
    const item = interval.kind === 'component' ? this.items.find(({ name }) => name === interval.name) : undefined;
    if (interval.pref < (item ? lengthOf(item.minimum, this.rules.axis) : 12)) interval.min = item ? PREFERRED : 0;
  }

  private sized<T extends Interval>(interval: T, size: number): T {
    this.sizes.set(interval, size);
    return interval;
  }
}
