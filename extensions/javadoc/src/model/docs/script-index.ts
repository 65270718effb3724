// The search index of JDK 9 and later: JSON arrays inside scripts, which are read and never run.
import { messageOf } from '@shared/text/problems';
import type { DocFiles } from './doc-files';
import type { EntryKind, IndexEntry, IndexReader } from './index-reader';
import { memberKindOf, typeKindOf } from './type-kinds';

/** Label, package, class, module, holder and kind. The address is `url` up to JDK 11, and `u` later. */
type Item = { l: string } & Partial<Record<'p' | 'c' | 'm' | 'h' | 'k' | 'u' | 'url', string>>;

const KIND_CODES = new Map<string, EntryKind>([['8', 'annotation'], ['9', 'enum'], ['10', 'interface'], ['11', 'record']]);
const CLASS_LISTS = ['allclasses-index.html', 'allclasses.html', 'allclasses-frame.html'];

const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';

function isItem(value: unknown): value is Item {
  const { l, p, c, m, h, k, u, url } = (value ?? {}) as Record<string, unknown>;
  return typeof l === 'string' && [p, c, m, h, k, u, url].every(isText);
}

function itemsOf(files: DocFiles, category: string): Item[] {
  const name = `${category}-search-index.js`;
  const text = files.readText(name);
  if (text === undefined) return [];
  try {
    const items = JSON.parse(text.slice(text.indexOf('['), text.lastIndexOf(']') + 1)) as unknown[];
    return items.filter(isItem);
  } catch (error) {
    throw new Error(`${name} is damaged: ${messageOf(error)}`, { cause: error });
  }
}

/** Before JDK 23 the index does not tell an interface from a class, but the list of all classes does. */
function kindsByPage(files: DocFiles): Map<string, EntryKind> {
  const page = files.readText(CLASS_LISTS.find((name) => files.has(name)) ?? '') ?? '';
  const links = page.matchAll(/<a href="([^"#]+)" title="(?!class )([^"]*)"/g);
  return new Map([...links].map(([, url = '', title = '']) => [url, typeKindOf(title)]));
}

function read(files: DocFiles): IndexEntry[] | undefined {
  if (!files.has('type-search-index.js')) return undefined;
  const packages = itemsOf(files, 'package').filter(({ u, url }) => !(u ?? url));
  const modules = new Map(packages.map(({ l, m }) => [l, m]));
  const folders = new Map<string, string>();
  const named = (packageName = ''): string => (packageName.startsWith('<') ? '' : packageName);
  // JDK 9 and 10, and later ones on request, name the modules but make no folders for them.
  const hasModuleFolders = packages.some(({ l, m }) => m && files.has(`${m}/${l.replaceAll('.', '/')}/package-summary.html`));
  const folderOf = (packageName = ''): string => {
    const module = hasModuleFolders ? modules.get(packageName) : undefined;
    const folder = folders.get(packageName) ?? (module ? `${module}/` : '') + (named(packageName) && `${packageName.replaceAll('.', '/')}/`);
    folders.set(packageName, folder);
    return folder;
  };
  const types = itemsOf(files, 'type').filter(({ p, u, url }) => p !== undefined || !(u ?? url));
  const kinds = types.some(({ k }) => k) ? undefined : kindsByPage(files);
  return [
    ...itemsOf(files, 'module').map(({ l }): IndexEntry => ({
      name: l,
      kind: 'module',
      container: '',
      url: `${l}${hasModuleFolders ? '/' : '-'}${hasModuleFolders ? 'module-' : ''}summary.html`,
    })),
    ...packages
      .filter(({ l }) => named(l))
      .map(({ l, m = '' }): IndexEntry => ({ name: l, kind: 'package', container: m, url: `${folderOf(l)}package-summary.html` })),
    ...types.map(({ l, p, k = '' }): IndexEntry => {
      const url = `${folderOf(p)}${l}.html`;
      return { name: l, kind: KIND_CODES.get(k) ?? kinds?.get(url) ?? 'class', container: named(p), url };
    }),
    ...itemsOf(files, 'member').map(({ l, p, c = '', u, url }): IndexEntry => ({
      name: l,
      kind: memberKindOf(l, c),
      container: named(p) ? `${p}.${c}` : c,
      url: `${folderOf(p)}${c}.html#${u ?? url ?? l}`,
    })),
    ...itemsOf(files, 'tag')
      .filter(({ h }) => h)
      .map(({ l, h = '', u = '' }): IndexEntry => ({ name: l, kind: 'tag', container: h.replace(/^[^.(]* /, ''), url: u })),
  ];
}

export const scriptIndexReader: IndexReader = { looksFor: 'type-search-index.js', read };
