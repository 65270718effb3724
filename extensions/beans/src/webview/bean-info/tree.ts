import { element, icon } from '@shared/ui/dom';
import type { Gesture, GroupName, GroupView, InfoView, RowView } from './protocol';

/** `rows` are what it stands for: one entry, the bean, a whole group, or what a group inherits. */
export interface Line {
  id: string;
  kind: 'bean' | 'group' | 'inherited' | 'entry';
  parent?: string;
  group: GroupView;
  rows: RowView[];
}

const ICONS: Record<GroupName, string> = { bean: 'symbol-class', properties: 'symbol-property', events: 'symbol-event', methods: 'symbol-method' };

const canFold = ({ kind }: Line): boolean => kind === 'group' || kind === 'inherited';
export const hasEntries = ({ kind }: Line): boolean => kind === 'entry' || kind === 'inherited';

/** The keys that the lines stand for, by group. */
export function keysOf(lines: readonly Line[]): [GroupName, string[]][] {
  return [...new Set(lines.map(({ group }) => group.name))]
    .map((name) => [name, [...new Set(lines.flatMap(({ group, rows }) => (group.name === name ? rows.map(({ key }) => key) : [])))]]);
}

export const including = (lines: readonly Line[], value: boolean): Gesture[] =>
  keysOf(lines.filter(({ kind }) => kind !== 'bean')).map(([group, keys]) => ({ kind: 'include', group, keys, value }));

const countOf = (rows: RowView[]): string => `${rows.filter(({ included }) => included).length} of ${rows.length}`;

const texts = (label: string, ...details: (string | false | undefined)[]): HTMLElement[] =>
  [element('span', { class: 'label' }, label), element('span', { class: 'detail' }, details.filter(Boolean).join(' · '))];

/** The bean and its features, with a selection of any number of them. */
export class FeatureTree {
  readonly root = element('div',
    { class: 'tree', role: 'tree', tabindex: '0', 'aria-label': 'Features of the bean', 'aria-multiselectable': 'true' });
  private view: InfoView | undefined;
  private lines: Line[] = [];
  private selected = new Set(['bean']);
  private current = 'bean';
  private anchor = 'bean';
  private readonly collapsed = new Set(['properties+', 'events+', 'methods+']);
  private filter = '';

  constructor(private readonly perform: (gestures: Gesture[]) => void, private readonly onSelect: () => void) {
    this.root.addEventListener('keydown', (event) => this.onKey(event));
  }

  get selection(): Line[] {
    return this.lines.filter(({ id }) => this.selected.has(id));
  }

  show(view = this.view, filter = this.filter): void {
    [this.view, this.filter] = [view, filter.trim().toLowerCase()];
    this.lines = (view?.groups ?? []).flatMap((group) => this.linesOf(group));
    if (this.selection.length === 0) [this.selected, this.current, this.anchor] = [new Set(['bean']), 'bean', 'bean'];
    this.root.replaceChildren(...this.lines.map((line, index) => this.itemOf(line, index)));
    this.markSelection();
  }

  private isOpen(id: string): boolean {
    return this.filter !== '' || !this.collapsed.has(id);
  }

  private linesOf(group: GroupView): Line[] {
    const { name } = group;
    if (name === 'bean') return [{ id: name, kind: 'bean', group, rows: group.rows }];
    const rows = group.rows.filter(({ label }) => label.toLowerCase().includes(this.filter));
    const [own, inherited] = [rows.filter((row) => !row.inheritedFrom), rows.filter((row) => row.inheritedFrom)];
    const entries = (parent: string, listed: RowView[]): Line[] =>
      (this.isOpen(parent) ? listed.map((row) => ({ id: `${name}/${row.key}`, kind: 'entry', parent, group, rows: [row] })) : []);
    const folder: Line = { id: `${name}+`, kind: 'inherited', parent: name, group, rows: inherited };
    const fromAbove = this.isOpen(name) && inherited.length > 0 ? [folder, ...entries(folder.id, inherited)] : [];
    return [{ id: name, kind: 'group', group, rows }, ...entries(name, own), ...fromAbove];
  }

  private checkBox({ group }: Line, label: string, values: boolean[], toggled: (value: boolean) => Gesture[]): HTMLElement {
    const box = element('input', {
      type: 'checkbox', tabindex: '-1', 'aria-label': label, title: group.locked ?? label, checked: values.includes(true), disabled: !!group.locked,
    });
    box.indeterminate = new Set(values).size > 1;
    box.addEventListener('click', (event) => event.stopPropagation());
    box.addEventListener('change', () => this.perform(toggled(box.checked)));
    return box;
  }

