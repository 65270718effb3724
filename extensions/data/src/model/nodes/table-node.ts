import { type DataColumn, type DataTable, MENUS, type TableKey, type TableShape } from '@shared/platform/data';
import { anyEvent, type Event } from '@shared/platform/events';
import { KeyedChildren } from '@shared/platform/keyed-children';
import { EMPTY_LOOKUP, type Lookup } from '@shared/platform/lookup';
import type { Node, NodeAction } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import type { DraftSlot } from '../drafts';
import { primaryKeyOf } from '../keys';
import type { RowDesk } from './desk';
import { RowSet } from './row-set';

type Looks = Pick<Node, 'name' | 'displayName' | 'description' | 'icon' | 'propertySets'>;

/** Read-only properties, without those that have no value. */
export const factsOf = (name: string, facts: Record<string, string | boolean | undefined>): PropertySet =>
  ({ name, properties: Object.entries(facts).flatMap(([fact, value]) => (value === undefined ? [] : [{ name: fact, value: String(value) }])) });

const columnLooks = ({ name, type, required = false, default: initial, readOnly }: DataColumn, shape: TableShape): Looks => ({
  name,
  description: `${type ?? ''}${required ? ' not null' : ''}`.trim(),
  icon: primaryKeyOf(shape).includes(name) ? 'key' : 'symbol-field',
  propertySets: () => [factsOf('Column', { Type: type, Required: required, Default: initial, 'Read-only': readOnly })],
});

const keyLooks = ({ kind, name, columns, references }: TableKey): Looks => ({
  name: JSON.stringify([kind, name, columns, references]),
  displayName: columns.join(', '),
  description: references ? `→ ${references}` : kind,
  icon: { primary: 'key', unique: 'star-empty', foreign: 'link' }[kind],
  propertySets: () => [factsOf('Key', { Kind: kind, Name: name, Columns: columns.join(', '), References: references })],
});

export class TableNode implements Node {
  readonly menu = MENUS.table;
  readonly rows: RowSet;
  readonly lookup: Lookup;
  readonly onDidChange: Event<void>;
  readonly defaultAction: NodeAction;
  readonly refresh: Node['refresh'];
  private readonly folders: Node[];

  constructor(table: DataTable, readonly parent: Node, desk: RowDesk, draft: DraftSlot) {
    const rows = (this.rows = new RowSet(table, desk, { parent: this, draft }));
    this.lookup = rows.lookup;
    this.refresh = rows.refresh;
    this.onDidChange = anyEvent(rows.onDidChange, rows.unsaved.onDidChange);
    this.defaultAction = { title: 'View Rows', icon: 'table', run: () => desk.showRows(rows) };
    this.folders = [
      this.folder('Columns', (shape) => shape.columns.map((column) => columnLooks(column, shape))),
      this.folder('Keys', (shape) => shape.keys.map(keyLooks)),
    ];
  }

  get name(): string {
    return this.rows.tableName;
  }

  get kind(): string {
    return this.rows.table.isView ? 'view' : 'table';
  }

  get icon(): string {
    return this.rows.table.isView ? 'eye' : 'table';
  }

  get description(): string | undefined {
    return this.rows.unsavedCount > 0 ? `● ${this.rows.unsavedCount} unsaved` : undefined;
  }

  get tooltip(): string | undefined {
    return this.rows.readOnlyReason;
  }

  readonly children = async (): Promise<Node[]> => {
    const { keys } = await this.rows.describe();
    return [...this.folders.slice(0, keys.length > 0 ? 2 : 1), this.rows];
  };

  readonly propertySets = async (): Promise<PropertySet[]> => {
    const shape = await this.rows.describe();
    return [factsOf('Table', {
      Name: this.name, Columns: String(shape.columns.length),
      'Primary key': primaryKeyOf(shape).join(', ') || undefined, 'Read-only': this.rows.readOnlyReason,
    })];
  };

  private folder(name: string, parts: (shape: TableShape) => Looks[]): Node {
    const children = new KeyedChildren<Looks>({
      keys: async () => parts(await this.rows.describe()),
      id: (looks) => looks.name,
      create: (looks) => ({ ...looks, lookup: EMPTY_LOOKUP, parent: node }),
      update: Object.assign,
    });
    this.rows.onDidChange(children.refresh);
    const node: Node = { name, icon: 'folder', lookup: EMPTY_LOOKUP, parent: this, children: children.list, onDidChange: children.onDidChange };
    return node;
  }
}
