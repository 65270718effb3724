import './compare.css';
import { button, element, iconButton } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { ComponentChange } from '../../model/compare/change';
import { ChangeList } from './change-list';
import { Pane } from './pane';
import { type FromPage, SIDES, type ToPage } from './protocol';

const SMALLEST_ZOOM = 0.1;

let selected: ComponentChange | undefined;
const host = connectToHost<ToPage, FromPage>(receive);
const panes = SIDES.map((side) => new Pane(side, choose));
const list = new ChangeList(choose, ({ after }) => after !== undefined && host.post({ type: 'open', name: after }));
const summary = element('p', { class: 'summary', role: 'status' }, 'Comparing…');
const pictures = element('div', { class: 'pictures' }, ...panes.map((pane) => pane.element));

const isOn = (control: HTMLElement): boolean => control.getAttribute('aria-pressed') === 'true';

function toggle(label: string, title: string): HTMLElement {
  const made = button(label, () => {
    made.setAttribute('aria-pressed', String(!isOn(made)));
    arrange();
  }, 'flat');
  made.title = title;
  made.setAttribute('aria-pressed', 'true');
  return made;
}

const [marks, fit] = [toggle('Marks', 'Mark the changed components'), toggle('Fit', 'Shrink the pictures to fit')];

/** Both pictures have one zoom, so that a difference in size shows as one. */
function arrange(): void {
  const zoom = isOn(fit) ? Math.max(SMALLEST_ZOOM, Math.min(1, ...panes.map((pane) => pane.fit))) : 1;
  for (const pane of panes) pane.zoom(zoom);
  pictures.classList.toggle('unmarked', !isOn(marks));
}

/** Returns whether a picture hides the component. */
function select(change: ComponentChange | undefined): boolean {
  selected = change;
  list.select(change);
  return panes.map((pane) => pane.select(change)).includes(true);
}

function choose(change: ComponentChange): void {
  if (select(change)) host.post({ type: 'reveal', before: change.before, after: change.after });
}

function receive(message: ToPage): void {
  pictures.hidden = message.type === 'failure';
  summary.textContent = message.type === 'failure' ? message.message : message.comparison.summary;
  const changes = message.type === 'failure' ? [] : message.comparison.changes;
  list.show(changes);
  if (message.type === 'comparison') SIDES.forEach((side, index) => panes[index]?.show(message.comparison[side], changes));
  arrange();
  select(changes.find(({ before, after }) => before === selected?.before && after === selected?.after));
}

// A pane follows the one that the user scrolls, and never leads it back to where the smaller picture ends.
let following: Element | undefined;
for (const { scroller } of panes) {
  scroller.addEventListener('scroll', () => {
    if (following === scroller) return void (following = undefined);
    for (const { scroller: other } of panes.filter((pane) => pane.scroller !== scroller)) {
      const [left, top] = [other.scrollLeft, other.scrollTop];
      other.scrollTo(scroller.scrollLeft, scroller.scrollTop);
      if (other.scrollLeft !== left || other.scrollTop !== top) following = other;
    }
  });
}

new ResizeObserver(arrange).observe(pictures);
document.body.append(element('header', {}, summary, marks, fit, iconButton('refresh', 'Compare again', () => host.post({ type: 'refresh' }))), pictures, list.element);
host.post({ type: 'ready', scale: window.devicePixelRatio });
