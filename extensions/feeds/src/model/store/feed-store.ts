import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Body, ParsedEntry } from '../parse/feed';
import { type Mark, Marks } from './marks';
import { mergeEntries, type StoredEntry } from './merge';
import { isOptionalText, isOptionalTime, isPlainName, StoredFile } from './stored-file';

const DAY = 86_400_000;
const OWN_FILES = new Set(['status.json', 'entries.json', 'marks.log']);
const bodiesName = (batch: string): string => `bodies-${batch}.json`;

/** What a feed says of itself, and how its last refresh went. Times are milliseconds since the epoch. */
export interface FeedStatus {
  title?: string;
  site?: string;
  description?: string;
  format?: string;
  ttlMinutes?: number;
  problems?: string[];
  /** The address that everything below is about. */
  url?: string;
  /** Where `etag` and `lastModified` came from, after redirects. Without it, from `url`. */
  servedFrom?: string;
  etag?: string;
  lastModified?: string;
  checked?: number;
  succeeded?: number;
  error?: string;
  /** How many refreshes in a row have failed. */
  failures?: number;
  /** No server answered, as when this computer is offline. */
  isUnreachable?: boolean;
  /** The server asked not to be called before then. */
  retryAt?: number;
  /** The server answered 410. */
  isGone?: boolean;
}

export type Bodies = Record<string, Body | undefined>;

const isStatus = (status: FeedStatus): boolean =>
  [status.title, status.site, status.url, status.etag, status.lastModified, status.error].every(isOptionalText)
  && [status.checked, status.succeeded, status.retryAt].every(isOptionalTime) && Array.isArray(status.problems ?? []);

function isEntry(entry: StoredEntry | null): boolean {
  const { key, batch, title, link, time, published, updated } = entry ?? {};
  return typeof key === 'string' && isPlainName(batch) && typeof title === 'string' && isOptionalText(link)
    && time !== undefined && [time, published, updated].every(isOptionalTime);
}

const isBody = (body: Body | undefined): boolean =>
  typeof body?.html === 'string' && Array.isArray(body.categories) && Array.isArray(body.enclosures)
  && body.enclosures.every((enclosure) => typeof enclosure?.url === 'string' && isOptionalText(enclosure.type));

/**
 * One feed's folder in the store. The methods that write need the store's lock. They write bodies, then entries, then the status,
 * so that whatever a kill leaves behind names nothing that is missing, and is fetched again.
 */
export class FeedStore {
  status: FeedStatus = {};
  /** The newest first. */
  entries: readonly StoredEntry[] = [];
  unread = 0;
  private byKey = new Map<string, StoredEntry>();
  private flipped = new Set<string>();
  private readonly marks: Marks;
  private readonly statusFile: StoredFile<FeedStatus>;
  private readonly entriesFile: StoredFile<{ entries: readonly StoredEntry[] }>;

  constructor(readonly id: string, private readonly folder: string) {
    this.statusFile = new StoredFile(path.join(folder, 'status.json'), isStatus);
    this.entriesFile = new StoredFile(path.join(folder, 'entries.json'), ({ entries }) => Array.isArray(entries));
    this.marks = new Marks(path.join(folder, 'marks.log'), (mark, key, isOn) => {
      this.flipped.add(key);
      if (mark === 'read' && this.byKey.has(key)) this.unread += isOn ? -1 : 1;
    });
  }

  entry(key: string): StoredEntry | undefined {
    return this.byKey.get(key);
  }

  has(mark: Mark, key: string): boolean {
    return this.marks.keys[mark].has(key);
  }

  get starred(): StoredEntry[] {
    return [...this.marks.keys.starred].flatMap((key) => this.byKey.get(key) ?? []);
  }

  /** The keys whose marks have changed since the last call. */
  takeFlipped(): Set<string> {
    const { flipped } = this;
    this.flipped = new Set();
    return flipped;
  }

  /** Reads what other processes have written. */
  sync(isForced = false): void {
    if (isForced || this.statusFile.hasChanged()) this.status = this.statusFile.readIfSound() ?? {};
    if (isForced || this.entriesFile.hasChanged()) this.show(this.entriesFile.readIfSound()?.entries.filter(isEntry) ?? []);
    this.marks.catchUp();
  }

  bodies(batch: string): Bodies {
    return Object.fromEntries(Object.entries(this.bodiesFile(batch).readIfSound()?.bodies ?? {}).filter(([, body]) => isBody(body)));
  }

  mark(mark: Mark, keys: string[], isOn: boolean): void {
    this.marks.set(mark, keys, isOn);
  }

  setStatus(status: FeedStatus): void {
    this.statusFile.write(status);
    this.status = status;
  }

  /**
   * Takes in what the feed lists now, if it has changed, and drops entries that it has not listed for `keepDays`, unless they are starred.
   * With 0 days all stay. Returns how many are new.
   */
  update(listed: readonly ParsedEntry[] | undefined, keepDays: number, now: number): number {
    const batch = randomBytes(6).toString('hex');
    const before = this.entries;
    const { entries, bodies, added } = listed ? mergeEntries(before, listed, batch, now) : { entries: before, bodies: {}, added: 0 };
    const kept = entries.filter(({ key, left = now }) => keepDays <= 0 || now - left <= keepDays * DAY || this.has('starred', key));
    if (kept.length === before.length && kept.every((entry, index) => entry === before[index])) return 0;
    if (Object.keys(bodies).length > 0) this.bodiesFile(batch).write({ bodies });
    this.entriesFile.write({ entries: kept });
    this.show(kept);
    this.sweep(before);
    return added;
  }

  private bodiesFile(batch: string): StoredFile<{ bodies: Bodies }> {
    return new StoredFile(path.join(this.folder, bodiesName(batch)), ({ bodies }) => typeof bodies === 'object' && bodies !== null);
  }

  private show(entries: readonly StoredEntry[]): void {
    this.entries = entries;
    this.byKey = new Map(entries.map((entry) => [entry.key, entry]));
    this.unread = entries.reduce((count, { key }) => count + (this.has('read', key) ? 0 : 1), 0);
  }

  /** Removes the bodies and marks that no entry needs any more, and what a kill has left behind. */
  private sweep(before: readonly StoredEntry[]): void {
    const needed = new Set(this.entries.map(({ batch }) => bodiesName(batch)));
    for (const name of fs.readdirSync(this.folder)) {
      if (!needed.has(name) && !OWN_FILES.has(name)) fs.rmSync(path.join(this.folder, name), { force: true });
    }
    const thinned = new Set(before.filter(({ key, batch }) => this.entry(key)?.batch !== batch && needed.has(bodiesName(batch)))
      .map(({ batch }) => batch));
    for (const batch of thinned) {
      this.bodiesFile(batch).write({ bodies: Object.fromEntries(Object.entries(this.bodies(batch)).filter(([key]) => this.entry(key)?.batch === batch)) });
    }
    if (before.some(({ key }) => !this.byKey.has(key))) this.marks.rewrite((key) => this.byKey.has(key));
  }
}
