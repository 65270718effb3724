import { element } from '@shared/ui/dom';
import { CellEditor } from './cell-editor';
import type { FromPage, RowData, Scene } from './protocol';
import { cellElementId, HEADER, rowElementId, rowElements } from './rows';

/** Keys of the standard actions. `Mod` is Ctrl, or Cmd on a Mac. */
const STANDARD_KEYS: Partial<Record<string, string>> = {
  'Mod+s': 'save', 'Mod+x': 'cut', 'Mod+c': 'copy', 'Mod+v': 'paste', Delete: 'delete', 'Mod+Backspace': 'delete', F2: 'rename',
  'Alt+ArrowUp': 'moveUp', 'Alt+ArrowDown': 'moveDown', 'Alt+Enter': 'showProperties',
};
const ROWS_A_LEAP = 15;

type Extent = 'only' | 'range' | 'toggle' | 'none';

const chordOf = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): string => `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${key}`;

/** The rows in any look, with one cursor that the keyboard and the mouse move. */
export class Grid {
  private readonly body = element('div', { tabindex: '0', 'aria-multiselectable': 'true' });
  readonly editor = new CellEditor(() => this.focus(), (event) => this.afterEdit(event));
  readonly root = element('div', { class: 'scroller' }, this.body, this.editor.root);
  /** Where a menu that was asked for will open. */
  menuPlace = { x: 0, y: 0 };
  private scene: Scene | undefined;
  private cursor = { row: HEADER, column: 0 };
  private anchor = HEADER;
  private selected = new Set<number>();

