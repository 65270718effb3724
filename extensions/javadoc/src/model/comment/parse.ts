import type { Span } from '@shared/text/edits';
import { isSpace, type Markup, MarkupScanner, TAG_NAME } from './markup';
import { isMarkdown, maskComment } from './mask';
import { isThrowsTag } from './tag-names';

/** The span has no white space at either end. */
export interface Passage extends Span {
  markup: Markup[];
}

export interface BlockTag extends Span {
  /** Empty after a lone `@`. */
  name: string;
  /** The parameter, with its `<>`, or the exception. Empty in other tags, and where it is missing. */
  argument: string;
  /** Where the name and the argument end. */
  headEnd: number;
  /** What `@see` refers to. It is part of the body's span. */
  reference?: Span;
  body: Passage;
}

/** All offsets count from the start of the comment. */
export interface DocComment {
  raw: string;
  /** As long as `raw`, with its stars and slashes blanked. */
  masked: string;
  markdown: boolean;
  description: Passage;
  tags: BlockTag[];
}

const PARAMETER = /<[\p{L}_$][\p{L}\p{N}\p{M}_$]*>|[\p{L}_$][\p{L}\p{N}\p{M}_$]*/uy;
const EXCEPTION = /[\p{L}_$](?:[\p{L}\p{N}\p{M}_$]|\.(?=[\p{L}_$]))*/uy;

/** `emptyAt` is where a passage without text is placed. */
function passage(scanner: MarkupScanner, start: number, emptyAt: number): Passage {
  const markup = scanner.content();
  let end = scanner.at;
  while (end > start && isSpace(scanner.text[end - 1])) end--;
  return end > start ? { start, end, markup } : { start: emptyAt, end: emptyAt, markup };
}

function blockTag(scanner: MarkupScanner): BlockTag {
  const start = scanner.at++;
  const name = scanner.take(TAG_NAME)?.[0] ?? '';
  const nameEnd = scanner.at;
  scanner.skipSpace();
  const argument = (name === 'param' ? scanner.take(PARAMETER) : isThrowsTag(name) ? scanner.take(EXCEPTION) : null)?.[0] ?? '';
  const headEnd = argument ? scanner.at : nameEnd;
  scanner.skipSpace();
  const bodyStart = scanner.at;
  const reference = name === 'see' && /[\p{L}_$#]/u.test(scanner.text[bodyStart] ?? '') ? scanner.reference() : undefined;
  const body = passage(scanner, bodyStart, headEnd);
  return { name, argument, start, headEnd, reference, body, end: body.end };
}

/** Takes a whole comment, delimiters included. */
export function parseComment(raw: string): DocComment {
  const [masked, markdown] = [maskComment(raw), isMarkdown(raw)];
  const scanner = new MarkupScanner(masked, markdown);
  scanner.skipSpace();
  const description = passage(scanner, scanner.at, scanner.at);
  const tags: BlockTag[] = [];
  while (scanner.at < masked.length) tags.push(blockTag(scanner));
  return { raw, masked, markdown, description, tags };
}

export const isEmpty = ({ start, end }: Span): boolean => start === end;
/** As in `@throws IOException: if…`, where javac takes the punctuation for part of the name. */
export const hasGluedException = ({ name, argument, headEnd, body }: BlockTag): boolean =>
  isThrowsTag(name) && argument !== '' && body.start === headEnd && !isEmpty(body);
export const passagesOf = ({ description, tags }: DocComment): Passage[] => [description, ...tags.map(({ body }) => body)];
