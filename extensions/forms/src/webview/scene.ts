import type { Box, Measure, Picture } from '../model/picture/picture';
import type { Part } from './protocol';

export interface Point {
  x: number;
  y: number;
}

/** A thin or empty component can still be hit this near to it. */
const REACH = 3;

export const contains = (box: Box, { x, y }: Point, margin = 0): boolean =>
  x >= box.x - margin && x < box.x + box.width + margin && y >= box.y - margin && y < box.y + box.height + margin;

/** The form's components with their places in the picture. */
export class Scene {
  private readonly measures: Map<string, Measure>;
  private readonly partsByName: Map<string, Part>;

  constructor(readonly parts: readonly Part[], readonly picture: Picture | undefined) {
    this.measures = new Map(picture?.components.map((measure) => [measure.name, measure]));
    this.partsByName = new Map(parts.map((part) => [part.name, part]));
  }

  part(name: string | undefined): Part | undefined {
    return this.partsByName.get(name ?? '');
  }

  measure(name: string | undefined): Measure | undefined {
    return this.measures.get(name ?? '');
  }

  /** The innermost component at a point. A tab's header stands for the component on that tab. */
  partAt(point: Point, within = this.parts[0]): Part | undefined {
    if (!within) return undefined;
    const tab = this.measure(within.name)?.tabs?.findIndex((header) => contains(header, point)) ?? -1;
    if (tab >= 0) return this.part(within.children[tab]);
    const hits = within.children.flatMap((name) => {
      const box = this.measure(name)?.shown;
      return box && contains(box, point, Math.min(box.width, box.height) < 2 * REACH ? REACH : 0) ? [{ name, area: box.width * box.height }] : [];
    });
    // Of overlapping components, the smaller is the one in front of a background.
    const [smallest] = hits.sort((a, b) => a.area - b.area);
    return smallest ? this.partAt(point, this.part(smallest.name)) : within;
  }
}
