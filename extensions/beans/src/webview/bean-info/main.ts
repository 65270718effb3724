import { button, element, handFocusTo, icon } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { PropertySheet } from '@shared/ui/property-sheet/sheet';
import './page.css';
import type { FromPage, IconKind, IconView, InfoView, ToPage } from './protocol';
import { ICON_LABELS, type SettingSection, sheetFor } from './sheet';
import { FeatureTree, including } from './tree';

let view: InfoView | undefined;
/** The sections of the last two selections, since a field commits when the click on another line takes its focus. */
let shown: { subject: number; selection: string; sections: SettingSection[] }[] = [];

const sheet = new PropertySheet((change) => {
  if (change.edit) return host.post({ type: 'choose-icon', icon: change.name as IconKind });
  const row = shown.find(({ subject }) => subject === change.subject)?.sections.flatMap(({ rows }) => rows).find(({ name }) => name === change.name);
  if (row) host.post({ type: 'gestures', gestures: row.gestures(change.value ?? ''), change });
});
const tree = new FeatureTree((gestures) => host.post({ type: 'gestures', gestures }), showSheet);
const [title, notices, icons] = [element('b', { class: 'title' }), element('div', { 'aria-live': 'polite' }), element('div', { class: 'icons' })];
const search = element('input', { type: 'search', placeholder: 'Filter features', 'aria-label': 'Filter features' });
const [include, exclude] = [true, false].map((value) =>
  button(value ? 'Include' : 'Exclude', () => host.post({ type: 'gestures', gestures: including(tree.selection, value) })));
const page = element('div', { class: 'page' },
  element('div', { class: 'bar' }, title, button('Bean', () => host.post({ type: 'show-bean' })),
    button('Source', () => host.post({ type: 'show-source' }))),
  notices,
  element('div', { class: 'columns' },
    element('div', { class: 'features' }, element('div', { class: 'bar' }, search, include, exclude), tree.root),
    element('div', { class: 'side' }, sheet.root, icons)));
search.addEventListener('input', () => tree.show(view, search.value));
const focusTree = handFocusTo(() => tree.root);

function showSheet(): void {
  if (!view) return;
  const [{ sections, ...heading }, selection, [last]] = [sheetFor(view, tree.selection), tree.selection.map(({ id }) => id).join('\n'), shown];
  const subject = last?.selection === selection ? last.subject : (last?.subject ?? 0) + 1;
  shown = [{ subject, selection, sections }, ...shown.filter((each) => each.subject !== subject).slice(0, 1)];
  sheet.show({ subject, ...heading, sections });
  for (const each of [include, exclude]) each?.toggleAttribute('disabled', including(tree.selection, true).length === 0);
}

function iconWell({ kind, resource, picture, problem }: IconView): HTMLElement {
  const choose = button('', () => host.post({ type: 'choose-icon', icon: kind }), 'flat');
  choose.title = resource || 'Choose an icon';
  choose.append(element('span', { class: 'well' },
    picture ? element('img', { src: picture, alt: '', 'data-icon': kind }) : icon(problem ? 'warning' : 'add')), ICON_LABELS[kind]);
  return choose;
}

function show(next: InfoView, refusal?: string): void {
  view = next;
  if (!page.isConnected) {
    document.body.replaceChildren(page);
    focusTree();
  }
  title.textContent = next.bean;
  const faults = next.groups.flatMap(({ rows }) => rows.flatMap(({ label, problem }) => (problem ? `${label}: ${problem}` : []))).slice(0, 3);
  const warnings = [...next.notices, ...new Set(next.groups.flatMap(({ label, locked }) => (locked ? `${label}: ${locked}` : []))), ...faults];
  notices.replaceChildren(
    ...refusal ? [element('div', { class: 'notice error', role: 'alert' }, refusal)] : [],
    ...warnings.map((text) => element('div', { class: 'notice' }, text)));
  icons.replaceChildren(
    ...next.icons.map(iconWell),
    ...next.icons.flatMap(({ resource, problem }) => (problem ? element('div', { class: 'notice' }, `${resource}: ${problem}`) : [])));
  tree.show(next);
}

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'view') show(message.view);
  else if (message.type === 'failed') {
    const source = button('Show the Source', () => host.post({ type: 'show-source' }), 'primary');
    document.body.replaceChildren(element('div', { class: 'standstill' }, element('p', { role: 'alert' }, message.message), source));
  } else if (message.change && message.change.subject === shown[0]?.subject) sheet.refuse(message.change, message.message);
  else if (view) show(view, message.message);
});
host.post({ type: 'ready' });
