import { withoutCredentials } from '@shared/net/address';
import { Contributed } from './contributed';
import type { FeedStore } from './store/feed-store';
import type { Address, Logins } from './store/logins';
import type { Mark } from './store/marks';
import type { StoredEntry } from './store/merge';
import type { Store } from './store/store';
import { comparable, type Feed, type Item, type Outline } from './store/subscriptions';

export interface EntryRef {
  readonly feed: FeedStore;
  readonly entry: StoredEntry;
}

export const idOf = ({ feed, entry }: EntryRef): string => `${feed.id}/${entry.key}`;
export const isMarked = ({ feed, entry }: EntryRef, mark: Mark): boolean => feed.has(mark, entry.key);
export const newestFirst = (refs: EntryRef[]): EntryRef[] => refs.sort((a, b) => b.entry.time - a.entry.time);

export function* entriesOf(feed: FeedStore): Generator<EntryRef> {
  for (const entry of feed.entries) yield { feed, entry };
}

const addressesIn = (outlines: Outline[]): string[] => outlines.flatMap((outline) => ('children' in outline ? addressesIn(outline.children) : outline.url));

/** The store as this window shows it: without what comes from a layer that it does not have. */
export class Library {
  contributed = new Contributed();

  constructor(readonly store: Store, readonly logins: Logins) {}

  childrenOf(folder: string | undefined): Item[] {
    return this.store.subscriptions.childrenOf(folder).filter((item) => this.isShown(item));
  }

  /** The feeds in a folder at any depth, or all, in the tree's order. */
  feeds(folder?: string): Feed[] {
    return this.store.subscriptions.below(folder).filter((item): item is Feed => item.kind === 'feed' && this.isShown(item));
  }

  stored(folder?: string): FeedStore[] {
    return this.feeds(folder).map(({ id }) => this.store.feed(id));
  }

  unread(folder?: string): number {
    return this.stored(folder).reduce((sum, { unread }) => sum + unread, 0);
  }

  nameOf(id: string): string {
    const item = this.store.subscriptions.find(id);
    if (item?.kind !== 'feed') return item?.name ?? '';
    const given = item.name ?? this.contributed.entryOf(item)?.attributes.displayName;
    return String(given ?? (this.store.feed(id).status.title || withoutCredentials(item.url).replace(/^\w+:\/\/(www\.)?|[?#].*/g, '')));
  }

  siteOf(feed: Feed): string | undefined {
    return this.store.feed(feed.id).status.site ?? feed.site;
  }

  outlines(folder?: string): Outline[] {
    return this.childrenOf(folder).map((item) =>
      ({ name: this.nameOf(item.id), ...(item.kind === 'folder' ? { children: this.outlines(item.id) } : { url: item.url, site: this.siteOf(item) }) }));
  }

  feedAt(url: string): Feed | undefined {
    return this.feeds().find((feed) => comparable(feed.url) === comparable(url));
  }

  /** Adds the feeds that are not there yet, and joins folders of one name. */
  async addOutlines(outlines: Outline[]): Promise<{ added: Feed[]; known: number }> {
    const stored = new Map<string, Address>();
    for (const url of addressesIn(outlines)) stored.set(url, stored.get(url) ?? await this.logins.putAway(url));
    const result = await this.store.changeSubscriptions((all) => {
      const isShown = (item: Item): boolean => this.contributed.isShown(item, all);
      const addresses = new Set(all.data.items.flatMap((item) => (item.kind === 'feed' && isShown(item) ? comparable(item.url) : [])));
      const found = { added: [] as Feed[], known: 0 };
      const add = (outline: Outline, parent?: string): void => {
        if ('children' in outline) {
          const same = all.childrenOf(parent)
            .find((item) => item.kind === 'folder' && item.name.toLowerCase() === outline.name.toLowerCase() && isShown(item));
          const { id } = same ?? all.addFolder(outline.name, parent);
          for (const child of outline.children) add(child, id);
        } else if (addresses.has(comparable(outline.url))) {
          found.known++;
        } else {
          addresses.add(comparable(outline.url));
          found.added.push(all.addFeed({ ...outline, ...stored.get(outline.url), parent }));
        }
      };
      for (const outline of outlines) add(outline);
      return found;
    });
    const used = this.store.subscriptions.logins;
    for (const { login } of stored.values()) if (login && !used.has(login)) await this.logins.forget(login);
    return result;
  }

  async mark(refs: Iterable<EntryRef>, mark: Mark, isOn: boolean): Promise<void> {
    const keys = new Map<string, string[]>();
    for (const { feed, entry } of refs) if (!keys.get(feed.id)?.push(entry.key)) keys.set(feed.id, [entry.key]);
    for (const [id, each] of keys) await this.store.mark(id, mark, each, isOn);
  }

  private isShown(item: Item): boolean {
    return this.contributed.isShown(item, this.store.subscriptions);
  }
}
