import { element } from '@shared/ui/dom';
import { arrangementOf, neighbourOf, TOLERANCE } from '../model/free-design/arrangement';
import { across, AXES, type Box, endOf, lengthOf, type Point, startOf, withSpan } from '../model/geometry';
import { EDGES } from '../model/gestures/gesture';
import type { Frame } from './drags';
import type { Part } from './protocol';
import type { Scene } from './scene';
import { placeAt } from './stage';

const mark = (className: string, box: Box, attributes: Record<string, string> = {}, ...text: string[]): HTMLElement =>
  placeAt(element('div', { class: className, ...attributes }, ...text), box);

const HANDLES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y] as const)).filter(([x, y]) => x !== 0 || y !== 0);

function handlesOf(box: Box): HTMLElement[] {
  return HANDLES.map(([x, y]) => mark('handle', { x: box.x + (box.width * (x + 1)) / 2, y: box.y + (box.height * (y + 1)) / 2, width: 0, height: 0 }, { 'data-handle': `${x},${y}` }));
}

/** A line from each edge to what it faces: solid where the gap holds, dashed where it stretches. */
function gapsOf(scene: Scene, part: Part, container: Part): HTMLElement[] {
  const [inside, box] = [scene.inside(container), scene.measure(part.name)];
  const arrangement = inside && container.trees && arrangementOf(container.trees, inside, (name) => scene.measure(name));
  const item = arrangement?.items.find(({ name }) => name === part.name);
  if (!arrangement || !item || !box) return [];
  return Object.entries(EDGES).flatMap(([edge, [axis, side]]) => {
    const { distance, follows } = neighbourOf(arrangement, item, axis, side);
    const holds = Math.abs(follows - item.follows[axis][side]) < TOLERANCE;
    const along = withSpan(box, axis, side === 0 ? startOf(box, axis) - distance : endOf(box, axis), distance);
    const line = withSpan(along, across(axis), startOf(box, across(axis)) + lengthOf(box, across(axis)) / 2, 0);
    const size = element('span', { 'data-edge': edge, title: `The ${edge} gap. Click to change it.` }, String(distance));
    const shown = mark(`gap ${axis === 0 ? 'across' : 'down'} ${holds ? 'holds' : 'stretches'}`, line);
    if (distance >= 22) shown.append(size);
    return distance > 0 ? [shown] : [];
  });
}

function gridOf(scene: Scene, container: Part): HTMLElement[] {
  const grid = scene.measure(container.name)?.grid;
  if (!grid) return [];
  const [x = 0, y = 0] = grid.map(([first]) => first);
  const whole = { x, y, width: (grid[0].at(-1) ?? 0) - x, height: (grid[1].at(-1) ?? 0) - y };
  return AXES.flatMap((axis) => grid[axis].flatMap((position, index) => {
    const next = grid[axis][index + 1];
    const header = next !== undefined && next - position >= 8 && withSpan(withSpan(whole, axis, position, next - position), across(axis), startOf(whole, across(axis)), 0);
    return [mark('grid-line', withSpan(whole, axis, position, 0)), ...(header ? [mark(`grid-header ${axis === 0 ? 'column' : 'row'}`, header, {}, String(index))] : [])];
  }));
}

/** Every component's frame, and for the selection its handles, gaps and grid. */
export function selectionMarks(scene: Scene, selection: readonly string[]): HTMLElement[] {
  const frames = scene.parts.flatMap(({ name, placing, children }) => {
    const box = scene.measure(name)?.shown;
    // An empty panel would otherwise not be seen at all.
    const className = `part${selection.includes(name) ? ' selected' : ''}${placing && placing !== 'Menu' && children.length === 0 && name !== scene.shown ? ' empty' : ''}`;
    return box ? [mark(className, box, { 'data-name': name })] : [];
  });
  const chosen = selection.length === 1 ? scene.part(selection[0]) : undefined;
  const part = chosen && scene.handleOf(chosen);
  const [container, box] = [part?.name === scene.shown ? undefined : scene.part(part?.parent), scene.measure(part?.name)];
  if (!part || !box?.shown) return frames;
  const isSizable = part.nature === 'component' && container && !['Tabs', 'Stack', 'Scroll', 'Split', 'Menu', 'Code'].includes(container.placing ?? '');
  const gridded = [part, container].find((each) => each?.placing === 'GridBag');
  return [...frames, ...(gridded ? gridOf(scene, gridded) : []), ...(container && isSizable ? [...gapsOf(scene, part, container), ...handlesOf(box)] : [])];
}

export function dragMarks({ ghosts, lines, target, note, gesture, selection }: Frame, pointer: Point): HTMLElement[] {
  const state = gesture ?? selection ? '' : ' refused';
  return [
    ...(target ? [mark('target', target)] : []),
    ...ghosts.map((box) => mark(`ghost${state}`, box)),
    ...lines.map((box) => mark('guide', box)),
    ...(note ? [mark(`note${state}`, { ...pointer, width: 0, height: 0 }, { role: 'status' }, note)] : []),
  ];
}
