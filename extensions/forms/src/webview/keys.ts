import { handFocusTo } from '@shared/ui/dom';
import type { Pointer } from './pointer';
import type { PAGE_COMMANDS } from './protocol';
import type { View } from './view';

const ARROWS: Record<string, [number, number]> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const WITH_CONTROL: Record<string, (typeof PAGE_COMMANDS)[number]> = { c: 'copy', x: 'cut', v: 'paste', d: 'duplicate' };

/** The browser would open it at the corner of the page, far from the selection. */
function openContextMenu({ stage }: View): void {
  const { left, top, width, height } = (stage.overlay.querySelector('.selected') ?? stage.root).getBoundingClientRect();
  stage.root.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX: left + width / 2, clientY: top + height / 2 }));
}

/** Returns whether the key was the designer's. */
function onKey(view: View, { key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  const { scene, selection } = view;
  const [part, arrow] = [scene.part(selection[0]), ARROWS[key]];
  const command = ctrlKey || metaKey ? !shiftKey && WITH_CONTROL[key.toLowerCase()] : (key === 'Delete' || key === 'Backspace') && 'delete';
  if (!part || altKey || view.isPreviewing) return false;
  if (command) {
    view.post({ type: 'command', command });
  } else if (ctrlKey || metaKey) {
    return false;
  } else if (arrow && part.name !== scene.shown) {
    const names = selection.flatMap((name) => scene.part(name) ?? []).map((each) => scene.handleOf(each).name);
    view.perform({ kind: 'nudge', names, dx: arrow[0] * (shiftKey ? 10 : 1), dy: arrow[1] * (shiftKey ? 10 : 1) });
  } else if (key === 'PageDown' || key === 'PageUp') {
    view.select([scene.parts.at((scene.parts.indexOf(part) + (key === 'PageDown' ? 1 : -1)) % scene.parts.length)?.name ?? part.name]);
  } else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
    openContextMenu(view);
  } else if (key === 'Escape' && part.parent) {
    view.select([part.parent]);
  } else {
    return (key === 'F2' || key === 'Enter') && view.editText(part.name);
  }
  return true;
}

export function listenToKeys(view: View, pointer: Pointer): void {
  handFocusTo(() => view.stage.root);
  // Ahead of VS Code, which would otherwise also act on a key that the designer has used.
  window.addEventListener('keydown', (event) => {
    const isUsed = (event.key === 'Escape' && pointer.cancel()) || (event.target === view.stage.root && onKey(view, event));
    if (!isUsed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }, { capture: true });
}
