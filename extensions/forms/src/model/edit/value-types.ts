import { formatFont, parseFont } from '@shared/platform/font-text';
import type { ValueEditor } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import type { XmlElement } from '@shared/text/xml';
import { forbiddenInXml, type NewElement } from '@shared/text/xml-edits';
import { isA } from '../beans/classes';
import { type Constants, constantsFor, ENUMS, nameOfConstant } from '../beans/constants';
import { type Form, type FormComponent, integerAt } from '../form/form';
import { channelAt, cursorName } from '../plan/values/appearance';
import { itemsOf } from '../plan/values/models';
import { unboxed } from '../plan/values/primitives';

/** How a property is stored: in its `value` attribute, or by a property editor as a child. */
export type Stored = { value: string } | { editor: string; child: NewElement };

/** Carries one type's values between the form's XML and the text that users see and type. */
export interface ValueType {
  editor: ValueEditor;
  /** Undefined where the property is stored in some other way, such as custom code. */
  show(holder: Pick<XmlElement, 'attributes' | 'children'>): string | undefined;
  /** Throws a `UserError` that says what is expected. Undefined stands for no value at all. */
  store(text: string): Stored | undefined;
}

export interface PropertySubject {
  form: Form;
  component: FormComponent;
  name: string;
  type: string;
  /** The constants of an enum type from outside the JDK. */
  choices?: readonly string[];
}

const refuse = (text: string, expected: string): never => {
  throw new UserError(`"${text.slice(0, 60)}" is not ${expected}.`);
};

function inAttribute(editor: ValueEditor, store: (text: string) => string, show = (value: string): string => value): ValueType {
  return { editor, store: (text) => ({ value: store(text) }), show: ({ attributes: { value } }) => (value === undefined ? undefined : show(value)) };
}

/** A value that a property editor keeps in a child element. Empty text removes it. */
function inChild(editor: ValueEditor, editorClass: string, tag: string, show: (child: XmlElement) => string | undefined, store: (text: string) => Omit<NewElement, 'name'>): ValueType {
  return {
    editor,
    show: ({ children: [child] }) => (child?.name === tag ? show(child) : undefined),
    store: (text) => (text.trim() === '' ? undefined : { editor: `org.netbeans.${editorClass}`, child: { name: tag, ...store(text) } }),
  };
}

export function storable(text: string): string {
  const forbidden = forbiddenInXml(text);
  if (forbidden) throw new UserError(`A form cannot hold the character U+${forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}. Leave it out.`);
  return text;
}

export function wholeNumber(text: string, bits = 32): string {
  const limit = 1n << BigInt(bits - 1);
  const value = /^\s*[+-]?\d{1,20}\s*$/.test(text) ? BigInt(text.trim().replace('+', '')) : limit;
  return value >= -limit && value < limit ? String(value) : refuse(text, `a whole number from ${-limit} to ${limit - 1n}`);
}

/** As Java prints it: always with a point, and with an exponent when it is large or small. */
function decimal(text: string, largest: number): string {
  const value = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  const size = Math.abs(value);
  if (!(size <= largest) || (size > 0 && size < 1 / largest)) return refuse(text, 'a number such as 0.5');
  const [digits = '', exponent] = (size === 0 || (size >= 1e-3 && size < 1e7) ? String(value) : value.toExponential()).split('e');
  return (digits.includes('.') ? digits : `${digits}.0`) + (exponent ? `E${Number(exponent)}` : '');
}

export const labelledChoice = (labels: Record<string, string>): ValueEditor => ({ kind: 'choice', choices: Object.entries(labels).map(([value, label]) => ({ value, label })) });
const choice = (values: readonly string[]): ValueEditor => ({ kind: 'choice', choices: values.map((value) => ({ value, label: value })) });

function oneOf(values: readonly string[], text: string): string {
  const wanted = text.trim().replace(/^.*\./, '').toLowerCase();
  return values.find((value) => value === text) ?? values.find((value) => value.toLowerCase() === wanted) ?? refuse(text, `one of ${values.filter(Boolean).join(', ')}`);
}

export function namedConstants(constants: Constants): ValueType {
  const names = Object.keys(constants.names);
  const store = (text: string): string => String(constants.names[nameOfConstant(constants, /\d/.test(text) ? Number(text) : NaN) ?? oneOf(names, text)]);
  return inAttribute(choice(names), store, (value) => nameOfConstant(constants, Number(value)) ?? value);
}

