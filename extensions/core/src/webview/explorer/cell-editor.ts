import { choicesOf } from '@shared/platform/choices';
import { element } from '@shared/ui/dom';
import type { CellData } from './protocol';

type Field = HTMLTextAreaElement | HTMLSelectElement;

export interface Edit {
  cell: CellData;
  label: string;
  /** The element that it covers, which a newer scene replaces. */
  cellElementId: string;
  /** A first character that replaces the value. */
  typed?: string;
  commit(value: string): void;
}

function fieldFor({ cell: { value, editor }, label, typed }: Edit): Field {
  const choices = choicesOf(editor);
  if (!choices) return Object.assign(element('textarea', { 'aria-label': label, rows: '1', spellcheck: 'false' }), { value: typed ?? value });
  const all = choices.some((each) => each.value === value) ? choices : [{ value, label: value }, ...choices];
  return Object.assign(element('select', { 'aria-label': label }, ...all.map((each) => element('option', { value: each.value }, each.label))), { value });
}

/** Edits one cell, above the grid so that newer rows do not disturb it. A refused value stays, with the cause. */
export class CellEditor {
  readonly root = element('div', { class: 'cell-editor', hidden: true });
  private open: { edit: Edit; field: Field } | undefined;
  /** Set while the host has yet to take or refuse the value. */
  private whenTaken: (() => void)[] | undefined;

  /** `onKey` gets Tab and Ctrl+S, once the value is taken. */
  constructor(private readonly giveFocusBack: () => void, private readonly onKey: (event: KeyboardEvent) => void) {}

  begin(edit: Edit): void {
    if (this.whenTaken) return void this.whenTaken.push(() => this.begin(edit));
    if (this.open && this.root.querySelector('.refusal')) return this.open.field.focus();
    const field = fieldFor(edit);
    this.open = { edit, field };
    field.addEventListener('keydown', (event) => this.keyDown(event as KeyboardEvent));
    field.addEventListener('input', () => this.place());
    field.addEventListener('blur', () => this.open?.field === field && !this.root.querySelector('.refusal') && this.commit());
    this.root.replaceChildren(field);
    this.root.hidden = false;
    this.place();
    field.focus();
    if (field instanceof HTMLTextAreaElement) field.setSelectionRange(edit.typed?.length ?? 0, field.value.length);
  }

  /** Follows its cell, and closes when that has gone. */
  place(): void {
    const cell = this.open && document.getElementById(this.open.edit.cellElementId);
    if (!this.open || !cell) return this.close();
    const [box, around] = [cell.getBoundingClientRect(), this.root.parentElement?.firstElementChild?.getBoundingClientRect()];
    Object.assign(this.root.style, {
      left: `${box.left - (around?.left ?? 0)}px`, top: `${box.top - (around?.top ?? 0)}px`, width: `${Math.max(box.width, 140)}px`,
    });
    const { field } = this.open;
    if (field instanceof HTMLTextAreaElement) field.rows = Math.min(8, field.value.split('\n').length);
  }

  settle(refusal: string | undefined): void {
    const next = this.whenTaken ?? [];
    this.whenTaken = undefined;
    if (refusal === undefined) {
      this.close();
      for (const step of next) step();
      return;
    }
    this.root.querySelector('.refusal')?.remove();
    this.root.append(element('div', { class: 'refusal', role: 'alert' }, refusal));
    this.open?.field.focus();
  }

  /** Runs `step` once a value that is on its way has been taken, and not at all if it is refused. */
  after(step: () => void): void {
    if (this.whenTaken) this.whenTaken.push(step);
    else step();
  }

  private keyDown(event: KeyboardEvent): void {
    const isSave = event.key === 's' && (event.ctrlKey || event.metaKey);
    if (event.isComposing || !(isSave || event.key === 'Tab' || event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return this.close();
    this.commit();
    if (event.key !== 'Enter') this.after(() => this.onKey(event));
  }

  private commit(): void {
    if (!this.open || this.whenTaken) return;
    const { edit, field } = this.open;
    if (field.value === edit.cell.value) return this.close();
    this.whenTaken = [];
    edit.commit(field.value);
  }

  private close(): void {
    const hadFocus = this.root.contains(document.activeElement) && document.hasFocus();
    this.open = undefined;
    if (hadFocus) this.giveFocusBack();
    this.root.hidden = true;
    this.root.replaceChildren();
  }
}
