import fs from 'node:fs';
import path from 'node:path';
import { isType, type JavaFile } from '../source/declarations';
import { classMembers } from './class-members';
import { type CompiledMember, methodShapeOf, readClassShape } from './class-shape';
import { FileScope, type TypeFinder } from './file-scope';
import { NO_MEMBERS } from './members';
import { once, orNothing, remembered } from './lazy';
import type { ClassStore, TypeShape } from './type-shape';

export interface TypeSources {
  /** The folders that may hold a package's sources, the first one first. They need not exist. */
  foldersOf(packageName: string): string[];
  /** Asked after the sources, in order. The first is the JDK. */
  stores: ClassStore[];
  /** No library is missing, so a package that is not found does not exist. */
  isExhaustive: boolean;
  /** Undefined for a file that cannot be read. */
  readSource(file: string): JavaFile | undefined;
  /** The text of a file, to tell whether it is worth parsing. */
  readText(file: string): string | undefined;
}

/** Stands for a type that exists but cannot be read. */
const opaqueType = (packageName: string, name: string): TypeShape => ({
  name, packageName, isInterface: false, supertypes: () => [undefined], methods: [], fields: [], members: () => NO_MEMBERS,
  memberType: () => undefined, complete: false, derived: [],
});

/** Finds types in source folders and compiled classes, reading only what is asked for. It is a snapshot: make a new one after a change. */
export class TypeIndex implements TypeFinder {
  private readonly types = new Map<string, TypeShape | undefined>();
  private readonly classes = new Map<string, TypeShape | undefined>();
  private readonly packages = new Map<string, Map<string, string>>();
  private readonly auxiliaries = new Map<string, Map<string, string[]>>();
  private readonly scopes = new WeakMap<JavaFile, FileScope>();

  constructor(private readonly sources: TypeSources) {}

  get isExhaustive(): boolean {
    return this.sources.isExhaustive;
  }

  scopeOf(file: JavaFile): FileScope {
    const scope = this.scopes.get(file) ?? new FileScope(file, this);
    this.scopes.set(file, scope);
    return scope;
  }

  hasPackage(packageName: string): boolean {
    return this.sourcesOf(packageName).size > 0 || this.sources.stores.some((store) => store.hasPackage(packageName));
  }

  hasType(packageName: string, name: string): boolean {
    return this.sourcesOf(packageName).has(name) || this.compiled(packageName, name) !== undefined;
  }

  topLevelType(packageName: string, name: string): TypeShape | undefined {
    return remembered(this.types, `${packageName} ${name}`, () => {
      const file = this.sourcesOf(packageName).get(name);
      if (file === undefined) return this.compiled(packageName, name);
      return this.declaredIn(file, name) ?? opaqueType(packageName, name);
    });
  }

  auxiliaryType(packageName: string, name: string): TypeShape | undefined {
    const mentions = remembered(this.auxiliaries, packageName, () => {
      const found = new Map<string, string[]>();
      for (const file of this.sourcesOf(packageName).values()) {
        for (const [, declared = ''] of (this.sources.readText(file) ?? '').matchAll(/\b(?:class|interface|enum|record)\s+([\w$\u0080-\uffff]+)/g)) {
          remembered(found, declared, () => []).push(file);
        }
      }
      return found;
    });
    return [...new Set(mentions.get(name))].map((file) => this.declaredIn(file, name)).find(Boolean);
  }

  private declaredIn(file: string, name: string): TypeShape | undefined {
    const source = this.sources.readSource(file);
    const declaration = source?.declarations.find((each) => isType(each) && each.name === name);
    return source && declaration && this.scopeOf(source).shapeOf(declaration);
  }

  /** A package's source files by their names, which are compared exactly whatever the file system does. */
  private sourcesOf(packageName: string): Map<string, string> {
    return remembered(this.packages, packageName, () => {
      const files = new Map<string, string>();
      for (const folder of this.sources.foldersOf(packageName).toReversed()) {
        for (const name of (fs.existsSync(folder) && orNothing(() => fs.readdirSync(folder))) || []) {
          if (/\.java$/i.test(name)) files.set(name.slice(0, -'.java'.length), folder + path.sep + name);
        }
      }
      return files;
    });
  }

  private compiled(packageName: string, binaryName: string): TypeShape | undefined {
    return remembered(this.classes, `${packageName} ${binaryName}`, () => {
      const name = (packageName && `${packageName}.`) + binaryName.replaceAll('$', '.');
      try {
        // Only the JDK may hold `java.*`, and it comes first, so asking for such a name opens no library.
        const stores = packageName.startsWith('java.') ? this.sources.stores.slice(0, 1) : this.sources.stores;
        for (const store of stores) {
          const bytes = store.hasPackage(packageName) ? store.read(packageName, binaryName) : undefined;
          if (bytes) return this.shapeOfClass(bytes, packageName, binaryName, name);
        }
        return undefined;
      } catch {
        return opaqueType(packageName, name);
      }
    });
  }

  private shapeOfClass(bytes: Buffer, packageName: string, binaryName: string, name: string): TypeShape {
    const shape = readClassShape(bytes);
    // Members are read when first asked for, so damage among them shows only then.
    const unlessDamaged = (read: () => CompiledMember[]): (() => CompiledMember[]) => once(() => {
      const members = orNothing(read);
      type.complete &&= members !== undefined;
      return members ?? [];
    });
    [shape.methods, shape.fields] = [unlessDamaged(shape.methods), unlessDamaged(shape.fields)];
    const [methods, fields] = [once(() => shape.methods().map(methodShapeOf)), once(() => shape.fields().map((field) => field.name))];
    const type: TypeShape = {
      name,
      packageName,
      isInterface: shape.isInterface,
      complete: true,
      derived: [],
      supertypes: () => shape.supertypes.map((each) => this.byInternalName(each)),
      get methods() {
        return methods();
      },
      get fields() {
        return fields();
      },
      members: once(() => classMembers(shape, (each) => this.byInternalName(each))),
      memberType: (member) => (shape.nestedNames.has(member) ? this.compiled(packageName, `${binaryName}$${member}`) : undefined),
    };
    return type;
  }

  private byInternalName(internalName: string): TypeShape | undefined {
    const slash = internalName.lastIndexOf('/');
    return this.compiled(internalName.slice(0, Math.max(0, slash)).replaceAll('/', '.'), internalName.slice(slash + 1));
  }
}
