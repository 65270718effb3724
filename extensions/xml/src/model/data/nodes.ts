import type { Span } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import type { Source } from '../input/source';
import { LIMITS, TEXT_TOO_LONG } from '../limits';
import type { Dtd } from '../schema/dtd';
import { localOf, XML_NAMESPACE } from '../syntax/names';

export type NodeType = 'root' | 'element' | 'attribute' | 'namespace' | 'text' | 'comment' | 'processing-instruction';

/** Prefix to namespace. Elements that declare nothing share their parent's. */
export type Scope = ReadonlyMap<string, string>;

/** A node of XPath's data model: entities expanded, defaults added, names resolved. Its span is where the text shows it. */
export interface DataNode extends Span {
  type: NodeType;
  /** As written, with its prefix. */
  name: string;
  local: string;
  namespace: string;
  value: string;
  parent: DataNode | undefined;
  children: DataNode[];
  attributes: DataNode[];
  scope: Scope;
  /** Grows in document order, and from one document to the next. */
  order: number;
  /** On a root. */
  file?: DataFile;
  /** On an attribute that only the DTD gives. */
  isDefaulted?: boolean;
  /** On an element with a CDATA section or a character reference in it, which is text to a DTD even when it is blank. */
  hasQuotedText?: boolean;
  /** On an element with an entity reference in it, which is content to a DTD even when it is empty. */
  hasReference?: boolean;
  /** On text that is to be written without escapes. */
  isRaw?: boolean;
}

export interface DataFile extends Source {
  dtd: Dtd;
  ids: Map<string, DataNode>;
}

export const BASE_SCOPE: Scope = new Map([['xml', XML_NAMESPACE]]);
const NONE = Object.freeze([]) as unknown as DataNode[];
let nodesMade = 0;

/** Makes a node and adds it to `parent`. Nodes must be made in document order. */
export function addNode(parent: DataNode | undefined, type: NodeType, name = '', namespace = '', value = ''): DataNode {
  const node: DataNode = {
    type, name, local: localOf(name), namespace, value, parent, children: NONE, attributes: NONE,
    scope: parent?.scope ?? BASE_SCOPE, order: ++nodesMade, start: 0, end: 0,
  };
  const list = type === 'attribute' ? 'attributes' : 'children';
  if (!parent || type === 'namespace') return node;
  if (parent[list] === NONE) parent[list] = [node];
  else parent[list].push(node);
  return node;
}

/** Text that a style sheet doubles again and again must end with a message, and not with the process. */
export function requireTextLength(length: number): void {
  if (length > LIMITS.treeCharacters) throw new UserError(TEXT_TOO_LONG);
}

/** Joins the text to any that comes just before it. */
export function addText(parent: DataNode, value: string, isRaw = false): DataNode | undefined {
  if (value === '') return undefined;
  const last = parent.children.at(-1);
  const node = last?.type === 'text' && (last.isRaw ?? false) === isRaw ? last : addNode(parent, 'text');
  requireTextLength(node.value.length + value.length);
  node.value += value;
  if (isRaw) node.isRaw = true;
  return node;
}

export const rootOf = (node: DataNode): DataNode => (node.parent ? rootOf(node.parent) : node);
export const childElements = (node: DataNode): DataNode[] => node.children.filter(({ type }) => type === 'element');

export const attributeOf = (node: DataNode, local: string, namespace = ''): string | undefined =>
  node.attributes.find((each) => each.local === local && each.namespace === namespace)?.value;

export function stringValue(node: DataNode): string {
  if (node.type !== 'element' && node.type !== 'root') return node.value;
  let text = '';
  for (const child of node.children) if (child.type === 'text' || child.type === 'element') text += stringValue(child);
  return text;
}

/** Its place among its parent's children, or -1. */
export function siblingIndex(node: DataNode): number {
  const siblings = node.parent?.children ?? NONE;
  let [low, high] = [0, siblings.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((siblings[middle]?.order ?? 0) < node.order) low = middle + 1;
    else high = middle;
  }
  return siblings[low] === node ? low : -1;
}

const namespaceNodes = new WeakMap<DataNode, DataNode[]>();

export function namespacesOf(element: DataNode): DataNode[] {
  const known = namespaceNodes.get(element) ?? [...element.scope].filter(([, uri]) => uri !== '').map(([prefix, uri], index, all) =>
    ({
      ...addNode(element, 'namespace', prefix, '', uri),
      order: element.order + (index + 1) / (all.length + 1), start: element.start, end: element.start,
    }));
  namespaceNodes.set(element, known);
  return known;
}
