import { randomBytes } from 'node:crypto';
import { withoutCredentials } from '@shared/net/address';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { isOptionalText, isPlainName } from './stored-file';

interface Placed {
  id: string;
  /** The id of its folder; none at the top. */
  parent?: string;
  /** The layer entry that it came from. It shows only while that is there. */
  origin?: string;
}

export interface Folder extends Placed {
  kind: 'folder';
  name: string;
}

export interface Feed extends Placed {
  kind: 'feed';
  url: string;
  /** Names its name and password in the secret storage. */
  login?: string;
  /** Stands for the feed's own title. */
  name?: string;
  site?: string;
  /** Its own time between refreshes; 0 for by hand only. */
  minutes?: number;
  /** The address that its layer entry gave, which a redirect or the user may since have changed. */
  originUrl?: string;
}

export type Item = Folder | Feed;

export interface SubscriptionData {
  /** Within a folder, they show in this order. */
  items: Item[];
  /** The layer entries that the user has deleted. */
  dismissed: string[];
}

/** A feed or folder as OPML has it. */
export type Outline = { name: string; children: Outline[] } | { name?: string; url: string; site?: string };

function isItem(item: Item): boolean {
  const { id, name, parent, origin, site, login, minutes = 0 } = item as Feed;
  const isKnown = item.kind === 'feed' ? typeof item.url === 'string' : item.kind === 'folder' && name !== undefined;
  return isKnown && isPlainName(id) && [name, parent, origin, site, login].every(isOptionalText) && minutes >= 0;
}

/** With an id twice, a folder could be inside itself. */
export function isSubscriptionData({ items, dismissed }: Partial<SubscriptionData>): boolean {
  return Array.isArray(dismissed) && items?.every(isItem) === true && new Set(items.map(({ id }) => id)).size === items.length;
}

/** Two addresses of one feed give the same. */
export const comparable = (url: string): string => withoutCredentials(url).replace(/^https?:|#.*/g, '').replace(/\/$/, '');

/** The tree of folders and feeds. The store hands out one to change only under its lock. */
export class Subscriptions {
  private readonly byId: Map<string, Item>;
  /** Made when it is first needed after a change. */
  private byParent: Map<string | undefined, Item[]> | undefined;

  constructor(readonly data: SubscriptionData = { items: [], dismissed: [] }) {
    this.byId = new Map(data.items.map((item) => [item.id, item]));
  }

  get logins(): Set<string> {
    return new Set(this.data.items.flatMap((item) => (item.kind === 'feed' && item.login) || []));
  }

  find(id: string | undefined): Item | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  feed(id: string): Feed | undefined {
    const item = this.find(id);
    return item?.kind === 'feed' ? item : undefined;
  }

  childrenOf(folder: string | undefined): readonly Item[] {
    if (!this.byParent) {
      this.byParent = new Map();
      for (const item of this.data.items) this.index(item);
    }
    return this.byParent.get(folder) ?? [];
  }

  /** Everything in a folder, at any depth, in the tree's order. */
  below(folder: string | undefined): Item[] {
    return this.childrenOf(folder).flatMap((item) => (item.kind === 'folder' ? [item, ...this.below(item.id)] : [item]));
  }

  /** The folder and those around it, the innermost first. */
  pathTo(folder: string | undefined): Item[] {
    const item = this.find(folder);
    return item ? [item, ...this.pathTo(item.parent)] : [];
  }

  addFolder(name: string, parent?: string): Folder {
    if (this.pathTo(parent).length >= LIMITS.folderDepth) throw new UserError(`Folders can be nested at most ${LIMITS.folderDepth} deep.`);
    return this.add({ kind: 'folder', id: '', name: folderName(name), parent });
  }

  addFeed(feed: Omit<Feed, 'kind' | 'id'>): Feed {
    return this.add({ kind: 'feed', id: '', ...feed });
  }

  /** An empty name gives a feed its own title back. */
  rename(id: string, name: string): void {
    const item = this.existing(id);
    item.name = item.kind === 'folder' ? folderName(name) : name.trim() || undefined;
  }

  changeFeed(id: string, change: Partial<Pick<Feed, 'url' | 'login' | 'minutes'>>): void {
    Object.assign(this.existing(id), change);
  }

  /** Puts items at the end of a folder, in this order. */
  move(ids: string[], parent: string | undefined): void {
    if (parent !== undefined) this.existing(parent);
    const moving = new Set(ids.map((id) => this.existing(id)));
    if (this.pathTo(parent).some((folder) => moving.has(folder))) throw new UserError('A folder cannot be moved into itself.');
    for (const item of moving) item.parent = parent;
    this.data.items = [...this.data.items.filter((item) => !moving.has(item)), ...moving];
    this.byParent = undefined;
  }

  /** Removes an item with all that is in it. */
  remove(id: string): void {
    const doomed = new Set([this.find(id) ?? [], this.below(id)].flat());
    this.data.items = this.data.items.filter((item) => !doomed.has(item));
    this.byParent = undefined;
    for (const { id: gone, origin } of doomed) {
      this.byId.delete(gone);
      if (origin) this.data.dismissed.push(origin);
    }
  }

  private index(item: Item): void {
    if (!this.byParent?.get(item.parent)?.push(item)) this.byParent?.set(item.parent, [item]);
  }

  private existing(id: string): Item {
    const item = this.find(id);
    if (!item) throw new UserError('That feed or folder has been deleted, perhaps in another window.');
    return item;
  }

  private add<T extends Item>(item: T): T {
    const added = { ...item, id: randomBytes(6).toString('hex'), parent: this.find(item.parent)?.id };
    this.data.items.push(added);
    this.byId.set(added.id, added);
    this.index(added);
    return added;
  }
}

function folderName(name: string): string {
  if (name.trim() === '') throw new UserError('A folder needs a name.');
  return name.trim();
}
