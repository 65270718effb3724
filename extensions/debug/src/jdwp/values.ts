export type Id = bigint;
export type NumberTag = 'B' | 'S' | 'C' | 'I' | 'F' | 'D';
export type PrimitiveTag = NumberTag | 'J' | 'Z';
export type Primitive = { tag: 'Z'; value: boolean } | { tag: 'J'; value: bigint } | { tag: NumberTag; value: number };

export interface Reference {
  tag: 'L';
  /** 0 is `null`. */
  id: Id;
  /** JDWP's own tag: `s` for a string, `[` for an array, `t` for a thread and so on. */
  flavor: string;
}

export type Value = Primitive | Reference | { tag: 'V' };

export interface Location {
  typeTag: number;
  type: Id;
  method: Id;
  index: number;
}

export const reference = (id: Id, flavor = 'L'): Reference => ({ tag: 'L', id, flavor });
export const NULL = reference(0n);
export const VOID: Value = { tag: 'V' };
export const int = (value: number): Primitive => ({ tag: 'I', value });
export const bool = (value: boolean): Primitive => ({ tag: 'Z', value });
export const isPrimitiveTag = (tag: string | undefined): tag is PrimitiveTag => tag?.length === 1 && 'BSCIJFDZ'.includes(tag);
export const isPrimitive = (value: { tag: string }): value is Primitive => isPrimitiveTag(value.tag);
export const isObject = (value: { tag: string; id?: Id } | undefined): value is Reference & { tag: 'L' } => value?.tag === 'L' && value.id !== 0n;
export const asReference = (value: Value | undefined): Reference => (value?.tag === 'L' ? value : NULL);
