import type { ChildPage } from './child-pages';
import { key } from './lookup';
import type { Property } from './properties';

export interface Column {
  /** The name of the property that it shows, in whichever set. */
  readonly name: string;
  readonly displayName?: string;
  readonly description?: string;
}

export interface Sorting {
  /** Missing for the nodes' own names. */
  readonly column?: string;
  readonly descending: boolean;
}

export interface PageRequest {
  readonly offset: number;
  readonly limit: number;
  readonly sorting?: Sorting;
  /** What the user has typed into the filter, or nothing. */
  readonly filter: string;
  /** Aborted when the view has moved on. */
  readonly signal?: AbortSignal;
}

/** A property with more for an outline's cell to show. */
export interface Cell extends Property {
  /** Stands dimmed in place of the value, as `NULL` does. */
  readonly placeholder?: string;
}

/** How an outline shows a node's children. Without this in the node's lookup, the columns are the first children's properties. */
export interface ChildTable {
  columns(): readonly Column[] | Promise<readonly Column[]>;
  /** Sorts, filters and pages at the source. Otherwise the view reads all children to sort or filter them. */
  readonly page?: (request: PageRequest) => Promise<ChildPage>;
  /** The rows are numbered, in place of showing their names. */
  readonly numbered?: boolean;
  readonly filterHint?: string;
  /** A line above the rows, such as why they are read-only. */
  readonly notice?: string;
  /** The same for a failure, such as why they were not saved. */
  readonly problem?: string;
}

export const CHILD_TABLE = key<ChildTable>('beanery.childTable');
