import type { Lookup } from './lookup';

/** How a value is edited, which also fixes the form of its text. */
export type ValueEditor =
  | { kind: 'text'; multiline?: boolean; placeholder?: string; suggestions?: readonly string[] }
  | { kind: 'number'; integer?: boolean }
  /** `true` or `false`. */
  | { kind: 'boolean' }
  /** One of the choices' values. */
  | { kind: 'choice'; choices: readonly { value: string; label: string }[] }
  /** `#rrggbb`, or `#rrggbbaa`. */
  | { kind: 'color' }
  /** Family, size and styles, such as `DejaVu Sans 12 bold italic`. */
  | { kind: 'font'; families?: readonly string[] };

/** A snapshot of one property. Its node fires `onDidChange` when there is a newer one. */
export interface Property {
  /** Unique in its set. */
  readonly name: string;
  readonly displayName?: string;
  readonly description?: string;
  readonly value: string;
  /** Plain text when missing. */
  readonly editor?: ValueEditor;
  /** The value is not the default one. */
  readonly modified?: boolean;
  /** Missing when read-only. To refuse a value, throw or reject: the message shows in the cell. */
  readonly set?: (value: string) => void | Promise<void>;
  readonly reset?: () => void | Promise<void>;
  /** Opens a larger editor, which sets the value itself. The sheet shows it as a "…" button. */
  readonly edit?: () => void | Promise<void>;
  /** Changes it for several selected nodes in one step, given their lookups. Without this, each is set in turn. */
  readonly forAll?: (selected: readonly Lookup[]) => Pick<Property, 'set' | 'reset' | 'edit'>;
}

export interface PropertySet {
  readonly name: string;
  readonly displayName?: string;
  readonly collapsed?: boolean;
  /** Sets with the same tab show together, and there are no tabs until two differ. */
  readonly tab?: string;
  readonly properties: readonly Property[];
}
