import DOMPurify from 'dompurify';

/** What the sanitiser puts before ids and names, so that they cannot clash with the page's own. */
const ID_PREFIX = 'user-content-';

/**
 * Someone else's HTML without scripts, styles, forms and frames. Links and pictures lose their addresses to
 * `data-href` and `data-src`, so nothing is loaded or followed unless the extension agrees.
 */
export function foreignHtml(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    USE_PROFILES: { html: true },
    SANITIZE_NAMED_PROPS: true,
    ALLOW_DATA_ATTR: false,
    FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'audio', 'video', 'source', 'track', 'map', 'area', 'dialog'],
    FORBID_ATTR: ['style', 'srcset', 'background', 'bgcolor', 'color', 'popover', 'tabindex'],
  }) ?? document.createDocumentFragment();
  for (const [selector, attribute] of [['a[href]', 'href'], ['img[src]', 'src']] as const) {
    for (const node of fragment.querySelectorAll<HTMLElement>(selector)) {
      node.dataset[attribute] = node.getAttribute(attribute) ?? '';
      node.removeAttribute(attribute);
      if (attribute === 'href') Object.assign(node, { tabIndex: 0, role: 'link' });
    }
  }
  return fragment;
}

/** JDK 8 writes `name` where later ones write `id`. */
export function findAnchor(root: HTMLElement, anchor: string): Element | null {
  const value = CSS.escape(ID_PREFIX + anchor);
  return root.querySelector(`[id="${value}"], a[name="${value}"]`);
}
