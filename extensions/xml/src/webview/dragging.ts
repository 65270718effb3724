import type { Row, Where } from './protocol';

/** Lets rows be dragged before, after and into each other. Only places that take the row's kind are offered. */
export function enableDragging(list: HTMLElement, rows: () => Row[], onDrop: (row: Row, onto: Row, where: Where) => void): void {
  let dragged: Row | undefined;
  let place: { element: HTMLElement; row: Row; where: Where } | undefined;
  const rowAt = ({ target }: DragEvent): { element: HTMLElement; index: number } | undefined => {
    const element = target instanceof Element ? target.closest<HTMLElement>('.row') : null;
    return element ? { element, index: rows().findIndex(({ name }) => name === element.dataset.name) } : undefined;
  };
  const placeFor = (event: DragEvent): typeof place => {
    const { element, index = -1 } = rowAt(event) ?? {};
    const row = rows()[index];
    if (!dragged || !element || !row || row.name === dragged.name) return undefined;
    const parent = rows().findLast((each, at) => at < index && each.depth < row.depth && each.kind !== 'folder');
    const fitsBeside = row.kind !== 'folder' && parent?.holds.includes(dragged.kind) && (dragged.kind === 'attribute') === (row.kind === 'attribute');
    const { top, height } = element.getBoundingClientRect();
    const share = (event.clientY - top) / height;
    if (row.holds.includes(dragged.kind) && (!fitsBeside || (share > 0.25 && (share < 0.75 || row.isExpanded)))) {
      return { element, row, where: 'inside' };
    }
    return fitsBeside ? { element, row, where: share < 0.5 ? 'before' : 'after' } : undefined;
  };
  const mark = (next: typeof place): void => {
    place?.element.removeAttribute('data-drop');
    place = next;
    place?.element.setAttribute('data-drop', place.where);
  };
  list.addEventListener('dragstart', (event) => {
    dragged = rows()[rowAt(event)?.index ?? -1];
    event.dataTransfer?.setData('application/x-beanery-xml', dragged?.name ?? '');
  });
  for (const type of ['dragenter', 'dragover'] as const) {
    list.addEventListener(type, (event) => {
      // VS Code would otherwise take the drag for one of its own, and cover the page.
      event.stopPropagation();
      mark(placeFor(event));
      if (place) event.preventDefault();
    });
  }
  list.addEventListener('drop', (event) => {
    event.preventDefault();
    if (dragged && place) onDrop(dragged, place.row, place.where);
  });
  list.addEventListener('dragend', () => {
    mark(undefined);
    dragged = undefined;
  });
}
