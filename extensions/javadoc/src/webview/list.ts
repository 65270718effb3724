import { element } from '@shared/ui/dom';

const ROW_HEIGHT = 22;
const MOVES: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15, End: Infinity, Home: -Infinity };

export interface ListOptions<Item> {
  label: string;
  render(item: Item): HTMLElement;
  /** Undefined for a heading, which cannot be selected. */
  keyOf(item: Item): string | undefined;
  onSelect(item: Item): void;
  /** Enter, or a double click. */
  onOpen(item: Item): void;
}

/** A list box that draws only the rows in sight. */
export class List<Item> {
  readonly element: HTMLElement;
  private readonly canvas = element('div', { class: 'list-canvas' });
  private items: readonly Item[] = [];
  private selectedKey: string | undefined;

  constructor(private readonly options: ListOptions<Item>) {
    this.element = element('div', { class: 'list', role: 'listbox', tabindex: '0', 'aria-label': options.label }, this.canvas);
    this.element.addEventListener('scroll', () => this.draw());
    this.element.addEventListener('keydown', (event) => this.onKey(event));
    // Rows are replaced as the list changes, so a click is placed by its position.
    this.canvas.addEventListener('click', (event) => {
      const item = this.items[Math.floor((event.clientY - this.canvas.getBoundingClientRect().top) / ROW_HEIGHT)];
      if (item === undefined || options.keyOf(item) === undefined) return;
      if (event.detail > 1) options.onOpen(item);
      else this.select(item);
    });
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  get selected(): Item | undefined {
    return this.selectedKey === undefined ? undefined : this.items.find((item) => this.options.keyOf(item) === this.selectedKey);
  }

  show(items: readonly Item[]): void {
    this.items = items;
    this.canvas.style.height = `${items.length * ROW_HEIGHT}px`;
    this.draw();
  }

  select(item: Item | undefined): void {
    this.selectedKey = item && this.options.keyOf(item);
    if (item) {
      const top = this.items.indexOf(item) * ROW_HEIGHT;
      const { scrollTop, clientHeight } = this.element;
      this.element.scrollTop = Math.min(Math.max(scrollTop, top + ROW_HEIGHT - clientHeight), Math.max(0, top - ROW_HEIGHT));
      this.options.onSelect(item);
    }
    this.draw();
  }

  move(steps: number): void {
    const choices = this.items.filter((item) => this.options.keyOf(item) !== undefined);
    const { selected } = this;
    this.select(choices[Math.max(0, Math.min(choices.length - 1, (selected ? choices.indexOf(selected) : -1) + steps))]);
  }

  /** Also for a text field that steers the list. */
  onKey(event: KeyboardEvent): void {
    const steps = MOVES[event.key];
    if (event.key === 'Enter') {
      if (!this.selected) this.move(1);
      if (this.selected) this.options.onOpen(this.selected);
    } else if (steps !== undefined && (event.target === this.element || Number.isFinite(steps))) this.move(steps);
    else return;
    event.preventDefault();
  }

  private draw(): void {
    const first = Math.floor(this.element.scrollTop / ROW_HEIGHT);
    const rows = this.items.slice(first, first + Math.ceil(this.element.clientHeight / ROW_HEIGHT) + 2).map((item, offset) => {
      const [row, key] = [this.options.render(item), this.options.keyOf(item)];
      row.classList.add('list-row');
      row.style.top = `${(first + offset) * ROW_HEIGHT}px`;
      row.setAttribute('role', key === undefined ? 'presentation' : 'option');
      if (key !== undefined) row.setAttribute('aria-selected', String(key === this.selectedKey));
      if (key !== undefined && key === this.selectedKey) row.id = 'selected-row';
      return row;
    });
    this.canvas.replaceChildren(...rows);
    this.element.setAttribute('aria-activedescendant', 'selected-row');
  }
}
