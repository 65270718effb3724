import type { NewElement } from '@shared/text/xml-edits';
import { CALENDAR_FIELDS } from '../../beans/constants';
import { allOf, argumentsOfNew, callTo, integerIn, isNull, lastWord, nameIn, parseExpression, stringIn, type Syntax } from '../code/syntax';
import { type Attributes, edited, OBJECT, type StoredValue, type ValueReader } from './stored';

const itemsIn = (syntax: Syntax | undefined): Syntax[] | undefined => (syntax?.kind === 'array' ? syntax.items : undefined);
const itemElements = (name: string, items: string[]): NewElement[] => items.map((value, index) => ({ name, attributes: { index, value } }));

/** The array that a field of an anonymous class starts with. */
function fieldItems(syntax: Syntax, name: string): Syntax[] | undefined {
  const initial = new RegExp(String.raw`\b${name}\s*=((?:"(?:\\.|[^"\\])*"|[^";])*);`).exec(syntax.kind === 'new' ? syntax.body ?? '' : '')?.[1];
  return initial === undefined ? undefined : itemsIn(parseExpression(initial));
}

function stringArray(editor: string, list: Syntax[] | undefined): StoredValue | undefined {
  const items = allOf(list, stringIn);
  return items && edited(editor, 'StringArray', { count: items.length }, itemElements('StringItem', items));
}

export const comboBoxModel: ValueReader = (syntax) => stringArray('modules.form.editors2.ComboBoxModelEditor', itemsIn(argumentsOfNew(syntax, 'DefaultComboBoxModel')?.[0]));
export const listModel: ValueReader = (syntax) => stringArray('modules.form.editors2.ListModelEditor', fieldItems(syntax, 'strings'));
export const strings: ValueReader = (syntax) => stringArray('modules.form.editors.StringArrayEditor', itemsIn(syntax));

/** A literal's value, also from inside `new Integer(…)`, `Integer.valueOf(…)` or a cast. */
function literalIn(syntax: Syntax | undefined): string | undefined {
  if (syntax?.kind === 'new' || syntax?.kind === 'call') return literalIn(syntax.args[0]);
  if (syntax?.kind === 'cast') return literalIn(syntax.value);
  return syntax && 'value' in syntax ? syntax.value : isNull(syntax) ? undefined : nameIn(syntax);
}

export const tableModel: ValueReader = (syntax) => {
  const [cells, header] = argumentsOfNew(syntax, 'DefaultTableModel') ?? [];
  const [rows, titles] = [allOf(itemsIn(cells), itemsIn), allOf(itemsIn(header), stringIn)];
  if (!rows || !titles) return undefined;
  const [types, editable] = [fieldItems(syntax, 'types'), fieldItems(syntax, 'canEdit')];
  const columns = titles.map((title, index): NewElement => {
    const type = nameIn(types?.[index])?.replace(/\.class$/, '').replace(/^(?=\w+$)/, 'java.lang.') ?? OBJECT;
    const values = rows.map((row) => literalIn(row[index]));
    const children = values.some((value) => value !== undefined) ? values.map((value = 'null') => ({ name: 'Data', attributes: { value } })) : [];
    return { name: 'Column', attributes: { editable: nameIn(editable?.[index]) !== 'false', title, type }, children };
  });
  return edited('modules.form.editors2.TableModelEditor', 'Table', { columnCount: titles.length, rowCount: rows.length }, columns);
};

function numberSpinner(args: Syntax[]): Attributes {
  const [initial = '0', minimum, maximum, stepSize = '1'] = args.map(literalIn);
  const [first] = args;
  const kind = first?.kind === 'call' ? lastWord(nameIn(first.target) ?? '') : first?.kind === 'number' || first?.kind === 'cast' ? first.type : 'int';
  return { initial, maximum, minimum, numberType: `java.lang.${kind === 'int' ? 'Integer' : kind.charAt(0).toUpperCase() + kind.slice(1)}`, stepSize, type: 'number' };
}

function dateSpinner(args: Syntax[]): Attributes {
  const [initial = 'now', minimum, maximum] = args.map((each) => (argumentsOfNew(each, 'Date') ? literalIn(each) ?? 'now' : undefined));
  return { initial, maximum, minimum, stepSize: integerIn(args[3], CALENDAR_FIELDS) ?? CALENDAR_FIELDS.names.DAY_OF_MONTH, type: 'date' };
}

