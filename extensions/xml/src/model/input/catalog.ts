import { localOf, words } from '../syntax/names';
import { attributeValue, elementsOf, type Syntax, type Tree } from '../syntax/tree';

/** For each kind of entry in OASIS XML Catalogs 1.1: the attribute that it matches, and the one that says where to go. */
export const ENTRY_KINDS = {
  public: ['publicId', 'uri'],
  system: ['systemId', 'uri'],
  uri: ['name', 'uri'],
  rewriteSystem: ['systemIdStartString', 'rewritePrefix'],
  rewriteURI: ['uriStartString', 'rewritePrefix'],
  systemSuffix: ['systemIdSuffix', 'uri'],
  uriSuffix: ['uriSuffix', 'uri'],
  delegatePublic: ['publicIdStartString', 'catalog'],
  delegateSystem: ['systemIdStartString', 'catalog'],
  delegateURI: ['uriStartString', 'catalog'],
  nextCatalog: [undefined, 'catalog'],
} as const;

export type EntryKind = keyof typeof ENTRY_KINDS;

export interface CatalogEntry {
  kind: EntryKind;
  match: string;
  /** An absolute URI. */
  target: string;
  preferPublic: boolean;
  element: Syntax;
}

export interface ExternalId {
  publicId?: string;
  systemId?: string;
}

type Catalogs = (uri: string) => CatalogEntry[];

export const absolute = (reference: string, base: string): string => (URL.canParse(reference, base) ? new URL(reference, base).href : reference);

const normalPublic = (id: string): string => words(id).join(' ');
const normalSystem = (id: string): string => id.replace(/[^!-~\p{Cs}]|["<>\\^`{|}]/gu, encodeURIComponent);
const URN_PARTS: Record<string, string> = { '+': ' ', ':': '//', ';': '::' };
const unwrapped = (id = ''): string | undefined =>
  /^urn:publicid:(.*)/i.exec(id)?.[1]?.replace(/[+:;]|%[2-3][\dA-F]/gi, (part) => URN_PARTS[part] ?? decodeURIComponent(part));

export function catalogEntries({ text, root }: Tree, uri: string): CatalogEntry[] {
  const below = (parent: Syntax, outerBase: string, outerPreference: boolean): CatalogEntry[] => elementsOf(parent).flatMap((element) => {
    const value = (name: string | undefined): string | undefined => (name === undefined ? '' : attributeValue(text, element, name));
    const base = absolute(value('xml:base') ?? '', outerBase);
    const preferPublic = value('prefer') === undefined ? outerPreference : value('prefer') === 'public';
    const name = localOf(element.name);
    if (name === 'catalog' || name === 'group') return below(element, base, preferPublic);
    if (!Object.hasOwn(ENTRY_KINDS, name)) return [];
    const kind = name as EntryKind;
    const [match, target] = ENTRY_KINDS[kind].map(value);
    if (match === undefined || target === undefined) return [];
    return [{ kind, element, preferPublic, match: /public/i.test(kind) ? normalPublic(match) : normalSystem(match), target: absolute(target, base) }];
  });
  return below(root, uri, true);
}

const longestFirst = (entries: CatalogEntry[], kind: EntryKind, fits: (match: string) => boolean): CatalogEntry[] =>
  entries.filter((entry) => entry.kind === kind && fits(entry.match)).sort((a, b) => b.match.length - a.match.length);

const ADDRESS_KINDS = {
  system: ['system', 'rewriteSystem', 'systemSuffix', 'delegateSystem'], uri: ['uri', 'rewriteURI', 'uriSuffix', 'delegateURI'],
} as const;

function search(
  files: string[], open: Catalogs, family: 'system' | 'uri', { publicId, systemId }: ExternalId, seen = new Set<string>(),
): string | undefined {
  const pending = [...files];
  for (let file = pending.shift(); file !== undefined; file = pending.shift()) {
    const visit = JSON.stringify([file, publicId, systemId]);
    if (seen.has(visit)) continue;
    seen.add(visit);
    const entries = open(file);
    const delegate = (to: CatalogEntry[], id: ExternalId): string | undefined => search(to.map(({ target }) => target), open, family, id, seen);
    if (systemId !== undefined) {
      const [exactKind, rewriteKind, suffixKind, delegateKind] = ADDRESS_KINDS[family];
      const [exact] = longestFirst(entries, exactKind, (match) => match === systemId);
      const [rewrite] = longestFirst(entries, rewriteKind, (match) => systemId.startsWith(match));
      const [suffix] = longestFirst(entries, suffixKind, (match) => systemId.endsWith(match));
      const found = exact?.target ?? (rewrite && rewrite.target + systemId.slice(rewrite.match.length)) ?? suffix?.target;
      if (found !== undefined) return found;
      const delegates = longestFirst(entries, delegateKind, (match) => systemId.startsWith(match));
      if (delegates.length > 0) return delegate(delegates, { systemId });
    }
    if (publicId !== undefined) {
      const usable = entries.filter(({ preferPublic }) => preferPublic || systemId === undefined);
      const [exact] = longestFirst(usable, 'public', (match) => match === publicId);
      if (exact) return exact.target;
      const delegates = longestFirst(usable, 'delegatePublic', (match) => publicId.startsWith(match));
      if (delegates.length > 0) return delegate(delegates, { publicId });
    }
    pending.unshift(...entries.filter(({ kind }) => kind === 'nextCatalog').map(({ target }) => target));
  }
  return undefined;
}

/** Resolves an external identifier. An address that no `system` entry knows is then tried as a URI, as schemas and style sheets need. */
export function resolveInCatalogs(files: string[], open: Catalogs, id: ExternalId): string | undefined {
  const publicId = unwrapped(id.publicId) ?? id.publicId ?? unwrapped(id.systemId);
  const systemId = id.systemId === undefined || unwrapped(id.systemId) !== undefined ? undefined : normalSystem(id.systemId);
  return search(files, open, 'system', { publicId: publicId && normalPublic(publicId), systemId }) ?? search(files, open, 'uri', { systemId });
}
