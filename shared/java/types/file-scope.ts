import { type Declaration, isType, type JavaFile, rawType, simpleName, type TypeKind } from '../source/declarations';
import { once } from './lazy';
import { sourceMembers, typeParameterNamed } from './source-members';
import { ancestryOf, findMemberType, type MethodShape, type TypeShape } from './type-shape';

export interface TypeFinder {
  readonly isExhaustive: boolean;
  hasPackage(packageName: string): boolean;
  /** Whether `topLevelType` would find one, told without parsing it. */
  hasType(packageName: string, name: string): boolean;
  topLevelType(packageName: string, name: string): TypeShape | undefined;
  /** A top-level type in a file of another name. Finding one reads the whole package. */
  auxiliaryType(packageName: string, name: string): TypeShape | undefined;
}

/** `absent` is certain. `unknown` means that it may be in a library or a supertype that is not at hand. */
export type Resolution = TypeShape | 'absent' | 'unknown';

const IMPLIED_SUPERCLASS: Partial<Record<string, [string, string]>> = {
  enum: ['java.lang', 'Enum'], record: ['java.lang', 'Record'], annotation: ['java.lang.annotation', 'Annotation'],
} satisfies Partial<Record<TypeKind, [string, string]>>;

export const found = (resolution: Resolution): TypeShape | undefined => (typeof resolution === 'string' ? undefined : resolution);

/** A type as `MethodShape.parameters` spells it. */
export function parameterShape(type: string, context: Declaration): string {
  const raw = rawType(type);
  const name = raw.endsWith(']') ? raw.slice(0, raw.indexOf('[')) : raw;
  return (typeParameterNamed(name, context) ? '?' : simpleName(name)) + raw.slice(name.length);
}

function methodsOf(type: Declaration): MethodShape[] {
  const implied = (name: string, isStatic: boolean, parameters: string[] = []): MethodShape => ({ name, parameters, access: 'public', isStatic });
  return [
    ...type.members.filter(({ kind }) => kind === 'method').map((method) => ({
      name: method.name,
      parameters: method.parameters.map((parameter) => parameterShape(parameter.type, method)),
      access: method.access,
      isStatic: method.modifiers.includes('static'),
    })),
    ...type.parameters.map(({ name }) => implied(name, false)),
    ...(type.kind === 'enum' ? [implied('values', true), implied('valueOf', true, ['String'])] : []),
  ];
}

/** Resolves the names of types as the compiler would in one source file. */
export class FileScope {
  private readonly shapes = new Map<Declaration, TypeShape>();
  private readonly atFileLevel = new Map<string, Resolution>();
  private readonly qualifiedNames = new Map<string, string>();

  constructor(readonly file: JavaFile, readonly finder: TypeFinder) {}

  shapeOf(type: Declaration): TypeShape {
    const shape = this.shapes.get(type) ?? this.makeShape(type);
    this.shapes.set(type, shape);
    return shape;
  }

  /** `context` is the declaration in which the name stands. A type variable resolves to its bound. */
  resolve(type: string, context: Declaration | undefined): Resolution {
    const raw = rawType(type);
    if (!raw.includes('.')) return this.resolveSimple(raw, context, true);
    const [first = '', ...rest] = raw.split('.');
    const outermost = this.resolveSimple(first, context, /^\p{Lu}/u.test(first));
    if (typeof outermost !== 'string') return this.descend(outermost, rest);
    const qualified = this.resolveQualified(raw);
    return typeof qualified === 'string' && /^\p{Lu}/u.test(first) ? outermost : qualified;
  }

  find(type: string, context: Declaration | undefined): TypeShape | undefined {
    return found(this.resolve(type, context));
  }

  /** The qualified name of a raw type, or the name as it is where none is found. It parses no file only to learn its name. */
  qualify(raw: string, context: Declaration | undefined): string {
    if (raw.includes('.')) return this.find(raw, context)?.name ?? raw;
    const near = found(this.resolveSimple(raw, context, false))?.name ?? this.qualifiedNames.get(raw);
    if (near !== undefined) return near;
    const { imports, packageName } = this.file;
    const homes = [packageName, ...imports.filter(({ kind, onDemand }) => onDemand && kind === 'type').map(({ name }) => name), 'java.lang'];
    const single = imports.find(({ name, onDemand }) => !onDemand && name.endsWith(raw) && simpleName(name) === raw)?.name;
    const isOwn = this.file.declarations.some(({ name }) => name === raw);
    const home = single ? undefined : isOwn ? packageName : homes.find((each) => this.finder.hasType(each, raw));
    const name = single ?? (home === undefined ? this.find(raw, undefined)?.name ?? raw : (home && `${home}.`) + raw);
    this.qualifiedNames.set(raw, name);
    return name;
  }

