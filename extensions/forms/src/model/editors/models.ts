import { UserError } from '@shared/text/problems';
import { CALENDAR_FIELDS, nameOfConstant } from '../beans/constants';
import { storable } from '../edit/value-types';
import type { EditedValue, Field, Values } from './editor';
import { childOf, choice, inField, input, type OwnEditor, type OwnSubject, storedBy, storeText } from './parts';

const linesOf = (text = ''): string[] => (text === '' ? [] : storable(text).replace(/\r?\n$/, '').split(/\r?\n/));

/** The model of a list or a combo box. */
export const items: OwnEditor = {
  read: (subject) => (childOf(subject, 'StringArray') ? { items: subject.text } : undefined),
  fields: () => [input('lines', 'items', 'Items, one a line')],
  write: (values, subject) => ({ stored: storeText(subject, values.items ?? '') }),
};

export const treeModel: OwnEditor = {
  read: (subject) => childOf(subject, 'TreeModel') && { outline: childOf(subject, 'TreeModel')?.attributes.code },
  fields: () => [input('code', 'outline', 'Nodes, each indented more than its parent', { initial: 'Root\n Branch\n  Leaf' })],
  write: ({ outline = '' }) => ({ stored: storedBy('editors2.TreeModelEditor', { name: 'TreeModel', attributes: { code: storable(outline).replaceAll('\t', '  ') } }) }),
};

const BOUNDS = { initial: 'Value', minimum: 'Minimum', maximum: 'Maximum' };
const SPINNER_KINDS = ['Number', 'Date', 'List'];

function checkBounds([value, minimum = -Infinity, maximum = Infinity]: (number | undefined)[]): void {
  if (value === undefined || value < minimum || value > maximum) throw new UserError('The value must lie between the minimum and the maximum.');
}

/** In UTC, so that the same text means the same time for everyone who edits the form. */
const dateText = (stored: string | undefined): string | undefined =>
  (stored && Math.abs(Number(stored)) < 2.5e14 ? new Date(Number(stored)).toISOString().replace(/(:00)?\.000Z|Z/, '').replace('T', ' ') : stored);

function dateSpinner(values: Values): Record<string, string | number | undefined> {
  const [initial, minimum, maximum] = Object.entries(BOUNDS).map(([name, label]) => {
    const text = values[`date.${name}`]?.trim() ?? '';
    const time = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(`${text.replace(' ', 'T')}${text.length > 10 ? 'Z' : ''}`) : NaN;
    if (text !== '' && text !== 'now' && Number.isNaN(time)) throw new UserError(`${label}: "${text}" is neither "now" nor a date such as 2030-12-31 or 2030-12-31 18:00.`);
    return text === '' ? undefined : text === 'now' ? text : time;
  });
  const now = Date.now();
  checkBounds([initial, minimum, maximum].map((time) => (typeof time === 'string' ? now : time)));
  return { initial, maximum, minimum, stepSize: CALENDAR_FIELDS.names[values['date.stepSize'] ?? ''], type: 'date' };
}

function numberSpinner(values: Values, subject: OwnSubject): Record<string, string | undefined> {
  const numberType = `java.lang.${values.numberType}`;
  const [initial, minimum, maximum, stepSize] = Object.entries({ ...BOUNDS, stepSize: 'Step' }).map(([name, label]) => {
    const isOpen = name.endsWith('imum') && !values[name]?.trim();
    return isOpen ? undefined : inField(label, () => (storeText(subject, values[name] ?? '', numberType) as Extract<EditedValue, { value: string }>).value);
  });
  checkBounds([initial, minimum, maximum].map((text) => (text === undefined ? undefined : Number(text))));
  return { initial, maximum, minimum, numberType, stepSize, type: 'number' };
}

