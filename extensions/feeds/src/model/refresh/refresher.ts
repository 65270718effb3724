import { withCredentialsOf, withoutCredentials } from '@shared/net/address';
import { HttpError } from '@shared/net/errors';
import { Emitter } from '@shared/platform/events';
import { messageOf, UserError } from '@shared/text/problems';
import { parseFeed } from '../parse/parse';
import type { FeedStatus } from '../store/feed-store';
import type { Logins } from '../store/logins';
import type { Store } from '../store/store';
import type { Feed } from '../store/subscriptions';
import type { FoundFeed } from './discover';
import { download } from './download';
import { RequestQueue } from './queue';
import { LONGEST_WAIT, nextRefresh, statusFor } from './schedule';

export interface RefreshSettings {
  refreshMinutes: number;
  timeoutSeconds: number;
  keepDays: number;
}

/** Who asks decides what is passed over. `Retry-After` holds for all; the user's choice of one feed also tries one that is gone. */
export type Occasion = 'schedule' | 'all' | 'chosen';

export interface Outcome {
  id: string;
  added: number;
  error?: string;
  /** It was not asked for, or the refresh was cancelled. */
  isSkipped?: boolean;
}

type Fetched = Partial<FoundFeed> & { url: string };

/** Brings feeds from their addresses into the store. */
export class Refresher {
  private readonly queue = new RequestQueue();
  private readonly underWay = new Map<string, Promise<Outcome>>();
  private readonly fetching = new Set<string>();
  private readonly busyChanged = new Emitter<string>();
  readonly onDidChangeBusy = this.busyChanged.event;

  constructor(
    private readonly store: Store, private readonly logins: Logins,
    private readonly settings: () => RefreshSettings, private readonly now: () => number = Date.now,
  ) {}

  isBusy(id: string): boolean {
    return this.fetching.has(id);
  }

  nextRefresh(feed: Feed): number | undefined {
    return nextRefresh(feed, this.store.feed(feed.id).status, this.settings().refreshMinutes, this.now());
  }

  isWanted(feed: Feed, occasion: Occasion): boolean {
    const { retryAt = 0, isGone } = statusFor(feed, this.store.feed(feed.id).status);
    if (occasion === 'schedule') return (this.nextRefresh(feed) ?? Infinity) <= this.now();
    return retryAt <= this.now() && (occasion === 'chosen' || !isGone);
  }

  /** Never rejects. A feed that is under way is not asked for twice. */
  refresh(feed: Feed, occasion: Occasion, signal?: AbortSignal): Promise<Outcome> {
    const { id, url, login } = feed;
    const key = [id, url, login].join();
    const outcome = this.underWay.get(key) ?? this.queue.run(url, () => this.refreshNow(id, occasion, signal))
      .catch((error: unknown) => ({ id, added: 0, error: messageOf(error) }))
      .finally(() => this.underWay.delete(key));
    this.underWay.set(key, outcome);
    return outcome;
  }

  /** Subscribes to a feed that has just been read. */
  async subscribe(found: FoundFeed, parent: string | undefined): Promise<Feed> {
    const address = await this.logins.putAway(found.url);
    const feed = await this.store.changeSubscriptions((subscriptions) => subscriptions.addFeed({ ...address, parent }));
    await this.keep(feed.id, found);
    return feed;
  }

  private async refreshNow(id: string, occasion: Occasion, signal: AbortSignal | undefined): Promise<Outcome> {
    const skipped = { id, added: 0, isSkipped: true };
    const feed = this.store.subscriptions.feed(id);
    // Another window may have refreshed it while it waited here.
    if (feed) this.store.syncFeed(id);
    if (!feed || signal?.aborted || !this.isWanted(feed, occasion)) return skipped;
    this.fetching.add(id);
    this.busyChanged.fire(id);
    try {
      const fetched = await this.fetch(feed, signal);
      const isStillWanted = await this.follow(feed, fetched.url);
      return isStillWanted ? { id, added: await this.keep(id, fetched) } : skipped;
    } catch (error) {
      if (signal?.aborted) return skipped;
      const failure = this.failure(feed, error);
      await this.store.changeFeed(id, (stored) => stored.setStatus(failure)).catch(() => this.store.showStatus(id, failure));
      return { id, added: 0, error: failure.error };
    } finally {
      this.fetching.delete(id);
      this.busyChanged.fire(id);
    }
  }

  private async fetch(feed: Feed, signal: AbortSignal | undefined): Promise<Fetched> {
    const { status, entries } = this.store.feed(feed.id);
    const { servedFrom = withoutCredentials(feed.url), etag, lastModified } = statusFor(feed, status);
    const known = entries.length > 0 ? { url: servedFrom, etag, lastModified } : undefined;
    const options = { timeoutSeconds: this.settings().timeoutSeconds, signal };
    const { document, movedTo, validators } = await download(await this.logins.signedIn(feed), options, known);
    return { validators, url: withCredentialsOf(feed.url, movedTo ?? feed.url), feed: document && await parseFeed(document) };
  }

  /** Takes a new address only once a feed has been read there, so a login page cannot capture it. False if the user changed it meanwhile. */
  private async follow({ id, url }: Feed, newUrl: string): Promise<boolean> {
    if (newUrl !== url) await this.store.changeSubscriptions((all) => all.feed(id)?.url === url && all.changeFeed(id, { url: newUrl }));
    return this.store.subscriptions.feed(id)?.url === newUrl;
  }

  private async keep(id: string, { url, feed, validators }: Fetched): Promise<number> {
    const source = { url: withoutCredentials(url), servedFrom: validators?.url, etag: validators?.etag, lastModified: validators?.lastModified };
    const added = await this.store.changeFeed(id, (stored) => {
      const now = this.now();
      const count = stored.update(feed?.entries, this.settings().keepDays, now);
      const { title, site, description, format, ttlMinutes, problems } = feed ? { ...feed, site: feed.link } : stored.status;
      stored.setStatus({ title, site, description, format, ttlMinutes, problems, ...source, checked: now, succeeded: now });
      return count;
    });
    return added ?? 0;
  }

  private failure(feed: Feed, error: unknown): FeedStatus {
    const before = statusFor(feed, this.store.feed(feed.id).status);
    const http = error instanceof HttpError ? error : undefined;
    const now = this.now();
    const retryAt = http?.retryAt(now);
    return {
      ...before, url: withoutCredentials(feed.url), checked: now, failures: (before.failures ?? 0) + 1,
      error: error instanceof UserError ? error.reason : messageOf(error),
      isUnreachable: http?.kind === 'network', isGone: http?.status === 410, retryAt: retryAt && Math.min(retryAt, now + LONGEST_WAIT),
    };
  }
}
