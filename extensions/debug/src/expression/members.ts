import { UserError } from '@shared/text/problems';
import { int, isPrimitive, type Reference, type Value } from '../jdwp/values';
import { nameOf, OBJECT, shortNameOf } from '../mirrors/signatures';
import { is, type Method, type TypeMirror } from '../mirrors/type';
import { widens } from './arithmetic';
import type { Evaluator } from './evaluator';
import { instantiate, type PendingFunction } from './functions';
import { type Operand, typeText } from './operand';
import { type ArgumentType, type Choice, describeArguments, describeMethod, Overloads, parameterAt } from './overloads';
import type { Scope, Variable } from './scope';
import { resultType } from './static-types';
import { dottedName, type Expression } from './syntax';

export type Argument = Operand | PendingFunction;

function subjectOf(node: Expression | undefined): string {
  if (node?.kind === 'call') return `the result of ${node.name}()`;
  return (node && dottedName(node)) ?? (node?.kind === 'field' ? node.name : node?.kind === 'index' ? 'the element' : 'the value');
}

/** Fields, calls and creation. A member is looked for in the declared type and then in the object's own class, so no cast is needed. */
export class Members {
  private readonly scope: Scope;

  constructor(private readonly evaluator: Evaluator) {
    this.scope = evaluator.scope;
  }

  async receiver(operand: Operand, node: Expression | undefined, use: string): Promise<Reference> {
    if (isPrimitive(operand.value)) throw new UserError(`Cannot ${use}, because ${subjectOf(node)} is ${nameOf(operand.value.tag)} and not an object.`);
    const object = await this.scope.conversions.reference(operand);
    if (object.id === 0n) throw new UserError(`Cannot ${use}, because ${subjectOf(node)} is null.`);
    return object;
  }

  async integer(operand: Operand, use: string): Promise<number> {
    const { tag, value } = await this.scope.conversions.primitive(operand, use);
    if (!widens(tag, 'I')) throw new UserError(`${use} must be an int, but it is ${nameOf(tag)}.`);
    return Number(value);
  }

  async fieldOf(operand: Operand, node: Expression, name: string): Promise<Variable> {
    const { vm } = this.scope.caller;
    const object = await this.receiver(operand, node, `read the field ${name}`);
    const signature = await vm.signatureOf(object);
    if (signature.startsWith('[') && name === 'length') {
      const set = (): Promise<void> => Promise.reject(new UserError('The length of an array cannot be changed.'));
      return { signature: 'I', type: 'I', get: async () => ({ value: int(await vm.jdwp.arrayLength(object.id)) }), set };
    }
    for (const type of await this.typesOf(operand, object)) {
      const field = (await type.allFields()).find((each) => each.name === name || each.name === `val$${name}`);
      if (field) return this.scope.field(field, object);
    }
    throw new UserError(`There is no such field: ${shortNameOf(signature)} has no field ${name}.`);
  }

  async staticField(owner: string, name: string): Promise<Variable> {
    const field = (await (await this.scope.conversions.load(owner)).allFields()).find((each) => each.name === name);
    if (!field) throw new UserError(`There is no such field: ${shortNameOf(owner)} has no field ${name}.`);
    if (!is(field, 'static')) throw new UserError(`${name} is not static, so it needs an object of ${shortNameOf(owner)}.`);
    return this.scope.field(field);
  }

  /** Never empty. */
  async methodsNamed(owner: string, name: string, object?: Reference): Promise<Method[]> {
    const { vm } = this.scope.caller;
    const types = owner.startsWith('[') ? [] : [await (object ? vm.typeOf(object) : this.scope.conversions.load(owner))];
    const methods = (await this.pools([...types, await vm.coreType(OBJECT)], name)).find((pool) => pool.length > 0);
    return methods ?? this.noMethod(shortNameOf(owner), name, [], []);
  }

  /** The first pool with a method that fits: by the arguments' declared types, or else by their classes. */
  async choose(pools: Method[][], args: Argument[]): Promise<Choice | undefined> {
    const overloads = new Overloads(this.scope.conversions);
    for (const which of ['declaredType', 'actualType'] as const) {
      const types = await this.argumentTypes(args, which);
      for (const pool of pools) {
        const choice = await overloads.choose(pool, types);
        if (choice) return choice;
      }
    }
    return undefined;
  }

  async callOn(operand: Operand, node: Expression | undefined, name: string, args: Argument[]): Promise<Operand> {
    const object = await this.receiver(operand, node, `call ${name}()`);
    const pools = await this.pools(await this.typesOf(operand, object), name);
    const owner = await this.scope.caller.vm.signatureOf(object);
    const choice = (await this.choose(pools, args)) ?? (await this.noMethod(shortNameOf(owner), name, args, pools));
    const result = await this.invoke(choice, object, args, node?.kind === 'super');
    return owner.startsWith('[') && name === 'clone' ? { ...result, type: owner } : result;
  }

  async callStatic(owner: string, name: string, args: Argument[]): Promise<Operand> {
    const methods = await this.methodsNamed(owner, name);
    const choice =
      (await this.choose([methods.filter((each) => is(each, 'static')), methods], args)) ??
      (await this.noMethod(shortNameOf(owner), name, args, [methods]));
    return this.invoke(choice, undefined, args);
  }

