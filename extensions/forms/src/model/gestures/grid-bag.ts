import { UserError } from '@shared/text/problems';
import { AXES, type Axis, type Box, endOf, lengthOf, startOf } from '../geometry';
import { constrain, gridPlace, storedNumber } from './constraints';
import { laidOut } from './natures';
import type { Session } from './session';

/** A component's first column and row, and how many of each it spans. */
export interface Cell {
  at: [number, number];
  span: [number, number];
}

const [PLACES, SPANS] = [['gridX', 'gridY'], ['gridWidth', 'gridHeight']] as const;

/** The column or row that a position is in. Past the last line it is the next one. */
export const lineAt = (lines: readonly number[], position: number): number => Math.max(0, lines.findLastIndex((line) => line <= position));

/** Every child's cell, with "relative" and "remainder" worked out from where Swing put it. */
export function cellsOf(session: Session, container: string): Map<string, Cell> {
  const grid = session.measure(container)?.grid;
  return new Map(laidOut(session.draft.component(container)).map((child, index) => {
    const box = session.measure(child.name);
    const [at, span] = [[0, 0], [1, 1]] as [Cell['at'], Cell['span']];
    for (const axis of AXES) {
      const [place, length, lines] = [storedNumber(child, PLACES[axis], -1), storedNumber(child, SPANS[axis], 1), grid?.[axis]];
      at[axis] = place >= 0 ? place : lines && box ? Math.min(lines.length - 2, lineAt(lines, startOf(box, axis))) : axis === 0 ? index : 0;
      span[axis] = length > 0 ? length : Math.max(1, (lines?.length ?? 0) - 1 + length - at[axis]);
    }
    return [child.name, { at, span }];
  }));
}

/** Writes the cells outright, so that no child moves because another did. A span to the end stays one while it reaches as far. */
export function writeCells({ draft }: Session, before: ReadonlyMap<string, Cell>, cells: ReadonlyMap<string, Cell>): void {
  draft.apply([...cells].flatMap(([name, { at, span }]) => {
    const child = draft.component(name);
    const changes = AXES.flatMap((axis): [string, number][] => {
      const was = before.get(name);
      const staysOpen = storedNumber(child, SPANS[axis], 1) <= 0 && was?.span[axis] === span[axis] && was.at[axis] === at[axis];
      return [[PLACES[axis], at[axis]], ...(staysOpen ? [] : [[SPANS[axis], span[axis]] as [string, number]])];
    });
    return changes.every(([attribute, value]) => storedNumber(child, attribute, -9) === value) ? [] : constrain(draft.text, child, gridPlace(child, Object.fromEntries(changes)));
  }));
}

const onAxis = (pair: [number, number], axis: Axis, value: number): [number, number] => (axis === 0 ? [value, pair[1]] : [pair[0], value]);

/** The cells with a column or row put in before `index` (by 1), or that one taken out (by -1). */
export function withLine(cells: ReadonlyMap<string, Cell>, axis: Axis, index: number, by: 1 | -1): Map<string, Cell> {
  return new Map([...cells].map(([name, { at, span }]) => {
    const [first, length] = [at[axis], span[axis]];
    if (by < 0 && first === index && length === 1) throw new UserError(`${name} is in that ${axis === 0 ? 'column' : 'row'}. Move or delete it first.`);
    if (first > index || (first === index && by > 0)) return [name, { span, at: onAxis(at, axis, first + by) }];
    return [name, { at, span: first + length > index ? onAxis(span, axis, length + by) : span }];
  }));
}

const collide = (a: Cell, b: Cell): boolean => AXES.every((axis) => a.at[axis] < b.at[axis] + b.span[axis] && b.at[axis] < a.at[axis] + a.span[axis]);

