import type { LayerEntry } from './registry';

/** An entry's name without `.instance` or `.shadow`. */
export const baseNameOf = ({ name }: LayerEntry): string => name.replace(/\.(instance|shadow)$/, '');

/** What to call an entry, in the user's language where its extension has that. */
export const titleOf = (entry: LayerEntry): string => String(entry.attributes.displayName ?? baseNameOf(entry));

/** An attribute that lists names, with commas or spaces between. */
export const listAttribute = ({ attributes }: LayerEntry, name: string): string[] => String(attributes[name] ?? '').split(/[\s,]+/).filter(Boolean);

/** The files among `entries` and in their folders, in order. */
export const filesAmong = (entries: readonly LayerEntry[]): LayerEntry[] =>
  entries.flatMap((entry) => (entry.isFolder ? filesAmong(entry.children) : entry));
