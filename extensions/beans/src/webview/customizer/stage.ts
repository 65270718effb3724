import { element } from '@shared/ui/dom';
import type { LiveState, Touch } from './protocol';

const KEY_STEPS: Partial<Record<string, [number, number]>> = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] };

/** The bean's picture, which takes the mouse and can be resized by its corner. */
export class Stage {
  private readonly picture = element('img', { alt: 'The bean', draggable: 'false' });
  private readonly grip = element('div', {
    class: 'grip', tabindex: '0', role: 'button', title: 'Resize by dragging or with the arrow keys. A double click or Enter gives the preferred size.',
  });
  private readonly frame = element('div', { class: 'frame' }, this.picture, this.grip);
  private readonly note = element('p', { class: 'dim' });
  readonly root = element('div', { class: 'stage' }, this.note, this.frame);

  constructor(touch: (touch: Touch) => void) {
    this.follow(this.picture, (action, x, y) => touch({ kind: 'mouse', action, x, y }));
    this.follow(this.grip, (action, x, y) => action === 'drag' && touch({ kind: 'resize', width: Math.max(8, x), height: Math.max(8, y) }));
    this.grip.addEventListener('dblclick', () => touch({ kind: 'resize', width: 0, height: 0 }));
    this.grip.addEventListener('keydown', (event) => {
      const [right, down] = KEY_STEPS[event.key] ?? [];
      if (event.key === 'Enter') touch({ kind: 'resize', width: 0, height: 0 });
      if (right === undefined || down === undefined) return;
      event.preventDefault();
      touch({ kind: 'resize', width: Math.max(8, this.picture.width + right), height: Math.max(8, this.picture.height + down) });
    });
  }

  show({ size, picture, paintFault }: LiveState): void {
    this.note.textContent = paintFault ?? (size ? '' : 'This bean is not a component, so there is nothing to draw.');
    this.note.hidden = this.note.textContent === '';
    this.frame.hidden = !size || paintFault !== undefined;
    if (size) [this.picture.width, this.picture.height] = size;
    if (picture) this.picture.src = picture;
  }

  /** Gives the left button's gestures on `target`, in the picture's pixels. */
  private follow(target: HTMLElement, report: (action: 'press' | 'drag' | 'release', x: number, y: number) => unknown): void {
    for (const [name, action] of [['pointerdown', 'press'], ['pointermove', 'drag'], ['pointerup', 'release']] as const) {
      target.addEventListener(name, ({ pointerId, button, clientX, clientY }) => {
        if (action === 'press' && button === 0) target.setPointerCapture(pointerId);
        const { left, top } = this.picture.getBoundingClientRect();
        if (target.hasPointerCapture(pointerId)) report(action, Math.round(clientX - left), Math.round(clientY - top));
      });
    }
  }
}
