import { decodeHTMLStrict } from 'entities/lib/decode.js';
import type { Span } from '@shared/text/edits';
import type { Markup, StartTag } from '../comment/markup';
import { LIMITS } from '../limits';
import { allowsAttribute, HTML_ELEMENTS, type HtmlElement, PHRASE } from './html-elements';

interface OpenElement {
  element: HtmlElement;
  /** Missing for the label of a link, which is checked as if it were in a `<span>`. */
  tag?: StartTag;
  hasContent: boolean;
  hasCaption?: boolean;
  textReported?: boolean;
}

function isEntity(name: string): boolean {
  if (!name.startsWith('#')) return decodeHTMLStrict(`&${name};`) !== `&${name};`;
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  return code <= 0x10ffff && !/[^\P{Cc}\t\n\f ]|\p{Cs}/u.test(String.fromCodePoint(code));
}

/** Checks the HTML of one comment, a passage at a time. */
export class HtmlCheck {
  private open: OpenElement[] = [];
  private heading: number;

  /** `pageHeading` is the rank of the heading under which the comment is shown. */
  constructor(private readonly pageHeading: number, private readonly report: (message: string, span: Span) => void) {
    this.heading = pageHeading;
  }

  check(markup: readonly Markup[]): void {
    this.read(markup);
    for (const { element, tag } of this.open) if (tag && element.endTag === 'required') this.report(`<${tag.name}> is never closed`, tag);
    this.closeDownTo(0);
  }

  private read(markup: readonly Markup[]): void {
    for (const each of markup) {
      const top = this.open.at(-1);
      if (each.type === 'start') this.start(each);
      else if (each.type === 'end') this.end(each.name, each);
      else if (each.type === 'error' && each.about === 'html') this.report(each.message, each);
      else if (each.type === 'text' || each.type === 'entity') this.text(each, top);
      else if (each.type === 'inline') this.inlineTag(each.name, each.children, each, top);
      if (each.type === 'entity' && !isEntity(each.name)) this.report(`There is no entity &${each.name};`, each);
    }
  }

  private text(span: Span, top: OpenElement | undefined): void {
    if (!top) return;
    top.hasContent = true;
    if (top.element.accepts(PHRASE) || top.textReported) return;
    top.textReported = true;
    this.report(`Text cannot stand directly in <${top.element.name}>`, span);
  }

  private inlineTag(name: string, children: readonly Markup[], span: Span, top: OpenElement | undefined): void {
    if (top) top.hasContent = true;
    if (name === 'code' && this.open.some(({ element }) => element.name === 'code')) this.report('{@code} is inside <code>', span);
    const isLink = name === 'link' || name === 'linkplain';
    const depth = this.open.length;
    if (isLink) this.open.push({ element: PHRASE, hasContent: true });
    this.read(children);
    if (isLink) this.open.length = Math.min(depth, this.open.length);
  }

  private closeDownTo(depth: number): void {
    for (const { element, tag, hasContent } of this.open.splice(depth)) {
      if (tag && element.needsContent && !hasContent) this.report(`<${tag.name}> is empty`, tag);
    }
  }

  private start(tag: StartTag): void {
    const element = HTML_ELEMENTS.get(tag.name);
    if (!element) return this.report(`<${tag.name}> is no HTML element. Write a plain "<" as &lt;, or inside {@code}`, tag);
    if (element.obsolete) this.report(`<${tag.name}> is not in HTML5`, tag);
    else {
      this.place(element, tag);
      this.checkAttributes(element, tag);
    }
    if (element.endTag !== 'none' && this.open.length < LIMITS.markupDepth) this.open.push({ element, tag, hasContent: false });
  }

  /** Ends the elements that this one ends by starting, then sees whether it may stand there. */
  private place(element: HtmlElement, tag: StartTag): void {
    const holder = this.open.findLastIndex((each) => each.element.accepts(element) || each.element.endTag !== 'optional');
    if (this.open[holder]?.element.accepts(element) ?? true) this.closeDownTo(holder + 1);
    const top = this.open.at(-1);
    if (top) Object.assign(top, { hasContent: true }, element.flow === 'part' && { textReported: false }, tag.name === 'caption' && { hasCaption: true });
    if (element.flow === 'foreign') this.report(`<${tag.name}> has no place in a comment`, tag);
    else if (top && !top.element.accepts(element)) this.report(`<${tag.name}> cannot stand in ${top.tag ? `<${top.tag.name}>` : 'a link'}`, tag);
    else if (!top && element.flow === 'part') this.report(`<${tag.name}> stands outside its list or table`, tag);
    if (!element.nests && this.open.some((each) => each.element === element)) this.report(`<${tag.name}> is inside another <${tag.name}>`, tag);
    if (tag.selfClosing && element.endTag !== 'none') this.report(`<${tag.name}/> cannot close itself`, tag);
    const rank = Number(/^h(\d)$/.exec(tag.name)?.[1] ?? 0);
    if (rank === 0) return;
    if (rank > this.heading + 1 || rank <= this.pageHeading) {
      this.report(`<${tag.name}> is out of sequence: headings here start at <h${this.pageHeading + 1}>`, tag);
    }
    this.heading = rank;
  }

  private checkAttributes(element: HtmlElement, tag: StartTag): void {
    const seen = new Set<string>();
    for (const attribute of tag.attributes) {
      const { name, value } = attribute;
      if (seen.has(name)) this.report(`The attribute ${name} is repeated`, attribute);
      if (!allowsAttribute(element, name)) this.report(`<${tag.name}> has no attribute ${name} in HTML5`, attribute);
      else if (name === 'border' && value !== '' && value !== '1') this.report('The border of a table can only be "" or "1"', attribute);
      else if ((name === 'href' || name === 'id') && !/^\S+$/.test(value?.replace(/\{@[^}]*\}/g, '.') ?? '')) {
        this.report(`The ${name} is empty or has a space`, attribute);
      }
      seen.add(name);
    }
    if (tag.name === 'img' && !seen.has('alt')) this.report('<img> has no alt text', tag);
  }

  private end(name: string, span: Span): void {
    const element = HTML_ELEMENTS.get(name);
    if (!element) return this.report(`</${name}> is no HTML element`, span);
    if (element.endTag === 'none') return this.report(`<${name}> takes no end tag`, span);
    const depth = this.open.findLastIndex((each) => each.element === element && each.tag);
    const closed = this.open[depth];
    if (!closed) {
      this.closeDownTo(this.open.findLastIndex((each) => each.element.endTag === 'required') + 1);
      return this.report(`</${name}> closes nothing`, span);
    }
    for (const { element: inner, tag } of this.open.slice(depth + 1)) {
      if (tag && inner.endTag === 'required') this.report(`<${tag.name}> is never closed`, tag);
    }
    const isExcused = closed.tag?.attributes.some((each) => each.name === 'summary' || (each.name === 'role' && each.value === 'presentation'));
    if (name === 'table' && !closed.hasCaption && !isExcused) this.report('The table has no <caption>', span);
    if (element.needsContent && !closed.hasContent) this.report(`<${name}> is empty`, span);
    closed.hasContent = true;
    this.closeDownTo(depth);
  }
}
