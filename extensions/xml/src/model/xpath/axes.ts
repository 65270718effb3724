import { type DataNode, namespacesOf, siblingIndex } from '../data/nodes';

/** Gets each node in the axis's own order. Returning true ends the walk. */
type Visit = (node: DataNode) => boolean;
type Walk = (node: DataNode, visit: Visit) => boolean;

const subtree: Walk = (node, visit) => visit(node) || descendants(node, visit);
const descendants: Walk = (node, visit) => node.children.some((child) => subtree(child, visit));
const subtreeBackwards: Walk = (node, visit) => node.children.findLastIndex((child) => subtreeBackwards(child, visit)) >= 0 || visit(node);
const selfAndAncestors: Walk = (node, visit) => visit(node) || (node.parent !== undefined && selfAndAncestors(node.parent, visit));

const siblings = (direction: 1 | -1): Walk => (node, visit) => {
  const list = node.parent?.children ?? [];
  const own = siblingIndex(node);
  for (let index = own + direction, next = list[index]; own >= 0 && next; next = list[index += direction]) if (visit(next)) return true;
  return false;
};
const [laterSiblings, earlierSiblings] = [siblings(1), siblings(-1)];

export const AXES = {
  self: (node, visit) => visit(node),
  child: (node, visit) => node.children.some(visit),
  parent: (node, visit) => node.parent !== undefined && visit(node.parent),
  attribute: (node, visit) => node.attributes.some(visit),
  namespace: (node, visit) => node.type === 'element' && namespacesOf(node).some(visit),
  descendant: descendants,
  'descendant-or-self': subtree,
  ancestor: (node, visit) => node.parent !== undefined && selfAndAncestors(node.parent, visit),
  'ancestor-or-self': selfAndAncestors,
  'following-sibling': laterSiblings,
  'preceding-sibling': earlierSiblings,
  following: (node, visit) => (node.parent !== undefined && siblingIndex(node) < 0 && descendants(node.parent, visit))
    || selfAndAncestors(node, (each) => laterSiblings(each, (sibling) => subtree(sibling, visit))),
  preceding: (node, visit) => selfAndAncestors(node, (each) => earlierSiblings(each, (sibling) => subtreeBackwards(sibling, visit))),
} satisfies Record<string, Walk>;

export type Axis = keyof typeof AXES;

export function inDocumentOrder(nodes: DataNode[]): DataNode[] {
  if (nodes.every((node, index) => index === 0 || (nodes[index - 1]?.order ?? 0) < node.order)) return nodes;
  return [...new Set(nodes)].sort((a, b) => a.order - b.order);
}
