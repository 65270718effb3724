import { button, datalist, element, iconButton } from '@shared/ui/dom';
import type { Field, Input } from '../model/editors/editor';

/** Joins fields to their values. */
export interface Binding {
  valueOf(key: string): string;
  enter(key: string, value: string): void;
  browse(key: string): void;
}

function controlsFor({ kind, label, options = [], placeholder }: Input, key: string, binding: Binding): HTMLElement[] {
  const [value, common] = [binding.valueOf(key), { 'data-key': key, 'aria-label': label }];
  const bound = <Control extends HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement>(control: Control): Control => {
    control.value = value;
    control.addEventListener('input', () => binding.enter(key, control.value));
    return control;
  };
  if (kind === 'choice') return [bound(element('select', common, ...[...new Set([...options, value])].map((each) => element('option', { value: each }, each))))];
  if (kind === 'lines' || kind === 'code') return [bound(element('textarea', { ...common, placeholder, class: kind, rows: kind === 'code' ? '2' : '8', spellcheck: 'false' }))];
  if (kind === 'boolean') {
    const box = element('input', { ...common, type: 'checkbox', checked: value === 'true' });
    box.addEventListener('change', () => binding.enter(key, String(box.checked)));
    return [box];
  }
  const list = options.length > 0 ? [datalist(options)] : [];
  const line = bound(element('input', { ...common, placeholder, type: 'text', class: kind, list: list[0]?.id, spellcheck: 'false' }));
  if (kind === 'file') return [line, iconButton('folder-opened', `Browse for ${label}`, () => binding.browse(key)), ...list];
  if (kind !== 'color') return [line, ...list];
  const picker = element('input', { type: 'color', 'aria-label': `Pick ${label}` });
  const follow = (): void => {
    const [rgb] = /^#[\da-f]{6}$/i.exec(line.value) ?? [];
    picker.classList.toggle('unset', !rgb);
    picker.value = rgb ?? '#ffffff';
  };
  picker.addEventListener('input', () => binding.enter(key, (line.value = picker.value)));
  for (const control of [picker, line]) control.addEventListener('input', follow);
  follow();
  return [picker, line, ...list];
}

function listElement({ name, label, columns }: Extract<Field, { kind: 'list' }>, binding: Binding): HTMLElement {
  const ids = (): string[] => binding.valueOf(name).split(',').filter(Boolean);
  const tool = (iconName: string, title: string, id: string, change: (others: string[], index: number) => string[]): HTMLElement => {
    const made = iconButton(iconName, title, () => binding.enter(name, change(ids().filter((each) => each !== id), ids().indexOf(id)).join()));
    made.dataset.key = `${name} ${id} ${iconName}`;
    return made;
  };
  const rows = ids().map((id, row) => element('tr', {},
    element('td', { class: 'tools' },
      tool('arrow-up', `Move ${row + 1} up`, id, (others, index) => others.toSpliced(Math.max(0, index - 1), 0, id)),
      tool('arrow-down', `Move ${row + 1} down`, id, (others, index) => others.toSpliced(index + 1, 0, id)),
      tool('trash', `Remove ${row + 1}`, id, (others) => others)),
    ...columns.map((column) => element('td', {}, ...controlsFor({ ...column, label: `${column.label} ${row + 1}` }, `${name}.${id}.${column.name}`, binding)))));
  // An id that no row has had, so that the new one starts empty.
  const add = button('Add', () => binding.enter(name, [...ids(), `new${Math.round(performance.now())}`].join()));
  Object.assign(add, { ariaLabel: `Add to ${label}` }).dataset.key = `${name} add`;
  const table = element('table', {}, element('tr', {}, element('td'), ...columns.map((column) => element('th', {}, column.label))), ...rows);
  return element('fieldset', {}, element('legend', {}, label), element('div', { class: 'list' }, table),
    element('div', { class: 'actions' }, add, rows.length > 1 && button('Remove All', () => binding.enter(name, ''))));
}

export function fieldElements(fields: readonly Field[], binding: Binding): HTMLElement[] {
  return fields.map((field) => {
    if (field.kind === 'note') return element('p', { class: 'dim' }, field.label);
    if (field.kind === 'list') return listElement(field, binding);
    if (field.kind === 'group') return element('details', { open: !field.collapsed }, element('summary', {}, field.label), ...fieldElements(field.fields, binding));
    const controls = controlsFor(field, field.name, binding);
    if (field.kind === 'boolean') return element('label', { class: 'check' }, ...controls, field.label);
    return element('div', { class: `field ${field.kind}` }, element('span', { 'aria-hidden': 'true' }, field.label), element('span', { class: 'controls' }, ...controls));
  });
}
