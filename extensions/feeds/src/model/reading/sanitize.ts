import sanitizeHtml, { type Attributes, type Tag, type Transformer } from 'sanitize-html';
import { LIMITS } from '../limits';
import { htmlToText, textToHtml } from '../parse/text';

const TAGS = ('a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure '
  + 'h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp section small span strike strong sub summary sup '
  + 'table tbody td tfoot th thead time tr tt u ul var wbr').split(' ');
/** These go with all that is in them. */
const DROPPED = 'script style textarea option select button title svg template xmp annotation annotation-xml'.split(' ');
const MATH = 'math mfrac mi mn mo mover mroot mrow mspace msqrt msub msubsup msup mtable mtd mtext mtr munder munderover semantics'.split(' ');
const INLINE_PICTURE = /^data:image\/(png|jpe?g|gif|webp|avif|svg\+xml)[;,]/i;
/** Keeps an entry's ids apart from the page's own. */
const ID_PREFIX = 'entry-';

class TooDeep extends Error {}

/** The address in full, if it is one that may be opened: http, https or mailto. */
function safeLink(link: string | undefined, base?: string): string | undefined {
  const url = link?.trim() && URL.canParse(link, base) ? new URL(link, base) : undefined;
  return url && /^(https?|mailto):$/.test(url.protocol) ? url.href : undefined;
}

function anchor({ href = '', name, id = name, title }: Attributes, base: string | undefined): Tag {
  const target = href.startsWith('#') ? `#${ID_PREFIX}${href.slice(1)}` : safeLink(href, base);
  return { tagName: 'a', attribs: { ...(target && { href: target, title: title ?? (href.startsWith('#') ? '' : target) }), ...(id && { id }) } };
}

/** A picture from the web gets no `src`: the page asks for it by its number in `images`. */
function picture(attributes: Attributes, base: string | undefined, images: string[]): Tag {
  const { alt = '', title = '', width = '', height = '', src = '', srcset } = attributes;
  const source = attributes['data-src'] ?? attributes['data-lazy-src'] ?? (src || (srcset?.trim().split(/\s+/)[0] ?? ''));
  const url = safeLink(source, base);
  const attribs = { alt, title, ...(/^\d+$/.test(width) && { width }) };
  if (INLINE_PICTURE.test(source)) return { tagName: 'img', attribs: { ...attribs, src: source } };
  const isCounter = /^[01](px)?$/.test(width) && /^[01](px)?$/.test(height);
  if (isCounter || !url?.startsWith('http')) return { tagName: 'span', attribs: {}, text: alt };
  return { tagName: 'img', attribs: { ...attribs, 'data-image': String(images.push(url) - 1) } };
}

/** What cannot be shown here becomes a link to it. */
function embedded(tagName: string, { src, data, title, type = '' }: Attributes, base: string | undefined): Tag {
  const href = safeLink(src ?? data, base);
  if (!href || type.startsWith('image/')) return { tagName: 'span', attribs: {} };
  const kind = /^(video|audio)/.exec(type || tagName)?.[0] ?? 'embedded content';
  return { tagName: 'a', attribs: { href, title: href, class: 'embedded' }, text: `Open ${title || kind} (${new URL(href).host})` };
}

/** An entry's HTML with nothing in it that runs, submits, frames, or loads by itself. The addresses of its pictures are added to `images`. */
export function sanitize(html: string, base: string | undefined, images: string[]): string {
  let depth = 0;
  const asLink: Transformer = (tagName, attributes) => embedded(tagName, attributes, base);
  try {
    return sanitizeHtml(html, {
      allowedTags: [...TAGS, ...MATH],
      nonTextTags: DROPPED,
      allowedAttributes: {
        '*': ['id', 'title', 'lang', 'dir'], a: ['href'], img: ['src', 'alt', 'width', 'data-image'], ol: ['start', 'reversed'], details: ['open'],
        td: ['colspan', 'rowspan', 'align'], th: ['colspan', 'rowspan', 'align'], math: ['display'],
      },
      allowedClasses: { a: ['embedded'] },
      allowedSchemes: ['http', 'https', 'mailto'],
      allowedSchemesByTag: { img: ['data'] },
      parseStyleAttributes: false,
      transformTags: {
        a: (_name, attributes) => anchor(attributes, base),
        img: (_name, attributes) => picture(attributes, base, images),
        input: (_name, { type, checked }) => ({ tagName: 'span', attribs: {}, text: type !== 'checkbox' ? '' : checked === undefined ? '☐' : '☑' }),
        iframe: asLink, video: asLink, audio: asLink, source: asLink, embed: asLink, object: asLink,
        '*': (tagName, attribs) => ({ tagName, attribs: attribs.id ? { ...attribs, id: ID_PREFIX + attribs.id } : attribs }),
      },
      onOpenTag() {
        if (++depth > LIMITS.htmlDepth) throw new TooDeep();
      },
      onCloseTag: () => void depth--,
    });
  } catch (error) {
    if (error instanceof TooDeep) return textToHtml(htmlToText(html));
    throw error;
  }
}
