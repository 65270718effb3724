import type { Disposable, Event } from './events';
import { type Lookup, ProxyLookup } from './lookup';
import { contextOf, type Node } from './node';

/** A view or editor with a selection, such as an `ExplorerManager`. */
export interface SelectionSource {
  readonly selection: readonly Node[];
  readonly onDidChangeSelection: Event<void>;
}

/** The selection of whichever view or editor was used last. */
export interface GlobalSelection {
  /** Holds the selected nodes under `NODE`, and all that their lookups hold. */
  readonly context: Lookup;
  /** Follows `source` from now on. Call it when the source gets the focus. The keys of the standard actions then work in the sidebar view `viewId`. */
  follow(source: SelectionSource, viewId?: string): void;
  /** Empties the selection if it is `source`'s. Call it when the source closes. */
  release(source: SelectionSource): void;
}

export function createGlobalSelection(onFollow?: (viewId: string | undefined) => void): GlobalSelection {
  const context = new ProxyLookup();
  let followed: { source: SelectionSource; subscription: Disposable } | undefined;
  const show = (nodes: readonly Node[]): void => context.setDelegates([contextOf(nodes)]);
  return {
    context,
    follow(source, viewId) {
      if (followed?.source !== source || viewId !== undefined) onFollow?.(viewId);
      if (followed?.source === source) return;
      followed?.subscription.dispose();
      followed = { source, subscription: source.onDidChangeSelection(() => show(source.selection)) };
      show(source.selection);
    },
    release(source) {
      if (followed?.source !== source) return;
      followed.subscription.dispose();
      followed = undefined;
      show([]);
    },
  };
}
