import type { LayerEntry } from './registry';

const HIDDEN = '_hidden';

const positionOf = ({ attributes: { position } }: LayerEntry): number => (typeof position === 'number' ? position : Number.MAX_VALUE);

/**
 * Merges the entries that layers give for one folder, lowest layer first. Folders of one name are joined, a later
 * attribute or content replaces an earlier one, and `NAME_hidden` removes what lies below it.
 */
export function mergeEntries(entries: readonly LayerEntry[]): LayerEntry[] {
  const stacks = new Map<string, LayerEntry[]>();
  for (const entry of entries) {
    if (entry.name.endsWith(HIDDEN)) stacks.delete(entry.name.slice(0, -HIDDEN.length));
    else stacks.set(entry.name, [...(stacks.get(entry.name) ?? []).filter((below) => below.isFolder === entry.isFolder), entry]);
  }
  return [...stacks.values()]
    .map((stack) => stack.reduce((below, above) => ({
      ...above,
      url: above.url ?? below.url,
      attributes: { ...below.attributes, ...above.attributes },
      // An `.instance` belongs to the extension that has its factory, whoever moves or renames it.
      owner: 'factory' in below.attributes && !('factory' in above.attributes) ? below.owner : above.owner,
      children: [...below.children, ...above.children],
    })))
    .map((entry) => ({ ...entry, children: mergeEntries(entry.children) }))
    .sort((a, b) => positionOf(a) - positionOf(b) || (a.name < b.name ? -1 : 1));
}

export function findEntry(entries: readonly LayerEntry[], path: string): LayerEntry | undefined {
  const [name, ...rest] = path.split('/').filter(Boolean);
  const entry = entries.find((each) => each.name === name);
  return entry && rest.length > 0 ? findEntry(entry.children, rest.join('/')) : entry;
}
