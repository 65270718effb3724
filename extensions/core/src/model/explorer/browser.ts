import { type ChildPage, PAGE_SIZE } from '@shared/platform/child-pages';
import { type Cell, CHILD_TABLE, type Sorting } from '@shared/platform/child-table';
import { type Disposable, disposeAll, Emitter } from '@shared/platform/events';
import type { ExplorerLook } from '@shared/platform/explorer-manager';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import { labelOf, type Node } from '@shared/platform/node';
import { messageOf } from '@shared/text/problems';
import type { Navigation, RowData, Scene } from '../../webview/explorer/protocol';
import { arrange, cellsOf, pageOf } from './pages';
import { cellData, guessColumns } from './rows';

interface Line {
  node: Node;
  depth: number;
}

/** What one outline, list or icon view shows of a root: its page, order, filter and open branches. */
export class Browser implements Disposable {
  private look: ExplorerLook;
  /** From the root down to the node whose children are shown. */
  private trail: Node[];
  private offset = 0;
  private sorting: Sorting | undefined;
  private filter = '';
  private readonly opened = new WeakMap<Node, boolean>();
  private readonly limits = new WeakMap<Node, number>();
  private readonly pages = new Map<Node, Promise<ChildPage>>();
  private reading = new AbortController();
  private readonly ids = new WeakMap<Node, number>();
  private lastId = 0;
  private shown = new Map<number, Node>();
  private readonly notices = new WeakSet<Node>();
  private readonly watched = new Map<Node, Disposable>();
  private readonly changed = new Emitter();
  /** Fires when `scene` would give another one. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly root: Node, private readonly looks: readonly ExplorerLook[]) {
    this.look = looks[0] ?? 'outline';
    this.trail = [root];
  }

  get base(): Node {
    return this.trail.at(-1) ?? this.root;
  }

  nodeOf(id: number): Node | undefined {
    return this.shown.get(id);
  }

  /** The nodes of these rows, without the rows that the view adds itself. */
  selectable(ids: readonly number[]): Node[] {
    return ids.flatMap((id) => this.shown.get(id) ?? []).filter((node) => !this.notices.has(node));
  }

  idsOf(nodes: readonly Node[]): number[] {
    return nodes.flatMap((node) => this.ids.get(node) ?? []).filter((id) => this.shown.has(id));
  }

  navigate(step: Navigation): void {
    const node = 'id' in step ? this.shown.get(step.id) : undefined;
    if (step.type === 'expand') {
      if (node) this.opened.set(node, step.expanded);
      return this.changed.fire();
    }
    const { offset } = this;
    this.offset = 0;
    if (step.type === 'page') this.offset = { first: 0, previous: Math.max(0, offset - PAGE_SIZE), next: offset + PAGE_SIZE }[step.to];
    else if (step.type === 'look' && this.looks.includes(step.look)) [this.look, this.offset] = [step.look, offset];
    else if (step.type === 'filter') this.filter = step.text.trim();
    else if (step.type === 'sort') this.sorting = this.nextSorting(step.column);
    else if (step.type === 'up') this.showChildrenOf(this.trail.slice(0, Math.max(1, this.trail.length - step.levels)));
    else if (node?.children) this.showChildrenOf([...this.trail, node]);
    this.restart();
  }

  /** Opens the branches and turns the pages that lead to a node. One that is not below the root, or is filtered out, changes nothing. */
  async reveal(node: Node): Promise<void> {
    const path: Node[] = [];
    for (let each: Node | undefined = node; each && path[0] !== this.root; each = each.parent) path.unshift(each);
    if (path[0] !== this.root || node === this.root || this.idsOf([node]).length > 0) return;
    const trail = this.look !== 'outline' ? path.slice(0, -1)
      : this.trail.every((each) => each !== node && path.includes(each)) ? this.trail : [this.root];
    if (trail.at(-1) !== this.base) this.showChildrenOf(trail);
    for (const child of path.slice(trail.length)) {
      const parent = child.parent ?? this.root;
      const index = await this.indexOf(parent, child);
      this.opened.set(parent, true);
      if (parent === this.base && index >= 0) this.offset = index - (index % PAGE_SIZE);
      else if (index >= (this.limits.get(parent) ?? PAGE_SIZE)) this.limits.set(parent, index + PAGE_SIZE);
    }
    this.restart();
  }

