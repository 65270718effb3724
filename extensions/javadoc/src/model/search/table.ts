import { countUpTo } from '@shared/text/binary-search';
import { initialsOf, type NamePattern, spacedWordsOf } from './query';

export interface Row<Value> {
  name: string;
  /** The name in lower case. */
  key: string;
  value: Value;
  /** Filled in when a camel-case search first reaches the row. */
  words: string | undefined;
}

const MOST_INITIALS = 4;

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
export const rowOf = <Value>(name: string, value: Value): Row<Value> => ({ name, key: name.toLowerCase(), value, words: undefined });

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The rows from `start` on for as long as `within` holds of them, of which those are taken that fit. */
function take<Value>(
  rows: Row<Value>[],
  start: string,
  within: (key: string) => boolean,
  fits: (row: Row<Value>) => boolean,
  limit: number,
): Row<Value>[] {
  const found: Row<Value>[] = [];
  for (let at = countUpTo(rows.length, (index) => (rows[index]?.key ?? '') < start); found.length < limit; at++) {
    const row = rows[at];
    if (!row || !within(row.key)) break;
    if (fits(row)) found.push(row);
  }
  return found;
}

/** Rows sorted by name, so that a prefix is a range. Each way of matching gives its first `limit` rows in that order. */
export class Table<Value> {
  readonly rows: Row<Value>[];
  /** For each first letter, its rows under their first two, three and four initials. */
  private readonly buckets = new Map<string, Map<string, Row<Value>[]>>();

  constructor(rows: Row<Value>[]) {
    this.rows = rows.sort((a, b) => compareText(a.key, b.key));
  }

  named({ prefix }: NamePattern, fits: (row: Row<Value>) => boolean, limit: number): Row<Value>[] {
    return take(this.rows, prefix, (key) => key === prefix, fits, limit);
  }

  /** Without those that `named` gives. */
  startingWith({ prefix }: NamePattern, fits: (row: Row<Value>) => boolean, limit: number): Row<Value>[] {
    return take(this.rows, `${prefix}\0`, (key) => key.startsWith(prefix), fits, limit);
  }

  /** Without those that the other two give. */
  abbreviatedAs({ prefix, camel }: NamePattern, fits: (row: Row<Value>) => boolean, limit: number): Row<Value>[] {
    if (!camel || limit <= 0) return [];
    const { initials, firstWord, words } = camel;
    const bucket = this.bucketsOf(firstWord.slice(0, 1)).get(initials.slice(0, MOST_INITIALS)) ?? [];
    return take(
      bucket,
      firstWord,
      (key) => key.startsWith(firstWord),
      (row) => words.test((row.words ??= spacedWordsOf(row.name))) && !row.key.startsWith(prefix) && fits(row),
      limit,
    );
  }

  private bucketsOf(letter: string): Map<string, Row<Value>[]> {
    const known = this.buckets.get(letter);
    if (known) return known;
    const buckets = new Map<string, Row<Value>[]>();
    for (const row of take(this.rows, letter, (key) => key.startsWith(letter), () => true, Infinity)) {
      const initials = initialsOf(row.name);
      for (let length = 2; length <= Math.min(initials.length, MOST_INITIALS); length++) addTo(buckets, initials.slice(0, length), row);
    }
    this.buckets.set(letter, buckets);
    return buckets;
  }
}
