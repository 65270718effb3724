import { UserError } from '@shared/text/problems';
import type { NewElement } from '@shared/text/xml-edits';
import { storable } from '../edit/value-types';
import { propertyOf } from '../form/form';
import { LIMITS } from '../limits';
import { type EditorResult, type Field, type Input, rowsOf, type StoredElement, type Values } from './editor';
import { childOf, choice, copyOf, inField, input, type OwnEditor, type OwnSubject, storedBy, storeText, wholeAt } from './parts';

const TYPES = ['Object', 'String', 'Boolean', 'Integer', 'Long', 'Double', 'Float', 'Short', 'Byte'];
const WIDTHS = { minWidth: 'Min. width', prefWidth: 'Width', maxWidth: 'Max. width' };
const LAYOUT_COLUMNS: Input[] = [
  ...Object.entries(WIDTHS).map(([name, label]) => input('number', name, label)), input('boolean', 'resizable', 'Resizable', { initial: 'true' }),
];
/** A table with more rows has them kept, but not listed. */
const MOST_LISTED_ROWS = 200;

const ids = (count: number): string => Array.from({ length: count }, (_, index) => index).join();
const storedIn = ({ owner }: OwnSubject, property: string, tag: string): StoredElement | undefined =>
  propertyOf(owner, property)?.element.children.find(({ name }) => name === tag);

function readLayout(subject: OwnSubject): Values {
  const { reorderingAllowed, resizingAllowed } = storedIn(subject, 'tableHeader', 'TableHeader')?.attributes ?? {};
  const columns = storedIn(subject, 'columnModel', 'TableColumnModel')?.children ?? [];
  const cells = columns.flatMap(({ attributes }, id) => LAYOUT_COLUMNS.map(({ name }) => [`columns.${id}.${name}`, attributes[name] === '-1' ? '' : attributes[name]]));
  return { reorderingAllowed, resizingAllowed, ...Object.fromEntries(cells) as Values };
}

/** The column model and the header. One that is stored in some other way, such as custom code, is left alone. */
function writeLayout(values: Values, subject: OwnSubject): NonNullable<EditorResult['others']> {
  const old = storedIn(subject, 'columnModel', 'TableColumnModel');
  const columns = rowsOf(values, 'columns').map((id): NewElement => {
    const width = (name: keyof typeof WIDTHS): number => (values[`columns.${id}.${name}`]?.trim() ? wholeAt(values, `columns.${id}.${name}`, WIDTHS[name]) : -1);
    const attributes = { maxWidth: width('maxWidth'), minWidth: width('minWidth'), prefWidth: width('prefWidth'), resizable: values[`columns.${id}.resizable`] };
    return { name: 'Column', attributes, children: old?.children[Number(id)]?.children.map(copyOf) ?? ['Title', 'Editor', 'Renderer'].map((name) => ({ name })) };
  });
  const isPlain = columns.every(({ attributes = {} }) => Object.values(attributes).every((value) => value === -1 || value === 'true'));
  const columnModel = { name: 'TableColumnModel', attributes: { selectionModel: old?.attributes.selectionModel ?? 0 }, children: columns };
  const header = { name: 'TableHeader', attributes: { reorderingAllowed: values.reorderingAllowed, resizingAllowed: values.resizingAllowed } };
  const hasHeader = storedIn(subject, 'tableHeader', header.name) !== undefined || Object.values(header.attributes).includes('false');
  return [
    { name: 'columnModel', type: 'javax.swing.table.TableColumnModel', stored: isPlain && !old ? undefined : storedBy('editors2.TableColumnModelEditor', columnModel) },
    { name: 'tableHeader', type: 'javax.swing.table.JTableHeader', stored: hasHeader ? storedBy('editors2.JTableHeaderEditor', header) : undefined },
  ].filter(({ name }) => !propertyOf(subject.owner, name) || storedIn(subject, name, name === 'columnModel' ? columnModel.name : header.name));
}

