import { element, icon } from '@shared/ui/dom';
import type { ComponentChange, Detail } from '../../model/compare/change';

const KINDS: Record<ComponentChange['kind'], [icon: string, label: string]> = {
  added: ['diff-added', 'Added'], removed: ['diff-removed', 'Removed'], changed: ['diff-modified', 'Changed'], moved: ['move', 'Moved'],
};

function valueOf(tag: 'del' | 'ins', value: string | undefined): HTMLElement {
  if (!value) return element('span', { class: 'dim' }, value === undefined ? 'not set' : 'empty');
  return element(tag, {}, ...(/^#[\da-f]{6}$/.test(value) ? [swatch(value)] : []), value);
}

function swatch(color: string): HTMLElement {
  const made = element('span', { class: 'swatch' });
  made.style.background = color;
  return made;
}

function detailOf({ kind }: ComponentChange, { what, before, after }: Detail): HTMLElement {
  if (kind === 'added' || kind === 'removed') return element('div', { class: 'dim' }, kind === 'added' ? `to ${after}` : `from ${before}`);
  const values = (before ?? after) === undefined ? [element('span', { class: 'dim' }, 'changed')] : [valueOf('del', before), ' → ', valueOf('ins', after)];
  return element('div', {}, element('span', { class: 'what' }, `${what}: `), ...values);
}

/** The changes, with those that were made before those that only follow from them. */
export class ChangeList {
  readonly element = element('div', { class: 'changes', role: 'listbox', tabindex: '0', 'aria-label': 'Changes. Enter opens a component in the designer.' });
  private rows = new Map<ComponentChange, HTMLElement>();
  private selected: ComponentChange | undefined;

  constructor(private readonly onChoose: (change: ComponentChange) => void, private readonly onOpen: (change: ComponentChange) => void) {
    this.element.addEventListener('keydown', (event) => {
      const all = [...this.rows.keys()];
      const at = this.selected ? all.indexOf(this.selected) : -1;
      const next = all[({ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: all.length - 1 })[event.key] ?? -1];
      if (next) onChoose(next);
      else if (event.key === 'Enter' && this.selected) onOpen(this.selected);
      else return;
      event.preventDefault();
    });
  }

  show(changes: ComponentChange[]): void {
    const ordered = changes.toSorted((a, b) => Number(a.kind === 'moved') - Number(b.kind === 'moved'));
    this.rows = new Map(ordered.map((change, index) => {
      const [iconName, label] = KINDS[change.kind];
      const name = change.after ?? change.before;
      const row = element('div', { class: `row ${change.kind}`, role: 'option', id: `change-${index}`, 'data-name': name },
        element('span', { class: 'kind' }, icon(iconName), label),
        element('span', { class: 'subject' }, element('b', {}, name), ' ', element('span', { class: 'dim' }, change.className)),
        element('div', { class: 'details' }, ...change.details.map((detail) => detailOf(change, detail))));
      row.addEventListener('click', () => this.onChoose(change));
      row.addEventListener('dblclick', () => this.onOpen(change));
      return [change, row];
    }));
    this.element.replaceChildren(...this.rows.values());
    this.element.hidden = changes.length === 0;
  }

  select(change: ComponentChange | undefined): void {
    this.selected = change;
    for (const [each, row] of this.rows) row.setAttribute('aria-selected', String(each === change));
    const row = change && this.rows.get(change);
    this.element.setAttribute('aria-activedescendant', row?.id ?? '');
    row?.scrollIntoView({ block: 'nearest' });
  }
}
