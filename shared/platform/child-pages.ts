import type { Node } from './node';

/** How many children a view shows at first, and how many more each time it is asked. */
export const PAGE_SIZE = 200;

export interface ChildPage {
  readonly nodes: readonly Node[];
  readonly hasMore: boolean;
  /** So many of the first nodes are extra, as new rows are: they have no number and do not count as the page's. */
  readonly extra?: number;
}

/** Remembers for one view how much of each node's children it shows. */
export class ChildPages {
  private readonly limits = new WeakMap<Node, number>();

  async of(parent: Node): Promise<ChildPage> {
    const limit = this.limitOf(parent);
    const nodes = (await parent.children?.(limit + 1)) ?? [];
    return { nodes: nodes.slice(0, limit), hasMore: nodes.length > limit };
  }

  showMore(parent: Node): void {
    this.limits.set(parent, this.limitOf(parent) + PAGE_SIZE);
  }

  /** Shows as many pages as it takes to show `child`. Returns whether that is more than before. */
  async include(parent: Node, child: Node): Promise<boolean> {
    for (let asked = this.limitOf(parent); ; asked *= 4) {
      const nodes = (await parent.children?.(asked)) ?? [];
      const index = nodes.indexOf(child);
      if (index < 0 && nodes.length === asked) continue;
      if (index < this.limitOf(parent)) return false;
      this.limits.set(parent, Math.ceil((index + 1) / PAGE_SIZE) * PAGE_SIZE);
      return true;
    }
  }

  private limitOf(parent: Node): number {
    return this.limits.get(parent) ?? PAGE_SIZE;
  }
}
