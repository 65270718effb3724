import { expandedName, localOf, prefixOf } from '../syntax/names';
import { namespacesAt, type Syntax } from '../syntax/tree';
import type { Particle } from './content-model';
import { attributesOf, type Declared, type Dtd } from './dtd';
import { contentText } from '../generate/outline';

export interface AttributeInfo extends Declared {
  type: string;
  isRequired: boolean;
  values: string[];
}

export interface ElementInfo extends Declared {
  /** Its content, in short. */
  summary: string;
  isEmpty: boolean;
  isMixed: boolean;
  /** Missing where it holds no elements, or any. */
  model: Particle | undefined;
  allowsAny: boolean;
  attributes: AttributeInfo[];
  /** What its text may be, where that is a list. */
  values: string[];
  child(name: string): ElementInfo | undefined;
}

/** What a DTD or a schema tells an editor. A schema's names are `{uri}local`, and a DTD's are as written. */
export interface Grammar {
  hasNamespaces: boolean;
  names: string[];
  element(name: string): ElementInfo | undefined;
}

export function dtdGrammar(dtd: Dtd): Grammar {
  const element = (name: string): ElementInfo | undefined => {
    const declared = dtd.elements.get(name);
    return declared && {
      ...declared, summary: contentText(declared), values: [], child: element,
      isEmpty: declared.content === 'empty', isMixed: declared.content === 'mixed' || declared.content === 'any', allowsAny: declared.content === 'any',
      attributes: attributesOf(dtd, name).map((each) => ({
        ...each, isRequired: each.use === 'required', values: each.values.length > 0 && each.use !== 'fixed'
          ? each.values
          : [each.defaultValue ?? []].flat(),
      })),
    };
  };
  return { hasNamespaces: false, names: [...dtd.elements.keys()], element };
}

/** The name by which the grammar knows an element or attribute of the document. */
export function nameIn({ hasNamespaces }: Grammar, text: string, node: Syntax): string {
  if (!hasNamespaces || (node.kind === 'attribute' && !node.name.includes(':'))) return node.name;
  return expandedName(namespacesAt(text, node).get(prefixOf(node.name)) ?? '', localOf(node.name));
}

export function infoOf(grammar: Grammar, text: string, node: Syntax | undefined): ElementInfo | undefined {
  if (node?.kind !== 'element') return undefined;
  const name = nameIn(grammar, text, node);
  return infoOf(grammar, text, node.parent)?.child(name) ?? grammar.element(name);
}
