import type { Span } from '@shared/text/edits';

export interface Statement extends Span {
  text: string;
}

/** How a database's SQL differs in where its quotes and comments end. */
export interface Lexicon {
  /** A backslash escapes a quote, `#` starts a comment, `--` needs a space after it, and a comment that starts with `!` is run. */
  isMySql?: boolean;
  /** `[name]` is a quoted name. */
  hasBrackets?: boolean;
  nestsComments?: boolean;
  /** `//` starts a comment. */
  hasSlashComments?: boolean;
}

export function lexiconOf(product = ''): Lexicon {
  return {
    isMySql: /^(MySQL|MariaDB)/.test(product),
    hasBrackets: /^(SQLite|Microsoft)/.test(product),
    nestsComments: /^(PostgreSQL|H2|Apache Derby|Microsoft)/.test(product),
    hasSlashComments: product.startsWith('H2'),
  };
}

// Bounded, since the regular expression engine keeps a way back for each letter, and a dump can spell megabytes as one word.
const WORD = /[\p{L}_][\p{L}\p{N}_$]{0,999}/uy;
const DOLLAR_QUOTE = /\$(?:[\p{L}_][\p{L}\p{N}_]{0,999})?\$/uy;
const RUN_COMMENT = /\/\*M?!/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function after(text: string, closer: string, from: number): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? text.length : found + closer.length;
}

function afterEscaped(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at + 1, text.length);
}

function afterComment(text: string, start: number, { isMySql, nestsComments, hasSlashComments }: Lexicon): number {
  const line = matchAt(isMySql ? /(#|--(?!\S))[^\r\n]*/y : hasSlashComments ? /(--|\/\/)[^\r\n]*/y : /--[^\r\n]*/y, text, start);
  if (line) return start + line.length;
  if (!text.startsWith('/*', start) || (isMySql && matchAt(RUN_COMMENT, text, start))) return start;
  const marks = nestsComments ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

function afterToken(text: string, at: number, { isMySql, hasBrackets }: Lexicon): number {
  const first = text[at] ?? '';
  if (/^e'/i.test(text.slice(at, at + 2))) return afterEscaped(text, at + 1);
  if ('\'"`'.includes(first)) return isMySql && first !== '`' ? afterEscaped(text, at) : after(text, first, at + 1);
  if (isMySql && matchAt(RUN_COMMENT, text, at)) return after(text, '*/', at + 2);
  if (first === '[' && hasBrackets) return after(text, ']', at);
  const dollars = matchAt(DOLLAR_QUOTE, text, at);
  return dollars ? after(text, dollars, at + dollars.length) : at + (matchAt(WORD, text, at)?.length ?? 1);
}

/** What a statement's first words have told. After CREATE, the first of `HEADS` decides. */
type Head = 'plain' | 'create' | 'routine';

const HEADS = new Map<string, Head>([
  ...['TRIGGER', 'FUNCTION', 'PROCEDURE'].map((word) => [word, 'routine'] as const),
  ...['TABLE', 'VIEW', 'INDEX', 'AS', 'ON'].map((word) => [word, 'plain'] as const),
]);

/** Cuts a script at its semicolons, except in quotes, comments and the `BEGIN … END` of a trigger or routine. */
export function splitStatements(script: string, lexicon: Lexicon = {}): Statement[] {
  const statements: Statement[] = [];
  let current: (Span & { head: Head; depth: number; previous: string }) | undefined;
  const close = (): void => {
    if (current) statements.push({ start: current.start, end: current.end, text: script.slice(current.start, current.end) });
    current = undefined;
  };
  for (let at = 0; at < script.length;) {
    const skipped = /\s/.test(script[at] ?? '') ? at + 1 : afterComment(script, at, lexicon);
    const end = skipped > at ? skipped : afterToken(script, at, lexicon);
    const token = skipped > at ? '' : script.slice(at, Math.min(end, at + 10)).toUpperCase();
    if (token === ';' && (current?.depth ?? 0) <= 0) close();
    else if (token !== '') {
      current ??= { start: at, end, head: token === 'CREATE' ? 'create' : 'plain', depth: 0, previous: '' };
      if (current.head === 'create') current.head = HEADS.get(token) ?? 'create';
      current.depth += current.head === 'routine' ? depthChange(token, current.previous) : 0;
      current.previous = token;
      current.end = end;
    }
    at = end;
  }
  close();
  return statements;
}

function depthChange(token: string, previous: string): number {
  if (previous === '.') return 0;
  // END IF and its kin close what was never counted.
  if (previous === 'END') return ['IF', 'LOOP', 'WHILE', 'REPEAT'].includes(token) ? 1 : token === 'END' ? -1 : 0;
  return token === 'BEGIN' || token === 'CASE' ? 1 : token === 'END' ? -1 : 0;
}

/** The statement at the cursor: the one that holds it, or ends on its line before it, or else the next. */
export function statementAt(script: string, offset: number, lexicon?: Lexicon): Statement | undefined {
  const statements = splitStatements(script, lexicon);
  const before = statements.findLast(({ start }) => start <= offset);
  const isOnItsLine = before && !/[\r\n]/.test(script.slice(before.end, Math.max(offset, before.end)));
  return (isOnItsLine ? before : statements.find(({ start }) => start > offset)) ?? before;
}

/** It only reads, as far as its words tell. */
export const isQuery = (statement: string): boolean =>
  /^[\s(]*(select|with|values|table)\b/i.test(statement) && !/\b(insert|update|delete|merge|into)\b/i.test(statement);
