import type { DataColumn } from '@shared/platform/data';
import type { Facts } from './line';

/** Where one database's SQL differs from another's. */
export interface Dialect {
  /** Missing where none is known: the rows before the page are then read and dropped. */
  page?(offset: number, limit: number): string;
  /** What follows a SELECT to keep others from changing its rows until the transaction ends. */
  lock: string;
  /** Tests whether a column contains the text of `pattern`, in any letter case. Missing for a column that has no text. */
  contains(name: string, column: DataColumn): string | undefined;
  pattern(text: string): string;
  /** Inserts a row of defaults, given any column. */
  defaults(name: string): string;
  /** Whether a value of a type that JDBC does not know can be written as text. */
  writesAsText(type: string): boolean;
}

const limit = (offset: number, count: number): string => `LIMIT ${count} OFFSET ${offset}`;
const fetch = (offset: number, count: number): string => `OFFSET ${offset} ROWS FETCH NEXT ${count} ROWS ONLY`;
const like = (type: string): Dialect['contains'] => (name, { kind }) =>
  (kind === 'binary' ? undefined : `LOWER(CAST(${name} AS ${type})) LIKE ? ESCAPE '!'`);

const STANDARD: Dialect = {
  lock: 'FOR UPDATE',
  contains: (name, column) =>
    (column.kind === 'text' ? `LOWER(${name}) LIKE ? ESCAPE '!'` : column.kind === 'other' ? undefined : like('CHAR(64)')(name, column)),
  pattern: (text) => `%${text.toLowerCase().replace(/[!%_]/g, '!$&')}%`,
  defaults: (name) => `(${name}) VALUES (DEFAULT)`,
  writesAsText: (type) => /^(UUID|ENUM|INTERVAL|JSON)/i.test(type) && !/ARRAY$/i.test(type),
};

/** SQLite folds the case of ASCII only, so the pattern names both cases of each letter. */
const glob = (text: string): string => `*${[...text].map((character) => {
  const cases = [...new Set([character, character.toLowerCase(), character.toUpperCase()])].filter((each) => [...each].length === 1);
  return cases.length > 1 || '*?['.includes(character) ? `[${cases.join('')}]` : character;
}).join('')}*`;

const DIALECTS: Partial<Record<string, Partial<Dialect>>> = {
  H2: { page: fetch, contains: like('VARCHAR') },
  PostgreSQL: { page: limit, contains: like('TEXT'), writesAsText: () => true },
  MySQL: { page: limit, contains: like('CHAR'), lock: 'FOR UPDATE' },
  MariaDB: { page: limit, contains: like('CHAR'), lock: 'FOR UPDATE' },
  // Its transactions are serializable, so a write fails if the rows that were read have changed.
  SQLite: { page: limit, lock: '', contains: (name) => `CAST(${name} AS TEXT) GLOB ?`, pattern: glob, defaults: () => 'DEFAULT VALUES' },
  'Apache Derby': {
    page: fetch,
    lock: 'FOR UPDATE WITH RS',
    contains: (name, column) => (column.kind === 'float' ? undefined : STANDARD.contains(name, column)),
  },
};

export const dialectOf = ({ product, locksRows }: Facts): Dialect => ({ ...STANDARD, ...(!locksRows && { lock: '' }), ...DIALECTS[product] });

export function quoted(name: string, facts: Facts): string {
  // SQLite takes a name in double quotes for a text if there is no such column.
  const quote = facts.product === 'SQLite' ? '`' : facts.quote.trim();
  return quote + name.replaceAll(quote || '\0', quote + quote) + quote;
}
