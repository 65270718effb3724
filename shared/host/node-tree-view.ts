import * as vscode from 'vscode';
import type { Actions } from '../platform/actions';
import type { Platform } from '../platform/api';
import { anyEvent, type Disposable, disposeAll } from '../platform/events';
import type { ExplorerManager } from '../platform/explorer-manager';
import { labelOf, type Node } from '../platform/node';
import type { GlobalSelection } from '../platform/selection';
import { registerCommands, showError } from './commands';
import { TreeReveal } from './tree-reveal';
import { NOTICE, TreeRows } from './tree-rows';

const NODES_MIME_TYPE = 'application/vnd.beanery.nodes';

/**
 * Shows the children of an `ExplorerManager`'s root in a sidebar view, and keeps both selections the same.
 * Given the platform, it also has the nodes' menus, keys and dragging, and shows long lists a page at a time.
 * Given only the global selection, `viewItem` is just the node's kind and the rest is left to the caller.
 */
export class NodeTreeView implements vscode.TreeDataProvider<Node>, Disposable {
  readonly view: vscode.TreeView<Node>;
  private readonly changed = new vscode.EventEmitter<Node | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly globalSelection: GlobalSelection;
  private readonly actions: Actions | undefined;
  private readonly rows = new TreeRows((parent) => this.redraw(parent));
  private readonly parents = new WeakMap<Node, Node>();
  /** For each node whose children are shown, the subscriptions to those children. */
  private readonly watched = new Map<Node, Map<Node, Disposable>>();
  private readonly reveal: TreeReveal<Node>;
  private readonly own: Disposable;
  private readonly clickCommand: string;
  private explorer: ExplorerManager | undefined;
  private explorerSubscription: Disposable | undefined;
  private rootSubscription: Disposable | undefined;
  private selectedPath: string | undefined;

  constructor(
    private readonly viewId: string, platform: Platform | GlobalSelection, options: Omit<vscode.TreeViewOptions<Node>, 'treeDataProvider'> = {},
  ) {
    this.globalSelection = 'actions' in platform ? platform.selection : platform;
    this.actions = 'actions' in platform ? platform.actions : undefined;
    this.view = vscode.window.createTreeView(viewId, { dragAndDropController: this.dragging(), ...options, treeDataProvider: this });
    this.reveal = new TreeReveal(this.view, (node) => this.turnToPageOf(node));
    this.clickCommand = `_${viewId}.defaultAction`;
    this.own = disposeAll(
      this.view,
      this.changed,
      this.view.onDidChangeSelection(({ selection }) => this.reveal.isByUser(selection) && this.onUserSelection(selection)),
      this.view.onDidChangeVisibility(() => this.revealSelection()),
      this.actions?.onDidChange(() => this.refresh(undefined)),
      registerCommands({ [this.clickCommand]: () => this.onClick() }),
    );
  }

  /** Binds the view to another explorer, or to none. */
  show(explorer: ExplorerManager | undefined): void {
    if (explorer === this.explorer) return;
    this.explorerSubscription?.dispose();
    this.explorer = explorer;
    this.explorerSubscription = disposeAll(
      explorer?.onDidChangeRoot(() => this.onNewRoot()), explorer?.onDidChangeSelection(() => this.revealSelection()));
    this.onNewRoot();
  }

  /** Opens a node, and those above it. */
  expand(node: Node): Promise<void> {
    return this.reveal.expand(node);
  }

  /** Selects a node and gives its row the keyboard focus, which a change of the explorer's selection leaves where it is. */
  focus(node: Node): Promise<void> {
    this.explorer?.select([node]);
    return this.reveal.focus(node);
  }

  async getChildren(node = this.explorer?.root): Promise<Node[]> {
    if (!node) return [];
    const children = this.actions ? await this.rows.of(node) : [...((await node.children?.()) ?? [])];
    const before = this.watched.get(node) ?? new Map<Node, Disposable>();
    const now = new Map(children.map((child) => [child, before.get(child) ?? this.watch(child, child)]));
    for (const child of children) this.parents.set(child, node);
    for (const [child, subscription] of before) if (!now.has(child)) this.forget(child, subscription);
    this.watched.set(node, now);
    if (this.actions) this.deselectGone(node, [...before.keys()].filter((child) => !now.has(child)));
    return children;
  }

  getParent(node: Node): Node | undefined {
    const parent = this.parentOf(node);
    return parent === this.explorer?.root ? undefined : parent;
  }

