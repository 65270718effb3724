import { anyEvent, Emitter, type Event } from '@shared/platform/events';
import { KeyedChildren } from '@shared/platform/keyed-children';
import { EMPTY_LOOKUP, type Lookup } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { type EntryRef, idOf, isMarked } from '../../model/library';
import type { FeedChange } from '../../model/store/store';
import type { TreeContext } from './context';
import { EntryNode } from './entry-node';

/** A node whose children are entries. */
export abstract class EntryList implements Node {
  readonly lookup: Lookup = EMPTY_LOOKUP;
  readonly spansFeeds: boolean = true;
  readonly changed = new Emitter();
  private readonly nodes = new KeyedChildren({ keys: () => this.entries(), id: idOf, create: (ref) => new EntryNode(this.context, this, ref) });
  readonly onDidChange: Event<void> = anyEvent(this.changed.event, this.nodes.onDidChange);
  readonly relist = this.nodes.refresh;

  constructor(protected readonly context: TreeContext, readonly name: string) {}

  abstract entries(): Iterable<EntryRef>;

  children(limit?: number): Promise<EntryNode[]> {
    return this.nodes.list(limit);
  }

  /** Nothing where it does not list that entry. */
  async nodeOf(id: string): Promise<EntryNode | undefined> {
    for (let limit = 64; ; limit *= 4) {
      const nodes = await this.nodes.list(limit);
      const node = nodes.find(({ name }) => name === id);
      if (node || nodes.length < limit) return node;
    }
  }

  /** Lists anew only where it must, so that reading one entry costs the same in a list of any length. */
  onFeedChange({ feed, flipped, isRefreshed }: FeedChange): void {
    const staysListed = (key: string): boolean => this.context.lingering.has(`${feed.id}/${key}`);
    if (isRefreshed || ![...flipped].every(staysListed)) this.relist();
    else this.changed.fire();
  }

  protected *unreadOf(refs: Iterable<EntryRef>): Generator<EntryRef> {
    for (const ref of refs) if (!isMarked(ref, 'read') || this.context.lingering.has(idOf(ref))) yield ref;
  }
}
