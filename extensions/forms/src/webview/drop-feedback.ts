import { AXES, type Axis, type Box, boxOf, endOf, hullOf, keptInside, lengthOf, moved, type Point, startOf, withSpan } from '../model/geometry';
import { whyNot } from '../model/gestures/fitting';
import { type Drop, type Nature, OTHERS, type Placing } from '../model/gestures/gesture';
import { Guides } from './guides';
import type { Part } from './protocol';
import type { Scene } from './scene';

/** What is being dragged: components of the form, or a new one. */
export interface Cargo {
  names: string[];
  natures: Nature[];
  /** Relative to the pointer. */
  boxes: Box[];
  /** Of a single component. */
  baseline: number;
  kind: number;
}

/** What one frame of a drag shows, and what letting go would do. */
export interface Feedback {
  drop?: Drop;
  /** Why there is no drop, or where it goes if that cannot be seen. */
  note?: string;
  ghosts: Box[];
  lines: Box[];
  /** The area that would take it. */
  target?: Box;
}

const SNAP = 6;
/** This near to a grid line, a drop makes a new column or row. */
const BETWEEN = 4;

interface Aim {
  container: Part;
  inside: Box;
  point: Point;
}

const BORDER_EDGES: [side: string, axis: Axis, atEnd: boolean][] = [['First', 1, false], ['Last', 1, true], ['Before', 0, false], ['After', 0, true]];

/** Works out a drag from the measures of the last picture alone, so that it never waits for the JVM. */
export class DropFinder {
  private readonly guides = new Map<Part, Guides>();
  private readonly others = new Map<Part, Part[]>();

  constructor(private readonly scene: Scene, private readonly cargo: Cargo) {}

  at(point: Point, snaps: boolean): Feedback {
    const { scene, cargo } = this;
    const ghosts = cargo.boxes.map((box) => moved(box, point.x, point.y));
    const isNew = cargo.names.length === 0;
    const container = this.containerFor(point);
    const inside = container && scene.inside(container);
    if (isNew && (!container || cargo.natures.some((nature) => nature === 'bean' || nature === 'popup'))) return { ghosts, lines: [], drop: { container: OTHERS }, note: `To ${OTHERS}` };
    if (!container || !inside) return { ghosts, lines: [], note: 'Drop it inside the form.' };
    const receiver = { name: container.name, placing: container.placing, takesMenuBar: container.takesMenuBar ?? false, occupied: this.othersIn(container).length };
    const note = whyNot(cargo.natures, receiver);
    if (note) return { ghosts, lines: [], note };
    if (cargo.natures[0] === 'menuBar') return { ghosts: [], lines: [], target: { ...inside, height: 22 }, drop: { container: container.name } };
    const aim = { container, inside, point };
    const byPlacing: Partial<Record<Placing, () => Partial<Feedback>>> = {
      Free: () => this.freely(aim, ghosts, snaps), Fixed: () => this.freely(aim, ghosts, snaps), Border: () => this.atBorder(aim), Split: () => this.inSplit(aim),
      GridBag: () => this.inGrid(aim), Row: () => this.inOrder(aim), Menu: () => this.inOrder(aim), MenuBar: () => this.inOrder(aim), Tabs: () => this.inOrder(aim),
    };
    return { ghosts, lines: [], ...(byPlacing[container.placing ?? 'Code']?.() ?? { target: inside, drop: { container: container.name } }) };
  }

  guidesOf(container: Part, inside: Box): Guides | undefined {
    const gaps = this.scene.picture?.gaps;
    const others = (): ReturnType<Scene['measure']>[] => this.othersIn(container).map(({ name }) => this.scene.measure(name));
    if (gaps && !this.guides.has(container)) this.guides.set(container, new Guides(inside, others().flatMap((each) => each ?? []), gaps, this.cargo.kind));
    return this.guides.get(container);
  }

  private othersIn(container: Part): Part[] {
    const others = this.others.get(container) ?? this.scene.childrenOf(container).filter(({ name }) => !this.cargo.names.includes(name));
    this.others.set(container, others);
    return others;
  }

  private containerFor(point: Point): Part | undefined {
    const { scene, cargo: { names, natures: [nature] } } = this;
    if (nature === 'menuBar') return scene.containerAt(point, ({ takesMenuBar }) => takesMenuBar === true);
    const isPassedBy = (part: Part): boolean => names.includes(part.name)
      // A scroll pane around a table counts as that table.
      || (part.placing === 'Scroll' && this.othersIn(part).some(({ placing }) => !placing))
      // A menu is dragged along its bar, unless it is aimed at an open one.
      || (nature === 'menu' && part.placing === 'Menu' && scene.part(part.parent)?.placing === 'MenuBar');
    // Components that are dragged out of the form stay in their container.
    return scene.containerAt(point, (part) => !isPassedBy(part)) ?? scene.part(scene.part(names[0])?.parent);
  }

