import type { Event } from '../events';
import { key, type Lookup } from '../lookup';

/** The `owner` of what only the user's own layer declares. */
export const USER_LAYER = 'user';

export type AttributeValue = string | number | boolean;

/** A file or folder of the merged layers. */
export interface LayerEntry {
  readonly name: string;
  /** From the root, with slashes and no leading one. */
  readonly path: string;
  readonly isFolder: boolean;
  /** A `urlvalue` is given as an absolute URI. */
  readonly attributes: Readonly<Record<string, AttributeValue>>;
  /** The absolute URI of a file's content. */
  readonly url?: string;
  /** The id of the extension that declared it last. */
  readonly owner: string;
  /** Every layer that declares it, the lowest first. */
  readonly contributors?: readonly string[];
  /** For a `.shadow`, the path of the entry that it stands for. It has that one's attributes, under its own. */
  readonly original?: string;
  /** By `position`, then by name. */
  readonly children: readonly LayerEntry[];
}

/** An `.instance` file, which can be shown and chosen before its extension is loaded. */
export interface Provider<T = unknown> {
  /** The file's name without `.instance`. */
  readonly name: string;
  readonly displayName: string;
  readonly entry: LayerEntry;
  load(): Promise<T>;
}

/** Every `.instance` file, in the lookup of its folder. */
export const PROVIDER = key<Provider>('beanery.provider');

/** Every installed extension's `layer.xml` as one tree, read without activating any of them, with the user's own layer on top. */
export interface Registry {
  find(path: string): LayerEntry | undefined;
  /** The entries of a folder; none if there is no such folder. */
  list(path: string): readonly LayerEntry[];
  /** Activates the owner of an `.instance` file and returns what its factory makes, the same object every time. */
  instance(entry: LayerEntry): Promise<unknown>;
  /** A live lookup with a `Provider` for each `.instance` file in and below a folder, under `PROVIDER` and the keys of its `instanceOf`. */
  lookup(folder: string): Lookup;
  /** Sets attributes in the user's layer, and makes the file if there is none. `undefined` takes the user's value back. */
  write(path: string, attributes: Readonly<Record<string, AttributeValue | undefined>>): Promise<void>;
  /** Removes an entry from the user's layer, and hides it if an extension declares it too. */
  remove(path: string): Promise<void>;
  /** Takes back all that the user's layer says of an entry, hiding included. */
  revert(path: string): Promise<void>;
  /** Fires when an extension with a layer has been installed or removed, or the user's layer has changed. */
  readonly onDidChange: Event<void>;
}

export interface FactoryContext {
  readonly entry: LayerEntry;
  /** One service for each key of the file's `needs`, in that order. */
  readonly needs: readonly unknown[];
}

/** What `activate` returns in an extension whose layer has `.instance` files: one function per `factory` attribute. */
export interface LayerExports {
  readonly factories: Readonly<Record<string, (context: FactoryContext) => unknown>>;
}
