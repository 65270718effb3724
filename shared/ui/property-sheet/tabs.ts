import { button, element } from '../dom';

/** A sheet's tabs. The chosen one is kept for the next sheet that has it. */
export class SheetTabs {
  readonly root = element('div', { class: 'sheet-tabs', role: 'tablist', hidden: true });
  private names: string[] = [];
  private chosen: string | undefined;

  constructor(private readonly onChoose: () => void) {
    this.root.addEventListener('keydown', ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) this.choose(this.names.at((this.names.indexOf(this.current ?? '') + step) % this.names.length));
    });
  }

  get current(): string | undefined {
    return this.names.find((name) => name === this.chosen) ?? this.names[0];
  }

  show(tabs: readonly string[]): void {
    const names = [...new Set(tabs)];
    if (names.join('\n') === this.names.join('\n')) return;
    this.names = names;
    this.root.hidden = names.length < 2;
    this.root.replaceChildren(...names.map((name) => button(name, () => this.choose(name), 'flat')));
    this.mark();
  }

  private choose(name: string | undefined): void {
    this.chosen = name;
    this.mark();
    this.root.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    this.onChoose();
  }

  private mark(): void {
    for (const tab of this.root.querySelectorAll('button')) {
      const isCurrent = tab.textContent === this.current;
      Object.assign(tab, { role: 'tab', ariaSelected: String(isCurrent), tabIndex: isCurrent ? 0 : -1 });
    }
  }
}
