import { UserError } from '@shared/text/problems';
import { childNamed } from '@shared/text/xml';
import type { NewElement } from '@shared/text/xml-edits';
import { isA } from '../beans/classes';
import { aux } from '../form/aux-value';
import type { FormComponent } from '../form/form';
import { type Box, boxOf, endOf, hullOf, keptInside, moved, overlaps } from '../geometry';
import { storedConstraints } from '../plan/layouts/layouts';
import { DELEGATE } from '../plan/context';
import { constrain, constraints, plainProperty } from './constraints';
import { whyNot } from './fitting';
import { setFixedBounds } from './fixed-layout';
import { place, vacate } from './free-layout';
import { type Drop, OTHERS } from './gesture';
import { cellsOf, withArrivals, writeCells } from './grid-bag';
import { laidOut, natureOf, placingOf, receiverOf } from './natures';
import type { Session } from './session';

const BORDER_SIDES = ['Center', 'First', 'Last', 'Before', 'After'];
const SAME_SIDE: Record<string, string> = { North: 'First', South: 'Last', West: 'Before', East: 'After', top: 'left', bottom: 'right' };
const MARGIN = 12;

/** The place that a child has in a border layout or split pane, in one spelling. */
export function sideOf(child: FormComponent): string | undefined {
  const { direction, position } = storedConstraints(child)?.attributes ?? {};
  const side = direction ?? position;
  return side && (SAME_SIDE[side] ?? side);
}

/** Of the names, those that are not inside another of them, in the form's order. The form itself is never one. */
export function outermost({ draft }: Pick<Session, 'draft'>, names: readonly string[]): string[] {
  const isInside = ({ parent }: FormComponent): boolean => parent !== undefined && parent.role !== 'root' && (names.includes(parent.name) || isInside(parent));
  return [...draft.form.components.values()].filter((each) => names.includes(each.name) && each.role !== 'root' && !isInside(each)).map(({ name }) => name);
}

/** Takes components out of their containers' layouts, though not yet out of the XML. */
export function leaveLayouts(session: Session, names: readonly string[], except?: string): void {
  const components = names.map((name) => session.draft.component(name)).filter(({ role }) => role === 'child');
  for (const container of new Set(components.flatMap(({ parent }) => (parent && parent.name !== except ? [parent] : [])))) {
    if (placingOf(container) === 'Code') throw new UserError(whyNot(['component'], receiverOf(container)) ?? '');
    if (placingOf(container) === 'Free') vacate(session, container.name, names);
    else if (placingOf(container) !== 'Fixed') for (const child of container.children) session.expect(child, undefined);
  }
}

/** The first place, from the top, where components that keep their places among each other overlap nothing. */
function freePlaces(session: Session, container: FormComponent, names: readonly string[]): Box[] {
  const inside = session.inside(container.name);
  const taken = laidOut(container).flatMap(({ name }) => (names.includes(name) ? [] : session.measure(name) ?? []));
  const own = names.map((name) => boxOf(session.measured(name)));
  let bottom = 0;
  const boxes = own.some((a, index) => own.slice(0, index).some((b) => overlaps(a, b))) ? own.map((box) => ({ ...box, x: 0, y: (bottom += box.height + 6) - box.height })) : own;
  const hull = hullOf(boxes);
  const tops = [inside.y + MARGIN, ...taken.map((box) => endOf(box, 1) + 6)].sort((a, b) => a - b);
  const at = (y: number): Box => ({ ...keptInside({ ...hull, x: inside.x + MARGIN }, inside), y });
  const target = at(tops.find((y) => !taken.some((box) => overlaps(box, at(y)))) ?? 0);
  return boxes.map((box) => moved(box, target.x - hull.x, target.y - hull.y));
}

/** The constraints for a child that arrives in a layout where those are all it needs. */
function constraintsFor(container: FormComponent, child: FormComponent, wantedSide: string | undefined): NewElement | undefined {
  const others = laidOut(container).filter((each) => each !== child);
  const freeSide = (sides: string[]): string => {
    const holder = others.find((other) => wantedSide && sideOf(other) === (SAME_SIDE[wantedSide] ?? wantedSide));
    if (holder) throw new UserError(`${holder.name} is already there.`);
    return wantedSide ?? sides.find((side) => !others.some((other) => sideOf(other) === side)) ?? '';
  };
  const numbered = (stem: string, attribute: string): string => {
    for (let number = others.length + 1; ; number++) if (!others.some((other) => storedConstraints(other)?.attributes[attribute] === stem + number)) return stem + number;
  };
  switch (placingOf(container) === 'Row' ? '' : container.layout?.kind) {
    case 'Border': return constraints('Border', { direction: freeSide(BORDER_SIDES) });
    case 'Card': return constraints('Card', { cardName: numbered('card', 'cardName') });
    case 'JTabbedPane': return constraints('JTabbedPane', { tabName: numbered('tab', 'tabName') }, plainProperty('tabTitle', 'java.lang.String', numbered('tab', 'tabName')));
    case 'JSplitPane': {
      const isVertical = container.properties.some(({ name, element }) => name === 'orientation' && element.attributes.value === '0');
      const side = freeSide(['left', 'right']);
      return constraints('JSplitPane', { position: isVertical ? { left: 'top', right: 'bottom' }[side] ?? side : side });
    }
    default: return undefined;
  }
}

