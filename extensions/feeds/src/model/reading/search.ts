import { setImmediate as breathe } from 'node:timers/promises';
import { fold } from '@shared/text/wording';
import { type EntryRef, newestFirst } from '../library';
import { htmlToText } from '../parse/text';
import type { FeedStore } from '../store/feed-store';
import type { StoredEntry } from '../store/merge';

/** Words and "quoted phrases", all of which must occur, and none of those with a minus before them. Letter case and accents do not count. */
export function parseQuery(query: string): { wanted: string[]; unwanted: string[] } {
  const terms = [...fold(query).matchAll(/(-(?=["\p{L}]))?(?:"([^"]+)"?|([^\s"]+))/gu)]
    .map(([, minus, phrase, word]) => ({ minus, text: phrase ?? word ?? '' }));
  return { wanted: terms.filter(({ minus }) => !minus).map(({ text }) => text), unwanted: terms.filter(({ minus }) => minus).map(({ text }) => text) };
}

/** Searches titles, authors, categories and text. It holds one file of bodies at a time, and lets other work in between. */
export async function searchEntries(feeds: FeedStore[], query: string): Promise<EntryRef[]> {
  const { wanted, unwanted } = parseQuery(query);
  const found: EntryRef[] = [];
  for (const feed of feeds) {
    const batches = new Map<string, StoredEntry[]>();
    for (const entry of feed.entries) if (!batches.get(entry.batch)?.push(entry)) batches.set(entry.batch, [entry]);
    for (const [batch, entries] of batches) {
      await breathe();
      const bodies = feed.bodies(batch);
      for (const entry of entries) {
        const body = bodies[entry.key];
        const text = fold([entry.title, entry.author, ...body?.categories ?? [], htmlToText(body?.html ?? '')].join('\n'));
        if (wanted.every((term) => text.includes(term)) && !unwanted.some((term) => text.includes(term))) found.push({ feed, entry });
      }
    }
  }
  return newestFirst(found);
}
