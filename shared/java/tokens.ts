import type { Span } from '../text/edits';

export type TokenKind = 'comment' | 'literal' | 'number' | 'word' | 'symbol';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
}

/** Patterns without groups, to build others from. A comment that is never closed runs to the end, and such a string to the end of its line. */
export const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
export const LITERAL = String.raw`"""[^]*?(?<!\\)"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'(?:\\.|[^'\\\r\n]){1,8}?'`;

const TOKEN = new RegExp([
  `(${COMMENT})`,
  `(${LITERAL})`,
  String.raw`(\.?\d(?:[eEpP][+-]|[\w.])*)`,
  String.raw`((?:[\w$\u00aa-\ufefe\uff00-\uffff]|\\u[\da-fA-F]{4})+)`,
  String.raw`\S`,
].join('|'), 'g');

/** Splits any text into Java's tokens, and never fails. Each character of an operator is a symbol of its own. */
export function tokenize(source: string, { start, end }: Span = { start: 0, end: source.length }): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(source); match && match.index < end; match = TOKEN.exec(source)) {
    const kind = match[4] ? 'word' : match[1] ? 'comment' : match[2] ? 'literal' : match[3] ? 'number' : 'symbol';
    tokens.push({ kind, text: match[0], start: match.index, end: TOKEN.lastIndex });
  }
  return tokens;
}

const COMMENT_OR_LITERAL = new RegExp(`${COMMENT}|${LITERAL}`, 'g');

/** The source with comments and literals turned into spaces, so that a pattern finds only code, at its true offset. */
export const codeOnly = (source: string): string => source.replace(COMMENT_OR_LITERAL, (text) => ' '.repeat(text.length));
