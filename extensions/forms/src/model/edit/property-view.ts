import type { ValueEditor } from '@shared/platform/properties';
import type { XmlElement } from '@shared/text/xml';
import { FormError, type FormComponent } from '../form/form';
import { printExpression } from '../java/print';
import { dialectFor } from '../java/source';
import type { FormPair } from '../pair';
import { Lowering } from '../plan/context';
import type { Expression } from '../plan/plan';
import { lowerValue } from '../plan/values/values';
import { bundleKeyOf } from './change';
import type { BeanProperty } from './property-list';
import { valueTypeOf } from './value-types';

/** A property as a user sees it. */
export interface PropertyView {
  value: string;
  /** Missing where the value cannot be edited as text. */
  editor: ValueEditor | undefined;
  /** The form stores it. */
  modified: boolean;
  /** Where the value comes from, if that is not plain. */
  note?: string;
}

function lowered(pair: FormPair, component: FormComponent, holder: XmlElement): Expression | undefined {
  const lowering = new Lowering(pair.form, dialectFor(pair.form, pair.java));
  lowering.owner = component;
  return lowerValue(lowering, holder);
}

/** The value's Java, without package names. */
function javaOf(pair: FormPair, component: FormComponent, holder: XmlElement): string {
  const value = lowered(pair, component, holder);
  return value ? printExpression(value).replace(/\bjavax?\.([a-z]+\.)+(BorderFactory\.create)?/g, '').replace(/\s+/g, ' ').slice(0, 300) : `(${holder.children[0]?.name ?? 'default'})`;
}

/** The view of a value that `holder` stores, for a property or a part of a component's constraints. */
function viewOfStored(pair: FormPair, component: FormComponent, property: BeanProperty, holder: XmlElement): PropertyView {
  const valueType = valueTypeOf({ form: pair.form, component, ...property });
  const editor = valueType?.editor;
  const reference = property.type === 'java.lang.String' ? bundleKeyOf(pair, holder) : undefined;
  if (reference) {
    const entry = pair.resources.entry(reference.bundle, reference.key);
    return { modified: true, value: entry?.value ?? reference.key, editor: entry && editor, note: `The key ${reference.key} of ${reference.bundle}.properties.` };
  }
  try {
    const shown = valueType?.show(holder);
    if (shown !== undefined) return { modified: true, value: shown, editor };
    // A font derived from the default one can be replaced by a plain one, starting from how it looks.
    if (holder.children[0]?.name === 'FontInfo' && property.value) return { modified: true, value: property.value, editor, note: javaOf(pair, component, holder) };
    const isCode = holder.children[0]?.name === 'Connection';
    return { modified: true, value: javaOf(pair, component, holder), editor: undefined, note: isCode ? 'Custom code.' : undefined };
  } catch (error) {
    if (error instanceof FormError) return { modified: true, value: '', editor, note: error.message };
    throw error;
  }
}

/** A property that the bean's own editor spells. Its text is what the built bean has, unless the picture could not run the value. */
function viewByBeanEditor(pair: FormPair, component: FormComponent, { beanEditor, value = '' }: BeanProperty, holder: XmlElement | undefined): PropertyView {
  const stored = holder && lowered(pair, component, holder);
  const editor: ValueEditor = beanEditor?.tags ? { kind: 'choice', choices: beanEditor.tags.map((tag) => ({ value: tag, label: tag })) } : { kind: 'text' };
  return { editor, modified: holder !== undefined, value: stored?.kind === 'source' && !stored.preview ? stored.java : value };
}

export function viewOf(pair: FormPair, component: FormComponent, property: BeanProperty): PropertyView {
  const holder = [...component.properties, ...component.accessibility].find(({ name }) => name === property.name)?.element;
  if (property.beanEditor) return viewByBeanEditor(pair, component, property, holder);
  if (holder && (holder.children.length > 0 || 'value' in holder.attributes || 'resourceKey' in holder.attributes)) return viewOfStored(pair, component, property, holder);
  const valueType = valueTypeOf({ form: pair.form, component, ...property });
  const value = property.defaultValue ?? property.value;
  return { modified: false, editor: valueType?.editor, value: value === undefined ? '' : valueType?.show({ attributes: { value }, children: [] }) ?? value };
}
