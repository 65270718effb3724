import { UserError } from '@shared/text/problems';
import { insertChild, removeElement, replaceElement, setAttribute } from '@shared/text/xml-edits';
import { storedConstraints } from '../plan/layouts/layouts';
import { constrain, gridPlace, plainProperty } from './constraints';
import { placingOf } from './natures';
import type { Session } from './session';

/** A tab's texts are stored twice: as an attribute, and as a property that can also be a bundle's key. */
export const TAB_PROPERTIES: Record<string, string> = { tabName: 'tabTitle', toolTip: 'tabToolTip' };

export function setConstraint({ draft }: Session, name: string, attribute: string, value: string): void {
  const child = draft.component(name);
  const stored = storedConstraints(child);
  if (child.parent && placingOf(child.parent) === 'GridBag') return draft.apply(constrain(draft.text, child, gridPlace(child, { [attribute]: value })));
  if (!stored) throw new UserError(`${name} has no constraints. Drag it to its place first.`);
  const propertyName = TAB_PROPERTIES[attribute];
  const old = stored.children.find(({ attributes }) => attributes.name === propertyName);
  const property = plainProperty(propertyName ?? '', 'java.lang.String', value);
  if (propertyName) draft.apply([old ? replaceElement(draft.text, old, property) : insertChild(draft.text, stored, Infinity, property)]);
  draft.apply([setAttribute(draft.text, storedConstraints(draft.component(name)) ?? stored, attribute, value)]);
}

/** The whole-number properties of each layout, with their defaults. */
export const LAYOUT_PROPERTIES: Record<string, Record<string, number>> = {
  Border: { horizontalGap: 0, verticalGap: 0 },
  Card: { horizontalGap: 0, verticalGap: 0 },
  Flow: { alignment: 1, horizontalGap: 5, verticalGap: 5 },
  Grid: { columns: 0, horizontalGap: 0, rows: 1, verticalGap: 0 },
  Box: { axis: 2 },
};

export function setLayoutProperty({ draft }: Session, name: string, property: string, value: string): void {
  const { layout } = draft.component(name);
  const defaults = LAYOUT_PROPERTIES[layout?.kind ?? ''];
  if (!layout || defaults?.[property] === undefined) throw new UserError(`The layout of ${name} has no ${property}.`);
  const valueOf = (key: string): number => Number(key === property ? value : layout.element.children.find(({ attributes }) => attributes.name === key)?.attributes.value ?? defaults[key]);
  if (layout.kind === 'Grid' && (Math.min(valueOf('rows'), valueOf('columns')) < 0 || valueOf('rows') + valueOf('columns') === 0)) throw new UserError('A grid needs rows or columns: they cannot both be 0.');
  const old = layout.element.children.find(({ attributes }) => attributes.name === property);
  const element = plainProperty(property, 'int', value);
  // NetBeans always stores a grid's rows and columns.
  const isDefault = Number(value) === defaults[property] && property !== 'rows' && property !== 'columns';
  const index = layout.element.children.filter(({ attributes }) => (attributes.name ?? '') < property).length;
  if (old) draft.apply([isDefault ? removeElement(draft.text, old) : replaceElement(draft.text, old, element)]);
  else if (!isDefault) draft.apply([insertChild(draft.text, layout.element, index, element)]);
}
