import './explorer.css';
import { element, handFocusTo } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { Grid } from './grid';
import { showMenu } from './menu';
import type { ActionData, FromPage, Scene, ToPage } from './protocol';
import { Toolbar } from './toolbar';

const grid = new Grid((message) => host.post(message));
// A click on Save comes right after the cell that loses the focus has sent its value.
const toolbar = new Toolbar((message) => grid.editor.after(() => host.post(message)), () => grid.focus());
const progress = element('div', { class: 'progress' });
const notice = element('p', { class: 'notice', role: 'status', hidden: true });
const failure = element('p', { class: 'refusal', role: 'alert', hidden: true });
const empty = element('p', { class: 'empty dim', hidden: true });

function say(place: HTMLElement, text: string | undefined): void {
  place.hidden = !text;
  if (place.textContent !== (text ?? '')) place.textContent = text ?? '';
}

function show(scene: Scene, tools: ActionData[]): void {
  document.body.ariaBusy = 'false';
  toolbar.show(scene, tools);
  say(notice, scene.notice);
  say(failure, scene.error ?? scene.problem);
  say(empty, scene.rows.length > 0 || scene.error ? undefined : scene.filter ? 'Nothing matches the filter.' : 'There is nothing here yet.');
  grid.show(scene);
  focusGrid();
}

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'scene') show(message.scene, message.tools);
  else if (message.type === 'busy') document.body.ariaBusy = 'true';
  else if (message.type === 'selection') grid.select(message.ids);
  else if (message.type === 'settled') grid.editor.settle(message.refusal);
  else showMenu(message.groups, grid.menuPlace, (group, index) => host.post({ type: 'menuItem', group, index }));
});

window.addEventListener('focus', () => host.post({ type: 'focus' }));
const focusGrid = handFocusTo(() => grid);
document.addEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || !['f', 's'].includes(event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.key === 'f') toolbar.focusFilter();
  else host.post({ type: 'standard', name: 'save' });
});
grid.root.append(empty);
document.body.append(toolbar.root, progress, notice, failure, grid.root);
host.post({ type: 'ready' });