  private contentOf(line: Line): HTMLElement[] {
    const { kind, group, rows, rows: [row] } = line;
    const inclusion = (label: string): HTMLElement => this.checkBox(line, `Include ${label} in BeanInfo`, rows.map(({ included }) => included),
      (value) => including(this.selected.has(line.id) ? this.selection.filter(hasEntries) : [line], value));
    if (kind === 'entry' && row) {
      const { key, label, detail, inheritedFrom, values, problem } = row;
      const flags = ['preferred', 'expert', 'hidden'].filter((each) => values[each] === 'true');
      const traits = [values.displayName && `"${values.displayName}"`, key === group.defaultKey && 'default', ...flags];
      const symbol = icon(problem ? 'warning' : ICONS[group.name]);
      return [inclusion(label), symbol, ...texts(label, detail, ...traits, inheritedFrom && `from ${inheritedFrom}`)];
    }
    const twistie = icon(kind === 'bean' ? ICONS.bean : this.isOpen(line.id) ? 'chevron-down' : 'chevron-right');
    twistie.addEventListener('click', () => this.fold(line));
    if (kind === 'inherited') return [inclusion(`inherited ${group.label.toLowerCase()}`), twistie, ...texts('Inherited', countOf(rows))];
    const box = this.checkBox(line, `${group.label}: Get From Introspection`,
      [group.introspected], (value) => [{ kind: 'introspect', group: group.name, value }]);
    const caption = element('label', { class: 'dim' }, box, 'Get From Introspection');
    caption.addEventListener('click', (event) => event.stopPropagation());
    return [twistie, ...kind === 'bean' ? texts(row?.label ?? '', row?.values.displayName) : texts(group.label, countOf(group.rows)), caption];
  }

  private itemOf(line: Line, index: number): HTMLElement {
    const { id, parent, group, rows } = line;
    const item = element('div', {
      class: 'item', role: 'treeitem', id: `line-${index}`, 'data-id': id, title: line.kind === 'entry' && rows[0]?.problem,
      'aria-level': !parent ? '1' : parent === group.name ? '2' : '3', 'aria-expanded': canFold(line) && String(this.isOpen(id)),
    }, ...this.contentOf(line));
    item.classList.toggle('excluded', hasEntries(line) && !rows.some(({ included }) => included));
    item.classList.toggle('introspected', hasEntries(line) && group.introspected);
    item.addEventListener('dblclick', ({ target }) => target instanceof HTMLInputElement || this.fold(line));
    item.addEventListener('click', ({ shiftKey, ctrlKey, metaKey }) => this.select(id, shiftKey ? 'range' : ctrlKey || metaKey ? 'toggle' : 'only'));
    return item;
  }

  private fold(line: Line, collapse = this.isOpen(line.id)): void {
    if (!canFold(line)) return;
    if (collapse) this.collapsed.add(line.id);
    else this.collapsed.delete(line.id);
    this.show();
  }

  private select(id: string, how: 'only' | 'toggle' | 'range'): void {
    const [from = 0, to = 0] = [this.anchor, id].map((each) => Math.max(0, this.lines.findIndex((line) => line.id === each))).sort((a, b) => a - b);
    if (how === 'range') this.selected = new Set(this.lines.slice(from, to + 1).map((line) => line.id));
    else if (how === 'only') this.selected = new Set([id]);
    else if (this.selected.size === 1 || !this.selected.delete(id)) this.selected.add(id);
    if (how !== 'range') this.anchor = id;
    this.current = id;
    this.markSelection();
    this.root.querySelector('.current')?.scrollIntoView({ block: 'nearest' });
  }

  private markSelection(): void {
    for (const [index, { id }] of this.lines.entries()) {
      this.root.children[index]?.setAttribute('aria-selected', String(this.selected.has(id)));
      this.root.children[index]?.classList.toggle('current', id === this.current);
      if (id === this.current) this.root.setAttribute('aria-activedescendant', `line-${index}`);
    }
    this.onSelect();
  }

  private onKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const at = this.lines.findIndex(({ id }) => id === this.current);
    const [line, last] = [this.lines[at], this.lines.length - 1];
    const target = { ArrowUp: at - 1, ArrowDown: at + 1, PageUp: at - 15, PageDown: at + 15, Home: 0, End: last }[key];
    if (!line) return;
    if (target !== undefined) this.select(this.lines[Math.max(0, Math.min(last, target))]?.id ?? line.id, shiftKey ? 'range' : 'only');
    else if (key === 'ArrowLeft' && line.parent && !(canFold(line) && this.isOpen(line.id))) this.select(line.parent, 'only');
    else if (key === 'ArrowLeft' || key === 'ArrowRight') this.fold(line, key === 'ArrowLeft');
    else if (key === ' ' && hasEntries(line)) this.perform(including(this.selection.filter(hasEntries), !line.rows.some(({ included }) => included)));
    else if (key === ' ') this.perform([{ kind: 'introspect', group: line.group.name, value: !line.group.introspected }]);
    else if (key === 'a' && (ctrlKey || metaKey)) {
      this.selected = new Set(this.lines.filter((each) => hasEntries(each) && (line.kind === 'bean' || each.group === line.group))
        .map(({ id }) => id));
      this.markSelection();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
