import * as vscode from 'vscode';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Platform } from '@shared/platform/api';
import { disposeAll, Emitter } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { KeyedChildren } from '@shared/platform/keyed-children';
import { fixedLookup, item, key, type Lookup } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import { counted } from '@shared/text/wording';
import { type Row, rowsOf } from '../model/listing';
import type { Inventory } from './inventory';
import { centreFactsOf, factsOf } from './pages';

export const VIEW = 'beanery.updates.view';
/** The node's row as it is now. */
export const ROW = key<() => Row>('beanery.updates.row');
/** The id of the extension that a node stands for, for other extensions' actions. */
const EXTENSION_ID = key<string>('beanery.updates.extensionId');

function propertySetsOf({ entry, state }: Row): PropertySet[] {
  const facts = entry ? factsOf(entry.offer ?? entry.module, entry.installed) : state ? centreFactsOf(state) : {};
  return [{ name: entry ? 'Extension' : 'Centre', properties: Object.entries(facts).flatMap(([name, value]) => (value ? [{ name, value }] : [])) }];
}

class RowNode implements Node {
  readonly name: string;
  readonly lookup: Lookup;
  readonly menu: string | undefined;
  readonly children: Node['children'];
  readonly defaultAction: Node['defaultAction'];
  readonly propertySets: Node['propertySets'];
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly keyed: KeyedChildren<Row, RowNode> | undefined;

  constructor(private row: Row, open: (row: Row) => void, readonly parent?: Node) {
    this.name = row.key;
    this.lookup = fixedLookup(item(ROW, () => this.row), ...(row.entry ? [item(EXTENSION_ID, row.entry.module.id)] : []));
    if (row.children) {
      this.keyed = new KeyedChildren<Row, RowNode>({
        keys: () => this.row.children ?? [],
        id: (child) => child.key,
        create: (child) => new RowNode(child, open, this),
        update: (node, child) => node.update(child),
      });
      this.children = this.keyed.list;
    } else if (row.entry ?? row.state) {
      this.menu = row.entry && 'Updates/Actions/Extension';
      this.defaultAction = { title: 'Show Details', icon: 'info', run: () => open(this.row) };
      this.propertySets = () => propertySetsOf(this.row);
    }
  }

  get displayName(): string { return this.row.label; }
  get description(): string | undefined { return this.row.description; }
  get tooltip(): string | undefined { return this.row.tooltip; }
  get icon(): string | undefined { return this.row.icon; }
  get kind(): string { return this.row.kind; }
  get expanded(): boolean | undefined { return this.row.expanded; }

  /** The root's change makes the tree ask for everything again, so a node below it speaks up only for its properties. */
  update(row: Row): void {
    const before = this.propertySets && JSON.stringify(propertySetsOf(this.row));
    this.row = row;
    this.keyed?.refresh();
    if (!this.parent || (before && before !== JSON.stringify(propertySetsOf(row)))) this.changed.fire();
  }
}

/** The sidebar view, with its search. */
export class UpdateCenter implements vscode.Disposable {
  private readonly tree: NodeTreeView;
  private readonly root: RowNode;
  private readonly own: vscode.Disposable;
  private query = '';
  private timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, private readonly inventory: Inventory, open: (row: Row) => void) {
    this.tree = new NodeTreeView(VIEW, platform, { canSelectMany: true, showCollapseAll: true, dragAndDropController: undefined });
    this.root = new RowNode({ key: 'root', label: 'Update Center', kind: 'group', children: [] }, open);
    this.own = disposeAll(
      this.tree,
      inventory.onDidChange(() => this.drawSoon()),
      // Removing or updating a disabled extension in VS Code's own view fires no event.
      this.tree.view.onDidChangeVisibility(({ visible }) => visible && inventory.installed.refresh()),
    );
    this.draw();
    this.tree.show(new ExplorerManager(this.root));
  }

  /** Without a text, asks for one and filters while the user types. */
  async search(text?: string): Promise<void> {
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    if (text !== undefined) return this.filter(text);
    const before = this.query;
    const prompt = 'Search names, descriptions, authors and categories';
    this.filter(await vscode.window.showInputBox({ prompt, value: before, validateInput: (typed) => void this.filter(typed) }) ?? before);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.own.dispose();
  }

  private filter(query: string): void {
    this.query = query.trim();
    this.drawSoon();
  }

  private drawSoon(): void {
    this.timer ??= setTimeout(() => this.draw(), 50);
  }

  private draw(): void {
    this.timer = undefined;
    const entries = this.inventory.entries();
    const updates = entries.filter(({ section }) => section === 'update').length;
    this.root.update({ key: 'root', label: 'Update Center', kind: 'group', children: rowsOf(entries, this.inventory.store.states, this.query) });
    this.tree.view.description = this.query && `"${this.query}"`;
    this.tree.view.badge = updates > 0 ? { value: updates, tooltip: counted(updates, 'update') } : undefined;
    void vscode.commands.executeCommand('setContext', 'beanery.updates.isSearching', this.query !== '');
    void vscode.commands.executeCommand('setContext', 'beanery.updates.hasNoCentres', this.inventory.store.states.length === 0);
  }
}
