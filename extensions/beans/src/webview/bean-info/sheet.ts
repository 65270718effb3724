// The property sheet for what is selected in the tree.
import type { ValueEditor } from '@shared/platform/properties';
import type { SheetRow, SheetSection } from '@shared/ui/property-sheet/protocol';
import type { Gesture, GroupView, IconKind, InfoView } from './protocol';
import { hasEntries, including, keysOf, type Line } from './tree';

/** A row, with the gestures that give it a new value. An empty one resets it. */
export interface Setting extends SheetRow {
  gestures(value: string): Gesture[];
}

export interface SettingSection extends SheetSection {
  rows: Setting[];
}

export const ICON_LABELS: Record<IconKind, string> = { C16: 'Color 16', C32: 'Color 32', M16: 'Mono 16', M32: 'Mono 32' };

const FLAG: ValueEditor = { kind: 'boolean' };

function setting(name: string, label: string, description: string, editor: ValueEditor, values: string[], gestures: Setting['gestures']): Setting {
  const [value = '', mixed] = [values[0], new Set(values).size > 1];
  const resettable = editor.kind === 'text';
  const modified = resettable && (mixed || value !== '');
  return { name, label, description, editor, value: mixed ? '' : value, mixed, modified, writable: true, resettable, gestures };
}

function introspection({ name, introspected }: GroupView): Setting {
  return setting('introspected', 'Get From Introspection', 'The BeanInfo says nothing of this, so tools find it by the naming rules', FLAG,
    [String(introspected)], (value) => [{ kind: 'introspect', group: name, value: value === 'true' }]);
}

function defaultChoice({ name, rows, defaultKey }: GroupView): Setting[] {
  if (name !== 'properties' && name !== 'events') return [];
  const choices = [{ value: '', label: '(none)' }, ...rows.filter(({ included }) => included).map(({ key, label }) => ({ value: key, label }))];
  const label = name === 'properties' ? 'Default Property' : 'Default Event';
  return [setting(`default-${name}`, label, 'The one that users most likely want',
    { kind: 'choice', choices }, [defaultKey], (key) => [{ kind: 'default', group: name, key }])];
}

function attributeSettings(view: InfoView, lines: Line[]): Setting[] {
  const [chosen, rows] = [keysOf(lines), lines.flatMap((line) => line.rows)];
  return view.attributes.filter(({ groups }) => chosen.every(([group]) => groups.includes(group))).map(({ name, label, description, editor }) =>
    setting(name, label, description, editor, rows.map(({ values }) => values[name] ?? ''),
      (value) => chosen.map(([group, keys]) => ({ kind: 'attribute', group, keys, name, value }))));
}

function inclusion(lines: Line[], label: string): Setting {
  const values = lines.flatMap(({ rows }) => rows.map(({ included }) => String(included)));
  return setting('included', label, 'Tools see only what is included', FLAG, values, (value) => including(lines, value === 'true'));
}

function beanSections(view: InfoView, line: Line): [string, Setting[]][] {
  const icons = view.icons.map(({ kind, resource }): Setting => ({
    ...setting(kind, ICON_LABELS[kind], 'A PNG, GIF or JPEG resource, such as /icons/gauge16.png', { kind: 'text' }, [resource],
      (value) => [{ kind: 'icon', icon: kind, resource: value }]),
    editable: true,
  }));
  const inherits = setting('inherits', "Add the Superclass's", 'Tools also get all that the BeanInfo of the superclass lists', FLAG,
    [String(view.inherits)], (value) => [{ kind: 'inherit', value: value === 'true' }]);
  const general = [introspection(line.group), ...attributeSettings(view, [line]), ...view.groups.flatMap(defaultChoice), inherits];
  return [['Bean', general], ['Icons', icons]];
}

export function sheetFor(view: InfoView, selection: Line[]): { title: string; description: string; sections: SettingSection[] } {
  const entries = selection.filter(hasEntries);
  const [first] = selection;
  const rows = [...new Set(entries.flatMap((line) => line.rows))];
  const sections: [string, Setting[]][] = !first ? []
    : entries.length > 0 ? [['Entry', [inclusion(entries, 'Include in BeanInfo'), ...attributeSettings(view, entries)]]]
      : first.kind === 'bean' ? beanSections(view, first)
        : [['Group', [introspection(first.group), inclusion([first], 'Include All'), ...defaultChoice(first.group)]]];
  return {
    title: rows.length > 1 ? `${rows.length} entries` : rows[0]?.label ?? first?.group.label ?? '',
    description: rows.length === 1 ? rows[0]?.detail ?? '' : '',
    sections: sections.map(([name, settings]) => ({ name, label: name, collapsed: false, rows: settings })),
  };
}
