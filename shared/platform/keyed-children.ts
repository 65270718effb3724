import { Emitter } from './events';
import type { Node } from './node';

export interface ChildFactory<K, N extends Node> {
  /** Called on the first expansion and after each refresh. It is read only as far as a view needs, so a generator may be endless. */
  keys(): Iterable<K> | AsyncIterable<K> | Promise<Iterable<K>>;
  create(key: K): N;
  /** What makes two keys the same one. The key itself by default. */
  id?(key: K): unknown;
  /** Hands a node that is kept its key from the newer list. */
  update?(node: N, key: K): void;
  /** Called for a node whose key has gone. */
  dispose?(node: N): void;
}

interface Listing<K, N> {
  keys?: Iterator<K> | AsyncIterator<K>;
  readonly nodes: Map<unknown, N>;
  isComplete: boolean;
}

/** Children made from keys, when they are first needed. Give a node `list` as its `children`, and `onDidChange`. */
export class KeyedChildren<K, N extends Node = Node> {
  private readonly made = new Map<unknown, N>();
  private listing: Listing<K, N> | undefined;
  private reading: Promise<unknown> = Promise.resolve();
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  constructor(private readonly factory: ChildFactory<K, N>) {}

  /** The nodes that exist so far. */
  get known(): N[] {
    return [...this.made.values()];
  }

  readonly list = (limit = Infinity): Promise<N[]> => {
    const nodes = this.reading.then(() => this.read(limit));
    this.reading = nodes.catch(() => undefined);
    return nodes;
  };

  /** Asks for the keys again. Those that stayed keep their nodes. */
  readonly refresh = (): void => {
    const abandoned = this.listing;
    this.listing = undefined;
    // A generator may hold a cursor or a file.
    this.reading.then(() => abandoned?.keys?.return?.()).catch(() => undefined);
    this.changed.fire();
  };

  private async read(limit: number): Promise<N[]> {
    const listing = (this.listing ??= { nodes: new Map<unknown, N>(), isComplete: false } as Listing<K, N>);
    try {
      await this.fill(listing, limit);
    } catch (error) {
      if (listing === this.listing) this.listing = undefined;
      throw error;
    }
    return listing === this.listing ? [...listing.nodes.values()].slice(0, limit) : this.read(limit);
  }

  private async fill(listing: Listing<K, N>, limit: number): Promise<void> {
    if (!listing.keys) {
      const keys = await this.factory.keys();
      listing.keys = Symbol.asyncIterator in keys ? keys[Symbol.asyncIterator]() : keys[Symbol.iterator]();
    }
    while (listing === this.listing && !listing.isComplete && listing.nodes.size < limit) {
      const step = listing.keys.next();
      const next = 'then' in step ? await step : step;
      if (listing !== this.listing) return;
      if (next.done) this.complete(listing);
      else this.take(listing, next.value);
    }
  }

  private take({ nodes }: Listing<K, N>, key: K): void {
    const id = this.factory.id ? this.factory.id(key) : key;
    if (nodes.has(id)) return;
    const kept = this.made.get(id);
    if (kept) this.factory.update?.(kept, key);
    const node = kept ?? this.factory.create(key);
    this.made.set(id, node);
    nodes.set(id, node);
  }

  private complete(listing: Listing<K, N>): void {
    listing.isComplete = true;
    for (const [id, node] of this.made) {
      if (listing.nodes.has(id)) continue;
      this.made.delete(id);
      this.factory.dispose?.(node);
    }
  }
}
