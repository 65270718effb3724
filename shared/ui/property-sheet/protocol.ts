import type { ValueEditor } from '../../platform/properties';

/** A property as plain data, which can cross into a page. */
export interface SheetRow {
  name: string;
  label: string;
  description: string;
  value: string;
  editor: ValueEditor;
  modified: boolean;
  writable: boolean;
  resettable: boolean;
  /** It has a larger editor. */
  editable?: boolean;
  /** The selected things have different values, and `value` is empty. */
  mixed?: boolean;
}

export interface SheetSection {
  name: string;
  label: string;
  collapsed: boolean;
  tab?: string;
  rows: SheetRow[];
}

export interface Sheet {
  /** Changes with the selection, so that a late edit cannot land on another node. */
  subject: number;
  title: string;
  description: string;
  sections: SheetSection[];
}

/** A new value for a property, or a reset when `value` is missing. */
export interface SheetChange {
  subject: number;
  section: string;
  name: string;
  value?: string;
  /** Asks for the larger editor instead. */
  edit?: boolean;
}
