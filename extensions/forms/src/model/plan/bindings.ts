import { stringLiteral } from '@shared/java/source-text';
import { childNamed, childrenNamed, type XmlElement } from '@shared/text/xml';
import { isA } from '../beans/classes';
import { checked, type Form, type FormComponent, identifierAt, integerAt, ROOT_NAME } from '../form/form';
import { printExpression } from '../java/print';
import type { Lowering } from './context';
import { capitalized } from './plan';
import { lowerValue } from './values/values';

const BINDING = 'org.jdesktop.beansbinding';
const SWING_BINDING = 'org.jdesktop.swingbinding';
export const BINDING_GROUP = `${BINDING}.BindingGroup`;

const bindingsOf = ({ element }: FormComponent): XmlElement[] => childrenNamed(childNamed(element, 'BindingProperties'), 'BindingProperty');
export const hasBindings = (form: Form): boolean => [...form.components.values()].some((component) => bindingsOf(component).length > 0);
export const bindingGroup = (lowering: Lowering): string => lowering.local(BINDING_GROUP, 'bindingGroup').name;

const parameter = (binding: XmlElement, ending: string): string | undefined =>
  childrenNamed(binding, 'BindingParameter').find(({ attributes }) => attributes.name?.endsWith(ending))?.attributes.value;
const expressionProperty = (path: string): string => `${BINDING}.ELProperty.create(${stringLiteral(path)})`;

/** Assigns to the one local of that type. */
function assign(lowering: Lowering, type: string, java: string, comment = ''): string {
  const { name, isNew } = lowering.local(type, type.replace(/^.*\.(.)/, (_all, first: string) => first.toLowerCase()));
  lowering.code(`${isNew ? `${type} ` : ''}${name} = ${java};${comment}`);
  return name;
}

function optionOf(lowering: Lowering, binding: XmlElement, name: string): { java: string; comment: string } | undefined {
  const holder = childrenNamed(binding, 'Property').find(({ attributes }) => attributes.name === name);
  const value = holder && lowerValue(lowering, holder);
  return value && { java: printExpression(value), comment: value.untranslated ? ' // NOI18N' : '' };
}

const OPTIONS = { nullValue: 'setSourceNullValue', incompletePathValue: 'setSourceUnreadableValue', converter: 'setConverter', validator: 'setValidator' };

function setOptions(lowering: Lowering, binding: XmlElement, variable: string): void {
  for (const [name, method] of Object.entries(OPTIONS)) {
    const option = optionOf(lowering, binding, name);
    if (option) lowering.code(`${variable}.${method}(${option.java});${option.comment}`);
  }
}

/** When the target tells its source of a change is part of the target property's name. */
function targetProperty(binding: XmlElement): string {
  const strategy = /ON_ACTION_OR_FOCUS_LOST|ON_FOCUS_LOST/.exec(parameter(binding, 'TEXT_CHANGE_STRATEGY') ?? '')?.[0];
  const suffix = strategy ?? (parameter(binding, 'IGNORE_ADJUSTING') === 'Y' ? 'IGNORE_ADJUSTING' : undefined);
  return `${BINDING}.BeanProperty.create(${stringLiteral((binding.attributes.targetPath ?? '') + (suffix ? `_${suffix}` : ''))})`;
}

function bindColumn(lowering: Lowering, table: string, column: XmlElement): void {
  const path = column.attributes.sourcePath ?? '';
  const variable = assign(lowering, `${SWING_BINDING}.JTableBinding.ColumnBinding`, `${table}.addColumnBinding(${expressionProperty(path)})`);
  const title = parameter(column, 'NAME') ?? capitalized(path.replace(/^\$\{|\}$/g, '')).replace(/([a-z\d])([A-Z])/g, '$1 $2');
  const [type, editable] = [parameter(column, 'COLUMN_CLASS'), parameter(column, 'EDITABLE')];
  lowering.code(`${variable}.setColumnName(${stringLiteral(title)});`);
  if (type) lowering.code(`${variable}.setColumnClass(${type});`);
  if (editable) lowering.code(`${variable}.setEditable(${editable === 'true'});`);
  setOptions(lowering, column, variable);
}

function createBinding(lowering: Lowering, component: FormComponent, binding: XmlElement): string {
  const reference = (name: string): string => (name === ROOT_NAME ? 'this' : name);
  const [from, to] = [reference(identifierAt(binding, 'source')), reference(component.name)];
  const { sourcePath, targetPath } = binding.attributes;
  const strategy = `${BINDING}.AutoBinding.UpdateStrategy.${['READ_WRITE', 'READ', 'READ_ONCE'][integerAt(binding, 'updateStrategy', 0)] ?? 'READ_WRITE'}`;
  const name = optionOf(lowering, binding, 'name');
  const named = name ? `, ${name.java}` : '';
  const kind = ['JTable', 'JList', 'JComboBox'].find((each) => targetPath === 'elements' && isA(component, `javax.swing.${each}`));
  if (!kind) {
    const path = sourcePath === undefined ? `${BINDING}.ObjectProperty.create()` : expressionProperty(sourcePath);
    return assign(lowering, `${BINDING}.Binding`, `${BINDING}.Bindings.createAutoBinding(${strategy}, ${from}, ${path}, ${to}, ${targetProperty(binding)}${named})`, name?.comment);
  }
  const path = sourcePath === undefined ? '' : `, ${assign(lowering, `${BINDING}.ELProperty`, expressionProperty(sourcePath))}`;
  const creation = `${SWING_BINDING}.SwingBindings.create${kind}Binding(${strategy}, ${from}${path}, ${to}${named})`;
  const variable = assign(lowering, `${SWING_BINDING}.${kind}Binding`, creation, name?.comment);
  const shown = parameter(binding, 'DISPLAY');
  if (shown && kind === 'JList') lowering.code(`${variable}.setDetailBinding(${expressionProperty(shown)});`);
  if (kind === 'JTable') for (const column of childrenNamed(binding, 'Subbinding')) bindColumn(lowering, variable, column);
  return variable;
}

export function lowerBindings(lowering: Lowering, component: FormComponent): void {
  const bindings = bindingsOf(component);
  if (bindings.length === 0) return;
  lowering.blank();
  for (const binding of bindings) {
    const variable = createBinding(lowering, component, binding);
    setOptions(lowering, binding, variable);
    lowering.code(`${bindingGroup(lowering)}.addBinding(${variable});`);
    if (checked(binding, 'immediately', /^(true|false)$/, 'true or false', 'false') === 'true') lowering.code(`${variable}.bind();`);
  }
  if (bindings.at(-1)?.attributes.immediately !== 'true') lowering.blank();
}
