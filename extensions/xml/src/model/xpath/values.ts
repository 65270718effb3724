import { UserError } from '@shared/text/problems';
import { type DataNode, stringValue } from '../data/nodes';

/** A node-set is in document order, without repeats. */
export type Value = DataNode[] | string | number | boolean;

/** XPath writes no exponents. */
function numberText(value: number): string {
  const [, sign = '', first = '', rest = '', power] = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(String(value)) ?? [];
  if (power === undefined) return String(value);
  return sign + (Number(power) < 0 ? `0.${'0'.repeat(-Number(power) - 1)}${first}${rest}` : (first + rest).padEnd(Number(power) + 1, '0'));
}

export function asString(value: Value): string {
  if (Array.isArray(value)) return value[0] ? stringValue(value[0]) : '';
  return typeof value === 'number' ? numberText(value) : String(value);
}

export function asNumber(value: Value): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = asString(value);
  return /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/.test(text) ? Number(text) : NaN;
}

export const asBoolean = (value: Value): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

export function asNodes(value: Value): DataNode[] {
  if (Array.isArray(value)) return value;
  throw new UserError(`Nodes are needed here, not the ${typeof value} "${asString(value).slice(0, 60)}".`);
}

/** One string for each node of a set, or the value's own string. */
export const asStrings = (value: Value): string[] => (Array.isArray(value) ? value.map(stringValue) : [asString(value)]);

function compareSimple(operator: string, left: Value, right: Value): boolean {
  if (operator === '=' || operator === '!=') {
    const types = [typeof left, typeof right];
    const convert = types.includes('boolean') ? asBoolean : types.includes('number') ? asNumber : asString;
    return (convert(left) === convert(right)) === (operator === '=');
  }
  const [a, b] = [asNumber(left), asNumber(right)];
  return (operator.startsWith('<') ? a < b : a > b) || (operator.endsWith('=') && a === b);
}

export function compare(operator: string, left: Value, right: Value): boolean {
  if (operator === '=' && Array.isArray(left) && Array.isArray(right)) {
    const wanted = new Set(asStrings(right));
    return left.some((node) => wanted.has(stringValue(node)));
  }
  const members = (value: Value, other: Value): Value[] =>
    (!Array.isArray(value) ? [value] : typeof other === 'boolean' ? [asBoolean(value)] : asStrings(value));
  const rights = members(right, left);
  return members(left, right).some((a) => rights.some((b) => compareSimple(operator, a, b)));
}
