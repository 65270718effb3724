import { literalValue } from '@shared/java/source-text';
import { COMMENT, LITERAL, type Token, tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';

/** A token as compared. Its span takes in what the comparison leaves out, such as a class's package. */
export interface Word extends Span {
  key: string;
}

/** A statement or field, or the opening or closing line of a method or class. Most are only ever compared as text, so tokens are made on demand. */
export class Statement implements Span {
  readonly text: string;
  /** A comment after it on its last line. */
  comment: Token | undefined;
  private knownWords: Word[] | undefined;
  private knownKey: string | undefined;

  constructor(private readonly java: string, readonly start: number, readonly end: number) {
    this.text = java.slice(start, end);
  }

  get words(): Word[] {
    return (this.knownWords ??= wordsOf(tokenize(this.java, this).filter(({ kind }) => kind !== 'comment')));
  }

  /** Equal for statements that differ only in layout, comments or spelling. */
  get key(): string {
    return (this.knownKey ??= this.words.map(({ key }) => key).join(' '));
  }
}

const OUTER_CLASSES: Record<string, string> = { Alignment: 'GroupLayout', ComponentPlacement: 'LayoutStyle' };

function keyOf({ kind, text }: Token): string {
  if (kind === 'literal') return text.charAt(0) + (text.includes('\\') ? literalValue(text) : text.slice(1, -1));
  if (kind === 'number') return text.toLowerCase().replace(/(\.\d*)d$/, '$1');
  return text.endsWith('_DOWN_MASK') ? text.replace('_DOWN', '') : text;
}

/** How many tokens from `index` on only qualify the class name after them. */
function qualifierLength(tokens: Token[], index: number): number {
  if (tokens[index - 1]?.text === '.') return 0;
  let end = index;
  while (tokens[end + 1]?.text === '.' && /^[a-z][a-z\d_]*$/.test(tokens[end]?.text ?? '')) end += 2;
  if (!/^[A-Z]\w*[a-z]|^URL$/.test(tokens[end]?.text ?? '')) return 0;
  const inner = tokens[end + 1]?.text === '.' ? tokens[end + 2]?.text ?? '' : '';
  return end - index + (Object.hasOwn(OUTER_CLASSES, inner) && OUTER_CLASSES[inner] === tokens[end]?.text ? 2 : 0);
}

/** How many tokens from `index` on are the type arguments of a `new`. */
function typeArgumentsLength(tokens: Token[], index: number): number {
  let end = index;
  for (let depth = 0; end === index || depth > 0; end++) {
    const token = tokens[end];
    if (!token || !(token.kind === 'word' || '<>.,?[]'.includes(token.text))) return 0;
    depth += token.text === '<' ? 1 : token.text === '>' ? -1 : 0;
  }
  return end - index;
}

function wordsOf(tokens: Token[]): Word[] {
  const words: Word[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index] as Token;
    const previous = words.at(-1);
    const skipped = first.text === '<' && words.at(-2)?.key === 'new' ? typeArgumentsLength(tokens, index) : 0;
    if (previous && skipped > 0) {
      index += skipped - 1;
      previous.end = (tokens[index] as Token).end;
      continue;
    }
    if (first.text === '@' && tokens[index + 1]?.text === 'Override') {
      index++;
      continue;
    }
    if (first.kind === 'word' && tokens[index + 1]?.text === '.') index += qualifierLength(tokens, index);
    const token = tokens[index] as Token;
    words.push({ key: keyOf(token), start: first.start, end: token.end });
  }
  return words;
}

const FILLER = new RegExp(String.raw`\s+|${COMMENT}|@\s*Override\b`, 'y');
const LANDMARK = new RegExp(`[(){};=]|${COMMENT}|${LITERAL}`, 'g');
const TRAILING_COMMENT = new RegExp(String.raw`[^\S\r\n]*(${COMMENT})`, 'y');

function nextCodeAt(java: string, offset: number): number {
  let at = offset;
  for (FILLER.lastIndex = at; FILLER.test(java);) at = FILLER.lastIndex;
  return at;
}

/** Where the statement ends, if it does before `limit`. */
function endOfStatement(java: string, start: number, limit: number): number | undefined {
  let depth = 0;
  let assigns = false;
  for (LANDMARK.lastIndex = start; ;) {
    const mark = LANDMARK.exec(java);
    if (!mark || mark.index >= limit) return undefined;
    const text = mark[0];
    assigns ||= text === '=' && depth === 0;
    if (text === '(' || (text === '{' && (depth > 0 || assigns))) depth++;
    else if ((text === ')' || text === '}') && depth > 0) depth--;
    else if (depth === 0 && (text === ';' || text === '{' || text === '}')) return LANDMARK.lastIndex;
  }
}

function statementAt(java: string, start: number, limit: number): Statement {
  const end = endOfStatement(java, start, limit) ?? tokenize(java, { start, end: limit }).findLast(({ kind }) => kind !== 'comment')?.end ?? limit;
  const statement = new Statement(java, start, end);
  TRAILING_COMMENT.lastIndex = end;
  const text = TRAILING_COMMENT.exec(java)?.[1];
  const commentStart = TRAILING_COMMENT.lastIndex - (text?.length ?? 0);
  if (text && commentStart < limit) statement.comment = { kind: 'comment', text, start: commentStart, end: TRAILING_COMMENT.lastIndex };
  return statement;
}

/** Splits code at each `;`, `{` and `}` that is not inside parentheses or an initialiser. */
export function statementsOf(java: string, span: Span = { start: 0, end: java.length }): Statement[] {
  const statements: Statement[] = [];
  for (let start = nextCodeAt(java, span.start); start < span.end;) {
    const statement = statementAt(java, start, span.end);
    statements.push(statement);
    start = nextCodeAt(java, statement.end);
  }
  return statements;
}

/** The first statement of `code` that starts with `beginning`, as it is written there. */
export function existingStatement(code: string, beginning: string): string | undefined {
  for (let start = code.indexOf(beginning); start >= 0; start = code.indexOf(beginning, start + 1)) {
    if (!/[\s;{}]/.test(code[start - 1] ?? ' ')) continue;
    const statement = statementAt(code, start, Math.min(code.length, start + 4000));
    return code.slice(start, statement.comment?.end ?? statement.end);
  }
  return undefined;
}
