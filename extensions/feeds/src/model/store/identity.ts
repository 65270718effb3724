import { createHash } from 'node:crypto';
import type { ParsedEntry } from '../parse/feed';

/** What tells one entry from another. */
export interface Traits {
  id?: string;
  link?: string;
  title: string;
  published?: number;
  /** A digest of its content, where it has any. */
  text?: string;
}

export const digest = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 12);

export const traitsOf = ({ id, link, title, published, body }: ParsedEntry): Traits =>
  ({ id, link, title, published, text: body.html || body.enclosures[0] ? digest(body.html || (body.enclosures[0]?.url ?? '')) : undefined });

/** A name for an entry that has neither id nor link. */
export function fingerprint(entry: ParsedEntry): string {
  return digest(JSON.stringify([entry.published ?? (entry.title || traitsOf(entry).text), entry.title]));
}

/** A link without what changes while the page stays the same. */
const pageOf = (link: string | undefined): string | undefined =>
  link?.replace(/^https?:\/\/(www\.)?/i, '').replace(/(?<=[?&])utm_[^&#]*&?/g, '').replace(/\/?[?&]?$/, '');

interface Rule {
  /** The values that must be there, and equal. */
  same: (traits: Traits) => unknown[];
  /** They must also belong to just one entry of the feed and one of the store. Many feeds give all entries one link, or one title. */
  isWeak?: boolean;
  /** It also holds between two different ids, as when a site changes its software, or makes up ids for each request. */
  overridesIds?: boolean;
  /** What speaks against it. */
  unless?: (stored: Traits, fresh: Traits, isOnlyEntry: boolean) => boolean;
}

const differ = (a: unknown, b: unknown): boolean => Boolean(a) && Boolean(b) && a !== b;
const hasOtherDate = (stored: Traits, fresh: Traits): boolean => differ(stored.published, fresh.published);
const hasOtherPage = (stored: Traits, fresh: Traits): boolean => differ(pageOf(stored.link), pageOf(fresh.link));
/** A feed that lists one entry at a time, such as a forecast, may use one link for all. */
const isNextIssue = (stored: Traits, fresh: Traits, isOnlyEntry: boolean): boolean => isOnlyEntry && hasOtherDate(stored, fresh);

/** From the surest to the least sure. */
const RULES: Rule[] = [
  { same: ({ id, link, title, published, text }) => [JSON.stringify([id, link, title, published, text])] },
  { same: ({ id, link, title }) => [id, link ?? '-', title || '-'], isWeak: true },
  { same: ({ id, link }) => [id, link], isWeak: true },
  { same: ({ id }) => [id], isWeak: true },
  { same: ({ link, title, published }) => [pageOf(link), title, published], overridesIds: true },
  { same: ({ title, published, text }) => [title, published, text], overridesIds: true },
  { same: ({ link, title, text }) => [pageOf(link), title, text], overridesIds: true, isWeak: true, unless: hasOtherDate },
  { same: ({ link, title }) => [pageOf(link), title], isWeak: true, unless: isNextIssue },
  { same: ({ link }) => [pageOf(link)], isWeak: true, unless: isNextIssue },
  { same: ({ title, published }) => [title, published], isWeak: true },
  { same: ({ text }) => [text], isWeak: true, unless: (a, b) => hasOtherDate(a, b) || (hasOtherPage(a, b) && a.title !== b.title) },
  { same: ({ title }) => [title], isWeak: true, unless: (a, b) => hasOtherDate(a, b) || hasOtherPage(a, b) },
  { same: ({ published }) => [published], isWeak: true, unless: (a, b) => hasOtherPage(a, b) || (a.published ?? 0) % 3_600_000 === 0 },
];

function group<T extends Traits>(entries: readonly T[], { same }: Rule): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const entry of entries) {
    const values = same(entry);
    if (!values.every(Boolean)) continue;
    const key = values.join('\n');
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

/** Finds the stored entry that each fresh one is, also where it has been edited and has no id. No stored entry is used twice. */
export function matchEntries<Stored extends Traits>(stored: readonly Stored[], fresh: readonly Traits[]): Map<Traits, Stored> {
  const matches = new Map<Traits, Stored>();
  const taken = new Set<Stored>();
  for (const rule of RULES) {
    if (matches.size === fresh.length || taken.size === stored.length) break;
    const known = group(stored, rule);
    for (const [key, entries] of group(fresh, rule)) {
      const candidates = known.get(key) ?? [];
      if (rule.isWeak && (entries.length > 1 || candidates.length > 1)) continue;
      const free = candidates.filter((candidate) => !taken.has(candidate));
      for (const [index, entry] of entries.filter((each) => !matches.has(each)).entries()) {
        const candidate = free[index];
        if (!candidate || (!rule.overridesIds && differ(candidate.id, entry.id)) || rule.unless?.(candidate, entry, fresh.length === 1)) continue;
        matches.set(entry, candidate);
        taken.add(candidate);
      }
    }
  }
  return matches;
}
