import type { Span } from '@shared/text/edits';
import { markdownMargin } from './mask';
import type { BlockTag, DocComment } from './parse';

export interface DraftTag {
  name: string;
  argument: string;
  text: string;
}

/** A comment as its author thinks of it: without stars, slashes and indentation, and with `\n` for line ends. */
export interface Draft {
  description: string;
  tags: DraftTag[];
}

export const EMPTY_DRAFT: Draft = { description: '', tags: [] };

/** How far the lines after the first are indented together. */
export const hangOf = (lines: readonly string[]): number =>
  lines.slice(1).reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/[^ \t]/))), Infinity);

/** The lines of a part of a comment, without their stars or slashes. */
export function linesOf({ raw, markdown }: DocComment, { start, end }: Span): string[] {
  const [first = '', ...rest] = raw.slice(start, end).split(/\r\n?|\n/).map((line) => line.replace(markdown ? /^[ \t]+$/ : /(?<![ \t])[ \t]+$/, ''));
  if (rest.length === 0) return [first];
  const bare = hangOf(['', ...rest.filter((line) => !/^[ \t\f]*\*/.test(line))]);
  const lead = markdown ? new RegExp(`^[ \\t\\f]*///([ \\t]*$|[ \\t]{0,${markdownMargin(raw)}})`) : /^[ \t\f]*\*+ ?/;
  return [first, ...rest.map((line) => (lead.test(line) ? line.replace(lead, '') : line.slice(bare)))];
}

export function draftTagOf(comment: DocComment, { name, argument, body }: BlockTag): DraftTag {
  const lines = linesOf(comment, body);
  // Indentation has a meaning in Markdown.
  const hang = comment.markdown ? 0 : hangOf(lines);
  return { name, argument, text: lines.map((line, index) => (index === 0 ? line : line.slice(hang))).join('\n') };
}

export const draftOf = (comment: DocComment): Draft =>
  ({ description: linesOf(comment, comment.description).join('\n'), tags: comment.tags.map((tag) => draftTagOf(comment, tag)) });
