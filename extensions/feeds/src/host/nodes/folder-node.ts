import { Emitter } from '@shared/platform/events';
import { lazyItem, type Lookup, lookupOver } from '@shared/platform/lookup';
import type { Node, Transfer } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import { counted } from '@shared/text/wording';
import type { Subscriptions } from '../../model/store/subscriptions';
import { FOLDER } from './capabilities';
import type { TreeContext } from './context';
import { facts, unreadText } from './facts';
import { FeedNode } from './feed-node';

const isSubscription = (node: Node): boolean => node instanceof FeedNode || node instanceof FolderNode;

/** What holds feeds and folders. As it stands, it is the root. */
export class Container implements Node {
  readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  readonly lookup: Lookup = lookupOver(() => [lazyItem(FOLDER, () => ({ title: this.displayName }))], this.onDidChange);
  readonly name: string;

  constructor(protected readonly context: TreeContext, readonly id: string | undefined, readonly children: () => Node[]) {
    this.name = id ?? 'feeds';
  }

  get displayName(): string {
    return this.id === undefined ? 'Feeds' : this.context.library.nameOf(this.id);
  }

  readonly accepts = ({ nodes }: Transfer): boolean => nodes.every(isSubscription);
  readonly paste = ({ nodes }: Transfer): Promise<void> => this.change((all) => all.move(nodes.map(({ name }) => name), this.id));
  readonly reorder = (children: readonly Node[]): Promise<void> => this.paste({ nodes: children.filter(isSubscription), operation: 'move' });

  protected change(action: (subscriptions: Subscriptions) => void): Promise<void> {
    return this.context.library.store.changeSubscriptions(action);
  }
}

export class FolderNode extends Container {
  readonly kind = 'feeds.folder';
  readonly menu = 'Feeds/Actions/Folder';
  readonly icon = 'folder';
  readonly canCut = true;
  readonly expanded = true;

  constructor(context: TreeContext, id: string, public parent: Container, children: () => Node[]) {
    super(context, id, children);
  }

  get description(): string {
    return unreadText(this.context.library.unread(this.id));
  }

  get deleteWarning(): string | false {
    const feeds = this.context.library.stored(this.id);
    const starred = feeds.reduce((sum, feed) => sum + feed.starred.length, 0);
    return feeds.length > 0
      && `This deletes ${counted(feeds.length, 'feed')} too${starred > 0 ? `, with ${counted(starred, 'starred entry', 'starred entries')}` : ''}.`;
  }

  readonly propertySets = (): PropertySet[] => {
    const { library } = this.context;
    const counts = facts({ Feeds: String(library.feeds(this.id).length), Unread: String(library.unread(this.id)) });
    const name = { name: 'name', displayName: 'Name', value: this.displayName, set: this.rename };
    return [{ name: 'folder', displayName: 'Folder', properties: [name, ...counts] }];
  };

  readonly refresh = (): Promise<void> => this.context.refreshing.run(this.context.library.feeds(this.id), 'all');
  readonly rename = (name: string): Promise<void> => this.change((all) => all.rename(this.name, name));
  readonly delete = (): Promise<void> => this.change((all) => all.remove(this.name));
}
