import { element } from '@shared/ui/dom';
import type { Box, Point } from '../model/geometry';
import type { Picture } from '../model/picture/picture';

const KEYS = 'Form. Page Up and Page Down select, the arrow keys move, F2 edits the text.';
const MENU_CONTEXT = JSON.stringify({ webviewSection: 'form', preventDefaultContextMenuItems: true });

/** Shows the picture at a zoom, and places things over it in the form's own pixels. */
export class Stage {
  private readonly canvas = element('canvas', { 'aria-hidden': 'true' });
  private readonly titleBar = element('div', { class: 'title-bar' });
  readonly overlay = element('div', { class: 'overlay' });
  /** What a drag shows, and what it left until the next picture. */
  readonly feedback = element('div', { class: 'overlay' });
  readonly pending = element('div', { class: 'overlay' });
  readonly formHandle = element('div', { class: 'form-handle', title: 'Drag to resize the form' });
  readonly surface = element('div', { class: 'surface' }, this.canvas, this.overlay, this.pending, this.feedback, this.formHandle);
  private readonly frame = element('div', { class: 'frame', hidden: true }, this.titleBar, this.surface);
  readonly root = element('div', { class: 'stage', tabindex: '0', role: 'application', 'aria-label': KEYS, 'data-vscode-context': MENU_CONTEXT }, this.frame);
  private size = { width: 0, height: 0 };
  private shown = 0;

  constructor(public zoom: number) {}

  /** Resolves to false when a newer picture came first. */
  async show({ png, width, height, scale, components }: Picture): Promise<boolean> {
    const turn = ++this.shown;
    const bitmap = await createImageBitmap(new Blob([png as BlobPart], { type: 'image/png' }), { colorSpaceConversion: 'none' });
    if (turn === this.shown) {
      Object.assign(this.canvas, { width: bitmap.width, height: bitmap.height });
      // An open menu may reach beyond the form, and the rest of that margin is not the form's.
      const painted = new Path2D();
      for (const box of [{ x: 0, y: 0, width, height }, ...components.flatMap(({ popup }) => popup ?? [])]) {
        painted.rect(Math.floor(box.x * scale), Math.floor(box.y * scale), Math.ceil(box.width * scale), Math.ceil(box.height * scale));
      }
      this.canvas.getContext('2d')?.clip(painted);
      this.canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
      this.size = { width, height };
      // The bitmap is rounded up to whole pixels, and must not be squeezed back.
      this.canvas.style.setProperty('--width', String(bitmap.width / scale));
      this.frame.hidden = false;
      this.setZoom(this.zoom);
    }
    bitmap.close();
    return turn === this.shown;
  }

  hide(): void {
    this.frame.hidden = true;
  }

  setTitle(title: string | undefined): void {
    this.titleBar.hidden = title === undefined;
    this.titleBar.textContent = title ?? '';
  }

  setZoom(zoom: number): void {
    this.zoom = zoom;
    this.frame.style.setProperty('--zoom', String(zoom));
    Object.assign(this.surface.style, { width: `${this.size.width * zoom}px`, height: `${this.size.height * zoom}px` });
  }

  /** The zoom at which the whole form is in sight. */
  get fittingZoom(): number {
    return Math.min((this.root.clientWidth - 64) / this.size.width, (this.root.clientHeight - 92) / this.size.height);
  }

  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.surface.getBoundingClientRect();
    return { x: Math.floor((clientX - left) / this.zoom), y: Math.floor((clientY - top) / this.zoom) };
  }
}

/** Puts an element of the overlay at a box of the form. It follows the zoom by itself. */
export function placeAt<T extends HTMLElement>(target: T, box: Box): T {
  for (const side of ['x', 'y', 'width', 'height'] as const) target.style.setProperty(`--${side}`, String(box[side]));
  target.classList.add('placed');
  return target;
}
