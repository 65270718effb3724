import { formatFont, parseFont } from '../../platform/font-text';
import type { ValueEditor } from '../../platform/properties';
import { datalist, element, iconButton } from '../dom';
import type { SheetRow } from './protocol';

type Commit = (value: string) => void;
type Cell<Kind> = (row: SheetRow, editor: Extract<ValueEditor, { kind: Kind }>, commit: Commit) => HTMLElement[];

/** Commits on Enter and on leaving; Escape takes the typing back. */
function committing<Field extends HTMLInputElement | HTMLTextAreaElement>(field: Field, value: string, commit: Commit): Field {
  field.value = value;
  // What the field made of the value: it normalises line ends, which alone is no edit.
  const shown = field.value;
  let sent = shown;
  const send = (): void => {
    if (field.value !== sent) commit((sent = field.value));
  };
  field.addEventListener('blur', send);
  field.addEventListener('keydown', (event) => {
    const { key, shiftKey, isComposing } = event as KeyboardEvent;
    if (key === 'Escape') field.value = sent = shown;
    if (key !== 'Enter' || shiftKey || isComposing) return;
    event.preventDefault();
    send();
  });
  return field;
}

const line = (label: string, value: string, commit: Commit, attributes: Record<string, string> = {}): HTMLInputElement =>
  committing(element('input', { type: 'text', 'aria-label': label, spellcheck: 'false', ...attributes }), value, commit);

const text: Cell<'text'> = ({ label, value }, { multiline, placeholder = '', suggestions = [] }, commit) => {
  if (suggestions.length > 0) {
    const list = datalist(suggestions);
    return [line(label, value, commit, { placeholder, list: list.id }), list];
  }
  if (!multiline && !value.includes('\n')) return [line(label, value, commit, { placeholder })];
  const area = committing(element('textarea', { 'aria-label': label, placeholder, spellcheck: 'false', title: 'Shift+Enter starts a new line' }), value, commit);
  const fit = (): void => void (area.rows = Math.min(6, area.value.split('\n').length));
  area.addEventListener('input', fit);
  fit();
  return [area];
};

const number: Cell<'number'> = ({ label, value }, { integer }, commit) => [line(label, value, commit, { inputmode: integer ? 'numeric' : 'decimal' })];

const boolean: Cell<'boolean'> = ({ label, value }, _editor, commit) => {
  const box = element('input', { type: 'checkbox', 'aria-label': label, checked: value === 'true' });
  box.indeterminate = value === '';
  box.addEventListener('change', () => commit(String(box.checked)));
  return [box];
};

const choice: Cell<'choice'> = ({ label, value }, { choices }, commit) => {
  const all = choices.some((each) => each.value === value) ? choices : [{ value, label: value }, ...choices];
  const list = element('select', { 'aria-label': label }, ...all.map((each) => element('option', { value: each.value }, each.label)));
  list.value = value;
  list.addEventListener('change', () => commit(list.value));
  return [list];
};

const color: Cell<'color'> = ({ label, value }, _editor, commit) => {
  const [rgb] = /^#[\da-f]{6}/i.exec(value) ?? [];
  const picker = element('input', { type: 'color', 'aria-label': `Pick ${label}`, value: rgb ?? '#ffffff', class: rgb ? '' : 'unset' });
  picker.addEventListener('change', () => commit(picker.value + (rgb ? value.slice(rgb.length) : '')));
  return [picker, line(label, value, commit)];
};

const font: Cell<'font'> = ({ label, value }, { families = [] }, commit) => {
  const current = parseFont(value);
  if (!current) return [line(label, value, commit, { placeholder: 'Dialog 12 bold' })];
  const list = datalist(families);
  const toggle = (style: 'bold' | 'italic'): HTMLElement => {
    const made = iconButton(style, `${label} ${style}`, () => commit(formatFont({ ...current, [style]: !current[style] })));
    made.setAttribute('aria-pressed', String(current[style]));
    return made;
  };
  return [
    line(`${label} family`, current.family, (family) => commit(formatFont({ ...current, family })), { list: list.id, class: 'family' }),
    line(`${label} size`, String(current.size), (size) => commit(formatFont({ ...current, size: Number(size) })), { inputmode: 'numeric', class: 'size' }),
    toggle('bold'), toggle('italic'), list,
  ];
};

const CELLS: { [Kind in ValueEditor['kind']]: Cell<Kind> } = { text, number, boolean, choice, color, font };

/** The controls that show a row's value and change it. */
export function cellFor(row: SheetRow, commit: Commit): HTMLElement[] {
  if (!row.writable) return [element('span', { class: 'read-only', tabindex: '0', title: row.value, 'aria-label': `${row.label}: ${row.value}` }, row.value)];
  // An editor of a newer platform falls back to text.
  const controls = ((CELLS[row.editor.kind] ?? text) as Cell<ValueEditor['kind']>)(row, row.editor, commit);
  if (row.mixed) for (const control of controls) control.setAttribute('placeholder', '(different values)');
  return controls;
}
