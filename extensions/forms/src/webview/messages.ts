import { button, element, icon } from '@shared/ui/dom';
import type { Picture } from '../model/picture/picture';
import type { Notice } from './protocol';

const REFUSAL_MILLISECONDS = 8000;

/** The bars above the form, and the list below it of what the picture lacks. */
export class Messages {
  readonly notices = element('div', { class: 'notices', role: 'status' });
  readonly refusal = element('div', { class: 'notice error refusal', role: 'alert', hidden: true });
  readonly warnings = element('details', { class: 'warnings', hidden: true });
  private shown = '';
  private timer: number | undefined;

  constructor(private readonly onAction: (notice: string, action: string) => void, private readonly onSelect: (name: string) => void) {}

  showNotices(notices: Notice[]): void {
    if (JSON.stringify(notices) === this.shown) return;
    this.shown = JSON.stringify(notices);
    this.notices.replaceChildren(...notices.map(({ severity, text, actions }) => element('div', { class: `notice ${severity}` },
      icon(severity), element('span', { class: 'text' }, text), ...actions.map((action, index) => button(action, () => this.onAction(text, action), index === 0 ? 'primary' : '')))));
  }

  /** Floats over the form, so that nothing moves under the pointer. */
  refuse(message: string): void {
    this.refusal.replaceChildren(icon('error'), element('span', { class: 'text' }, message));
    this.refusal.hidden = false;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => (this.refusal.hidden = true), REFUSAL_MILLISECONDS);
  }

  showWarnings({ components, warnings }: Picture): void {
    const all = [...components.flatMap(({ name, cause }) => (cause ? [{ component: name, message: `Drawn as a placeholder. ${cause}` }] : [])), ...warnings];
    this.warnings.hidden = all.length === 0;
    this.warnings.replaceChildren(
      element('summary', {}, icon('warning'), ` ${all.length === 1 ? 'One thing' : `${all.length} things`} could not be drawn`),
      element('ul', {}, ...all.map(({ component, message }) => element('li', {}, button(component, () => this.onSelect(component), 'flat link'), message))));
  }
}
