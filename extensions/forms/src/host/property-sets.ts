import type { Lookup } from '@shared/platform/lookup';
import type { Property, PropertySet } from '@shared/platform/properties';
import { simpleName } from '../model/beans/classes';
import { changeCode, type CodeRow, customCodeRows, generationRows, variableRows } from '../model/edit/code-rows';
import { defaultHandlerName, type EventSlot, eventSlotsOf, fittingHandlers, handlersAt } from '../model/edit/handlers';
import { type BeanProperty, isAccessibility, propertyList } from '../model/edit/property-list';
import { viewOf } from '../model/edit/property-view';
import { codeJob } from '../model/editors/panel';
import type { FormComponent } from '../model/form/form';
import { constraintRows, type LayoutRow, layoutRows } from '../model/gestures/layout-sheet';
import type { FormPair } from '../model/pair';
import { sourceName } from '../model/plan/plan';
import type { Designer } from './designer';
import { FORM_COMPONENT } from './nodes';

type Changes = Pick<Property, 'set' | 'reset' | 'edit'>;

/** The changes of a row for one component, and as one step for all that are selected. */
function forOneAndAll({ name }: FormComponent, changesOf: (names: string[]) => Changes): Changes & Pick<Property, 'forAll'> {
  return { ...changesOf([name]), forAll: (selected: readonly Lookup[]) => changesOf(selected.flatMap((lookup) => lookup.get(FORM_COMPONENT)?.name ?? [])) };
}

function beanProperty({ editing, beans }: Designer, pair: FormPair, component: FormComponent, known: BeanProperty): Property {
  const { value, editor, modified, note } = viewOf(pair, component, known);
  return {
    value, modified, name: known.name,
    displayName: known.displayName ?? known.name.replace(/^.*\./, ''),
    description: [note, known.description, `(${sourceName(known.type)})`].filter(Boolean).join(' '),
    editor: editor?.kind === 'font' ? { ...editor, families: beans.fonts } : editor,
    ...forOneAndAll(component, (names) => ({
      set: editor && ((text) => editing.setProperty(names, known.name, text)),
      reset: () => editing.setProperty(names, known.name, undefined),
      edit: () => editing.editProperty(names, known.name),
    })),
  };
}

function eventProperty({ handlers }: Designer, pair: FormPair, component: FormComponent, slot: EventSlot): Property {
  const present = handlersAt(component, slot);
  const suggestions = present.length > 0 ? [] : [defaultHandlerName(pair, component, slot), ...fittingHandlers(pair.form, slot)];
  return {
    name: `${simpleName(slot.type.name)}.${slot.event}`, displayName: slot.event, value: present.join(', '), modified: present.length > 0, editor: { kind: 'text', suggestions },
    description: `Of ${simpleName(slot.type.name)}. Name its handlers, with commas between. A name that exists is shared, and changing one renames the method.`,
    ...forOneAndAll(component, (names) => ({
      set: (text) => handlers.set(names, slot, text.split(/[\s,]+/).filter(Boolean)),
      reset: () => handlers.set(names, slot, []),
      edit: () => handlers.open(names, slot),
    })),
  };
}

function codeProperty(designer: Designer, component: FormComponent, row: CodeRow, hasPanel = false): Property {
  const { name, displayName, description, value, modified, editor } = row;
  return {
    name, displayName, description, value, modified, editor,
    ...forOneAndAll(component, (names) => {
      const set = (text?: string): Promise<void> => designer.edit((pair) => changeCode(pair, names, [[row, text]]));
      return { set, reset: () => set(), edit: hasPanel && names.length === 1 ? () => designer.editorPanel.show(codeJob(component.name)) : undefined };
    }),
  };
}

function identity({ editing }: Designer, { name, className, role }: FormComponent): Property[] {
  const set = (newName: string): Promise<void> => editing.perform({ kind: 'rename', name, newName: newName.trim() });
  return [
    ...(role === 'root' ? [] : [{ name: 'variableName', displayName: 'Variable name', description: 'Its uses in your code change too.', value: name, set, forAll: () => ({}) }]),
    { name: 'class', displayName: role === 'root' ? 'Extends' : 'Class', value: sourceName(className) },
  ];
}

export function propertySetsOf(designer: Designer, pair: FormPair, component: FormComponent): PropertySet[] {
  const live = designer.beans.liveOf(component.name);
  const all = [...propertyList(component, live).values()].sort((a, b) => Number(b.preferred) - Number(a.preferred) || (a.name < b.name ? -1 : 1));
  const where = (test: (known: BeanProperty) => boolean): Property[] => all.filter(test).map((known) => beanProperty(designer, pair, component, known));
  const isFirst = ({ preferred, isOwn }: BeanProperty): boolean => preferred || isOwn === true;
  const rows = (list: LayoutRow[]): Property[] => list.map((row) => ({ ...row, set: (text) => designer.editing.setRow(row, text) }));
  const code = (list: CodeRow[], hasPanel?: boolean): Property[] => list.map((row) => codeProperty(designer, component, row, hasPanel));
  // A component that came with its scroll pane is placed by that.
  const placed = component.parent?.aux.has('autoScrollPane') ? component.parent : component;
  const isCommon = ({ event }: EventSlot): boolean => /^(actionPerformed|(itemS|s)tateChanged|valueChanged|mouseClicked|keyReleased|focusLost|window(Closing|Opened))$/.test(event);
  const events = (test: (slot: EventSlot) => boolean): Property[] => eventSlotsOf(component, live).filter(test).map((slot) => eventProperty(designer, pair, component, slot));
  return [
    { tab: 'Properties', name: 'properties', displayName: 'Properties', properties: where(isFirst) },
    { tab: 'Properties', name: 'other', displayName: 'Other Properties', properties: where((known) => !isFirst(known) && !isAccessibility(known.name)) },
    { tab: 'Properties', name: 'accessibility', displayName: 'Accessibility', collapsed: true, properties: where(({ name }) => isAccessibility(name)) },
    { tab: 'Layout', name: 'constraints', displayName: 'In Its Container', properties: rows(constraintRows(pair, placed, designer.canvas.picture)) },
    { tab: 'Layout', name: 'layout', displayName: `${component.layout?.kind} Layout`, properties: rows(layoutRows(component)) },
    { tab: 'Events', name: 'events', displayName: 'Common Events', properties: events(isCommon) },
    { tab: 'Events', name: 'otherEvents', displayName: 'Other Events', properties: events((slot) => !isCommon(slot)) },
    { tab: 'Code', name: 'variable', displayName: component.role === 'root' ? 'Class' : 'Variable', properties: [...identity(designer, component), ...code(variableRows(pair, component))] },
    { tab: 'Code', name: 'generation', displayName: 'Generated Code', properties: code(generationRows(pair, component)) },
    { tab: 'Code', name: 'code', displayName: 'Custom Code', properties: code(customCodeRows(component), true) },
  ].filter(({ properties }) => properties.length > 0);
}