const HEADER_FIELDS = [
  input('boolean', 'reorderingAllowed', 'Columns can be dragged', { initial: 'true' }), input('boolean', 'resizingAllowed', 'Columns can be resized', { initial: 'true' }),
];

function writeColumn(values: Values, id: string, subject: OwnSubject): NewElement {
  const [title = '', simpleType = '', editable] = ['title', 'type', 'editable'].map((name) => values[`columns.${id}.${name}`]);
  const type = simpleType.includes('.') ? simpleType : `java.lang.${simpleType}`;
  const cells = rowsOf(values, 'rows').map((row, index) => {
    const text = values[`rows.${row}.${id}`] ?? '';
    const stored = text === '' ? undefined : inField(`Row ${index + 1} of ${title}`, () => storeText(subject, text, type) ?? { value: storable(text) });
    return stored && 'value' in stored ? stored.value : 'null';
  });
  const children = cells.every((value) => value === 'null') ? [] : cells.map((value) => ({ name: 'Data', attributes: { value } }));
  return { name: 'Column', attributes: { editable, title: storable(title), type }, children };
}

export const tableModel: OwnEditor = {
  read(subject) {
    const table = childOf(subject, 'Table');
    if (!table) return undefined;
    const cells = table.children.flatMap(({ attributes: { title, type, editable }, children }, id) => [
      [`columns.${id}.title`, title], [`columns.${id}.type`, type?.replace('java.lang.', '')], [`columns.${id}.editable`, editable],
      ...children.map(({ attributes: { value } }, row) => [`rows.${row}.${id}`, value === 'null' ? '' : value]),
    ]);
    const rows = ids(Math.min(Number(table.attributes.rowCount) || 0, LIMITS.tableCells));
    return { columns: ids(table.children.length), rows, ...readLayout(subject), ...Object.fromEntries(cells) as Values };
  },
  fields(values) {
    const own = [input('text', 'title', 'Title', { initial: 'Title' }), choice('type', 'Type', TYPES), input('boolean', 'editable', 'Editable', { initial: 'true' })];
    const rows: Field = rowsOf(values, 'rows').length > MOST_LISTED_ROWS
      ? { kind: 'note', label: `Its ${rowsOf(values, 'rows').length} rows are kept. They are too many to list here.` }
      : { kind: 'list', name: 'rows', label: 'Rows', columns: rowsOf(values, 'columns').map((id) => input('text', id, values[`columns.${id}.title`] ?? 'Title')) };
    return [{ kind: 'list', name: 'columns', label: 'Columns', columns: [...own, ...LAYOUT_COLUMNS] }, ...HEADER_FIELDS, rows];
  },
  write(values, subject) {
    const children = rowsOf(values, 'columns').map((id) => writeColumn(values, id, subject));
    const table = { name: 'Table', attributes: { columnCount: children.length, rowCount: rowsOf(values, 'rows').length }, children };
    return { stored: storedBy('editors2.TableModelEditor', table), others: writeLayout(values, subject) };
  },
};

/** The columns alone, which also serves a table whose model the program makes. */
export const tableColumns: OwnEditor = {
  read(subject) {
    const count = (storedIn(subject, 'columnModel', 'TableColumnModel') ?? storedIn(subject, 'model', 'Table'))?.children.length ?? 0;
    return subject.code === undefined ? { columns: ids(count), ...readLayout(subject) } : undefined;
  },
  fields: () => [{ kind: 'list', name: 'columns', label: 'Columns', columns: LAYOUT_COLUMNS }, ...HEADER_FIELDS],
  write(values, subject) {
    const available = storedIn(subject, 'model', 'Table')?.children.length ?? Infinity;
    if (rowsOf(values, 'columns').length > available) throw new UserError(`The table's model has only ${available} columns. Add more there.`);
    const all = writeLayout(values, subject);
    return { stored: all.find(({ name }) => name === subject.property)?.stored, others: all.filter(({ name }) => name !== subject.property) };
  },
};
