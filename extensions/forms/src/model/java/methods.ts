import type { Span } from '@shared/text/edits';
import { lineStartAt, nextLineAt } from '@shared/text/lines';
import { escapeRegExp } from '@shared/text/patterns';
import type { JavaSource } from './source';

/** A method of the form's class. The span starts at its modifiers. */
export interface Method extends Span {
  /** Between its braces. */
  body: Span;
}

/** The offset of the brace that closes the one at `open`, in code without comments and literals. */
export function closingBrace(code: string, open: number): number | undefined {
  const braces = /[{}]/g;
  braces.lastIndex = open;
  for (let depth = 0, match = braces.exec(code); match; match = braces.exec(code)) {
    depth += match[0] === '{' ? 1 : -1;
    if (depth === 0) return match.index;
  }
  return undefined;
}

/** The `void` method of that name with or without parameters. One that the class itself declares comes before those of its listeners. */
export function findMethod({ outline: { code } }: Pick<JavaSource, 'outline'>, name: string, hasParameters: boolean): Method | undefined {
  const pattern = new RegExp(String.raw`\bvoid\s+${escapeRegExp(name)}\s*\(\s*${hasParameters ? '[^)\\s][^{;]*' : '\\)[^{;]*'}\{`, 'g');
  const depthAt = (offset: number): number => code.slice(0, offset).replace(/[^{]/g, '').length - code.slice(0, offset).replace(/[^}]/g, '').length;
  const [match] = [...code.matchAll(pattern)].map((each) => ({ each, depth: depthAt(each.index) })).sort((a, b) => a.depth - b.depth).map(({ each }) => each);
  const open = match ? match.index + match[0].length - 1 : 0;
  const close = match && closingBrace(code, open);
  if (!match || close === undefined) return undefined;
  const previous = Math.max(...[';', '{', '}'].map((mark) => code.lastIndexOf(mark, match.index))) + 1;
  return { start: previous + code.slice(previous).search(/\S/), end: close + 1, body: { start: open + 1, end: close } };
}

/** A method's lines, with its Javadoc and the blank line before it. */
export function linesOf({ text }: JavaSource, { start, end }: Method): Span {
  const comment = text.lastIndexOf('/**', start);
  const first = comment >= 0 && text.slice(text.indexOf('*/', comment) + 2, start).trim() === '' && text.indexOf('*/', comment) < start ? comment : start;
  const isAlone = text.slice(lineStartAt(text, first), first).trim() === '' && /^\s*(\/\/.*\s*)?$/.test(text.slice(end, nextLineAt(text, end)));
  if (!isAlone) return { start, end };
  const blank = /(?<=\n)[ \t]*\r?\n$/.exec(text.slice(Math.max(0, lineStartAt(text, first) - 200), lineStartAt(text, first)))?.[0] ?? '';
  return { start: lineStartAt(text, first) - blank.length, end: nextLineAt(text, end) };
}
