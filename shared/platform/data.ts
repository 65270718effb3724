// What the database explorer shares with other extensions: the entry @beanery/platform/data.
import type { Value } from './data-values';
import type { Event } from './events';
import { key } from './lookup';

export * from './data-values';

/** An `.instance` file here makes a `DataProvider`. */
export const PROVIDERS_FOLDER = 'Data/Providers';
/** A file here is a connection. Its `provider` attribute names a provider's file, without `.instance`. */
export const CONNECTIONS_FOLDER = 'Data/Connections';
/** `platform.views.open(ROWS_VIEW, table)` shows the rows of any `DataTable`. */
export const ROWS_VIEW = 'beanery.data.rows';
/** The menus of the explorer's nodes. */
export const MENUS = { connection: 'Data/Actions/Connection', table: 'Data/Actions/Table', row: 'Data/Actions/Row' } as const;

export type ColumnKind = 'text' | 'integer' | 'decimal' | 'float' | 'boolean' | 'date' | 'time' | 'timestamp' | 'binary' | 'other';

export interface DataColumn {
  readonly name: string;
  readonly kind: ColumnKind;
  /** As its source calls it, such as `VARCHAR(40)`. */
  readonly type?: string;
  /** It refuses NULL. */
  readonly required?: boolean;
  /** What a new row gets unless it has a value. */
  readonly default?: string;
  readonly readOnly?: boolean;
  /** How many digits it keeps after the point. */
  readonly scale?: number;
  /** It holds values of any kind, and `kind` is only the usual one. */
  readonly loose?: boolean;
}

export interface TableKey {
  readonly kind: 'primary' | 'unique' | 'foreign';
  readonly name?: string;
  readonly columns: readonly string[];
  /** Of a foreign key, such as `CUSTOMER (ID)`. */
  readonly references?: string;
}

export interface TableShape {
  readonly columns: readonly DataColumn[];
  /** Without a primary one, rows cannot be told apart, and are read-only. */
  readonly keys: readonly TableKey[];
}

/** One value for each column, in their order. */
export type Row = readonly Value[];

export type Condition =
  /** Without a column, any column may contain it. Letter case does not count. */
  | { readonly operator: 'contains'; readonly column?: string; readonly value: string }
  /** `=` and `<>` also compare with NULL. */
  | { readonly operator: '=' | '<>' | '<' | '<=' | '>' | '>='; readonly column: string; readonly value: Value };

export interface RowRequest {
  readonly offset: number;
  readonly limit: number;
  readonly sorting?: { readonly column: string; readonly descending: boolean };
  /** A row must meet them all. */
  readonly conditions: readonly Condition[];
  readonly signal?: AbortSignal;
}

/** `before` is the row as it was read. `values` has only the columns that were set. */
export type RowChange =
  | { readonly kind: 'create'; readonly values: ReadonlyMap<string, Value> }
  | { readonly kind: 'update'; readonly before: Row; readonly values: ReadonlyMap<string, Value> }
  | { readonly kind: 'delete'; readonly before: Row };

export interface DataTable {
  readonly name: string;
  readonly isView?: boolean;
  describe(): Promise<TableShape>;
  /** In an order that stays the same from page to page. `selectRows` does all this for rows in memory. */
  read(shape: TableShape, request: RowRequest): Promise<readonly Row[]>;
  /** All rows in one pass, for an export. Without it, they are read page by page. */
  readonly scan?: (shape: TableShape, request: Omit<RowRequest, 'offset' | 'limit'>) => AsyncIterable<readonly Row[]>;
  /** Makes all changes or none, and none if a row is no longer as it was `before`. Missing on a read-only table. */
  readonly write?: (shape: TableShape, changes: readonly RowChange[], signal?: AbortSignal) => Promise<void>;
  /** The kinds of change that `write` makes. All by default. */
  readonly changes?: readonly RowChange['kind'][];
}

/** A part of what a statement gives: how many rows it changed, the start of a result, or more of that result's rows. */
export type Outcome = { readonly changed: number } | { readonly columns: readonly DataColumn[] } | { readonly rows: readonly Row[] };

export interface Database {
  /** Such as the product and its version. */
  readonly description?: string;
  /** Missing or empty where tables have no schemas. */
  readonly schemas?: () => Promise<readonly { readonly name: string; readonly isDefault?: boolean }[]>;
  tables(schema?: string): Promise<readonly DataTable[]>;
  /** Runs one statement. Missing where there is no query language. */
  readonly execute?: (statement: string, signal?: AbortSignal) => AsyncIterable<Outcome>;
  readonly close?: () => unknown;
}

export interface ConnectRequest {
  /** Of the connection's file, such as `url` and `user`. */
  readonly attributes: Readonly<Record<string, string | number | boolean>>;
  /** From the secret storage or the user, where the connection has a `user`. */
  readonly password?: string;
  readonly signal: AbortSignal;
}

export interface DataProvider {
  /** To have the password asked for again, reject with an error whose `code` is `WRONG_PASSWORD`. */
  connect(request: ConnectRequest): Promise<Database>;
}

export const WRONG_PASSWORD = 'beanery.data.wrongPassword';

/** A row as the user sees it, with unsaved changes. */
export interface RowView {
  readonly table: string;
  readonly title: string;
  readonly columns: readonly DataColumn[];
  readonly state: 'saved' | 'changed' | 'new' | 'deleted';
  /** Why it cannot be changed, if so. */
  readonly readOnlyReason?: string;
  /** `undefined` in a new row where nothing was set. */
  get(column: string): Value | undefined;
  isChanged(column: string): boolean;
  readonly onDidChange: Event<void>;
}

export const ROW = key<RowView>('beanery.data.row');

/** On a table that takes new rows. Like all changes, the row is written by Save. */
export const CREATE = key<{ create(values?: ReadonlyMap<string, Value>): Promise<void> }>('beanery.data.create');

export interface Readable {
  readonly name: string;
  /** The saved rows, filtered and sorted as in its open table. */
  read(signal?: AbortSignal): Promise<{ columns: readonly DataColumn[]; batches: AsyncIterable<readonly Row[]> }>;
  /** Shows its rows in the editor area. */
  open(): void;
}

/** On a table, a view or a query's result. */
export const READ = key<Readable>('beanery.data.read');

/** On a row that can be changed. */
export const UPDATE = key<{ set(column: string, value: Value): Promise<void> }>('beanery.data.update');

/** On a row that can be deleted. */
export const DELETE = key<{ delete(): Promise<void> }>('beanery.data.delete');
