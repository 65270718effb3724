import { element, icon } from '@shared/ui/dom';
import type { Article, Attachment } from './protocol';

const link = (href: string, ...children: (string | Node)[]): HTMLElement => element('a', { href, title: href }, ...children);

function attachment({ url, name, type = '', detail, image }: Attachment): HTMLElement {
  const symbol = type.startsWith('audio') ? 'unmute' : type.startsWith('video') ? 'play' : image === undefined ? 'cloud-download' : 'file-media';
  const picture = image !== undefined && element('img', { 'data-image': String(image), alt: name });
  return element('li', {}, picture, element('div', {}, icon(symbol), link(url, name), element('span', { class: 'dim' }, detail)));
}

export function renderArticle({ title, feedName, author, time, link: page, comments, categories, html, enclosures }: Article): HTMLElement[] {
  const date = time !== undefined && new Date(time).toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' });
  const facts = [feedName, author !== feedName && author, date, comments && link(comments, 'Comments')];
  const content = element('div', { class: 'content', dir: 'auto' });
  content.innerHTML = html;
  const isEmpty = !content.textContent.trim() && !content.querySelector('img') && enclosures.length === 0;
  if (isEmpty) {
    content.append(element('p', { class: 'dim' }, 'The feed gives no text for this entry. ', page !== undefined && link(page, 'Open it in the browser.')));
  }
  return [
    element('h1', { class: 'title', dir: 'auto' }, page ? link(page, title) : title),
    element('p', { class: 'facts dim' }, ...facts.flatMap((fact) => (fact ? element('span', {}, fact) : []))),
    content,
    element('ul', { class: 'enclosures', 'aria-label': 'Enclosures', hidden: enclosures.length === 0 }, ...enclosures.map(attachment)),
    element('ul', { class: 'categories', 'aria-label': 'Categories', hidden: categories.length === 0 },
      ...categories.map((name) => element('li', {}, name))),
  ];
}
