import { childNamed, childrenNamed, type XmlElement } from '@shared/text/xml';
import { isA } from '../beans/classes';
import { SELECTION_MODES } from '../beans/constants';
import { type FormComponent, type FormProperty, integerAt, setting } from '../form/form';
import { printExpression } from '../java/print';
import { existingStatement } from '../java/statements';
import { type Lowering, referenceTo } from './context';
import { isPersistenceBean } from './persistence';
import { call, capitalized, type Expression, helperValue, int, literal, NULL, source, text, untranslated } from './plan';
import { isMask } from './values/models';
import { constant } from './values/primitives';
import { isOpaque, lowerValue } from './values/values';

/** When a property is set: in the constructor, with the others, or only once the component has its children or its parent. */
export type Phase = 'constructor' | 'setup' | 'children' | 'parent';

export const FILLER_SIZES = ['minimumSize', 'preferredSize', 'maximumSize'];

export function phaseOf(component: FormComponent, { name, type }: FormProperty): Phase {
  if (isPersistenceBean(component) || (component.className === 'javax.swing.Box$Filler' && FILLER_SIZES.includes(name))) return 'constructor';
  if ((name === 'selectedIndex' || name === 'selectedComponent') && isA(component, 'javax.swing.JTabbedPane')) return 'children';
  if ((name === 'maximum' || name === 'icon') && isA(component, 'javax.swing.JInternalFrame')) return 'parent';
  return name === 'columnModel' && type === 'javax.swing.table.TableColumnModel' ? 'parent' : 'setup';
}

function columnModel(lowering: Lowering, table: Expression, element: XmlElement): void {
  const model = call(table, 'getColumnModel');
  const selection = integerAt(element, 'selectionModel', 0);
  if (selection > 0) lowering.run(call(call(model, 'getSelectionModel'), 'setSelectionMode', constant(SELECTION_MODES, selection - 1)));
  let guarded = false;
  childrenNamed(element, 'Column').forEach((column, index) => {
    const set = (method: string, value: Expression | undefined): void => {
      if (value) lowering.run(call(call(model, 'getColumn', int(index)), method, value));
    };
    const width = (name: string): Expression | undefined => (integerAt(column, name, -1) === -1 ? undefined : int(integerAt(column, name)));
    const part = (name: string): Expression | undefined => {
      const holder = childNamed(column, name);
      return holder && lowerValue(lowering, holder, name === 'Title' ? 'java.lang.String' : 'java.lang.Object');
    };
    // Lowered first: a local that a title needs must be declared outside the `if`.
    const settings = Object.entries({
      setResizable: column.attributes.resizable === 'false' ? literal('boolean', false) : undefined,
      setMinWidth: width('minWidth'), setPreferredWidth: width('prefWidth'), setMaxWidth: width('maxWidth'),
      setHeaderValue: part('Title'), setCellEditor: part('Editor'), setCellRenderer: part('Renderer'),
    });
    if (!guarded && lowering.dialect.guardsColumns && settings.some(([, value]) => value)) {
      lowering.code(`if (${printExpression(model)}.getColumnCount() > 0) {`);
      guarded = true;
    }
    for (const [method, value] of settings) set(method, value);
  });
  if (guarded) lowering.code('}');
}

/** Values that are not handed to a setter, but configure what the component already has. */
const CONFIGURATIONS: Record<string, (lowering: Lowering, target: Expression, element: XmlElement) => void> = {
  TableColumnModel: columnModel,
  TableHeader(lowering, table, { attributes }) {
    for (const name of ['resizingAllowed', 'reorderingAllowed'].filter((each) => attributes[each] === 'false')) {
      lowering.run(call(call(table, 'getTableHeader'), `set${capitalized(name)}`, literal('boolean', false)));
    }
  },
  JTableSelectionModel(lowering, table, element) {
    const mode = integerAt(element, 'selectionMode', -1);
    if (mode >= 0) lowering.run(call(table, 'setSelectionMode', constant(SELECTION_MODES, mode)));
  },
};

function usesMnemonics({ form, owner }: Lowering): boolean {
  const wanted = owner.aux.get('generateMnemonicsCode') ?? setting(form, 'generateMnemonicsCode');
  return wanted === 'true' && (isA(owner, 'javax.swing.JLabel') || isA(owner, 'javax.swing.AbstractButton'));
}

/** The checked exception that setting the property may throw, with the name that its `catch` gives it. */
function exceptionOf(owner: FormComponent, { name, element }: FormProperty): [type: string, variable: string] | undefined {
  if (element.children.some(isMask)) return ['java.text.ParseException', 'ex'];
  if (isA(owner, 'javax.swing.JInternalFrame') && ['closed', 'icon', 'maximum', 'selected'].includes(name)) return ['java.beans.PropertyVetoException', 'e1'];
  return isA(owner, 'javax.swing.JEditorPane') && name === 'page' ? ['java.io.IOException', 'e1'] : undefined;
}

function setValue(lowering: Lowering, property: FormProperty): void {
  const { owner } = lowering;
  const dot = property.name.indexOf('.');
  const name = property.name.slice(dot + 1);
  const target = dot > 0 ? call(referenceTo(owner), `get${property.name.slice(0, dot)}`) : referenceTo(owner);
  const setter = `set${capitalized(name)}`;
  const stored = property.element.children[0];
  if (stored && Object.hasOwn(CONFIGURATIONS, stored.name)) return CONFIGURATIONS[stored.name]?.(lowering, target, stored);
  const existing = (): string | undefined => existingStatement(lowering.dialect.existingCode, printExpression(call(target, setter)).slice(0, -1));
  // Its statement cannot be made from the form, so the one in the Java is kept.
  if (isOpaque(property.element)) return lowering.code(existing() ?? (name === 'focusTraversalPolicy' ? `${printExpression(call(target, setter, NULL))};` : undefined));

  // The format writes a null and the text "null" alike.
  const isNullText = property.type === 'java.lang.String' && property.element.attributes.value === 'null' && !/\(\s*null\s*\)/.test(existing() ?? '');
  const value = isNullText ? text('null') : lowerValue(lowering, property.element);
  if (!value) return;
  if (name === 'buttonGroup' && property.type === 'javax.swing.ButtonGroup') return value.kind === 'null' ? undefined : lowering.run(call(value, 'add', target));
  if (name === 'text' && usesMnemonics(lowering)) {
    const java = source(printExpression(call('org.openide.awt.Mnemonics', 'setLocalizedText', target, value)), helperValue('setMnemonicText', target, value));
    return lowering.run(value.untranslated ? untranslated(java) : java);
  }
  const exception = exceptionOf(owner, property);
  if (exception) lowering.code('try {');
  lowering.run(call(target, setter, value));
  if (exception) lowering.code(`} catch (${exception.join(' ')}) {\n${exception[1]}.printStackTrace();\n}`);
}

export function lowerProperty(lowering: Lowering, property: FormProperty): void {
  const { preCode, postCode, resourceKey } = property.element.attributes;
  lowering.separate();
  lowering.code(preCode);
  const isInjected = resourceKey !== undefined && setting(lowering.form, 'autoResourcing') === '3';
  if (!isInjected) setValue(lowering, property);
  lowering.code(postCode);
}

export function lowerProperties(lowering: Lowering, component: FormComponent, phase: Phase): void {
  lowering.owner = component;
  for (const property of component.properties) if (phaseOf(component, property) === phase) lowerProperty(lowering, property);
}
