import { escapeText } from 'entities';
import { LIMITS } from '../limits';
import type { ParsedEntry } from './feed';
import { decodeEntities } from './tags';

const BLOCKS = 'address|article|aside|blockquote|body|br|center|dd|details|div|dl|dt|figcaption|figure|footer|h[1-6]|header|hr|html|li|ol|p|pre|section'
  + '|summary|table|tbody|td|tfoot|th|thead|tr|ul';
const INLINE = 'a|abbr|acronym|audio|b|big|cite|code|del|dfn|em|font|i|iframe|img|ins|kbd|mark|picture|q|s|samp|small|source|span|strike|strong|sub|sup'
  + '|time|tt|u|var|video|wbr';
/** Only HTML's own names, so that `List<String>` survives a feed that forgot to escape it. */
const HTML_TAG = new RegExp(String.raw`<\/?(?:(${BLOCKS})|${INLINE})(?:[\s/](?:[^<>"]*(?:"[^"]*"[^<>"]*){1,20}|[^<>]*))?>`, 'gi');
const UNSEEN = /<(script|style)\b[^<>]*>[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
const SURELY_HTML = new RegExp(String.raw`<\/(?:${BLOCKS}|${INLINE}|script)>|<(?:br|hr) ?\/>|<img\s+\w+=`, 'i');

export const oneLine = (text: string): string => text.replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ').trim();

/** For titles, excerpts and searching. It makes text, and never anything that is shown as HTML. */
export function htmlToText(html: string): string {
  return oneLine(decodeEntities(html.replace(UNSEEN, '').replace(HTML_TAG, (_tag, block?: string) => (block ? ' ' : ''))));
}

/** RSS does not say whether a title is HTML. "The <b> element" is taken for text, and "<b>New</b>" is not. */
export const guessText = (value: string): string => (SURELY_HTML.test(value) ? htmlToText(value) : oneLine(decodeEntities(value)));

export function textToHtml(text: string): string {
  if (!/[\n<>&]/.test(text)) return text.trim() && `<p>${text.trim()}</p>`;
  return text.trim() && text.trim().split(/\n[ \t]*\n\s*/).map((paragraph) => `<p>${escapeText(paragraph).replaceAll('\n', '<br>')}</p>`).join('');
}

export function shorten(text: string, length: number = LIMITS.titleCharacters): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\s\S{0,20}$|[\ud800-\udbff]$/, '')}…`;
}

/** Posts of microblogs have no title, so they go by their first words. */
export function titleOf({ title, link, body }: ParsedEntry): string {
  return title || shorten(htmlToText(body.html), 100) || shorten(link ?? '', 100) || 'Untitled';
}
