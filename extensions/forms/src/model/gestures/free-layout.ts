import { childrenNamed } from '@shared/text/xml';
import { replaceElement } from '@shared/text/xml-edits';
import { type FormComponent, propertyOf } from '../form/form';
import { dimensionLayout, readGroupTrees, withoutComponents } from '../form/group-tree';
import { anchored } from '../free-design/anchors';
import { type Arrangement, arrangementOf, isStretchy, type Item, itemOf } from '../free-design/arrangement';
import { layersOf } from '../free-design/partition';
import { makeRoom } from '../free-design/push';
import { treeOf } from '../free-design/tree';
import { AXES, type Axis, type Box, lengthOf, moved, overlaps, type Point, sameSpan, type Size, withSpan } from '../geometry';
import type { Measure } from '../picture/picture';
import { serializedDimension } from '../plan/values/serialized';
import { designedSize, pairOf } from '../plan/window';
import { setFixedBounds } from './fixed-layout';
import { placingOf } from './natures';
import type { Session } from './session';
import { setSizeProperty } from './stated-sizes';

export function arrangementIn(session: Session, container: string): Arrangement {
  const { layout } = session.draft.component(container);
  if (!layout) throw new Error(`${container} has no layout.`);
  return arrangementOf(readGroupTrees(layout.element), session.inside(container), (name) => session.measure(name));
}

/** Whether the present tree of an axis still says all that there is to say of it. */
function isUnchanged(before: Arrangement, after: Arrangement, axis: Axis): boolean {
  const layering = ({ items }: Arrangement): string => layersOf(items).map((layer) => layer.map(({ name }) => name).sort()).join(';');
  const old = new Map(before.items.map((item) => [item.name, item]));
  return lengthOf(before.size, axis) === lengthOf(after.size, axis) && layering(before) === layering(after) && after.items.every(({ name, box, follows, stored }) => {
    const was = old.get(name);
    return was && sameSpan(was.box, box, axis) && was.follows[axis] === follows[axis] && was.stored[axis] === stored[axis];
  });
}

/** Sizes that the form states outright must grow with the layout, or they would cut it off. */
export function changeStatedSize(session: Session, name: string, dx: number, dy: number): void {
  const { draft } = session;
  const component = draft.component(name);
  const [width, height] = propertyOf(component, 'preferredSize')?.element.children[0]?.attributes.value?.match(/\d+/g)?.map(Number) ?? [];
  if (width !== undefined && height !== undefined) setSizeProperty(draft, name, 'preferredSize', { width: width && width + dx, height: height && height + dy });
  if (!designedSize(draft.component(name)).isSet) return;
  for (const key of ['formSize', 'designerSize']) {
    const [oldWidth, oldHeight] = pairOf(draft.component(name), key) ?? [];
    if (oldWidth === undefined || oldHeight === undefined) continue;
    const attributes = { name: key, type: 'java.awt.Dimension', value: serializedDimension(oldWidth + dx, oldHeight + dy) };
    draft.apply(draft.entryEdit(draft.component(name), 'SyntheticProperties', key, { name: 'SyntheticProperty', attributes }));
  }
}

/** Layouts that share out room by these sizes would otherwise move the container for a change inside it. */
function stateSizes({ draft }: Session, { name, preferred, minimum }: Measure): void {
  for (const [key, size] of Object.entries({ preferredSize: preferred, minimumSize: minimum })) {
    if (!propertyOf(draft.component(name), key)) setSizeProperty(draft, name, key, size);
  }
}

/** Writes the trees for a container's new arrangement. `before` is missing where it had another layout. `shift` is its growth to the left and up. */
export function rearrange(session: Session, container: string, before: Arrangement | undefined, after: Arrangement, shift: Point = { x: 0, y: 0 }): void {
  const { draft, strategy, gaps } = session;
  const [measure, inside] = [session.measured(container), session.inside(container)];
  const growth = { width: after.size.width - inside.width, height: after.size.height - inside.height };
  const stored = childrenNamed(draft.component(container).layout?.element, 'DimensionLayout');
  draft.apply(AXES.flatMap((axis) => {
    const element = stored.find(({ attributes }) => attributes.dim === String(axis));
    if (!element || (before && !strategy.bothAxes && isUnchanged(before, after, axis))) return [];
    const slack = strategy.keepsPreferredSize && lengthOf(growth, axis) === 0 ? lengthOf(measure, axis) - lengthOf(measure.preferred, axis) : 0;
    const tree = treeOf(after, { axis, gaps, trusts: strategy.trusts, neverShrinks: strategy.neverShrinks ?? false }, slack);
    return [replaceElement(draft.text, element, dimensionLayout(tree, axis))];
  }));
  session.wroteFreeDesign = true;
  for (const { name, box } of after.items) session.expect(draft.component(name), moved(box, inside.x - shift.x, inside.y - shift.y));
  if (growth.width !== 0 || growth.height !== 0 || strategy.pinsAncestors) fitInParent(session, container, growth, shift);
  else if (strategy.statesSizes && draft.component(container).parent) stateSizes(session, measure);
}

