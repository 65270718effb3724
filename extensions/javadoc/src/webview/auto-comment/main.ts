import { counted } from '@shared/text/wording';
import { connectToHost } from '@shared/ui/messaging';
import { button, element, handFocusTo } from '@shared/ui/dom';
import type { FileSurvey } from '../../model/checks/survey';
import type { FromAutoComment, ToAutoComment } from '../protocol';
import { coverageTable } from './coverage';
import { CommentEditor } from './editor';
import { ElementList } from './elements';
import { type Filter, Filters } from './filters';
import './page.css';

const files = new Map<string, FileSurvey>();
let remaining = 0;

const host = connectToHost<ToAutoComment, FromAutoComment, { off: Filter[] }>(receive);
const editor = new CommentEditor((message) => host.post(message));
const filters = new Filters(host.state?.off ?? [], () => {
  host.state = { off: filters.off };
  draw();
});
const elements = new ElementList((key) => host.post({ type: 'select', key }), (key) => host.post({ type: 'reveal', key }));
const status = element('div', { class: 'status-line', role: 'status' });
const split = element('div', { class: 'split' }, element('div', { class: 'side' }, elements.list.element, status), editor.element);
const coverage = element('div', { class: 'coverage', hidden: true });
const coverageButton = button('Coverage', () => showCoverage(split.hidden === false), 'flat');
const saveButton = button('Save', () => host.post({ type: 'save' }), 'primary');

function showCoverage(shown: boolean): void {
  [split.hidden, coverage.hidden] = [shown, !shown];
  coverageButton.setAttribute('aria-pressed', String(shown));
  draw();
}

function draw(): void {
  filters.count(files.values());
  const shown = elements.show(files.values(), filters);
  status.textContent = remaining > 0 ? `Reading… ${remaining} files to go` : files.size === 0 ? 'There are no Java files here.' : `${shown} shown`;
  if (coverage.hidden) return;
  coverage.replaceChildren(coverageTable(files.values(), filters.levels, (packageName) => {
    filters.showPackage(packageName);
    showCoverage(false);
  }));
}

function receive(message: ToAutoComment): void {
  if (message.type === 'start') {
    files.clear();
    elements.root = message.root;
  } else if (message.type === 'files') {
    for (const file of message.files) files.set(file.file, file);
    remaining = message.remaining;
    draw();
    if (remaining === 0) elements.selectSomething();
  } else if (message.type === 'select') elements.select(message.key);
  else if (message.type === 'unsaved') {
    saveButton.hidden = message.count === 0;
    saveButton.title = `Save ${counted(message.count, 'changed file')}`;
  } else editor.receive(message);
}

const correctAll = button('Auto Correct All…', () => host.post({ type: 'correctAll' }));
saveButton.hidden = true;
document.body.append(element('div', { class: 'toolbar' }, ...filters.controls, coverageButton, correctAll, saveButton), split, coverage);
handFocusTo(() => elements.list.element);
document.addEventListener('keydown', (event) => {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
  editor.commit();
  host.post({ type: 'save' });
});
host.post({ type: 'ready' });
