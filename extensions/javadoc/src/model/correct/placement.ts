// Where a comment goes in the source, and in what style.
import { allDeclarations } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { editBetween, type Span, type TextEdit } from '@shared/text/edits';
import { indentAt, LineIndex } from '@shared/text/lines';
import type { Subject } from '../checks/subject';
import type { Layout } from '../comment/write';

interface FileStyle {
  markdown: boolean;
  /** The blocks that a form designer or a BeanInfo editor writes. */
  generated: Span[];
  lines: LineIndex;
}

const GENERATED = /\/\/ ?GEN-(?:BEGIN:[^]*?(?:\/\/ ?GEN-END:|$)|FIRST:(?:(?!GEN-)[^])*?GEN-HEADEREND:)/g;
const styles = new WeakMap<Source, FileStyle>();

/** A row of slashes is a Markdown comment to JDK 23 and later, though nobody meant it as one. */
export const isRuler = (comment: string): boolean => comment.startsWith('////') || /^\/\/\/[ \t]*[-=*_#~]{3}/.test(comment);

function styleOf(source: Source): FileStyle {
  const known = styles.get(source);
  if (known) return known;
  const { text, java } = source;
  const openings = allDeclarations(java.declarations).flatMap(({ docComments }) => docComments).map(({ start }) => text.slice(start, start + 8));
  const markdown = openings.filter((opening) => opening.startsWith('///') && !isRuler(opening)).length > openings.length / 2;
  const generated = [...text.matchAll(GENERATED)].map(({ index, 0: block }) => ({ start: index, end: index + block.length }));
  const style = { markdown, generated, lines: new LineIndex(text) };
  styles.set(source, style);
  return style;
}

/** The block's editor would overwrite a comment there, and take the block for changed by hand. */
export const isGenerated = ({ source, declaration }: Subject): boolean =>
  styleOf(source).generated.some(({ start, end }) => start < declaration.start && declaration.start < end);

/** Of the line that holds `offset`. It takes no longer in a long line, where many declarations may stand. */
function lineAt(source: Source, offset: number): { indent: string; lineEnd: string; isFirstOnIt: boolean } {
  const [{ text }, { lines }] = [source, styleOf(source)];
  const { line } = lines.placeOf(offset);
  const [start = 0, next = 0] = [line, line + 1].map((each) => lines.offsetOf({ line: each, column: 1 }));
  const indent = indentAt(text, start);
  // The last line has no end of its own, and takes that of the one before.
  const lineEnd = /(\r\n?|\n)$/.exec(text.slice(Math.max(0, next - 2), next))?.[0] ?? '\n';
  return { indent, lineEnd, isFirstOnIt: start + indent.length === offset };
}

export function layoutFor({ source, declaration, commentSpan }: Subject): Layout {
  const { indent, lineEnd, isFirstOnIt } = lineAt(source, (commentSpan ?? declaration).start);
  const compact = declaration.kind === 'field' || declaration.kind === 'enum-constant';
  return { indent, lineEnd, compact, markdown: styleOf(source).markdown && isFirstOnIt && !commentSpan };
}

export function insertComment({ source, declaration: { start } }: Subject, comment: string): TextEdit {
  const { indent, lineEnd, isFirstOnIt } = lineAt(source, start);
  return { start, end: start, text: comment + (isFirstOnIt ? lineEnd + indent : ' ') };
}

export function replaceComment(text: string, { start, end }: Span, comment: string): TextEdit[] {
  const before = text.slice(start, end);
  const edit = editBetween(before, comment);
  return before === comment ? [] : [{ start: start + edit.start, end: start + edit.end, text: edit.text }];
}

/** Takes the white space after it too, unless that would join two words. */
export function removeComment(text: string, { start, end }: Span): TextEdit {
  let next = end;
  while (/[ \t\r\n]/.test(text[next] ?? '')) next++;
  return { start, end: next, text: start === 0 || /\s/.test(text[start - 1] ?? '') ? '' : text.slice(end, next) || ' ' };
}
