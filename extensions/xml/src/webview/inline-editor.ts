import { element } from '@shared/ui/dom';
import type { EditRequest } from './protocol';

/** A field in a row. Enter or leaving it commits, Shift+Enter breaks the line, and a refusal keeps it open. */
export class InlineEditor {
  readonly box: HTMLElement;
  private readonly field: HTMLTextAreaElement;
  private readonly refusal = element('div', { class: 'refusal', role: 'alert', hidden: true });
  private sent: string | undefined;

  constructor(readonly request: EditRequest, private readonly send: (value: string) => void, private readonly close: () => void) {
    const field = (this.field = element('textarea', { 'aria-label': request.label, spellcheck: 'false' }));
    field.value = request.value;
    this.box = element('div', { class: 'inline-editor' }, field, this.refusal);
    const fit = (): number => (field.rows = Math.min(12, field.value.split('\n').length));
    fit();
    field.addEventListener('input', fit);
    field.addEventListener('blur', () => (field.value === this.sent && !this.refusal.hidden ? close() : this.commit()));
    field.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        field.value = request.value;
        close();
      }
      if (event.key !== 'Enter' || event.isComposing || (event.shiftKey && request.property !== 'name')) return;
      event.preventDefault();
      this.commit();
    });
  }

  focus(): void {
    this.field.focus();
    this.field.select();
  }

  refuse(message: string): void {
    this.refusal.textContent = message;
    this.refusal.hidden = false;
  }

  private commit(): void {
    const { value } = this.field;
    if (value === this.request.value) this.close();
    else if (value !== this.sent) this.send((this.sent = value));
  }
}