  async callUnqualified(name: string, args: Argument[]): Promise<Operand> {
    const seen: Method[][] = [];
    const places = await this.scope.enclosing();
    for (const owner of await this.scope.types.staticImports(name)) places.push({ type: await this.scope.conversions.load(owner) });
    for (const { type, self } of places) {
      const pools = await this.pools(self ? [type, await this.scope.caller.vm.typeOf(self)] : [type], name);
      const choice = await this.choose(pools, args);
      if (choice) return this.invoke(choice, self, args);
      seen.push(...pools);
    }
    return this.noMethod(shortNameOf(await this.scope.site.type.signature()), name, args, seen);
  }

  async construct(signature: string, given: Argument[], outer?: Operand): Promise<Operand> {
    const type = await this.scope.conversions.load(signature);
    if (is({ modifiers: await type.modifiers() }, 'abstract'))
      throw new UserError(`${shortNameOf(signature)} is abstract, so it cannot be made with new.`);
    const constructors = (await type.methods()).filter((each) => each.name === '<init>' && !is(each, 'synthetic'));
    // An inner class's constructors take the outer object first.
    const outers = outer ? [outer] : (await this.scope.enclosing()).flatMap(({ self }) => (self && signature.includes('$') ? [{ value: self }] : []));
    const inner = constructors.filter(({ parameters: [first] }) => first && signature.startsWith(`${first.slice(0, -1)}$`));
    for (const args of [...(outer ? [] : [given]), ...outers.map((each) => [each, ...given])]) {
      const choice = await this.choose([args === given ? constructors : inner], args);
      if (choice) return { ...(await this.invoke(choice, undefined, args)), type: signature };
    }
    return this.noMethod(shortNameOf(signature), '<init>', given, [constructors]);
  }

  async newArray(signature: string, lengths: Operand[]): Promise<Operand> {
    const { caller: { pins, deadline }, conversions } = this.scope;
    const levels: { type: TypeMirror; length: number }[] = [];
    for (const [level, operand] of lengths.entries()) {
      const length = await this.integer(operand, 'An array\'s length');
      if (length < 0) throw new UserError(`The expression threw java.lang.NegativeArraySizeException: ${length}`);
      levels.push({ type: await conversions.load(signature.slice(level)), length });
    }
    const make = async ([{ type, length }, ...deeper]: [(typeof levels)[0], ...typeof levels]): Promise<Reference> => {
      deadline.check();
      const [next, ...rest] = deeper;
      const rows: Reference[] = [];
      while (next && rows.length < length) rows.push(await make([next, ...rest]));
      return pins.array(type, length, rows);
    };
    return { value: await make(levels as Parameters<typeof make>[0]), type: signature };
  }

  async invoke(choice: Choice, receiver: Reference | undefined, args: Argument[], nonVirtual = false): Promise<Operand> {
    const { caller, conversions } = this.scope;
    const { method, spread } = choice;
    const kind = method.name === '<init>' ? 'new' : is(method, 'static') ? 'static' : nonVirtual ? 'special' : 'virtual';
    if (kind === 'virtual' && !receiver) throw new UserError(`${describeMethod(method)} is not static, so it needs an object.`);
    const values: Value[] = [];
    for (const [position, each] of args.entries()) {
      const parameter = parameterAt(choice, position);
      values.push(await ('arities' in each ? instantiate(this.evaluator, each, parameter) : conversions.assign(each, parameter)));
    }
    if (spread) {
      const rest = values.splice(method.parameters.length - 1);
      values.push(await caller.pins.array(await conversions.load(method.parameters.at(-1) ?? ''), rest.length, rest));
    }
    return { value: await caller.call({ kind, method, receiver: kind === 'static' ? undefined : receiver, args: values }), type: resultType(method) };
  }

  private async typesOf({ type }: Operand, object: Reference): Promise<TypeMirror[]> {
    const { vm } = this.scope.caller;
    const own = await vm.typeOf(object);
    if ((await own.signature()).startsWith('[')) return [await vm.coreType(OBJECT)];
    const declared = (await own.lineage())[(await own.lineageSignatures()).indexOf(type ?? '')];
    return declared && declared !== own ? [declared, own] : [own];
  }

  private pools(types: TypeMirror[], name: string): Promise<Method[][]> {
    return Promise.all(types.map(async (type) => (await type.allMethods()).filter((each) => each.name === name)));
  }

  private argumentTypes(args: Argument[], which: 'declaredType' | 'actualType'): Promise<ArgumentType[]> {
    return Promise.all(args.map(async (each) => ('arities' in each ? each : this.scope.conversions[which](each))));
  }

  private async noMethod(owner: string, name: string, args: Argument[], pools: Method[][]): Promise<never> {
    const known = [...new Set(pools.flat().map(describeMethod))];
    if (known.length === 0) throw new UserError(`There is no such method: ${owner} has no method ${name}().`);
    const types = await this.argumentTypes(args, 'declaredType');
    if (types.includes('V')) throw new UserError(`An argument of ${name}() is ${typeText('V')}, so there is no value to pass.`);
    const message = `${owner} has no ${name}(${describeArguments(types)}). It has ${known.slice(0, 8).join(', ')}${known.length > 8 ? ' and more' : ''}.`;
    throw new UserError(message.replaceAll('<init>', 'constructor'));
  }
}
