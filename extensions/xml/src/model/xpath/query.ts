import { LineIndex } from '@shared/text/lines';
import type { Place } from '@shared/text/problems';
import { BASE_SCOPE, type DataNode, type NodeType, type Scope, stringValue } from '../data/nodes';
import { qualify } from '../syntax/names';
import { AXES } from './axes';
import { compileXPath, contextAt } from './compile';
import { CORE_FUNCTIONS } from './functions';
import { asString } from './values';

export interface Match extends Place {
  end: Place;
  type: NodeType;
  /** An XPath that selects this node alone. */
  path: string;
  value: string;
}

export type QueryResult =
  | { type: 'nodes'; count: number; matches: Match[]; hint?: string }
  | { type: 'string' | 'number' | 'boolean'; value: string };

export interface Query {
  expression: string;
  /** Prefixes beyond the document's own. */
  namespaces?: Record<string, string>;
  /** A relative path starts at the element here, and otherwise at the document. */
  offset?: number;
  /** How many matches to describe, and how much of each one's value. */
  most?: { matches: number; characters: number };
}

/** XPath 1.0 has no default namespace, so this prefix stands for the document's. */
const DEFAULT_PREFIX = '_';

function prefixesOf(root: DataNode, given: Record<string, string>): Scope {
  const scope = new Map([...BASE_SCOPE, ...Object.entries(given)]);
  AXES.descendant(root, (node) => {
    if (node.scope === node.parent?.scope) return false;
    for (const [prefix, uri] of node.scope) if (uri !== '' && !scope.has(prefix || DEFAULT_PREFIX)) scope.set(prefix || DEFAULT_PREFIX, uri);
    return false;
  });
  return scope;
}

function pathMaker(scope: Scope): (node: DataNode) => string {
  const prefixes = new Map([...scope].map(([prefix, uri]): [string, string] => [uri, prefix]).reverse()).set('', '');
  const steps = new Map<DataNode, string>();
  const testOf = ({ type, local, namespace }: DataNode): string => {
    const prefix = prefixes.get(namespace);
    if (type !== 'element' && type !== 'attribute') return `${type}()`;
    return prefix === undefined ? `*[local-name()="${local}" and namespace-uri()="${namespace}"]` : qualify(prefix, local);
  };
  const stepOf = (node: DataNode, parent: DataNode): string => {
    if (node.type === 'attribute') return `@${testOf(node)}`;
    if (node.type === 'namespace') return `namespace::*[name()="${node.name}"]`;
    if (!steps.has(node)) {
      const groups = new Map<string, DataNode[]>();
      for (const child of parent.children) (groups.get(testOf(child)) ?? groups.set(testOf(child), []).get(testOf(child)))?.push(child);
      for (const [test, members] of groups) members.forEach((member, index) => steps.set(member, members.length > 1 ? `${test}[${index + 1}]` : test));
    }
    return steps.get(node) ?? '';
  };
  const pathOf = (node: DataNode): string => (node.parent ? `${pathOf(node.parent)}/${stepOf(node, node.parent)}` : '');
  return (node) => pathOf(node) || '/';
}

function elementAt(node: DataNode, offset: number): DataNode {
  const child = node.children.find(({ type, start, end }) => type === 'element' && start <= offset && offset < end);
  return child ? elementAt(child, offset) : node;
}

export function pathAt(root: DataNode, offset: number): string {
  const element = elementAt(root, offset);
  return pathMaker(prefixesOf(root, {}))(element.attributes.find(({ start, end, isDefaulted }) => !isDefaulted && start <= offset && offset < end)
    ?? element);
}

export function query(root: DataNode, { expression, namespaces = {}, offset, most }: Query): QueryResult {
  const scope = prefixesOf(root, namespaces);
  const value = compileXPath(expression, { scope, library: CORE_FUNCTIONS })(contextAt(offset === undefined ? root : elementAt(root, offset)));
  if (!Array.isArray(value)) return { type: typeof value as 'string' | 'number' | 'boolean', value: asString(value) };
  const [lines, pathOf] = [new LineIndex(root.file?.text ?? ''), pathMaker(scope)];
  const matches = value.slice(0, most?.matches).map((node) =>
    ({
      ...lines.placeOf(node.start), end: lines.placeOf(node.end), type: node.type, path: pathOf(node),
      value: stringValue(node).slice(0, most?.characters),
    }));
  const needsHint = value.length === 0 && scope.has(DEFAULT_PREFIX) && !expression.includes(`${DEFAULT_PREFIX}:`);
  const hint = needsHint ? `The document has a default namespace. Write its names with the prefix _, as in //_:name.` : undefined;
  return { type: 'nodes', count: value.length, matches, hint };
}
