// Where a comment goes in the source, and in what style.
import { allDeclarations } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { editBetween, type Span, type TextEdit } from '@shared/text/edits';
import { indentAt, lineEndOf, lineStartAt } from '@shared/text/lines';
import type { Subject } from '../checks/subject';
import type { Layout } from '../comment/write';

interface FileStyle {
  markdown: boolean;
  /** The blocks that a form designer or a BeanInfo editor writes. */
  generated: Span[];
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
  styles.set(source, { markdown, generated });
  return { markdown, generated };
}

/** The block's editor would overwrite a comment there, and take the block for changed by hand. */
export const isGenerated = ({ source, declaration }: Subject): boolean =>
  styleOf(source).generated.some(({ start, end }) => start < declaration.start && declaration.start < end);

const startsLine = (text: string, offset: number): boolean => lineStartAt(text, offset) + indentAt(text, offset).length === offset;

export function layoutFor({ source, declaration, commentSpan }: Subject): Layout {
  const { text } = source;
  const { start } = commentSpan ?? declaration;
  return {
    indent: indentAt(text, start),
    lineEnd: lineEndOf(text, start),
    markdown: styleOf(source).markdown && startsLine(text, start) && !commentSpan,
    compact: declaration.kind === 'field' || declaration.kind === 'enum-constant',
  };
}

export function insertComment({ source: { text }, declaration: { start } }: Subject, comment: string): TextEdit {
  return { start, end: start, text: comment + (startsLine(text, start) ? lineEndOf(text, start) + indentAt(text, start) : ' ') };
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
