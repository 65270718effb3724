import { element, iconButton } from '../dom';
import { cellFor } from './cells';
import type { Sheet, SheetChange, SheetRow, SheetSection } from './protocol';
import './sheet.css';
import { SheetTabs } from './tabs';

interface ShownRow {
  data: SheetRow;
  root: HTMLElement;
}

const CONTROLS = 'input, textarea, select, button, [tabindex]';
const rowKey = (section: string, name: string): string => JSON.stringify([section, name]);

/** Shows a sheet. A newer one replaces only the rows that changed, so focus, typing and scrolling stay. */
export class PropertySheet {
  private readonly heading = element('div', { class: 'sheet-heading' });
  private readonly filter = element('input', { type: 'search', placeholder: 'Filter properties', 'aria-label': 'Filter properties' });
  private readonly body = element('div', { class: 'sheet-body' });
  private readonly tabs = new SheetTabs(() => this.applyFilter());
  /** Describes the row that has the focus. */
  private readonly help = element('div', { class: 'sheet-help dim', hidden: true });
  readonly root = element('div', { class: 'sheet' }, this.heading, this.tabs.root, this.filter, this.body, this.help);
  private readonly opened = new Map<string, boolean>();
  private rows = new Map<string, ShownRow>();
  private sheet: Sheet | undefined;

  constructor(private readonly onChange: (change: SheetChange) => void) {
    this.filter.addEventListener('input', () => this.applyFilter());
  }

  show(sheet: Sheet): void {
    const outline = (each: Sheet | undefined): string =>
      JSON.stringify([each?.subject, each?.sections.map(({ name, rows }) => [name, rows.map((row) => row.name)])]);
    const restoreFocus = this.rememberFocus();
    const sameRows = outline(sheet) === outline(this.sheet);
    const sameSubject = sheet.subject === this.sheet?.subject;
    if (sheet.description !== this.sheet?.description) this.body.scrollTop = 0;
    this.sheet = sheet;
    this.heading.replaceChildren(element('b', {}, sheet.title), ' ', element('span', { class: 'dim' }, sheet.description));
    if (!sameSubject) this.help.hidden = true;
    this.tabs.show(sheet.sections.flatMap(({ tab }) => tab ?? []));
    if (sameRows) this.updateRows(sheet);
    else this.rebuild(sheet);
    this.applyFilter();
    if (sameSubject) restoreFocus();
  }

  /** Says in a row why its value was refused. The typed text stays, to be mended. */
  refuse({ subject, section, name }: SheetChange, message: string): void {
    const row = subject === this.sheet?.subject ? this.rows.get(rowKey(section, name)) : undefined;
    if (!row) return;
    if (row.data.editor.kind === 'boolean' || row.data.editor.kind === 'choice') this.replaceRow(subject, section, row.data);
    const root = this.rows.get(rowKey(section, name))?.root;
    root?.querySelector('.refusal')?.remove();
    root?.append(element('div', { class: 'refusal', role: 'alert' }, message));
  }

  private rebuild(sheet: Sheet): void {
    this.rows = new Map();
    this.body.replaceChildren(...sheet.sections.map((section) => this.sectionElement(sheet.subject, section)));
  }

  private updateRows({ subject, sections }: Sheet): void {
    for (const { name: section, rows } of sections) {
      for (const row of rows) {
        if (JSON.stringify(this.rows.get(rowKey(section, row.name))?.data) !== JSON.stringify(row)) this.replaceRow(subject, section, row);
      }
    }
  }

  private replaceRow(subject: number, section: string, row: SheetRow): void {
    this.rows.get(rowKey(section, row.name))?.root.replaceWith(this.rowElement(subject, section, row));
  }

  private sectionElement(subject: number, { name, label, collapsed, tab, rows }: SheetSection): HTMLElement {
    const summary = element('summary', {}, label);
    const details = element('details', { 'data-name': name, 'data-tab': tab, 'data-collapsed': collapsed }, summary, ...rows.map((row) => this.rowElement(subject, name, row)));
    summary.addEventListener('click', () => this.opened.set(name, !details.open));
    return details;
  }

  private rowElement(subject: number, section: string, data: SheetRow): HTMLElement {
    const change = (value?: string): void => {
      root.querySelector('.refusal')?.remove();
      this.onChange({ subject, section, name: data.name, value });
    };
    const root = element('div', { class: data.modified ? 'row modified' : 'row', 'data-property': data.name },
      element('span', { class: 'name', title: data.description ? `${data.label}: ${data.description}` : data.label }, data.label),
      element('span', { class: `value ${data.editor.kind}` }, ...cellFor(data, change)),
      element('span', { class: 'tools' },
        data.resettable && data.modified && iconButton('discard', `Reset ${data.label}`, () => change()),
        data.editable && iconButton('ellipsis', `Edit ${data.label}`, () => this.onChange({ subject, section, name: data.name, edit: true }))));
    root.addEventListener('focusin', () => {
      this.help.replaceChildren(element('b', {}, data.label), ' ', data.description);
      this.help.hidden = data.description === '';
    });
    root.addEventListener('keydown', ({ key }) => key === 'Escape' && root.querySelector('.refusal')?.remove());
    this.rows.set(rowKey(section, data.name), { data, root });
    return root;
  }

  private rememberFocus(): () => void {
    const focused = document.hasFocus() ? document.activeElement : null;
    const [key, row] = [...this.rows].find(([, { root }]) => root.contains(focused)) ?? [];
    const index = [...(row?.root.querySelectorAll(CONTROLS) ?? [])].findIndex((control) => control === focused);
    return () => {
      const controls = key === undefined ? undefined : this.rows.get(key)?.root.querySelectorAll<HTMLElement>(CONTROLS);
      (controls?.[index] ?? controls?.[0])?.focus({ preventScroll: true });
    };
  }

  private applyFilter(): void {
    const wanted = this.filter.value.trim().toLowerCase();
    for (const { data, root } of this.rows.values()) root.hidden = !data.label.toLowerCase().includes(wanted);
    for (const details of this.body.querySelectorAll('details')) {
      // A search looks through every tab.
      const isOnOtherTab = wanted === '' && details.dataset.tab !== undefined && details.dataset.tab !== this.tabs.current;
      details.hidden = isOnOtherTab || details.querySelector('.row:not([hidden])') === null;
      details.open = wanted !== '' || (this.opened.get(details.dataset.name ?? '') ?? details.dataset.collapsed === undefined);
    }
  }
}
