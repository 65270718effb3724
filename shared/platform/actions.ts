import type { Event } from './events';
import { key, type Key, type Lookup } from './lookup';
import { contextOf, type Node, type NodeAction } from './node';

/** The layer folder whose actions are offered on every node that has what they require. */
export const ACTIONS_FOR_ALL = 'Actions/Nodes';

/** What the factory of an action in a layer makes. */
export interface LayerAction {
  /** `context` holds the chosen nodes under `NODE`, and their capabilities. */
  run(context: Lookup): unknown;
}

export interface Saveable {
  save(): unknown;
  /** Drops the unsaved changes. */
  revert?(): unknown;
}

/** In a node's lookup for as long as it has unsaved changes. Save is offered just so long. */
export const SAVE = key<Saveable>('beanery.save');

/** An action that knows a capability, and no kind of node. */
export interface ContextAction<T> extends Omit<NodeAction, 'run'> {
  readonly requires: Key<T>;
  /** It is also offered for several nodes, if each has the capability. */
  readonly multiple?: boolean;
  run(capabilities: readonly T[]): unknown;
}

export function isEnabled(nodes: readonly Node[], requires: readonly Key<unknown>[], multiple = false): boolean {
  return (nodes.length === 1 || (multiple && nodes.length > 1)) && nodes.every(({ lookup }) => requires.every((wanted) => lookup.has(wanted)));
}

/** The action for these nodes, or none where it is not enabled. */
export function bindAction<T>(action: ContextAction<T>, nodes: readonly Node[]): NodeAction[] {
  const { title, icon, command, requires, multiple } = action;
  return isEnabled(nodes, [requires], multiple) ? [{ title, icon, command, run: () => action.run(contextOf(nodes).all(requires)) }] : [];
}

/** What can be done with nodes, for any view to offer. */
export interface Actions {
  /** Their own actions, those from layers, then the standard ones. No extension is activated until one runs. */
  of(nodes: readonly Node[]): readonly NodeAction[];
  /** An Edit entry for each property that has an editor or can be set. */
  editEntriesOf(node: Node): Promise<readonly NodeAction[]>;
  /** Lets the user pick one of all those, and runs it. */
  pick(nodes: readonly Node[]): Promise<void>;
  /** The node's `viewItem`: its kind, then the command of each action that has one, with spaces between. */
  viewItemOf(node: Node): string;
  /** Starts a drag, which may end in any view. */
  drag(nodes: readonly Node[]): void;
  drop(target: Node): Promise<void>;
  /** Fires when the clipboard or the layers have changed, and with them what `of` gives. */
  readonly onDidChange: Event<void>;
}
