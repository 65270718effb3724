import { LIMITS } from '../limits';
import { nameEnd, skipSpace, skipSpaceBack } from './names';
import { append, type Syntax, syntax, type SyntaxProblem } from './tree';

const UNQUOTED_VALUE = /(?:[^\s<>/]|\/(?!>))*/y;
const UNCLOSED_VALUE = /[^<>\r\n]*/y;
const JUNK = /[^][^\s<>/]*/y;

/** Reads what documents and DTDs have in common. Each method moves on by at least one character, whatever it meets. */
export class Scanner {
  at = 0;
  readonly problems: SyntaxProblem[] = [];

  constructor(readonly text: string) {}

  report(offset: number, end: number, message: string): void {
    if (this.problems.length < LIMITS.problems) this.problems.push({ offset, end, message });
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.at);
  }

  /** Moves past what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  name(): string {
    const start = this.at;
    this.at = nameEnd(this.text, start);
    return this.text.slice(start, this.at);
  }

  space(): void {
    this.at = skipSpace(this.text, this.at);
  }

  delimited(kind: 'comment' | 'cdata' | 'instruction', open: string, close: string): Syntax {
    const start = this.at;
    const found = this.text.indexOf(close, start + open.length);
    if (found < 0) this.report(start, start + open.length, `This ${open} is never closed. Add ${close}.`);
    this.at = found < 0 ? this.text.length : found + close.length;
    return syntax(kind, start, this.at, '', start + open.length, found < 0 ? this.at : found);
  }

  instruction(): Syntax {
    const start = this.at;
    const node = this.delimited('instruction', '<?', '?>');
    node.name = this.text.slice(start + 2, nameEnd(this.text, start + 2));
    node.innerStart = Math.min(node.innerEnd, skipSpace(this.text, start + 2 + node.name.length));
    if (node.name !== 'xml' || start !== 0) return node;
    node.kind = 'xmlDeclaration';
    for (this.at = node.innerStart; this.at < node.innerEnd && nameEnd(this.text, this.at) > this.at; this.space()) append(node, this.attribute());
    this.at = node.end;
    return node;
  }

  /** Reads the attributes of a start tag and its end. Returns whether the tag leaves the element open. */
  tagRest(element: Syntax): boolean {
    for (;;) {
      this.space();
      const code = this.text[this.at];
      if (code === '>' || this.sees('/>')) {
        this.at += code === '>' ? 1 : 2;
        return code === '>';
      }
      if (code === undefined || code === '<') {
        this.report(element.start + 1, element.start + 1 + element.name.length, `The tag <${element.name}> is not closed. Add > or />.`);
        this.at = skipSpaceBack(this.text, this.at);
        return false;
      }
      const start = this.at;
      if (nameEnd(this.text, start) > start) append(element, this.attribute());
      else this.report(start, start + this.take(JUNK).length, `An attribute or the end of the tag <${element.name}> must come here.`);
    }
  }

  private attribute(): Syntax {
    const { text, at: start } = this;
    const name = this.name();
    const equals = skipSpace(text, this.at);
    if (text[equals] !== '=') {
      this.report(start, this.at, `The attribute ${name} has no value. Write ${name}="…".`);
      return syntax('attribute', start, this.at, name, this.at, this.at);
    }
    const open = skipSpace(text, equals + 1);
    const quote = text[open];
    this.at = open;
    if (quote !== '"' && quote !== "'") {
      this.take(UNQUOTED_VALUE);
      this.report(start, this.at, `The value of ${name} needs quotes.`);
      return syntax('attribute', start, this.at, name, open, this.at);
    }
    const close = text.indexOf(quote, open + 1);
    const less = close < 0 ? -1 : text.slice(open, close).indexOf('<');
    if (close < 0 || (less >= 0 && (/>\s*$/.test(text.slice(open, open + less)) || !/[\s/>]/.test(text.charAt(close + 1))))) {
      this.take(UNCLOSED_VALUE);
      this.report(start, this.at, `The value of ${name} has no closing quote.`);
      return syntax('attribute', start, this.at, name, open + 1, this.at);
    }
    if (less >= 0) this.report(open + less, open + less + 1, 'An attribute value cannot hold <. Write &lt;.');
    this.at = close + 1;
    return syntax('attribute', start, this.at, name, open + 1, close);
  }
}
