import { stringLiteral } from '@shared/java/source-text';
import { childrenNamed, type XmlElement } from '@shared/text/xml';
import { CALENDAR_FIELDS } from '../../beans/constants';
import { checked, FormError, integerAt, qualifiedNameAt } from '../../form/form';
import { printExpression } from '../../java/print';
import { LIMITS } from '../../limits';
import { referenceTo } from '../context';
import { array, call, construct, type Expression, field, helperValue, literal, NULL, source, text } from '../plan';
import { constant, primitiveAt, unboxed } from './primitives';
import type { ValueSite } from './site';

const STRING = 'java.lang.String';
const OBJECT = 'java.lang.Object';

export const itemsOf = (element: XmlElement): string[] =>
  element.children.toSorted((a, b) => integerAt(a, 'index', 0) - integerAt(b, 'index', 0)).map(({ attributes }) => attributes.value ?? '');

/** A combo box's or list's model, or a plain array. An empty model writes nothing. */
export function stringArray(element: XmlElement, { type, lowering: { owner, dialect } }: ValueSite): Expression | undefined {
  const items = itemsOf(element);
  const [list, values] = [items.map(stringLiteral).join(', '), array(STRING, items.map(text))];
  if (type.startsWith('[')) return source(`new String[] {${list}}`, values);
  if (items.length === 0) return undefined;
  const parameters = owner.aux.get('JavaCodeGenerator_TypeParameters') ?? '';
  const preview = construct('javax.swing.DefaultComboBoxModel', values);
  if (type !== 'javax.swing.ListModel') {
    return source(`new javax.swing.DefaultComboBoxModel${parameters && dialect.diamonds ? '<>' : parameters}(new String[] { ${list} })`, preview);
  }
  return source([
    `new javax.swing.AbstractListModel${parameters}() {`,
    `String[] strings = { ${list} };`,
    'public int getSize() { return strings.length; }',
    `public ${parameters === '<String>' ? 'String' : 'Object'} getElementAt(int i) { return strings[i]; }`,
    '}',
  ].join('\n'), preview);
}

function cell(data: XmlElement | undefined, type: string): { java: string; value: Expression } {
  const value = (data?.attributes.value === undefined ? undefined : primitiveAt(data, 'value', type)) ?? NULL;
  const java = value.kind === 'literal' && value.type !== 'string' && value.type !== 'char' ? value.value : printExpression(value).replace(/^\((byte|short)\)/, '$& ');
  return { value, java: unboxed(type) === type || value === NULL ? java : ` new ${type.replace('java.lang.', '')}(${java})` };
}

export function table(element: XmlElement): Expression {
  const rowCount = Math.max(0, integerAt(element, 'rowCount'));
  const columns = childrenNamed(element, 'Column').map((column) => ({
    title: column.attributes.title ?? '', type: qualifiedNameAt(column, 'type'), editable: column.attributes.editable !== 'false', data: childrenNamed(column, 'Data'),
  }));
  if (rowCount * Math.max(1, columns.length) > LIMITS.tableCells) {
    throw new FormError(`The table model has more than ${LIMITS.tableCells} cells, which is the limit. Lower its rowCount.`, element.start);
  }
  const rows = Array.from({ length: rowCount }, (_, row) => columns.map(({ data, type }) => cell(data[row], type)));
  const braces = (items: string[], separator = ', '): string => `{\n${items.join(separator)}\n}`;
  const typed = columns.some(({ type }) => type !== OBJECT);
  const locked = columns.some(({ editable }) => !editable);
  const body = [
    typed && `Class[] types = new Class [] ${braces(columns.map(({ type }) => `${type}.class`))};`,
    locked && `boolean[] canEdit = new boolean [] ${braces(columns.map(({ editable }) => String(editable)))};`,
    typed && '\npublic Class getColumnClass(int columnIndex) {\nreturn types [columnIndex];\n}',
    locked && '\npublic boolean isCellEditable(int rowIndex, int columnIndex) {\nreturn canEdit [columnIndex];\n}',
  ].filter(Boolean);
  const java = [
    'new javax.swing.table.DefaultTableModel(',
    `new Object [][] ${braces(rows.map((row) => `{${row.map((each) => each.java).join(', ')}}`), ',\n')},`,
    `new String [] ${braces(columns.map(({ title }) => stringLiteral(title)))}`,
    body.length > 0 ? `) {\n${body.join('\n')}\n}` : ')',
  ].join('\n');
  const cells = array(OBJECT, rows.map((row) => array(OBJECT, row.map(({ value }) => value))));
  return source(java, helperValue('tableModel', cells, array(STRING, columns.map(({ title }) => text(title))), array(STRING, columns.map(({ type }) => text(type)))));
}

