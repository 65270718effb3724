import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { childNamed, type XmlElement } from '@shared/text/xml';
import { insertChild, type NewElement, removeElement, replaceElement, setAttribute } from '@shared/text/xml-edits';
import { propertiesOfClass } from '../beans/classes';
import type { EditedValue } from '../editors/editor';
import type { Form, FormComponent } from '../form/form';
import { type BeanProperty, comparePropertyOrder, isAccessibility } from './property-list';
import { storable, type Stored, valueTypeOf } from './value-types';

/** The sections of a component, in the order in which the format has them. */
const SECTIONS = [
  'NonVisualComponents', 'Properties', 'BindingProperties', 'AccessibilityProperties', 'SyntheticProperties', 'Events', 'AuxValues', 'Constraints', 'Layout', 'LayoutCode', 'SubComponents',
];

/** Adds a section that the component lacks, at its place. */
export function insertSection(text: string, { element }: FormComponent, section: NewElement): TextEdit {
  const earlier = SECTIONS.slice(0, SECTIONS.indexOf(section.name));
  return insertChild(text, element, element.children.findLastIndex(({ name }) => earlier.includes(name)) + 1, section);
}

export const asStored = (edited: EditedValue | undefined): Stored | undefined => (edited && 'code' in edited
  ? { editor: 'org.netbeans.modules.form.RADConnectionPropertyEditor', child: { name: 'Connection', attributes: { code: storable(edited.code), type: 'code' } } }
  : edited);

type AroundCode = Partial<Record<'preCode' | 'postCode', string>>;

/** The element with `stored` as its value. Of an old one it keeps what is not the value. */
function propertyElement({ name, type }: BeanProperty, stored: Stored | undefined, old: XmlElement | undefined, around: AroundCode): NewElement {
  const kept = Object.entries(old?.attributes ?? {}).filter(([key]) => !['name', 'type', 'value', 'editor', 'resourceKey'].includes(key));
  const value = stored && ('value' in stored ? { type, value: stored.value } : { type, editor: stored.editor });
  const code = { preCode: around.preCode || undefined, postCode: around.postCode || undefined };
  return { name: 'Property', attributes: { name, ...value, ...Object.fromEntries(kept), ...code }, children: stored && 'child' in stored ? [stored.child] : [] };
}

const sectionNameOf = ({ name }: BeanProperty): string => (isAccessibility(name) ? 'AccessibilityProperties' : 'Properties');
const holderOf = ({ element }: FormComponent, property: BeanProperty): XmlElement | undefined =>
  childNamed(element, sectionNameOf(property))?.children.find(({ attributes }) => attributes.name === property.name);

/** The edit of the form that gives a property the value which a text spells, or with none resets it. */
export function setProperty(form: Form, component: FormComponent, property: BeanProperty, value: string | undefined): TextEdit[] {
  const valueType = valueTypeOf({ form, component, ...property });
  if (value !== undefined && !valueType) throw new UserError(`A value of the type ${property.type} cannot be given as text. Use its editor (…) in the Properties view.`);
  const old = holderOf(component, property);
  if (old && value !== undefined && valueType?.show(old) === value) return [];
  return storeProperty(form, component, property, value === undefined ? undefined : valueType?.store(value));
}

/** As in NetBeans, a default value is not stored. Code before and after the setter stays, unless `code` is given. */
export function storeProperty({ text }: Form, component: FormComponent, property: BeanProperty, value: Stored | undefined, code?: AroundCode): TextEdit[] {
  const [sectionName, old] = [sectionNameOf(property), holderOf(component, property)];
  const section = childNamed(component.element, sectionName);
  const plain = value && ('value' in value ? value.value : value.child.attributes?.id);
  const stored = plain !== undefined && plain === property.defaultValue ? undefined : value;
  const around: AroundCode = code ?? old?.attributes ?? {};
  const isEmpty = !stored && !around.preCode && !around.postCode;
  const keepsCode = (['preCode', 'postCode'] as const).every((name) => (around[name] ?? '') === (old?.attributes[name] ?? ''));
  if (old && section && isEmpty) return [removeElement(text, section.children.length === 1 ? section : old)];
  if (old && stored && 'value' in stored && old.attributes.value !== undefined && keepsCode) return [setAttribute(text, old, 'value', stored.value)];
  const element = propertyElement(property, stored, old, around);
  if (old) return [replaceElement(text, old, element)];
  if (isEmpty) return [];
  if (!section) return [insertSection(text, component, { name: sectionName, children: [element] })];

  const known = propertiesOfClass(component.likeness);
  const comesLater = ({ attributes: { name = '' } }: XmlElement): boolean => comparePropertyOrder({ name, preferred: known.get(name)?.preferred ?? false }, property) > 0;
  const index = isAccessibility(property.name) ? (property.name.endsWith('Name') ? 0 : -1) : section.children.findIndex(comesLater);
  return [insertChild(text, section, index < 0 ? section.children.length : index, element)];
}
