import { isPrimitive, isPrimitiveTag, type Primitive, type PrimitiveTag } from '../jdwp/values';
import { boxOf, OBJECT, STRING, unboxedTag } from '../mirrors/signatures';
import type { Method } from '../mirrors/type';
import { applyBinary, applyUnary, convert, fits, isComparison, isShift, promoted } from './arithmetic';
import { NULL_TYPE, unlessErased } from './operand';
import { Overloads } from './overloads';
import type { Scope } from './scope';
import { dottedName, type Expression, type Node } from './syntax';

export const resultType = ({ result, generic }: Method): string | undefined => unlessErased(result, generic.slice(generic.indexOf(')') + 1));
const primitiveOf = (type: string | undefined): PrimitiveTag | undefined => (isPrimitiveTag(type) ? type : unboxedTag(type));

/** Works out an expression's type without running it: for the branch of `?:` that is not taken, and for completion. */
export class StaticTypes {
  constructor(private readonly scope: Scope) {}

  /** Nothing where generics or an error hide the type. */
  of(node: Expression): Promise<string | undefined> {
    return this.infer(node).catch(() => undefined);
  }

  /** The type that the expression names, where it is no value. */
  async named(node: Expression): Promise<string | undefined> {
    const name = dottedName(node);
    if (name === undefined || (await this.scope.variable(name.split('.')[0] ?? ''))) return undefined;
    if (node.kind === 'field') {
      const owner = await this.named(node.target);
      if (owner && (await (await this.scope.conversions.load(owner)).allFields()).some((each) => each.name === node.name)) return undefined;
    }
    return this.scope.types.find(name);
  }

  /** `known` stands in for a branch whose type cannot be told. */
  async conditional({ yes, no }: Node<'conditional'>, known?: string): Promise<string | undefined> {
    const [a, b] = [(await this.of(yes)) ?? known, (await this.of(no)) ?? known];
    if (a === b || a === undefined || b === undefined) return a === b ? a : undefined;
    const [x, y] = [primitiveOf(a), primitiveOf(b)];
    if (x && y && (x === 'Z') === (y === 'Z')) {
      if (x === y || (x + y).match(/BS|SB/)) return x === y ? x : 'S';
      const [first, second] = [await this.constant(yes), await this.constant(no)];
      return second?.tag === 'I' && fits(second, x) ? x : first?.tag === 'I' && fits(first, y) ? y : promoted(x, y);
    }
    const [left = OBJECT, right = OBJECT] = [a, b].map((type) => (isPrimitiveTag(type) ? boxOf(type) : type));
    return (await this.scope.conversions.isSubtype(left, right)) ? right : (await this.scope.conversions.isSubtype(right, left)) ? left : OBJECT;
  }

  private async constant(node: Expression): Promise<Primitive | undefined> {
    if (node.kind === 'primitive') return node.value;
    if (node.kind === 'name') {
      const operand = await (await this.scope.variable(node.name))?.get();
      return operand?.constant && isPrimitive(operand.value) ? operand.value : undefined;
    }
    if (node.kind === 'binary') {
      const [left, right] = [await this.constant(node.left), await this.constant(node.right)];
      return left && right && left.tag !== 'Z' && right.value ? applyBinary(node.operator, left, right) : undefined;
    }
    const operand = node.kind === 'unary' || node.kind === 'cast' ? await this.constant(node.operand) : undefined;
    if (node.kind === 'unary') return operand && applyUnary(node.operator, operand);
    const type = operand && (await this.of(node));
    return operand && isPrimitiveTag(type) ? convert(operand, type) : undefined;
  }

  private async infer(node: Expression): Promise<string | undefined> {
    const { scope } = this;
    switch (node.kind) {
      case 'primitive': return node.value.tag;
      case 'string': return STRING;
      case 'null': return NULL_TYPE;
      case 'instanceof': return 'Z';
      case 'classLiteral': return 'Ljava/lang/Class;';
      case 'name': return (await scope.variable(node.name))?.type;
      case 'this': return node.outer ? scope.types.find(node.outer) : scope.site.type.signature();
      case 'super': return (await scope.site.type.superclass())?.signature();
      case 'cast': case 'new': case 'newArray': return node.type && scope.types.signatureOf(node.type);
      case 'index': return /^\[(.*)/.exec((await this.infer(node.target)) ?? '')?.[1];
      case 'assign': return this.infer(node.target);
      case 'increment': return this.infer(node.operand);
      case 'conditional': return this.conditional(node);
      case 'binary': return this.binary(node);
      case 'field': return this.field(node);
      case 'call': return this.call(node);
      case 'lambda': case 'methodReference': return undefined;
      case 'unary': {
        const operand = primitiveOf(await this.infer(node.operand));
        return operand && promoted(operand);
      }
    }
  }

  private async binary({ operator, left, right }: Node<'binary'>): Promise<string | undefined> {
    if (isComparison(operator) || operator === '&&' || operator === '||') return 'Z';
    const [a, b] = [await this.infer(left), await this.infer(right)];
    if (a === STRING || b === STRING) return STRING;
    const [x, y] = [primitiveOf(a), primitiveOf(b)];
    return x && (isShift(operator) ? promoted(x) : y && promoted(x, y));
  }

  private async field({ target, name }: Node<'field'>): Promise<string | undefined> {
    const owner = (await this.named(target)) ?? (await this.infer(target));
    if (!owner?.startsWith('L')) return owner?.startsWith('[') ? 'I' : undefined;
    const field = (await (await this.scope.conversions.load(owner)).allFields()).find((each) => each.name === name);
    return field && unlessErased(field.signature, field.generic);
  }

  private async call({ target, name, args }: Node<'call'>): Promise<string | undefined> {
    const { conversions } = this.scope;
    const owner = target && ((await this.named(target)) ?? (await this.infer(target)));
    if (target && !owner?.startsWith('L')) return undefined;
    const types: (string | undefined)[] = [];
    for (const each of args) types.push(await this.infer(each));
    for (const type of owner ? [await conversions.load(owner)] : (await this.scope.enclosing()).map((each) => each.type)) {
      const methods = (await type.allMethods()).filter((each) => each.name === name);
      if (new Set(methods.map(resultType)).size === 1) return methods.map(resultType)[0];
      const choice = types.every((each) => each !== undefined) ? await new Overloads(conversions).choose(methods, types) : undefined;
      if (choice) return resultType(choice.method);
    }
    return undefined;
  }
}
