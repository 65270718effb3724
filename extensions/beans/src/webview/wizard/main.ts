import { isIdentifier } from '@shared/java/source-text';
import { tokenize } from '@shared/java/tokens';
import { button, element, handFocusTo } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import './page.css';
import type { Field, FromPage, ToPage, Values } from './protocol';

let values: Values = {};
let isTouched = false;
const messages = element('div', { 'aria-live': 'polite' });
const preview = element('pre', { tabindex: '0', 'aria-label': 'Preview of the code' });
const add = element('button', { type: 'submit', class: 'primary' }, 'Add');

function highlighted(code: string): (Node | string)[] {
  return tokenize(code).flatMap(({ kind, text, start }, index, tokens) => {
    const style = kind === 'word' ? !isIdentifier(text) && 'keyword' : kind !== 'symbol' && kind;
    return [code.slice(tokens[index - 1]?.end ?? 0, start), style ? element('span', { class: style }, text) : text];
  });
}

function controlsOf(field: Field): HTMLElement[] {
  const { name, label, hint } = field;
  const bound = <Control extends HTMLElement>(control: Control, read: (control: Control) => string | boolean): Control => {
    control.addEventListener('input', () => {
      [values, isTouched] = [{ ...values, [name]: read(control) }, true];
      host.post({ type: 'preview', values });
    });
    return control;
  };
  if (field.kind === 'flag') {
    const box = bound(element('input', { type: 'checkbox', name, checked: values[name] === true }), ({ checked }) => checked);
    return [element('label', { class: 'flag' }, box, label, hint !== undefined && element('span', { class: 'dim' }, `(${hint})`))];
  }
  const caption = element('label', { for: name }, label);
  if (field.kind === 'choice') {
    const options = field.choices.map((choice) => element('option', { selected: choice.value === values[name] }, choice.label));
    return [caption, bound(element('select', { id: name, name }, ...options), ({ selectedIndex }) => field.choices[selectedIndex]?.value ?? '')];
  }
  const list = element('datalist', { id: `${name}-suggestions` }, ...(field.suggestions ?? []).map((value) => element('option', { value })));
  const attributes = {
    type: 'text', id: name, name, value: String(values[name]), placeholder: hint, list: list.id, spellcheck: 'false', autocomplete: 'off',
  };
  return [caption, bound(element('input', attributes), ({ value }) => value), list];
}

function showForm(message: Extract<ToPage, { type: 'form' }>): void {
  values = message.values;
  const cancel = (): void => host.post({ type: 'cancel' });
  const form = element('form', { class: 'wizard' },
    element('h1', {}, message.title, element('span', { class: 'dim' }, ` to ${message.subject}`)),
    element('div', { class: 'fields' }, ...message.fields.flatMap(controlsOf)),
    element('div', { class: 'buttons' }, add, button('Cancel', cancel)), messages, preview);
  // A page's policy forbids submitting, so the default button is only clicked.
  add.onclick = (event) => {
    event.preventDefault();
    isTouched = true;
    host.post({ type: 'add', values });
  };
  form.addEventListener('keydown', ({ key }) => key === 'Escape' && cancel());
  document.body.replaceChildren(form);
  form.querySelector('input')?.select();
  form.querySelector('input')?.focus();
  host.post({ type: 'preview', values });
}

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'form') return showForm(message);
  const isRefused = message.type === 'refused';
  preview.classList.toggle('outdated', isRefused);
  if (isRefused) {
    return messages.replaceChildren(element('div', { class: isTouched ? 'notice error' : 'notice info', role: 'alert' }, message.message));
  }
  messages.replaceChildren(...message.notes.map((note) => element('div', { class: 'notice info' }, note)));
  preview.replaceChildren(...highlighted(message.code));
});
handFocusTo(() => document.querySelector('input'));
host.post({ type: 'ready' });
