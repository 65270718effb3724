// A type's members with their full signatures. Names are resolved only when they are asked for.
import type { Access, Declaration } from '../source/declarations';
import type { TypeShape } from './type-shape';

/** A type where a signature names it. */
export interface TypeUse {
  /** Its erasure, such as `java.util.Map.Entry[]`. One that cannot be found keeps the name as written. */
  readonly name: string;
  /** The type variable that it is, or is an array of. */
  readonly variable?: string;
  /** Of the type, or of an array's elements. Undefined for a primitive type, and for one that cannot be found. */
  shape(): TypeShape | undefined;
}

/** A method, constructor or field. */
export interface Member {
  readonly name: string;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  /** Of a field, or what a method returns. */
  readonly type: TypeUse;
  readonly parameters: readonly TypeUse[];
  readonly throws: readonly TypeUse[];
  /** Missing where it is compiled or implied. */
  readonly declaration?: Declaration;
}

/** What a type itself declares. Of what the compiler adds, only a record's accessors are certain to be listed. */
export interface TypeMembers {
  readonly isPublic: boolean;
  readonly typeParameters: readonly string[];
  readonly methods: readonly Member[];
  readonly constructors: readonly Member[];
  readonly fields: readonly Member[];
}

export const NO_MEMBERS: TypeMembers = { isPublic: true, typeParameters: [], methods: [], constructors: [], fields: [] };

const PRIMITIVES = new Set(['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'void']);

export const isPrimitive = (name: string): boolean => PRIMITIVES.has(name);

/** `int[][]` gives `int`. */
export const elementName = (name: string): string => (name.endsWith(']') ? name.slice(0, name.indexOf('[')) : name);
