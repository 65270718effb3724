import type { Condition, DataColumn } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { LIMITS } from './limits';
import { parseValue } from './parse-value';

export const FILTER_HINT = 'Filter: a word, or price > 3 and note is null';

const OPERATOR = /^(?:\s*(<>|!=|<=|>=|=|<|>|~)\s*(.*)|\s+is\s+(not\s+)?null)$/is;
const unquoted = (text: string): string => /^(['"])(.*)\1$/s.exec(text)?.[2] ?? text;

function comparison(part: string, columns: readonly DataColumn[]): Condition | undefined {
  const starts = (name: string): boolean => part.slice(0, name.length).toLowerCase() === name.toLowerCase() && OPERATOR.test(part.slice(name.length));
  const candidates = columns.filter(({ name }) => starts(name));
  const column = candidates.find(({ name }) => part.startsWith(name)) ?? candidates[0];
  if (!column) return undefined;
  const [, sign, text = '', not] = OPERATOR.exec(part.slice(column.name.length)) ?? [];
  if (sign === undefined) return { column: column.name, operator: not ? '<>' : '=', value: null };
  if (sign === '~' || text === '') return { column: column.name, operator: 'contains', value: unquoted(text) };
  return { column: column.name, operator: (sign === '!=' ? '<>' : sign) as '=', value: parseValue(column, unquoted(text)) };
}

/** Cuts at each `and` outside quotes. An apostrophe within a word starts no quote. */
function partsOf(filter: string): string[] {
  const cuts = [...filter.matchAll(/(?<=^|[\s=<>~])(['"]).*?\1(?=\s|$)|(?<=\s)(and)(?=\s)/gis)].filter((match) => match[2]).map(({ index }) => index);
  return [0, ...cuts].map((start, part) => filter.slice(part === 0 ? 0 : start + 'and'.length, cuts[part]).trim());
}

/** Comparisons joined by `and`, or else a text to look for in every column. It never becomes SQL. */
export function parseFilter(filter: string, columns: readonly DataColumn[]): Condition[] {
  if (filter.length > LIMITS.filterCharacters) throw new UserError(`A filter may have ${LIMITS.filterCharacters} characters.`);
  const parts = partsOf(filter.trim());
  const comparisons = parts.map((part) => comparison(part, columns));
  const contains = (text: string): Condition => ({ operator: 'contains', value: unquoted(text) });
  const conditions = comparisons.some(Boolean) ? parts.map((part, index) => comparisons[index] ?? contains(part)) : [contains(filter.trim())];
  // A comparison that is still being typed filters nothing.
  return conditions.filter(({ operator, value }) => operator !== 'contains' || value !== '');
}
