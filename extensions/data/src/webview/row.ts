import './row.css';
import { button, element } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { Field, FromPage, RowForm, ToPage } from './protocol';

/** One column's controls. They stay while the row does, so that typing and the focus survive a newer form. */
class FieldControls {
  private readonly text = element('textarea', { rows: '1', spellcheck: 'false' });
  private readonly isNull = element('input', { type: 'checkbox' });
  private readonly nullLabel = element('label', { class: 'dim' }, this.isNull, 'NULL');
  readonly refusal = element('div', { class: 'refusal', role: 'alert', hidden: true });
  readonly root: HTMLElement;
  /** The text as the host has it. */
  private known = '';

  constructor({ name, type }: Field, id: string, private readonly send: (text: string | null) => void) {
    this.text.id = id;
    this.isNull.ariaLabel = `${name} is NULL`;
    const label = element('label', { for: id, title: `${name} ${type}` }, name, ' ', element('small', { class: 'dim' }, type));
    this.root = element('div', { class: 'field' }, label, this.text, this.nullLabel, this.refusal);
    this.text.addEventListener('blur', () => this.commit());
    this.text.addEventListener('input', () => this.fit());
    this.text.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') this.takeBack();
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.commit();
    });
    this.isNull.addEventListener('change', () => {
      this.takeBack();
      if (!this.isNull.checked) this.text.focus();
      send(this.isNull.checked ? null : this.text.value);
    });
  }

  show({ text, isNull, placeholder, isChanged, isWritable, takesNull }: Field): void {
    const shown = text.replace(/\r\n?/g, '\n');
    // What is being typed, or was refused, stays until the value itself changes.
    if (shown !== this.known) [this.text.value, this.refusal.hidden] = [shown, true];
    this.known = shown;
    Object.assign(this.text, { placeholder, readOnly: !isWritable });
    Object.assign(this.isNull, { checked: isNull, disabled: !takesNull });
    this.nullLabel.classList.toggle('absent', !takesNull && !isNull);
    this.root.classList.toggle('changed', isChanged);
    this.fit();
  }

  commit(): void {
    if (this.text.value === this.known) return;
    this.refusal.hidden = true;
    this.send(this.text.value);
  }

  private takeBack(): void {
    this.text.value = this.known;
    this.refusal.hidden = true;
  }

  private fit(): void {
    this.text.rows = Math.min(8, this.text.value.split('\n').length);
  }
}

const heading = element('b');
const note = element('span', { class: 'dim', role: 'status' });
const save = button('Save', () => host.post({ type: 'save' }), 'primary');
const revert = button('Discard Changes', () => host.post({ type: 'revert' }));
const fields = element('div', { class: 'fields' });
let shown: { subject: number; controls: Map<string, FieldControls> } | undefined;

function show(form: RowForm | undefined): void {
  heading.textContent = form?.title ?? '';
  note.textContent = form?.note ?? 'Select a row in a table, or under Rows in the Databases view, to see it here.';
  save.hidden = revert.hidden = !form?.canSave;
  if (form?.subject !== shown?.subject) {
    shown = form && {
      subject: form.subject,
      controls: new Map(form.fields.map((field, index) => [field.name, new FieldControls(field, `field-${index}`, (text) =>
        host.post({ type: 'set', subject: form.subject, name: field.name, text }))])),
    };
    fields.replaceChildren(...[...(shown?.controls.values() ?? [])].map(({ root }) => root));
  }
  for (const field of form?.fields ?? []) shown?.controls.get(field.name)?.show(field);
}

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'row') return show(message.form);
  const refusal = message.subject === shown?.subject ? shown.controls.get(message.name)?.refusal : undefined;
  if (refusal) Object.assign(refusal, { textContent: message.message, hidden: false });
});

document.addEventListener('keydown', (event) => {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  for (const controls of shown?.controls.values() ?? []) controls.commit();
  host.post({ type: 'save' });
});
document.body.append(element('header', {}, heading, note, save, revert), fields);
show(undefined);
host.post({ type: 'ready' });
