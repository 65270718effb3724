import type { Database, DataTable } from '@shared/platform/data';
import { KeyedChildren } from '@shared/platform/keyed-children';
import type { LayerEntry } from '@shared/platform/layers/registry';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { Desk } from './desk';
import { TableNode } from './table-node';

const collator = new Intl.Collator(undefined, { numeric: true });

/** What tables need of their connection. */
export interface TableSource extends Node {
  readonly entry: LayerEntry;
  readonly database: () => Promise<Database>;
}

/** The tables, then the views, of a schema or of a database without any. */
export class Tables extends KeyedChildren<DataTable, TableNode> {
  constructor(parent: Node, { entry, database }: TableSource, schema: string | undefined, desk: Desk) {
    super({
      keys: async () => (await (await database()).tables(schema))
        .toSorted((a, b) => Number(a.isView ?? false) - Number(b.isView ?? false) || collator.compare(a.name, b.name)),
      id: ({ name }) => name,
      create: (table) => new TableNode(table, parent, desk, desk.drafts.slotOf({ connection: entry.path, schema, table: table.name })),
      update: (node, table) => (node.rows.table = table),
      dispose: ({ rows }) => rows.unsavedCount === 0 && desk.closeRows(rows),
    });
  }

  /** Also reads the rows of each table again. */
  reload(): void {
    for (const { rows } of this.known) rows.reload();
    this.refresh();
  }
}

export class SchemaNode implements Node {
  readonly icon = 'symbol-namespace';
  readonly kind = 'schema';
  readonly lookup = EMPTY_LOOKUP;
  readonly tables: Tables;
  readonly children: Node['children'];
  readonly onDidChange: Node['onDidChange'];

  constructor(readonly name: string, readonly expanded: boolean, readonly parent: TableSource, desk: Desk) {
    this.tables = new Tables(this, parent, name, desk);
    this.children = this.tables.list;
    this.onDidChange = this.tables.onDidChange;
  }

  refresh(): void {
    this.tables.reload();
  }
}
