import './designer.css';
import './editor-panel.css';
import { button, element, iconButton } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { Edge } from '../model/gestures/gesture';
import { EditorPanel } from './editor-panel';
import { listenToKeys } from './keys';
import { Palette } from './palette';
import { Pointer } from './pointer';
import type { DesignState, FromPage, ToPage } from './protocol';
import { Stage } from './stage';
import { View } from './view';
import { zoomControls } from './zoom';

const host = connectToHost<ToPage, FromPage, { zoom: number; hidesPalette: boolean }>(receive);
const post = (message: FromPage): void => host.post(message);
const stage = new Stage(host.state?.zoom ?? 1);
const view = new View(stage, post);
const palette = new Palette(post);
const pointer = new Pointer(view, palette);
const panel = new EditorPanel(post);
let hidesPalette = host.state?.hidesPalette ?? false;

const design = button('Design', () => setMode(false), 'flat');
const preview = button('Preview', () => setMode(true), 'flat');
const looks = element('select', { 'aria-label': 'Look and feel' });
const live = button('Live Window', () => post({ type: 'command', command: 'previewLive' }));
const previewTools = element('span', { class: 'group' }, looks, live);
const locales = element('select', { 'aria-label': 'Locale', title: 'The locale whose texts are shown and edited', hidden: true });
const paletteToggle = iconButton('library', 'Palette', () => {
  hidesPalette = !hidesPalette;
  showMode();
});

function receive(message: ToPage): void {
  switch (message.type) {
    case 'state':
      showLocales(message.state);
      return view.showState(message.state);
    case 'panel':
      if (panel.isOpen && !message.panel) stage.root.focus();
      panel.show(message.panel);
      return showMode();
    case 'picture': return void view.showPicture(message.picture);
    case 'selection': return view.showSelection(message.names);
    case 'palette': return palette.show(message.categories);
    case 'probed': return palette.remember(message.id, message.measure);
    case 'editText': return void view.editText(message.name);
    case 'refused': return view.refuse(message.message);
    case 'looks':
      live.hidden = !message.hasDisplay;
      if (looks.length === 0) looks.append(element('option', { value: '' }, 'As designed'), ...message.looks.map((name) => element('option', {}, name)));
  }
}

const ANOTHER_LOCALE = '+';

function showLocales({ locale, locales: all }: DesignState): void {
  const option = (value: string, label: string): HTMLElement => element('option', { value }, label);
  locales.hidden = all.length === 0;
  locales.replaceChildren(...all.map((each) => option(each, each || 'Default locale')), option(ANOTHER_LOCALE, 'Another…'));
  locales.value = locale;
}

function showMode(): void {
  design.setAttribute('aria-pressed', String(!view.isPreviewing));
  preview.setAttribute('aria-pressed', String(view.isPreviewing));
  paletteToggle.setAttribute('aria-pressed', String(!hidesPalette));
  previewTools.hidden = !view.isPreviewing;
  palette.root.hidden = hidesPalette || view.isPreviewing || panel.isOpen;
  document.body.classList.toggle('is-editing', panel.isOpen);
  host.state = { zoom: stage.zoom, hidesPalette };
}

function setMode(previews: boolean): void {
  pointer.cancel();
  view.showPreview(previews ? { lookAndFeel: looks.value || undefined } : undefined);
  showMode();
  stage.root.focus();
}

function askForScale(isFirst = false): void {
  showMode();
  post({ type: 'scale', scale: stage.zoom * devicePixelRatio, isFirst });
}

looks.addEventListener('change', () => view.showPreview({ ...view.preview, lookAndFeel: looks.value || undefined }));
locales.addEventListener('change', () => post(locales.value === ANOTHER_LOCALE ? { type: 'command', command: 'addLocale' } : { type: 'locale', locale: locales.value }));
stage.root.addEventListener('dragover', (event) => event.preventDefault());
stage.root.addEventListener('drop', (event) => {
  event.preventDefault();
  const uris = event.dataTransfer?.getData('application/vnd.code.uri-list') || event.dataTransfer?.getData('text/uri-list');
  if (uris) post({ type: 'dropFiles', uris, container: view.scene.partAt(stage.pointOf(event))?.name });
});
stage.surface.addEventListener('click', (event) => {
  const { dataset: { edge }, textContent } = event.target as HTMLElement;
  if (edge) view.editGap(edge as Edge, textContent, stage.pointOf(event));
});
stage.surface.addEventListener('dblclick', (event) => {
  const [name] = view.selection;
  if (name && !view.isPreviewing && !view.editText(name, stage.pointOf(event))) post({ type: 'open', name });
});
listenToKeys(view, pointer);

const source = button('Source', () => post({ type: 'command', command: 'showSource' }), 'flat');
document.body.append(
  element('div', { class: 'toolbar', role: 'toolbar' }, element('span', { class: 'group' }, source, design, preview), previewTools, view.path, locales, zoomControls(stage, askForScale), paletteToggle),
  view.messages.notices,
  element('div', { class: 'work' }, stage.root, palette.root, panel.root, view.messages.refusal),
  view.messages.warnings);
askForScale(true);
