import { UserError } from '@shared/text/problems';
import { bool, type Primitive, type PrimitiveTag } from '../jdwp/values';
import { nameOf } from '../mirrors/signatures';

const WIDER: Record<PrimitiveTag, string> = { B: 'SIJFD', S: 'IJFD', C: 'IJFD', I: 'JFD', J: 'FD', F: 'D', D: '', Z: '' };
const isFloating = (tag: PrimitiveTag): boolean => tag === 'F' || tag === 'D';

export const widens = (from: PrimitiveTag, to: string): boolean => from === to || (to.length === 1 && WIDER[from].includes(to));
export const promoted = (...tags: PrimitiveTag[]): PrimitiveTag => (['Z', 'D', 'F', 'J'] as const).find((tag) => tags.includes(tag)) ?? 'I';
export const isShift = (operator: string): boolean => /^(<<|>>>?)$/.test(operator);

/** Going through a double would round twice, so the bits that a double drops are folded into one that it keeps. */
function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const folded = size >= 1n << 53n && (size & 0x7ffn) !== 0n ? (size & ~0x7ffn) | 0x800n : size;
  return Math.fround(Number(value < 0n ? -folded : folded));
}

function saturate(value: number, bits: bigint): bigint {
  const limit = 1n << (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  return value >= Number(limit) ? limit - 1n : value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}

function wrap(tag: Exclude<PrimitiveTag, 'Z'>, value: bigint): Primitive {
  if (tag === 'J') return { tag, value: BigInt.asIntN(64, value) };
  return { tag, value: Number(tag === 'C' ? BigInt.asUintN(16, value) : BigInt.asIntN(tag === 'B' ? 8 : tag === 'S' ? 16 : 32, value)) };
}

/** A cast between primitive types. */
export function convert(from: Primitive, tag: PrimitiveTag): Primitive {
  if (from.tag === tag) return from;
  if (from.tag === 'Z' || tag === 'Z') throw new UserError(`${nameOf(from.tag)} cannot be converted to ${nameOf(tag)}.`);
  if (tag === 'D') return { tag, value: Number(from.value) };
  if (tag === 'F') return { tag, value: from.tag === 'J' ? longToFloat(from.value) : Math.fround(from.value) };
  return wrap(tag, isFloating(from.tag) ? saturate(Number(from.value), tag === 'J' ? 64n : 32n) : BigInt(from.value));
}

/** Whether an int constant may stand for a narrower type. */
export const fits = (value: Primitive, tag: PrimitiveTag): boolean =>
  widens(value.tag, 'I') && widens(tag, 'I') && convert(value, tag).value === value.value;

type Operation<T, R = T> = Partial<Record<string, (a: T, b: T) => R>>;

const COMPARISONS: Operation<number | bigint | boolean, boolean> = {
  '==': (a, b) => a === b, '!=': (a, b) => a !== b, '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b,
};
const LOGICAL: Operation<boolean> = {
  '&': (a, b) => a && b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};
const FLOATING: Operation<number> = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b };
const INTEGRAL: Operation<bigint> = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b,
  '&': (a, b) => a & b, '|': (a, b) => a | b, '^': (a, b) => a ^ b,
};

export const isComparison = (operator: string): boolean => operator in COMPARISONS;

function shift(operator: string, left: Primitive, right: Primitive): Primitive {
  const bits = left.tag === 'J' ? 64 : 32;
  const [value, distance] = [BigInt(left.value), BigInt(right.value) & BigInt(bits - 1)];
  return wrap(bits === 64 ? 'J' : 'I', operator === '<<' ? value << distance : (operator === '>>' ? value : BigInt.asUintN(bits, value)) >> distance);
}

export function applyBinary(operator: string, left: Primitive, right: Primitive): Primitive {
  const refuse = (): never => {
    throw new UserError(`The operator ${operator} does not apply to ${nameOf(left.tag)} and ${nameOf(right.tag)}.`);
  };
  const tag = promoted(left.tag, right.tag);
  if (tag === 'Z') return left.tag === 'Z' && right.tag === 'Z' ? bool((LOGICAL[operator] ?? refuse)(left.value, right.value)) : refuse();
  if (isShift(operator)) return isFloating(tag) ? refuse() : shift(operator, left, right);
  const [a, b] = [convert(left, tag).value, convert(right, tag).value];
  const compare = COMPARISONS[operator];
  if (compare) return bool(compare(a, b));
  if (isFloating(tag)) return convert({ tag: 'D', value: (FLOATING[operator] ?? refuse)(Number(a), Number(b)) }, tag);
  if ((operator === '/' || operator === '%') && BigInt(b) === 0n) throw new UserError('The expression threw java.lang.ArithmeticException: / by zero');
  return wrap(tag, (INTEGRAL[operator] ?? refuse)(BigInt(a), BigInt(b)));
}

export function applyUnary(operator: string, operand: Primitive): Primitive {
  const value = convert(operand, promoted(operand.tag));
  if ((operator === '!') !== (value.tag === 'Z') || (operator === '~' && isFloating(value.tag))) {
    throw new UserError(`The operator ${operator} does not apply to ${nameOf(operand.tag)}.`);
  }
  if (value.tag === 'Z') return bool(!value.value);
  if (operator === '+') return value;
  if (value.tag === 'F' || value.tag === 'D') return { tag: value.tag, value: -value.value };
  return wrap(value.tag, operator === '-' ? -BigInt(value.value) : ~BigInt(value.value));
}

/** The fewest digits that tell the value from its neighbours, and at least two, as `Double.toString` specifies. */
function floatingText(value: number, single: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  const readsBack = (text: string): boolean => (single ? Math.fround(Number(text)) : Number(text)) === size;
  let text = size.toExponential(1);
  if (!single && !readsBack(text)) text = size.toExponential();
  for (let decimals = 2; !readsBack(text); decimals++) text = size.toExponential(decimals);
  const [mantissa = '', exponent = ''] = text.split('e');
  // JavaScript rounds an exact tie up, and Java to the even digit.
  const exact = size.toExponential(60).replace(/0*e.*/, '');
  const lower = `${exact.slice(0, -1)}e${exponent}`;
  const tie = exact.length === mantissa.length + 1 && /[02468]5$/.test(exact) && readsBack(lower);
  const [digits, power] = [(tie ? exact.slice(0, -1) : mantissa).replace('.', '').replace(/0+$/, ''), Number(exponent)];
  const sign = value < 0 ? '-' : '';
  if (power < -3 || power >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${power}`;
  if (power < 0) return `${sign}0.${'0'.repeat(-power - 1)}${digits}`;
  return `${sign}${digits.padEnd(power + 1, '0').slice(0, power + 1)}.${digits.slice(power + 1) || '0'}`;
}

/** As `String.valueOf` gives it. */
export function primitiveText({ tag, value }: Primitive): string {
  if (tag === 'C') return String.fromCharCode(value);
  return isFloating(tag) ? floatingText(Number(value), tag === 'F') : String(value);
}
