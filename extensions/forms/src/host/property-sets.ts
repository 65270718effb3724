import type { Property, PropertySet } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { type Change, changeProperty } from '../model/edit/change';
import { type BeanProperty, isAccessibility, type LiveBean, propertyList } from '../model/edit/property-list';
import { viewOf } from '../model/edit/property-view';
import type { FormComponent } from '../model/form/form';
import { constraintRows, type LayoutRow, layoutRows } from '../model/gestures/layout-sheet';
import type { FormPair } from '../model/pair';
import type { Picture } from '../model/picture/picture';

export interface PropertyContext {
  pair: FormPair;
  live: LiveBean | undefined;
  fonts: readonly string[];
  picture: Picture | undefined;
  edit: (changeFor: (pair: FormPair) => Change) => Promise<void>;
  setRow: (row: LayoutRow, text: string) => Promise<void>;
}

export function componentIn({ form }: FormPair, name: string): FormComponent {
  const component = form.components.get(name);
  if (!component) throw new UserError(`${name} is no longer in the form.`);
  return component;
}

function propertyFor(component: FormComponent, known: BeanProperty, { pair, fonts, edit }: PropertyContext): Property[] {
  const { value, editor, modified, note } = viewOf(pair, component, known);
  if (!editor && !modified) return [];
  const change = (text?: string): Promise<void> => edit((now) => changeProperty(now, componentIn(now, component.name), known, text));
  return [{
    name: known.name,
    displayName: known.name.replace(/^.*\./, ''),
    description: [note, known.description, `(${known.type.replaceAll('$', '.')})`].filter(Boolean).join(' '),
    value,
    modified,
    editor: editor?.kind === 'font' ? { ...editor, families: fonts } : editor,
    set: editor && change,
    reset: () => change(),
  }];
}

export function propertySetsOf(component: FormComponent, context: PropertyContext): PropertySet[] {
  const all = [...propertyList(component, context.live).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const where = (test: (known: BeanProperty) => boolean): Property[] => all.filter(test).flatMap((known) => propertyFor(component, known, context));
  const events = component.events.map(({ event, handlers }) => ({ name: event, value: handlers.join(', '), modified: true }));
  const rows = (list: LayoutRow[]): Property[] => list.map((row) => ({ ...row, set: (text) => context.setRow(row, text) }));
  // A component that came with its scroll pane is placed by that.
  const placed = component.parent?.aux.has('autoScrollPane') ? component.parent : component;
  return [
    { name: 'properties', displayName: 'Properties', properties: where(({ preferred }) => preferred) },
    { name: 'constraints', displayName: 'Layout', properties: rows(constraintRows(context.pair, placed, context.picture)) },
    { name: 'layout', displayName: `${component.layout?.kind} Layout`, properties: rows(layoutRows(component)) },
    { name: 'other', displayName: 'Other Properties', properties: where(({ preferred, name }) => !preferred && !isAccessibility(name)) },
    { name: 'events', displayName: 'Events', properties: events },
    { name: 'accessibility', displayName: 'Accessibility', collapsed: true, properties: where(({ name }) => isAccessibility(name)) },
  ].filter(({ properties }) => properties.length > 0);
}