export const spinnerModel: ValueReader = (syntax) => {
  const [numbers, dates, list] = ['Number', 'Date', 'List'].map((kind) => argumentsOfNew(syntax, `Spinner${kind}Model`));
  const items = allOf(itemsIn(list?.[0]), stringIn);
  const attributes = numbers ? numberSpinner(numbers) : dates ? dateSpinner(dates) : items && { type: 'list' };
  return attributes && edited('modules.form.editors2.SpinnerModelEditor', 'SpinnerModel', attributes, itemElements('ListItem', items ?? []));
};

export const spinnerEditor: ValueReader = (syntax) => {
  const type = ['Date', 'List', 'Number'].findIndex((kind) => argumentsOfNew(syntax, `${kind}Editor`)) + 1;
  return type > 0 && syntax.kind === 'new' ? edited('modules.form.editors.SpinnerEditorEditor', 'SpinnerEditor', { format: stringIn(syntax.args[1]) ?? '', type }) : undefined;
};

/** The format's numbers for each kind of format, by the factory that makes it. */
const FORMAT_TYPES: Record<string, [type: number, subtype: number]> = {
  getIntegerInstance: [0, 1], getDateInstance: [1, 0], getTimeInstance: [2, 0], getPercentInstance: [3, 0], getCurrencyInstance: [4, 0],
};

function formatOf(formatter: Syntax | undefined): Attributes | undefined {
  if (formatter?.kind !== 'new') return undefined;
  const [format] = formatter.args;
  if (lastWord(formatter.type) === 'MaskFormatter') return { format: stringIn(format), subtype: -1, type: 5 };
  const plainType = Number(lastWord(formatter.type) === 'DateFormatter');
  if (format?.kind !== 'call') return { format: format?.kind === 'new' ? stringIn(format.args[0]) : undefined, subtype: format ? -1 : 0, type: plainType };
  const [type, subtype] = (Object.hasOwn(FORMAT_TYPES, format.method) ? FORMAT_TYPES[format.method] : undefined) ?? [];
  return { subtype: integerIn(format.args[0], { names: { SHORT: 1, MEDIUM: 2, LONG: 3, FULL: 4 } }) ?? subtype, type };
}

export const formatterFactory: ValueReader = (syntax) => {
  const attributes = formatOf(argumentsOfNew(syntax, 'DefaultFormatterFactory')?.[0]);
  return attributes && edited('modules.form.editors.AbstractFormatterFactoryEditor', 'Format', attributes);
};

/** The stream of a `Date` up to its time, by the Java Object Serialization Specification. */
const DATE = Buffer.concat([Buffer.from('aced00057372000e', 'hex'), Buffer.from('java.util.Date'), Buffer.from('686a81014b59741903000078707708', 'hex')]);

export const date: ValueReader = (syntax) => {
  const [time] = argumentsOfNew(syntax, 'Date') ?? [];
  if (time?.kind !== 'number' || !/^-?\d{1,18}$/.test(time.value)) return undefined;
  const bytes = Buffer.concat([DATE, Buffer.alloc(8), Buffer.from('78', 'hex')]);
  bytes.writeBigInt64BE(BigInt(time.value), DATE.length);
  return edited('beaninfo.editors.DateEditor', 'SerializedValue', { value: Int8Array.from(bytes).join() });
};

export const numbers: ValueReader = (syntax, { type }) => {
  const items = allOf(itemsIn(syntax), literalIn);
  const editor = `modules.form.layoutsupport.delegates.GridBagLayoutSupport$${type === '[I' ? 'Int' : 'Double'}ArrayPropertyEditor`;
  return items && edited(editor, 'PropertyValue', { value: `[${items.join(', ')}]` });
};

export const actionOfMap: ValueReader = (syntax, { reading: { className, packageName } }) => {
  const id = stringIn(callTo(syntax, 'get')?.args[0]);
  // The framework's application has this action itself.
  const owner = id === 'quit' ? 'org.jdesktop.application.Application' : [packageName, className].filter(Boolean).join('.');
  return id === undefined ? undefined : edited('modules.swingapp.ActionEditor', 'action', { class: owner, id, methodName: id });
};
