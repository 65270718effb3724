import { SAVE } from '@shared/platform/actions';
import type { ChildPage } from '@shared/platform/child-pages';
import { CHILD_TABLE, type ChildTable, type PageRequest } from '@shared/platform/child-table';
import {
  CREATE, type DataTable, MENUS, READ, type Readable, type Row, type RowChange, type RowRequest, type TableShape, type Value,
} from '@shared/platform/data';
import { Emitter } from '@shared/platform/events';
import { InstanceContent, item, joinLookups, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { messageOf, UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import type { Draft, DraftSlot } from '../drafts';
import { FILTER_HINT, parseFilter } from '../filter';
import { keyConditionsOf, primaryKeyOf } from '../keys';
import { LIMITS } from '../limits';
import type { RowDesk } from './desk';
import { RowNode, type RowOwner } from './row-node';
import { WeakValues } from './weak-values';

const ORDER_OF_WRITING = ['delete', 'update', 'create'];

interface RowSetOptions {
  parent?: Node;
  /** Only a query's result has one. It stands above the rows in place of why they are read-only. */
  note?: string;
  /** Keeps unsaved changes beyond the window. */
  draft?: DraftSlot;
}

/** The rows of a table, a view or a result, with the changes that wait for Save. */
export class RowSet implements RowOwner {
  readonly name = 'Rows';
  readonly icon = 'list-flat';
  readonly kind = 'rows';
  readonly menu = MENUS.table;
  readonly lookup: Lookup;
  readonly parent: Node | undefined;
  /** How its open table shows it. */
  view: Pick<RowRequest, 'sorting' | 'conditions'> = { conditions: [] };
  private readonly saving = new InstanceContent();
  readonly unsaved = this.saving.lookup;
  private readonly saveItem = item(SAVE, { save: () => this.inTurn(() => this.save()), revert: () => this.inTurn(() => this.settle(false)) });
  private readonly changed = new Emitter();
  /** Fires when the rows are to be read again. */
  readonly onDidChange = this.changed.event;
  private readonly described = new Emitter();
  private describing: Promise<TableShape> | undefined;
  private shape: TableShape | undefined;
  private nodes = new WeakValues<RowNode>();
  private readonly dirty = new Set<RowNode>();
  private turn: Promise<unknown> = Promise.resolve();
  private failure: string | undefined;
  private created = 0;

  constructor(public table: DataTable, private readonly desk: RowDesk, private readonly options: RowSetOptions = {}) {
    this.parent = options.parent;
    const readable: Readable = { name: table.name, open: () => desk.showRows(this), read: (signal) => this.readAll(signal) };
    const always = [item(READ, readable), item(CHILD_TABLE, this.childTable())];
    const create = item(CREATE, { create: (values) => this.create(values) });
    this.lookup = joinLookups(lookupOver(() => (this.allows('create') ? [...always, create] : always), this.described.event), this.unsaved);
    const draft = options.draft?.read();
    if (draft) this.restore(draft);
  }

  get tableName(): string {
    return this.table.name;
  }

  get readOnlyReason(): string | undefined {
    const { name, isView, write } = this.table;
    if (!write) return this.options.note ?? (isView ? `${name} is a view, so its rows are read-only.` : `${name} is read-only.`);
    return this.shape && primaryKeyOf(this.shape).length === 0 ? `${name} is read-only: it has no primary key to tell its rows apart.` : undefined;
  }

  get refresh(): (() => Promise<void>) | undefined {
    return this.options.note === undefined ? this.catchUp : undefined;
  }

  get unsavedCount(): number {
    return this.dirty.size;
  }

  /** Whether unsaved changes outlive the window. */
  get keepsDraft(): boolean {
    return this.options.draft !== undefined;
  }

  allows(change: RowChange['kind']): boolean {
    return this.shape !== undefined && this.readOnlyReason === undefined && (this.table.changes?.includes(change) ?? true);
  }

  describe(): Promise<TableShape> {
    return (this.describing ??= this.table.describe().then((shape) => {
      // Rows with changes belong to the columns that they were read with.
      if (this.shape && (this.dirty.size > 0 || JSON.stringify(shape) === JSON.stringify(this.shape))) return this.shape;
      [this.shape, this.nodes] = [shape, new WeakValues()];
      this.described.fire();
      return shape;
    }, (error) => {
      this.describing = undefined;
      throw error;
    }));
  }

  readonly children = async (limit = LIMITS.resultRows): Promise<readonly Node[]> => (await this.pageOf({ offset: 0, limit, conditions: [] })).nodes;

  /** Reads the rows again. One with changes stays as it was read, so that Save still notices what others have done to it. */
  reload(): void {
    this.describing = undefined;
    this.changed.fire();
  }

  /** The user's own Refresh also puts what others have changed under the user's edits. */
  private readonly catchUp = (): Promise<void> => this.inTurn(async () => {
    for (const row of [...this.dirty].filter(({ saved }) => saved)) {
      const [now] = await this.table.read(row.shape, { offset: 0, limit: 1, conditions: keyConditionsOf(row.shape, row.saved ?? []) });
      if (!now) row.keepAsNew();
      row.rebase(now);
      this.noteState(row);
    }
    this.failure = undefined;
    this.reload();
  });

  change(row: RowNode, make: () => void): Promise<void> {
    return this.inTurn(() => {
      make();
      this.noteState(row);
      row.fireChange();
      if (!row.saved && row.isDeleted) this.changed.fire();
    });
  }

  showEditor(): unknown {
    return this.desk.showRowEditor();
  }

  private childTable(): ChildTable {
    const remarks = (): Pick<ChildTable, 'notice' | 'problem'> => ({ notice: this.readOnlyReason, problem: this.failure });
    return {
      numbered: true,
      filterHint: FILTER_HINT,
      columns: async () => (await this.describe()).columns.map(({ name, type }) => ({ name, description: type })),
      page: (request) => this.pageFor(request),
      get notice() {
        return remarks().notice;
      },
      get problem() {
        return remarks().problem;
      },
    };
  }

  private async pageFor({ offset, limit, sorting, filter, signal }: PageRequest): Promise<ChildPage> {
    const { columns } = await this.describe();
    const column = columns.find(({ name }) => name === sorting?.column)?.name;
    this.view = {
      sorting: sorting && column !== undefined ? { column, descending: sorting.descending } : undefined, conditions: parseFilter(filter, columns),
    };
    return this.pageOf({ ...this.view, offset, limit, signal });
  }

  /** New rows stand above the first page. */
  private async pageOf(request: RowRequest): Promise<ChildPage> {
    const shape = await this.describe();
    const rows = await this.table.read(shape, { ...request, limit: request.limit + 1 });
    const nodes = rows.slice(0, request.limit).map((row, index) => this.nodeOf(shape, row, request.offset + index + 1));
    const added = request.offset === 0 ? [...this.dirty].filter(({ saved }) => !saved) : [];
    return { nodes: [...added, ...nodes], hasMore: rows.length > request.limit, extra: added.length };
  }

  private nodeOf(shape: TableShape, row: Row, number: number): RowNode {
    const key = keyConditionsOf(shape, row).map(({ value }) => value);
    const name = key.length > 0 && !key.includes(null) ? JSON.stringify(key) : String(number);
    const known = this.nodes.get(name);
    if (!known?.isCurrent) return this.nodes.set(name, new RowNode(this, name, shape, row));
    if (!this.dirty.has(known)) known.rebase(row);
    return known;
  }

  private async readAll(signal?: AbortSignal): ReturnType<Readable['read']> {
    const [shape, { table }, request] = [await this.describe(), this, { ...this.view, signal }];
    async function* inPages(): AsyncGenerator<readonly Row[]> {
      for (let offset = 0, rows; !rows || rows.length === LIMITS.batchRows; offset += LIMITS.batchRows) {
        signal?.throwIfAborted();
        yield (rows = await table.read(shape, { ...request, offset, limit: LIMITS.batchRows }));
      }
    }
    return { columns: shape.columns, batches: table.scan?.(shape, request) ?? inPages() };
  }

  private async create(values: ReadonlyMap<string, Value> = new Map()): Promise<void> {
    const row = new RowNode(this, `new ${++this.created}`, await this.describe(), undefined);
    await this.change(row, () => row.fill(values));
    this.changed.fire();
    this.desk.showRows(this, row);
  }

  private restore({ shape, rows }: Draft): void {
    this.shape = shape;
    for (const { name, saved, edits, isDeleted } of rows) {
      const row = new RowNode(this, saved ? name : `new ${++this.created}`, shape, saved);
      row.isDeleted = isDeleted;
      for (const [column, value] of edits) row.edits.set(column, value);
      if (row.pending) this.dirty.add(this.nodes.set(row.name, row));
    }
    if (this.dirty.size > 0) this.saving.set([this.saveItem]);
  }

  private draftOf(shape: TableShape): Draft {
    return { shape, rows: [...this.dirty].map(({ name, saved, edits, isDeleted }) => ({ name, saved, edits: [...edits], isDeleted })) };
  }

  private noteState(row: RowNode): void {
    const before = this.dirty.size;
    if (row.pending) this.dirty.add(row);
    else this.dirty.delete(row);
    this.options.draft?.keep(this.dirty.size > 0 ? () => this.draftOf(row.shape) : undefined);
    if (this.dirty.size === 0) this.failure = undefined;
    if (this.dirty.size !== before) this.saving.set(this.dirty.size > 0 ? [this.saveItem] : []);
  }

  private async save(): Promise<void> {
    const changes = ORDER_OF_WRITING.flatMap((kind) => [...this.dirty].flatMap(({ pending }) => (pending?.kind === kind ? [pending] : [])));
    const { shape, table } = this;
    if (!shape || changes.length === 0) return;
    try {
      const title = `Saving ${counted(changes.length, 'row')} of ${table.name}`;
      const isDone = await this.desk.withProgress(title, async ({ signal }) => table.write?.(shape, changes, signal).then(() => true));
      if (isDone) this.settle(true);
    } catch (error) {
      this.failure = `${table.name} was not saved, and your edits are kept. ${messageOf(error)}`;
      this.described.fire();
      throw new UserError(this.failure);
    }
  }

  private settle(isSaved: boolean): void {
    for (const row of [...this.dirty]) {
      if (isSaved) row.markSaved();
      else row.forgetChanges();
      this.noteState(row);
      row.fireChange();
    }
    // The changes may have held on to columns that the table no longer has.
    this.reload();
  }

  private inTurn<T>(job: () => T | Promise<T>): Promise<T> {
    const result = this.turn.then(job);
    this.turn = result.catch(() => undefined);
    return result;
  }
}
