import type { Sorting } from '@shared/platform/child-table';
import type { ExplorerLook } from '@shared/platform/explorer-manager';
import type { ValueEditor } from '@shared/platform/properties';

export interface CellData {
  value: string;
  placeholder?: string;
  editor?: ValueEditor;
  modified?: boolean;
  /** Where the value is changed: in the cell, or in an editor of the property's own. */
  editing?: 'inPlace' | 'elsewhere';
}

export interface RowData {
  /** The same for as long as the node lives. */
  id: number;
  /** 0 at the top. */
  depth: number;
  label: string;
  description?: string;
  tooltip?: string;
  /** A codicon's name, or a `data:` URI. */
  icon?: string;
  /** Missing on a leaf. */
  expanded?: boolean;
  /** One for each column, and `null` where the node has no such property. */
  cells: (CellData | null)[];
}

export interface ActionData {
  title: string;
  icon?: string;
  command?: string;
}

export interface Scene {
  title: string;
  look: ExplorerLook;
  looks: readonly ExplorerLook[];
  /** The names from the root down to the node whose children are shown. */
  trail: string[];
  columns: { name: string; label: string; description?: string }[];
  numbered: boolean;
  rows: RowData[];
  sorting?: Sorting;
  filter: string;
  filterHint?: string;
  notice?: string;
  problem?: string;
  /** Why there are no rows. */
  error?: string;
  /** Of the top rows: the numbers of the first and last, from 1, and how many `extra` ones come before the first. */
  page: { first: number; last: number; hasMore: boolean; extra: number };
}

export type ToPage =
  | { type: 'scene'; scene: Scene; tools: ActionData[] }
  | { type: 'busy' }
  | { type: 'selection'; ids: number[] }
  | { type: 'menu'; groups: ActionData[][] }
  | { type: 'settled'; refusal?: string };

/** What changes the rows that a view shows. */
export type Navigation =
  | { type: 'look'; look: ExplorerLook }
  | { type: 'sort'; column?: string }
  | { type: 'filter'; text: string }
  | { type: 'page'; to: 'first' | 'previous' | 'next' }
  | { type: 'expand'; id: number; expanded: boolean }
  | { type: 'enter'; id: number }
  | { type: 'up'; levels: number };

export type FromPage =
  | Navigation
  | { type: 'ready' | 'focus' | 'openMenu' | 'drag' }
  | { type: 'select'; ids: number[] }
  | { type: 'open' | 'drop'; id: number }
  /** Without a value, the property's own editor opens. */
  | { type: 'edit'; id: number; column: string; value?: string }
  | { type: 'menuItem'; group: number; index: number }
  | { type: 'tool'; title: string }
  | { type: 'standard'; name: string };
