import { CURSORS, KEYS, valueTypeOf } from '../edit/value-types';
import { choice, input, type OwnEditor, type OwnSubject, storeText, wholeAt } from './parts';

/** The value as a cell of the sheet has it, unless it is stored in a way that a cell cannot show. */
function plainText({ pair, owner, known, stored }: OwnSubject): string | undefined {
  const holder = [...owner.properties, ...owner.accessibility].find(({ element }) => element === stored)?.element;
  return holder && valueTypeOf({ form: pair.form, component: owner, ...known })?.show(holder);
}

/** Any type that a cell can edit, with more room for a text. */
export const plain: OwnEditor = {
  read: (subject) => (plainText(subject) === undefined ? undefined : { value: plainText(subject) }),
  fields(_values, { pair, owner, known, text, code }) {
    const editor = valueTypeOf({ form: pair.form, component: owner, ...known })?.editor;
    const initial = code === undefined ? text : known.defaultValue;
    if (editor?.kind === 'choice') return [choice('value', 'Value', editor.choices.map(({ value }) => value), initial)];
    return [input(editor?.kind === 'boolean' ? 'boolean' : editor?.kind === 'text' && editor.multiline ? 'lines' : 'text', 'value', 'Value', { initial })];
  },
  write: ({ value = '' }, subject) => ({ stored: storeText(subject, value) }),
};

const GEOMETRY: Record<string, string[]> = {
  'java.awt.Dimension': ['Width', 'Height'], 'java.awt.Point': ['X', 'Y'],
  'java.awt.Rectangle': ['X', 'Y', 'Width', 'Height'], 'java.awt.Insets': ['Top', 'Left', 'Bottom', 'Right'],
};

export const geometry: OwnEditor = {
  read: (subject) => (plainText(subject) === undefined ? undefined : {}),
  fields: (_values, { type, text }) => (GEOMETRY[type] ?? []).map((label, index) => input('number', label, label, { initial: text.match(/-?\d+/g)?.[index] ?? '0' })),
  write: (values, subject) => ({ stored: storeText(subject, (GEOMETRY[subject.type] ?? []).map((label) => wholeAt(values, label, label)).join(', ')) }),
};

const MODIFIERS = ['Ctrl', 'Shift', 'Alt', 'Meta'];

export const keyStroke: OwnEditor = {
  read(subject) {
    const parts = plainText(subject)?.split('+');
    return parts && { key: parts.at(-1), ...Object.fromEntries(MODIFIERS.map((name) => [name, String(parts.includes(name))])) };
  },
  fields: () => [...MODIFIERS.map((name) => input('boolean', name, name)), choice('key', 'Key', ['', ...KEYS])],
  write: (values, subject) => ({ stored: values.key ? storeText(subject, [...MODIFIERS.filter((name) => values[name] === 'true'), values.key].join('+')) : undefined }),
};

export const cursor: OwnEditor = {
  read: (subject) => (plainText(subject) === undefined ? undefined : { cursor: plainText(subject) }),
  fields: () => [choice('cursor', 'Cursor', Object.keys(CURSORS))],
  write: (values, subject) => ({ stored: storeText(subject, values.cursor ?? '') }),
};
