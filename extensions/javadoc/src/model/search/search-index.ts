import { simpleName } from '@shared/java/source/declarations';
import { type IndexEntry, isTypeKind } from '../docs/index-reader';
import { fitsContext, type NamePattern, ownerOf, type Query, searchedName } from './query';
import { addTo, type Row, rowOf, Table } from './table';

export interface Match {
  entry: IndexEntry;
  /** The name that was matched, in lower case. */
  key: string;
  /** Lower is better. */
  rank: number;
}

const always = (): boolean => true;

/** The entries of some kinds. Its tables are built when a search first needs them. */
class Group {
  private all: Table<IndexEntry> | undefined;
  private owners: Table<IndexEntry[]> | undefined;
  private readonly ownTables = new WeakMap<IndexEntry[], Table<IndexEntry>>();

  constructor(private readonly entries: IndexEntry[], private readonly nameOf: (entry: IndexEntry) => string) {}

  /** With a qualifier, only the entries of the classes or packages that it may name. */
  table(qualifier?: NamePattern): Table<IndexEntry> {
    if (!qualifier) return (this.all ??= this.tableOf(this.entries));
    this.owners ??= this.byOwner();
    const named = this.owners.named({ prefix: simpleName(qualifier.prefix) }, always, Infinity);
    const abbreviated = qualifier.camel
      ? [...this.owners.startingWith(qualifier, always, Infinity), ...this.owners.abbreviatedAs(qualifier, always, Infinity)]
      : [];
    const tables = [...named, ...abbreviated].map(({ value }) => {
      const table = this.ownTables.get(value) ?? this.tableOf(value);
      this.ownTables.set(value, table);
      return table;
    });
    return tables.length === 1 && tables[0] ? tables[0] : new Table(tables.flatMap(({ rows }) => rows));
  }

  private tableOf(entries: IndexEntry[]): Table<IndexEntry> {
    return new Table(entries.map((entry) => rowOf(this.nameOf(entry), entry)));
  }

  private byOwner(): Table<IndexEntry[]> {
    const owned = new Map<string, IndexEntry[]>();
    for (const entry of this.entries) addTo(owned, simpleName(ownerOf(entry)), entry);
    return new Table([...owned].map(([owner, entries]) => rowOf(owner, entries)));
  }
}

/** The entries of one mount. A search costs some binary searches and its results, however many entries there are. */
export class SearchIndex {
  private readonly types: Group;
  private readonly members: Group;
  /** Modules, packages and search tags, whose whole names are matched. */
  private readonly others: Group;

  constructor(entries: readonly IndexEntry[]) {
    const isOther = ({ kind }: IndexEntry): boolean => kind === 'module' || kind === 'package' || kind === 'tag';
    this.types = new Group(entries.filter(({ kind }) => isTypeKind(kind)), searchedName);
    this.members = new Group(entries.filter((entry) => !isTypeKind(entry.kind) && !isOther(entry)), searchedName);
    this.others = new Group(entries.filter(isOther), ({ name }) => name);
  }

  /** The first `limit` matches by rank, or else enough of each rank to hold the first `limit` by name. */
  find(query: Query, limit: number, ranked: boolean): Match[] {
    const { name, qualifier } = query;
    const [types, members, others] = [this.types.table(qualifier), this.members.table(qualifier), this.others.table()];
    const whole = { prefix: query.whole };
    const fits = ({ value }: Row<IndexEntry>): boolean => fitsContext(query, value);
    const ranks: ((room: number) => Row<IndexEntry>[])[] = [
      (room) => types.named(name, fits, room),
      (room) => members.named(name, fits, room),
      (room) => others.named(whole, always, room),
      (room) => types.startingWith(name, fits, room),
      (room) => types.abbreviatedAs(name, fits, room),
      (room) => members.startingWith(name, fits, room),
      (room) => members.abbreviatedAs(name, fits, room),
      (room) => others.startingWith(whole, always, room),
    ];
    const matches: Match[] = [];
    for (const [rank, rows] of ranks.entries()) {
      for (const { key, value } of rows(ranked ? limit - matches.length : limit)) matches.push({ entry: value, key, rank });
    }
    return matches;
  }
}
