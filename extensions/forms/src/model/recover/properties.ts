import type { NewElement } from '@shared/text/xml-edits';
import { isA, isCatalogued } from '../beans/classes';
import { SELECTION_MODES } from '../beans/constants';
import type { FormProperty } from '../form/form';
import { lowerProperty, phaseOf } from '../plan/properties';
import type { Line } from './code/generated-code';
import { argumentsOfNew, type Call, callTo, integerIn, nameIn, stringIn, type Syntax } from './code/syntax';
import { type Part, partIn, type Piece } from './part';
import type { Reading } from './reading';
import { asRead } from './rehearsal';
import { evidentType } from './values/property-types';
import { type Attributes, edited, holderOf, OBJECT, propertyElement, type StoredValue, STRING } from './values/stored';
import { isStorable, readValue } from './values/values';

/** A property that the lines from some index on may set. */
type Proposal = [part: Part, name: string, type: string, value: StoredValue];
type Proposer = (at: number, reading: Reading) => Proposal | undefined;

const EDITORS = 'modules.form.editors2';
const ACCESSIBLE = new Map([['accessibleName', STRING], ['accessibleDescription', STRING], ['accessibleParent', 'javax.accessibility.Accessible']]);

/** As `java.beans.Introspector` names it. */
const propertySetBy = ({ method, args }: Call): string | undefined =>
  (args.length === 1 ? /^set(\p{Lu}.*)$/u.exec(method)?.[1]?.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase()) : undefined);

function typeOf({ project, rehearsal, parts }: Reading, part: Part, name: string, value: Syntax): string | undefined {
  const component = rehearsal.componentOf(part);
  const stated = project.typeOf(component, name);
  if (isCatalogued(project.baseOf(part.className))) return stated;
  // A library's bean is only guessed to be like a class of the JDK, so its value says more.
  const evident = evidentType(value);
  const isWidened = stated === OBJECT || (stated === 'int' && evident === 'char');
  return (isWidened ? stated : evident ?? stated) ?? (value.kind === 'name' && value.name !== 'this' ? partIn(parts, value)?.className : undefined);
}

function withValue(reading: Reading, line: Line | undefined, part: Part, name: string, type: string, syntax: Syntax): Proposal {
  const value = readValue(reading, part, name, type, syntax);
  const isUntranslated = syntax.kind === 'string' && line?.comment?.text.includes('NOI18N') === true;
  return [part, name, type, isUntranslated ? { ...value, attributes: { ...value.attributes, noResource: true } } : value];
}

const setter: Proposer = (at, reading) => {
  // The generator puts a `try` around a setter that throws.
  const line = reading.lines[reading.lines[at]?.key === 'try {' ? at + 1 : at];
  const [call, value] = [line?.call, line?.call?.args[0]];
  const name = call && propertySetBy(call);
  if (!call || !name || !value) return undefined;
  const context = callTo(call.target, 'getAccessibleContext');
  const part = partIn(reading.parts, (context ?? call).target);
  const type = part && (context ? ACCESSIBLE.get(name) : typeOf(reading, part, name, value));
  return part && type ? withValue(reading, line, part, context ? `AccessibleContext.${name}` : name, type, value) : undefined;
};

const mnemonicText: Proposer = (at, reading) => {
  const [target, value] = callTo(reading.lines[at]?.call, 'setLocalizedText')?.args ?? [];
  const part = target && partIn(reading.parts, target);
  return part && value && withValue(reading, reading.lines[at], part, 'text', STRING, value);
};

const buttonGroup: Proposer = (at, reading) => {
  const { target, args: [button] = [] } = callTo(reading.lines[at]?.call, 'add') ?? {};
  const [group, part] = [target && partIn(reading.parts, target), button && partIn(reading.parts, button)];
  if (!part || !group?.className.endsWith('ButtonGroup')) return undefined;
  return [part, 'buttonGroup', 'javax.swing.ButtonGroup', edited('modules.form.RADComponent$ButtonGroupPropertyEditor', 'ComponentRef', { name: group.name })];
};

const selectionModel: Proposer = (at, { lines, parts, rehearsal }) => {
  const call = callTo(lines[at]?.call, 'setSelectionMode');
  const table = call && partIn(parts, call.target);
  if (!table || !isA(rehearsal.componentOf(table), 'javax.swing.JTable')) return undefined;
  const selectionMode = integerIn(call.args[0], SELECTION_MODES);
  return [table, 'selectionModel', 'javax.swing.ListSelectionModel', edited(`${EDITORS}.JTableSelectionModelEditor`, 'JTableSelectionModel', { selectionMode })];
};

const tableHeader: Proposer = (at, { lines, parts }) => {
  const tableAt = (index: number): Part | undefined => {
    const header = callTo(lines[index]?.call?.target, 'getTableHeader');
    return header && partIn(parts, header.target);
  };
  const table = tableAt(at);
  const allows = (method: string): boolean => ![at, at + 1].some((index) => tableAt(index) === table && lines[index]?.call?.method === method);
  const attributes = { reorderingAllowed: allows('setReorderingAllowed'), resizingAllowed: allows('setResizingAllowed') };
  return table && [table, 'tableHeader', 'javax.swing.table.JTableHeader', edited(`${EDITORS}.JTableHeaderEditor`, 'TableHeader', attributes)];
};

