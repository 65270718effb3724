import type { Event } from './events';
import { key, type Lookup } from './lookup';
import type { PropertySet } from './properties';

export interface NodeAction {
  readonly title: string;
  run(): unknown;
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
  /** Needed to reveal a node that no view has shown yet. */
  readonly parent?: Node;
  /** Missing on a leaf. Called when the node is expanded. */
  readonly children?: () => readonly Node[] | Promise<readonly Node[]>;
  /** Views show it expanded at first. */
  readonly expanded?: boolean;
  readonly propertySets?: () => readonly PropertySet[] | Promise<readonly PropertySet[]>;
  /** Runs when the node is clicked or Enter is pressed on it. */
  readonly defaultAction?: NodeAction;
  /** Fires when its looks, properties or children have changed. */
  readonly onDidChange?: Event<void>;
}

/** The selected nodes themselves, in the global context. */
export const NODE = key<Node>('beanery.node');