export const spinnerModel: OwnEditor = {
  read(subject) {
    const stored = childOf(subject, 'SpinnerModel');
    const { type, numberType, ...rest } = stored?.attributes ?? {};
    if (type === 'list') return { kind: 'List', items: stored?.children.map(({ attributes }) => attributes.value).join('\n') };
    if (type === 'number') return { kind: 'Number', numberType: numberType?.replace('java.lang.', ''), ...rest };
    const dates = Object.fromEntries(Object.keys(BOUNDS).map((name) => [`date.${name}`, dateText(rest[name])]));
    return type === 'date' ? { kind: 'Date', ...dates, 'date.stepSize': nameOfConstant(CALENDAR_FIELDS, Number(rest.stepSize)) } : undefined;
  },
  fields({ kind = 'Number' }) {
    const bounds = (prefix: string, as: 'number' | 'text', initial: string): Field[] => Object.entries(BOUNDS)
      .map(([name, label]) => input(as, prefix + name, label, name === 'initial' ? { initial } : { placeholder: 'None' }));
    const byKind: Record<string, Field[]> = {
      Number: [choice('numberType', 'Type', ['Integer', 'Long', 'Double', 'Float', 'Short', 'Byte']), ...bounds('', 'number', '0'), input('number', 'stepSize', 'Step', { initial: '1' })],
      Date: [...bounds('date.', 'text', 'now'), choice('date.stepSize', 'Step', Object.keys(CALENDAR_FIELDS.names), 'DAY_OF_MONTH'), { kind: 'note', label: 'Give "now", or a date such as 2030-12-31 18:00, in UTC.' }],
      List: [input('lines', 'items', 'Items, one a line', { initial: 'Item 1\nItem 2' })],
    };
    return [choice('kind', 'Model', SPINNER_KINDS), ...(byKind[kind] ?? [])];
  },
  write(values, subject) {
    const children = values.kind === 'List' ? linesOf(values.items).map((value) => ({ name: 'ListItem', attributes: { value } })) : [];
    if (values.kind === 'List' && children.length === 0) throw new UserError('A spinner needs at least one item.');
    const attributes = values.kind === 'List' ? { type: 'list' } : values.kind === 'Date' ? dateSpinner(values) : numberSpinner(values, subject);
    return { stored: storedBy('editors2.SpinnerModelEditor', { name: 'SpinnerModel', attributes, children }) };
  },
};

/** In the order of the format's `type`. */
const SPINNER_EDITORS = ['Default', 'Date', 'List', 'Number'];

export const spinnerEditor: OwnEditor = {
  read(subject) {
    const { type, format } = childOf(subject, 'SpinnerEditor')?.attributes ?? {};
    return type === undefined ? undefined : { kind: SPINNER_EDITORS[Number(type)], format };
  },
  fields: ({ kind }) => [
    choice('kind', 'Shown as', SPINNER_EDITORS),
    ...(kind === 'Date' || kind === 'Number' ? [input('text', 'format', 'Pattern', { options: kind === 'Date' ? ['yyyy-MM-dd', 'HH:mm'] : ['#', '#,##0.00', '0%'] })] : []),
  ],
  write: ({ kind = '', format = '' }) => ({
    stored: kind === 'Default' ? undefined : storedBy('editors.SpinnerEditorEditor', { name: 'SpinnerEditor', attributes: { format: storable(format), type: SPINNER_EDITORS.indexOf(kind) } }),
  }),
};

const LENGTHS = ['Default', 'Short', 'Medium', 'Long', 'Full'];
const PATTERN = 'By a pattern';
/** In the order of the format's `type`, each with its styles in the order of `subtype`. */
const FORMATS: Record<string, { styles: string[]; patterns: string[] }> = {
  Number: { styles: ['Default', 'Integer'], patterns: ['#0', '#0.00', '#,##0', '#,##0.00'] },
  Date: { styles: LENGTHS, patterns: ['yyyy-MM-dd', 'dd/MM/yyyy', 'MM/dd/yyyy'] },
  Time: { styles: LENGTHS, patterns: ['HH:mm', 'HH:mm:ss', 'h:mm a'] },
  Percent: { styles: ['Default'], patterns: ['#0%', '#0.00%'] },
  Currency: { styles: ['Default'], patterns: ['¤#,##0', '¤#,##0.00'] },
  Mask: { styles: [], patterns: ['###-####', '##/##/####', 'UU-####'] },
};

const styleOf = ({ kind = 'Number', style = 'Default' }: Values): number => FORMATS[kind]?.styles.indexOf(style) ?? -1;

export const formatter: OwnEditor = {
  read(subject) {
    const { type, subtype, format } = childOf(subject, 'Format')?.attributes ?? {};
    const kind = Object.keys(FORMATS)[Number(type)];
    return kind === undefined ? undefined : { kind, format, style: FORMATS[kind]?.styles[Number(subtype)] ?? PATTERN };
  },
  fields(values) {
    const { styles = [], patterns } = FORMATS[values.kind ?? 'Number'] ?? {};
    const mask: Field = { kind: 'note', label: '# is a digit, ? a letter, U an upper-case one, L a lower-case one, A either, and * anything.' };
    return [
      choice('kind', 'Format', Object.keys(FORMATS)),
      ...(styles.length > 0 ? [choice('style', 'Style', [...styles, PATTERN])] : []),
      ...(styleOf(values) < 0 ? [input('text', 'format', 'Pattern', { options: patterns, placeholder: patterns?.[0] })] : []),
      ...(values.kind === 'Mask' ? [mask] : []),
    ];
  },
  write(values) {
    const subtype = styleOf(values);
    if (subtype < 0 && !values.format) throw new UserError('Give a pattern.');
    const attributes = { format: subtype < 0 ? storable(values.format ?? '') : undefined, subtype, type: Object.keys(FORMATS).indexOf(values.kind ?? '') };
    return { stored: storedBy('editors.AbstractFormatterFactoryEditor', { name: 'Format', attributes }) };
  },
};
