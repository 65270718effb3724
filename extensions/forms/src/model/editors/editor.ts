import type { NewElement } from '@shared/text/xml-edits';

/** What the user has entered, by field name. A list field holds its rows' ids, and a cell is at `LIST.ID.COLUMN`. */
export type Values = Record<string, string | undefined>;

export interface Input {
  name: string;
  label: string;
  /** `lines` and `code` have several lines, `file` has a Browse button, and `boolean` holds `true` or `false`. */
  kind: 'text' | 'lines' | 'code' | 'number' | 'boolean' | 'choice' | 'color' | 'file';
  /** The values of a choice, and suggestions otherwise. */
  options?: readonly string[];
  placeholder?: string;
  /** Its value while the user has entered none. */
  initial?: string;
}

export type Field =
  | Input
  | { kind: 'list'; name: string; label: string; columns: Input[] }
  | { kind: 'group'; label: string; fields: Field[]; collapsed?: boolean }
  | { kind: 'note'; label: string };

/** An element of the form's XML. */
export interface StoredElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: readonly StoredElement[];
}

export interface EditorSubject {
  /** The names of the component, the property and its Java type. */
  component: string;
  property: string;
  type: string;
  /** The `<Property>` element, unless the value is the default. */
  stored: StoredElement | undefined;
  /** The value's Java, if it is stored as custom code. */
  code: string | undefined;
  /** The value as the property sheet spells it. */
  text: string;
}

/** A plain value, a Java expression, or the element that a NetBeans property editor of that class stores. */
export type EditedValue = { value: string } | { code: string } | { editor: string; child: NewElement };

export interface EditorResult {
  /** Missing for the default. */
  stored?: EditedValue;
  /** Further properties of the same component that go with it. */
  others?: { name: string; type: string; stored?: EditedValue }[];
  /** Texts to put into bundles, which are named by their class path without `.properties`. */
  texts?: { bundle: string; key: string; value: string }[];
}

/** What the factory of an entry in the layer folder `Forms/Editors` makes. The designer shows its fields and previews its result. */
export interface PropertyEditor<Subject extends EditorSubject = EditorSubject> {
  /** Undefined where the value is stored in a way that it does not know. It then starts from its fields' initial values. */
  read(subject: Subject): Values | undefined;
  /** Called again after every change. */
  fields(values: Values, subject: Subject): Field[];
  /** To refuse the values, throw: the message shows in the panel. */
  write(values: Values, subject: Subject): EditorResult;
  /** The values that change when the user has browsed to a file. By default the field gets its path. */
  picked?(file: string, subject: Subject): Values;
}

export const rowsOf = (values: Values, list: string): string[] => values[list]?.split(',').filter(Boolean) ?? [];

/** The values, with each field's initial one where it has none. */
export function withInitials(values: Values, fields: readonly Field[]): Values {
  const all = { ...values };
  const fill = (field: Field, prefix: string): void => {
    if (field.kind === 'group') field.fields.forEach((each) => fill(each, prefix));
    else if (field.kind === 'list') for (const id of rowsOf(values, field.name)) field.columns.forEach((each) => fill(each, `${field.name}.${id}.`));
    else if (field.kind !== 'note') all[prefix + field.name] ??= field.initial ?? (field.kind === 'choice' ? field.options?.[0] : field.kind === 'boolean' ? 'false' : '');
  };
  for (const field of fields) fill(field, '');
  return all;
}