/** Gives a container the room that its layout now needs, in its own container. */
function fitInParent(session: Session, name: string, growth: Size, shift: Point = { x: 0, y: 0 }): void {
  const measure = session.measured(name);
  const box = { ...moved(measure, -shift.x, -shift.y), width: measure.width + growth.width, height: measure.height + growth.height };
  const grows = growth.width !== 0 || growth.height !== 0;
  if (grows) changeStatedSize(session, name, growth.width, growth.height);
  const { parent } = session.draft.component(name);
  session.expected.set(name, box);
  if (!parent || !session.measure(parent.name)) return;
  const others = parent.children.filter((child) => child.name !== name && child.role === 'child');
  if (placingOf(parent) === 'Free') {
    const children = new Map(session.draft.component(name).children.map((child) => [child, session.expected.get(child.name)]));
    // Its preferred size is about to change, so the layout must state its size.
    session.remember({ ...measure, preferred: { width: -1, height: -1 } });
    place(session, parent.name, new Map([[name, box]]), 'grown');
    for (const [child, childBox] of children) if (childBox) session.expected.set(child.name, childBox);
  } else if (grows) {
    // How the others give way is that layout's business.
    for (const child of others) giveWay(session, child);
    const isLimited = placingOf(parent) === 'Scroll' || placingOf(parent) === 'Fixed';
    if (placingOf(parent) === 'Fixed') setFixedBounds(session, parent.name, new Map([[name, box]]));
    if (!isLimited) fitInParent(session, parent.name, growth);
    session.expected.delete(parent.name);
  }
}

function giveWay(session: Session, component: FormComponent): void {
  session.pushed.add(component.name);
  session.expect(component, undefined);
}

/**
 * Puts components at boxes of the picture, in a Free Design container that they are or are not yet in.
 * Those in the way are pushed aside, unless the two overlapped already. `amend` has the last word on each placed item.
 */
export function place(
  session: Session, container: string, boxes: ReadonlyMap<string, Box>, how: 'moved' | 'resized' | 'grown', amend = (item: Item): Item => item,
): void {
  const [before, inside] = [arrangementIn(session, container), session.inside(container)];
  const old = new Map(before.items.map((item) => [item.name, item]));
  const placed = new Map([...boxes].map(([name, target]): [string, Item] => {
    const box = moved(target, -inside.x, -inside.y);
    const item = old.get(name) ?? itemOf(session.measured(name), box);
    // The baseline of most components stays at their middle.
    const baseline = item.baseline < 0 ? -1 : item.baseline + Math.trunc((box.height - session.measured(name).height) / 2);
    const stored = AXES.map((axis) => (lengthOf(box, axis) === lengthOf(item.box, axis) && how !== 'grown' ? item.stored[axis] : undefined)) as Item['stored'];
    return [name, { ...item, baseline, stored, box: { ...box, x: Math.max(0, box.x), y: Math.max(0, box.y) } }];
  }));
  const overlapped = (a: string, b: string): boolean => {
    const [first, second] = [old.get(a), old.get(b)];
    return first !== undefined && second !== undefined && overlaps(first.box, second.box);
  };
  // A new component goes in front of any background.
  const items = [...[...placed.values()].filter(({ name }) => !old.has(name)), ...before.items.map((item) => placed.get(item.name) ?? item)];
  const roomy = makeRoom({ size: before.size, items }, new Set(boxes.keys()), overlapped, how === 'grown' ? undefined : session.strategy.growsBack);
  const staying = { ...roomy, items: roomy.items.filter(({ name }) => !boxes.has(name)) };
  const after = roomy.items.map((item) => {
    const was = old.get(item.name);
    const isPushed = was && (item.box.x - roomy.shift.x !== was.box.x || item.box.y - roomy.shift.y !== was.box.y);
    if (!boxes.has(item.name) && isPushed) session.pushed.add(item.name);
    return !boxes.has(item.name) || how === 'grown' ? item : amend(anchored(staying, item, was?.box, (axis) => how === 'resized' || isStretchy(item.follows[axis])));
  });
  rearrange(session, container, before, { size: roomy.size, items: after }, roomy.shift);
}

/** Takes components out of a Free Design layout. The others stay where they are. */
export function vacate(session: Session, container: string, names: readonly string[]): void {
  const { draft } = session;
  const element = draft.component(container).layout?.element;
  if (session.measure(container)) {
    const before = arrangementIn(session, container);
    rearrange(session, container, before, { ...before, items: before.items.filter(({ name }) => !names.includes(name)) });
  } else if (element) {
    const children = readGroupTrees(element).map((tree, axis) => dimensionLayout(withoutComponents(tree, new Set(names)), axis));
    draft.apply([replaceElement(draft.text, element, { name: 'Layout', children })]);
  }
}

/** The arrangement in a container of another size, with everything following as it says. */
export function resized({ size, items }: Arrangement, wanted: Size): Arrangement {
  const follow = (item: Item, axis: Axis, box: Box): Box => {
    const growth = lengthOf(wanted, axis) - lengthOf(size, axis);
    const [start, end] = item.follows[axis].map((share) => Math.round(share * growth)) as [number, number];
    return withSpan(box, axis, (axis === 0 ? box.x : box.y) + start, lengthOf(box, axis) + end - start);
  };
  return { size: wanted, items: items.map((item) => ({ ...item, box: follow(item, 1, follow(item, 0, item.box)) })) };
}
