import './reader.css';
import { button, element, handFocusTo, icon, iconButton } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { renderArticle } from './article';
import { Pictures } from './pictures';
import type { PageCommand, PageState, ToHost, ToPage } from './protocol';

const KEYS: Record<string, PageCommand | undefined> = {
  n: 'nextUnread', j: 'nextEntry', k: 'previousEntry', m: 'toggleRead', s: 'toggleStar', o: 'openInBrowser',
};

const host = connectToHost<ToPage, ToHost, PageState>(receive);
const run = (command: PageCommand) => (): void => host.post({ kind: 'command', command });

const star = iconButton('star-empty', 'Star (S)', run('toggleStar'));
const unread = iconButton('circle-large-outline', 'Unread (M)', run('toggleRead'));
const browser = iconButton('link-external', 'Open in Browser (O)', run('openInBrowser'));
const showImages = button('Show Images', () => host.post({ kind: 'showImages' }), 'flat');
const nextUnread = Object.assign(button('Next Unread', run('nextUnread'), 'flat'), { title: 'Next Unread (N, or Space at the end)' });
const article = element('article');
const scroller = element('main', { tabindex: '0' }, article);
let shown: { id: string; pictures: Pictures } | undefined;

function show({ article: entry, images }: Extract<ToPage, { kind: 'article' }>): void {
  const { id } = entry;
  const scroll = host.state?.id === id ? host.state.scroll : 0;
  shown?.pictures.dispose();
  article.replaceChildren(...renderArticle(entry));
  const pictures = new Pictures(scroller, (index) => host.post({ kind: 'image', id, index }));
  if (images === 'on') pictures.load();
  else pictures.withhold();
  shown = { id, pictures };
  showImages.hidden = images !== 'off' || pictures.count === 0;
  browser.disabled = entry.link === undefined;
  scroller.scrollTop = scroll;
  host.state = { version: 1, id, scroll };
}

function press(toggle: HTMLElement, isOn: boolean, on: string, off: string): void {
  toggle.setAttribute('aria-pressed', String(isOn));
  toggle.replaceChildren(icon(isOn ? on : off));
}

function receive(message: ToPage): void {
  if (message.kind === 'article') show(message);
  if (message.kind === 'image' && message.id === shown?.id) shown.pictures.receive(message);
  if (message.kind !== 'marks') return;
  press(star, message.isStarred, 'star-full', 'star-empty');
  press(unread, !message.isRead, 'circle-large-filled', 'circle-large-outline');
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const isAtEnd = scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 2;
  const isPastEnd = event.key === ' ' && !event.repeat && isAtEnd && !(event.target as Element).closest('button, summary');
  const command = isPastEnd ? 'nextUnread' : KEYS[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  run(command)();
}

document.body.append(
  element('div', { class: 'toolbar', role: 'toolbar', 'aria-label': 'Entry' },
    iconButton('arrow-up', 'Previous Entry (K)', run('previousEntry')), iconButton('arrow-down', 'Next Entry (J)', run('nextEntry')), nextUnread,
    element('span', { class: 'gap' }), showImages, unread, star, browser),
  scroller,
);
showImages.hidden = true;
window.addEventListener('keydown', onKey);
// The keys that scroll need the focus inside what scrolls.
handFocusTo(() => scroller);
scroller.addEventListener('scrollend', () => shown && (host.state = { version: 1, id: shown.id, scroll: scroller.scrollTop }));
host.post({ kind: 'ready' });
