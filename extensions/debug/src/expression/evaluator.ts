import { UserError } from '@shared/text/problems';
import { bool, int, isPrimitiveTag, NULL, reference, type Value } from '../jdwp/values';
import { type Caller, HaltCaller } from '../mirrors/calls';
import type { Frame } from '../mirrors/halt';
import { boxOf, nameOf, STRING, unboxedTag } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import type { Outline } from '../sources/outline';
import { applyBinary, applyUnary, convert } from './arithmetic';
import { instantiate, pendingFunction } from './functions';
import { type Argument, Members } from './members';
import { NULL_TYPE, type Operand, textOperand, typeText } from './operand';
import { ownVariable, Scope, type Variable } from './scope';
import { StaticTypes } from './static-types';
import { dottedName, type Expression, type FunctionNode, type Node } from './syntax';

export interface EvaluationSettings {
  time: number;
  importsOf(type: TypeMirror): Promise<Outline['imports']>;
}

const isFunction = (node: Expression): node is FunctionNode => node.kind === 'lambda' || node.kind === 'methodReference';

/** Runs `work` with an evaluator for the frame. The caller must have the frame's thread to itself. */
export async function evaluateIn<T>(frame: Frame, settings: EvaluationSettings, work: (evaluator: Evaluator) => Promise<T>): Promise<T> {
  const type = frame.halt.vm.type(frame.location.type);
  const [content, loader, imports] = await Promise.all([frame.content(), type.loader(), settings.importsOf(type)]);
  const scope = new Scope(new HaltCaller(frame.halt, settings.time), { frame, content, type, loader, imports });
  try {
    const result = await work(new Evaluator(scope));
    if (!scope.site.failure) return result;
  } catch (error) {
    if (!scope.site.failure) throw error;
  } finally {
    scope.site.finished = true;
  }
  throw scope.site.failure;
}

/** Gives expressions their values, with Java's semantics. */
export class Evaluator {
  readonly members: Members;
  readonly staticTypes: StaticTypes;

  constructor(readonly scope: Scope) {
    this.members = new Members(this);
    this.staticTypes = new StaticTypes(scope);
  }

  nested(caller: Caller = this.scope.caller): Evaluator {
    return new Evaluator(new Scope(caller, this.scope.site, this.scope));
  }

  async test(node: Expression): Promise<boolean> {
    const operand = await this.value(node);
    const value = await this.scope.conversions.tryPrimitive(operand);
    if (value?.tag !== 'Z') throw new UserError(`A boolean is needed, but the value is ${typeText(await this.scope.conversions.actualType(operand))}.`);
    return value.value;
  }

  /** The value for a variable of that type, which also tells a lambda or `{…}` what it is. */
  async valueAs(node: Expression, signature: string): Promise<Value> {
    if (isFunction(node)) return instantiate(this, await pendingFunction(this, node), signature);
    return this.scope.conversions.assign(node.kind === 'newArray' ? await this.newArray(node, signature) : await this.value(node), signature);
  }

  async value(node: Expression): Promise<Operand> {
    const { scope, scope: { conversions, types } } = this;
    switch (node.kind) {
      case 'primitive': return { value: node.value, constant: true };
      case 'string': return textOperand(node.text, true);
      case 'null': return { value: NULL };
      case 'name': case 'field': case 'index': return (await this.variable(node)).get();
      case 'this': case 'super': return this.self(node);
      case 'classLiteral': return this.classLiteral(await types.signatureOf(node.type));
      case 'call': return this.call(node);
      case 'new': return this.construct(node);
      case 'newArray': return this.newArray(node);
      case 'binary': return this.binary(node);
      case 'assign': return this.assign(node);
      case 'conditional': return this.conditional(node);
      case 'unary': {
        const operand = await this.value(node.operand);
        return { value: applyUnary(node.operator, await conversions.primitive(operand, `The operator ${node.operator}`)), constant: operand.constant };
      }
      case 'increment': {
        const { before, after } = await this.update(node.operand, node.operator, { kind: 'primitive', value: int(1) });
        return node.prefix ? after : before;
      }
      case 'cast': {
        const type = await types.signatureOf(node.type);
        return isFunction(node.operand)
          ? { value: await this.valueAs(node.operand, type), type }
          : conversions.cast(await this.value(node.operand), type);
      }
      case 'instanceof': {
        const [operand, type] = [await this.value(node.operand), await types.signatureOf(node.type)];
        const matches = await conversions.isInstance(operand, type);
        if (node.binding) scope.bindings.set(node.binding, ownVariable({ value: matches ? operand.value : NULL, type }, type));
        return { value: bool(matches) };
      }
      case 'lambda': case 'methodReference':
        throw new UserError('A lambda or method reference needs a type. Pass it to a method, or cast it to an interface.');
    }
  }

