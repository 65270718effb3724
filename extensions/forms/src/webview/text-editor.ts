import { element } from '@shared/ui/dom';
import type { Box } from '../model/geometry';
import { placeAt, type Stage } from './stage';

/** Edits a text over its component. Enter and leaving keep it, Shift+Enter breaks the line, and Escape drops it. */
export function editInPlace(stage: Stage, box: Box, label: string, text: string, onDone: (text: string) => void): void {
  const field = placeAt(element('textarea', { class: 'in-place', 'aria-label': label, spellcheck: 'false', rows: '1', wrap: 'off' }), box);
  field.value = text;
  const before = field.value;
  let isOpen = true;
  const close = (keep: boolean): void => {
    if (!isOpen) return;
    isOpen = false;
    const hadFocus = document.activeElement === field && document.hasFocus();
    field.remove();
    if (hadFocus) stage.root.focus({ preventScroll: true });
    if (keep && field.value !== before) onDone(field.value);
  };
  field.addEventListener('blur', () => close(true));
  for (const type of ['pointerdown', 'click', 'dblclick']) field.addEventListener(type, (event) => event.stopPropagation());
  field.addEventListener('keydown', (event) => {
    if (event.isComposing || (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey))) return;
    event.preventDefault();
    event.stopPropagation();
    close(event.key === 'Enter');
  });
  stage.surface.append(field);
  field.focus();
  field.select();
}
