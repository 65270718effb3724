import { UserError } from '@shared/text/problems';
import { type Id, int, isObject, type Reference, type Value } from '../jdwp/values';
import { type Caller, CannotCall, forName } from '../mirrors/calls';
import type { Frame, FrameContent } from '../mirrors/halt';
import { shortNameOf, STRING } from '../mirrors/signatures';
import { type Field, is, type TypeMirror } from '../mirrors/type';
import type { Outline } from '../sources/outline';
import { Conversions, type Operand, unlessErased } from './operand';
import { enclosingSignatures, TypeNames } from './type-names';

/** Something that holds a value: a local, a field, an array element. */
export interface Variable {
  /** Missing for one of the expression's own that has no declared type. */
  signature: string | undefined;
  /** The same, unless generics have erased it. */
  type: string | undefined;
  get(): Promise<Operand>;
  set(value: Value): Promise<void>;
}

/** The place in the program where an expression stands. */
export interface Site {
  frame: Frame;
  content: FrameContent;
  type: TypeMirror;
  loader: Id;
  imports: Outline['imports'];
  /** Set once the expression has its value. A lambda may be called after that. */
  finished?: boolean;
  /** Why a lambda failed. Its caller in the JVM sees only an `Error`. */
  failure?: Error;
}

/** A class that surrounds the site, with its instance where there is one. */
export interface Enclosing {
  type: TypeMirror;
  self?: Reference;
}

export class UnknownName extends UserError {
  constructor(readonly unknown: string, message: string) {
    super(message);
  }
}

export function ownVariable(initial: Operand, signature?: string): Variable {
  let operand = initial;
  return {
    signature,
    type: signature ?? (initial.value.tag.length === 1 && initial.value.tag !== 'L' ? initial.value.tag : initial.type),
    get: () => Promise.resolve(operand),
    set: (value) => Promise.resolve(void (operand = { value, type: signature })),
  };
}

export const NO_VARIABLE_TABLE = 'was compiled without local variable names. Compile it with -g';

/** What names mean at a site. */
export class Scope {
  readonly conversions: Conversions;
  readonly types: TypeNames;
  /** Lambda parameters, pattern variables and a lambda's own locals. */
  readonly bindings = new Map<string, Variable>();

  constructor(readonly caller: Caller, readonly site: Site, private readonly parent?: Scope) {
    this.conversions = new Conversions(caller, site.loader);
    this.types = new TypeNames(caller, site.type, site.loader, site.imports);
  }

  /** From the innermost class outwards. */
  async enclosing(): Promise<Enclosing[]> {
    const { vm } = this.caller;
    const { type, content: { self } } = this.site;
    const found: Enclosing[] = [{ type, self: self.id === 0n ? undefined : self }];
    for (const signature of enclosingSignatures(await type.signature())) {
      const inner = found.at(-1);
      const link = inner?.self && (await inner.type.fields()).find(({ name }) => name.startsWith('this$'));
      const outer = link && (await vm.read(link, inner.self));
      const outerType = await this.conversions.load(signature).catch(() => undefined);
      if (outerType) found.push({ type: outerType, self: isObject(outer) && link?.signature === signature ? outer : undefined });
    }
    return found;
  }

  async variable(name: string): Promise<Variable | undefined> {
    const bound = this.binding(name) ?? this.local(name);
    if (bound) return bound;
    for (const { type, self } of await this.enclosing()) {
      const fields = await type.allFields();
      const field = fields.find((each) => each.name === name) ?? fields.find((each) => each.name === `val$${name}`);
      if (field && (self || is(field, 'static'))) return this.field(field, self);
    }
    for (const owner of await this.types.staticImports(name)) {
      const field = (await (await this.conversions.load(owner)).allFields()).find((each) => each.name === name && is(each, 'static'));
      if (field) return this.field(field);
    }
    return undefined;
  }

  field(field: Field, object?: Reference): Variable {
    const { vm } = this.caller;
    const type = unlessErased(field.signature, field.generic);
    const constant = is(field, 'static') && is(field, 'final') && (field.signature.length === 1 || field.signature === STRING);
    return {
      signature: field.signature,
      type,
      get: async () => {
        if (is(field, 'static')) await this.initialize(field.owner);
        return { value: await vm.read(field, object), type, constant };
      },
      set: async (value) => {
        if (is(field, 'static') && is(field, 'final')) throw new UserError(`${field.name} is a constant, and cannot be changed.`);
        if (is(field, 'static')) await this.initialize(field.owner);
        await vm.write(field, object, value);
      },
    };
  }

  async element(array: Reference, index: number): Promise<Variable> {
    const { vm } = this.caller;
    const [signature, length] = await Promise.all([vm.signatureOf(array), vm.jdwp.arrayLength(array.id)]);
    if (index < 0 || index >= length) throw new UserError(`Index ${index} is out of bounds for length ${length}.`);
    return {
      signature: signature.slice(1),
      type: signature.slice(1),
      get: async () => ({ value: (await vm.jdwp.arrayValues(array.id, index, 1))[0] ?? int(0), type: signature.slice(1) }),
      set: (value) => vm.jdwp.setElements(array.id, index, [value]),
    };
  }

  /** Says why `name` means nothing here. */
  async unknown(name: string): Promise<UnknownName> {
    const { frame, content, type } = this.site;
    const declared = ((await frame.variables()) ?? []).filter((each) => each.name === name);
    const owner = shortNameOf(await type.signature());
    let cause = 'is not defined here';
    if (declared.some(({ start }) => start > frame.location.index)) cause = 'is not in scope yet: it gets its value further on';
    else if (declared.length > 0) cause = 'is not in scope any more';
    else if ((await type.allFields()).some((each) => each.name === name))
      cause = `is not defined here: it is an instance field, and this code has no "this"`;
    else if (content.unnamed) cause += `: ${owner} ${NO_VARIABLE_TABLE}`;
    else if ((await frame.place()).method?.name.startsWith('lambda$')) cause += '. A lambda keeps only the outer variables that it uses';
    return new UnknownName(name, `${name} ${cause}.`);
  }

  private binding(name: string): Variable | undefined {
    return this.bindings.get(name) ?? this.parent?.binding(name);
  }

  private local(name: string): Variable | undefined {
    const local = this.site.content.locals.find((each) => each.name === name);
    const type = local && unlessErased(local.signature, local.generic);
    return (
      local && {
        signature: local.signature,
        type,
        get: () => Promise.resolve({ value: local.value, type }),
        set: (value) => this.site.frame.set(local, value),
      }
    );
  }

  private async initialize(type: TypeMirror): Promise<void> {
    if (await type.isInitialized()) return;
    await forName(this.caller, await type.signature(), await type.loader(), true).catch((error: unknown) => {
      if (!(error instanceof CannotCall)) throw error;
    });
  }
}
