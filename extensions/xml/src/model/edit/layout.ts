import { applyEdits, type Span } from '@shared/text/edits';
import { parse } from '../syntax/parse';
import { attributeValue, type Kind, type Syntax } from '../syntax/tree';

export const isCharacters = (kind: Kind): boolean => kind === 'text' || kind === 'cdata' || kind === 'reference';

/** Whether white space among this element's own children is data. */
export const holdsRunningText = (text: string, node: Syntax): boolean =>
  node.children.some(({ kind }) => isCharacters(kind)) || attributeValue(text, node, 'xml:space') === 'preserve';

export const isInRunningText = (text: string, node: Syntax | undefined): boolean =>
  node?.kind === 'element' && (holdsRunningText(text, node) || isInRunningText(text, node.parent));

/** The indentation of a node that is the first thing on its line. */
export function ownIndent(text: string, { start }: Span): string | undefined {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  return from === 0 || text[from - 1] === '\n' || text[from - 1] === '\r' ? text.slice(from, start) : undefined;
}

export const indentUnit = (text: string): string => /[\r\n]([ \t]+)</.exec(text)?.[1] ?? '  ';

/** The white space before each child and after the last. */
export const gapsOf = (node: Syntax): Span[] => [node.innerStart, ...node.children.map(({ end }) => end)]
  .map((start, index) => ({ start, end: node.children[index]?.start ?? node.innerEnd }));

/** Moves the lines of some markup from one indentation to another. Running text keeps its white space. */
export function reindented(markup: string, from: string, to: string): string {
  const gaps = (node: Syntax): Span[] =>
    (node.children.length === 0 || holdsRunningText(markup, node)
      ? []
      : [...gapsOf(node), ...node.children.filter(({ kind }) => kind === 'element').flatMap(gaps)]);
  const { root, problems } = parse(markup, 'fragment');
  return problems.length > 0 ? markup : applyEdits(markup, gaps(root).map((gap) => ({
    ...gap, text: markup.slice(gap.start, gap.end)
      .replace(/(?<=\n)[ \t]*$/, (indent) => to + (indent.startsWith(from) ? indent.slice(from.length) : '')),
  })));
}
