import { button, element, handFocusTo, icon, iconButton } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { enableDragging } from './dragging';
import { InlineEditor } from './inline-editor';
import type { EditRequest, FromPage, PageCommand, Row, ToPage, TreeState } from './protocol';
import './tree.css';

const KEYS: Record<string, PageCommand> = {
  F2: 'rename', Enter: 'edit', Delete: 'delete', 'Mod+Backspace': 'delete', Insert: 'add', e: 'addElement', a: 'addAttribute', '+': 'add',
  'Mod+x': 'cut', 'Mod+c': 'copy', 'Mod+v': 'paste', 'Mod+d': 'duplicate', 'Mod+Enter': 'showInText', 'Alt+ArrowUp': 'moveUp', 'Alt+ArrowDown': 'moveDown',
};
const PAGE_ROWS = 20;

let rows: Row[] = [];
let selected: string | undefined;
let editor: InlineEditor | undefined;
/** A tree that came while a field was open. */
let waiting: TreeState | undefined;

const host = connectToHost<ToPage, FromPage>(receive);
const run = (command: PageCommand): void => host.post({ type: 'command', command, item: selected });
const addButton = (label: string, hint: string, command: PageCommand): HTMLElement => {
  const made = button(label, () => run(command), 'flat');
  made.prepend(icon('add'));
  return Object.assign(made, { title: hint });
};

const nodeButtons = [
  iconButton('edit', 'Edit Value (Enter)', () => run('edit')), iconButton('whole-word', 'Rename (F2)', () => run('rename')),
  iconButton('copy', 'Duplicate (Ctrl+D)', () => run('duplicate')), iconButton('arrow-up', 'Move Up (Alt+Up)', () => run('moveUp')),
  iconButton('arrow-down', 'Move Down (Alt+Down)', () => run('moveDown')), iconButton('trash', 'Delete (Del)', () => run('delete')),
];
const viewChoice = element('select', { 'aria-label': 'View' });
const list = element('div', { class: 'rows', role: 'tree', tabindex: '0', 'aria-label': 'XML tree' });
const problems = element('div', { class: 'problems', 'aria-label': 'Problems', hidden: true });
document.body.append(
  element('div', { class: 'toolbar', role: 'toolbar' },
    addButton('Element', 'Add Element (E)', 'addElement'), addButton('Attribute', 'Add Attribute (A)', 'addAttribute'),
    addButton('Other…', 'Add… (+)', 'add'), ...nodeButtons, viewChoice),
  list, problems);

const elementOf = (name: string | undefined): HTMLElement | null => document.getElementById(`row-${name}`);
const isNode = (row: Row | undefined): boolean => row !== undefined && row.depth > 0 && row.kind !== 'folder';

function rowElement(row: Row): HTMLElement {
  const { name, depth, isExpanded, kind, problem } = row;
  const made = element('div', {
    id: `row-${name}`, class: `row ${kind}${problem ? ' faulty' : ''}`, role: 'treeitem',
    'aria-level': String(depth + 1), 'aria-expanded': isExpanded?.toString(),
    title: problem ?? row.title, draggable: String(isNode(row)), 'data-name': name,
    'data-vscode-context': JSON.stringify({ name, webviewSection: isNode(row) ? 'xmlNode' : 'xmlFolder', preventDefaultContextMenuItems: true }),
  },
  element('span', { class: 'twistie' }, isExpanded !== undefined && icon(isExpanded ? 'chevron-down' : 'chevron-right')), icon(row.icon),
  element('span', { class: 'label' }, row.label), element('span', { class: 'detail' }, row.detail));
  made.style.paddingLeft = `${4 + depth * 14}px`;
  return made;
}

function showSelection(name: string | undefined): void {
  elementOf(selected)?.removeAttribute('aria-selected');
  elementOf(name)?.setAttribute('aria-selected', 'true');
  if (name !== selected) elementOf(name)?.scrollIntoView({ block: 'nearest' });
  selected = name;
  list.setAttribute('aria-activedescendant', name ? `row-${name}` : '');
  for (const each of nodeButtons) each.disabled = !isNode(rows.find((row) => row.name === name));
}

function select(row: Row | undefined): void {
  if (!row) return;
  showSelection(row.name);
  host.post({ type: 'select', item: row.name });
}

function fold(row: Row, isExpanded: boolean): void {
  if (row.isExpanded !== undefined) host.post({ type: 'fold', item: row.name, isExpanded });
}