  constructor(private readonly post: (message: FromPage) => void) {
    const { body } = this;
    body.addEventListener('keydown', (event) => {
      if (!this.keyDown(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
    body.addEventListener('click', (event) => this.click(event));
    body.addEventListener('dblclick', (event) => this.placeOf(event) && this.cursor.row !== HEADER && !this.isOnTwisty(event) && this.activate());
    body.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      event.stopPropagation();
      this.grab(event);
      this.openMenu(this.placeOf(event) && { x: event.clientX, y: event.clientY });
    });
    body.addEventListener('dragstart', (event) => {
      this.grab(event);
      post({ type: 'drag' });
    });
    body.addEventListener('dragover', (event) => event.preventDefault());
    body.addEventListener('drop', (event) => {
      event.preventDefault();
      const place = this.placeOf(event);
      if (place) post({ type: 'drop', id: place.row });
    });
  }

  show(scene: Scene): void {
    const index = this.ids.indexOf(this.cursor.row);
    const before = this.scene;
    const hadRows = (before?.rows.length ?? 0) > 0;
    this.scene = scene;
    this.body.className = `${scene.look}${scene.numbered ? ' numbered' : ''}`;
    this.body.role = scene.look !== 'outline' ? 'listbox' : scene.numbered ? 'grid' : 'treegrid';
    this.body.ariaLabel = scene.trail.at(-1) ?? scene.title;
    this.body.replaceChildren(...rowElements(scene));
    const isElsewhere = before?.page.first !== scene.page.first || before.trail.length !== scene.trail.length;
    if (isElsewhere) this.root.scrollTop = 0;
    if (!this.ids.includes(this.cursor.row) || (!hadRows && !scene.sorting)) {
      this.cursor.row = (isElsewhere || !hadRows ? scene.rows[0]?.id : this.ids[index] ?? this.ids.at(-1)) ?? HEADER;
    }
    this.cursor.column = Math.min(this.cursor.column, scene.columns.length);
    this.mark();
    this.editor.place();
  }

  /** Takes the selection that the explorer has. */
  select(ids: number[]): void {
    const isNew = ids.some((id) => !this.selected.has(id));
    this.selected = new Set(ids);
    if (isNew && !this.selected.has(this.cursor.row)) this.cursor.row = this.anchor = ids[0] ?? HEADER;
    this.mark();
    if (isNew) this.cursorElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  focus(): void {
    this.body.focus({ preventScroll: true });
  }

  private get isOutline(): boolean {
    return this.scene?.look === 'outline';
  }

  /** Where the cursor can be, from the top. */
  private get ids(): number[] {
    return [...(this.isOutline ? [HEADER] : []), ...(this.scene?.rows.map(({ id }) => id) ?? [])];
  }

  private get row(): RowData | undefined {
    return this.scene?.rows.find(({ id }) => id === this.cursor.row);
  }

  private get cursorElement(): HTMLElement | null {
    const { row, column } = this.cursor;
    return document.getElementById(this.isOutline ? cellElementId(row, column) : rowElementId(row));
  }

  private mark(): void {
    for (const row of this.body.querySelectorAll<HTMLElement>('[data-row]:not(.header)')) {
      row.ariaSelected = String(this.selected.has(Number(row.dataset.row)));
    }
    this.body.querySelector('.cursor')?.classList.remove('cursor');
    this.cursorElement?.classList.add('cursor');
    this.body.setAttribute('aria-activedescendant', this.cursorElement?.id ?? '');
  }

  private moveTo(row: number, column: number, extent: Extent): void {
    this.cursor = { row, column };
    if (row !== HEADER && extent !== 'none') {
      const [from = 0, to = 0] = [this.anchor, row].map((id) => this.ids.indexOf(this.ids.includes(id) ? id : row)).sort((a, b) => a - b);
      const others = [...this.selected].filter((id) => id !== row);
      const toggled = this.selected.has(row) ? others : [...others, row];
      this.choose({ only: [row], range: this.ids.slice(from, to + 1), toggle: toggled }[extent]);
      if (extent !== 'range') this.anchor = row;
    }
    this.mark();
    this.cursorElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private choose(ids: number[]): void {
    this.selected = new Set(ids.filter((id) => id !== HEADER));
    this.post({ type: 'select', ids: [...this.selected] });
    this.mark();
  }

  private placeOf({ target }: Event): { row: number; column: number } | undefined {
    const within = (name: string): string | undefined => (target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
    return within('row') === undefined ? undefined : { row: Number(within('row')), column: Number(within('column') ?? 0) };
  }

  private isOnTwisty({ target }: Event): boolean {
    return (target as Element).closest('.twisty') !== null;
  }

  /** A menu or a drag that starts on a selected row is for the whole selection. */
  private grab(event: Event): void {
    const { row, column } = this.placeOf(event) ?? this.cursor;
    this.moveTo(row, column, this.selected.has(row) ? 'none' : 'only');
  }

  private click(event: MouseEvent): void {
    const place = this.placeOf(event);
    if (!place) return;
    this.moveTo(place.row, place.column, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only');
    if (place.row === HEADER) this.activate();
    else if (this.isOnTwisty(event)) this.expand(!this.row?.expanded);
  }

  private expand(expanded: boolean): void {
    if (this.row?.expanded !== undefined) this.post({ type: 'expand', id: this.cursor.row, expanded });
  }

  private openMenu(at?: { x: number; y: number }): void {
    const box = this.cursorElement?.getBoundingClientRect();
    this.menuPlace = at ?? { x: box?.left ?? 0, y: box?.bottom ?? 0 };
    this.post({ type: 'openMenu' });
  }

  /** What Enter and a double click do. */
  private activate(): void {
    const { row, column } = this.cursor;
    if (row === HEADER) {
      if (column > 0 || !this.scene?.numbered) this.post({ type: 'sort', column: this.scene?.columns[column - 1]?.name });
    } else if (this.edit()) return;
    else if (this.row?.expanded === undefined) this.post({ type: 'open', id: row });
    else if (this.isOutline) this.expand(!this.row.expanded);
    else this.post({ type: 'enter', id: row });
  }

  /** Returns whether the cell under the cursor can be edited. */
  private edit(typed?: string): boolean {
    const { row: id, column: index } = this.cursor;
    const [cell, column] = [this.row?.cells[index - 1], this.scene?.columns[index - 1]];
    if (!this.isOutline || !cell?.editing || !column) return false;
    const commit = (value?: string): void => this.post({ type: 'edit', id, column: column.name, value });
    if (cell.editing === 'inPlace') this.editor.begin({ cell, label: column.label, cellElementId: cellElementId(id, index), typed, commit });
    else if (typed === undefined) commit();
    return true;
  }

  private afterEdit(event: KeyboardEvent): void {
    if (event.key === 'Tab') this.step(0, event.shiftKey ? -1 : 1, 'none');
    else this.post({ type: 'standard', name: 'save' });
  }

  private step(rows: number, columns: number, extent: Extent): void {
    const { ids, cursor } = this;
    const within = (value: number, last: number): number => Math.max(0, Math.min(last, value));
    const index = within(ids.indexOf(cursor.row) + rows, ids.length - 1);
    const row = ids[Math.abs(rows) > 1 && ids[index] === HEADER && ids.length > 1 ? 1 : index] ?? HEADER;
    this.moveTo(row, within(cursor.column + columns, this.isOutline ? this.scene?.columns.length ?? 0 : 0), extent);
  }

  /** In the first column, the arrows also close and open a branch. Among icons, they go from one to the next. */
  private sideways(by: -1 | 1, extent: Extent): void {
    const { row, cursor, scene } = this;
    const parent = scene?.rows.slice(0, row && scene.rows.indexOf(row)).findLast(({ depth }) => depth < (row?.depth ?? 0));
    if (!this.isOutline) this.step(by, 0, extent);
    else if (cursor.column === 0 && row?.expanded === by < 0) this.expand(by > 0);
    else if (cursor.column === 0 && by < 0 && parent) this.moveTo(parent.id, 0, 'only');
    else this.step(0, by, this.selected.has(cursor.row) ? 'none' : 'only');
  }

  /** Returns whether the key was for the grid. */
  private keyDown(event: KeyboardEvent): boolean {
    const chord = chordOf(event);
    const extent = event.shiftKey ? 'range' : 'only';
    const options = [...this.body.children] as HTMLElement[];
    const line = this.scene?.look === 'icons' ? options.filter(({ offsetTop }) => offsetTop === options[0]?.offsetTop).length : 1;
    const handlers: Partial<Record<string, () => void>> = {
      ArrowDown: () => this.step(line, 0, extent),
      ArrowUp: () => this.step(-line, 0, extent),
      'Mod+ArrowDown': () => this.step(line, 0, 'none'),
      'Mod+ArrowUp': () => this.step(-line, 0, 'none'),
      ArrowLeft: () => this.sideways(-1, extent),
      ArrowRight: () => this.sideways(1, extent),
      PageDown: () => this.step(ROWS_A_LEAP, 0, extent),
      PageUp: () => this.step(-ROWS_A_LEAP, 0, extent),
      Home: () => this.step(-Infinity, 0, extent),
      End: () => this.step(Infinity, 0, extent),
      Enter: () => this.activate(),
      Backspace: () => (this.scene?.trail.length === 1 ? this.edit('') : this.post({ type: 'up', levels: 1 })),
      ' ': () => this.step(0, 0, 'toggle'),
      'Mod+a': () => this.choose(this.ids),
      'Mod+.': () => this.openMenu(),
    };
    if (chord === 'F2' && this.edit()) return true;
    if (chord === 'Mod+c') this.copyText();
    const name = STANDARD_KEYS[chord];
    const handler = name === undefined ? handlers[chord] : (): void => this.post({ type: 'standard', name });
    handler?.();
    return handler !== undefined || (chord.length === 1 && this.edit(chord));
  }

  private copyText(): void {
    const text = this.isOutline && this.cursor.column > 0 ? this.row?.cells[this.cursor.column - 1]?.value : this.row?.label;
    navigator.clipboard.writeText(text ?? '').catch(() => undefined);
  }
}
