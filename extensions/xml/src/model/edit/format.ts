import type { Span, TextEdit } from '@shared/text/edits';
import { lineEndOf } from '@shared/text/lines';
import { errorAt, type Source } from '../input/source';
import { localOf, skipSpaceBack } from '../syntax/names';
import { formOf, parse } from '../syntax/parse';
import { childOfKind, descendants, type Syntax } from '../syntax/tree';
import { gapsOf, holdsRunningText, isCharacters } from './layout';

export interface FormatOptions {
  indent: string;
  /** Whether the DTD or schema lets this element hold text. */
  isMixed?: (element: Syntax) => boolean;
}

/** In XHTML and SVG, white space beside these shows on the page. */
const INLINE = /^(a|abbr|b|br|button|cite|code|em|i|img|input|kbd|label|q|s|samp|small|span|strong|sub|sup|tspan|tt|u|var)$/;

const spansLines = (space: string): boolean => /[\r\n]/.test(space);

/**
 * Changes only white space that is no data: inside tags, and between the children of elements that hold no text.
 * An element counts as holding text if its schema says so, or if any element of its name in the document does.
 */
export function format(source: Source, { indent, isMixed }: FormatOptions): TextEdit[] {
  const { text } = source;
  const { root, problems: [problem] } = parse(text, formOf(source.uri, text));
  if (problem) throw errorAt(source, problem.offset, `A broken document cannot be formatted. ${problem.message}`);
  const lineEnd = lineEndOf(text);
  const edits: TextEdit[] = [];
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const set = (span: Span, space: string): unknown => written(span) === space || edits.push({ ...span, text: space });
  const newLine = (depth: number): string => lineEnd + indent.repeat(Math.max(0, depth));

  const isPage = /^(html|svg)$/.test(localOf(childOfKind(root, 'element')?.name ?? '')) || text.includes('"http://www.w3.org/1999/xhtml"');
  const mixedNames = new Set(isPage ? ['pre', 'textarea'] : []);
  for (const node of descendants(root)) {
    if (node.kind !== 'element' || !node.children.some(({ kind }) => kind === 'element')) continue;
    const partsWords = gapsOf(node).slice(1, -1).some((gap) => gap.end > gap.start && !spansLines(written(gap)));
    const isText = ({ kind, name }: Syntax): boolean => isCharacters(kind) || (isPage && INLINE.test(localOf(name)));
    if (partsWords || node.children.some(isText)) mixedNames.add(node.name);
  }

  const tag = (node: Syntax, parts: Syntax[], depth: number): void => {
    for (const { start } of parts) {
      const gap = { start: skipSpaceBack(text, start), end: start };
      if (gap.end > gap.start) set(gap, spansLines(written(gap)) ? newLine(depth + (node.kind === 'element' ? 2 : 1)) : ' ');
    }
  };
  // `<password><!-- none --></password>` holds an empty value, which line breaks would fill.
  const isContainer = (node: Syntax): boolean =>
    childOfKind(node, 'element') !== undefined || gapsOf(node).some((gap) => spansLines(written(gap)));
  const visit = (node: Syntax, depth: number): void => {
    tag(node, node.kind === 'attributeList' ? node.children : node.attributes, depth);
    const isBlock = node.kind === 'element'
      ? isContainer(node) && !holdsRunningText(text, node) && !mixedNames.has(node.name) && !isMixed?.(node)
      : node.kind === 'doctype' || (node === root && !holdsRunningText(text, node));
    if (!isBlock || node.children.length === 0) return;
    for (const [index, gap] of gapsOf(node).entries()) {
      const child = node.children[index];
      const breaks = written(gap).match(/\r\n?|\n/g)?.length ?? 0;
      const trailsLine = child?.kind === 'comment' && index > 0 && breaks === 0;
      if (node === root && index === 0) set(gap, '');
      else if (!trailsLine) set(gap, (child && breaks > 1 ? lineEnd : '') + newLine(child ? depth + 1 : depth));
      if (child) visit(child, depth + 1);
    }
  };
  visit(root, -1);
  return edits;
}
