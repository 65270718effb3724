// Cuts comments and blocks of code out of a source, so that the grammar sees declarations only. That makes
// parsing several times faster, and statements that are broken or newer than the grammar cannot disturb it.
import { countUpTo } from '../../text/binary-search';
import type { Span } from '../../text/edits';
import { type Problem, UserError } from '../../text/problems';
import { JAVA_LIMITS } from './limits';

export interface Outline {
  text: string;
  /** Where an offset of the outline is in the source. */
  sourceOffset: (offset: number) => number;
  /** Outside blocks of code, in order. Adjacent `///` lines are one comment. */
  docComments: Span[];
  /** An open comment or unpaired braces, after which no structure is certain. */
  problem?: Problem;
}

/** What has been seen of the declaration that is being read between one pair of braces. */
interface Level {
  opening: number;
  parentheses: number;
  typeKeyword: string | undefined;
  inInitializer: boolean;
  inEnumConstants: boolean;
  switchAhead: boolean;
}

const WORD = String.raw`[\w$\u0080-\uffff]`;
const KEYWORD = String.raw`(?<!${WORD}|\.)(?:class|interface|enum|switch|record(?=\s+${WORD}+\s*[(<])|module(?=\s+[\w.]+\s*\{))(?!${WORD})`;
const IN_DECLARATIONS = new RegExp(String.raw`\/[*/]|["'{}();=]|->|${KEYWORD}`, 'g');
const IN_CODE = /\/[*/]|["'{}]/g;
const LINE_COMMENT = String.raw`///[^\r\n]*(?:(?:\r\n?|\n)[ \t\f]*///[^\r\n]*)*|//[^\r\n]*`;
const REST = new RegExp(String.raw`${LINE_COMMENT}|"(?:[^"\\\r\n]+|\\.)*"?|'(?:[^'\\\r\n]+|\\.)*'?`, 'y');

/** Where the comment or literal at `start` ends, or -1 if it runs to the end of the file. */
function endOfOpaque(source: string, start: number): number {
  if (source.startsWith('/*', start)) {
    const close = source.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  if (source.startsWith('"""', start)) {
    for (let at = start + 3; at < source.length; at += source[at] === '\\' ? 2 : 1) if (source.startsWith('"""', at)) return at + 3;
    return -1;
  }
  REST.lastIndex = start;
  return REST.test(source) ? REST.lastIndex : start + 1;
}

/** The offset after the brace that closes the one at `opening`, or -1. */
function endOfBlock(source: string, opening: number): number {
  let depth = 0;
  IN_CODE.lastIndex = opening;
  for (let match = IN_CODE.exec(source); match; match = IN_CODE.exec(source)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}') depth--;
    else {
      const end = endOfOpaque(source, match.index);
      if (end < 0) break;
      IN_CODE.lastIndex = end;
    }
    if (depth === 0) return IN_CODE.lastIndex;
  }
  return -1;
}

const newLevel = (opening: number): Level => ({
  opening,
  parentheses: 0,
  typeKeyword: undefined,
  inInitializer: false,
  inEnumConstants: false,
  switchAhead: false,
});

/** Whether the braces at `opening` may hold declarations. `previous` is the token before them, if nothing else stands between. */
function holdsDeclarations(source: string, opening: number, level: Level, previous: string): boolean {
  if (level.typeKeyword && level.parentheses === 0) return true;
  if (previous === '->' || (level.switchAhead && previous === ')')) return false;
  if (level.inEnumConstants && level.parentheses === 0) return true;
  if (!level.inInitializer && !level.inEnumConstants) return false;
  return previous === ')' || /\)\s*\{/.test(source.slice(opening, Math.max(opening, endOfBlock(source, opening))));
}

export const tooDeep = (): UserError => new UserError(`Classes or initializers are nested more than ${JAVA_LIMITS.nesting} deep, which is the limit.`);

export const tooMany = (): UserError => new UserError(`The file has more than ${JAVA_LIMITS.declarations} declarations, which is the limit.`);
const tooLong = (): UserError =>
  new UserError(`Without comments and blocks of code the file has more than ${JAVA_LIMITS.outline / 2 ** 20} MiB, which is the limit.`);

/** Throws a `UserError` past a limit. */
export function outlineOf(source: string): Outline {
  const docComments: Span[] = [];
  const [outlineStarts, sourceStarts] = [[0], [0]];
  const outer: Level[] = [];
  let level = newLevel(0);
  let [text, copied, previous, previousEnd] = ['', 0, '', 0];
  let problem: Problem | undefined;
  let ends = 0;
  const cut = (start: number, end: number, replacement: string): void => {
    text += source.slice(copied, start) + replacement;
    copied = end;
    outlineStarts.push(text.length);
    sourceStarts.push(end);
  };

  IN_DECLARATIONS.lastIndex = 0;
  for (let match = IN_DECLARATIONS.exec(source); match && !problem; match = IN_DECLARATIONS.exec(source)) {
    const { 0: token, index: start } = match;
    let end = start + token.length;
    if ((previous === ')' || previous === '->') && source.slice(previousEnd, start).trim() !== '') previous = '';
    if (token === '/*' || token === '//' || token === '"' || token === "'") {
      end = endOfOpaque(source, start);
      if (end < 0) problem = { offset: start, message: `This ${token === '/*' ? 'comment' : 'text block'} is never closed.` };
      else if (token.length === 2) cut(start, end, ' ');
      if (end > 0 && /^(\/\*\*(?!\/)|\/\/\/)/.test(source.slice(start, start + 4))) docComments.push({ start, end });
    } else if (token === '{' && holdsDeclarations(source, start, level, previous)) {
      const inner = { ...newLevel(start), inEnumConstants: level.typeKeyword === 'enum' };
      inner.inInitializer = !level.typeKeyword && previous !== ')' && (level.inInitializer || level.parentheses > 0);
      if (outer.push(level) > JAVA_LIMITS.nesting) throw tooDeep();
      level = inner;
    } else if (token === '{') {
      end = endOfBlock(source, start);
      if (end < 0) problem = { offset: start, message: 'This brace is never closed.' };
      else cut(start + 1, end - 1, '');
      level.switchAhead = false;
    } else if (token === '}') {
      if (outer.length === 0) problem = { offset: start, message: 'This brace closes nothing.' };
      level = outer.pop() ?? level;
      level.typeKeyword = undefined;
    } else if (token === ';') {
      level = newLevel(level.opening);
    } else if (token === '(' || token === ')') level.parentheses += token === '(' ? 1 : -1;
    else if (token === '=') level.inInitializer ||= level.parentheses === 0;
    else if (token === 'switch') level.switchAhead = true;
    else if (token !== '->') level.typeKeyword = token;
    if (token !== '/*' && token !== '//') previous = token;
    if ((token === ';' || token === '{') && ++ends > JAVA_LIMITS.declarations) throw tooMany();
    if (text.length + end - copied > JAVA_LIMITS.outline) throw tooLong();
    previousEnd = IN_DECLARATIONS.lastIndex = end;
  }
  if (outer.length > 0) problem ??= { offset: level.opening, message: 'This brace is never closed.' };
  // An old end-of-file mark is legal Java, but not to the grammar.
  text += source.slice(copied, source.endsWith('\x1a') ? -1 : undefined);

  if (text.length > JAVA_LIMITS.outline) throw tooLong();
  const sourceOffset = (offset: number): number => {
    const piece = countUpTo(outlineStarts.length, (index) => (outlineStarts[index] ?? 0) <= offset) - 1;
    return (sourceStarts[piece] ?? 0) + offset - (outlineStarts[piece] ?? 0);
  };
  return { text, sourceOffset, docComments, problem };
}
