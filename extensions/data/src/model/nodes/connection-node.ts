import { SAVE } from '@shared/platform/actions';
import { type Database, MENUS } from '@shared/platform/data';
import { anyEvent, Emitter, type Event } from '@shared/platform/events';
import { KeyedChildren } from '@shared/platform/keyed-children';
import { titleOf } from '@shared/platform/layers/attributes';
import type { LayerEntry } from '@shared/platform/layers/registry';
import { EMPTY_LOOKUP, item, key, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { Node, NodeAction } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import { messageOf, UserError } from '@shared/text/problems';
import { connect, forgetUnusedPassword, JDBC_PROVIDER, secretKeyOf, storeConnection } from '../connections';
import { splitPassword } from '../jdbc/url';
import type { Desk } from './desk';
import type { RowSet } from './row-set';
import { SchemaNode, Tables } from './schema-node';
import { factsOf } from './table-node';

/** On a connection that takes statements, or may once it is open. */
export const RUNS_SQL = key<ConnectionNode>('beanery.data.sql');

const SETTINGS: Record<string, Pick<Property, 'displayName' | 'description'>> = {
  url: { displayName: 'URL', description: 'A password in it is moved to the secret storage.' },
  user: { displayName: 'User' },
  driver: { displayName: 'Driver', description: 'JAR files, folders of them, or Maven coordinates, with ; between.' },
  driverClass: { displayName: 'Driver class', description: 'Only for a driver that does not name its class itself.' },
};

/** What is known of the database while the connection is open. */
interface Contents {
  schemas: KeyedChildren<{ name: string; isDefault?: boolean }, SchemaNode>;
  /** Of a database without schemas. */
  tables: Tables;
}

const settingsOf = ({ attributes }: LayerEntry): string => JSON.stringify({ ...attributes, displayName: undefined, position: undefined });

/** A connection's layer entry. It connects when it is expanded. */
export class ConnectionNode implements Node {
  readonly kind = 'connection';
  readonly menu = MENUS.connection;
  readonly deleteWarning = 'The connection and its stored password are removed. The database stays as it is.';
  readonly lookup: Lookup;
  private readonly changed = new Emitter();
  readonly onDidChange: Event<void>;
  private opening: Promise<Database> | undefined;
  private open: Database | undefined;
  /** Why it does not connect by itself. An expanded node would otherwise connect again at every refresh. */
  private stopped: Node | undefined;
  private contents: Contents;

  constructor(public entry: LayerEntry, readonly parent: Node, private readonly desk: Desk) {
    this.onDidChange = anyEvent(this.changed.event, desk.drafts.onDidChange);
    this.contents = this.newContents();
    const runsSql = item(RUNS_SQL, this);
    this.lookup = lookupOver(() => ((this.open ? this.open.execute : this.isJdbc) ? [runsSql] : []), this.changed.event);
  }

  get name(): string {
    return this.entry.name;
  }

  get displayName(): string {
    return titleOf(this.entry);
  }

  get description(): string {
    return [this.unsavedTables.length > 0 && '● unsaved', this.open && (this.open.description ?? 'connected')].filter(Boolean).join(', ');
  }

  /** Also those whose changes are from an earlier window, and have not been shown yet. */
  get unsavedTables(): string[] {
    return this.desk.drafts.tablesOf(this.entry.path);
  }

  get tooltip(): string {
    return splitPassword(String(this.entry.attributes.url ?? this.displayName)).url;
  }

  get icon(): string {
    return this.open ? 'database' : 'plug';
  }

  private get isJdbc(): boolean {
    return (this.entry.attributes.provider ?? JDBC_PROVIDER) === JDBC_PROVIDER;
  }

  private get rowSets(): RowSet[] {
    return this.allTables.flatMap((tables) => tables.known.map(({ rows }) => rows));
  }

  private get changedTables(): string[] {
    return this.rowSets.filter(({ unsavedCount }) => unsavedCount > 0).map(({ tableName }) => tableName);
  }

  private get allTables(): Tables[] {
    return [this.contents.tables, ...this.contents.schemas.known.map(({ tables }) => tables)];
  }

  readonly database = (): Promise<Database> => (this.opening ??= this.connect());

  readonly children = async (limit?: number): Promise<readonly Node[]> => {
    if (!this.stopped) await this.database().catch(() => undefined);
    if (this.stopped) return [this.stopped];
    const schemas = await this.contents.schemas.list();
    return schemas.length > 0 ? schemas : this.contents.tables.list(limit);
  };

  actions(): NodeAction[] {
    const forget = { title: 'Forget Password', icon: 'key', run: () => this.desk.passwords.delete(secretKeyOf(this.entry.attributes)) };
    const { unsavedTables } = this;
    const discard = { title: `Discard the Changes in ${unsavedTables.join(', ')}`, icon: 'discard', run: () => this.discardChanges() };
    return [
      this.open
        ? { title: 'Disconnect', icon: 'debug-disconnect', command: 'beanery.data.disconnect', run: () => this.whenSaved(() => this.disconnect()) }
        : { title: 'Connect', icon: 'plug', command: 'beanery.data.connect', run: this.database },
      ...(this.entry.attributes.user ? [forget] : []),
      ...(unsavedTables.length > 0 ? [discard] : []),
    ];
  }

  propertySets(): PropertySet[] {
    const { attributes, path } = this.entry;
    const properties = Object.entries(SETTINGS).filter(([name]) => this.isJdbc || name in attributes).map(([name, looks]): Property => ({
      name, ...looks, value: name === 'url' ? this.tooltip : String(attributes[name] ?? ''),
      set: (value) => this.whenSaved(async () => {
        await storeConnection(this.desk, path, { [name]: value });
        await forgetUnusedPassword(this.desk, attributes);
      }),
    }));
    return [{ name: 'Connection', properties }, factsOf('State', { Connected: this.open !== undefined, Database: this.open?.description })];
  }

  rename(name: string): Promise<void> {
    return this.desk.registry.write(this.entry.path, { displayName: name });
  }

  delete(): Promise<void> {
    return this.whenSaved(async () => {
      await this.desk.registry.remove(this.entry.path);
      await forgetUnusedPassword(this.desk, this.entry.attributes);
    }, this.unsavedTables);
  }

  refresh(): void {
    this.stopped = undefined;
    this.contents.schemas.refresh();
    for (const tables of this.allTables) tables.reload();
    this.changed.fire();
  }

  /** Other settings end the connection, unless that would lose edits. */
  update(entry: LayerEntry): void {
    const [before, isSame] = [this.entry, settingsOf(entry) === settingsOf(this.entry)];
    this.entry = entry;
    if (!isSame && this.changedTables.length === 0 && (this.opening ?? this.stopped)) void this.disconnect();
    if (before !== entry) this.changed.fire();
  }

  async disconnect(): Promise<void> {
    const { opening } = this;
    for (const rows of this.rowSets) this.desk.closeRows(rows);
    this.contents = this.newContents();
    this.stop('Connect', 'plug');
    await opening?.then((database) => database.close?.(), () => undefined);
  }

  private async connect(): Promise<Database> {
    const { contents } = this;
    try {
      const database = await connect(this.entry, this.desk);
      if (contents === this.contents) [this.open, this.stopped] = [database, undefined];
      this.changed.fire();
      return database;
    } catch (error) {
      if (contents === this.contents) this.stop(messageOf(error), 'error');
      throw error;
    }
  }

  private stop(displayName: string, icon: string): void {
    this.opening = this.open = undefined;
    const defaultAction = { title: 'Connect', run: this.database };
    this.stopped = {
      name: 'stopped', displayName, icon, tooltip: `${displayName}\nClick to connect.`, lookup: EMPTY_LOOKUP, parent: this, defaultAction,
    };
    this.changed.fire();
  }

  /** The way out where the table, or its database, is gone. */
  private async discardChanges(): Promise<void> {
    for (const rows of this.rowSets) await rows.unsaved.get(SAVE)?.revert?.();
    this.desk.drafts.discard(this.entry.path);
  }

  /** Changes that wait on disk alone do not count by default: it may take other settings to reach them. */
  private async whenSaved(act: () => Promise<void>, unsaved = this.changedTables): Promise<void> {
    if (unsaved.length > 0) throw new UserError(`Save or discard the changes in ${unsaved.join(', ')} first.`);
    await act();
  }

  private newContents(): Contents {
    const schemas: Contents['schemas'] = new KeyedChildren({
      keys: async () =>
        ((await (await this.database()).schemas?.()) ?? []).toSorted((a, b) => Number(b.isDefault ?? false) - Number(a.isDefault ?? false)),
      id: ({ name }) => name,
      create: ({ name, isDefault = false }) => new SchemaNode(name, isDefault, this, this.desk),
    });
    return { schemas, tables: new Tables(this, this, undefined, this.desk) };
  }
}
