import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { childNamed, type XmlElement } from '@shared/text/xml';
import { insertChild, type NewElement, removeElement, replaceElement, setAttribute } from '@shared/text/xml-edits';
import { propertiesOfClass } from '../beans/classes';
import type { Form, FormComponent } from '../form/form';
import { type BeanProperty, comparePropertyOrder, isAccessibility } from './property-list';
import { type Stored, valueTypeOf } from './value-types';

/** The sections of a component, in the order in which the format has them. */
const SECTIONS = [
  'NonVisualComponents', 'Properties', 'BindingProperties', 'AccessibilityProperties', 'SyntheticProperties', 'Events', 'AuxValues', 'Constraints', 'Layout', 'LayoutCode', 'SubComponents',
];

/** Adds a section that the component lacks, at its place. */
export function insertSection(text: string, { element }: FormComponent, section: NewElement): TextEdit {
  const earlier = SECTIONS.slice(0, SECTIONS.indexOf(section.name));
  return insertChild(text, element, element.children.findLastIndex(({ name }) => earlier.includes(name)) + 1, section);
}

/** The element with `stored` as its value. Of an old one it keeps what is not the value: pre- and post-code, above all. */
function propertyElement({ name, type }: BeanProperty, stored: Stored | undefined, old: XmlElement | undefined): NewElement {
  const kept = Object.entries(old?.attributes ?? {}).filter(([key]) => !['name', 'type', 'value', 'editor', 'resourceKey'].includes(key));
  const value = stored && ('value' in stored ? { type, value: stored.value } : { type, editor: stored.editor });
  return { name: 'Property', attributes: { name, ...value, ...Object.fromEntries(kept) }, children: stored && 'child' in stored ? [stored.child] : [] };
}

/** The edit of the form that gives a property a value, or with none resets it. As in NetBeans, a default value is not stored. */
export function setProperty(form: Form, component: FormComponent, property: BeanProperty, value: string | undefined): TextEdit[] {
  const { text } = form;
  const valueType = valueTypeOf({ form, component, ...property });
  if (value !== undefined && !valueType) throw new UserError(`A value of the type ${property.type} cannot be given as text. Edit it in the form's XML.`);
  const sectionName = isAccessibility(property.name) ? 'AccessibilityProperties' : 'Properties';
  const section = childNamed(component.element, sectionName);
  const old = section?.children.find(({ attributes }) => attributes.name === property.name);
  if (old && value !== undefined && valueType?.show(old) === value) return [];

  const parsed = value === undefined ? undefined : valueType?.store(value);
  const plain = parsed && ('value' in parsed ? parsed.value : parsed.child.attributes?.id);
  const stored = plain !== undefined && plain === property.defaultValue ? undefined : parsed;
  if (old && section && !stored && !old.attributes.preCode && !old.attributes.postCode) return [removeElement(text, section.children.length === 1 ? section : old)];
  if (old && stored && 'value' in stored && old.attributes.value !== undefined) return [setAttribute(text, old, 'value', stored.value)];
  const element = propertyElement(property, stored, old);
  if (old) return [replaceElement(text, old, element)];
  if (!stored) return [];
  if (!section) return [insertSection(text, component, { name: sectionName, children: [element] })];

  const known = propertiesOfClass(component.likeness);
  const comesLater = ({ attributes: { name = '' } }: XmlElement): boolean => comparePropertyOrder({ name, preferred: known.get(name)?.preferred ?? false }, property) > 0;
  const index = isAccessibility(property.name) ? (property.name.endsWith('Name') ? 0 : -1) : section.children.findIndex(comesLater);
  return [insertChild(text, section, index < 0 ? section.children.length : index, element)];
}
