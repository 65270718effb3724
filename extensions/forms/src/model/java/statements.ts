import { literalValue } from '@shared/java/source-text';
import { type Token, tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';

/** A token as compared. Its span takes in what the comparison leaves out, such as a class's package. */
export interface Word extends Span {
  key: string;
}

/** A statement or field, or the opening or closing line of a method or class. */
export interface Statement extends Span {
  words: Word[];
  /** Equal for statements that differ only in layout, comments or spelling. */
  key: string;
  /** A comment after it on its last line. */
  comment: Token | undefined;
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

/** Splits code at each `;`, `{` and `}` that is not inside parentheses or an initialiser. */
export function statementsOf(java: string, span?: Span): Statement[] {
  const tokens = tokenize(java, span);
  const comments = new Map(tokens.flatMap((token, index) => (token.kind === 'comment' ? [[tokens[index - 1]?.end, token] as const] : [])));
  const statements: Statement[] = [];
  let words: Word[] = [];
  let [depth, assigns] = [0, false];
  const close = (): void => {
    const [start, end] = [words[0]?.start ?? 0, words.at(-1)?.end ?? 0];
    const comment = comments.get(end);
    const isTrailing = comment !== undefined && !/[\r\n]/.test(java.slice(end, comment.start));
    statements.push({ start, end, words, key: words.map(({ key }) => key).join(' '), comment: isTrailing ? comment : undefined });
    [words, assigns] = [[], false];
  };
  for (const word of wordsOf(tokens.filter(({ kind }) => kind !== 'comment'))) {
    const { key } = word;
    const opensValue = key === '{' && (depth > 0 || assigns);
    words.push(word);
    assigns ||= key === '=' && depth === 0;
    if (key === '(' || opensValue) depth++;
    else if ((key === ')' || key === '}') && depth > 0) depth--;
    else if (depth === 0 && (key === ';' || key === '{' || key === '}')) close();
  }
  if (words.length > 0) close();
  return statements;
}

/** The first statement of `code` that starts with `beginning`, as it is written there. */
export function existingStatement(code: string, beginning: string): string | undefined {
  for (let start = code.indexOf(beginning); start >= 0; start = code.indexOf(beginning, start + 1)) {
    if (!/[\s;{}]/.test(code[start - 1] ?? ' ')) continue;
    const [statement] = statementsOf(code, { start, end: Math.min(code.length, start + 4000) });
    return statement && code.slice(start, statement.comment?.end ?? statement.end);
  }
  return undefined;
}
