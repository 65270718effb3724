import type { SimpleType } from './stages';

const ZONE = '(Z|[+-](0\\d|1[0-3]):[0-5]\\d)?';
const DATE = '[1-9]\\d{3}-\\d\\d-\\d\\d';
const TIME = '([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,9})?';

/** A number with a leading zero is a code, and XML Schema promises only 18 digits. */
const PATTERNS: [SimpleType, RegExp][] = [
  ['boolean', /^(true|false)$/],
  ['integer', /^-?(0|[1-9]\d{0,17})$/],
  ['decimal', /^(?=.{3,19}$)-?(0|[1-9]\d*)\.\d+$/],
  ['double', /^-?\d(\.\d+)?[eE][+-]?\d{1,2}$/],
  ['date', new RegExp(`^${DATE}${ZONE}$`)],
  ['dateTime', new RegExp(`^${DATE}T${TIME}${ZONE}$`)],
  ['time', new RegExp(`^${TIME}${ZONE}$`)],
];
const NUMBERS: SimpleType[] = ['integer', 'decimal', 'double'];

const isRealDay = (day: string): boolean => new Date(day).toJSON()?.startsWith(day) ?? false;

export function typeOfValue(value: string): SimpleType {
  const trimmed = value.length > 200 ? '' : value.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  const type = PATTERNS.find(([, pattern]) => pattern.test(trimmed))?.[0] ?? 'string';
  if (NUMBERS.includes(type)) return type;
  // Validators differ on white space around the other types.
  return trimmed !== value || (type.startsWith('date') && !isRealDay(value.slice(0, 10))) ? 'string' : type;
}

/** The narrowest type that holds both. */
export function widen(a: SimpleType | undefined, b: SimpleType): SimpleType {
  if (a === undefined || a === b) return b;
  return (NUMBERS.includes(a) && NUMBERS.includes(b) && NUMBERS.findLast((type) => type === a || type === b)) || 'string';
}
