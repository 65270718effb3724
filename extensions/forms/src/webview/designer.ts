import './designer.css';
import { button, element } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { Messages } from './messages';
import type { FromPage, ToPage } from './protocol';
import { Scene } from './scene';
import { placeAt, Stage } from './stage';
import { editInPlace } from './text-editor';
import { zoomControls } from './zoom';

const host = connectToHost<ToPage, FromPage, { zoom: number }>((message) => void receive(message));
const stage = new Stage(host.state?.zoom ?? 1);
const messages = new Messages((notice, action) => host.post({ type: 'noticeAction', notice, action }), (name) => select([name]));
const status = element('span', { class: 'status dim', 'aria-live': 'polite' }, 'Drawing…');
let scene = new Scene([], undefined);
let selection: string[] = [];

function showSelection(): void {
  stage.overlay.replaceChildren(...scene.parts.flatMap(({ name }) => {
    const box = scene.measure(name)?.shown;
    return box ? [placeAt(element('div', { class: selection.includes(name) ? 'part selected' : 'part', 'data-name': name }), box)] : [];
  }));
  if (scene.picture) status.textContent = selection.map((name) => scene.part(name)?.label).join(', ');
}

function select(names: string[], byPointer = false): void {
  selection = names;
  showSelection();
  host.post({ type: 'select', names, byPointer });
}

function editText(name: string | undefined): void {
  const [part, box] = [scene.part(name), scene.measure(name)?.shown];
  if (part?.text !== undefined && box) editInPlace(stage, box, part.name, part.text, (text) => host.post({ type: 'setText', name: part.name, text }));
}

async function receive(message: ToPage): Promise<void> {
  if (message.type === 'editText') return editText(message.name);
  if (message.type === 'refused') return messages.refuse(message.message);
  if (message.type === 'selection') selection = message.names;
  if (message.type === 'state') {
    scene = new Scene(message.state.parts, message.state.blank ? undefined : scene.picture);
    stage.setTitle(message.state.windowTitle);
    messages.showNotices(message.state.notices);
    if (message.state.blank) [status.textContent] = ['', stage.hide()];
  }
  if (message.type === 'picture' && await stage.show(message.picture)) {
    scene = new Scene(scene.parts, message.picture);
    messages.showWarnings(message.picture);
  }
  showSelection();
}

function askForScale(isFirst = false): void {
  host.state = { zoom: stage.zoom };
  host.post({ type: 'scale', scale: stage.zoom * devicePixelRatio, isFirst });
}

stage.surface.addEventListener('pointerdown', (event) => select([scene.partAt(stage.pointOf(event))?.name ?? ''], true));
stage.surface.addEventListener('dblclick', () => selection[0] && host.post({ type: 'open', name: selection[0] }));
stage.root.addEventListener('keydown', ({ key }) => key === 'F2' && editText(selection[0]));

const design = button('Design', () => stage.root.focus(), 'flat');
design.setAttribute('aria-pressed', 'true');
document.body.append(
  element('div', { class: 'toolbar', role: 'toolbar' },
    element('span', { class: 'group' }, button('Source', () => host.post({ type: 'showSource' }), 'flat'), design), status, zoomControls(stage, askForScale)),
  messages.notices, element('div', { class: 'work' }, stage.root, messages.refusal), messages.warnings);
askForScale(true);
