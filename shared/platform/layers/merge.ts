import { type LayerEntry, USER_LAYER } from './registry';

export const HIDDEN = '_hidden';

const positionOf = ({ attributes: { position } }: LayerEntry): number => (typeof position === 'number' ? position : Number.MAX_VALUE);

const hasCode = ({ attributes }: LayerEntry): boolean => 'factory' in attributes || 'command' in attributes;

/** An entry with code belongs to the extension that has the code, whoever moves or renames it. */
const ownerOf = (below: LayerEntry, above: LayerEntry): string =>
  (above.owner === USER_LAYER || (hasCode(below) && !hasCode(above)) ? below.owner : above.owner);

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
    .map((stack) => ({
      ...stack.reduce((below, above) => ({
        ...above, url: above.url ?? below.url, attributes: { ...below.attributes, ...above.attributes }, owner: ownerOf(below, above),
      })),
      contributors: [...new Set(stack.map(({ owner }) => owner))],
      children: mergeEntries(stack.flatMap(({ children }) => children)),
    }))
    .sort((a, b) => positionOf(a) - positionOf(b) || (a.name < b.name ? -1 : 1));
}

export function findEntry(entries: readonly LayerEntry[], path: string): LayerEntry | undefined {
  const [name, ...rest] = path.split('/').filter(Boolean);
  const entry = entries.find((each) => each.name === name);
  return entry && rest.length > 0 ? findEntry(entry.children, rest.join('/')) : entry;
}

/** Gives each `.shadow` file what its `originalFile` has. One whose original is missing, hidden or a folder is left out. */
export function resolveShadows(merged: readonly LayerEntry[]): LayerEntry[] {
  const resolve = (entry: LayerEntry, seen: readonly LayerEntry[]): LayerEntry | undefined => {
    if (entry.isFolder || !entry.name.endsWith('.shadow')) return entry;
    const target = findEntry(merged, String(entry.attributes.originalFile ?? ''));
    const original = target && !target.isFolder && !seen.includes(target) ? resolve(target, [...seen, target]) : undefined;
    if (!original) return undefined;
    const inherited = Object.fromEntries(Object.entries(original.attributes).filter(([name]) => name !== 'position'));
    const attributes = { ...inherited, ...entry.attributes };
    return { ...entry, attributes, url: entry.url ?? original.url, owner: original.owner, original: original.original ?? original.path };
  };
  const within = (entries: readonly LayerEntry[]): LayerEntry[] =>
    entries.flatMap((entry) => (entry.isFolder ? { ...entry, children: within(entry.children) } : resolve(entry, [entry]) ?? []));
  return within(merged);
}
