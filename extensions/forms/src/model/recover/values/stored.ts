import type { NewElement } from '@shared/text/xml-edits';
import type { Syntax } from '../code/syntax';
import type { Part } from '../part';
import type { Reading } from '../reading';

export type Attributes = NonNullable<NewElement['attributes']>;

/** A value as an element such as `<Property>` holds it: in attributes, or in a child that a property editor wrote. */
export interface StoredValue {
  attributes?: Attributes;
  child?: NewElement;
}

/** Where a value is used. */
export interface ValuePlace {
  reading: Reading;
  part: Part;
  /** The property's name and Java type. */
  name: string;
  type: string;
  /** Reads a value inside this one, such as a border's colour. */
  nested(syntax: Syntax, type: string): StoredValue;
}

/** Proposes how a form might store an expression. The proposal is checked afterwards, so a reader need not be strict. */
export type ValueReader = (syntax: Syntax, place: ValuePlace) => StoredValue | undefined;

export const STRING = 'java.lang.String';
export const OBJECT = 'java.lang.Object';

/** `editor` is the property editor's class after `org.netbeans.`. */
export const edited = (editor: string, name: string, attributes: Attributes, children?: NewElement[]): StoredValue =>
  ({ attributes: { editor: `org.netbeans.${editor}` }, child: { name, attributes, children } });

export const holderOf = (tag: string, attributes: Attributes, value: StoredValue | undefined): NewElement =>
  ({ name: tag, attributes: { ...attributes, ...value?.attributes }, children: value?.child ? [value.child] : [] });

export const propertyElement = (name: string, type: string, value: StoredValue): NewElement => holderOf('Property', { name, type }, value);