  async scene(): Promise<Scene> {
    const { base, look, offset, sorting, filter } = this;
    const table = base.lookup.get(CHILD_TABLE);
    const scene: Scene = {
      title: labelOf(this.root), look, looks: this.looks, trail: this.trail.map(labelOf), sorting, filter, filterHint: table?.filterHint,
      numbered: table?.numbered ?? false, columns: [], rows: [], page: { first: offset + 1, last: offset, hasMore: false, extra: 0 },
    };
    let lines: Line[] = [];
    try {
      let columns = await table?.columns();
      const describeColumns = (): Scene['columns'] =>
        (columns ?? []).map(({ name, displayName, description }) => ({ name, label: displayName ?? name, description }));
      scene.columns = describeColumns();
      const { nodes, hasMore, extra = 0 } = await this.pageOf(base);
      lines = await this.linesOf(nodes, 0);
      const cells = await Promise.all(lines.map(({ node }) => (look === 'outline' ? cellsOf(node) : Promise.resolve(new Map<string, Cell>()))
        .catch(() => new Map<string, Cell>())));
      columns ??= guessColumns(cells);
      scene.columns = describeColumns();
      scene.rows = lines.map((line, index) => this.rowOf(line, scene.columns.map(({ name }) => cellData(cells[index]?.get(name)))));
      scene.page = { first: offset + 1, last: offset + nodes.length - extra, hasMore, extra };
    } catch (error) {
      scene.error = messageOf(error);
    }
    this.shown = new Map(lines.map(({ node }) => [this.idOf(node), node]));
    this.watchOnly(new Set([this.root, base, ...this.shown.values()]));
    return { ...scene, notice: table?.notice, problem: table?.problem };
  }

  dispose(): void {
    this.reading.abort();
    disposeAll(...this.watched.values()).dispose();
    this.watched.clear();
  }

  private nextSorting(column: string | undefined): Sorting | undefined {
    if (!this.sorting || this.sorting.column !== column) return { column, descending: false };
    return this.sorting.descending ? undefined : { column, descending: true };
  }

  private showChildrenOf(trail: Node[]): void {
    [this.trail, this.offset, this.filter, this.sorting] = [trail, 0, '', undefined];
  }

  private restart(): void {
    this.reading.abort();
    this.reading = new AbortController();
    this.pages.clear();
    this.changed.fire();
  }

  private async indexOf(parent: Node, child: Node): Promise<number> {
    // A source that does its own paging cannot be asked where a node is.
    if (parent.lookup.get(CHILD_TABLE)?.page) return 0;
    const { sorting, filter, look } = this;
    return (await arrange(parent, { sorting, filter }, look === 'outline')).indexOf(child);
  }

  private pageOf(parent: Node): Promise<ChildPage> {
    const range = parent === this.base ? { offset: this.offset, limit: PAGE_SIZE } : { offset: 0, limit: this.limits.get(parent) ?? PAGE_SIZE };
    this.watch(parent);
    const page = this.pages.get(parent)
      ?? pageOf(parent, { ...range, sorting: this.sorting, filter: this.filter, signal: this.reading.signal }, this.look === 'outline');
    this.pages.set(parent, page);
    return page;
  }

  private isOpen(node: Node): boolean {
    return this.look === 'outline' && node.children !== undefined && (this.opened.get(node) ?? node.expanded ?? false);
  }

  private async linesOf(nodes: readonly Node[], depth: number): Promise<Line[]> {
    const lines: Line[] = [];
    for (const node of nodes) lines.push({ node, depth }, ...(this.isOpen(node) ? await this.linesOf(await this.branchOf(node), depth + 1) : []));
    return lines;
  }

  private async branchOf(parent: Node): Promise<readonly Node[]> {
    const notice = (name: string, icon: string, limit: number): Node => {
      const run = (): void => {
        this.limits.set(parent, limit);
        this.forget(parent);
      };
      const node = { name, icon, lookup: EMPTY_LOOKUP, defaultAction: { title: name, run } };
      this.notices.add(node);
      return node;
    };
    try {
      const { nodes, hasMore } = await this.pageOf(parent);
      return hasMore ? [...nodes, notice('Show More…', 'ellipsis', nodes.length + PAGE_SIZE)] : nodes;
    } catch (error) {
      return [notice(messageOf(error), 'error', PAGE_SIZE)];
    }
  }

  private rowOf({ node, depth }: Line, cells: RowData['cells']): RowData {
    const { description, tooltip, icon } = node;
    return { id: this.idOf(node), depth, label: labelOf(node), description, tooltip, icon, expanded: node.children && this.isOpen(node), cells };
  }

  private idOf(node: Node): number {
    const id = this.ids.get(node) ?? ++this.lastId;
    this.ids.set(node, id);
    return id;
  }

  private forget(parent: Node): void {
    this.pages.delete(parent);
    this.changed.fire();
  }

  private watch(node: Node): void {
    if (this.watched.has(node)) return;
    this.watched.set(node, disposeAll(node.onDidChange?.(() => this.forget(node)), node.lookup.onDidChange(() => this.changed.fire())));
  }

  private watchOnly(nodes: Set<Node>): void {
    for (const node of nodes) this.watch(node);
    for (const [node, subscription] of this.watched) {
      if (nodes.has(node)) continue;
      subscription.dispose();
      this.watched.delete(node);
      this.pages.delete(node);
    }
  }
}
