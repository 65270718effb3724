import type { Node } from '@shared/platform/node';
import { counted } from '@shared/text/wording';
import { entriesOf, type EntryRef, newestFirst } from '../../model/library';
import { LIMITS } from '../../model/limits';
import type { TreeContext } from './context';
import { EntryList } from './entry-list';
import { unreadText } from './facts';

/** A list across all feeds, at the top of the tree. */
export abstract class TopList extends EntryList {
  readonly kind: string = 'feeds.list';
  readonly menu = 'Feeds/Actions/List';

  constructor(context: TreeContext, readonly parent: Node, name: string, readonly icon: string, public displayName = name) {
    super(context, name);
  }
}

export class UnreadList extends TopList {
  get description(): string {
    return unreadText(this.context.library.unread());
  }

  entries(): EntryRef[] {
    return newestFirst(this.context.library.stored().flatMap((feed) => [...this.unreadOf(entriesOf(feed))]));
  }
}

export class StarredList extends TopList {
  get description(): string {
    return unreadText(this.entries().length);
  }

  entries(): EntryRef[] {
    return newestFirst(this.context.library.stored().flatMap((feed) => feed.starred.map((entry) => ({ feed, entry }))));
  }

  override onFeedChange(): void {
    this.relist();
  }
}

export class SearchResults extends TopList {
  override readonly kind = 'feeds.search';
  readonly expanded = true;
  readonly deleteWarning = false;
  readonly delete: () => void;

  constructor(context: TreeContext, parent: Node, readonly query: string, private readonly found: EntryRef[], close: () => void) {
    super(context, parent, `search ${query}`, 'search', query);
    this.delete = close;
  }

  get description(): string {
    const { length } = this.found;
    return length > LIMITS.searchResults ? `the newest ${LIMITS.searchResults} of ${counted(length, 'result')}` : counted(length, 'result');
  }

  entries(): EntryRef[] {
    const { subscriptions } = this.context.library.store;
    return this.found.slice(0, LIMITS.searchResults).filter(({ feed, entry }) => subscriptions.feed(feed.id) && feed.entry(entry.key));
  }
}