function show(state: TreeState): void {
  // Rows that are made anew would end a double click or a drag.
  if (JSON.stringify(state.rows) !== JSON.stringify(rows)) list.replaceChildren(...state.rows.map(rowElement));
  rows = state.rows;
  showSelection(state.selected);
  if (viewChoice.options.length === 0) viewChoice.append(...Object.entries(state.views).map(([value, label]) => element('option', { value }, label)));
  viewChoice.value = state.view;
  const lines = state.problems.map(({ offset, line, message, isError }) => {
    const made = button(`Line ${line}: ${message}`, () => host.post({ type: 'problem', offset }), 'flat');
    made.prepend(icon(isError ? 'error' : 'warning'));
    return made;
  });
  const more = state.problemCount - lines.length;
  const notes = [state.failure, more > 0 && `The Problems view has ${more} more.`].flatMap((text) => (text ? element('p', {}, text) : []));
  problems.replaceChildren(...lines, ...notes);
  problems.hidden = problems.childElementCount === 0;
}

function closeEditor(): void {
  const [closing, hadFocus] = [editor, document.hasFocus()];
  editor = undefined;
  if (closing && hadFocus) list.focus();
  closing?.box.parentElement?.classList.remove('editing-name', 'editing-value');
  closing?.box.remove();
  if (waiting) show(waiting);
  waiting = undefined;
}

function openEditor(request: EditRequest): void {
  closeEditor();
  const { item, property } = request;
  const row = elementOf(item);
  if (!row) return;
  const opened = new InlineEditor(request, (value) => host.post({ type: 'set', item, property, value }), () => editor === opened && closeEditor());
  editor = opened;
  row.classList.add(`editing-${property}`);
  row.append(opened.box);
  opened.focus();
}

function receive(message: ToPage): void {
  if (message.type === 'tree' && editor) waiting = message;
  else if (message.type === 'tree') show(message);
  else if (message.type === 'edit') openEditor(message);
  else if (message.type === 'focus') {
    if (!editor && document.hasFocus()) list.focus();
  } else if (message.refusal) editor?.refuse(message.refusal);
  else closeEditor();
}

function navigate(key: string): boolean {
  const index = rows.findIndex(({ name }) => name === selected);
  const row = rows[index];
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS, End: rows.length, Home: -rows.length }[key];
  if (step !== undefined) select(rows[Math.max(0, Math.min(rows.length - 1, index + step))]);
  else if (row
    && (key === ' ' || (key === 'ArrowRight' && row.isExpanded === false) || (key === 'ArrowLeft' && row.isExpanded))) fold(row, !row.isExpanded);
  else if (row && key === 'ArrowRight') select(row.isExpanded ? rows[index + 1] : undefined);
  else if (row && key === 'ArrowLeft') select(rows.findLast((each, at) => at < index && each.depth < row.depth));
  else return false;
  return true;
}

list.addEventListener('keydown', (event) => {
  if (event.target !== list) return;
  const key = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${event.key}`;
  const command = KEYS[key];
  if (command) run(command);
  else if (!navigate(key)) return;
  event.preventDefault();
  event.stopPropagation();
});

function onRow(type: 'click' | 'dblclick' | 'contextmenu', handle: (row: Row, part: Element) => void): void {
  list.addEventListener(type, ({ target }) => {
    if (!(target instanceof Element) || target.closest('.inline-editor')) return;
    const row = rows.find(({ name }) => name === target.closest<HTMLElement>('.row')?.dataset.name);
    if (row) handle(row, target);
  });
}

onRow('click', (row, part) => (part.closest('.twistie') ? fold(row, !row.isExpanded) : select(row)));
onRow('contextmenu', select);
onRow('dblclick', (row, part) => {
  if (part.closest('.twistie')) return;
  const holdsOthers = row.isExpanded !== undefined && !part.closest('.detail');
  if (holdsOthers || !isNode(row)) fold(row, !row.isExpanded);
  else run(part.closest('.label') && (row.detail !== '' || ['element', 'reference', 'parameterReference'].includes(row.kind)) ? 'rename' : 'edit');
});
viewChoice.addEventListener('change', () => host.post({ type: 'view', view: viewChoice.value }));
enableDragging(list, () => rows, (row, onto, where) => host.post({ type: 'move', item: row.name, onto: onto.name, where }));
handFocusTo(() => list);
host.post({ type: 'ready' });
