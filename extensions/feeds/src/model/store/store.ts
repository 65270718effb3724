import fs from 'node:fs';
import path from 'node:path';
import { type Disposable, Emitter } from '@shared/platform/events';
import { messageOf } from '@shared/text/problems';
import { type FeedStatus, FeedStore } from './feed-store';
import { Lock } from './lock';
import type { Mark } from './marks';
import { StoredFile } from './stored-file';
import { isSubscriptionData, type SubscriptionData, Subscriptions } from './subscriptions';

export interface FeedChange {
  feed: FeedStore;
  /** The entries whose marks have changed. */
  flipped: ReadonlySet<string>;
  /** Its entries or its status have changed too. */
  isRefreshed: boolean;
}

/**
 * Everything that the reader keeps, in one folder that several windows may share. Each change takes the lock, reads what is on the disk,
 * and changes that, so no window writes over another's work. What is in memory changes only once the disk has.
 */
export class Store {
  subscriptions = new Subscriptions();
  private readonly lock: Lock;
  private readonly file: StoredFile<SubscriptionData>;
  private readonly feeds = new Map<string, FeedStore>();
  private readonly subscriptionsChanged = new Emitter();
  private readonly feedChanged = new Emitter<FeedChange>();
  private readonly loginDropped = new Emitter<string>();
  readonly onDidChangeSubscriptions = this.subscriptionsChanged.event;
  readonly onDidChangeFeed = this.feedChanged.event;
  /** A change from this window has left a login without its feed. */
  readonly onDidDropLogin = this.loginDropped.event;

  /** Call `sync` to read it. */
  constructor(private readonly folder: string) {
    this.lock = new Lock(path.join(folder, 'lock'));
    this.file = new StoredFile(path.join(folder, 'subscriptions.json'), isSubscriptionData);
  }

  feed(id: string): FeedStore {
    let feed = this.feeds.get(id);
    if (!feed) {
      feed = new FeedStore(id, this.folderOf(id));
      this.feeds.set(id, feed);
      syncOrNote(feed);
      feed.takeFlipped();
    }
    return feed;
  }

  /** Reads what other windows have written. */
  sync(): void {
    if (this.file.hasChanged()) this.show(new Subscriptions(this.file.read()));
    for (const id of this.feeds.keys()) this.syncFeed(id);
  }

  syncFeed(id: string): void {
    this.announcing(this.feed(id), syncOrNote);
  }

  /** Calls `listener` when another window may have written. Every writer passes through the lock's folder. */
  watch(listener: () => void): Disposable {
    fs.mkdirSync(this.lock.folder, { recursive: true, mode: 0o700 });
    const watcher = fs.watch(this.lock.folder, { persistent: false }, (_event, name) => name !== this.lock.ticket && listener());
    watcher.on('error', () => watcher.close());
    return { dispose: () => watcher.close() };
  }

  changeSubscriptions<T>(change: (subscriptions: Subscriptions) => T): Promise<T> {
    return this.lock.hold(() => {
      const subscriptions = new Subscriptions(this.file.read());
      const [before, ids] = [JSON.stringify(subscriptions.data), subscriptions.data.items.map(({ id }) => id)];
      const { logins } = subscriptions;
      const result = change(subscriptions);
      const after = JSON.stringify(subscriptions.data);
      if (after !== before) this.file.write(subscriptions.data, 1);
      if (after !== JSON.stringify(this.subscriptions.data)) this.show(subscriptions);
      for (const id of ids) if (!subscriptions.find(id)) fs.rmSync(this.folderOf(id), { recursive: true, force: true });
      const kept = subscriptions.logins;
      for (const login of logins) if (!kept.has(login)) this.loginDropped.fire(login);
      this.sweepDrafts();
      return result;
    });
  }

  /** Does nothing where the feed has been deleted meanwhile. */
  changeFeed<T>(id: string, change: (feed: FeedStore) => T): Promise<T | undefined> {
    return this.withFeed(id, (feed) => {
      feed.sync(true);
      return change(feed);
    });
  }

  /** For this window alone, where the disk will not even take the news of a failure. */
  showStatus(id: string, status: FeedStatus): void {
    this.announcing(this.feed(id), (feed) => (feed.status = status));
  }

  async mark(id: string, mark: Mark, keys: string[], isOn: boolean): Promise<void> {
    await this.withFeed(id, (feed) => feed.mark(mark, keys, isOn));
  }

  /** A kill leaves a draft of the subscriptions behind, and one from an earlier release may hold passwords. */
  private sweepDrafts(): void {
    for (const name of fs.readdirSync(this.folder)) {
      if (/^subscriptions\.json\.\w+\.new$/.test(name)) fs.rmSync(path.join(this.folder, name), { force: true });
    }
  }

  private withFeed<T>(id: string, action: (feed: FeedStore) => T): Promise<T | undefined> {
    return this.lock.hold(() => {
      if (this.file.hasChanged()) this.show(new Subscriptions(this.file.read()));
      return this.subscriptions.feed(id) && this.announcing(this.feed(id), action);
    });
  }

  private announcing<T>(feed: FeedStore, action: (feed: FeedStore) => T): T {
    const { entries, status } = feed;
    try {
      return action(feed);
    } finally {
      const change = { feed, flipped: feed.takeFlipped(), isRefreshed: feed.entries !== entries || feed.status !== status };
      if (change.isRefreshed || change.flipped.size > 0) this.feedChanged.fire(change);
    }
  }

  private show(subscriptions: Subscriptions): void {
    this.subscriptions = subscriptions;
    for (const id of this.feeds.keys()) if (!subscriptions.feed(id)) this.feeds.delete(id);
    this.subscriptionsChanged.fire();
  }

  private folderOf(id: string): string {
    return path.join(this.folder, 'feeds', id);
  }
}

/** A feed whose files cannot be read says so, and stops no other. */
function syncOrNote(feed: FeedStore): void {
  try {
    feed.sync();
  } catch (error) {
    if (feed.status.error !== messageOf(error)) feed.status = { ...feed.status, error: messageOf(error) };
  }
}
