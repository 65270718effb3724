import type { Body, ParsedEntry } from '../parse/feed';
import { titleOf } from '../parse/text';
import { digest, fingerprint, matchEntries, type Traits, traitsOf } from './identity';

/** An entry without its body. */
export interface StoredEntry extends Traits {
  /** Names it within its feed, for good. */
  key: string;
  /** What stands for a missing title. */
  excerpt?: string;
  author?: string;
  updated?: number;
  /** Its place in the order: its first date, or when it arrived. An edit does not move it. */
  time: number;
  /** When the feed stopped listing it. */
  left?: number;
  /** The file that holds its body, and a digest of that body. */
  batch: string;
  revision: string;
}

export interface Merged {
  /** The newest first. An entry that has not changed is the same object. */
  entries: StoredEntry[];
  /** By key, the bodies that are new or changed. Their entries name `batch`. */
  bodies: Record<string, Body>;
  added: number;
}

export const headingOf = ({ title, excerpt }: StoredEntry): string => title || (excerpt ?? '');

/** Takes what a feed lists now into what is stored of it. Nothing is dropped here. */
export function mergeEntries(stored: readonly StoredEntry[], listed: readonly ParsedEntry[], batch: string, now: number): Merged {
  const distinct = new Map(listed.map((entry) => {
    const traits = traitsOf(entry);
    return [JSON.stringify(traits), { entry, traits }];
  }));
  const matches = matchEntries(stored, [...distinct.values()].map(({ traits }) => traits));
  const keys = new Set(stored.map(({ key }) => key));
  const bodies: Record<string, Body> = {};

  // A key follows from the entry, so that its marks apply again should the list of entries ever be lost.
  const newKey = (entry: ParsedEntry, whole: string): string => {
    let key = digest(entry.id ?? entry.link ?? fingerprint(entry));
    while (keys.has(key)) key = digest(key + whole);
    keys.add(key);
    return key;
  };
  const current = [...distinct].map(([whole, { entry, traits }]): StoredEntry => {
    const before = matches.get(traits);
    // A feed that breaks off inside an entry must not take away the text that is stored.
    if (before?.text && !traits.text) return before.left === undefined ? before : { ...before, left: undefined };
    const key = before?.key ?? newKey(entry, whole);
    const revision = digest(JSON.stringify({ ...entry.body, html: traits.text }));
    if (revision !== before?.revision) bodies[key] = entry.body;
    const after = {
      key, ...traits, excerpt: entry.title ? undefined : titleOf(entry), author: entry.author, updated: entry.updated,
      time: before?.time ?? Math.min(entry.published ?? entry.updated ?? now, now), batch: revision === before?.revision ? before.batch : batch, revision,
    };
    return before && JSON.stringify(before) === JSON.stringify(after) ? before : after;
  });
  const matched = new Set(matches.values());
  const others = stored.filter((entry) => !matched.has(entry)).map((entry) => (entry.left === undefined ? { ...entry, left: now } : entry));
  return { entries: [...current, ...others].sort((a, b) => b.time - a.time), bodies, added: current.length - matches.size };
}