  async variable(node: Expression): Promise<Variable> {
    const { scope, members } = this;
    if (node.kind === 'name') {
      const variable = await scope.variable(node.name);
      if (variable) return variable;
      const type = await scope.types.find(node.name);
      throw type ? new UserError(`${node.name} is a type (${nameOf(type)}), not a value.`) : await scope.unknown(node.name);
    }
    if (node.kind === 'field') {
      const owner = await this.staticTypes.named(node.target);
      return owner ? members.staticField(owner, node.name) : members.fieldOf(await this.value(node.target), node.target, node.name);
    }
    if (node.kind !== 'index') throw new UserError('Only a variable, a field or an array element can be assigned to.');
    const [target, index] = [await this.value(node.target), await this.value(node.index)];
    const array = await members.receiver(target, node.target, 'take an element');
    const signature = await scope.caller.vm.signatureOf(array);
    if (!signature.startsWith('['))
      throw new UserError(`${dottedName(node.target) ?? 'The value'} is ${nameOf(signature)}, not an array. For a list or a map, call get().`);
    return scope.element(array, await members.integer(index, 'An index'));
  }

  private async self(node: Node<'this'> | Node<'super'>): Promise<Operand> {
    const wanted = await this.staticTypes.of(node);
    const places = node.kind === 'this' && node.outer ? await this.scope.enclosing() : [];
    const signatures = await Promise.all(places.map(({ type }) => type.signature()));
    const self = places.length > 0 ? places[signatures.indexOf(wanted ?? '')]?.self : this.scope.site.content.self;
    if (!self || self.id === 0n) throw new UserError(`"${node.kind}" is not defined here: the code is static, or it does not keep that object.`);
    return { value: self, type: wanted };
  }

  private async classLiteral(signature: string): Promise<Operand> {
    if (signature.length === 1) return (await this.members.staticField(isPrimitiveTag(signature) ? boxOf(signature) : 'Ljava/lang/Void;', 'TYPE')).get();
    return { value: reference(await (await this.scope.conversions.load(signature)).classObject(), 'c') };
  }

  private async arguments(nodes: Expression[]): Promise<Argument[]> {
    const args: Argument[] = [];
    for (const node of nodes) args.push(await (isFunction(node) ? pendingFunction(this, node) : this.value(node)));
    return args;
  }

  private async call({ target, name, args }: Node<'call'>): Promise<Operand> {
    if (!target) return this.members.callUnqualified(name, await this.arguments(args));
    const owner = await this.staticTypes.named(target);
    if (owner) return this.members.callStatic(owner, name, await this.arguments(args));
    return this.members.callOn(await this.value(target), target, name, await this.arguments(args));
  }

  private async construct(node: Node<'new'>): Promise<Operand> {
    const outer = node.outer && (await this.value(node.outer));
    const name = outer ? `${nameOf(await this.scope.conversions.declaredType(outer))}.${node.type.name}` : node.type.name;
    return this.members.construct(await this.scope.types.signatureOf({ name, dimensions: 0 }), await this.arguments(node.args), outer);
  }

