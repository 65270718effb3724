import type { ExplorerLook } from '@shared/platform/explorer-manager';
import { button, element, iconButton } from '@shared/ui/dom';
import type { ActionData, FromPage, Scene } from './protocol';

const LOOKS: Record<ExplorerLook, [icon: string, label: string]> = {
  outline: ['list-tree', 'Outline'], list: ['list-flat', 'List'], icons: ['extensions', 'Icons'],
};
const TYPING_MILLISECONDS = 300;

/** Replaces buttons only when they differ, so that neither the focus nor a click under way is lost. */
function fill(parent: HTMLElement, children: HTMLElement[]): void {
  if (children.map((child) => child.outerHTML).join('') === parent.innerHTML) return;
  const focused = parent.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
  parent.replaceChildren(...children);
  if (focused !== undefined) (children.find((child) => child.ariaLabel === focused) ?? children[0])?.focus();
}

/** The trail, the filter, the actions of the node whose children are shown, the pages and the looks. */
export class Toolbar {
  private readonly trail = element('nav', { 'aria-label': 'Path' });
  private readonly filter = element('input', { type: 'search', 'aria-label': 'Filter', spellcheck: 'false' });
  private readonly tools = element('span', { class: 'group' });
  private readonly range = element('span', { role: 'status', class: 'dim range' });
  private readonly pager = element('span', { class: 'group' });
  private readonly looks = element('span', { class: 'group' });
  readonly root = element('div', { class: 'toolbar' }, this.trail, this.filter, this.tools, this.range, this.pager, this.looks);
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly post: (message: FromPage) => void, focusRows: () => void) {
    const send = (): void => {
      clearTimeout(this.typing);
      this.typing = undefined;
      post({ type: 'filter', text: this.filter.value });
    };
    this.filter.addEventListener('input', () => {
      clearTimeout(this.typing);
      this.typing = setTimeout(send, TYPING_MILLISECONDS);
    });
    this.filter.addEventListener('keydown', ({ key }) => (key === 'Enter' ? send() : key === 'ArrowDown' && focusRows()));
  }

  focusFilter(): void {
    this.filter.select();
    this.filter.focus();
  }

  show({ trail, filter, filterHint, page, look, looks }: Scene, tools: ActionData[]): void {
    const { post } = this;
    this.trail.hidden = trail.length === 1;
    fill(this.trail, trail.map((name, index) => button(name, () => post({ type: 'up', levels: trail.length - 1 - index }), 'flat')));
    this.filter.placeholder = this.filter.title = filterHint ?? 'Filter';
    if (this.typing === undefined && document.activeElement !== this.filter) this.filter.value = filter;
    fill(this.tools, tools.map(({ title, icon, command }) => {
      const run = (): void => post({ type: 'tool', title });
      return command === 'beanery.core.save' ? button(title, run, 'primary') : icon ? iconButton(icon, title, run) : button(title, run, 'flat');
    }));
    const [first, last] = [page.first, page.last].map((number) => number.toLocaleString());
    this.range.textContent = page.last < page.first ? '' : `${first}–${last}${page.hasMore ? '' : ` of ${last}`}`;
    const turn = (icon: string, label: string, to: 'first' | 'previous' | 'next', disabled: boolean): HTMLElement =>
      Object.assign(iconButton(icon, label, () => post({ type: 'page', to })), { disabled });
    fill(this.pager, page.first === 1 && !page.hasMore ? [] : [
      turn('debug-step-back', 'First Page', 'first', page.first === 1),
      turn('chevron-left', 'Previous Page', 'previous', page.first === 1),
      turn('chevron-right', 'Next Page', 'next', !page.hasMore),
    ]);
    fill(this.looks, looks.length < 2 ? [] : looks.map((each) =>
      Object.assign(iconButton(...LOOKS[each], () => post({ type: 'look', look: each })), { ariaPressed: String(each === look) })));
  }
}
