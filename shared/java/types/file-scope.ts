import { type Declaration, isType, type JavaFile, rawType, simpleName } from '../source/declarations';
import { JAVA_LIMITS } from '../source/limits';
import { typeParameterNamed } from './source-members';
import { SourceShape } from './source-shape';
import { ancestryOf, findMemberType, type TypeShape } from './type-shape';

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

export const found = (resolution: Resolution): TypeShape | undefined => (typeof resolution === 'string' ? undefined : resolution);

/** Resolves the names of types as the compiler would in one source file. */
export class FileScope {
  private readonly shapes = new Map<Declaration, TypeShape>();
  private readonly atFileLevel = new Map<string, Resolution>();
  private readonly qualifiedNames = new Map<string, string>();
  private singleImports: Map<string, string> | undefined;
  private ownTypes: Map<string, Declaration> | undefined;

  constructor(readonly file: JavaFile, readonly finder: TypeFinder) {}

  shapeOf(type: Declaration): TypeShape {
    let shape = this.shapes.get(type);
    if (!shape) this.shapes.set(type, (shape = new SourceShape(type, this)));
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
    const single = this.singleImport(raw);
    const home = single ? undefined : this.homeOf(raw);
    const name = single ?? (home === undefined ? this.find(raw, undefined)?.name ?? raw : (home && `${home}.`) + raw);
    this.qualifiedNames.set(raw, name);
    return name;
  }

  /** The package of a simple name that no import spells out. */
  private homeOf(name: string): string | undefined {
    const { finder, file: { imports, packageName } } = this;
    if (this.ownType(name) || finder.hasType(packageName, name)) return packageName;
    const imported = imports.find((each) => each.onDemand && each.kind === 'type' && finder.hasType(each.name, name));
    return imported?.name ?? (finder.hasType('java.lang', name) ? 'java.lang' : undefined);
  }

  /** The qualified name that an import gives to a simple one. */
  private singleImport(name: string): string | undefined {
    this.singleImports ??= new Map(this.file.imports.filter(({ onDemand }) => !onDemand).map((each) => [simpleName(each.name), each.name] as const).reverse());
    return this.singleImports.get(name);
  }

  private ownType(name: string): Declaration | undefined {
    this.ownTypes ??= new Map(this.file.declarations.filter(isType).map((each) => [each.name, each] as const).reverse());
    return this.ownTypes.get(name);
  }

  private resolveQualified(name: string): Resolution {
    const parts = name.split('.');
    let verdict: Resolution = 'unknown';
    for (let length = 1; length < Math.min(parts.length, JAVA_LIMITS.nesting); length++) {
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
    const { imports, packageName } = this.file;
    const own = this.ownType(name);
    if (own) return this.shapeOf(own);
    const single = this.singleImport(name);
    if (single) return found(this.resolveQualified(single)) ?? 'unknown';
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
}
