import { type DataColumn, isAbridged, isNumber, type Value } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';

const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i;
const NOT_FINITE = /^(NaN|-?Infinity)$/;

/** A number's digits without its zeros at either end, and the power of ten of the last one. */
function significandOf(text: string): { digits: string; exponent: number } {
  const [, whole = '', fraction = '', power = '0'] = /^-?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const all = (whole + fraction).replace(/^0+/, '');
  const digits = all.slice(0, [...all].findLastIndex((digit) => digit !== '0') + 1);
  return { digits, exponent: digits === '' ? 0 : Number(power) - fraction.length + all.length - digits.length };
}

/** Whether a double gives these digits back, and no neighbouring integer could be taken for it. */
export function fitsDouble(text: string): boolean {
  const value = Number(text);
  if (!NUMBER.test(text) || !Number.isFinite(value) || (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text))) return false;
  const [given, kept] = [significandOf(text), significandOf(String(value))];
  return given.digits === kept.digits && given.exponent === kept.exponent;
}

function isDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

const TIME = String.raw`([01]\d|2[0-4]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]\d\d(:\d\d){0,2})?`;
const moment = (pattern: string) => (text: string): Value | undefined =>
  (/^-?infinity$/.test(text) || (new RegExp(`^${pattern}( BC)?$`).test(text) && (!/^\d{4}-/.test(text) || isDate(text.slice(0, 10)))) ? text : undefined);

const number = (text: string): Value | undefined => (NUMBER.test(text) || NOT_FINITE.test(text) ? { number: text } : undefined);

const READERS: Partial<Record<DataColumn['kind'], { expected: string; read(text: string): Value | undefined }>> = {
  integer: { expected: 'a whole number', read: (text) => (/^-?\d+$/.test(text) ? { number: BigInt(text).toString() } : undefined) },
  decimal: { expected: 'a number, such as 1234.5', read: number },
  float: { expected: 'a number, such as 1234.5 or 1.2e-3', read: number },
  boolean: { expected: 'true or false', read: (text) => (/^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined) },
  date: { expected: 'a date, such as 2024-12-31', read: moment(String.raw`\d{4}-\d\d-\d\d`) },
  time: { expected: 'a time, such as 23:59:00', read: moment(TIME) },
  timestamp: { expected: 'a date and time, such as 2024-12-31 23:59:00', read: moment(String.raw`\d{4}-\d\d-\d\d([ T]${TIME})?`) },
  binary: {
    expected: 'bytes in hexadecimal, such as 0x00ff',
    read: (text) =>
      (/^0x[\da-f]*$/i.test(text) && text.length % 2 === 0 ? { base64: Buffer.from(text.slice(2), 'hex').toString('base64') } : undefined),
  },
};

/** In a column that takes any kind, a value keeps the kind that it had, if the text allows. */
function kindOf(column: DataColumn, before: Value | undefined): DataColumn['kind'] {
  if (!column.loose || before === undefined || before === null) return column.kind;
  return isNumber(before) ? 'float' : typeof before === 'object' && 'base64' in before ? 'binary' : column.kind === 'binary' ? 'text' : column.kind;
}

/** The value that the user means by a text. No text is NULL, except in a column of text. Locale plays no part. */
export function parseValue(column: DataColumn, text: string, before?: Value): Value {
  const reader = READERS[kindOf(column, before)];
  if (!reader) return text === '' && column.kind !== 'text' ? null : text;
  if (text.trim() === '') return null;
  const value = reader.read(text.trim().replace(/^\+(?=[\d.])/, ''));
  if (value === undefined && column.loose) return text;
  if (value === undefined) throw new UserError(`${column.name} needs ${reader.expected}.`);
  return value;
}

/** Refuses what the column cannot hold, or would round in silence. */
export function checkValue({ name, kind, type, required, readOnly, scale, loose }: DataColumn, value: Value): void {
  if (readOnly) throw new UserError(`${name} is read-only.`);
  if (value === null && required) throw new UserError(`${name} cannot be NULL.`);
  if (isAbridged(value)) throw new UserError(`That is only the start of a value for ${name}.`);
  const isTime = typeof value === 'string' && !loose && (kind === 'time' || kind === 'timestamp');
  const [, seconds = '', offset] = (isTime && /:(\d\d(?:\.\d+)?)(Z|[+-][\d:]+)?(?: BC)?$/.exec(value.replace(/([+-]\d\d)(:\d\d)+/, '$1'))) || [];
  if (offset && !/zone|tz|offset/i.test(type ?? 'zone')) throw new UserError(`${name} has no time zone, so leave out the offset.`);
  if (scale !== undefined && -significandOf(isNumber(value) ? value.number : seconds).exponent > scale) {
    throw new UserError(`${name} keeps only ${scale} digits after the point.`);
  }
  if (!isNumber(value)) return;
  const isLong = /^-?\d+$/.test(value.number) && BigInt.asIntN(64, BigInt(value.number)) === BigInt(value.number);
  if (loose && !isLong && !fitsDouble(value.number) && !/Infinity/.test(value.number)) throw new UserError(`${name} would round ${value.number}.`);
}
