import { element, icon, iconButton } from '@shared/ui/dom';
import type { Measure } from '../model/picture/picture';
import type { FromPage, PaletteCategory, PaletteEntry } from './protocol';

/** The components that can be added, with a search. */
export class Palette {
  private readonly search = element('input', { type: 'search', placeholder: 'Search', 'aria-label': 'Search components' });
  private readonly list = element('div', { class: 'categories' });
  readonly root = element('div', { class: 'palette', role: 'region', 'aria-label': 'Palette' },
    element('div', { class: 'top' }, this.search, iconButton('add', 'Add to Palette…', () => this.post({ type: 'command', command: 'addToPalette' }))), this.list);
  onPress: ((entry: PaletteEntry, event: PointerEvent) => void) | undefined;
  private categories: PaletteCategory[] = [];
  private readonly measures = new Map<string, Measure | undefined>();

  constructor(private readonly post: (message: FromPage) => void) {
    this.search.addEventListener('input', () => this.show(this.categories));
    this.search.addEventListener('keydown', ({ key }) => (key === 'Enter' || key === 'ArrowDown') && this.list.querySelector('button')?.focus());
  }

  show(categories: PaletteCategory[]): void {
    const count = (list: PaletteCategory[]): number => list.flatMap(({ entries }) => entries).length;
    // What the user has just added must not be hidden by an old search.
    if (this.categories.length > 0 && count(categories) > count(this.categories)) this.search.value = '';
    if (categories !== this.categories) this.measures.clear();
    this.categories = categories;
    const wanted = this.search.value.toLowerCase().replace(/\s/g, '');
    const sections = categories.flatMap(({ label, collapsed, entries }) => {
      const found = entries.filter((entry) => `${entry.label.replace(/\s/g, '')} ${entry.className.replace(/^.*\./, '')}`.toLowerCase().includes(wanted));
      return found.length > 0 ? [element('details', { open: wanted !== '' || !collapsed }, element('summary', {}, label), ...found.map((entry) => this.buttonFor(entry)))] : [];
    });
    this.list.replaceChildren(...(sections.length > 0 ? sections : [element('p', { class: 'dim' }, 'Nothing has that name.')]));
  }

  showArmed(entry: PaletteEntry | undefined): void {
    for (const button of this.list.querySelectorAll('button')) button.setAttribute('aria-pressed', String(button.dataset.id === entry?.id));
  }

  measureOf({ id }: PaletteEntry): Measure | undefined {
    return this.measures.get(id);
  }

  remember(id: string, measure: Measure): void {
    this.measures.set(id, measure);
  }

  private buttonFor(entry: PaletteEntry): HTMLElement {
    const title = `${entry.className.replace('$', '.')}\nDrag it, or click it and then the form. Enter adds it to the selected container.`;
    const context = JSON.stringify({ webviewSection: 'palette', item: entry.id, preventDefaultContextMenuItems: true });
    const button = element('button', { type: 'button', class: 'flat', title, 'data-id': entry.id, 'data-vscode-context': context, 'aria-pressed': 'false' },
      entry.icon.startsWith('data:') ? element('img', { src: entry.icon, alt: '', draggable: 'false' }) : icon(entry.icon), entry.label);
    // Asked for ahead of the drag, so that the outline has the right size from the start.
    button.addEventListener('pointerenter', () => {
      if (!this.measures.has(entry.id)) this.post({ type: 'probe', id: entry.id });
      this.measures.set(entry.id, this.measures.get(entry.id));
    });
    button.addEventListener('pointerdown', (event) => event.button === 0 && this.onPress?.(entry, event));
    // A click that no pointer made comes from the keyboard.
    button.addEventListener('click', ({ detail }) => detail === 0 && this.post({ type: 'add', id: entry.id }));
    return button;
  }
}
