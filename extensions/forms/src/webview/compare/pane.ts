import { element } from '@shared/ui/dom';
import type { ComponentChange } from '../../model/compare/change';
import type { Side, SideName, SidePicture } from './protocol';

const PADDING = 32;
/** A tint on more pixels than this would discolour what lies inside. */
const LARGEST_TINTED = 12_000;

function canvasOf({ width, height, scale, png, painted }: SidePicture, label: string): HTMLCanvasElement {
  const canvas = Object.assign(element('canvas', { role: 'img', 'aria-label': label }), { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  void createImageBitmap(new Blob([png as BlobPart], { type: 'image/png' }), { colorSpaceConversion: 'none' }).then((bitmap) => {
    for (const box of painted) {
      const area = [Math.floor(box.x * scale), Math.floor(box.y * scale), Math.ceil(box.width * scale), Math.ceil(box.height * scale)] as const;
      canvas.getContext('2d')?.drawImage(bitmap, ...area, ...area);
    }
  });
  return canvas;
}

/** One version's picture, with a mark on each component that has changed. */
export class Pane {
  private readonly title = element('h2');
  readonly scroller = element('div', { class: 'scroller' });
  readonly element = element('section', { class: 'pane' }, this.title, this.scroller);
  private sheet: HTMLElement | undefined;
  private picture: SidePicture | undefined;
  private marks = new Map<ComponentChange, HTMLElement>();

  constructor(private readonly side: SideName, private readonly onChoose: (change: ComponentChange) => void) {
    this.element.dataset.side = side;
  }

  /** The zoom at which the whole picture shows. */
  get fit(): number {
    const { offsetWidth, offsetHeight } = this.scroller;
    return this.picture ? Math.min((offsetWidth - PADDING) / this.picture.width, (offsetHeight - PADDING) / this.picture.height) : Infinity;
  }

  show({ title, picture, note }: Side, changes: ComponentChange[]): void {
    [this.title.textContent, this.picture, this.sheet, this.marks] = [title, picture, undefined, new Map<ComponentChange, HTMLElement>()];
    if (!picture) return this.scroller.replaceChildren(element('p', { class: 'note dim' }, note));
    const boxes = new Map(picture.boxes);
    const placed = changes.flatMap((change) => {
      const box = boxes.get(change[this.side] ?? '');
      return box ? [{ change, box }] : [];
    });
    // The smallest lies on top, so that each can be clicked.
    for (const { change, box } of placed.sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height)) {
      const name = change[this.side];
      const mark = element('div', { class: `mark ${change.kind}`, 'data-name': name, title: `${name}: ${change.kind}` });
      const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
      const { width, height } = picture;
      Object.assign(mark.style, { left: share(box.x, width), top: share(box.y, height), width: share(box.width, width), height: share(box.height, height) });
      mark.classList.toggle('large', box.width * box.height > LARGEST_TINTED);
      mark.addEventListener('click', () => this.onChoose(change));
      this.marks.set(change, mark);
    }
    this.sheet = element('div', { class: 'sheet' }, canvasOf(picture, `The form: ${title}`), ...this.marks.values());
    this.scroller.replaceChildren(this.sheet);
  }

  zoom(factor: number): void {
    if (this.sheet && this.picture) Object.assign(this.sheet.style, { width: `${this.picture.width * factor}px`, height: `${this.picture.height * factor}px` });
  }

  /** Returns whether the picture may hide the component, on another tab or under an open menu. */
  select(change: ComponentChange | undefined): boolean {
    for (const [each, mark] of this.marks) mark.classList.toggle('selected', each === change);
    const mark = change && this.marks.get(change);
    mark?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return this.picture !== undefined && ((change?.[this.side] !== undefined && !mark) || this.picture.painted.length > 1);
  }
}
