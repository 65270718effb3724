import type { Event } from '@shared/platform/events';
import { item, lazyItem, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { Node, NodeAction } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import { type EntryRef, idOf, isMarked } from '../../model/library';
import { htmlToText } from '../../model/parse/text';
import { webLink } from '../../model/parse/links';
import type { Mark } from '../../model/store/marks';
import { headingOf } from '../../model/store/merge';
import { shortWhenText, whenText } from '../../model/time-text';
import { ENTRY, type EntryCapability, LINK, READ, STARRED, UNREAD, UNSTARRED } from './capabilities';
import type { TreeContext } from './context';
import type { EntryList } from './entry-list';
import { facts } from './facts';

export class EntryNode implements Node {
  readonly name: string;
  readonly kind = 'feeds.entry';
  readonly menu = 'Feeds/Actions/Entry';
  readonly lookup: Lookup;
  readonly defaultAction: NodeAction = { title: 'Read', icon: 'book', run: () => this.context.open(this) };

  readonly onDidChange: Event<void> = (listener) =>
    this.context.library.store.onDidChangeFeed(({ feed, flipped }) => feed === this.ref.feed && flipped.has(this.ref.entry.key) && listener());

  constructor(private readonly context: TreeContext, readonly parent: EntryList, private readonly listed: EntryRef) {
    this.name = idOf(listed);
    this.lookup = lookupOver(() => [
      lazyItem(ENTRY, () => this.capability()),
      item(isMarked(this.ref, 'read') ? READ : UNREAD, true),
      item(isMarked(this.ref, 'starred') ? STARRED : UNSTARRED, true),
      ...[webLink(this.ref.entry.link)].flatMap((link) => (link ? item(LINK, link) : [])),
    ], this.onDidChange);
  }

  /** The entry as it is now, after any edit. */
  get ref(): EntryRef {
    const { feed, entry } = this.listed;
    return { feed, entry: feed.entry(entry.key) ?? entry };
  }

  get displayName(): string {
    return headingOf(this.ref.entry);
  }

  get description(): string {
    return [this.parent.spansFeeds && this.feedName, shortWhenText(this.ref.entry.time)].filter(Boolean).join(' · ');
  }

  get tooltip(): string {
    const { author, time } = this.ref.entry;
    const marks = [!isMarked(this.ref, 'read') && 'unread', isMarked(this.ref, 'starred') && 'starred'];
    return `${this.displayName}\n${[this.feedName, author, whenText(time), ...marks].filter(Boolean).join(', ')}`;
  }

  get icon(): string {
    const isRead = isMarked(this.ref, 'read');
    return isMarked(this.ref, 'starred') ? (isRead ? 'star-empty' : 'star-full') : isRead ? 'blank' : 'circle-filled';
  }

  readonly propertySets = (): PropertySet[] => {
    const { author, published, updated, link, id } = this.ref.entry;
    const flag = (mark: Mark, displayName: string): Property => ({
      name: mark, displayName, value: String(isMarked(this.ref, mark)), editor: { kind: 'boolean' },
      set: (value) => this.context.library.mark([this.ref], mark, value === 'true'),
    });
    const known = facts({
      Title: this.displayName, Feed: this.feedName, Author: author, Published: whenText(published), Updated: whenText(updated), Link: link, Id: id,
    });
    return [{ name: 'entry', displayName: 'Entry', properties: [flag('read', 'Read'), flag('starred', 'Starred'), ...known] }];
  };

  private get feedName(): string {
    return this.context.library.nameOf(this.ref.feed.id);
  }

  private capability(): EntryCapability {
    const { feed, entry: { id, link, author, updated, published = updated, batch, key } } = this.ref;
    return {
      title: this.displayName, feedTitle: this.feedName, id, link: webLink(link), author,
      published: published === undefined ? undefined : new Date(published).toISOString(),
      text: () => htmlToText(feed.bodies(batch)[key]?.html ?? ''),
    };
  }
}
