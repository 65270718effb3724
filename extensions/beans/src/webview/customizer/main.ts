import type { ValueEditor } from '@shared/platform/properties';
import { button, element, iconButton } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { SheetRow } from '@shared/ui/property-sheet/protocol';
import { PropertySheet } from '@shared/ui/property-sheet/sheet';
import { LIMITS } from '../../model/limits';
import './page.css';
import type { BeanState, FromPage, LiveProperty, LoggedEvent, ToPage, Touch } from './protocol';
import { Stage } from './stage';

const SECTIONS: Record<LiveProperty['rank'], string> = { preferred: 'Preferred', own: 'Properties', inherited: 'Inherited', expert: 'Expert' };
const EDITORS: Record<LiveProperty['editor'], ValueEditor> = {
  text: { kind: 'text' }, lines: { kind: 'text', multiline: true }, integer: { kind: 'number', integer: true }, number: { kind: 'number' },
  boolean: { kind: 'boolean' }, color: { kind: 'color' }, font: { kind: 'font' },
};

let bean: BeanState | undefined;
const touch = (each: Touch): void => host.post({ type: 'touch', touch: each });
const sheet = new PropertySheet(({ name, value }) => touch({ kind: 'set', name, value }));
const stage = new Stage(touch);
const [title, methods] = [element('span', { class: 'title' }), element('div', { class: 'bar methods' })];
const log = element('div', { class: 'log', role: 'log', 'aria-label': 'Events', tabindex: '0' });
const saveSerialized = button('Save as .ser', () => host.post({ type: 'save', format: 'ser' }));
const page = element('div', { class: 'page' },
  element('div', { class: 'bar' }, title, saveSerialized, button('Save as XML', () => host.post({ type: 'save', format: 'xml' })),
    iconButton('debug-restart', 'Build and start again, with the same values', () => host.post({ type: 'restart' }))),
  element('div', { class: 'columns' },
    element('div', { class: 'live' }, stage.root, methods,
      element('div', { class: 'bar log-bar' }, element('b', { class: 'title' }, 'Events'),
        iconButton('clear-all', 'Clear the events', () => log.replaceChildren())), log),
    element('div', { class: 'side' }, sheet.root)));

function rowOf({ name, label, type, description, editor, choices, value, writable, modified }: LiveProperty): SheetRow {
  return {
    name, label, value, writable, modified, resettable: writable, description: description ? `${description} (${type})` : type,
    editor: choices ? { kind: 'choice', choices: choices.map((choice) => ({ value: choice, label: choice })) } : EDITORS[editor],
  };
}

function showBean(next: BeanState): void {
  if (next.methods.join() !== bean?.methods.join()) {
    methods.replaceChildren(element('span', { class: 'dim' }, 'Call'),
      ...next.methods.map((name) => button(`${name}()`, () => touch({ kind: 'call', name }))));
  }
  bean = next;
  methods.hidden = next.methods.length === 0;
  title.textContent = next.className;
  saveSerialized.disabled = !next.isSerializable;
  saveSerialized.title = next.isSerializable ? '' : 'The class is not Serializable.';
  const hasOwn = next.properties.some(({ rank }) => rank === 'own' || rank === 'preferred');
  const sections = Object.entries(SECTIONS).map(([name, label]) => ({
    name, label, collapsed: name === 'expert' || (name === 'inherited' && hasOwn),
    rows: next.properties.filter(({ rank }) => rank === name).map(rowOf),
  }));
  sheet.show({ subject: 0, title: next.displayName, description: '', sections });
}

function showEvents(events: LoggedEvent[]): void {
  const isAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 4;
  log.append(...events.map(({ time, set, method, text }) => element('div', { class: set === 'error' ? 'event error' : 'event', title: set },
    element('span', { class: 'dim' }, new Date(time).toTimeString().slice(0, 8)), ' ', element('b', {}, method), ` ${text}`)));
  while (log.childElementCount > LIMITS.loggedEvents) log.firstElementChild?.remove();
  if (isAtEnd) log.scrollTop = log.scrollHeight;
}

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'state') {
    if (!page.isConnected) document.body.replaceChildren(page);
    if (message.state.bean) showBean(message.state.bean);
    stage.show(message.state);
    showEvents(message.state.events);
  } else if (message.type === 'threw') {
    showEvents([message.event]);
  } else if (message.type === 'refused') {
    const section = bean?.properties.find(({ name }) => name === message.name)?.rank ?? '';
    sheet.refuse({ subject: 0, section, name: message.name }, message.message);
  } else {
    const needsTrust = message.type === 'failed' && message.needsTrust;
    const action = button(needsTrust ? 'Manage Workspace Trust' : 'Try Again',
      () => host.post({ type: needsTrust ? 'trust' : 'restart' }), 'primary');
    const text = element('p', { role: message.type === 'failed' ? 'alert' : 'status' }, message.message);
    document.body.replaceChildren(element('div', { class: 'standstill' }, text, message.type === 'failed' && action));
  }
});
host.post({ type: 'ready' });
