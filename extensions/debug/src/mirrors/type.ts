import type { Jdwp, LineEntry, LocalVariable, MemberInfo } from '../jdwp/commands';
import { ErrorCode, unless } from '../jdwp/errors';
import type { Id, Location } from '../jdwp/values';
import { nameOf, parseMethodSignature } from './signatures';

export const Modifier = {
  public: 0x1, private: 0x2, static: 0x8, final: 0x10, bridge: 0x40, varargs: 0x80, native: 0x100, interface: 0x200, abstract: 0x400,
  /** The class file's bit, and the ones that JDWP adds. */
  synthetic: 0xf0001000 | 0,
} as const;

export const is = ({ modifiers }: { modifiers: number }, modifier: keyof typeof Modifier): boolean => (modifiers & Modifier[modifier]) !== 0;

export interface Field extends MemberInfo {
  owner: TypeMirror;
}

export interface Method extends Field {
  parameters: string[];
  result: string;
}

const NO_TABLE = [ErrorCode.absentInformation, ErrorCode.nativeMethod, ErrorCode.invalidMethod];
const INITIALIZED = 4;

/** Java 8 lists, as a bridge, what it puts into an interface in place of an inherited abstract method. A real bridge leads to a namesake. */
async function isStandIn({ owner, name }: Method): Promise<boolean> {
  return (await owner.methods()).every((each) => each.name !== name || is(each, 'bridge')) && owner.isInterface();
}

/** A class, interface or array type in the JVM. Each fact is asked for once, when it is first needed. */
export class TypeMirror {
  private readonly facts = new Map<string, Promise<unknown>>();
  private initialized = false;

  constructor(private readonly jdwp: Jdwp, readonly id: Id, private readonly typeById: (id: Id) => TypeMirror, signature?: string) {
    if (signature) this.facts.set('signature', Promise.resolve(signature));
  }

  /** Also holds what other layers work out about the type. A failure is not kept. */
  remember<T>(key: string, ask: () => Promise<T>): Promise<T> {
    let fact = this.facts.get(key) as Promise<T> | undefined;
    if (!fact) {
      this.facts.set(key, (fact = ask()));
      fact.catch(() => this.facts.delete(key));
    }
    return fact;
  }

  /** For after its code was replaced. */
  forget(): void {
    this.facts.clear();
  }

  signature(): Promise<string> { return this.remember('signature', () => this.jdwp.signature(this.id)); }
  async name(): Promise<string> { return nameOf(await this.signature()); }
  loader(): Promise<Id> { return this.remember('loader', () => this.jdwp.classLoader(this.id)); }
  modifiers(): Promise<number> { return this.remember('modifiers', () => this.jdwp.modifiers(this.id)); }
  classObject(): Promise<Id> { return this.remember('classObject', () => this.jdwp.classObject(this.id)); }
  async isInterface(): Promise<boolean> { return is({ modifiers: await this.modifiers() }, 'interface'); }

  async isInitialized(): Promise<boolean> {
    return (this.initialized ||= ((await this.jdwp.typeStatus(this.id)) & INITIALIZED) !== 0);
  }

  sourceFile(): Promise<string | undefined> {
    return this.remember('sourceFile', () => this.jdwp.sourceFile(this.id).catch(unless(ErrorCode.absentInformation)));
  }

  superclass(): Promise<TypeMirror | undefined> {
    return this.remember('superclass', async () => {
      const id = await this.jdwp.superclass(this.id);
      return id === 0n ? undefined : this.typeById(id);
    });
  }

  fields(): Promise<Field[]> {
    return this.remember('fields', async () => (await this.jdwp.fields(this.id)).map((field) => ({ ...field, owner: this })));
  }

  methods(): Promise<Method[]> {
    return this.remember('methods', async () =>
      (await this.jdwp.methods(this.id)).map((method) => ({ ...method, ...parseMethodSignature(method.signature), owner: this })));
  }

  /** In the order of the code. Empty without debug information. */
  lines(method: Id): Promise<LineEntry[]> {
    return this.remember(`lines ${method}`, async () =>
      (method === 0n ? [] : (await this.jdwp.lineTable(this.id, method).catch(unless(...NO_TABLE))) ?? []).sort((a, b) => a.index - b.index));
  }

  /** Missing without debug information. */
  variables(method: Id): Promise<LocalVariable[] | undefined> {
    return this.remember(`variables ${method}`, async () =>
      (method === 0n ? undefined : this.jdwp.variableTable(this.id, method).catch(unless(...NO_TABLE))));
  }

  /** This type, its superclasses from the nearest on, and then all their interfaces. */
  lineage(): Promise<TypeMirror[]> {
    return this.remember('lineage', async () => {
      if ((await this.signature()).startsWith('[')) return [this];
      const [parent, interfaces] = await Promise.all([this.superclass(), this.jdwp.interfaces(this.id)]);
      const above = await Promise.all([...(parent ? [parent] : []), ...interfaces.map(this.typeById)].map((each) => each.lineage()));
      return [...new Set([this, ...above.flat()])];
    });
  }

  lineageSignatures(): Promise<string[]> {
    return this.remember('lineageSignatures', async () => Promise.all((await this.lineage()).map((each) => each.signature())));
  }

  async allFields(): Promise<Field[]> {
    return (await Promise.all((await this.lineage()).map((each) => each.fields()))).flat();
  }

  /** Inherited ones too, without those that are overridden. */
  allMethods(): Promise<Method[]> {
    return this.remember('allMethods', async () => {
      const found = new Map<string, Method>();
      for (const method of (await Promise.all((await this.lineage()).map((each) => each.methods()))).flat()) {
        if (method.owner !== this && (method.name.startsWith('<') || (is(method, 'static') && (await method.owner.isInterface())))) continue;
        if (is(method, 'bridge') && (await isStandIn(method))) continue;
        const key = `${method.name}(${method.parameters.join('')}`;
        const known = found.get(key);
        if (!known || (known.owner === method.owner && is(known, 'bridge'))) found.set(key, method);
      }
      return [...found.values()];
    });
  }

  /** Looks no further up than it must. */
  async field(name: string): Promise<Field | undefined> {
    const [fields, parent] = await Promise.all([this.fields(), this.superclass()]);
    return fields.find((each) => each.name === name) ?? parent?.field(name);
  }

  /** For a method that the JDK is known to have. */
  async method(name: string, signature: string): Promise<Method> {
    const matches = (each: Method): boolean => each.name === name && each.signature === signature;
    const found = (await this.methods()).find(matches) ?? (await Promise.all((await this.lineage()).map((each) => each.methods()))).flat().find(matches);
    if (!found) throw new Error(`${await this.name()} has no method ${name}${signature}.`);
    return found;
  }
}

export const locationIn = (method: Method, index: number): Location => ({ typeTag: 1, type: method.owner.id, method: method.id, index });
export const lineAt = (lines: readonly LineEntry[], index: number): number | undefined => lines.findLast((entry) => entry.index <= index)?.line;
