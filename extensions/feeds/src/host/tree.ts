import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Platform } from '@shared/platform/api';
import { type Disposable, disposeAll } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { titleOf } from '@shared/platform/layers/attributes';
import type { Node } from '@shared/platform/node';
import { counted } from '@shared/text/wording';
import type { EntryRef } from '../model/library';
import type { FeedChange } from '../model/store/store';
import type { TreeContext } from './nodes/context';
import { EntryList } from './nodes/entry-list';
import { FeedNode } from './nodes/feed-node';
import { Container, FolderNode } from './nodes/folder-node';
import { SearchResults, StarredList, type TopList, UnreadList } from './nodes/lists';
import { VIEW } from './settings';

const LISTS_FOLDER = 'Feeds/Lists';

/** The sidebar's tree. It keeps one node for each feed and folder, also across a move, and tells them what has changed in the store. */
export class FeedTree implements Disposable {
  readonly root: Container;
  private readonly explorer: ExplorerManager;
  private readonly view: NodeTreeView;
  private readonly lists: TopList[];
  private nodes = new Map<string, FeedNode | FolderNode>();
  private results: SearchResults | undefined;
  private readonly own: Disposable;

  constructor(private readonly context: TreeContext, private readonly platform: Platform) {
    const { store } = context.library;
    this.root = new Container(context, undefined, () => (this.nodes.size > 0 ? [...this.topLists(), ...this.childrenOf(undefined)] : []));
    this.lists = [new UnreadList(context, this.root, 'Unread', 'inbox'), new StarredList(context, this.root, 'Starred', 'star-empty')];
    this.explorer = new ExplorerManager(this.root);
    this.view = new NodeTreeView(VIEW, platform, { canSelectMany: true, showCollapseAll: true });
    this.own = disposeAll(
      this.view,
      store.onDidChangeSubscriptions(() => this.rebuild()),
      store.onDidChangeFeed((change) => this.onFeedChange(change)),
      context.refreshing.refresher.onDidChangeBusy((id) => this.feedNode(id)?.changed.fire()),
    );
    this.rebuild();
    this.view.show(this.explorer);
  }

  get selection(): readonly Node[] {
    return this.explorer.selection;
  }

  get lastQuery(): string | undefined {
    return this.results?.query;
  }

  nodeOf(id: string): FeedNode | FolderNode | undefined {
    return this.nodes.get(id);
  }

  feedNode(id: string): FeedNode | undefined {
    return [this.nodes.get(id)].find((node) => node instanceof FeedNode);
  }

  select(node: Node | undefined): void {
    if (!node) return;
    this.explorer.select([node]);
    this.platform.selection.follow(this.explorer, VIEW);
  }

  /** Also gives its row the keyboard focus, so that the keys for renaming, moving and expanding act on it. */
  async focus(node: Node | undefined): Promise<void> {
    this.select(node);
    if (node) await this.view.focus(node);
  }

  /** Says why there is no tree, or nothing. */
  setMessage(message: string | undefined): void {
    this.view.view.message = message;
  }

  showResults(query: string, found: EntryRef[]): void {
    this.results = new SearchResults(this.context, this.root, query, found, () => this.closeResults());
    this.root.changed.fire();
    this.select(this.results);
  }

  closeResults(): void {
    this.results = undefined;
    this.root.changed.fire();
  }

  /** Takes the entries that have been read out of the lists of unread ones. */
  relist(): void {
    this.context.lingering.clear();
    for (const node of [...this.topLists(), ...this.nodes.values()]) if (node instanceof EntryList) node.relist();
  }

  rebuild(): void {
    const before = this.nodes;
    this.nodes = new Map();
    const visit = (parent: Container): void => {
      for (const item of this.context.library.childrenOf(parent.id)) {
        const node = before.get(item.id)
          ?? (item.kind === 'feed' ? new FeedNode(this.context, item, parent)
            : new FolderNode(this.context, item.id, parent, () => this.childrenOf(item.id)));
        this.nodes.set(item.id, Object.assign(node, { parent }, item.kind === 'feed' && { feed: item }));
        if (node instanceof FolderNode) visit(node);
      }
    };
    visit(this.root);
    for (const list of this.topLists()) list.relist();
    this.root.changed.fire();
    // The Properties view hears only the node that it shows.
    for (const node of this.selection) if (node instanceof FeedNode || node instanceof FolderNode) node.changed.fire();
    this.showCount();
  }

  dispose(): void {
    this.platform.selection.release(this.explorer);
    this.own.dispose();
  }

  private topLists(): TopList[] {
    const listed = this.platform.registry.list(LISTS_FOLDER).flatMap((entry) =>
      this.lists.filter(({ name }) => name === entry.name).map((list) => Object.assign(list, { displayName: titleOf(entry) })));
    return this.results ? [this.results, ...listed] : listed;
  }

  private childrenOf(folder: string | undefined): Node[] {
    return this.context.library.childrenOf(folder).flatMap(({ id }) => this.nodes.get(id) ?? []);
  }

  private onFeedChange(change: FeedChange): void {
    const node = this.feedNode(change.feed.id);
    if (!node) return;
    const { lingering } = this.context;
    const isDone = (id: string): boolean => id.startsWith(`${node.name}/`) && !this.selection.some(({ name }) => name === id);
    if (change.isRefreshed) for (const id of [...lingering].filter(isDone)) lingering.delete(id);
    for (const list of [node, ...this.topLists()]) list.onFeedChange(change);
    for (let folder = node.parent; folder instanceof FolderNode; folder = folder.parent) folder.changed.fire();
    this.showCount();
  }

  private showCount(): void {
    const value = this.context.library.unread();
    this.view.view.description = value > 0 ? `${value.toLocaleString()} unread` : undefined;
    this.view.view.badge = { value, tooltip: counted(value, 'unread entry', 'unread entries') };
  }
}
