import type { Event } from './events';
import { fixedLookup, item, joinLookups, key, type Lookup } from './lookup';
import type { PropertySet } from './properties';

export interface NodeAction {
  readonly title: string;
  /** A codicon's name. */
  readonly icon?: string;
  /** The id of a command that stands for it in VS Code's own menus. The node's `viewItem` then holds that id. */
  readonly command?: string;
  run(): unknown;
}

/** Nodes on their way to another, by the clipboard or by dragging. */
export interface Transfer {
  readonly nodes: readonly Node[];
  readonly operation: 'copy' | 'move';
}

/** Presents one thing to any view. A node is a plain object, and the same object for as long as the thing lives. */
export interface Node {
  /** Unique among its siblings and stable, so that a view can keep what is expanded. */
  readonly name: string;
  readonly displayName?: string;
  /** Dimmed text after the name. */
  readonly description?: string;
  readonly tooltip?: string;
  /** A codicon's name, or the URI of an image. */
  readonly icon?: string;
  /** Its kind, for `viewItem` in a menu's `when` clause. */
  readonly kind?: string;
  /** What can be done with the thing. */
  readonly lookup: Lookup;
  /** Needed to reveal a node that no view has shown yet, and to reorder or drag it. */
  readonly parent?: Node;
  /** Missing on a leaf. Called when the node is expanded. A view that needs only the first `limit` says so, and may get more. */
  readonly children?: (limit?: number) => readonly Node[] | Promise<readonly Node[]>;
  /** Views show it expanded at first. */
  readonly expanded?: boolean;
  readonly propertySets?: () => readonly PropertySet[] | Promise<readonly PropertySet[]>;
  /** Runs when the node is clicked or Enter is pressed on it. */
  readonly defaultAction?: NodeAction;
  /** Its own actions, as they are now. */
  readonly actions?: () => readonly NodeAction[];
  /** A layer folder with further actions, to which any extension can add. */
  readonly menu?: string;
  /** Gives it another display name. To refuse, throw or reject. */
  readonly rename?: (name: string) => unknown;
  readonly delete?: () => unknown;
  /** What the question before deleting adds, or `false` for no question. */
  readonly deleteWarning?: string | false;
  readonly canCopy?: boolean;
  /** It can be cut, and dragged to another parent. */
  readonly canCut?: boolean;
  /** Whether `paste` would take these nodes. Without it, all are offered. */
  readonly accepts?: (transfer: Transfer) => boolean;
  /** Takes pasted or dropped nodes. For a move, it also takes them away from where they were. */
  readonly paste?: (transfer: Transfer) => unknown;
  /** Gets all its children in the order that the user wants. */
  readonly reorder?: (children: readonly Node[]) => unknown;
  /** Reads the thing anew from its source. */
  readonly refresh?: () => unknown;
  /** Fires when its looks, properties or children have changed. */
  readonly onDidChange?: Event<void>;
}

/** The selected nodes themselves, in the global context. */
export const NODE = key<Node>('beanery.node');

export const labelOf = (node: Node): string => node.displayName ?? node.name;

/** What actions see of a selection: the nodes under `NODE`, and all that their lookups hold. */
export const contextOf = (nodes: readonly Node[]): Lookup =>
  joinLookups(fixedLookup(...nodes.map((node) => item(NODE, node))), ...nodes.map((node) => node.lookup));
