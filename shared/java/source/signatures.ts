// Reads the parts of a declaration's head from its syntax nodes.
import type { Parameter, TypeParameter } from './declarations';
import type { SyntaxNode } from './parser';

const ANNOTATION = /@\s*[\p{L}\p{N}_$.]+(\s*\((?:"(?:[^"\\]|\\.)*"|[^")])*\))?/gu;

/** A type on one line, without annotations. */
export function typeText(text: string): string {
  if (!/[\s@,]/.test(text)) return text;
  return text.replace(ANNOTATION, '').replace(/\s+/g, ' ').replace(/ (?=[<>,.[\]])|(?<=[<.[]) /g, '').replace(/, ?/g, ', ').trim();
}

export const typeList = (node: SyntaxNode | null | undefined): string[] => node?.namedChildren.map((type) => typeText(type.text)) ?? [];

/** The type of a variable or method, with the brackets that follow its name. */
export const declaredType = (type: SyntaxNode | null | undefined, named: SyntaxNode): string =>
  typeText((type?.text ?? '') + (named.childForFieldName('dimensions')?.text ?? ''));

export function parametersOf(list: SyntaxNode): Parameter[] {
  return list.namedChildren.flatMap((node) => {
    if (node.type === 'formal_parameter') {
      const name = node.childForFieldName('name')?.text ?? '';
      return name === 'this' ? [] : { name, type: declaredType(node.childForFieldName('type'), node) };
    }
    if (node.type !== 'spread_parameter') return [];
    const parts = node.namedChildren.filter(({ type }) => type !== 'modifiers');
    return { name: parts.at(-1)?.childForFieldName('name')?.text ?? '', type: `${typeText(parts[0]?.text ?? '')}...` };
  });
}

export function typeParametersOf(list: SyntaxNode): TypeParameter[] {
  return list.namedChildren.map(({ namedChildren: parts }) => ({
    name: parts.find(({ type }) => type === 'type_identifier')?.text ?? '',
    bound: typeList(parts.find(({ type }) => type === 'type_bound'))[0],
  }));
}

export function modifiersOf(list: SyntaxNode): { modifiers: string[]; annotations: string[] } {
  const { text } = list;
  if (!text.includes('@')) return { modifiers: text.split(/\s+/), annotations: [] };
  const { children } = list;
  return {
    modifiers: children.filter((child) => !child.isNamed).map((child) => child.text),
    annotations: children.flatMap((child) => (child.isNamed ? child.childForFieldName('name')?.text ?? [] : [])),
  };
}
