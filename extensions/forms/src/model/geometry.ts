export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** 0 is horizontal and 1 vertical, as in the format. */
export type Axis = 0 | 1;
export const AXES: readonly Axis[] = [0, 1];
export const across = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

export const startOf = (box: Point, axis: Axis): number => (axis === 0 ? box.x : box.y);
export const lengthOf = (size: Size, axis: Axis): number => (axis === 0 ? size.width : size.height);
export const endOf = (box: Box, axis: Axis): number => startOf(box, axis) + lengthOf(box, axis);

export const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });
export const withSpan = (box: Box, axis: Axis, start: number, length = lengthOf(box, axis)): Box =>
  (axis === 0 ? { ...box, x: start, width: length } : { ...box, y: start, height: length });
export const moved = (box: Box, dx: number, dy: number): Box => ({ x: box.x + dx, y: box.y + dy, width: box.width, height: box.height });
export const sameSpan = (a: Box, b: Box, axis: Axis): boolean => startOf(a, axis) === startOf(b, axis) && lengthOf(a, axis) === lengthOf(b, axis);

export const overlapsOn = (a: Box, b: Box, axis: Axis): boolean => Math.max(startOf(a, axis), startOf(b, axis)) < Math.min(endOf(a, axis), endOf(b, axis));
export const overlaps = (a: Box, b: Box): boolean => overlapsOn(a, b, 0) && overlapsOn(a, b, 1);

export const contains = (box: Box, { x, y }: Point, margin = 0): boolean =>
  x >= box.x - margin && x < box.x + box.width + margin && y >= box.y - margin && y < box.y + box.height + margin;

export function hullOf(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  return { x, y, width: Math.max(...boxes.map((box) => endOf(box, 0))) - x, height: Math.max(...boxes.map((box) => endOf(box, 1))) - y };
}

/** Moves a box as little as needed to lie in `area`. One that is too large starts at its corner. */
export function keptInside(box: Box, area: Box): Box {
  const clamp = (axis: Axis): number => Math.max(startOf(area, axis), Math.min(startOf(box, axis), endOf(area, axis) - lengthOf(box, axis)));
  return { ...box, x: clamp(0), y: clamp(1) };
}

/** The widest of the gaps that a form names, which no look and feel changes. */
export const SEPARATE_GAP = 18;
