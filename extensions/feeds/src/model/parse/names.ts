import type { Tag } from './tags';

/** One prefix for each namespace, whichever a feed has chosen. */
const PREFIXES: [namespace: RegExp, prefix: string][] = [
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns/i, 'atom'],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content'],
  [/purl\.org\/rss\/1\.0\/?$|netscape\.com\/rdf\/simple|userland\.com\/rss|purl\.org\/net\/rss1\.1/i, 'rss'],
  [/purl\.org\/dc\/elements/i, 'dc'],
  [/purl\.org\/dc\/terms/i, 'dcterms'],
  [/22-rdf-syntax-ns/i, 'rdf'],
  [/search\.yahoo\.com\/mrss/i, 'media'],
  [/itunes\.com\/dtds\/podcast/i, 'itunes'],
  [/rssnamespace\.org\/feedburner/i, 'feedburner'],
  [/w3\.org\/1999\/xhtml/i, 'xhtml'],
];

/** What an element takes over from those around it. */
export interface Scope {
  /** The prefixes that the element itself declares, each with ours. The default namespace has the empty one. */
  declared?: Map<string, string | undefined>;
  parent?: Scope;
  /** From `xml:base`. */
  base?: string;
}

export const prefixOf = (namespace: string): string | undefined => PREFIXES.find(([pattern]) => pattern.test(namespace))?.[1];

export function declaredPrefixes({ attributes }: Tag): Scope['declared'] {
  let declared: Scope['declared'];
  for (const [name, value] of attributes) {
    if (/^xmlns(:|$)/.test(name)) (declared ??= new Map()).set(name.slice('xmlns:'.length), prefixOf(value));
  }
  return declared;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The name with our prefix. One that is undeclared or unknown is taken at its word, and none means `dialect`. */
export function qualifiedName(name: string, scope: Scope, dialect: string): string {
  const written = name.slice(0, Math.max(0, name.indexOf(':')));
  let declaring: Scope | undefined = scope;
  while (declaring && !declaring.declared?.has(written)) declaring = declaring.parent;
  const known = declaring?.declared?.get(written);
  // Some feeds put XHTML's namespace on the field itself.
  const isMisplaced = known === 'xhtml' && !written && name !== 'body';
  return `${(isMisplaced ? undefined : known) ?? (written || dialect)}:${localName(name)}`;
}

const DIALECTS = new Map([['rss', 'rss'], ['rdf', 'rss'], ['channel', 'rss'], ['feed', 'atom'], ['entry', 'atom']]);

/** The prefix of a root's own elements. Nothing if it is no feed's. */
export const dialectOf = (root: Tag): string | undefined => DIALECTS.get(localName(root.name));

export function formatOf(root: Tag): string {
  const namespaces = [...root.attributes.values()].join(' ');
  const version = root.attributes.get('version')?.slice(0, 10);
  if (dialectOf(root) === 'atom') return `Atom ${version ?? (namespaces.includes('purl.org/atom') ? '0.3' : '1.0')}`;
  return localName(root.name) === 'rdf' ? `RSS ${namespaces.includes('netscape.com') ? '0.90' : '1.0'}` : `RSS ${version ?? ''}`.trim();
}