function attachMenuBar({ draft }: Session, name: string, window: string): void {
  const isRoot = draft.component(window).role === 'root';
  if (isA(draft.component(name), 'java.awt.MenuBar') !== !draft.component(window).likeness.startsWith('javax.')) {
    throw new UserError("Swing's menu bars go on Swing's windows, and AWT's on AWT's.");
  }
  draft.put(draft.take(name), isRoot ? OTHERS : window, 0);
  if (isRoot) draft.apply(draft.entryEdit(draft.form.root, 'SyntheticProperties', 'menuBar', { ...plainProperty('menuBar', 'java.lang.String', name), name: 'SyntheticProperty' }));
}

function checkFit({ draft }: Session, names: readonly string[], container: FormComponent): void {
  for (let outer: FormComponent | undefined = container; outer; outer = outer.parent) {
    if (names.includes(outer.name)) throw new UserError(`${outer.name} cannot go into itself.`);
  }
  // Whatever stands apart only because its class is unknown may well be a component.
  const reason = whyNot(names.map((name) => natureOf({ ...draft.component(name), role: 'child' })), receiverOf(container, names));
  if (reason) throw new UserError(reason);
}

/** Moves components of the draft to a drop. New ones are first put under Other Components, and then moved like any other. */
export function transfer(session: Session, names: readonly string[], drop: Drop): void {
  const { draft } = session;
  const unconstrain = (arrivals: readonly string[]): void => draft.apply(arrivals.flatMap((name) => constrain(draft.text, draft.component(name), undefined)));
  if (drop.container === OTHERS) {
    leaveLayouts(session, names);
    unconstrain(names);
    return names.forEach((name) => draft.put(draft.take(name), OTHERS));
  }
  const target = draft.component(drop.container);
  const placing = placingOf(target);
  checkFit(session, names, target);
  if (names[0] && natureOf(draft.component(names[0])) === 'menuBar') return attachMenuBar(session, names[0], target.name);

  const delegate = target.role !== 'root' && target.children.length === 0 && session.measure(target.name)?.delegate;
  if (delegate) draft.apply(draft.entryEdit(target, 'AuxValues', DELEGATE, aux(DELEGATE, delegate)));

  const arrivals = names.filter((name) => draft.component(name).parent?.name !== target.name);
  const cells = placing === 'GridBag' ? cellsOf(session, target.name) : undefined;
  const successor = laidOut(target).slice(drop.index ?? Infinity).find(({ name }) => !names.includes(name))?.name;
  leaveLayouts(session, names, target.name);
  unconstrain(arrivals);
  for (const name of drop.index === undefined ? arrivals : names) {
    const xml = draft.take(name);
    // In a layout of fixed places the first child is in front, and a new one should be seen.
    const index = successor ? laidOut(draft.component(target.name)).findIndex((child) => child.name === successor) : placing === 'Fixed' && drop.index === undefined ? 0 : Infinity;
    draft.put(xml, target.name, index);
    const child = draft.component(name);
    if (arrivals.includes(name) && !childNamed(child.element, 'Constraints')) draft.apply(constrain(draft.text, child, constraintsFor(draft.component(target.name), child, name === names[0] ? drop.side : undefined)));
  }
  if (drop.side && names[0] && !arrivals.includes(names[0])) {
    draft.apply(constrain(draft.text, draft.component(names[0]), constraintsFor(draft.component(target.name), draft.component(names[0]), drop.side)));
  }

  const placed = drop.boxes ?? drop.cell ? names : arrivals;
  if (placed.length > 0 && (placing === 'Free' || placing === 'Fixed')) {
    const boxes = drop.boxes ?? freePlaces(session, draft.component(target.name), placed);
    const byName = new Map(placed.map((name, index) => [name, boxes[index] ?? boxOf(session.measured(name))]));
    return placing === 'Free' ? place(session, target.name, byName, 'moved') : setFixedBounds(session, target.name, byName);
  }
  if (cells && placed.length > 0) {
    const spans = new Map(placed.map((name) => [name, cells.get(name)?.span ?? [1, 1] as [number, number]]));
    writeCells(session, cells, withArrivals(new Map([...cells].filter(([name]) => !spans.has(name))), spans, drop.cell));
  }
  if (placing !== 'Free') for (const child of draft.component(target.name).children) session.expect(child, undefined);
}
