import type { Problem } from '../../text/problems';
import type { Span } from '../../text/edits';

/** From the widest to the narrowest. */
export const ACCESS_LEVELS = ['public', 'protected', 'package', 'private'] as const;
export type Access = (typeof ACCESS_LEVELS)[number];

export type TypeKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation';
export type DeclarationKind = TypeKind | 'module' | 'package' | 'constructor' | 'method' | 'field' | 'enum-constant';

export interface Parameter {
  name: string;
  /** As written, without annotations. Variable arity ends in `...`. */
  type: string;
}

export interface TypeParameter {
  name: string;
  /** The first one. */
  bound?: string;
}

/** The span runs from the first modifier or annotation to the end of the body. The variables of `int a, b;` share theirs. */
export interface Declaration extends Span {
  kind: DeclarationKind;
  /** Empty for an anonymous class. */
  name: string;
  nameSpan: Span;
  /** The keywords as written. */
  modifiers: readonly string[];
  /** Their names as written, without `@`. */
  annotations: readonly string[];
  /** Its own, implied ones included. */
  access: Access;
  typeParameters: readonly TypeParameter[];
  /** Of a method or constructor, or a record's components. */
  parameters: readonly Parameter[];
  /** Of a field, or what a method returns. */
  type?: string;
  throws: readonly string[];
  /** What a class extends. An anonymous class has what follows `new` here, which may be an interface. */
  superclass?: string;
  /** What a class implements, or an interface extends. */
  interfaces: readonly string[];
  /** Of a type. A field or enum constant has the anonymous classes of its initializer. Nothing inside a block is listed. */
  members: readonly Declaration[];
  parent?: Declaration;
  /** The documentation comments before it. The compiler takes the last. */
  docComments: readonly Span[];
  /** A documentation comment between its annotations and its name, which the compiler ignores. */
  strayDocComment?: Span;
  /** False where a syntax error may have changed what was read of it. */
  sound: boolean;
  /** False where a syntax error may hide some of its members. */
  complete: boolean;
}

export interface Import {
  /** Without `.*`. */
  name: string;
  kind: 'type' | 'static' | 'module';
  onDemand: boolean;
}

export interface JavaFile {
  packageName: string;
  imports: Import[];
  /** The package or module declaration, then the types. A compact source file has its methods and fields here. */
  declarations: Declaration[];
  /** Places that could not be read. They may be valid Java that is newer than the grammar. */
  problems: Problem[];
}

/** Stands for every empty list of a declaration: most are empty, and a project has very many. */
export const NONE: readonly never[] = [];

const TYPE_KINDS = new Set<DeclarationKind>(['class', 'interface', 'enum', 'record', 'annotation']);

export const isType = ({ kind }: Declaration): boolean => TYPE_KINDS.has(kind);

/** Every declaration, each before its members. */
export function allDeclarations(declarations: readonly Declaration[], into: Declaration[] = []): Declaration[] {
  for (const declaration of declarations) {
    into.push(declaration);
    allDeclarations(declaration.members, into);
  }
  return into;
}

/** Whether `access` is `level` or wider. */
export const isAtLeast = (access: Access, level: Access): boolean => ACCESS_LEVELS.indexOf(access) <= ACCESS_LEVELS.indexOf(level);

/** The narrowest access of a declaration and of all that enclose it. */
export function effectiveAccess({ access, parent }: Declaration): Access {
  const outer = parent ? effectiveAccess(parent) : 'public';
  return isAtLeast(access, outer) ? outer : access;
}

/** `Map.Entry<K, V>...` gives `Map.Entry[]`. */
export function rawType(type: string): string {
  if (!/[<\s]|\.\.\./.test(type)) return type;
  let depth = 0;
  let raw = '';
  for (const character of type.replace('...', '[]')) {
    if (character === '<') depth++;
    else if (character === '>') depth--;
    else if (depth === 0 && character !== ' ') raw += character;
  }
  return raw;
}

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
