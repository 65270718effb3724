import { anyEvent, type Disposable, Emitter, type Event, NO_EVENT } from './events';

declare const instanceType: unique symbol;

/** Names a capability. It is a string, because every extension has its own copy of this code. */
export type Key<T> = string & { readonly [instanceType]?: T };

export const key = <T>(id: string): Key<T> => id;

/** A bag of capabilities that can be asked and watched, but not changed. */
export interface Lookup {
  get<T>(key: Key<T>): T | undefined;
  all<T>(key: Key<T>): readonly T[];
  /** Tells without making a lazy item. */
  has(key: Key<unknown>): boolean;
  /** Fires after anything in it may have changed. `watch` narrows that to one key. */
  readonly onDidChange: Event<void>;
}

export interface LookupItem {
  readonly key: string;
  instance(): unknown;
}

export const item = <T>(key: Key<T>, instance: T): LookupItem => ({ key, instance: () => instance });

/** An item that is made when it is first asked for, and only once. */
export function lazyItem<T>(key: Key<T>, create: () => T): LookupItem {
  let made: { instance: T } | undefined;
  return { key, instance: () => (made ??= { instance: create() }).instance };
}

/** A lookup over items that are kept elsewhere. `onDidChange` must fire when they change. */
export function lookupOver(items: () => readonly LookupItem[], onDidChange: Event<void>): Lookup {
  return {
    get: <T>(wanted: Key<T>) => items().find((each) => each.key === wanted)?.instance() as T | undefined,
    all: <T>(wanted: Key<T>) => items().filter((each) => each.key === wanted).map((each) => each.instance() as T),
    has: (wanted) => items().some((each) => each.key === wanted),
    onDidChange,
  };
}

export const fixedLookup = (...items: LookupItem[]): Lookup => lookupOver(() => items, NO_EVENT);

export const EMPTY_LOOKUP = fixedLookup();

/** The writing side of a lookup. Keep it private and hand out `lookup`. */
export class InstanceContent {
  private items: readonly LookupItem[] = [];
  private readonly changed = new Emitter();
  readonly lookup = lookupOver(() => this.items, this.changed.event);

  /** Disposing the result removes the item again. */
  add(added: LookupItem): Disposable {
    this.set([...this.items, added]);
    return { dispose: () => this.set(this.items.filter((each) => each !== added)) };
  }

  set(items: readonly LookupItem[]): void {
    this.items = [...items];
    this.changed.fire();
  }
}

/** Answers from other lookups, in their order. */
export class ProxyLookup implements Lookup, Disposable {
  private delegates: readonly Lookup[] = [];
  private subscriptions: Disposable[] = [];
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  constructor(delegates: readonly Lookup[] = []) {
    this.setDelegates(delegates);
  }

  get<T>(wanted: Key<T>): T | undefined {
    for (const delegate of this.delegates) {
      const instance = delegate.get(wanted);
      if (instance !== undefined) return instance;
    }
    return undefined;
  }

  all<T>(wanted: Key<T>): readonly T[] {
    return this.delegates.flatMap((delegate) => delegate.all(wanted));
  }

  has(wanted: Key<unknown>): boolean {
    return this.delegates.some((delegate) => delegate.has(wanted));
  }

  setDelegates(delegates: readonly Lookup[]): void {
    this.dispose();
    this.delegates = [...delegates];
    this.subscriptions = delegates.map((delegate) => delegate.onDidChange(() => this.changed.fire()));
    this.changed.fire();
  }

  dispose(): void {
    for (const subscription of this.subscriptions.splice(0)) subscription.dispose();
  }
}

/** Answers from a fixed list of lookups. Unlike a `ProxyLookup`, it needs no disposing. */
export function joinLookups(...parts: Lookup[]): Lookup {
  return {
    get: <T>(wanted: Key<T>) => parts.find((part) => part.has(wanted))?.get(wanted),
    all: <T>(wanted: Key<T>) => parts.flatMap((part) => part.all(wanted)),
    has: (wanted) => parts.some((part) => part.has(wanted)),
    onDidChange: anyEvent(...parts.map((part) => part.onDidChange)),
  };
}

/** Calls `listener` whenever the instances of `wanted` are no longer the same ones in the same order. */
export function watch<T>(lookup: Lookup, wanted: Key<T>, listener: (instances: readonly T[]) => void): Disposable {
  let known = lookup.all(wanted);
  return lookup.onDidChange(() => {
    const current = lookup.all(wanted);
    if (current.length === known.length && current.every((instance, index) => instance === known[index])) return;
    known = current;
    return listener(current);
  });
}
