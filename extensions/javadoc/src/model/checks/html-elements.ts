// What JDK 25's doclint accepts of HTML.

export interface HtmlElement {
  name: string;
  /** `part` belongs in a list or table. `foreign` has no place in a comment. */
  flow: 'inline' | 'block' | 'part' | 'foreign';
  endTag: 'required' | 'optional' | 'none';
  accepts(child: HtmlElement): boolean;
  obsolete: boolean;
  needsContent: boolean;
  nests: boolean;
  attributes: Set<string>;
}

const words = (text: string): Set<string> => new Set(text.split(' '));

const FLOWS = {
  inline: words(
    'a abbr acronym address b bdi big br button cite code del dfn em font i img input ins kbd label link mark q s samp script select small span ' +
      'strike strong sub sup time tt u var wbr',
  ),
  block: words(
    'article aside blockquote center details div dl figcaption figure footer h1 h2 h3 h4 h5 h6 header hr menu nav noscript ol p pre section summary ' +
      'table template ul',
  ),
  part: words('caption col colgroup dd dt li tbody td tfoot th thead tr'),
  foreign: words('body frame frameset head html iframe main meta noframes option style title'),
};
const VOID = words('br col frame hr img input link meta wbr');
const OPTIONAL_END = words('dd dt li option p td th tr');
const OBSOLETE = words('acronym big center font frame frameset noframes strike tt');
const HOLD_BLOCKS = words('article aside blockquote center dd details div figure footer header li nav section td template th');
const PHRASES = 'abbr address b cite code del dfn i ins kbd q s samp sub sup u';
const NEED_CONTENT = words(`${PHRASES} caption dd dl dt ol p pre small span strong table tbody ul`);
const NEVER_NEST = words(`${PHRASES} em`);
const NOT_IN_PRE = words('big img small sub sup');
const ONLY_CHILDREN: Record<string, string | undefined> = {
  colgroup: 'col',
  dl: 'dd dt',
  menu: 'li',
  ol: 'li',
  ul: 'li',
  table: 'caption colgroup tbody tfoot thead tr',
  tbody: 'tr',
  tfoot: 'tr',
  thead: 'tr',
  tr: 'td th',
};
const OWN_ATTRIBUTES: Record<string, string | undefined> = {
  a: 'href target',
  button: 'form name type value',
  del: 'cite datetime',
  ins: 'cite datetime',
  img: 'alt crossorigin height src width',
  input: 'name type value',
  li: 'value',
  link: 'rel',
  ol: 'reversed start type',
  option: 'label selected value',
  script: 'src type',
  select: 'name size value',
  table: 'border',
  td: 'colspan headers rowspan',
  th: 'abbr colspan headers rowspan scope',
};
const GLOBAL_ATTRIBUTES = words(
  'accesskey autocapitalize autofocus class contenteditable dir draggable enterkeyhint hidden id inert inputmode is itemid itemprop ' +
    'itemref itemscope itemtype lang nonce popover role spellcheck style tabindex title translate writingsuggestions',
);

function describe(name: string, flow: HtmlElement['flow']): HtmlElement {
  const only = ONLY_CHILDREN[name]?.split(' ');
  return {
    name,
    flow,
    endTag: VOID.has(name) ? 'none' : OPTIONAL_END.has(name) ? 'optional' : 'required',
    accepts: (child) => only?.includes(child.name) ?? (flow === 'foreign'
      || (child.flow === 'inline' ? name !== 'pre' || !NOT_IN_PRE.has(child.name) : child.flow === 'block' && HOLD_BLOCKS.has(name))),
    obsolete: OBSOLETE.has(name),
    needsContent: NEED_CONTENT.has(name),
    nests: !NEVER_NEST.has(name),
    attributes: words(OWN_ATTRIBUTES[name] ?? ''),
  };
}

export const HTML_ELEMENTS = new Map((['inline', 'block', 'part', 'foreign'] as const)
  .flatMap((flow) => [...FLOWS[flow]].map((name) => [name, describe(name, flow)] as const)));

/** Stands for text, and for the label of a link. */
export const PHRASE = describe('span', 'inline');

export const allowsAttribute = (element: HtmlElement, name: string): boolean =>
  element.attributes.has(name) || GLOBAL_ATTRIBUTES.has(name) || /^(on|data-|aria-)/.test(name);
