import { isIdentifier } from '@shared/java/source-text';
import { LineIndex } from '@shared/text/lines';
import { covers, outlineOf } from './outline';
import { chainStart, tokenize } from './tokens';

export interface TextSpan {
  start: number;
  end: number;
}

/** What a hover at `offset` evaluates: the chain of names and indexes that ends there. Never a call, since a hover must change nothing. */
export function hoveredExpression(text: string, offset: number): TextSpan | undefined {
  const tokens = tokenize(text);
  const at = tokens.findIndex(({ kind, start, text: word }) => kind === 'word' && start <= offset && offset <= start + word.length);
  const token = tokens[at];
  if (!token || (!isIdentifier(token.text) && token.text !== 'this') || tokens[at + 1]?.text === '(') return undefined;
  const chain = tokens.slice(chainStart(tokens, at), at + 1);
  if (chain.some((each) => /^(\(|\+\+|--|new|.*=)$/.test(each.text) && each.kind !== 'string')) return undefined;
  return { start: chain[0]?.start ?? token.start, end: token.start + token.text.length };
}

/** The names that may be variables, from the start of the method around `line` to that line: each once a line. */
export function namesUpTo(text: string, file: string, line: number): (TextSpan & { name: string })[] {
  const first = outlineOf(text, file).methods.findLast((method) => covers(method, line))?.first ?? line;
  const index = new LineIndex(text);
  const tokens = tokenize(text);
  const found = new Map<string, TextSpan & { name: string }>();
  for (const [at, { text: name, start }] of tokens.entries()) {
    const own = index.placeOf(start).line;
    if (own < first || own > line || !isIdentifier(name) || /^(\.|::|@)$/.test(tokens[at - 1]?.text ?? '') || tokens[at + 1]?.text === '(') continue;
    found.set(`${own} ${name}`, { name, start, end: start + name.length });
  }
  return [...found.values()];
}
