import { setImmediate as nextTurn } from 'node:timers/promises';
import { ChildPages } from '../platform/child-pages';
import { EMPTY_LOOKUP } from '../platform/lookup';
import type { Node } from '../platform/node';
import { messageOf } from '../text/problems';

/** The kind of the rows that the view adds itself. */
export const NOTICE = 'beanery.notice';

const notice = (parent: Node, name: string, looks: Partial<Node>): Node =>
  ({ name: `\0${name}`, kind: NOTICE, lookup: EMPTY_LOOKUP, parent, ...looks });

/**
 * The rows below a node: a page of its children, and what the view has to say about them.
 * VS Code loses a node's children when it refreshes while it waits for them. So it is never kept waiting: it gets
 * the rows as they were, and is told when the new ones are there.
 */
export class TreeRows {
  readonly pages = new ChildPages();
  private readonly latest = new WeakMap<Node, Node[]>();
  /** Readings that VS Code has not been given yet. */
  private readonly readings = new Map<Node, Promise<Node[]>>();

  /** `redraw` has VS Code ask for a node's rows again. */
  constructor(private readonly redraw: (parent: Node) => void) {}

  async of(parent: Node): Promise<Node[]> {
    const reading = this.readings.get(parent) ?? this.read(parent);
    this.readings.set(parent, reading);
    const rows = await Promise.race([reading, nextTurn(undefined)]);
    if (rows && this.readings.get(parent) === reading) this.readings.delete(parent);
    if (!rows) void reading.then(() => this.redraw(parent));
    return rows ?? this.latest.get(parent) ?? [notice(parent, 'loading', { displayName: 'Loading…', icon: 'loading~spin' })];
  }

  /** Drops what was read of nodes that have changed since. */
  forget(hasChanged: (parent: Node) => boolean): void {
    for (const parent of this.readings.keys()) if (hasChanged(parent)) this.readings.delete(parent);
  }

  private async read(parent: Node): Promise<Node[]> {
    const again = (title: string, first?: () => void): Node['defaultAction'] => ({
      title,
      run: () => {
        first?.();
        this.readings.delete(parent);
        this.redraw(parent);
      },
    });
    const rows = await this.pages.of(parent).then(({ nodes, hasMore }) => {
      const defaultAction = again('Show More', () => this.pages.showMore(parent));
      return hasMore ? [...nodes, notice(parent, `more${nodes.length}`, { displayName: 'Show More…', icon: 'ellipsis', defaultAction })] : [...nodes];
    }, (error) => {
      const cause = messageOf(error);
      return [
        notice(parent, 'error', { displayName: cause, tooltip: `${cause}\nClick to try again.`, icon: 'error', defaultAction: again('Try Again') }),
      ];
    });
    this.latest.set(parent, rows);
    return rows;
  }
}
