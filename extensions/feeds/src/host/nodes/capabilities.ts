import { key } from '@shared/platform/lookup';

// What other extensions' actions find in the nodes' lookups. docs/feeds-layers.md promises these keys and fields.

export interface FeedCapability {
  readonly title: string;
  /** Without a name and password. */
  readonly url: string;
  readonly site?: string;
  readonly unread: number;
}

export interface EntryCapability {
  readonly title: string;
  readonly feedTitle: string;
  readonly id?: string;
  /** An http or https address. */
  readonly link?: string;
  readonly author?: string;
  /** ISO 8601. */
  readonly published?: string;
  /** Its content as plain text. */
  text(): string;
}

export const FOLDER = key<{ readonly title: string }>('beanery.feeds.folder');
export const FEED = key<FeedCapability>('beanery.feeds.feed');
export const ENTRY = key<EntryCapability>('beanery.feeds.entry');
/** The page of an entry, or the site of a feed. */
export const LINK = key<string>('beanery.feeds.link');
export const READ = key<true>('beanery.feeds.read');
export const UNREAD = key<true>('beanery.feeds.unread');
export const STARRED = key<true>('beanery.feeds.starred');
export const UNSTARRED = key<true>('beanery.feeds.unstarred');
