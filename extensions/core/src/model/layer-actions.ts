import { ACTIONS_FOR_ALL, isEnabled } from '@shared/platform/actions';
import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { filesAmong, listAttribute, titleOf } from '@shared/platform/layers/attributes';
import type { Node, NodeAction } from '@shared/platform/node';

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The actions that layers offer for these nodes, judged by attributes alone. */
export function layerActionsOf(nodes: readonly Node[], registry: Pick<Registry, 'list'>, run: (entry: LayerEntry) => unknown): NodeAction[] {
  const menu = nodes[0]?.menu;
  const folders = [...(menu && nodes.every((node) => node.menu === menu) ? [menu] : []), ACTIONS_FOR_ALL];
  return filesAmong(folders.flatMap((folder) => registry.list(folder)))
    .filter(({ attributes }) => 'factory' in attributes || 'command' in attributes)
    .filter((entry) => isEnabled(nodes, listAttribute(entry, 'requires'), entry.attributes.multiple === true))
    .map((entry) => ({ title: titleOf(entry), icon: text(entry.attributes.icon), command: text(entry.attributes.command), run: () => run(entry) }));
}
