import type { Condition, DataColumn, Row, RowRequest } from './data';

/** Numbers are their digits and dates their SQL text, so that nothing is rounded or shifted on the way. */
export type Value =
  | null | boolean | string
  | { readonly number: string }
  | { readonly base64: string }
  /** Stands in for a value too long to show. The digest tells whether it has changed. */
  | { readonly start: string; readonly length: number; readonly digest: string };

const HEX_DIGITS = '0123456789abcdef';

/** Through one buffer, since a string for each byte takes many times the memory. */
function hexOf(base64: string): string {
  const bytes = atob(base64);
  const digits = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < digits.length; at++) digits[at] = HEX_DIGITS.charCodeAt((bytes.charCodeAt(at >> 1) >> (at % 2 === 0 ? 4 : 0)) & 15);
  return new TextDecoder().decode(digits);
}

/** As it is shown and typed. Bytes are `0x` and hexadecimal digits, and NULL is empty. */
export function textOf(value: Value): string {
  if (value === null || typeof value !== 'object') return String(value ?? '');
  if ('number' in value) return value.number;
  return 'base64' in value ? `0x${hexOf(value.base64)}` : `${value.start}… (${value.length} ${value.start ? 'characters' : 'bytes'})`;
}

export const isNumber = (value: Value): value is { number: string } => typeof value === 'object' && value !== null && 'number' in value;
export const isAbridged = (value: Value | undefined): boolean => typeof value === 'object' && value !== null && 'digest' in value;

export function isSameValue(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if ('digest' in a) return 'digest' in b && a.digest === b.digest;
  return 'base64' in a ? 'base64' in b && a.base64 === b.base64 : isNumber(b) && a.number === b.number;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Of plain decimals that are equal as doubles. */
function compareDigits(a: string, b: string): number {
  const parts = [a, b].map((text) => /^(-?\d+)(?:\.(\d*))?$/.exec(text));
  const scale = Math.max(...parts.map((part) => part?.[2]?.length ?? 0));
  const [first = 0n, second = 0n] = parts.every(Boolean) ? parts.map((part) => BigInt(`${part?.[1]}${(part?.[2] ?? '').padEnd(scale, '0')}`)) : [];
  return Math.sign(Number(first - second));
}

/** NULL first, numbers by size, and the rest by their text. */
export function compareValues(a: Value, b: Value): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (isNumber(a) && isNumber(b)) return Number(a.number) - Number(b.number) || compareDigits(a.number, b.number);
  return Number(isNumber(b)) - Number(isNumber(a)) || collator.compare(textOf(a), textOf(b));
}

function meets(values: Row, condition: Condition): boolean {
  if (condition.operator === 'contains') return values.some((value) => textOf(value).toLowerCase().includes(condition.value.toLowerCase()));
  const [value = null] = values;
  if (value === null || condition.value === null) return condition.value === null && condition.operator === (value === null ? '=' : '<>');
  const order = compareValues(value, condition.value);
  return { '=': order === 0, '<>': order !== 0, '<': order < 0, '<=': order <= 0, '>': order > 0, '>=': order >= 0 }[condition.operator];
}

/** Answers a request from rows in memory. */
export function selectRows(rows: readonly Row[], columns: readonly DataColumn[], { offset, limit, sorting, conditions }: RowRequest): Row[] {
  const valueOf = (column: string): ((row: Row) => Value) => {
    const index = columns.findIndex(({ name }) => name === column);
    return (row) => row[index] ?? null;
  };
  const kept = conditions.reduce((left, condition) => {
    const only = condition.column === undefined ? undefined : valueOf(condition.column);
    return left.filter((row) => meets(only ? [only(row)] : row, condition));
  }, rows);
  const by = sorting && valueOf(sorting.column);
  return (by ? kept.toSorted((a, b) => compareValues(by(a), by(b)) * (sorting.descending ? -1 : 1)) : kept).slice(offset, offset + limit);
}
