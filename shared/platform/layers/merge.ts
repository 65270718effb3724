import { LAYER_LIMITS } from './limits';
import { type LayerEntry, USER_LAYER } from './registry';

export const HIDDEN = '_hidden';

const positionOf = ({ attributes: { position } }: LayerEntry): number => (typeof position === 'number' ? position : Number.MAX_VALUE);

const hasCode = ({ attributes }: LayerEntry): boolean => 'factory' in attributes || 'command' in attributes;

/** One entry from all that declare it, the lowest first. One with code belongs to the extension that has the code, whoever moves or renames it. */
function mergeStack(stack: readonly [LayerEntry, ...LayerEntry[]]): LayerEntry {
  const ofExtensions = stack.filter(({ owner }) => owner !== USER_LAYER);
  return {
    ...stack[0],
    owner: (ofExtensions.findLast(hasCode) ?? ofExtensions.at(-1) ?? stack[0]).owner,
    url: stack.findLast(({ url }) => url !== undefined)?.url,
    attributes: Object.fromEntries(stack.flatMap(({ attributes }) => Object.entries(attributes))),
    contributors: [...new Set(stack.map(({ owner }) => owner))],
    children: mergeEntries(stack.flatMap(({ children }) => children)),
  };
}

/**
 * Merges the entries that layers give for one folder, lowest layer first. Folders of one name are joined, a later
 * attribute or content replaces an earlier one, and `NAME_hidden` removes what lies below it.
 */
export function mergeEntries(entries: readonly LayerEntry[]): LayerEntry[] {
  const stacks = new Map<string, [LayerEntry, ...LayerEntry[]]>();
  for (const entry of entries) {
    const stack = stacks.get(entry.name);
    if (entry.name.endsWith(HIDDEN)) stacks.delete(entry.name.slice(0, -HIDDEN.length));
    else if (stack?.[0].isFolder === entry.isFolder) stack.push(entry);
    else stacks.set(entry.name, [entry]);
  }
  return [...stacks.values()].map(mergeStack).sort((a, b) => positionOf(a) - positionOf(b) || (a.name < b.name ? -1 : 1));
}

/** Entries never change, so a list is indexed once. The first of a name counts. */
const indexes = new WeakMap<readonly LayerEntry[], Map<string, LayerEntry>>();

function entryNamed(entries: readonly LayerEntry[], name: string): LayerEntry | undefined {
  const index = indexes.get(entries) ?? new Map(entries.toReversed().map((entry) => [entry.name, entry]));
  indexes.set(entries, index);
  return index.get(name);
}

export function findEntry(entries: readonly LayerEntry[], path: string): LayerEntry | undefined {
  const [first = '', ...rest] = path.split('/').filter(Boolean);
  return rest.reduce((folder, name) => folder && entryNamed(folder.children, name), entryNamed(entries, first));
}

/** Gives each `.shadow` file what its `originalFile` has. One whose original is missing, hidden, a folder or too far is left out. */
export function resolveShadows(merged: readonly LayerEntry[]): LayerEntry[] {
  const resolve = (entry: LayerEntry, links: number): LayerEntry | undefined => {
    if (entry.isFolder || !entry.name.endsWith('.shadow')) return entry;
    const target = findEntry(merged, String(entry.attributes.originalFile ?? ''));
    const original = target && !target.isFolder && links < LAYER_LIMITS.shadowChain ? resolve(target, links + 1) : undefined;
    if (!original) return undefined;
    const inherited = Object.fromEntries(Object.entries(original.attributes).filter(([name]) => name !== 'position'));
    const attributes = { ...inherited, ...entry.attributes };
    return { ...entry, attributes, url: entry.url ?? original.url, owner: original.owner, original: original.original ?? original.path };
  };
  const within = (entries: readonly LayerEntry[]): LayerEntry[] =>
    entries.flatMap((entry) => (entry.isFolder ? { ...entry, children: within(entry.children) } : resolve(entry, 0) ?? []));
  return within(merged);
}