export const wholeNumbers = (bits: number): ValueType => inAttribute({ kind: 'number', integer: true }, (text) => wholeNumber(text, bits));
const character = (text: string): string => (text.length === 1 ? storable(text) : refuse(text, 'one character'));

const MNEMONIC = inAttribute({ kind: 'text' }, (text) => String(text === '' ? 0 : character(text).charCodeAt(0)), (value) => (value === '0' ? '' : String.fromCharCode(Number(value))));

function colorChannels(text: string): number[] {
  const [, digits] = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim()) ?? [];
  const listed = /^\[?\s*\d+(\s*,\s*\d+){2}\s*\]?$/.test(text.trim()) ? text.match(/\d+/g)?.map(Number) : undefined;
  const channels = listed ?? (digits?.length === 3 ? digits.replace(/./g, '$&$&') : digits)?.match(/../g)?.map((pair) => parseInt(pair, 16));
  if (channels?.[3] !== undefined && channels[3] < 255) throw new UserError('A translucent colour cannot be given as text. Leave out the last two digits, and set the opacity in its editor (…).');
  return channels?.every((each) => each < 256) ? channels : refuse(text, 'a colour such as #336699 or 51, 102, 153');
}

const COLOR = inChild({ kind: 'color' }, 'beaninfo.editors.ColorEditor', 'Color',
  (child) => (child.attributes.type === 'null' ? '' : `#${['red', 'green', 'blue'].map((name) => channelAt(child, name).toString(16).padStart(2, '0')).join('')}`),
  (text) => {
    const [red, green, blue] = colorChannels(text).map((channel) => channel.toString(16));
    return { attributes: { blue, green, red, type: 'rgb' } };
  });

const FONT = inChild({ kind: 'font' }, 'beaninfo.editors.FontEditor', 'Font',
  (child) => {
    const style = integerAt(child, 'style', 0);
    return formatFont({ family: child.attributes.name ?? '', size: integerAt(child, 'size'), bold: (style & 1) !== 0, italic: (style & 2) !== 0 });
  },
  (text) => {
    const { family, size, bold, italic } = parseFont(text) ?? refuse(text, 'a font such as "Dialog 12 bold"');
    return { attributes: { name: storable(family), size, style: Number(bold) + 2 * Number(italic) } };
  });

function geometry(tag: string, parts: string): ValueType {
  const store = (text: string): Omit<NewElement, 'name'> => {
    const numbers = text.replace(/[[\]]/g, '').trim().split(/\s*[,x×]\s*|\s+/);
    if (numbers.length !== parts.split(',').length) refuse(text, `"${parts}"`);
    return { attributes: { value: `[${numbers.map((each) => wholeNumber(each)).join(', ')}]` } };
  };
  return inChild({ kind: 'text' }, `beaninfo.editors.${tag}Editor`, tag, ({ attributes }) => attributes.value?.replace(/[[\]]|null/g, ''), store);
}

/** One item a line. */
const items = (editorClass: string): ValueType => inChild({ kind: 'text', multiline: true }, `modules.form.editors2.${editorClass}`, 'StringArray',
  (child) => itemsOf(child).join('\n'),
  (text) => {
    const lines = storable(text).replace(/\r?\n$/, '').split(/\r?\n/);
    return { attributes: { count: lines.length }, children: lines.map((value, index) => ({ name: 'StringItem', attributes: { index, value } })) };
  });

/** The JDK's English names, each with the CSS cursor that looks like it. */
export const CURSORS: Record<string, string> = {
  Default: 'default', Hand: 'pointer', Text: 'text', Wait: 'wait', Crosshair: 'crosshair', Move: 'move',
  ...Object.fromEntries(Object.entries({ North: 'n', South: 's', West: 'w', East: 'e', Northwest: 'nw', Northeast: 'ne', Southwest: 'sw', Southeast: 'se' })
    .map(([side, letters]) => [`${side} Resize`, `${letters}-resize`])),
};

export const KEYS = [
  ...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'.split(''), ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...'ENTER ESCAPE SPACE TAB BACK_SPACE DELETE INSERT HOME END PAGE_UP PAGE_DOWN UP DOWN LEFT RIGHT COMMA PERIOD SLASH MINUS PLUS EQUALS'.split(' '),
];

