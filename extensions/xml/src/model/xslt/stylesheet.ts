import { messageOf, UserError } from '@shared/text/problems';
import { attributeOf, childElements, type DataNode, rootOf, type Scope } from '../data/nodes';
import { errorAt } from '../input/source';
import { LIMITS } from '../limits';
import { expandedName, isQualifiedName, localOf, prefixOf } from '../syntax/names';

export const XSL = 'http://www.w3.org/1999/XSL/Transform';

/** A top-level element. Its module imports the precedences from `lowestImported` up to its own. */
export interface Declaration {
  element: DataNode;
  precedence: number;
  lowestImported: number;
}

export const isXsl = (node: DataNode, local: string): boolean => node.type === 'element' && node.namespace === XSL && node.local === local;

/** Gives an error the place of `node` in its file, unless it has a place already. */
export function locatedAt(node: DataNode, error: unknown): unknown {
  const { file } = rootOf(node);
  return file && error instanceof UserError && error.file === undefined ? errorAt(file, node.start, messageOf(error)) : error;
}

export function at<T>(node: DataNode, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw locatedAt(node, error);
  }
}

export function required(element: DataNode, name: string): string {
  const value = attributeOf(element, name);
  if (value === undefined) throw locatedAt(element, new UserError(`<${element.name}> needs the attribute ${name}.`));
  return value;
}

export function namespaceOf(name: string, scope: Scope, usesDefault: boolean): string {
  if (!isQualifiedName(name)) throw new UserError(`"${name}" is not an XML name.`);
  const prefix = prefixOf(name);
  const namespace = prefix || usesDefault ? scope.get(prefix) : '';
  if (namespace === undefined && prefix) throw new UserError(`The prefix of "${name}" is not declared.`);
  return namespace ?? '';
}

export const resolveName = (name: string, scope: Scope, usesDefault = false): string =>
  expandedName(namespaceOf(name.trim(), scope, usesDefault), localOf(name.trim()));

export const nameOf = (element: DataNode): string => resolveName(required(element, 'name'), element.scope);

/** The declarations of a style sheet and of all that it includes and imports, lowest precedence first. */
export function declarationsOf(main: DataNode, open: (href: string, from: DataNode) => DataNode): Declaration[] {
  const declarations: Declaration[] = [];
  let [precedence, modules] = [0, 0];
  const topLevel = (root: DataNode, chain: DataNode[]): DataNode[] => {
    const [sheet = root] = childElements(root);
    if (++modules > LIMITS.styleSheets) throw new UserError(`More than ${LIMITS.styleSheets} style sheets are brought in, which is the limit.`);
    if (chain.includes(root)) throw new UserError('This style sheet includes or imports itself.');
    if (!isXsl(sheet, 'stylesheet') && !isXsl(sheet, 'transform')) {
      if (attributeOf(sheet, 'version', XSL) !== undefined) return [sheet];
      throw locatedAt(sheet, new UserError(`This is not an XSLT style sheet. Its root must be <xsl:stylesheet> in the namespace ${XSL}.`));
    }
    return childElements(sheet).filter(({ namespace }) => namespace === XSL).flatMap((element) => at(element, () => {
      if (element.local === 'include') return topLevel(open(required(element, 'href'), element), [...chain, root]);
      if (element.local !== 'import') return [element];
      module(open(required(element, 'href'), element), [...chain, root]);
      return [];
    }));
  };
  const module = (root: DataNode, chain: DataNode[]): void => {
    const lowestImported = precedence;
    for (const element of topLevel(root, chain)) declarations.push({ element, precedence, lowestImported });
    precedence++;
  };
  module(main, []);
  return declarations;
}
