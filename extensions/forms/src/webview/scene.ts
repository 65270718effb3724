import { type Box, contains, type Point } from '../model/geometry';
import type { Measure, Picture } from '../model/picture/picture';
import type { Part } from './protocol';

/** A thin or empty component can still be hit this near to it. */
const REACH = 3;

/** The form's components with their places in the picture. */
export class Scene {
  private readonly measures: Map<string, Measure>;
  private readonly partsByName: Map<string, Part>;
  /** The menus that are open, the innermost first. */
  private readonly openMenus: Part[];
  private readonly containers = new Map<Part, Part[]>();

  /** `shown` names the container that the picture is of. */
  constructor(readonly parts: readonly Part[], readonly picture: Picture | undefined, readonly shown: string) {
    this.measures = new Map(picture?.components.map((measure) => [measure.name, measure]));
    this.partsByName = new Map(parts.map((part) => [part.name, part]));
    this.openMenus = parts.filter(({ name }) => this.measure(name)?.popup).reverse();
  }

  part(name: string | undefined): Part | undefined {
    return this.partsByName.get(name ?? '');
  }

  measure(name: string | undefined): Measure | undefined {
    return this.measures.get(name ?? '');
  }

  /** The children that the container's layout places. */
  childrenOf(container: Part): Part[] {
    return container.children.flatMap((name) => this.part(name) ?? []).filter(({ nature }) => nature !== 'menuBar');
  }

  /** The area in which a container places its children. */
  inside({ name, placing }: Part): Box | undefined {
    const measure = this.measure(name);
    return (placing === 'Menu' ? measure?.popup : placing === 'Fixed' ? measure?.pane : measure?.inner) ?? measure;
  }

  /** What a drag of the part takes hold of. */
  handleOf(part: Part): Part {
    return (part.isWrapped && this.part(part.parent)) || part;
  }

  /** The component whose tab's header is at a point. */
  tabAt(container: Part | undefined, point: Point): Part | undefined {
    return this.part(container?.children[this.measure(container.name)?.tabs?.findIndex((header) => contains(header, point)) ?? -1]);
  }

  /** The innermost component at a point. A tab's header stands for the component on that tab. */
  partAt(point: Point): Part | undefined {
    return this.descend(point, (part) => this.tabAt(part, point) ?? this.smallestAt(point, part.children.flatMap((name) => this.part(name) ?? [])));
  }

  /** The innermost container at a point that `accepts`. Its cost does not grow with the components that are not containers. */
  containerAt(point: Point, accepts: (part: Part) => boolean): Part | undefined {
    return this.descend(point, (part) => {
      if (!this.containers.has(part)) this.containers.set(part, part.children.flatMap((name) => this.part(name) ?? []).filter(({ placing }) => placing));
      return this.smallestAt(point, this.containers.get(part)?.filter(accepts) ?? []);
    });
  }

  private descend(point: Point, step: (part: Part) => Part | undefined): Part | undefined {
    const isAt = (box: Box | undefined): boolean => box !== undefined && contains(box, point);
    let part = this.openMenus.find(({ name }) => isAt(this.measure(name)?.popup)) ?? (isAt(this.measure(this.shown)) ? this.part(this.shown) : undefined);
    for (let inner = part && step(part); inner; inner = step(inner)) part = inner;
    return part;
  }

  /** Of overlapping components, the smaller is the one in front of a background. */
  private smallestAt(point: Point, parts: Part[]): Part | undefined {
    let smallest: { part: Part; area: number } | undefined;
    for (const part of parts) {
      const box = this.measure(part.name)?.shown;
      const isHit = box && contains(box, point, Math.min(box.width, box.height) < 2 * REACH ? REACH : 0);
      if (isHit && box.width * box.height < (smallest?.area ?? Infinity)) smallest = { part, area: box.width * box.height };
    }
    return smallest?.part;
  }
}
