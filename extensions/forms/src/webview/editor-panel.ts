import { button, element, icon } from '@shared/ui/dom';
import type { Values } from '../model/editors/editor';
import { fieldElements } from './editor-fields';
import type { FromPage, PanelMessage, PanelState } from './protocol';

const TYPING_MILLISECONDS = 120;

/** The panel beside the form: a property's editor, or another job that needs several fields. */
export class EditorPanel {
  private readonly title = element('b', { id: 'panel-title' });
  private readonly pages = element('select', { 'aria-label': 'Set it by' });
  private readonly fields = element('div', { class: 'fields' });
  private readonly sample = element('div', { class: 'cursor-sample dim', hidden: true }, 'Point here to see it');
  private readonly problem = element('div', { class: 'notice error', role: 'alert', hidden: true });
  private readonly java = element('pre', { class: 'java', tabindex: '0', 'aria-label': 'What changes in the Java' });
  private readonly actions = element('div', { class: 'actions' }, button('OK', () => this.send('apply'), 'primary'), button('Cancel', () => this.send('cancel')));
  readonly root = element('div', { class: 'editor-panel', role: 'dialog', 'aria-labelledby': 'panel-title', hidden: true },
    element('header', {}, this.title, this.pages), element('div', { class: 'scrolled' }, this.fields, this.sample), this.problem, this.java, this.actions);
  private state: PanelState | undefined;
  private values: Values = {};
  /** Counts what the user has entered, so that the answer to an earlier entry does not undo a later one. */
  private turn = 0;
  private drawn = '';
  private timer: number | undefined;

  constructor(private readonly post: (message: FromPage) => void) {
    this.pages.addEventListener('change', () => this.send('change'));
    this.root.addEventListener('keydown', (event) => {
      const { tagName, list } = event.target as HTMLInputElement;
      const applies = event.key === 'Enter' && !event.isComposing && (event.ctrlKey || event.metaKey || (tagName === 'INPUT' && !list));
      if (event.key !== 'Escape' && !applies) return;
      event.preventDefault();
      event.stopPropagation();
      this.send(applies ? 'apply' : 'cancel');
    });
  }

  get isOpen(): boolean {
    return this.state !== undefined;
  }

  show(state: PanelState | undefined): void {
    const isNew = state?.id !== this.state?.id;
    if (state && !isNew && state.turn !== this.turn) return;
    this.state = state;
    this.root.hidden = !state;
    if (!state) return;
    [this.turn, this.values] = [state.turn, { ...state.values }];
    if (isNew) {
      this.title.textContent = state.title;
      this.pages.replaceChildren(...state.pages.map((label) => element('option', {}, label)));
      this.pages.hidden = state.pages.length < 2;
    }
    this.pages.selectedIndex = state.page;
    this.problem.hidden = state.problem === undefined;
    this.problem.replaceChildren(icon('error'), element('span', { class: 'text' }, state.problem));
    this.java.hidden = state.java.length === 0;
    this.java.replaceChildren(...state.java.map((line) => element('div', { class: line.startsWith('+') ? 'added' : 'removed' }, line)));
    this.sample.hidden = state.cursor === undefined;
    this.sample.style.cursor = state.cursor ?? '';
    this.draw(state, isNew);
  }

  /** The fields are made anew only when they have changed, and the one with the focus gets it back. */
  private draw({ id, page, fields }: PanelState, isNew: boolean): void {
    const controls = (): HTMLInputElement[] => [...this.fields.querySelectorAll<HTMLInputElement>('[data-key]')];
    const shape = JSON.stringify([id, page, fields.map((field) => (field.kind === 'list' ? [field, this.values[field.name]] : field))], (key, value: unknown) => (key === 'initial' ? undefined : value));
    if (shape === this.drawn) {
      // Browsing for a file changes values from the other side.
      for (const control of controls().filter((each) => /^(text|select-one)$/.test(each.type) && each.value !== this.values[each.dataset.key ?? ''])) control.value = this.values[control.dataset.key ?? ''] ?? '';
      return;
    }
    this.drawn = shape;
    const focused = controls().find((control) => control === document.activeElement);
    const scrolled = [...this.fields.querySelectorAll('.list')].map(({ scrollLeft }) => scrollLeft);
    this.fields.replaceChildren(...fieldElements(fields, { valueOf: (key) => this.values[key] ?? '', enter: (key, value) => this.enter(key, value), browse: (field) => this.send('browse', field) }));
    this.fields.querySelectorAll('.list').forEach((list, index) => (list.scrollLeft = scrolled[index] ?? 0));
    this.root.classList.toggle('wide', fields.some(({ kind }) => kind === 'list'));
    const successor = isNew ? controls()[0] : controls().find(({ dataset }) => dataset.key === focused?.dataset.key);
    successor?.focus();
    if (focused?.selectionStart !== undefined && focused.selectionStart !== null && !isNew) successor?.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }

  private enter(key: string, value: string): void {
    this.values[key] = value;
    this.turn++;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.send('change'), TYPING_MILLISECONDS);
  }

  private send(action: PanelMessage['action'], field?: string): void {
    clearTimeout(this.timer);
    this.post({ type: 'panel', action, field, page: this.pages.selectedIndex, values: this.values, turn: ++this.turn });
  }
}
