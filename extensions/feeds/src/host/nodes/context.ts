import type { Library } from '../../model/library';
import type { Refreshing } from '../refreshing';
import type { EntryNode } from './entry-node';

/** What all nodes of the tree share. */
export interface TreeContext {
  readonly library: Library;
  readonly refreshing: Refreshing;
  /** Entries that were read one by one. They stay in lists of unread ones until the next refresh, so that rows do not jump away. */
  readonly lingering: Set<string>;
  open(node: EntryNode): Promise<void>;
}
