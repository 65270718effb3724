import { element, icon } from '@shared/ui/dom';
import type { ToPage } from './protocol';

function standIn(image: HTMLImageElement, cause: string): void {
  image.replaceWith(element('span', { class: 'no-picture', title: cause }, icon('file-media'), image.alt || 'Image'));
}

/** The pictures of one article. Each is asked for when it comes near the visible part. */
export class Pictures {
  private readonly images: HTMLImageElement[];
  private readonly blobs: string[] = [];
  private readonly observer: IntersectionObserver;

  constructor(scroller: HTMLElement, private readonly request: (index: number) => void) {
    this.images = [...scroller.querySelectorAll<HTMLImageElement>('img[data-image]')];
    this.observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting) continue;
        this.observer.unobserve(target);
        this.request(Number((target as HTMLElement).dataset.image));
      }
    }, { root: scroller, rootMargin: '200% 0px' });
  }

  get count(): number {
    return this.images.length;
  }

  load(): void {
    for (const image of this.images) this.observer.observe(image);
  }

  withhold(): void {
    for (const image of this.images) standIn(image, 'Remote images are off.');
  }

  receive({ index, picture, error = '' }: Extract<ToPage, { kind: 'image' }>): void {
    const image = this.images.find(({ dataset }) => dataset.image === String(index));
    if (!image) return;
    if (!picture) return standIn(image, error);
    image.addEventListener('error', () => standIn(image, 'This is no picture that can be shown.'));
    image.src = URL.createObjectURL(new Blob([new Uint8Array(picture.bytes)], { type: picture.type }));
    this.blobs.push(image.src);
  }

  dispose(): void {
    this.observer.disconnect();
    for (const blob of this.blobs) URL.revokeObjectURL(blob);
  }
}
