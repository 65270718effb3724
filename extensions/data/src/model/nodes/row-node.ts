import type { Cell } from '@shared/platform/child-table';
import {
  type DataColumn, DELETE, isAbridged, isSameValue, MENUS, ROW, type Row, type RowChange, type RowView, type TableShape, textOf, UPDATE, type Value,
} from '@shared/platform/data';
import { Emitter } from '@shared/platform/events';
import { item, joinLookups, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { Node, NodeAction } from '@shared/platform/node';
import type { PropertySet, ValueEditor } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { columnNamed, keyTextOf, primaryKeyOf } from '../keys';
import { checkValue, parseValue } from '../parse-value';

/** What a row needs of the rows that it is one of. */
export interface RowOwner extends Node {
  readonly tableName: string;
  readonly readOnlyReason: string | undefined;
  /** Holds `SAVE` while any row has a change. */
  readonly unsaved: Lookup;
  allows(change: RowChange['kind']): boolean;
  /** Makes a change once no save is under way, and notes whether the row now differs from the saved one. */
  change(row: RowNode, make: () => void): Promise<void>;
  showEditor(): unknown;
}

const EDITORS: Partial<Record<DataColumn['kind'], ValueEditor>> = {
  integer: { kind: 'number', integer: true }, decimal: { kind: 'number' }, float: { kind: 'number' },
};
const ICONS = { saved: undefined, changed: 'edit', new: 'add', deleted: 'trash' };
const SUMMARY_LENGTH = 120;

function editorOf({ kind, required }: DataColumn): ValueEditor | undefined {
  if (kind !== 'boolean') return EDITORS[kind];
  return { kind: 'choice', choices: ['true', 'false', ...(required ? [] : [''])].map((value) => ({ value, label: value || 'NULL' })) };
}

/** One row, with what the user has changed in it and not yet saved. */
export class RowNode implements Node, RowView {
  readonly kind = 'row';
  readonly menu = MENUS.row;
  readonly deleteWarning = false;
  readonly lookup: Lookup;
  readonly edits = new Map<string, Value>();
  isDeleted = false;
  /** It no longer stands for a row of the table, though a view may still show it. */
  private isGone = false;
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  readonly defaultAction: NodeAction = { title: 'Show in Row Editor', icon: 'note', run: () => this.parent.showEditor() };

  /** A new row has nothing `saved`. */
  constructor(readonly parent: RowOwner, readonly name: string, readonly shape: TableShape, public saved: Row | undefined) {
    const [row, update] = [item(ROW, this), item(UPDATE, { set: (column, value) => this.set(column, value) })];
    const remove = item(DELETE, { delete: () => parent.change(this, () => (this.isDeleted = true)) });
    const able = (change: RowChange['kind']): boolean => !this.isDeleted && !this.isGone && parent.allows(this.saved ? change : 'create');
    const own = lookupOver(() => [row, ...(able('update') ? [update] : []), ...(able('delete') ? [remove] : [])], this.onDidChange);
    this.lookup = joinLookups(own, parent.unsaved);
  }

  get table(): string {
    return this.parent.tableName;
  }

  get columns(): readonly DataColumn[] {
    return this.shape.columns;
  }

  get state(): RowView['state'] {
    return this.isDeleted ? 'deleted' : this.isGone ? 'saved' : !this.saved ? 'new' : this.edits.size > 0 ? 'changed' : 'saved';
  }

  get readOnlyReason(): string | undefined {
    return this.parent.readOnlyReason;
  }

  get title(): string {
    return this.saved ? keyTextOf(this.shape, this.saved) || `Row ${this.name}` : 'New row';
  }

  get displayName(): string {
    return this.title;
  }

  get description(): string {
    const texts = this.columns.filter(({ kind }) => kind === 'text').map(({ name }) => textOf(this.get(name) ?? null).slice(0, SUMMARY_LENGTH));
    return texts.filter(Boolean).join(', ').slice(0, SUMMARY_LENGTH).replace(/\s+/g, ' ');
  }

  get tooltip(): string | undefined {
    return this.state === 'saved' ? undefined : `This row is ${this.state}, and that is not saved yet.`;
  }

  get icon(): string | undefined {
    return ICONS[this.state];
  }

  get delete(): (() => Promise<void>) | undefined {
    const capability = this.lookup.get(DELETE);
    return capability && (() => capability.delete());
  }

  get isCurrent(): boolean {
    return this.saved !== undefined && !this.isGone;
  }

  /** What Save would write. */
  get pending(): RowChange | undefined {
    const { saved: before, edits: values } = this;
    if (this.isGone) return undefined;
    if (!before) return this.isDeleted ? undefined : { kind: 'create', values };
    return this.isDeleted ? { kind: 'delete', before } : values.size > 0 ? { kind: 'update', before, values } : undefined;
  }

  get(column: string): Value | undefined {
    return this.edits.has(column) ? this.edits.get(column) : this.savedValue(column);
  }

  isChanged(column: string): boolean {
    return this.edits.has(column);
  }

  actions(): NodeAction[] {
    const title = this.isDeleted ? 'Keep This Row' : 'Revert This Row';
    return this.saved && this.pending ? [{ title, icon: 'discard', run: () => this.parent.change(this, () => this.forgetChanges()) }] : [];
  }

  propertySets(): PropertySet[] {
    return [{ name: this.table, properties: this.columns.map((column, index) => this.cellOf(column, index)) }];
  }

  forgetChanges(): void {
    this.edits.clear();
    this.isDeleted = this.isGone = !this.saved;
  }

  /** The database gives a new row its key, and the row then comes back as another node. So does one whose key was changed. */
  markSaved(): void {
    this.isGone = this.isDeleted || !this.saved || primaryKeyOf(this.shape).some((name) => this.edits.has(name));
    this.saved = this.columns.map(({ name }) => this.get(name) ?? null);
    this.edits.clear();
  }

  /** Sets the first values of a new row. */
  fill(values: ReadonlyMap<string, Value>): void {
    for (const [name, value] of values) {
      checkValue(columnNamed(this.shape, name), value);
      this.edits.set(name, value);
    }
  }

  /** Someone else has deleted the row, so all its values become edits. */
  keepAsNew(): void {
    for (const { name, readOnly } of this.columns) {
      const value = this.get(name) ?? null;
      if (!readOnly && !isAbridged(value)) this.edits.set(name, value);
    }
  }

  /** Takes the row as the database now has it, under the user's edits. */
  rebase(saved: Row | undefined): void {
    const isSame = saved?.every((value, index) => isSameValue(value, this.saved?.[index] ?? null)) ?? false;
    this.saved = saved;
    if (!isSame) this.fireChange();
  }

  fireChange(): void {
    this.changed.fire();
  }

  private savedValue(column: string): Value | undefined {
    return this.saved?.[this.columns.findIndex(({ name }) => name === column)];
  }

  private set(name: string, value: Value): Promise<void> {
    return this.parent.change(this, () => {
      if (!this.lookup.has(UPDATE)) throw new UserError('This row can no longer be changed.');
      const [column, saved] = [columnNamed(this.shape, name), this.savedValue(name)];
      const isAsSaved = saved === undefined ? value === null && column.required : isSameValue(value, saved);
      if (isAsSaved) return void this.edits.delete(name);
      checkValue(column, value);
      this.edits.set(name, value);
    });
  }

  private cellOf(column: DataColumn, index: number): Cell {
    const { name } = column;
    const value = this.edits.has(name) ? this.edits.get(name) : this.saved?.[index];
    const modified = this.edits.has(name);
    const isWritable = this.lookup.has(UPDATE) && !column.readOnly && !isAbridged(value);
    return {
      name, modified, description: column.type, value: textOf(value ?? null), editor: editorOf(column),
      placeholder: value === null ? 'NULL' : value === undefined ? column.default ?? (column.required ? 'required' : 'NULL') : undefined,
      set: isWritable ? async (text) => this.set(name, parseValue(column, text, value)) : undefined,
      reset: isWritable && modified ? () => this.parent.change(this, () => this.edits.delete(name)) : undefined,
    };
  }
}
