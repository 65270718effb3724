import type { Source } from '@shared/java/sources';
import type { Span } from '@shared/text/edits';
import { indentAt, lineEndAt, lineStartAt, nextLineAt } from '@shared/text/lines';
import { subjectsOf } from '../checks/subject';
import type { DraftTag } from '../comment/draft';
import { withCorrectTags } from './tags';

/** The span is the line that was typed, with the end that the editor may have added. */
export interface Skeleton extends Span {
  /** That of the declaration. */
  indent: string;
  markdown: boolean;
  tags: DraftTag[];
}

/** What to offer when a comment has just been opened before `offset`. `read` parses the text as it would be with the comment closed. */
export function skeletonAt(text: string, offset: number, read: (text: string) => Source): Skeleton | undefined {
  const typed = /^([ \t]*)(\/\*\*|\/\/\/)[ \t]*$/.exec(text.slice(lineStartAt(text, offset), offset));
  const rest = text.slice(offset, lineEndAt(text, offset));
  if (!typed || !/^[ \t]*(\*+\/[ \t]*)?$/.test(rest)) return undefined;
  const [, indent = '', opening] = typed;
  const markdown = opening === '///';
  const span = { start: lineStartAt(text, offset) + indent.length, end: offset + rest.length };
  const nextLine = text.slice(nextLineAt(text, offset), lineEndAt(text, nextLineAt(text, offset)));
  if (markdown ? /^\s*\/\/\//.test(nextLine) : !rest.includes('/') && /^\s*\*/.test(nextLine)) return undefined;
  const source = read(`${text.slice(0, span.start)}${markdown ? '///' : '/** */'}${text.slice(span.end)}`);
  const subject = subjectsOf(source).find(({ commentSpan }) => commentSpan?.start === span.start);
  return subject && {
    start: lineStartAt(text, offset), end: span.end, indent: indentAt(source.text, subject.declaration.start), markdown,
    tags: withCorrectTags({ ...subject, inherits: false }, undefined).tags,
  };
}