  private freely({ container, inside }: Aim, ghosts: Box[], snaps: boolean): Partial<Feedback> {
    const hull = hullOf(ghosts);
    const held = keptInside(hull, inside);
    const guides = snaps ? this.guidesOf(container, inside) : undefined;
    const [across, down] = AXES.map((axis) => guides?.snap(held, axis, ['baseline', 'start', 'end'], this.cargo.baseline, SNAP));
    const placed = keptInside(moved(held, across?.by ?? 0, down?.by ?? 0), inside);
    const boxes = ghosts.map((box) => moved(box, placed.x - hull.x, placed.y - hull.y));
    const isElsewhere = container.name !== (this.scene.part(this.cargo.names[0])?.parent ?? this.scene.shown);
    return { ghosts: boxes, lines: [across, down].flatMap((snap) => snap?.line ?? []), target: isElsewhere ? inside : undefined, drop: { container: container.name, boxes } };
  }

  private atSide({ container }: Aim, side: string, target: Box, name = side): Partial<Feedback> {
    const holder = this.othersIn(container).find((other) => other.side === side);
    if (holder) return { note: `${holder.name} is already there.` };
    return this.cargo.natures.length > 1 ? { note: 'Each place holds one component.' } : { target, drop: { container: container.name, side: name } };
  }

  private atBorder(aim: Aim): Partial<Feedback> {
    const { inside, point } = aim;
    for (const [side, axis, atEnd] of BORDER_EDGES) {
      const band = Math.min(40, Math.ceil(lengthOf(inside, axis) / 4));
      const start = atEnd ? endOf(inside, axis) - band : startOf(inside, axis);
      if (startOf(point, axis) >= start && startOf(point, axis) < start + band) return this.atSide(aim, side, withSpan(inside, axis, start, band));
    }
    const [dx, dy] = [Math.min(40, inside.width / 4), Math.min(40, inside.height / 4)];
    return this.atSide(aim, 'Center', { x: inside.x + dx, y: inside.y + dy, width: inside.width - 2 * dx, height: inside.height - 2 * dy });
  }

  private inSplit(aim: Aim): Partial<Feedback> {
    const axis = aim.container.isVertical ? 1 : 0;
    const half = lengthOf(aim.inside, axis) / 2;
    const isSecond = startOf(aim.point, axis) >= startOf(aim.inside, axis) + half;
    return this.atSide(aim, isSecond ? 'right' : 'left', withSpan(aim.inside, axis, startOf(aim.inside, axis) + (isSecond ? half : 0), half));
  }

  private inGrid({ container, inside, point }: Aim): Partial<Feedback> {
    const grid = this.scene.measure(container.name)?.grid;
    if (!grid || grid.some((lines) => lines.length < 2)) return { target: inside, drop: { container: container.name, cell: [0, 0] } };
    let target = inside;
    const cell = AXES.map((axis) => {
      const [lines, position] = [grid[axis], startOf(point, axis)];
      const index = lines.findLastIndex((line) => line <= position);
      const onLine = lines.findIndex((line) => Math.abs(line - position) <= BETWEEN);
      const before = onLine >= 0 ? onLine : index < 0 ? 0 : index === lines.length - 1 ? index : undefined;
      const [start = 0, end = 0] = before === undefined ? lines.slice(index) : [(lines[before] ?? 0) - 2, (lines[before] ?? 0) + 2];
      target = withSpan(target, axis, start, end - start);
      return before === undefined ? index : before - 0.5;
    }) as [number, number];
    const note = cell.flatMap((line, axis) => (Number.isInteger(line) ? [] : axis === 0 ? 'a new column' : 'a new row')).join(' and ');
    return { target, note: note && `In ${note}`, drop: { container: container.name, cell } };
  }

  /** Before or after the child, or the tab, that is nearest. */
  private inOrder({ container, inside, point }: Aim): Partial<Feedback> {
    const { scene } = this;
    const boxes = scene.measure(container.name)?.tabs ?? scene.childrenOf(container).map(({ name }) => scene.measure(name));
    const distanceTo = (box: Box): number => Math.hypot(...AXES.map((axis) => Math.max(0, startOf(box, axis) - startOf(point, axis), startOf(point, axis) - endOf(box, axis))));
    const distances = boxes.map((box) => (box ? distanceTo(box) : Infinity));
    const index = distances.indexOf(Math.min(...distances));
    const [nearest, first, second] = [boxes[index], ...boxes];
    if (!nearest) return { target: inside, drop: { container: container.name } };
    const axis = container.placing === 'Menu' || (first && second && second.y >= endOf(first, 1)) ? 1 : 0;
    const isAfter = startOf(point, axis) > startOf(nearest, axis) + lengthOf(nearest, axis) / 2;
    const target = withSpan(boxOf(nearest), axis, (isAfter ? endOf(nearest, axis) : startOf(nearest, axis)) - 1, 3);
    return { target, drop: { container: container.name, index: index + Number(isAfter) } };
  }
}