function numberSpinner(element: XmlElement, { lowering }: ValueSite): Expression {
  const type = qualifiedNameAt(element, 'numberType');
  const names = ['initial', 'minimum', 'maximum', 'stepSize'];
  const values = names.map((name) => (name in element.attributes ? primitiveAt(element, name, type) : undefined) ?? NULL);
  const model = 'javax.swing.SpinnerNumberModel';
  const [primitive, box] = [unboxed(type), type.replace('java.lang.', '')];
  if (primitive === 'int' && values.map(printExpression).join() === '0,null,null,1') return construct(model);
  const bounded = !values.includes(NULL);
  // With both bounds, an int or a double picks the right constructor by itself.
  const boxed = bounded ? primitive !== 'int' && primitive !== 'double' : lowering.dialect.boxesSpinnerValues;
  const written = values.map((value) => {
    const java = value.kind === 'literal' ? value.value + ({ long: 'L', float: 'f', double: 'd' }[primitive] ?? '') : printExpression(value);
    return boxed && value !== NULL ? `${box}.valueOf(${java})` : java;
  });
  return source(`new ${model}(${written.join(', ')})`, construct(model, ...values));
}

function dateSpinner(element: XmlElement): Expression {
  const date = (name: string): Expression => {
    if (!(name in element.attributes)) return NULL;
    const time = checked(element, name, /^(now|-?\d+)$/, 'a time in milliseconds, or "now"');
    return construct('java.util.Date', ...(time === 'now' ? [] : [literal('long', time)]));
  };
  const { initial, minimum, maximum, stepSize } = element.attributes;
  const isDefault = initial === 'now' && (minimum ?? maximum) === undefined && stepSize === '5';
  const args = isDefault ? [] : [date('initial'), date('minimum'), date('maximum'), constant(CALENDAR_FIELDS, integerAt(element, 'stepSize'))];
  return construct('javax.swing.SpinnerDateModel', ...args);
}

export function spinnerModel(element: XmlElement, site: ValueSite): Expression | undefined {
  const { type } = element.attributes;
  if (type === 'list') return construct('javax.swing.SpinnerListModel', array('String', itemsOf(element).map(text)));
  return type === 'number' ? numberSpinner(element, site) : type === 'date' ? dateSpinner(element) : undefined;
}

export function spinnerEditor(element: XmlElement, { lowering }: ValueSite): Expression | undefined {
  const kind = ['', 'Date', 'List', 'Number'][integerAt(element, 'type')];
  const pattern = kind === 'List' ? [] : [text(element.attributes.format ?? '')];
  return kind ? construct(`javax.swing.JSpinner$${kind}Editor`, referenceTo(lowering.owner), ...pattern) : undefined;
}

const [NUMBER, DATE, TIME, PERCENT, MASK] = [0, 1, 2, 3, 5];

export const isMask = (format: XmlElement): boolean => format.name === 'Format' && integerAt(format, 'type') === MASK;

function formatter(type: number, subtype: number, pattern: Expression): Expression {
  if (type === MASK) return construct('javax.swing.text.MaskFormatter', pattern);
  const isDate = type === DATE || type === TIME;
  const made = (...format: Expression[]): Expression => construct(`javax.swing.text.${isDate ? 'Date' : 'Number'}Formatter`, ...format);
  if (subtype < 0) return made(construct(isDate ? 'java.text.SimpleDateFormat' : 'java.text.DecimalFormat', pattern));
  if (subtype === 0 && (type === NUMBER || type === DATE)) return made();
  if (!isDate) return made(call('java.text.NumberFormat', `get${type === NUMBER ? 'Integer' : type === PERCENT ? 'Percent' : 'Currency'}Instance`));
  const length = ['', 'SHORT', 'MEDIUM', 'LONG', 'FULL'][subtype];
  return made(call('java.text.DateFormat', `get${type === DATE ? 'Date' : 'Time'}Instance`, ...(length ? [field('java.text.DateFormat', length)] : [])));
}

export function formatterFactory(element: XmlElement): Expression {
  return construct('javax.swing.text.DefaultFormatterFactory', formatter(integerAt(element, 'type'), integerAt(element, 'subtype', -1), text(element.attributes.format ?? '')));
}

interface TreeItem {
  label: string;
  depth: number;
  children: TreeItem[];
}

/** The format stores a tree as lines, each indented more than its parent. */
function treeOf(outline: string): TreeItem {
  const top: TreeItem = { label: 'root', depth: -1, children: [] };
  const path = [top];
  for (const line of outline.split('\n').filter((each) => each.trim() !== '')) {
    const item: TreeItem = { label: line.trim(), depth: line.search(/[^ ]/), children: [] };
    while ((path.at(-1) ?? top).depth >= item.depth || path.length > LIMITS.xmlDepth) path.pop();
    path.at(-1)?.children.push(item);
    path.push(item);
  }
  return top.children.length === 1 ? top.children[0] ?? top : top;
}

export function treeModel(element: XmlElement, { lowering }: ValueSite): Expression {
  const type = 'javax.swing.tree.DefaultMutableTreeNode';
  const build = ({ label, children }: TreeItem, level: number): Expression => {
    const node = lowering.assignLocal(`treeNode${level}`, `treeNode${level}`, type, construct(type, text(label)));
    for (const child of children) lowering.run(call(node, 'add', build(child, level + 1)));
    return node;
  };
  return construct('javax.swing.tree.DefaultTreeModel', build(treeOf(element.attributes.code ?? ''), 1));
}
