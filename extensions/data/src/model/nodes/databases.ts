import { KeyedChildren } from '@shared/platform/keyed-children';
import type { LayerEntry } from '@shared/platform/layers/registry';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { connectionEntries } from '../connections';
import { ConnectionNode } from './connection-node';
import type { Desk } from './desk';

/** The root of the tree: the connections that the layers hold. */
export class Databases implements Node {
  readonly name = 'Databases';
  readonly lookup = EMPTY_LOOKUP;
  readonly children: (limit?: number) => Promise<ConnectionNode[]>;
  readonly onDidChange: Node['onDidChange'];
  private readonly connections: KeyedChildren<LayerEntry, ConnectionNode>;

  constructor(private readonly desk: Desk) {
    this.connections = new KeyedChildren({
      keys: () => connectionEntries(desk.registry),
      id: ({ path }) => path,
      create: (entry) => new ConnectionNode(entry, this, desk),
      update: (node, entry) => node.update(entry),
      dispose: (node) => void node.disconnect(),
    });
    this.children = this.connections.list;
    this.onDidChange = this.connections.onDidChange;
  }

  /** Call it when the layers have changed. */
  update(): void {
    this.connections.refresh();
  }

  async reorder(order: readonly Node[]): Promise<void> {
    for (const [index, node] of order.entries()) await this.desk.registry.write((node as ConnectionNode).entry.path, { position: (index + 1) * 100 });
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.connections.known.map((node) => node.disconnect()));
  }
}
