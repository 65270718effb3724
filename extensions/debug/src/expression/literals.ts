import { literalValue } from '@shared/java/source-text';
import type { Primitive } from '../jdwp/values';

const KNOWN_ESCAPES_ONLY = /^(?:[^\\]|\\(?:[btnfrs"'\\0-7\n]|u+[\da-fA-F]{4}))*$/;

function floating(digits: string, value: number, suffix: string): Primitive | string {
  const tag = /f/i.test(suffix) ? 'F' : 'D';
  const rounded = tag === 'F' ? Math.fround(value) : value;
  if (!Number.isFinite(rounded)) return 'the number is too large';
  return rounded === 0 && /[1-9a-f]/i.test(digits) ? 'the number is too small' : { tag, value: rounded };
}

/** The value of a number token, or what is wrong with it. After a minus sign, a decimal may be one larger. */
export function numberValue(token: string, negated: boolean): Primitive | string {
  const text = token.replace(/(?<=[\da-f])_+(?=[\da-f])/gi, '');
  const [, digits, long] = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/i.exec(text) ?? [];
  if (digits !== undefined) {
    const [value, bits] = [BigInt(digits.replace(/^0(?=\d)/, '0o')), long ? 64n : 32n];
    const limit = digits.startsWith('0') ? 1n << bits : (1n << (bits - 1n)) + BigInt(negated);
    if (value >= limit) return long ? 'the number is too large for a long' : 'the number is too large for an int, so end it with L';
    return long ? { tag: 'J', value: BigInt.asIntN(64, value) } : { tag: 'I', value: Number(BigInt.asIntN(32, value)) };
  }
  const [, whole, fraction = '', power, hexSuffix = ''] = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fd]?)$/i.exec(text) ?? [];
  if (whole !== undefined) return floating(whole + fraction, (Number(`0x0${whole}${fraction}`) / 16 ** fraction.length) * 2 ** Number(power), hexSuffix);
  const [, mantissa, exponent = '', suffix = ''] = /^(\d*\.?\d*)(e[+-]?\d+)?([fd]?)$/i.exec(text) ?? [];
  return mantissa === undefined || /^\d+$/.test(text) ? 'this is no number' : floating(mantissa, Number(mantissa + exponent), suffix);
}

/** The value of a string, text block or character token. Nothing where it has an unknown escape. */
export function textValue(token: string): string | undefined {
  if (!KNOWN_ESCAPES_ONLY.test(token)) return undefined;
  if (!token.startsWith('"""')) return literalValue(token);
  const lines = token.slice(3, -3).split(/\r\n?|\n/).slice(1);
  const indent = Math.min(
    ...lines.filter((line, at) => line.trim() !== '' || at === lines.length - 1).map((line) => line.length - line.trimStart().length),
  );
  const body = lines.map((line) => line.slice(indent).trimEnd()).join('\n').replace(/\\([^])/g, (escape, next) => (next === '\n' ? '' : escape));
  return literalValue(`"${body}"`);
}
