import { element, iconButton } from '@shared/ui/dom';
import { findAnchor, foreignHtml } from '../foreign-html';
import type { FromSearch, PageKey, ToSearch } from '../protocol';

interface Visit {
  key: PageKey;
  /** Known once the page has been left. */
  scrollTop?: number;
}

const fileOf = ({ mount, url }: PageKey): string => `${mount}\0${url.replace(/#.*/, '')}`;

/** Shows a page of a mount, with a history. */
export class PageViewer {
  readonly element: HTMLElement;
  private readonly page = element('div', { class: 'doc api-page', tabindex: '0' });
  private readonly title = element('span', { class: 'page-title' });
  private readonly notice = element('div', { class: 'notice', role: 'alert', hidden: true });
  private readonly back = iconButton('arrow-left', 'Back', () => this.travel(-1));
  private readonly forward = iconButton('arrow-right', 'Forward', () => this.travel(1));
  private readonly browse = iconButton('link-external', 'Open in the browser', () => this.withKey((key) => ({ type: 'browse', key })));
  private history: Visit[] = [];
  private position = -1;
  private shownHtml = '';

  constructor(private readonly post: (message: FromSearch) => void) {
    const toolbar = element('div', { class: 'toolbar' }, this.back, this.forward, this.title, this.browse);
    this.element = element('div', { class: 'main-pane viewer' }, toolbar, this.notice, this.page);
    this.page.append(element('p', { class: 'placeholder' }, 'Type a name, its start or its capitals, and choose a result.'));
    const follow = ({ target }: Event): void => {
      const href = (target as Element).closest<HTMLElement>('a[data-href]')?.dataset.href;
      if (href !== undefined) this.withKey((key) => ({ type: 'follow', key, href }));
    };
    this.page.addEventListener('click', follow);
    this.page.addEventListener('keydown', (event) => event.key === 'Enter' && follow(event));
    this.updateButtons();
  }

  focus(): void {
    this.page.focus();
  }

  receive(message: ToSearch): void {
    if (message.type === 'notice') [this.notice.textContent, this.notice.hidden] = [message.message, false];
    else if (message.type === 'page') this.show(message);
    else if (message.type === 'picture' && this.visit && fileOf(message.key) === fileOf(this.visit.key)) {
      for (const picture of this.page.querySelectorAll('img')) if (picture.dataset.src === message.source) picture.src = message.data;
    }
  }

  private get visit(): Visit | undefined {
    return this.history[this.position];
  }

  private withKey(message: (key: PageKey) => FromSearch): void {
    if (this.visit) this.post(message(this.visit.key));
  }

  private travel(step: number): void {
    if (this.visit) this.visit.scrollTop = this.page.scrollTop;
    this.position += step;
    this.updateButtons();
    this.withKey((key) => ({ type: 'open', key }));
  }

  private updateButtons(): void {
    this.back.disabled = this.position <= 0;
    this.forward.disabled = this.position >= this.history.length - 1;
    this.browse.disabled = !this.visit;
  }

  private show({ key, anchor, title, html }: Extract<ToSearch, { type: 'page' }>): void {
    if (this.visit?.key.mount !== key.mount || this.visit.key.url !== key.url) {
      if (this.visit) this.visit.scrollTop = this.page.scrollTop;
      this.history = [...this.history.slice(0, ++this.position), { key }];
    }
    this.updateButtons();
    this.notice.hidden = true;
    this.title.textContent = this.title.title = title;
    if (html !== this.shownHtml) {
      this.shownHtml = html;
      this.page.replaceChildren(foreignHtml(html));
      const sources = [...this.page.querySelectorAll('img')]
        .filter((picture) => !picture.closest('.anchor-link, nav'))
        .flatMap(({ dataset }) => dataset.src ?? []);
      for (const href of new Set(sources)) this.post({ type: 'picture', key, href });
    }
    this.page.querySelector('.sought')?.classList.remove('sought');
    const target = anchor === '' ? null : findAnchor(this.page, anchor);
    // An old anchor is an empty element before what it marks.
    (target?.textContent?.trim() ? target : target?.nextElementSibling)?.classList.add('sought');
    if (target && this.visit?.scrollTop === undefined) target.scrollIntoView();
    else this.page.scrollTop = this.visit?.scrollTop ?? 0;
  }
}
