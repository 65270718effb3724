import { counted } from '@shared/text/wording';
import { button, element } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { SearchOrder } from '../../model/search/search';
import { kindIcon } from '../kind-icon';
import { List } from '../list';
import type { FromSearch, ResultRow, ToSearch } from '../protocol';
import { PageViewer } from './viewer';
import './page.css';

const ORDERS: Record<SearchOrder, string> = { relevance: 'Best first', name: 'By name', kind: 'By kind', package: 'By package' };

let [turn, pages, openFirst] = [0, 1, false];

const host = connectToHost<ToSearch, FromSearch, { order: SearchOrder }>(receive);
const viewer = new PageViewer((message) => host.post(message));
const field = element('input', {
  type: 'search',
  class: 'query',
  placeholder: 'ArrayList, NuPoEx, Map.get',
  'aria-label': 'Search the Javadoc index',
  spellcheck: 'false',
});
const order = element('select', { 'aria-label': 'Order' },
  ...Object.entries(ORDERS).map(([value, label]) => element('option', { value, selected: value === host.state?.order }, label)));
const status = element('div', { class: 'status-line', role: 'status' });

/** A string is the heading of a group. */
const results = new List<ResultRow | string>({
  label: 'Results',
  keyOf: (item) => (typeof item === 'string' ? undefined : `${item.mount}\0${item.url}`),
  render: (item) => (typeof item === 'string'
    ? element('div', {}, element('span', { class: 'name' }, item))
    : element('div', { title: `${item.name}\n${item.kind} in ${item.container}\n${item.mountName}` },
      kindIcon(item.kind), element('span', { class: 'name' }, item.name), element('span', { class: 'dim' }, item.container))),
  onSelect: (item) => typeof item !== 'string' && host.post({ type: 'open', key: { mount: item.mount, url: item.url } }),
  onOpen: () => viewer.focus(),
});

function search(morePages = 1): void {
  pages = morePages;
  host.post({ type: 'search', turn: ++turn, text: field.value, order: order.value as SearchOrder, pages });
}

function withHeadings(rows: ResultRow[]): (ResultRow | string)[] {
  const groupOf = (row: ResultRow | undefined): string | undefined =>
    row && (order.value === 'package' ? row.packageName || '(no package)' : order.value === 'kind' ? row.kind : undefined);
  return rows.flatMap((row, index) => (groupOf(row) === groupOf(rows[index - 1]) ? [row] : [groupOf(row) ?? '', row]));
}

function showResults({ rows, more, mounts, faults }: Extract<ToSearch, { type: 'results' }>): void {
  results.show(withHeadings(rows));
  if (pages === 1) results.element.scrollTop = 0;
  if (openFirst) results.select(rows[0]);
  openFirst = false;
  const count = mounts === 0 ? 'No Javadoc is mounted. ' : field.value.trim() === '' ? `${counted(mounts, 'mount')} `
    : `${more ? 'The first ' : ''}${rows.length || 'No'} ${rows.length === 1 ? 'match' : 'matches'} `;
  const action = more
    ? button('More', () => search(pages * 5), 'flat')
    : button('Mount…', () => host.post({ type: 'mount' }), mounts === 0 ? 'primary' : 'flat');
  status.replaceChildren(...faults.map((fault) => element('div', { class: 'fault' }, fault)), count, action);
}

function receive(message: ToSearch): void {
  if (message.type === 'query') {
    field.value = message.text ?? field.value;
    openFirst = message.openFirst;
    field.select();
    field.focus();
    search();
  } else if (message.type === 'mountsChanged') search();
  else if (message.type !== 'results') viewer.receive(message);
  else if (message.turn === turn) showResults(message);
}

field.addEventListener('input', () => search());
field.addEventListener('keydown', (event) => event.isComposing || results.onKey(event));
order.addEventListener('change', () => {
  host.state = { order: order.value as SearchOrder };
  search();
});
status.textContent = 'Reading the indexes…';
document.body.append(element('div', { class: 'split' },
  element('div', { class: 'side' }, element('div', { class: 'toolbar' }, field, order), results.element, status),
  viewer.element));
host.post({ type: 'ready' });
search();
