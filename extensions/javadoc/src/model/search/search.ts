import { type IndexEntry, packageOf } from '../docs/index-reader';
import { parseQuery } from './query';
import { compareKinds, compareText, type Match, type SearchIndex } from './search-index';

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
  kind: (a, b) => compareKinds(a.entry, b.entry) || byName(a, b),
  package: (a, b) => compareText(knownPackageOf(a.entry), knownPackageOf(b.entry)) || byName(a, b),
};

/** Searches several mounts at once, by prefix and by camel case. */
export function search<Source extends { index: SearchIndex }>(sources: readonly Source[], typed: string, order: SearchOrder, limit = Infinity): SearchResult<Source> {
  const query = parseQuery(typed);
  if (query.whole === '') return { hits: [], more: false };
  const wanted = order === 'relevance' || order === 'name' ? limit + 1 : Infinity;
  const matches = sources.flatMap((source) => source.index.find(query, wanted, order === 'relevance').map((match) => ({ match, source })));
  matches.sort((a, b) => COMPARISONS[order](a.match, b.match));
  return { hits: matches.slice(0, limit).map(({ match, source }) => ({ entry: match.entry, source })), more: matches.length > limit };
}
