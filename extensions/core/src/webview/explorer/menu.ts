import { element } from '@shared/ui/dom';
import type { ActionData } from './protocol';

/** A context menu in the page, since VS Code's own cannot have entries that are known only now. */
export function showMenu(groups: ActionData[][], at: { x: number; y: number }, choose: (group: number, index: number) => void): void {
  if (groups.length === 0) return;
  const opener = document.activeElement as HTMLElement | null;
  const close = (): void => opener?.focus({ preventScroll: true });
  const menu = element('div', { role: 'menu', class: 'menu' }, ...groups.flatMap((actions, group) => [
    group > 0 && element('div', { role: 'separator' }),
    ...actions.map(({ title }, index) => {
      const entry = element('button', { role: 'menuitem', tabindex: '-1' }, title);
      entry.addEventListener('mousemove', () => entry.focus());
      entry.addEventListener('click', () => {
        close();
        choose(group, index);
      });
      return entry;
    }),
  ]));
  const entries = [...menu.querySelectorAll('button')];
  menu.addEventListener('focusout', ({ relatedTarget }) => !menu.contains(relatedTarget as Node | null) && setTimeout(() => menu.remove()));
  menu.addEventListener('keydown', (event) => {
    const current = entries.findIndex((entry) => entry === document.activeElement);
    const next = ({ ArrowDown: (current + 1) % entries.length, ArrowUp: current - 1, Home: 0, End: -1 } as Record<string, number | undefined>)[event.key];
    if (next !== undefined) entries.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  document.body.append(menu);
  menu.style.left = `${Math.max(0, Math.min(at.x, innerWidth - menu.offsetWidth - 4))}px`;
  menu.style.top = `${Math.max(0, Math.min(at.y, innerHeight - menu.offsetHeight - 4))}px`;
  entries[0]?.focus();
}
