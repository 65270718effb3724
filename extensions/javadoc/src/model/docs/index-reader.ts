// The contract of the layer folder Javadoc/IndexReaders. Later versions only add to it.
import type { DocFiles } from './doc-files';

export const INDEX_READERS_FOLDER = 'Javadoc/IndexReaders';

/** In the order of sorting by kind. */
export const ENTRY_KINDS = ['module', 'package', 'class', 'interface', 'enum', 'record', 'annotation', 'constructor', 'method', 'field', 'tag'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export interface IndexEntry {
  /** `Map.Entry`, `add(int, E)`, `java.util`. */
  name: string;
  kind: EntryKind;
  /** The qualified class of a member, the package of a type, the module of a package. */
  container: string;
  /** From the root of the docs, with the anchor. */
  url: string;
}

export interface IndexReader {
  /** The files that it needs, for the message when no reader finds its own. */
  looksFor: string;
  /** Undefined where these files have no such index. Throws on a damaged one. */
  read(files: DocFiles): IndexEntry[] | undefined | Promise<IndexEntry[] | undefined>;
}

const TYPE_KINDS = new Set<EntryKind>(['class', 'interface', 'enum', 'record', 'annotation']);

export const isTypeKind = (kind: EntryKind): boolean => TYPE_KINDS.has(kind);

export function isIndexEntry(value: unknown): value is IndexEntry {
  const { name, kind, container, url } = (value ?? {}) as Partial<IndexEntry>;
  return typeof name === 'string' && typeof container === 'string' && typeof url === 'string' && ENTRY_KINDS.includes(kind as EntryKind);
}

/** Packages are told from classes by their lower case. */
export const packageOf = ({ name, kind, container }: IndexEntry): string =>
  (kind === 'package' ? name : kind === 'module' ? '' : isTypeKind(kind) ? container : container.replace(/(^|\.)\p{Lu}.*/u, ''));
