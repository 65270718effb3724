import type { ValueEditor } from '@shared/platform/properties';
import { BOX_AXES, FLOW_ALIGNMENTS, GRID_ANCHORS, GRID_FILLS } from '../beans/constants';
import { bundleKeyOf } from '../edit/change';
import { DOUBLES, labelledChoice, namedConstants, storable, type ValueType, wholeNumber, wholeNumbers } from '../edit/value-types';
import type { FormComponent } from '../form/form';
import { readGroupTrees } from '../form/group-tree';
import { arrangementOf, isStretchy, neighbourOf } from '../free-design/arrangement';
import { AXES, boxOf } from '../geometry';
import type { FormPair } from '../pair';
import type { Picture } from '../picture/picture';
import { storedConstraints } from '../plan/layouts/layouts';
import { GRID_DEFAULTS } from './constraints';
import { type Edge, EDGES, type Gesture } from './gesture';
import { LAYOUT_PROPERTIES, TAB_PROPERTIES } from './layout-values';
import { placingOf } from './natures';
import { sideOf } from './transfer';

/** A row of the Layout section. Giving it a value is a gesture, or for a text from a bundle a change of that. */
export interface LayoutRow {
  name: string;
  value: string;
  editor: ValueEditor;
  description?: string;
  gestureFor: (text: string) => Gesture;
  bundleKey?: { bundle: string; key: string };
}

const WHOLE = wholeNumbers(32);
function storedRow(kind: 'constraint' | 'layoutProperty', name: string, property: string, type: ValueType, stored: string): LayoutRow {
  const gestureFor = (text: string): Gesture => ({ kind, name, property, value: (type.store(text) as { value: string }).value });
  return { name: property, editor: type.editor, value: type.show({ attributes: { value: stored }, children: [] }) ?? stored, gestureFor };
}

function placeRows({ name }: FormComponent, container: FormComponent, picture: Picture | undefined): LayoutRow[] {
  const measureOf = (wanted: string): Picture['components'][number] | undefined => picture?.components.find((each) => each.name === wanted);
  const [own, outer, isFree] = [measureOf(name), measureOf(container.name), placingOf(container) === 'Free'];
  const inside = isFree ? outer?.inner : outer?.pane;
  if (!own || !inside) return [];
  const number = (row: string, value: number, gestureFor: (value: number) => Gesture): LayoutRow =>
    ({ name: row, value: String(value), editor: WHOLE.editor, gestureFor: (text) => gestureFor(Number(wholeNumber(text, 16))) });
  const rows = [
    ...(['x', 'y'] as const).map((side) => number(side, own[side] - inside[side],
      (value) => ({ kind: 'move', names: [name], drop: { container: container.name, boxes: [{ ...boxOf(own), [side]: inside[side] + value }] } }))),
    ...(['width', 'height'] as const).map((side) => number(side, own[side], (value) => ({ kind: 'resize', name, box: { ...boxOf(own), [side]: Math.max(1, value) } }))),
  ];
  const arrangement = isFree && container.layout ? arrangementOf(readGroupTrees(container.layout.element), inside, measureOf) : undefined;
  const item = arrangement?.items.find((each) => each.name === name);
  if (!arrangement || !item) return rows;
  const anchors = AXES.map((axis): LayoutRow => {
    const [start, end] = axis === 0 ? ['left', 'right'] : ['top', 'bottom'];
    return {
      name: axis === 0 ? 'horizontalAnchor' : 'verticalAnchor',
      description: 'What it holds to when the container is resized. Held to both, it stretches.',
      value: isStretchy(item.follows[axis]) ? 'both' : item.follows[axis][0] > 0.5 ? end : start,
      editor: labelledChoice({ [start]: start, [end]: end, both: 'both' }),
      gestureFor: (text) => (text === 'both' ? { kind: 'autoResize', names: [name], axis, on: true } : { kind: 'anchor', names: [name], edge: text as Edge }),
    };
  });
  const gaps = Object.entries(EDGES).map(([edge, [axis, side]]) =>
    number(`${edge}Gap`, neighbourOf(arrangement, item, axis, side).distance, (size) => ({ kind: 'gap', name, edge: edge as Edge, size })));
  return [...rows, ...anchors, ...gaps];
}

/** A text among a component's constraints, such as the title of its tab. */
export function constraintText(pair: FormPair, component: FormComponent, attribute: string): LayoutRow {
  const stored = storedConstraints(component);
  const holder = stored?.children.find(({ attributes }) => attributes.name === TAB_PROPERTIES[attribute]);
  const bundleKey = holder && bundleKeyOf(pair, holder);
  const value = (bundleKey && pair.resources.entry(bundleKey.bundle, bundleKey.key)?.value) ?? holder?.attributes.value ?? stored?.attributes[attribute] ?? '';
  const gestureFor = (text: string): Gesture => ({ kind: 'constraint', name: component.name, property: attribute, value: storable(text) });
  return { name: TAB_PROPERTIES[attribute] ?? attribute, value, editor: { kind: 'text' }, bundleKey, gestureFor };
}

/** Where a component stands in its container's layout. */
export function constraintRows(pair: FormPair, component: FormComponent, picture: Picture | undefined): LayoutRow[] {
  const { name, parent, role } = component;
  if (!parent || role !== 'child') return [];
  switch (placingOf(parent)) {
    case 'Free': case 'Fixed': return placeRows(component, parent, picture);
    case 'Tabs': return Object.keys(TAB_PROPERTIES).map((attribute) => constraintText(pair, component, attribute));
    case 'Stack': return parent.layout?.kind === 'Card' ? [constraintText(pair, component, 'cardName')] : [];
    case 'Border': return [{
      name: 'direction', value: sideOf(component) ?? 'Center', editor: labelledChoice({ Center: 'centre', First: 'top', Last: 'bottom', Before: 'left', After: 'right' }),
      gestureFor: (side) => ({ kind: 'move', names: [name], drop: { container: parent.name, side } }),
    }];
    case 'GridBag': return Object.entries(GRID_DEFAULTS).map(([attribute, initial]) => {
      const type = { fill: namedConstants(GRID_FILLS), anchor: namedConstants(GRID_ANCHORS) }[attribute] ?? (attribute.startsWith('weight') ? DOUBLES : WHOLE);
      const description = /^grid[XY]/.test(attribute) ? '-1 is after the component before.' : attribute.startsWith('grid') ? '0 is to the end.' : undefined;
      return { ...storedRow('constraint', name, attribute, type, storedConstraints(component)?.attributes[attribute] ?? String(initial)), description };
    });
    default: return [];
  }
}

/** The properties of a container's own layout. */
export function layoutRows(container: FormComponent): LayoutRow[] {
  const { name, layout, likeness } = container;
  return Object.entries((likeness !== 'javax.swing.JToolBar' && LAYOUT_PROPERTIES[layout?.kind ?? '']) || {}).map(([property, initial]) => {
    const type = { alignment: namedConstants(FLOW_ALIGNMENTS), axis: namedConstants(BOX_AXES) }[property] ?? WHOLE;
    return storedRow('layoutProperty', name, property, type, layout?.element.children.find(({ attributes }) => attributes.name === property)?.attributes.value ?? String(initial));
  });
}
