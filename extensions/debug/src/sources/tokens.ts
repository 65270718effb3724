export interface Token {
  kind: 'word' | 'number' | 'string' | 'char' | 'symbol' | 'bad' | 'end';
  text: string;
  start: number;
}

const KINDS = [undefined, 'word', 'number', 'string', 'char', 'symbol', 'bad'] as const;
const TOKEN = new RegExp([
  String.raw`(\s+|//.*|/\*[^]*?(?:\*/|$))`,
  String.raw`([\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*)`,
  String.raw`(0[xX][\w.]*?[pP][+-]?\w+|0[xX]\w*|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?\w*)`,
  String.raw`("""[^\\]*?(?:\\[^][^\\]*?)*?"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*")`,
  String.raw`('(?:[^'\\\r\n]|\\.)*')`,
  // `>` stays single, since `>>` may close two type argument lists.
  String.raw`(\.\.\.|->|::|\+\+|--|&&|\|\||<<=?|[-+*/%&|^=!<]=?|[(){}\[\];,.@?:~>])`,
  '([^])',
].join('|'), 'guy');

/** Java's tokens, without comments and white space. Never fails: what is no token comes as `bad`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const kind = KINDS[match.indexOf(match[0], 1) - 1];
    if (kind) tokens.push({ kind, text: match[0], start: match.index });
  }
  return tokens;
}

/** Where the chain of names, calls and indexes starts whose last token is at `end`, as in `a.b(c)[d].e`. */
export function chainStart(tokens: readonly Token[], end: number): number {
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  for (let at = end; ; at -= 2) {
    while (/^[)\]]$/.test(textAt(at))) {
      for (let open = 1; open > 0 && --at >= 0;) open += Number(/^[)\]]$/.test(textAt(at))) - Number(/^[([]$/.test(textAt(at)));
      if (tokens[at - 1]?.kind !== 'word' && !/^[)\]]$/.test(textAt(at - 1))) return Math.max(at, 0);
      at--;
    }
    if (textAt(at - 1) !== '.') return textAt(at - 1) === 'new' ? at - 1 : at;
  }
}
