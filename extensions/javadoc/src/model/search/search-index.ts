import { countUpTo } from '@shared/text/binary-search';
import { ENTRY_KINDS, type EntryKind, type IndexEntry } from '../docs/index-reader';
import { fitsCamelCase, fitsContext, initialsOf, type Query, searchedName } from './query';

export interface Match {
  entry: IndexEntry;
  /** The name that was matched, in lower case. */
  key: string;
  /** Lower is better. */
  rank: number;
}

/** Types are wanted more often than members, and either more than what has a free-form name. */
const GROUPS: EntryKind[][] = [['class', 'interface', 'enum', 'record', 'annotation'], ['constructor', 'method', 'field'], ['module', 'package', 'tag']];
const FREE_FORM = 2;
const KIND_ORDER = new Map(ENTRY_KINDS.map((kind, index) => [kind, index]));

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
export const compareKinds = (a: IndexEntry, b: IndexEntry): number => (KIND_ORDER.get(a.kind) ?? 0) - (KIND_ORDER.get(b.kind) ?? 0);

interface Row {
  key: string;
  entry: IndexEntry;
}

/** Rows sorted by name, so that a prefix is a range. Each table is built when a search first needs it. */
class Table {
  private sorted: Row[] | undefined;
  private buckets: Map<string, Row[]> | undefined;

  constructor(private readonly entries: () => IndexEntry[], private readonly nameOf: (entry: IndexEntry) => string) {}

  private get rows(): Row[] {
    return (this.sorted ??= this.entries().map((entry) => ({ key: this.nameOf(entry).toLowerCase(), entry })).sort((a, b) => compareText(a.key, b.key)));
  }

  /** The rows of exactly that name, or those of the longer names that start with it. */
  range(name: string, exact: boolean, fits: (row: Row) => boolean, limit: number): Row[] {
    const { rows } = this;
    const found: Row[] = [];
    const isBefore = (key = ''): boolean => (exact ? key < name : key <= name);
    for (let at = countUpTo(rows.length, (index) => isBefore(rows[index]?.key)); found.length < limit; at++) {
      const row = rows[at];
      if (!row || !(exact ? row.key === name : row.key.startsWith(name))) break;
      if (fits(row)) found.push(row);
    }
    return found;
  }

  /** Each row is filed under its first two, three and four initials. */
  withInitials(initials: string, fits: (row: Row) => boolean, limit: number): Row[] {
    if (!this.buckets) {
      this.buckets = new Map();
      for (const row of this.rows) {
        const all = initialsOf(this.nameOf(row.entry));
        for (let length = 2; length <= Math.min(all.length, 4); length++) {
          const bucket = this.buckets.get(all.slice(0, length));
          if (bucket) bucket.push(row);
          else this.buckets.set(all.slice(0, length), [row]);
        }
      }
    }
    const found: Row[] = [];
    for (const row of this.buckets.get(initials.slice(0, 4)) ?? []) {
      if (found.length >= limit) break;
      if (fits(row)) found.push(row);
    }
    return found;
  }
}

/** The entries of one mount. A search costs a binary search and its results, however many entries there are. */
export class SearchIndex {
  private readonly tables: Table[];

  constructor(entries: readonly IndexEntry[]) {
    this.tables = GROUPS.map((kinds, group) =>
      new Table(() => entries.filter(({ kind }) => kinds.includes(kind)), group === FREE_FORM ? ({ name }) => name : searchedName));
  }

  /** The first `limit` matches by rank, or else enough of each rank to hold the first `limit` by name. */
  find(query: Query, limit: number, ranked: boolean): Match[] {
    const matches: Match[] = [];
    const { name, whole } = query;
    const room = (): number => (ranked ? limit - matches.length : limit);
    const add = (rows: Row[], rank: number): void => {
      for (const { key, entry } of rows) matches.push({ entry, key, rank });
    };
    const prefixOf = (group: number): string => (group === FREE_FORM ? whole : name.prefix);
    const fits = (group: number, { entry }: Row): boolean => group === FREE_FORM || fitsContext(query, entry);
    for (const [group, table] of this.tables.entries()) add(table.range(prefixOf(group), true, (row) => fits(group, row), room()), group);
    for (const [group, table] of this.tables.entries()) {
      const rank = GROUPS.length + 2 * group;
      add(table.range(prefixOf(group), false, (row) => fits(group, row), room()), rank);
      if (!name.camel || group === FREE_FORM) continue;
      const fitsCamel = (row: Row): boolean => !row.key.startsWith(name.prefix) && fitsCamelCase(name, searchedName(row.entry)) && fits(group, row);
      add(table.withInitials(name.camel.initials, fitsCamel, room()), rank + 1);
    }
    return matches;
  }
}
