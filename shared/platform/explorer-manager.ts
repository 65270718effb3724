import { Emitter } from './events';
import type { Node } from './node';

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