  private async newArray({ type, lengths, elements }: Node<'newArray'>, expected = ''): Promise<Operand> {
    const signature = type ? await this.scope.types.signatureOf(type) : expected;
    if (!signature.startsWith('[')) throw new UserError('Braces can stand only for an array.');
    if (!elements) return this.members.newArray(signature, (await this.arguments(lengths)).filter((each) => 'value' in each));
    const values: Value[] = [];
    for (const element of elements) values.push(await this.valueAs(element, signature.slice(1)));
    return { value: await this.scope.caller.pins.array(await this.scope.conversions.load(signature), values.length, values), type: signature };
  }

  private async binary({ operator, left, right }: Node<'binary'>): Promise<Operand> {
    if (operator === '&&') return { value: bool((await this.test(left)) && (await this.test(right))) };
    if (operator === '||') return { value: bool((await this.test(left)) || (await this.test(right))) };
    return this.combine(operator, await this.value(left), await this.value(right));
  }

  private async combine(operator: string, left: Operand, right: Operand): Promise<Operand> {
    const { conversions } = this.scope;
    const constant = left.constant && right.constant;
    const [a, b] = await Promise.all([conversions.actualType(left), conversions.actualType(right)]);
    if (operator === '+' && [a, b, left.type, right.type].includes(STRING))
      return textOperand((await conversions.text(left)) + (await conversions.text(right)), constant);
    if ((operator === '==' || operator === '!=') && a.length > 1 && b.length > 1)
      return { value: bool((await this.isSame(left, right, a === b)) === (operator === '==')) };
    const use = `The operator ${operator}`;
    return { value: applyBinary(operator, await conversions.primitive(left, use), await conversions.primitive(right, use)), constant };
  }

  private async isSame(left: Operand, right: Operand, sameClass: boolean): Promise<boolean> {
    const { conversions } = this.scope;
    if (!sameClass) return false;
    if (left.value.tag === 'text' || right.value.tag === 'text') {
      if ((await conversions.text(left)) !== (await conversions.text(right))) return false;
      if (left.constant && right.constant) return true;
    }
    return (await conversions.reference(left, true)).id === (await conversions.reference(right, true)).id;
  }

  private async conditional(node: Node<'conditional'>): Promise<Operand> {
    const { conversions } = this.scope;
    const taken = await this.value((await this.test(node.test)) ? node.yes : node.no);
    const type = await this.staticTypes.conditional(node, await conversions.declaredType(taken));
    if (isPrimitiveTag(type)) return { value: convert(await conversions.primitive(taken, 'The operator ?:'), type) };
    return type === undefined || type === NULL_TYPE || type === STRING
      ? { ...taken, type: type === STRING ? type : taken.type }
      : { value: await conversions.reference(taken), type };
  }

  private async assign({ operator, target, value }: Node<'assign'>): Promise<Operand> {
    if (operator !== '') return (await this.update(target, operator, value)).after;
    const variable = await this.variable(target);
    const signature = variable.signature ?? variable.type;
    return this.store(variable, signature ? await this.valueAs(value, signature) : await this.scope.conversions.reference(await this.value(value)));
  }

  /** `target op= operand`, which casts back to the target's type. */
  private async update(target: Expression, operator: string, operand: Expression): Promise<{ before: Operand; after: Operand }> {
    const { conversions } = this.scope;
    const variable = await this.variable(target);
    const before = await variable.get();
    const combined = await this.combine(operator, before, await this.value(operand));
    const signature = variable.type ?? (await conversions.actualType(before));
    const narrowed = await conversions.cast(combined, unboxedTag(signature) ?? signature);
    return { before, after: await this.store(variable, await conversions.assign(narrowed, signature)) };
  }

  private async store(variable: Variable, value: Value): Promise<Operand> {
    await variable.set(value);
    return { value, type: variable.type };
  }
}
