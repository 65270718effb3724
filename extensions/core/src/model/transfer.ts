import type { Node, Transfer } from '@shared/platform/node';

function isWithin(node: Node | undefined, ancestors: readonly Node[]): boolean {
  return node !== undefined && (ancestors.includes(node) || isWithin(node.parent, ancestors));
}

/** A node is never moved or copied into itself. */
export function accepts(target: Node | undefined, transfer: Transfer): target is Node {
  return target?.paste !== undefined && !isWithin(target, transfer.nodes) && (target.accepts?.(transfer) ?? true);
}

/** A node that goes with its ancestor does not also go alone. */
export const outermost = (nodes: readonly Node[]): Node[] => nodes.filter((node) => !isWithin(node.parent, nodes));

/** The parent that all of them have, if it lets them be reordered. */
export function reorderingParent(nodes: readonly Node[]): Node | undefined {
  const parent = nodes[0]?.parent;
  return parent?.reorder && nodes.every((node) => node.parent === parent) ? parent : undefined;
}

async function reorder(nodes: readonly Node[], rearrange: (siblings: Node[]) => Node[]): Promise<void> {
  const parent = reorderingParent(nodes);
  const before = (await parent?.children?.()) ?? [];
  const after = rearrange([...before]);
  if (after.some((node, index) => node !== before[index])) await parent?.reorder?.(after);
}

/** Moves each node past one neighbour, as far as there is room. */
export const moveBy = (nodes: readonly Node[], direction: 'up' | 'down'): Promise<void> => reorder(nodes, (siblings) => {
  const order = direction === 'up' ? siblings : siblings.reverse();
  const moved = new Set(nodes);
  order.forEach((node, index) => {
    const neighbour = order[index - 1];
    if (neighbour && moved.has(node) && !moved.has(neighbour)) order.splice(index - 1, 2, node, neighbour);
  });
  return direction === 'up' ? order : order.reverse();
});

/** Nodes that come from above land below the target, and others above it, so that both ends can be reached. */
const moveTo = (nodes: readonly Node[], target: Node): Promise<void> => reorder([...nodes, target], (siblings) => {
  const moved = siblings.filter((node) => nodes.includes(node));
  const rest = siblings.filter((node) => !nodes.includes(node));
  const comeFromAbove = siblings.findIndex((node) => nodes.includes(node)) < siblings.indexOf(target);
  return rest.toSpliced(rest.indexOf(target) + (comeFromAbove ? 1 : 0), 0, ...moved);
});

/** Drops into the target, else at its place among siblings, else into its parent. Returns whether any of these applied. */
export async function dropOn(target: Node, dragged: readonly Node[]): Promise<boolean> {
  const nodes = outermost(dragged);
  if (nodes.length === 0 || nodes.includes(target) || nodes.every((node) => node.parent === target)) return true;
  const operation = nodes.every((node) => node.canCut) ? 'move' : nodes.every((node) => node.canCopy) ? 'copy' : undefined;
  if (operation && accepts(target, { nodes, operation })) await target.paste?.({ nodes, operation });
  else if (reorderingParent([...nodes, target])) await moveTo(nodes, target);
  else if (nodes.every((node) => node.parent === target.parent)) return false;
  else if (operation && accepts(target.parent, { nodes, operation })) await target.parent.paste?.({ nodes, operation });
  else return false;
  return true;
}
