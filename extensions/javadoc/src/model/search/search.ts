import { ENTRY_KINDS, type IndexEntry, packageOf } from '../docs/index-reader';
import { parseQuery } from './query';
import type { Match, SearchIndex } from './search-index';
import { compareText } from './table';

export const SEARCH_ORDERS = ['relevance', 'name', 'kind', 'package'] as const;
export type SearchOrder = (typeof SEARCH_ORDERS)[number];

export interface Hit<Source> {
  entry: IndexEntry;
  source: Source;
}

export interface SearchResult<Source> {
  hits: Hit<Source>[];
  /** There are more than the limit. */
  more: boolean;
}

const byName = (a: Match, b: Match): number => compareText(a.key, b.key);
const packages = new WeakMap<IndexEntry, string>();

function knownPackageOf(entry: IndexEntry): string {
  const name = packages.get(entry) ?? packageOf(entry);
  packages.set(entry, name);
  return name;
}

const COMPARISONS: Record<SearchOrder, (a: Match, b: Match) => number> = {
  relevance: (a, b) => a.rank - b.rank || byName(a, b),
  name: (a, b) => byName(a, b) || a.rank - b.rank,
  kind: (a, b) => ENTRY_KINDS.indexOf(a.entry.kind) - ENTRY_KINDS.indexOf(b.entry.kind) || byName(a, b),
  package: (a, b) => compareText(knownPackageOf(a.entry), knownPackageOf(b.entry)) || byName(a, b),
};

/** Searches several mounts at once, by prefix and by camel case. */
export function search<Source extends { index: SearchIndex }>(
  sources: readonly Source[],
  typed: string,
  order: SearchOrder,
  limit = Infinity,
): SearchResult<Source> {
  const query = parseQuery(typed);
  if (query.whole === '') return { hits: [], more: false };
  const wanted = order === 'relevance' || order === 'name' ? limit + 1 : Infinity;
  const hits: (Match & Hit<Source>)[] = [];
  for (const source of sources) {
    for (const { entry, key, rank } of source.index.find(query, wanted, order === 'relevance')) hits.push({ entry, key, rank, source });
  }
  return { hits: hits.sort(COMPARISONS[order]).slice(0, limit), more: hits.length > limit };
}
