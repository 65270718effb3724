import { type Disposable, Emitter, type Event } from './events';
import type { Node } from './node';

export type ExplorerLook = 'outline' | 'list' | 'icons';

export interface ExplorerPanelOptions {
  /** The root's name by default. */
  readonly title?: string;
  /** The looks that the user can choose from, the first at first. All three by default. */
  readonly looks?: readonly ExplorerLook[];
  /** Opens it next to the active editor, which keeps the focus. */
  readonly beside?: boolean;
}

export interface ExplorerPanel extends Disposable {
  reveal(preserveFocus?: boolean): void;
  readonly onDidDispose: Event<void>;
}

/** One root and one selection, which any number of views show and change. */
export class ExplorerManager {
  private currentRoot: Node | undefined;
  private selected: readonly Node[] = [];
  private readonly rootChanged = new Emitter();
  private readonly selectionChanged = new Emitter();
  readonly onDidChangeRoot = this.rootChanged.event;
  readonly onDidChangeSelection = this.selectionChanged.event;

  constructor(root?: Node) {
    this.currentRoot = root;
  }

  get root(): Node | undefined {
    return this.currentRoot;
  }

  get selection(): readonly Node[] {
    return this.selected;
  }

  /** A new root clears the selection. */
  setRoot(root: Node | undefined): void {
    if (root === this.currentRoot) return;
    this.currentRoot = root;
    this.select([]);
    this.rootChanged.fire();
  }

  select(nodes: readonly Node[]): void {
    if (nodes.length === this.selected.length && nodes.every((node, index) => node === this.selected[index])) return;
    this.selected = [...nodes];
    this.selectionChanged.fire();
  }
}
