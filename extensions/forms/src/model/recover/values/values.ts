import { forbiddenInXml, type NewElement } from '@shared/text/xml-edits';
import { constantsFor, ENUMS } from '../../beans/constants';
import { call, THIS } from '../../plan/plan';
import { unboxed } from '../../plan/values/primitives';
import { lowerValue } from '../../plan/values/values';
import { integerIn, isNull, lastWord, nameIn, type Syntax } from '../code/syntax';
import { storableCode } from '../custom-code';
import { type Part, partIn } from '../part';
import type { Reading } from '../reading';
import { asRead } from '../rehearsal';
import { color, cursor, font, geometry, icon, keyStroke } from './appearance';
import { border } from './borders';
import { bundleNumber, bundleText, mappedValue } from './bundles';
import { actionOfMap, comboBoxModel, date, formatterFactory, listModel, numbers, spinnerEditor, spinnerModel, strings, tableModel } from './models';
import { edited, OBJECT, propertyElement, type StoredValue, STRING, type ValueReader } from './stored';

const CONNECTION = 'modules.form.RADConnectionPropertyEditor';
/** Each border inside a border is checked again with all that it holds. */
const DEEPEST = 12;

const plain: ValueReader = (syntax, { reading, part, name, type }) => {
  const literal = syntax.kind === 'cast' ? syntax.value : syntax;
  const number = literal.kind === 'char' ? literal.value.charCodeAt(0) : integerIn(literal, constantsFor(reading.rehearsal.componentOf(part), name));
  const value = unboxed(type) === 'int' ? number : literal.kind !== 'cast' && 'value' in literal ? literal.value : /^(true|false)$/.exec(nameIn(literal) ?? '')?.[0];
  // NetBeans has no editor that would store a plain value for an `Object`.
  return value === undefined || type === OBJECT ? undefined : { attributes: { value } };
};

const BY_TYPE: Record<string, ValueReader> = {
  [STRING]: bundleText, int: bundleNumber, char: bundleNumber, '[I': numbers, '[D': numbers, '[Ljava.lang.String;': strings, 'java.util.Date': date,
  'java.awt.Color': color, 'java.awt.Font': font, 'java.awt.Cursor': cursor,
  ...Object.fromEntries(['Dimension', 'Insets', 'Point', 'Rectangle'].map((name) => [`java.awt.${name}`, geometry(name)])),
  'javax.swing.Icon': icon, 'javax.swing.KeyStroke': keyStroke, 'javax.swing.border.Border': border, 'javax.swing.Action': actionOfMap,
  'javax.swing.ComboBoxModel': comboBoxModel, 'javax.swing.ListModel': listModel, 'javax.swing.table.TableModel': tableModel, 'javax.swing.SpinnerModel': spinnerModel,
  'javax.swing.JComponent': spinnerEditor, 'javax.swing.JFormattedTextField$AbstractFormatterFactory': formatterFactory,
};

const byType: ValueReader = (syntax, place) => (Object.hasOwn(BY_TYPE, place.type) ? BY_TYPE[place.type]?.(syntax, place) : undefined);

const enumConstant: ValueReader = (syntax, { type, reading }) => {
  const name = nameIn(syntax) ?? '';
  const isEnum = Object.hasOwn(ENUMS, type) || (name.includes('.') && reading.project.isEnum(type));
  return isEnum ? edited('modules.form.editors.EnumEditor', 'Value', { id: lastWord(name) }) : undefined;
};

/** Another component, or no component where the type is one that NetBeans offers components for. */
const reference: ValueReader = (syntax, { reading, name, type }) => {
  const referred = isNull(syntax) && /Component|Accessible$|JPopupMenu|JScrollBar|java\.awt\.Image/.test(type) ? 'null' : partIn(reading.parts, syntax)?.name;
  if (referred && type === OBJECT) return edited(CONNECTION, 'Connection', { component: referred, type: 'bean' });
  const editor = name.endsWith('accessibleParent') ? 'RADVisualComponent$AccessibleParentEditor' : 'ComponentChooserEditor';
  return referred ? edited(`modules.form.${editor}`, 'ComponentRef', { name: referred }) : undefined;
};

/** A property of another component. */
const connection: ValueReader = (syntax, { reading }) => {
  if (syntax.kind !== 'call' || syntax.args.length > 0) return undefined;
  const component = partIn(reading.parts, syntax.target);
  const name = /^(?:get|is)([A-Z][a-z].*)$/.exec(syntax.method)?.[1]?.replace(/^./, (first) => first.toLowerCase());
  // A method of the form's own class is not there while the form is designed.
  return component && name && reading.project.typeOf(reading.rehearsal.componentOf(component), name)
    ? edited(CONNECTION, 'Connection', { component: component.name, name, type: 'property' })
    : undefined;
};

const READERS = [plain, mappedValue, byType, enumConstant, reference, connection];

export const isStorable = ({ attributes = {}, children = [] }: NewElement): boolean =>
  Object.values(attributes).every((value) => typeof value !== 'string' || !forbiddenInXml(value)) && children.every((child) => typeof child === 'string' || isStorable(child));

export const customValue = ({ text }: Syntax): StoredValue => edited(CONNECTION, 'Connection', { code: storableCode(text.replace(/(\r\n?|\n)[ \t]*/g, '\n')), type: 'code' });

/** The first way of storing an expression that generates it again, and otherwise custom code. */
export function readValue(reading: Reading, part: Part, name: string, type: string, syntax: Syntax, depth = 0): StoredValue {
  const place = { reading, part, name, type, nested: (inner: Syntax, innerType: string) => readValue(reading, part, name, innerType, inner, depth + 1) };
  const isRight = (value: StoredValue): boolean => {
    const element = propertyElement(name, type, value);
    return isStorable(element) && reading.rehearsal.writes(`use(${syntax.text});`, part, (lowering) => {
      const written = lowerValue(lowering, asRead(element));
      if (written) lowering.run(call(THIS, 'use', written));
    });
  };
  for (const read of depth < DEEPEST ? READERS : []) {
    const value = read(syntax, place);
    if (value && isRight(value)) return value;
  }
  return customValue(syntax);
}
