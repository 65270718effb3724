import { UserError } from '@shared/text/problems';
import { type NewElement, replaceElement } from '@shared/text/xml-edits';
import { insertSection } from '../edit/set-property';
import type { FormComponent } from '../form/form';
import { itemOf } from '../free-design/arrangement';
import { runsOf } from '../free-design/partition';
import { type Axis, type Box, boxOf, moved } from '../geometry';
import { constrain, constraints, GRID_DEFAULTS, layoutElement, plainProperty } from './constraints';
import { setFixedBounds } from './fixed-layout';
import { rearrange } from './free-layout';
import type { LayoutName } from './gesture';
import { gridFromBoxes } from './grid-bag';
import { laidOut, placingOf } from './natures';
import { emptyFreeDesign } from './new-components';
import type { Session } from './session';
import { setDesignerSize } from './stated-sizes';

type Placed = { name: string; box: Box };

/** The components in rows (axis 1) or columns (axis 0), each in reading order. */
function linesOf(children: Placed[], axis: Axis): Placed[][] {
  const units = children.map((child) => ({ ...child, items: [], follow: [0, 0] as const }));
  return runsOf(units, axis).map((run) => (run as typeof units).toSorted((a, b) => (axis === 1 ? a.box.x - b.box.x : a.box.y - b.box.y)));
}

/** The largest goes to the centre, and each other to the free side that it is nearest to. */
function borderSides(children: Placed[], inside: Box): Map<string, NewElement> {
  if (children.length > 5) throw new UserError(`A border layout has five places, and there are ${children.length} components. Enclose some in a panel first.`);
  const free = new Set(['First', 'Last', 'Before', 'After']);
  const [centre, ...others] = children.toSorted((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);
  const sides = others.map(({ name, box }): [string, string] => {
    const [x, y] = [(box.x + box.width / 2 - inside.x) / inside.width, (box.y + box.height / 2 - inside.y) / inside.height];
    const [side = ''] = Object.entries({ First: y, Last: 1 - y, Before: x, After: 1 - x }).filter(([each]) => free.has(each)).sort((a, b) => a[1] - b[1])[0] ?? [];
    free.delete(side);
    return [name, side];
  });
  return new Map([...(centre ? [[centre.name, 'Center'] as const] : []), ...sides].map(([name, direction]) => [name, constraints('Border', { direction })]));
}

function elementFor(layout: LayoutName, children: Placed[], inside: Box): NewElement {
  const [rows, columns] = [linesOf(children, 1), linesOf(children, 0)];
  const whole = (name: string, value: number): NewElement => plainProperty(name, 'int', value);
  switch (layout) {
    case 'Free Design': return emptyFreeDesign(inside);
    case 'Absolute': case 'Null': return layoutElement('Absolute', plainProperty('useNullLayout', 'boolean', layout === 'Null'));
    case 'Box': return layoutElement(layout, ...(rows.length > columns.length ? [whole('axis', 3)] : []));
    case 'Grid': return layoutElement(layout, whole('columns', 0), whole('rows', Math.max(1, rows.length)));
    default: return layoutElement(layout);
  }
}

function canSetLayout(container: FormComponent): boolean {
  const placing = placingOf(container);
  return placing !== undefined && !['Tabs', 'Split', 'Scroll', 'Menu', 'MenuBar'].includes(placing) && container.likeness !== 'javax.swing.JToolBar';
}

/** Gives a container another layout, and keeps its children where they are as far as that one can. */
export function setLayout(session: Session, name: string, layout: LayoutName): void {
  const { draft } = session;
  const container = draft.component(name);
  if (!canSetLayout(container)) throw new UserError(`${name} arranges its children by itself. Put a panel into it, and set that one's layout.`);
  const measure = session.measured(name);
  const inside = measure.inner ?? boxOf(measure);
  const children = laidOut(container).map((child) => ({ name: child.name, box: boxOf(session.measured(child.name)) }));
  const inOrder = linesOf(children, 1).flat().map((child) => child.name);
  const placed = layout === 'Border' ? borderSides(children, inside)
    : layout === 'Card' ? new Map(inOrder.map((child, index) => [child, constraints('Card', { cardName: `card${index + 1}` })]))
      : layout === 'GridBag' ? new Map([...gridFromBoxes(session, inside, inOrder)].map(([child, values]) => [child, constraints('GridBag', { ...GRID_DEFAULTS, ...values })]))
        : undefined;
  const element = elementFor(layout, children, inside);
  draft.apply([
    container.layout ? replaceElement(draft.text, container.layout.element, element) : insertSection(draft.text, container, element),
    ...laidOut(container).flatMap((child) => constrain(draft.text, child, placed?.get(child.name))),
  ]);

  if (layout === 'Free Design') {
    const area = session.inside(name);
    const items = children.map((child) => itemOf(session.measured(child.name), moved(child.box, -Math.min(area.x, child.box.x), -Math.min(area.y, child.box.y))));
    return rearrange(session, name, undefined, { size: area, items });
  }
  if (container.role === 'root') setDesignerSize(draft, measure);
  if (layout === 'Absolute' || layout === 'Null') {
    setFixedBounds(session, name, new Map(children.map((child) => [child.name, child.box])));
  } else if (['Flow', 'Box', 'Grid', 'Card'].includes(layout) && inOrder.some((child, index) => child !== children[index]?.name)) {
    for (const child of inOrder) draft.put(draft.take(child), name);
  }
}
