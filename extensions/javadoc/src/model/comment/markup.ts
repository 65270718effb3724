// Splits a masked comment's text into HTML, entities and inline tags, where javac would.
import type { Span } from '@shared/text/edits';
import { LIMITS } from '../limits';

export interface Attribute extends Span {
  name: string;
  value: string | undefined;
}

export interface InlineTag extends Span {
  type: 'inline';
  name: string;
  /** What `{@link}` and its like refer to. */
  reference?: Span;
  /** What follows the name and the reference. */
  content: Span;
  /** The content, in a tag that may hold markup. */
  children: Markup[];
}

export type StartTag = Span & { type: 'start'; name: string; attributes: Attribute[]; selfClosing: boolean };

export type Markup =
  | InlineTag
  | StartTag
  | (Span & { type: 'text' | 'comment' })
  | (Span & { type: 'end' | 'entity'; name: string })
  | (Span & { type: 'error'; about: 'html' | 'tag'; message: string });

const WITH_REFERENCE = new Set(['link', 'linkplain', 'value', 'inheritDoc']);
const WITH_MARKUP = new Set(['link', 'linkplain', 'return', 'summary', 'index']);

export const TAG_NAME = /\p{L}[\p{L}\p{N}_.:-]*/uy;
const ELEMENT_NAME = /<(\p{L}[\p{L}\p{N}_]*)\s*/uy;
const ATTRIBUTE = /(\p{L}[\p{L}\p{N}_-]*)\s*(?:=\s*(?:"([^"]*)"|'([^']*)'|(?!["'])((?:\{@[^{}]*\}|[^\s"'`=<>])*))\s*)?/uy;
const END_TAG = /<\/(\p{L}[\p{L}\p{N}_]*)\s*>/uy;
const NOT_AN_ELEMENT = /<!(?:--|doctype|\[CDATA\[)/iy;
const ENTITY = /&(#\d+|#[xX][\da-fA-F]+|\p{L}[\p{L}\p{N}_]*)?(;?)/uy;
const SPECIAL = { html: /[<&{}@]/g, markdown: /[{}@]/g };

export const isSpace = (character: string | undefined): boolean => character !== undefined && character <= ' ';

export class MarkupScanner {
  at = 0;
  private depth = 0;
  /** The ends that were looked for in vain, so that the rest of the text is searched for each only once. */
  private readonly absentEnds: string[] = [];

  constructor(readonly text: string, private readonly markdown: boolean) {}

  /** Matches a sticky pattern here, and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  skipSpace(): void {
    while (isSpace(this.text[this.at])) this.at++;
  }

  /** Whether a block tag starts at `offset`. `@@` and `@*` are escapes. */
  startsBlockTag(offset = this.at): boolean {
    if (this.text[offset] !== '@' || /[@*]/.test(this.text[offset + 1] ?? '')) return false;
    let before = offset - 1;
    while (/[ \t\f]/.test(this.text[before] ?? '')) before--;
    return before < 0 || isSpace(this.text[before]);
  }

  /** A name of a class or member. It may have spaces inside its brackets. */
  reference(): Span {
    this.skipSpace();
    const start = this.at;
    for (let depth = 0; this.at < this.text.length && !this.startsBlockTag(); this.at++) {
      const character = this.text[this.at] ?? '';
      if (character === '}' || (depth <= 0 && isSpace(character))) break;
      depth += '(<'.includes(character) ? 1 : ')>'.includes(character) ? -1 : 0;
    }
    return { start, end: this.at };
  }

  /** Reads up to the next block tag or, inside an inline tag, up to its closing brace. */
  content(inline = false): Markup[] {
    const read: Markup[] = [];
    const special = this.markdown ? SPECIAL.markdown : SPECIAL.html;
    let [textStart, depth] = [this.at, 0];
    const endText = (): void => {
      while (textStart < this.at && isSpace(this.text[textStart])) textStart++;
      if (textStart < this.at) read.push({ type: 'text', start: textStart, end: this.at });
    };
    for (;;) {
      special.lastIndex = this.at;
      this.at = special.test(this.text) ? special.lastIndex - 1 : this.text.length;
      const character = this.text[this.at];
      if (character === undefined || (inline ? character === '}' && depth === 0 : this.startsBlockTag())) break;
      if (character === '<' || character === '&' || (this.text.startsWith('{@', this.at) && this.text[this.at + 2] !== '@')) {
        endText();
        read.push(character === '<' ? this.html() : character === '&' ? this.entity() : this.inlineTag());
        textStart = this.at;
      } else {
        depth += character === '{' ? 1 : character === '}' ? -1 : 0;
        this.at++;
      }
    }
    endText();
    return read;
  }

  private entity(): Markup {
    const start = this.at;
    const [, name, semicolon] = this.take(ENTITY) ?? [];
    if (name && semicolon) return { type: 'entity', name, start, end: this.at };
    const message = name ? `"&${name}" lacks its semicolon. Write a plain "&" as &amp;` : 'A plain "&" must be written as &amp;';
    return { type: 'error', about: 'html', message, start, end: this.at };
  }

  /** An HTML comment, a document type or a CDATA section. */
  private skipDeclaration(): boolean {
    const start = this.at;
    const opening = this.take(NOT_AN_ELEMENT)?.[0];
    if (!opening) return false;
    const closing = opening === '<!--' ? '-->' : opening.endsWith('[') ? ']]>' : '>';
    const end = this.absentEnds.includes(closing) ? -1 : this.text.indexOf(closing, this.at);
    if (end < 0 && !this.absentEnds.includes(closing)) this.absentEnds.push(closing);
    this.at = end < 0 ? start : end + closing.length;
    return end >= 0;
  }

  private html(): Markup {
    const start = this.at;
    const closed = this.take(END_TAG)?.[1];
    if (closed) return { type: 'end', name: closed.toLowerCase(), start, end: this.at };
    if (this.skipDeclaration()) return { type: 'comment', start, end: this.at };
    const name = this.take(ELEMENT_NAME)?.[1]?.toLowerCase();
    const attributes: Attribute[] = [];
    for (let match; name && (match = this.take(ATTRIBUTE));) {
      const [, attribute = '', ...values] = match;
      attributes.push({
        name: attribute.toLowerCase(),
        value: values.find((value) => value !== undefined),
        start: match.index,
        end: match.index + attribute.length,
      });
    }
    const close = name && this.take(/\/?>/y)?.[0];
    if (name && close) return { type: 'start', name, attributes, selfClosing: close === '/>', start, end: this.at };
    this.at = start + 1;
    return { type: 'error', about: 'html', message: 'Malformed HTML. Write a plain "<" as &lt;, or inside {@code}', start, end: this.at };
  }

  private inlineTag(): Markup {
    const start = this.at;
    this.at += 2;
    const name = this.take(TAG_NAME)?.[0];
    if (!name) return { type: 'error', about: 'tag', message: 'No tag name follows "{@"', start, end: this.at };
    const reference = WITH_REFERENCE.has(name) ? this.reference() : undefined;
    const contentStart = this.at;
    const children = ++this.depth <= LIMITS.markupDepth && WITH_MARKUP.has(name) ? this.content(true) : [];
    this.depth--;
    for (let depth = 0; this.at < this.text.length && (depth > 0 || this.text[this.at] !== '}'); this.at++) {
      depth += this.text[this.at] === '{' ? 1 : this.text[this.at] === '}' ? -1 : 0;
    }
    if (this.at === this.text.length) return { type: 'error', about: 'tag', message: `{@${name} is never closed`, start, end: start + 2 + name.length };
    return { type: 'inline', name, reference, content: { start: contentStart, end: this.at }, children, start, end: ++this.at };
  }
}

/** Every inline tag, nested ones too. */
export function inlineTagsOf(markup: readonly Markup[], found: InlineTag[] = []): InlineTag[] {
  for (const each of markup) {
    if (each.type !== 'inline') continue;
    found.push(each);
    inlineTagsOf(each.children, found);
  }
  return found;
}