/** The cells with components put one below the other from `target` on, or below all. One that is taken gets a new row. */
export function withArrivals(others: ReadonlyMap<string, Cell>, arrivals: ReadonlyMap<string, Cell['span']>, target: [number, number] | undefined): Map<string, Cell> {
  let cells = new Map(others);
  let at = target ?? [0, Math.max(0, ...[...others.values()].map((cell) => cell.at[1] + cell.span[1]))];
  for (const axis of AXES) {
    if (!Number.isInteger(at[axis])) cells = withLine(cells, axis, Math.ceil(at[axis]), 1);
    at = onAxis(at, axis, Math.max(0, Math.ceil(at[axis])));
  }
  for (const [name, wanted] of arrivals) {
    const isTaken = (span: Cell['span']): boolean => [...cells.values()].some((other) => collide(other, { at, span }));
    const span: Cell['span'] = isTaken(wanted) ? [1, 1] : wanted;
    if (isTaken(span)) cells = withLine(cells, 1, at[1], 1);
    cells.set(name, { at, span });
    at = [at[0], at[1] + span[1]];
  }
  return cells;
}

/** Makes a child span the cells that a box covers. */
export function spanTo(session: Session, container: string, name: string, box: Box): void {
  const [before, grid, was] = [cellsOf(session, container), session.measured(container).grid, session.measured(name)];
  const cell = structuredClone(before.get(name));
  if (!grid || !cell) return;
  for (const axis of AXES) {
    const first = startOf(box, axis) === startOf(was, axis) ? cell.at[axis] : lineAt(grid[axis], startOf(box, axis) + 2);
    const last = endOf(box, axis) === endOf(was, axis) ? cell.at[axis] + cell.span[axis] - 1 : lineAt(grid[axis], endOf(box, axis) - 3);
    [cell.at[axis], cell.span[axis]] = [first, Math.max(1, last - first + 1)];
  }
  const other = [...before].find(([each, place]) => each !== name && collide(place, cell) && !collide(place, before.get(name) ?? cell));
  if (other) throw new UserError(`${other[0]} is in the way. Move it first.`);
  writeCells(session, before, new Map([...before, [name, cell]]));
}

/** Constraints that keep components where they are: a column or row starts wherever one of them does, and insets do the rest. */
export function gridFromBoxes(session: Session, inside: Box, names: readonly string[]): Map<string, Record<string, number | string>> {
  const measures = names.map((name) => session.measured(name));
  const lines = AXES.map((axis) => {
    // A line stands only where some component has ended since the last one, so near misses share a column.
    const found = [startOf(inside, axis)];
    for (const start of measures.map((box) => startOf(box, axis)).sort((a, b) => a - b)) {
      const ends = measures.map((box) => endOf(box, axis)).filter((end) => end <= start && end > (found.at(-1) ?? 0));
      if (ends.length > 0) found.push(Math.max(...ends));
    }
    return [...found, Math.max(endOf(inside, axis), ...measures.map((box) => endOf(box, axis)))];
  }) as [number[], number[]];
  return new Map(measures.map((box) => {
    const [across, down] = AXES.map((axis) => {
      const first = Math.min(lines[axis].length - 2, lineAt(lines[axis], startOf(box, axis)));
      const last = Math.max(first, lines[axis].findIndex((line) => line >= endOf(box, axis)) - 1);
      const padding = lengthOf(box, axis) - lengthOf(box.preferred, axis);
      return { first, span: last - first + 1, padding, before: startOf(box, axis) - (lines[axis][first] ?? 0), after: (lines[axis][last + 1] ?? 0) - endOf(box, axis) };
    }) as [Record<'first' | 'span' | 'padding' | 'before' | 'after', number>, Record<'first' | 'span' | 'padding' | 'before' | 'after', number>];
    return [box.name, {
      gridX: across.first, gridY: down.first, gridWidth: across.span, gridHeight: down.span, ipadX: across.padding, ipadY: down.padding, anchor: 18,
      insetsTop: down.before, insetsLeft: across.before, insetsBottom: down.after, insetsRight: across.after,
    }];
  }));
}
