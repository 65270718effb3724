import * as vscode from 'vscode';
import { nodesMeant, registerActionCommands } from '@shared/host/action-commands';
import { registerCommands } from '@shared/host/commands';
import { type Actions, type LayerAction, SAVE } from '@shared/platform/actions';
import { anyEvent, type Disposable, disposeAll, Emitter, type Event } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { titleOf } from '@shared/platform/layers/attributes';
import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { contextOf, labelOf, NODE, type Node, type NodeAction, type Transfer } from '@shared/platform/node';
import type { GlobalSelection } from '@shared/platform/selection';
import { messageOf } from '@shared/text/problems';
import { layerActionsOf } from '../model/layer-actions';
import { type Desk, STANDARD_COMMANDS, standardActionsOf } from '../model/standard-actions';
import { dropOn } from '../model/transfer';
import { setContext } from './context-keys';
import { activateExtension } from './layer-registry';
import { askToEdit, askToRename, confirmDeleting } from './prompts';

const PICK_COMMAND = 'beanery.core.showActions';

/** The actions of all nodes, with the one clipboard and the one drag that every view shares. */
export class NodeActions implements Actions, Desk, Disposable {
  private transfer: Transfer | undefined;
  private dragged: readonly Node[] = [];
  private readonly clipboardChanged = new Emitter();
  readonly onDidChange: Event<void>;
  readonly rename = askToRename;
  readonly confirmDeleting = confirmDeleting;
  private readonly own: Disposable;

  constructor(private readonly registry: Registry, private readonly selection: GlobalSelection, private readonly report: (error: unknown) => void) {
    const { context } = selection;
    this.onDidChange = anyEvent(this.clipboardChanged.event, registry.onDidChange);
    this.own = disposeAll(
      registerActionCommands({ actions: this, selection }, STANDARD_COMMANDS),
      registerCommands({ [PICK_COMMAND]: (clicked?: unknown, selected?: unknown) => this.pick(nodesMeant(context, clicked, selected)) }),
      context.onDidChange(() => {
        setContext('canSave', context.has(SAVE));
        setContext('hasSelection', context.has(NODE));
      }),
    );
  }

  get clipboard(): Transfer | undefined {
    return this.transfer;
  }

  set clipboard(transfer: Transfer | undefined) {
    this.transfer = transfer;
    this.clipboardChanged.fire();
  }

  of(nodes: readonly Node[]): NodeAction[] {
    return this.groupsOf(nodes).flat();
  }

  /** The nodes' own actions with those from layers, and the standard ones. A node that throws has none, and its view lives on. */
  groupsOf(nodes: readonly Node[]): [special: NodeAction[], standard: NodeAction[]] {
    try {
      return [this.specialActionsOf(nodes), standardActionsOf(nodes, this)];
    } catch (error) {
      this.report(error);
      return [[], []];
    }
  }

  async editEntriesOf(node: Node): Promise<NodeAction[]> {
    return ((await node.propertySets?.()) ?? []).flatMap((set) => set.properties)
      // A one-line box would join the lines of a text.
      .filter(({ edit, set, value }) => edit !== undefined || (set !== undefined && !/[\r\n]/.test(value)))
      .map((property) => ({ title: `Edit ${property.displayName ?? property.name}…`, icon: 'edit', run: () => askToEdit(property) }));
  }

  async menuOf(nodes: readonly Node[]): Promise<NodeAction[][]> {
    const [only] = nodes.length === 1 ? nodes : [];
    return [...this.groupsOf(nodes), only ? await this.editEntriesOf(only) : []].filter((group) => group.length > 0);
  }

  async pick(nodes: readonly Node[]): Promise<void> {
    const [only] = nodes.length === 1 ? nodes : [];
    const items = (await this.menuOf(nodes)).flatMap((group): (vscode.QuickPickItem & { action?: NodeAction })[] => [
      { label: '', kind: vscode.QuickPickItemKind.Separator },
      ...group.map((action) => ({ label: action.title, iconPath: new vscode.ThemeIcon(action.icon ?? 'blank'), action })),
    ]);
    if (items.length === 0) return void vscode.window.showInformationMessage('The selection has no actions.');
    const picked = await vscode.window.showQuickPick(items, { title: only ? labelOf(only) : `${nodes.length} items`, placeHolder: 'Choose an action' });
    await picked?.action?.run();
  }

  viewItemOf(node: Node): string {
    const [special, standard] = this.groupsOf([node]);
    const commands = [...special, ...standard].flatMap(({ command }) => command ?? []);
    return [node.kind ?? 'node', ...commands, ...(special.length > 0 || node.propertySets ? [PICK_COMMAND] : [])].join(' ');
  }

  drag(nodes: readonly Node[]): void {
    this.dragged = nodes;
  }

  async drop(target: Node): Promise<void> {
    const nodes = this.dragged;
    this.dragged = [];
    if (!(await dropOn(target, nodes))) vscode.window.setStatusBarMessage(`That cannot be dropped on ${labelOf(target)}.`, 4000);
  }

  async showProperties(node: Node): Promise<void> {
    if (this.selection.context.get(NODE) !== node) {
      const source = new ExplorerManager();
      source.select([node]);
      this.selection.follow(source);
    }
    await vscode.commands.executeCommand('beanery.core.properties.focus');
  }

  dispose(): void {
    this.own.dispose();
  }

  private specialActionsOf(nodes: readonly Node[]): NodeAction[] {
    const [only] = nodes.length === 1 ? nodes : [];
    const own = only?.actions?.() ?? [];
    const all = [...own, ...layerActionsOf(nodes, this.registry, (entry) => this.runLayerAction(entry, nodes))];
    return only?.defaultAction && !all.some(({ title }) => title === only.defaultAction?.title) ? [only.defaultAction, ...all] : all;
  }

  private async runLayerAction(entry: LayerEntry, nodes: readonly Node[]): Promise<void> {
    const action = 'factory' in entry.attributes ? (await this.registry.instance(entry)) as LayerAction : undefined;
    try {
      if (action) return void (await action.run(contextOf(nodes)));
      // Only a command that is already registered gets its arguments as they are, and not as JSON.
      await activateExtension(entry.owner);
      await vscode.commands.executeCommand(String(entry.attributes.command), nodes[0], nodes);
    } catch (error) {
      throw new Error(`${titleOf(entry).replace(/…$/, '')} (${entry.owner}): ${messageOf(error)}`, { cause: error });
    }
  }
}
