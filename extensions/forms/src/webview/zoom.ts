import { button, element, iconButton } from '@shared/ui/dom';
import type { Stage } from './stage';

const STEPS = [0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1, 1.25, 1.5, 2, 3, 4];

/** The zoom buttons. `onChange` also hears when the window moves to a display of another scale. */
export function zoomControls(stage: Stage, onChange: () => void): HTMLElement {
  const level = button('', () => set(1), 'flat level');
  const show = (): string => (level.textContent = `${Math.round(stage.zoom * 100)}%`);
  const set = (zoom: number | undefined): void => {
    if (!zoom || !Number.isFinite(zoom)) return;
    stage.setZoom(Math.min(4, Math.max(0.25, zoom)));
    show();
    onChange();
  };
  const step = (direction: number): void => set(direction > 0 ? STEPS.find((each) => each > stage.zoom) : STEPS.findLast((each) => each < stage.zoom));
  const watchDisplay = (): void => matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => {
    onChange();
    watchDisplay();
  }, { once: true });

  stage.root.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    step(-event.deltaY);
  }, { passive: false });
  stage.root.addEventListener('keydown', ({ key, target, ctrlKey, metaKey }) => {
    if (target !== stage.root || ctrlKey || metaKey) return;
    if (key === '0') set(1);
    else if (['+', '=', '-'].includes(key)) step(key === '-' ? -1 : 1);
  });
  watchDisplay();
  level.title = 'Actual Size (0)';
  show();
  return element('span', { class: 'group' },
    iconButton('zoom-out', 'Zoom Out (-)', () => step(-1)), level, iconButton('zoom-in', 'Zoom In (+)', () => step(1)),
    iconButton('screen-full', 'Zoom to Fit', () => set(Math.floor(stage.fittingZoom * 100) / 100)));
}
