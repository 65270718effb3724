import { type Access, ACCESS_LEVELS } from '@shared/java/source/declarations';
import { button, element, icon } from '@shared/ui/dom';
import type { CommentState, ElementRow, FileSurvey } from '../../model/checks/survey';

export type Filter = CommentState | Access;

export const STATES: CommentState[] = ['correct', 'faulty', 'missing'];
const STATE_ICONS: Record<CommentState, string> = { correct: 'pass', faulty: 'warning', missing: 'circle-large' };

export const stateIcon = (state: CommentState): HTMLElement =>
  element('span', { class: `state ${state}`, title: state, role: 'img', 'aria-label': state }, icon(STATE_ICONS[state]));

/** The seven toggles, and a field that narrows by name. */
export class Filters {
  readonly controls: HTMLElement[];
  private readonly disabled: Set<Filter>;
  private readonly counts = new Map<Filter, HTMLElement>();
  private readonly field = element('input', { type: 'search', class: 'name-filter', placeholder: 'Filter by name', 'aria-label': 'Filter by name' });
  private text = '';

  constructor(off: readonly Filter[], private readonly onChange: () => void) {
    this.disabled = new Set(off);
    this.field.addEventListener('input', () => {
      this.text = this.field.value.trim().toLowerCase();
      onChange();
    });
    const group = (label: string, toggles: HTMLElement[]): HTMLElement =>
      element('span', { class: 'toggles', role: 'group', 'aria-label': label }, ...toggles);
    this.controls = [
      group(
        'State',
        STATES.map((state) => this.toggle(state, stateIcon(state))),
      ),
      group(
        'Access',
        ACCESS_LEVELS.map((level) => this.toggle(level)),
      ),
      this.field,
    ];
  }

  get off(): Filter[] {
    return [...this.disabled];
  }

  get levels(): Set<Access> {
    return new Set(ACCESS_LEVELS.filter((level) => !this.disabled.has(level)));
  }

  admits({ id, state, access }: ElementRow): boolean {
    return !this.disabled.has(state) && !this.disabled.has(access) && (this.text === '' || id.toLowerCase().includes(this.text));
  }

  showPackage(packageName: string): void {
    this.field.value = packageName && `${packageName}.`;
    this.text = this.field.value.toLowerCase();
  }

  /** Shows beside each state how many elements of the chosen access have it. */
  count(files: Iterable<FileSurvey>): void {
    const totals = { correct: 0, faulty: 0, missing: 0 };
    for (const { rows } of files) for (const { state, access } of rows) if (!this.disabled.has(access)) totals[state]++;
    for (const state of STATES) this.counts.get(state)?.replaceChildren(String(totals[state]));
  }

  private toggle(filter: Filter, picture?: HTMLElement): HTMLElement {
    const made = button(filter, () => {
      if (!this.disabled.delete(filter)) this.disabled.add(filter);
      made.setAttribute('aria-pressed', String(!this.disabled.has(filter)));
      this.onChange();
    }, 'flat');
    made.setAttribute('aria-pressed', String(!this.disabled.has(filter)));
    made.dataset.filter = filter;
    if (picture) {
      const count = element('span', { class: 'count' });
      this.counts.set(filter, count);
      made.replaceChildren(picture, filter, count);
    }
    return made;
  }
}
