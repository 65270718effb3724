import { messageOf, UserError } from '@shared/text/problems';
import type { NewElement } from '@shared/text/xml-edits';
import type { BeanProperty } from '../edit/property-list';
import { valueTypeOf, wholeNumber } from '../edit/value-types';
import type { FormComponent } from '../form/form';
import type { FormPair } from '../pair';
import type { EditedValue, EditorSubject, Input, PropertyEditor, StoredElement, Values } from './editor';

/** What the designer's own editors know beside the public part. */
export interface OwnSubject extends EditorSubject {
  pair: FormPair;
  owner: FormComponent;
  known: BeanProperty;
  fonts: readonly string[];
}

export type OwnEditor = PropertyEditor<OwnSubject>;

export const input = (kind: Input['kind'], name: string, label: string, more: Partial<Input> = {}): Input => ({ kind, name, label, ...more });
export const choice = (name: string, label: string, options: readonly string[], initial?: string): Input => input('choice', name, label, { options, initial });

export const storedBy = (editor: string, child: NewElement): EditedValue => ({ editor: `org.netbeans.modules.form.${editor}`, child });

/** The element that holds the value, if it has that name. */
export const childOf = ({ stored }: EditorSubject, name: string): StoredElement | undefined => (stored?.children[0]?.name === name ? stored.children[0] : undefined);

export const copyOf = ({ name, attributes, children }: StoredElement): NewElement => ({ name, attributes: { ...attributes }, children: children.map(copyOf) });

/** Names the field in whatever `read` refuses. */
export function inField<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new UserError(`${label}: ${messageOf(error)}`);
  }
}

export const wholeAt = (values: Values, name: string, label: string): number => inField(label, () => Number(wholeNumber(values[name] ?? '')));

/** Stores a text as a cell of the property sheet would, for a property of that type. */
export function storeText({ pair, owner, known }: OwnSubject, text: string, type = known.type): EditedValue | undefined {
  return valueTypeOf({ form: pair.form, component: owner, ...known, type })?.store(text);
}

/** The element for such a text. */
export function elementFor(subject: OwnSubject, text: string, type: string): NewElement | undefined {
  const stored = storeText(subject, text, type);
  return stored && 'child' in stored ? stored.child : undefined;
}
