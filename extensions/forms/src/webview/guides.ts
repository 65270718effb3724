import { across, AXES, type Axis, type Box, endOf, lengthOf, SEPARATE_GAP, startOf, withSpan } from '../model/geometry';
import type { Measure, PreferredGaps } from '../model/picture/picture';

export type Snapping = 'start' | 'end' | 'baseline';

interface Guide {
  /** How far its line reaches along the other axis. */
  from: number;
  to: number;
  /** For a gap, the bands of the other axis in which there is a component to keep it from. Undefined holds everywhere. */
  bands: Set<number> | undefined;
}

export interface Snap {
  /** How far the edge has to move. */
  by: number;
  /** To draw: a box of no thickness. */
  line: Box;
}

const BAND = 8;

function bandsOf(box: Box, axis: Axis): number[] {
  const first = Math.floor(startOf(box, axis) / BAND);
  return Array.from({ length: Math.floor((endOf(box, axis) - 1) / BAND) - first + 1 }, (_, index) => first + index);
}

/** The positions that a dragged component snaps to in one container. Made once for a drag, they are then looked up by position. */
export class Guides {
  private readonly guides = new Map<string, Guide>();

  /** `kind` is that of the dragged component. */
  constructor(inside: Box, others: readonly Measure[], gaps: PreferredGaps, kind: number) {
    for (const axis of AXES) {
      const [before = 0, after = 0] = gaps.edge[axis]?.map((bySide) => bySide[kind] ?? 0) ?? [];
      for (const margin of [0, before]) this.add(axis, 'start', startOf(inside, axis) + margin, inside);
      for (const margin of [0, after]) this.add(axis, 'end', endOf(inside, axis) - margin, inside);
      for (const other of others) {
        this.add(axis, 'start', startOf(other, axis), other);
        this.add(axis, 'end', endOf(other, axis), other);
        const between = (first: number, second: number): number[] => [gaps.related, gaps.unrelated].map((table) => table[axis]?.[first]?.[second] ?? 0).concat(SEPARATE_GAP);
        const facing = bandsOf(other, across(axis));
        for (const gap of between(other.kind, kind)) this.add(axis, 'start', endOf(other, axis) + gap, other, facing);
        for (const gap of between(kind, other.kind)) this.add(axis, 'end', startOf(other, axis) - gap, other, facing);
        if (axis === 1 && other.baseline >= 0) this.add(axis, 'baseline', other.y + other.baseline, other);
        // Indented just below a label or check box.
        if (axis === 0 && other.kind !== 0) this.add(axis, 'start', other.x + (gaps.indent[other.kind] ?? 0), other, bandsOf({ ...other, y: endOf(other, 1), height: 20 }, 1));
      }
    }
  }

  /** The nearest guide within `reach` of one of the box's edges. A baseline wins over any edge. */
  snap(box: Box, axis: Axis, edges: readonly Snapping[], baseline: number, reach: number): Snap | undefined {
    const other = across(axis);
    const bands = bandsOf(box, other);
    const find = (edge: Snapping, by: number): Snap | undefined => {
      const position = (edge === 'end' ? endOf(box, axis) : startOf(box, axis) + (edge === 'baseline' ? baseline : 0)) + by;
      const guide = this.guides.get(`${axis}${edge}${position}`);
      if (!guide || (guide.bands && !bands.some((band) => guide.bands?.has(band)))) return undefined;
      const from = Math.min(guide.from, startOf(box, other));
      return { by, line: withSpan(withSpan(box, axis, position, 0), other, from, Math.max(guide.to, endOf(box, other)) - from) };
    };
    const usable = edges.filter((edge) => edge !== 'baseline' || (axis === 1 && baseline >= 0));
    for (const group of [usable.filter((edge) => edge === 'baseline'), usable.filter((edge) => edge !== 'baseline')]) {
      for (let step = 0; step <= 2 * reach; step++) {
        for (const edge of group) {
          const snap = find(edge, step % 2 === 0 ? -step / 2 : (step + 1) / 2);
          if (snap) return snap;
        }
      }
    }
    return undefined;
  }

  private add(axis: Axis, edge: Snapping, position: number, source: Box, bands?: number[]): void {
    const key = `${axis}${edge}${position}`;
    const from = startOf(source, across(axis));
    const guide = this.guides.get(key) ?? { from, to: from, bands: new Set<number>() };
    guide.from = Math.min(guide.from, from);
    guide.to = Math.max(guide.to, from + lengthOf(source, across(axis)));
    if (bands) for (const band of bands) guide.bands?.add(band);
    else guide.bands = undefined;
    this.guides.set(key, guide);
  }
}