export const DOUBLES = inAttribute({ kind: 'number' }, (text) => decimal(text, Number.MAX_VALUE));

const BY_TYPE: Record<string, ValueType> = {
  'java.lang.String': inAttribute({ kind: 'text', multiline: true }, storable),
  boolean: inAttribute({ kind: 'boolean' }, (text) => oneOf(['true', 'false'], text)),
  char: inAttribute({ kind: 'text' }, character),
  byte: wholeNumbers(8), short: wholeNumbers(16), int: wholeNumbers(32), long: wholeNumbers(64),
  float: inAttribute({ kind: 'number' }, (text) => decimal(text, 3.4e38)),
  double: DOUBLES,
  'java.awt.Color': COLOR,
  'java.awt.Font': FONT,
  'java.awt.Dimension': geometry('Dimension', 'width, height'),
  'java.awt.Point': geometry('Point', 'x, y'),
  'java.awt.Insets': geometry('Insets', 'top, left, bottom, right'),
  'java.awt.Rectangle': geometry('Rectangle', 'x, y, width, height'),
  'java.awt.Cursor': inChild(choice(['', ...Object.keys(CURSORS)]), 'modules.form.editors2.CursorEditor', 'Color',
    ({ attributes }) => Object.keys(CURSORS).find((name) => cursorName(name) === cursorName(attributes.id ?? '')),
    (text) => ({ attributes: { id: `${oneOf(Object.keys(CURSORS), text)} Cursor` } })),
  'javax.swing.Icon': inChild({ kind: 'text' }, 'modules.form.editors2.IconEditor', 'Image', ({ attributes }) => (attributes.iconType === '0' ? '' : attributes.name),
    (text) => ({ attributes: { iconType: 3, name: `/${storable(text).trim().replaceAll('\\', '/').replace(/^\//, '')}` } })),
  'javax.swing.KeyStroke': inChild({ kind: 'text' }, 'modules.form.editors.KeyStrokeEditor', 'KeyStroke', ({ attributes }) => attributes.key, (text) => {
    const parts = text.toUpperCase().split(/\s*\+\s*/).map((part) => part.trim());
    const key = parts.pop() ?? '';
    const modifiers = ['Shift', 'Ctrl', 'Alt', 'Meta'].filter((name) => parts.includes(name.toUpperCase()));
    return { attributes: { key: KEYS.includes(key) && modifiers.length === parts.length ? [...modifiers, key].join('+') : refuse(text, 'a key such as Ctrl+S') } };
  }),
  'javax.swing.ComboBoxModel': items('ComboBoxModelEditor'),
  'javax.swing.ListModel': items('ListModelEditor'),
};

/** Another component of the form, by name. */
function reference({ form, component }: PropertySubject, ancestor: string, editorClass: string): ValueType {
  const names = [...form.components.values()].filter((each) => each !== component && each.role !== 'root' && isA(each, ancestor)).map(({ name }) => name).sort();
  return inChild(choice(['', ...names]), `modules.form.${editorClass}`, 'ComponentRef', ({ attributes }) => attributes.name, (text) => ({ attributes: { name: oneOf(names, text) } }));
}

/** Undefined for a type that cannot be edited as text. */
export function valueTypeOf(subject: PropertySubject): ValueType | undefined {
  const { component, name, type } = subject;
  const constants = type === 'int' ? constantsFor(component, name) : undefined;
  const values = subject.choices ?? (Object.hasOwn(ENUMS, type) ? ENUMS[type] : undefined);
  if (constants) return namedConstants(constants);
  if (type === 'int' && (name === 'mnemonic' || name === 'displayedMnemonic')) return MNEMONIC;
  if (values) return inChild(choice(values), 'modules.form.editors.EnumEditor', 'Value', ({ attributes }) => attributes.id, (text) => ({ attributes: { id: oneOf(values, text) } }));
  if (type === 'javax.swing.ButtonGroup') return reference(subject, type, 'RADComponent$ButtonGroupPropertyEditor');
  if (type === 'java.awt.Component') return reference(subject, type, 'ComponentChooserEditor');
  return Object.hasOwn(BY_TYPE, unboxed(type)) ? BY_TYPE[unboxed(type)] : undefined;
}
