import * as vscode from 'vscode';
import type { Disposable } from '../platform/events';
import type { ExplorerManager } from '../platform/explorer-manager';
import type { Node } from '../platform/node';
import type { GlobalSelection } from '../platform/selection';
import { registerCommands } from './commands';

/** Shows the children of an `ExplorerManager`'s root in a sidebar view, and keeps both selections the same. */
export class NodeTreeView implements vscode.TreeDataProvider<Node>, Disposable {
  readonly view: vscode.TreeView<Node>;
  private readonly changed = new vscode.EventEmitter<Node | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly parents = new WeakMap<Node, Node>();
  /** For each node whose children are shown, the subscriptions to those children. */
  private readonly watched = new Map<Node, Map<Node, Disposable | undefined>>();
  private readonly own: Disposable[];
  private readonly defaultActionCommand: string;
  private explorer: ExplorerManager | undefined;
  private explorerSubscriptions: Disposable[] = [];
  private rootSubscription: Disposable | undefined;
  private revealing = 0;

  constructor(viewId: string, private readonly globalSelection: GlobalSelection, options: Omit<vscode.TreeViewOptions<Node>, 'treeDataProvider'> = {}) {
    this.view = vscode.window.createTreeView(viewId, { ...options, treeDataProvider: this });
    this.defaultActionCommand = `_${viewId}.defaultAction`;
    this.own = [
      this.view,
      this.changed,
      this.view.onDidChangeSelection(({ selection }) => this.onUserSelection(selection)),
      this.view.onDidChangeVisibility(() => void this.revealSelection()),
      registerCommands({ [this.defaultActionCommand]: (node: Node) => node.defaultAction?.run() }),
    ];
  }

  /** Binds the view to another explorer, or to none. */
  show(explorer: ExplorerManager | undefined): void {
    if (explorer === this.explorer) return;
    for (const subscription of this.explorerSubscriptions) subscription.dispose();
    this.explorer = explorer;
    this.explorerSubscriptions = explorer
      ? [explorer.onDidChangeRoot(() => this.onNewRoot()), explorer.onDidChangeSelection(() => void this.revealSelection())]
      : [];
    this.onNewRoot();
  }

  async getChildren(node = this.explorer?.root): Promise<Node[]> {
    if (!node) return [];
    const children = [...((await node.children?.()) ?? [])];
    const before = this.watched.get(node) ?? new Map<Node, Disposable | undefined>();
    const now = new Map(children.map((child) => [child, before.get(child) ?? child.onDidChange?.(() => this.changed.fire(child))]));
    for (const child of children) this.parents.set(child, node);
    for (const [child, subscription] of before) if (!now.has(child)) this.forget(child, subscription);
    this.watched.set(node, now);
    return children;
  }

  getParent(node: Node): Node | undefined {
    const parent = node.parent ?? this.parents.get(node);
    return parent === this.explorer?.root ? undefined : parent;
  }

  getTreeItem(node: Node): vscode.TreeItem {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const treeItem = new vscode.TreeItem(node.displayName ?? node.name, !node.children ? None : node.expanded ? Expanded : Collapsed);
    treeItem.id = this.pathOf(node);
    treeItem.description = node.description;
    treeItem.tooltip = node.tooltip;
    treeItem.contextValue = node.kind;
    if (node.icon) treeItem.iconPath = node.icon.includes(':') ? vscode.Uri.parse(node.icon) : new vscode.ThemeIcon(node.icon);
    if (node.defaultAction) treeItem.command = { command: this.defaultActionCommand, title: node.defaultAction.title, arguments: [node] };
    return treeItem;
  }

  dispose(): void {
    this.show(undefined);
    for (const each of this.own) each.dispose();
  }

  private pathOf(node: Node): string {
    const parent = node.parent ?? this.parents.get(node);
    return `${parent ? this.pathOf(parent) : ''}/${encodeURIComponent(node.name)}`;
  }

  private forget(node: Node, subscription: Disposable | undefined): void {
    subscription?.dispose();
    const children = this.watched.get(node) ?? [];
    this.watched.delete(node);
    for (const [child, childSubscription] of children) this.forget(child, childSubscription);
  }

  private onNewRoot(): void {
    for (const node of [...this.watched.keys()]) this.forget(node, undefined);
    this.rootSubscription?.dispose();
    this.rootSubscription = this.explorer?.root?.onDidChange?.(() => this.changed.fire(undefined));
    this.changed.fire(undefined);
    void this.revealSelection();
  }

  private onUserSelection(nodes: readonly Node[]): void {
    // The view also reports what `reveal` did, and an empty selection while it refreshes.
    if (!this.explorer || this.revealing > 0 || nodes.length === 0) return;
    this.explorer.select(nodes);
    this.globalSelection.follow(this.explorer);
  }

  private async revealSelection(): Promise<void> {
    const [node] = this.explorer?.selection ?? [];
    if (!node || !this.view.visible || (this.revealing === 0 && this.view.selection.includes(node))) return;
    this.revealing++;
    try {
      await this.view.reveal(node, { select: true, focus: false });
    } catch {
      // The node left the tree meanwhile, so there is nothing to show.
    } finally {
      this.revealing--;
    }
  }
}
