import { literalValue } from '@shared/java/source-text';
import { type Token, tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';

/** An expression of the few shapes that generated code has. Any other is just its text. */
export type Syntax = { text: string } & (
  | { kind: 'string' | 'char'; value: string }
  /** `value` has the sign, and no suffix. */
  | { kind: 'number'; type: 'int' | 'long' | 'float' | 'double'; value: string }
  /** Words joined by dots: `null`, `this`, a variable, a constant or `Order.class`. */
  | { kind: 'name'; name: string }
  | { kind: 'new'; type: string; args: Syntax[]; body?: string }
  | { kind: 'array'; items: Syntax[] }
  | { kind: 'call'; target?: Syntax; method: string; args: Syntax[] }
  | { kind: 'cast'; type: string; value: Syntax }
  | { kind: 'other' }
);

export type Call = Extract<Syntax, { kind: 'call' }>;

/** A declaration, an assignment, or both. */
export interface Assignment {
  annotations: string;
  modifiers: string[];
  type?: string;
  typeArguments?: string;
  target: string;
  value?: Syntax;
}

const MODIFIERS = new Set(['public', 'protected', 'private', 'static', 'final', 'transient', 'volatile']);
const NOT_TYPES = new Set(['return', 'throw', 'else', 'do', 'assert', 'break', 'continue', 'new']);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const DEEPEST = 150;

class Parser {
  private readonly tokens: Token[];
  /** For each opening bracket, the index of its closing one. */
  private readonly partners = new Map<number, number>();

  constructor(private readonly java: string, span?: Span) {
    this.tokens = tokenize(java, span).filter(({ kind }) => kind !== 'comment');
    if (this.tokens.at(-1)?.text === ';') this.tokens.pop();
    const open: number[] = [];
    this.tokens.forEach(({ kind, text }, index) => {
      if (kind !== 'symbol') return;
      if (text in CLOSERS) open.push(index);
      else if (text === CLOSERS[this.at(open.at(-1) ?? -1)]) this.partners.set(open.pop() ?? 0, index);
    });
  }

  assignment(): Assignment | undefined {
    let at = 0;
    while (this.at(at) === '@') {
      at = this.nameEnd(at + 1);
      if (this.at(at) === '(') at = this.after(at);
    }
    const annotations = this.text(0, at);
    const modifiers: string[] = [];
    while (MODIFIERS.has(this.at(at))) modifiers.push(this.at(at++));
    const nameEnd = this.nameEnd(at);
    if (nameEnd === at || NOT_TYPES.has(this.at(at))) return undefined;
    const typeEnd = this.typeArgumentsEnd(nameEnd);
    const declares = this.tokens[typeEnd]?.kind === 'word';
    const end = declares ? typeEnd + 1 : nameEnd;
    const hasValue = this.at(end) === '=';
    if (!hasValue && !(declares && end === this.tokens.length)) return undefined;
    const declared = declares ? { type: this.name(at, nameEnd), typeArguments: this.text(nameEnd, typeEnd) || undefined } : {};
    return { annotations, modifiers, ...declared, target: declares ? this.at(typeEnd) : this.name(at, nameEnd), value: hasValue ? this.expression(end + 1) : undefined };
  }

  expression(from = 0, to = this.tokens.length, depth = 0): Syntax {
    const other: Syntax = { kind: 'other', text: this.text(from, to) };
    if (depth > DEEPEST) return other;
    if (this.at(from) === '(' && this.after(from) === from + 3 && from + 3 < to && /^(byte|short|float)$/.test(this.at(from + 1))) {
      return { kind: 'cast', text: other.text, type: this.at(from + 1), value: this.expression(from + 3, to, depth + 1) };
    }
    let [result, at] = this.primary(from, depth) ?? [other, to];
    while (at < to && this.at(at) === '.' && this.at(at + 2) === '(') {
      const end = this.after(at + 2);
      result = { kind: 'call', text: this.text(from, end), target: result, method: this.at(at + 1), args: this.list(at + 2, depth) };
      at = end;
    }
    return at === to ? result : other;
  }

  private primary(from: number, depth: number): [Syntax, end: number] | undefined {
    const { kind, text = '' } = this.tokens[from] ?? {};
    if (kind === 'literal') return text.startsWith('"""') ? undefined : [{ kind: text.startsWith('"') ? 'string' : 'char', text, value: literalValue(text) }, from + 1];
    if (kind === 'number' || text === '-') return this.number(from, from + (text === '-' ? 2 : 1));
    if (text === '{') return [{ kind: 'array', text: this.text(from, this.after(from)), items: this.list(from, depth) }, this.after(from)];
    if (text === 'new') return this.construction(from, depth);
    const end = this.nameEnd(from);
    if (end === from) return undefined;
    if (this.at(end) !== '(') return [{ kind: 'name', text: this.text(from, end), name: this.name(from, end) }, end];
    const target: Syntax | undefined = end > from + 1 ? { kind: 'name', text: this.text(from, end - 2), name: this.name(from, end - 2) } : undefined;
    return [{ kind: 'call', text: this.text(from, this.after(end)), target, method: this.at(end - 1), args: this.list(end, depth) }, this.after(end)];
  }

  private number(from: number, to: number): [Syntax, number] | undefined {
    const [, value, suffix = ''] = /^(-?(?:0|[1-9]\d*|\d*\.\d+(?:e[+-]?\d+)?))([lfd]?)$/i.exec(this.name(from, to)) ?? [];
    if (value === undefined) return undefined;
    const type = ({ l: 'long', f: 'float', d: 'double' } as const)[suffix.toLowerCase()] ?? (value.includes('.') ? 'double' : 'int');
    return [{ kind: 'number', text: this.text(from, to), type, value }, to];
  }

  private construction(from: number, depth: number): [Syntax, number] | undefined {
    const nameEnd = this.nameEnd(from + 1);
    let open = this.typeArgumentsEnd(nameEnd);
    while (this.at(open) === '[' && this.at(open + 1) === ']') open += 2;
    const close = this.after(open);
    if (this.at(open) === '{') return [{ kind: 'array', text: this.text(from, close), items: this.list(open, depth) }, close];
    if (this.at(open) !== '(') return undefined;
    const end = this.at(close) === '{' ? this.after(close) : close;
    const body = end > close ? this.text(close + 1, end - 1) : undefined;
    return [{ kind: 'new', text: this.text(from, end), type: this.name(from + 1, nameEnd), args: this.list(open, depth), body }, end];
  }

  /** What the brackets that open at `open` hold, between commas. */
  private list(open: number, depth: number): Syntax[] {
    const close = this.partners.get(open) ?? open;
    const items: Syntax[] = [];
    for (let [start, at] = [open + 1, open + 1]; start < close;) {
      if (at >= close || this.at(at) === ',') {
        items.push(this.expression(start, Math.min(at, close), depth + 1));
        start = ++at;
      } else {
        at = this.at(at) === 'new' ? this.typeArgumentsEnd(this.nameEnd(at + 1)) : this.after(at);
      }
    }
    return items;
  }

  private nameEnd(from: number): number {
    let end = from;
    while (this.tokens[end]?.kind === 'word' && this.at(end + 1) === '.' && this.tokens[end + 2]?.kind === 'word') end += 2;
    return this.tokens[end]?.kind === 'word' ? end + 1 : from;
  }

  private typeArgumentsEnd(from: number): number {
    if (this.at(from) !== '<') return from;
    for (let [at, depth] = [from, 0]; this.tokens[at]?.kind === 'word' || /^[<>.,?[\]&]$/.test(this.at(at)); at++) {
      depth += Number(this.at(at) === '<') - Number(this.at(at) === '>');
      if (depth === 0) return at + 1;
    }
    return from;
  }

  /** The index after a token, or after all that it brackets. */
  private after(index: number): number {
    return (this.partners.get(index) ?? index) + 1;
  }

  private at(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  private name(from: number, to: number): string {
    return this.tokens.slice(from, to).map(({ text }) => text).join('');
  }

  private text(from: number, to: number): string {
    return to > from ? this.java.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end) : '';
  }
}

export const parseExpression = (java: string): Syntax => new Parser(java).expression();

export function parseStatement(java: string, span?: Span): { assignment?: Assignment; call?: Call } {
  const parser = new Parser(java, span);
  const assignment = parser.assignment();
  const expression = assignment ? undefined : parser.expression();
  return { assignment, call: expression?.kind === 'call' ? expression : undefined };
}

export const lastWord = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
export const nameIn = (syntax: Syntax | undefined): string | undefined => (syntax?.kind === 'name' ? syntax.name : undefined);
export const stringIn = (syntax: Syntax | undefined): string | undefined => (syntax?.kind === 'string' ? syntax.value : undefined);
export const isNull = (syntax: Syntax | undefined): boolean => nameIn(syntax) === 'null';

/** An `int` literal, or one of `constants` by its name. */
export function integerIn(syntax: Syntax | undefined, constants?: { names: Record<string, number> }): number | undefined {
  if (syntax?.kind === 'number') return syntax.type === 'int' && Math.abs(Number(syntax.value)) <= 2 ** 31 ? Number(syntax.value) : undefined;
  const name = lastWord(nameIn(syntax) ?? '');
  return constants && Object.hasOwn(constants.names, name) ? constants.names[name] : undefined;
}

/** The results of `read`, if it has one for every item. */
export function allOf<Item, Result>(items: readonly Item[] | undefined, read: (item: Item) => Result | undefined): Result[] | undefined {
  const results = items?.map((item) => read(item));
  return results?.every((result): result is Result => result !== undefined) ? results : undefined;
}

/** The arguments of `new Type(…)`, with or without the type's package. */
export const argumentsOfNew = (syntax: Syntax | undefined, type: string): Syntax[] | undefined =>
  (syntax?.kind === 'new' && lastWord(syntax.type) === type ? syntax.args : undefined);

export const callTo = (syntax: Syntax | undefined, method: string): Call | undefined => (syntax?.kind === 'call' && syntax.method === method ? syntax : undefined);
