import { UserError } from '@shared/text/problems';
import { type Reference, VOID } from '../jdwp/values';
import { type Caller, describeException, Thrown } from '../mirrors/calls';
import { nameOf, THROWABLE } from '../mirrors/signatures';
import { is, type Method } from '../mirrors/type';
import { Callbacks } from './callbacks';
import type { Evaluator } from './evaluator';
import { type Operand, unlessErased } from './operand';
import { functionalMethod, type FunctionShape } from './overloads';
import { ownVariable } from './scope';
import type { FunctionNode, Node, Statement } from './syntax';

/** A lambda or method reference that waits to learn its interface. */
export interface PendingFunction extends FunctionShape {
  apply(evaluator: Evaluator, args: Operand[]): Promise<Operand>;
}

const NOTHING: Operand = { value: VOID };
const STATEMENT_EXPRESSIONS = ['call', 'new', 'assign', 'increment'];

function returnsValue(statement: Statement | undefined): boolean {
  if (statement?.kind === 'if') return returnsValue(statement.yes) || returnsValue(statement.no);
  return statement?.kind === 'block' ? statement.body.some(returnsValue) : statement?.kind === 'return' && statement.value !== undefined;
}

/** Gives the value returned, or nothing where the statement completes normally. */
async function execute(evaluator: Evaluator, statement: Statement): Promise<Operand | undefined> {
  const { scope } = evaluator;
  switch (statement.kind) {
    case 'evaluate': return void (await evaluator.value(statement.value));
    case 'return': return statement.value ? evaluator.value(statement.value) : NOTHING;
    case 'if': {
      const branch = (await evaluator.test(statement.test)) ? statement.yes : statement.no;
      return branch && execute(evaluator, branch);
    }
    case 'declare': {
      const type = statement.type && (await scope.types.signatureOf(statement.type));
      const operand = type ? { value: await evaluator.valueAs(statement.value, type), type } : await evaluator.value(statement.value);
      return void scope.bindings.set(statement.name, ownVariable({ ...operand, constant: false }, type));
    }
    case 'throw': {
      const exception = (await evaluator.valueAs(statement.value, THROWABLE)) as Reference;
      throw new Thrown(exception, (await describeException(scope.caller.vm, exception)).text);
    }
    case 'block': {
      const inner = evaluator.nested();
      for (const each of statement.body) {
        const result = await execute(inner, each);
        if (result) return result;
      }
      return undefined;
    }
  }
}

function lambda({ parameters, body }: Node<'lambda'>): PendingFunction {
  const block: Statement = Array.isArray(body) ? { kind: 'block', body } : { kind: 'return', value: body };
  const either = Array.isArray(body) ? body.at(-1)?.kind === 'throw' : STATEMENT_EXPRESSIONS.includes(body.kind);
  return {
    arities: [parameters.length],
    givesValue: either ? undefined : returnsValue(block),
    async apply(evaluator, args) {
      const { bindings, types, conversions } = evaluator.scope;
      for (const [position, { name, type }] of parameters.entries()) {
        const argument = args[position] ?? NOTHING;
        bindings.set(name, ownVariable(type ? await conversions.cast(argument, await types.signatureOf(type)) : argument));
      }
      return (await execute(evaluator, block)) ?? NOTHING;
    },
  };
}

function aritiesOf(methods: Method[], extra: (method: Method) => number): number[] {
  return methods.flatMap((method) => (is(method, 'varargs') ? [-1, 0, 1, 2] : [0]).map((more) => method.parameters.length + more + extra(method)));
}

async function methodReference(outer: Evaluator, { target, name }: Node<'methodReference'>): Promise<PendingFunction> {
  const { scope } = outer;
  const signature = 'kind' in target ? await outer.staticTypes.named(target) : await scope.types.signatureOf(target);
  if (signature === undefined && 'kind' in target) {
    const receiver = await outer.value(target);
    const object = await outer.members.receiver(receiver, target, `refer to ${name}()`);
    const methods = await outer.members.methodsNamed(await scope.caller.vm.signatureOf(object), name, object);
    return { arities: aritiesOf(methods, () => 0), apply: ({ members }, args) => members.callOn(receiver, target, name, args) };
  }
  const owner = signature ?? '';
  if (name === 'new' && owner.startsWith('[')) return { arities: [1], apply: ({ members }, args) => members.newArray(owner, args) };
  const methods = await outer.members.methodsNamed(owner, name === 'new' ? '<init>' : name);
  if (name === 'new') return { arities: aritiesOf(methods, () => 0), apply: ({ members }, args) => members.construct(owner, args) };
  const statics = methods.filter((each) => is(each, 'static'));
  return {
    arities: aritiesOf(methods, (method) => Number(!is(method, 'static'))),
    async apply({ members }, args) {
      const [receiver = NOTHING, ...rest] = args;
      const choice = await members.choose([statics], args);
      return choice ? members.invoke(choice, undefined, args) : members.callOn({ value: receiver.value, type: owner }, undefined, name, rest);
    },
  };
}

export const pendingFunction = (evaluator: Evaluator, node: FunctionNode): Promise<PendingFunction> =>
  (node.kind === 'lambda' ? Promise.resolve(lambda(node)) : methodReference(evaluator, node));

/** Makes an object of the interface `signature` in the JVM, whose method runs the function here. */
export async function instantiate(outer: Evaluator, pending: PendingFunction, signature: string): Promise<Reference> {
  const { caller, site, conversions } = outer.scope;
  const type = signature.startsWith('L') ? await conversions.load(signature) : undefined;
  const method = type && (await functionalMethod(type));
  if (!method) throw new UserError(`${nameOf(signature)} is not a functional interface, so a lambda cannot stand for it.`);
  if (!pending.arities.includes(method.parameters.length))
    throw new UserError(`${nameOf(signature)} needs a lambda with ${method.parameters.length} parameter(s).`);
  const generics = /\((.*)\)/.exec(method.generic.replace(/<(?:[^<>]|<[^<>]*>)*>/g, ''))?.[1]?.match(/\[*(?:[LT][^;]+;|.)/g) ?? [];
  return Callbacks.of(caller.vm).create(caller, type, method, {
    origin: () => (site.finished ? undefined : caller),
    failed: (error) => void (site.failure ??= error),
    async run(through: Caller, values) {
      const evaluator = outer.nested(through);
      const result = await pending.apply(
        evaluator,
        values.map((value, at) => ({ value, type: unlessErased(method.parameters[at] ?? '', generics[at] ?? '') })),
      );
      return method.result === 'V' ? VOID : evaluator.scope.conversions.assign(result, method.result);
    },
  });
}
