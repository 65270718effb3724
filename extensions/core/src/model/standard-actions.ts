import { SAVE, type Saveable } from '@shared/platform/actions';
import { contextOf, type Node, type NodeAction, type Transfer } from '@shared/platform/node';
import { accepts, moveBy, outermost, reorderingParent } from './transfer';

/** What the standard actions need of the editor. */
export interface Desk {
  clipboard: Transfer | undefined;
  rename(node: Node): unknown;
  confirmDeleting(nodes: readonly Node[]): Promise<boolean>;
  showProperties(node: Node): unknown;
}

type Nodes = readonly [Node, ...Node[]];

interface StandardAction {
  title: string;
  icon: string;
  isOffered(nodes: Nodes, desk: Desk): unknown;
  run(nodes: Nodes, desk: Desk): unknown;
}

async function inTurn<T>(things: Iterable<T>, act: (thing: T) => unknown): Promise<void> {
  for (const thing of things) await act(thing);
}

const saveablesOf = (nodes: Nodes): Set<Saveable> => new Set(contextOf(nodes).all(SAVE));

const pasteTarget = (node: Node, { clipboard }: Desk): Node | undefined =>
  clipboard && [node, node.parent].find((each) => accepts(each, clipboard));

/** By the last word of their commands, in the order of the menu. */
const STANDARD_ACTIONS: Record<string, StandardAction> = {
  save: {
    title: 'Save', icon: 'save',
    isOffered: (nodes) => contextOf(nodes).has(SAVE),
    run: (nodes) => inTurn(saveablesOf(nodes), (each) => each.save()),
  },
  revert: {
    title: 'Discard Changes', icon: 'discard',
    isOffered: (nodes) => [...saveablesOf(nodes)].some((each) => each.revert !== undefined),
    run: (nodes) => inTurn(saveablesOf(nodes), (each) => each.revert?.()),
  },
  refresh: {
    title: 'Refresh', icon: 'refresh',
    isOffered: (nodes) => nodes.every((node) => node.refresh),
    run: (nodes) => Promise.all(nodes.map((node) => node.refresh?.())),
  },
  cut: {
    title: 'Cut', icon: 'export',
    isOffered: (nodes) => nodes.every((node) => node.canCut),
    run: (nodes, desk) => (desk.clipboard = { nodes: outermost(nodes), operation: 'move' }),
  },
  copy: {
    title: 'Copy', icon: 'copy',
    isOffered: (nodes) => nodes.every((node) => node.canCopy),
    run: (nodes, desk) => (desk.clipboard = { nodes: outermost(nodes), operation: 'copy' }),
  },
  paste: {
    title: 'Paste', icon: 'clippy',
    isOffered: (nodes, desk) => nodes.length === 1 && pasteTarget(nodes[0], desk),
    async run([node], desk) {
      const transfer = desk.clipboard;
      if (transfer) await pasteTarget(node, desk)?.paste?.(transfer);
      if (transfer?.operation === 'move') desk.clipboard = undefined;
    },
  },
  moveUp: { title: 'Move Up', icon: 'arrow-up', isOffered: reorderingParent, run: (nodes) => moveBy(nodes, 'up') },
  moveDown: { title: 'Move Down', icon: 'arrow-down', isOffered: reorderingParent, run: (nodes) => moveBy(nodes, 'down') },
  rename: { title: 'Rename…', icon: 'edit', isOffered: (nodes) => nodes.length === 1 && nodes[0].rename, run: ([node], desk) => desk.rename(node) },
  delete: {
    title: 'Delete', icon: 'trash',
    isOffered: (nodes) => nodes.every((node) => node.delete),
    async run(nodes, desk) {
      if (!(await desk.confirmDeleting(nodes))) return;
      await inTurn(outermost(nodes), (node) => node.delete?.());
      if (desk.clipboard?.nodes.some((node) => nodes.includes(node))) desk.clipboard = undefined;
    },
  },
  showProperties: {
    title: 'Properties', icon: 'symbol-property',
    isOffered: (nodes) => nodes.length === 1 && nodes[0].propertySets,
    run: ([node], desk) => desk.showProperties(node),
  },
};

const commandOf = (name: string): string => `beanery.core.${name}`;

export const STANDARD_COMMANDS = Object.keys(STANDARD_ACTIONS).map(commandOf);

export function standardActionsOf([first, ...others]: readonly Node[], desk: Desk): NodeAction[] {
  if (!first) return [];
  const nodes: Nodes = [first, ...others];
  return Object.entries(STANDARD_ACTIONS).filter(([, action]) => action.isOffered(nodes, desk))
    .map(([name, action]) => ({ title: action.title, icon: action.icon, command: commandOf(name), run: () => action.run(nodes, desk) }));
}