/** A column's setters, in the order in which they are written. */
const COLUMN_SETTERS = ['setResizable', 'setMinWidth', 'setPreferredWidth', 'setMaxWidth', 'setHeaderValue', 'setCellEditor', 'setCellRenderer'];
const MOST_COLUMNS = 1000;

function columnElement(reading: Reading, table: Part, values: (Syntax | undefined)[] = []): NewElement {
  const [resizable, min, preferred, max, ...objects] = values;
  const attributes: Attributes = { maxWidth: integerIn(max) ?? -1, minWidth: integerIn(min) ?? -1, prefWidth: integerIn(preferred) ?? -1, resizable: nameIn(resizable) !== 'false' };
  const children = ['Title', 'Editor', 'Renderer'].map((tag, index) => {
    const value = objects[index];
    return holderOf(tag, {}, value && readValue(reading, table, 'columnModel', index === 0 ? STRING : OBJECT, value));
  });
  return { name: 'Column', attributes, children };
}

const columnModel: Proposer = (start, reading) => {
  const { lines, parts } = reading;
  const name = /^(?:if \( )?(\S+) \. getColumnModel \( \) \./.exec(lines[start]?.key ?? '')?.[1];
  const table = parts.get(name ?? '');
  if (!table) return undefined;
  const mode = lines[start]?.call?.method === 'setSelectionMode' ? integerIn(lines[start]?.call?.args[0], SELECTION_MODES) : undefined;
  const columns: (Syntax | undefined)[][] = [];
  let at = start + Number(mode !== undefined);
  if (lines[at]?.key.startsWith(`if ( ${name} . getColumnModel`)) at++;
  for (let latest = -1; lines[at]?.key.startsWith(`${name} . getColumnModel ( ) . getColumn (`); at++) {
    const { target, method = '', args = [] } = lines[at]?.call ?? {};
    const [column = -1, index] = [integerIn(callTo(target, 'getColumn')?.args[0]), COLUMN_SETTERS.indexOf(method)];
    if (column < 0 || column >= MOST_COLUMNS || index < 0 || column * COLUMN_SETTERS.length + index <= latest) break;
    latest = column * COLUMN_SETTERS.length + index;
    (columns[column] ??= [])[index] = args[0];
  }
  const [, header] = argumentsOfNew(lines.findLast(({ key }, index) => index < start && key.startsWith(`${name} . setModel (`))?.call?.args[0], 'DefaultTableModel') ?? [];
  const elements = Array.from({ length: Math.max(columns.length, header?.kind === 'array' ? header.items.length : 0) }, (_, index) => columnElement(reading, table, columns[index]));
  const value = edited(`${EDITORS}.TableColumnModelEditor`, 'TableColumnModel', { selectionModel: (mode ?? -1) + 1 }, elements);
  return [table, 'columnModel', 'javax.swing.table.TableColumnModel', value];
};

const treeModel: Proposer = (start, { lines, parts }) => {
  if (lines[start]?.assignment?.target !== 'treeNode1') return undefined;
  let [at, code] = [start, ''];
  for (; /^(DefaultMutableTreeNode )?treeNode\d+ /.test(lines[at]?.key ?? ''); at++) {
    const { target, value } = lines[at]?.assignment ?? {};
    const level = Math.max(0, Math.min(at - start, Number(target?.replace('treeNode', '')) - 1));
    if (target) code += `${code && '\n'}${' '.repeat(level)}${stringIn(argumentsOfNew(value, 'DefaultMutableTreeNode')?.[0])}`;
  }
  const call = callTo(lines[at]?.call, 'setModel');
  const tree = call && partIn(parts, call.target);
  return tree && [tree, 'model', 'javax.swing.tree.TreeModel', edited(`${EDITORS}.TreeModelEditor`, 'TreeModel', { code })];
};

const PROPOSERS = [selectionModel, setter, mnemonicText, buttonGroup, tableHeader, columnModel, treeModel];

/** The property that the lines from `at` on set, if generating it gives those very lines. */
export function propertyAt(at: number, reading: Reading): Piece | undefined {
  for (const propose of PROPOSERS) {
    const [part, name, type, value] = propose(at, reading) ?? [];
    if (!part || !name || !type || !value) continue;
    const element = propertyElement(name, type, value);
    const property: FormProperty = { name, type, element: asRead(element) };
    const count = isStorable(element) ? reading.rehearsal.linesWritten(at, part, (lowering) => lowerProperty(lowering, property)) : 0;
    const station = name.includes('.') ? 'accessibility' : phaseOf(reading.rehearsal.componentOf(part), property);
    if (count > 0 && station !== 'constructor') return { from: at, to: at + count, part, station, subject: name, property: element, adopt: () => part.properties.push(element) };
  }
  return undefined;
}
