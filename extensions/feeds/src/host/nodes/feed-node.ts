import * as vscode from 'vscode';
import { webUrl, withoutCredentials } from '@shared/net/address';
import { item, lazyItem, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { PropertySet } from '@shared/platform/properties';
import { counted } from '@shared/text/wording';
import { entriesOf, type EntryRef } from '../../model/library';
import { webLink } from '../../model/parse/links';
import { statusFor } from '../../model/refresh/schedule';
import type { FeedStatus, FeedStore } from '../../model/store/feed-store';
import type { Feed } from '../../model/store/subscriptions';
import { settings } from '../settings';
import { FEED, LINK } from './capabilities';
import type { TreeContext } from './context';
import { EntryList } from './entry-list';
import type { EntryNode } from './entry-node';
import { unreadText } from './facts';
import { feedProperties } from './feed-properties';
import type { Container } from './folder-node';

export class FeedNode extends EntryList {
  readonly kind = 'feeds.feed';
  readonly menu = 'Feeds/Actions/Feed';
  readonly canCut = true;
  override readonly spansFeeds = false;
  readonly stored: FeedStore;
  private wasAsked = false;
  override readonly lookup: Lookup = lookupOver(() => [
    lazyItem(FEED, () => ({ title: this.displayName, url: withoutCredentials(this.feed.url), site: this.site, unread: this.stored.unread })),
    ...(this.site ? [item(LINK, this.site)] : []),
  ], this.onDidChange);

  constructor(context: TreeContext, public feed: Feed, public parent: Container) {
    super(context, feed.id);
    this.stored = context.library.store.feed(feed.id);
  }

  get status(): FeedStatus {
    return statusFor(this.feed, this.stored.status);
  }

  get site(): string | undefined {
    return webLink(this.status.site ?? this.feed.site);
  }

  get displayName(): string {
    return this.context.library.nameOf(this.name);
  }

  get description(): string {
    // A row is narrow, so the cause comes without the host that it starts with.
    return [unreadText(this.stored.unread), this.status.error?.replace(`${webUrl(this.feed.url)?.host} `, '')].filter(Boolean).join(' · ');
  }

  get tooltip(): string {
    const { unread, entries } = this.stored;
    return [`${this.displayName}, ${unread} unread of ${entries.length}`, withoutCredentials(this.feed.url), this.status.error].filter(Boolean).join('\n');
  }

  get icon(): string {
    const { error, isGone } = this.status;
    return this.context.refreshing.refresher.isBusy(this.name) ? 'sync~spin' : isGone ? 'circle-slash' : error ? 'warning' : 'rss';
  }

  get deleteWarning(): string {
    const { length } = this.stored.starred;
    return `Its entries are deleted too${length > 0 ? `, with ${counted(length, 'starred one')}` : ''}.`;
  }

  entries(): Iterable<EntryRef> {
    return settings().unreadOnly ? this.unreadOf(entriesOf(this.stored)) : entriesOf(this.stored);
  }

  /** Expanding a feed that has never been fetched asks for it. */
  override children(limit?: number): Promise<EntryNode[]> {
    const isNew = this.stored.status.checked === undefined && !this.wasAsked && vscode.workspace.isTrusted;
    this.wasAsked ||= isNew;
    if (isNew) void this.refresh();
    return super.children(limit);
  }

  readonly propertySets = (): PropertySet[] => feedProperties(this, this.context);
  readonly refresh = (): Promise<void> => this.context.refreshing.run([this.feed], 'chosen');
  readonly rename = (name: string): Promise<void> => this.context.library.store.changeSubscriptions((all) => all.rename(this.name, name));
  readonly delete = (): Promise<void> => this.context.library.store.changeSubscriptions((all) => all.remove(this.name));
}
