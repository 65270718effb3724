import { element, icon } from '@shared/ui/dom';
import type { CellData, RowData, Scene } from './protocol';

/** The header's place among the rows' ids. */
export const HEADER = 0;

export const rowElementId = (row: number): string => `row-${row}`;
export const cellElementId = (row: number, column: number): string => `cell-${row}-${column}`;

const picture = (name: string | undefined): HTMLElement | undefined =>
  (name === undefined ? undefined : name.startsWith('data:') ? element('img', { src: name, alt: '', class: 'picture' }) : icon(name));

const caption = ({ label, description }: RowData): HTMLElement[] =>
  [element('span', { class: 'label' }, label), ...(description ? [element('span', { class: 'description' }, ` ${description}`)] : [])];

function headerRow({ columns, numbered, sorting }: Scene): HTMLElement {
  const all = [{ name: undefined, label: numbered ? '#' : 'Name', description: undefined }, ...columns];
  return element('div', { role: 'row', class: 'header', id: rowElementId(HEADER), 'data-row': String(HEADER) }, ...all.map((column, index) => {
    const order = sorting && sorting.column === column.name ? (sorting.descending ? 'descending' : 'ascending') : undefined;
    return element('div', {
      role: 'columnheader', id: cellElementId(HEADER, index), 'data-column': String(index), 'aria-sort': order, title: column.description,
    }, column.label, order && icon(order === 'ascending' ? 'arrow-up' : 'arrow-down'));
  }));
}

function valueCell(row: RowData, cell: CellData | null, column: number): HTMLElement {
  const classes = [cell?.editor?.kind, cell?.modified && 'modified', cell?.placeholder !== undefined && 'placeholder'].filter(Boolean).join(' ');
  const text = cell?.placeholder ?? cell?.value ?? '';
  return element('div', {
    role: 'gridcell', id: cellElementId(row.id, column), 'data-column': String(column), class: classes, title: text.length > 30 ? text : undefined,
    'aria-readonly': String(!cell?.editing), 'aria-description': cell?.modified ? 'changed' : undefined,
  }, text.replace(/\r\n?|\n/g, '↵'));
}

function outlineRow(row: RowData, number: string | undefined): HTMLElement {
  const twisty = element('span', { class: 'twisty' }, row.expanded !== undefined && icon(row.expanded ? 'chevron-down' : 'chevron-right'));
  twisty.style.marginLeft = `${row.depth * 12}px`;
  const name = element('div', { role: 'rowheader', id: cellElementId(row.id, 0), 'data-column': '0', title: row.tooltip },
    ...(number === undefined ? [twisty, picture(row.icon), ...caption(row)] : [picture(row.icon), number]));
  return element('div', {
    role: 'row', id: rowElementId(row.id), 'data-row': String(row.id), draggable: 'true',
    'aria-level': number === undefined ? String(row.depth + 1) : undefined, 'aria-expanded': row.expanded?.toString(),
  }, name, ...row.cells.map((cell, index) => valueCell(row, cell, index + 1)));
}

const option = (row: RowData): HTMLElement => element('div', {
  role: 'option', id: rowElementId(row.id), 'data-row': String(row.id), draggable: 'true', title: row.tooltip ?? row.label,
  'aria-description': row.expanded === undefined ? undefined : 'Enter shows what it holds',
}, picture(row.icon ?? (row.expanded === undefined ? 'circle-small' : 'folder')), ...caption(row));

export function rowElements(scene: Scene): HTMLElement[] {
  if (scene.look !== 'outline') return scene.rows.map(option);
  const { first, extra } = scene.page;
  const numberOf = (index: number): string => (index < extra ? '' : String(first + index - extra));
  return [headerRow(scene), ...scene.rows.map((row, index) => outlineRow(row, scene.numbered ? numberOf(index) : undefined))];
}