  getTreeItem(node: Node): vscode.TreeItem {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const treeItem = new vscode.TreeItem(labelOf(node), !node.children ? None : node.expanded ? Expanded : Collapsed);
    treeItem.id = this.pathOf(node);
    treeItem.description = node.description;
    treeItem.tooltip = node.tooltip;
    treeItem.contextValue = this.actions && node.kind !== NOTICE ? this.actions.viewItemOf(node) : node.kind;
    if (node.icon) treeItem.iconPath = node.icon.includes(':') ? vscode.Uri.parse(node.icon) : new vscode.ThemeIcon(node.icon);
    // A row with a command no longer expands on a click, so a parent has one only for its default action.
    // It has no arguments: VS Code forgets those as a refresh begins, and would fail a click on the row that it still shows.
    if (node.defaultAction ?? (this.actions && !node.children)) {
      treeItem.command = { command: this.clickCommand, title: node.defaultAction?.title ?? 'Select' };
    }
    return treeItem;
  }

  dispose(): void {
    this.show(undefined);
    this.own.dispose();
  }

  private dragging(): vscode.TreeDragAndDropController<Node> | undefined {
    const { actions } = this;
    return actions && {
      dragMimeTypes: [NODES_MIME_TYPE],
      dropMimeTypes: [NODES_MIME_TYPE],
      handleDrag(nodes, transfer) {
        actions.drag(nodes);
        transfer.set(NODES_MIME_TYPE, new vscode.DataTransferItem('nodes'));
      },
      handleDrop: async (target = this.explorer?.root) => target && actions.drop(target).catch(showError),
    };
  }

  private async turnToPageOf(node: Node): Promise<void> {
    const parent = this.parentOf(node);
    if (!this.actions || !parent || node === this.explorer?.root) return;
    await this.turnToPageOf(parent);
    if (await this.rows.pages.include(parent, node)) this.refresh(parent);
  }

  private parentOf(node: Node): Node | undefined {
    return node.parent ?? this.parents.get(node);
  }

  private pathOf(node: Node): string {
    const parent = this.parentOf(node);
    return `${parent ? this.pathOf(parent) : ''}/${encodeURIComponent(node.name)}`;
  }

  /** What is in a lookup decides the menu. */
  private watch(node: Node, row: Node | undefined): Disposable {
    return anyEvent(node.onDidChange?.bind(node), this.actions && row && node.lookup.onDidChange)(() => this.refresh(row));
  }

  private redraw(node: Node | undefined): void {
    this.reveal.noteRefresh();
    this.changed.fire(node === this.explorer?.root ? undefined : node);
  }

  private refresh(node: Node | undefined): void {
    const isWithin = (each: Node | undefined): boolean => each === node || (each !== undefined && isWithin(this.parentOf(each)));
    this.rows.forget(isWithin);
    this.redraw(node);
    // A node that has moved is a new row to VS Code.
    const [selected] = this.explorer?.selection ?? [];
    if (selected && this.pathOf(selected) !== this.selectedPath) this.revealSelection();
  }

  private forget(node: Node, subscription: Disposable | undefined): void {
    subscription?.dispose();
    const children = this.watched.get(node) ?? [];
    this.watched.delete(node);
    for (const [child, childSubscription] of children) this.forget(child, childSubscription);
  }

  /** A node that has moved to another parent stays selected. */
  private deselectGone(parent: Node, gone: readonly Node[]): void {
    const isGone = (node: Node | undefined): boolean =>
      node !== undefined && ((gone.includes(node) && (node.parent ?? parent) === parent) || isGone(this.parentOf(node)));
    if (gone.length > 0) this.explorer?.select(this.explorer.selection.filter((node) => !isGone(node)));
  }

  private onNewRoot(): void {
    for (const node of [...this.watched.keys()]) this.forget(node, undefined);
    this.rootSubscription?.dispose();
    this.rootSubscription = this.explorer?.root && this.watch(this.explorer.root, undefined);
    this.selectedPath = undefined;
    this.refresh(undefined);
    if (this.selectedPath === undefined) this.revealSelection();
  }

  private onUserSelection(rows: readonly Node[]): void {
    const nodes = rows.filter(({ kind }) => kind !== NOTICE);
    this.explorer?.select(nodes);
    if (this.explorer) this.globalSelection.follow(this.explorer, this.actions && this.viewId);
  }

  /** VS Code reports no click on a row that is selected already, which must still bring the global selection back here. */
  private async onClick(): Promise<unknown> {
    const wasReported = this.view.selection.length > 0;
    const node = wasReported ? this.view.selection[0] : await this.reveal.selectedAfterRefresh();
    if (node && !wasReported) this.onUserSelection([node]);
    if (this.actions && this.explorer && node?.kind !== NOTICE) this.globalSelection.follow(this.explorer, this.viewId);
    return node?.defaultAction?.run();
  }

  private revealSelection(): void {
    const [node] = this.explorer?.selection ?? [];
    this.selectedPath = node && this.pathOf(node);
    void this.reveal.show(node === this.explorer?.root ? undefined : node);
  }
}
