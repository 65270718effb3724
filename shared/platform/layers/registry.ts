import type { Event } from '../events';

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
  /** By `position`, then by name. */
  readonly children: readonly LayerEntry[];
}

/** Every installed extension's `layer.xml` as one tree, read without activating any of them. */
export interface Registry {
  find(path: string): LayerEntry | undefined;
  /** The entries of a folder; none if there is no such folder. */
  list(path: string): readonly LayerEntry[];
  /** Activates the owner of an `.instance` file and returns what its factory makes, the same object every time. */
  instance(entry: LayerEntry): Promise<unknown>;
  /** Fires when an extension with a layer has been installed or removed. */
  readonly onDidChange: Event<void>;
}

/** What `activate` returns in an extension whose layer has `.instance` files: one function per `factory` attribute. */
export interface LayerExports {
  readonly factories: Readonly<Record<string, () => unknown>>;
}