  private resolveQualified(name: string): Resolution {
    const parts = name.split('.');
    let verdict: Resolution = 'unknown';
    for (let length = 1; length < parts.length; length++) {
      const [packageName, next = ''] = [parts.slice(0, length).join('.'), parts[length]];
      const type = this.finder.topLevelType(packageName, next);
      if (type) return this.descend(type, parts.slice(length + 1));
      if (!/^\p{Lu}/u.test(next) || !(this.finder.isExhaustive || this.finder.hasPackage(packageName))) continue;
      const auxiliary = this.finder.auxiliaryType(packageName, next);
      verdict = auxiliary ? this.descend(auxiliary, parts.slice(length + 1)) : 'absent';
    }
    return verdict;
  }

  private descend(type: TypeShape, [name, ...rest]: string[]): Resolution {
    if (name === undefined) return type;
    const member = findMemberType(type, name);
    if (member) return this.descend(member, rest);
    return type.complete && ancestryOf(type).complete ? 'absent' : 'unknown';
  }

  private resolveSimple(name: string, context: Declaration | undefined, thorough: boolean): Resolution {
    let certain = this.file.problems.length === 0;
    for (let outer = context; outer; outer = outer.parent) {
      const variable = outer.typeParameters.find((each) => each.name === name);
      if (variable) {
        return typeParameterNamed(rawType(variable.bound ?? ''), outer)
          ? 'unknown'
          : this.resolve(variable.bound ?? 'java.lang.Object', outer.parent);
      }
      if (!isType(outer)) continue;
      const member = findMemberType(this.shapeOf(outer), name);
      if (member) return member;
      certain &&= ancestryOf(this.shapeOf(outer)).complete;
    }
    if (!thorough) return 'unknown';
    const resolution = this.atFileLevel.get(name) ?? this.resolveAtFileLevel(name);
    this.atFileLevel.set(name, resolution);
    return resolution === 'absent' && !certain ? 'unknown' : resolution;
  }

  private resolveAtFileLevel(name: string): Resolution {
    const { declarations, imports, packageName } = this.file;
    const own = declarations.find((each) => isType(each) && each.name === name);
    if (own) return this.shapeOf(own);
    const single = imports.find((each) => !each.onDemand && simpleName(each.name) === name);
    if (single) return found(this.resolveQualified(single.name)) ?? 'unknown';
    const neighbour = this.finder.topLevelType(packageName, name);
    if (neighbour) return neighbour;
    let certain = imports.every(({ kind }) => kind !== 'module');
    for (const container of [...imports.filter(({ kind, onDemand }) => onDemand && kind !== 'module').map((each) => each.name), 'java.lang']) {
      const isPackage = this.finder.hasPackage(container);
      const resolution = isPackage ? this.finder.topLevelType(container, name) ?? 'absent' : this.resolveQualified(`${container}.${name}`);
      if (typeof resolution !== 'string') return resolution;
      certain &&= resolution === 'absent';
    }
    return this.finder.auxiliaryType(packageName, name) ?? (certain ? 'absent' : 'unknown');
  }

  private makeShape(type: Declaration): TypeShape {
    const outerName = type.parent && isType(type.parent) ? this.shapeOf(type.parent).name : this.file.packageName;
    const resolved = (name: string): TypeShape | undefined => found(this.resolve(name, type.parent));
    const implied = IMPLIED_SUPERCLASS[type.kind] ?? ['java.lang', 'Object'];
    const name = (outerName && `${outerName}.`) + type.name;
    const memberTypes = new Map(type.members.filter(isType).map((member) => [member.name, member]));
    const methods = once(() => methodsOf(type));
    const fields = once(() => type.members.filter(({ kind }) => kind === 'field' || kind === 'enum-constant').map((field) => field.name));
    return {
      name,
      packageName: this.file.packageName,
      isInterface: type.kind === 'interface' || type.kind === 'annotation',
      supertypes: () => (name === 'java.lang.Object' ? [] : [
        type.superclass ? resolved(type.superclass) : this.finder.topLevelType(...implied),
        ...type.interfaces.map(resolved),
      ]),
      get methods() {
        return methods();
      },
      get fields() {
        return fields();
      },
      members: once(() => sourceMembers(type, this)),
      memberType: (memberName) => {
        const member = memberTypes.get(memberName);
        return member && this.shapeOf(member);
      },
      complete: type.sound && type.complete,
      derived: [],
    };
  }
}
