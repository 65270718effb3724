import * as vscode from 'vscode';
import { addEdits, rangeOf } from '@shared/host/documents';
import { Emitter } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import type { GlobalSelection } from '@shared/platform/selection';
import { messageOf, UserError } from '@shared/text/problems';
import { errorsOf } from '../model/check/check';
import { type Change, type Editing, guard } from '../model/edit/change';
import { Outline, type OutlineItem, type View } from '../model/edit/outline';
import { formOf, parse, parseInSlices } from '../model/syntax/parse';
import { canHoldIn, honourDeclaredEncoding, wasMisread } from './encodings';
import { addressOf, currentAccess, lanes, nameOf, settings } from './workspace';

const PAUSE_MILLISECONDS = 150;

/** One document's tree and selection, which the tree editor, the sidebar and the text editors share. */
export class Session implements vscode.Disposable {
  readonly outline: Outline;
  readonly explorer: ExplorerManager;
  /** Why there is no tree. */
  failure: string | undefined;
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  /** The changes to the text since the tree was read, in the order of their happening. */
  private changes: vscode.TextDocumentContentChangeEvent[] = [];
  private isStale = true;
  private reading: Promise<void> | undefined;
  private editing: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isFollowingText = false;
  /** Counts the times that the user has chosen a node or moved the cursor. */
  private choices = 0;
  private shownInText: vscode.Selection | undefined;
  private readonly own: vscode.Disposable;

  constructor(readonly document: vscode.TextDocument, private readonly globalSelection: GlobalSelection) {
    const view = settings(document.uri).get<View>('treeView', 'grouped');
    this.outline = new Outline(nameOf(document.uri), { ...parse(''), canHold: () => true }, view, (make) => this.apply(make));
    this.explorer = new ExplorerManager(this.outline.root);
    this.own = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => event.document === document && this.onTextChange(event)),
      vscode.window.onDidChangeTextEditorSelection((event) => event.textEditor.document === document && this.onTextSelection(event)),
      this.explorer.onDidChangeSelection(() => {
        if (this.isFollowingText) return;
        this.choices++;
        this.showInText();
      }),
    );
    void this.current();
  }

  get selected(): OutlineItem | undefined {
    return this.explorer.selection[0] as OutlineItem | undefined;
  }

  select(item: OutlineItem | undefined): void {
    this.explorer.select(item ? [item] : []);
    this.globalSelection.follow(this.explorer);
  }

  /** Resolves once the tree is that of the present text. */
  async current(): Promise<Editing> {
    while (this.isStale) await (this.reading ??= this.read().finally(() => (this.reading = undefined)));
    return this.outline.editing;
  }

  setView(view: View): void {
    const start = this.selected?.syntax.start;
    this.outline.view = view;
    this.outline.update(this.outline.editing);
    this.announce(start);
  }

  /** One change at a time, each made on the tree as it is by then. */
  apply(make: (editing: Editing) => Change): Promise<void> {
    const done = this.editing.then(() => this.applyNow(make));
    this.editing = done.catch(() => undefined);
    return done;
  }

  async followText(position: vscode.Position): Promise<void> {
    const { text } = await this.current();
    const offset = this.document.offsetAt(position);
    // At the end of a line the cursor means what it stands behind.
    this.selectQuietly(this.outline.itemAt(/^[\r\n]?$/.test(text.charAt(offset)) ? offset - 1 : offset));
    this.globalSelection.follow(this.explorer);
  }

  /** Selects the selected node, or its start tag, in the text editors that show the document. */
  showInText(): void {
    const item = this.selected;
    if (!item?.parent || item.isFolder || this.isStale) return;
    const { start, end, innerStart, children } = item.syntax;
    const range = rangeOf(this.document, {
      start, end: children.some(({ kind }) => kind !== 'text' && kind !== 'attributeDeclaration') ? innerStart : end,
    });
    this.shownInText = new vscode.Selection(range.end, range.start);
    for (const editor of vscode.window.visibleTextEditors.filter((each) => each.document === this.document)) {
      editor.selection = this.shownInText;
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.globalSelection.release(this.explorer);
    this.own.dispose();
  }

  private selectQuietly(item: OutlineItem | undefined): void {
    this.isFollowingText = true;
    this.explorer.select(item?.parent ? [item] : []);
    this.isFollowingText = false;
  }

  private onTextChange({ contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    this.changes = this.changes.concat(contentChanges);
    this.isStale = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.current(), PAUSE_MILLISECONDS);
  }

  private onTextSelection({ textEditor, kind, selections: [selection] }: vscode.TextEditorSelectionChangeEvent): void {
    // Without a kind, the cursor was only pushed along by an edit from elsewhere.
    if (!selection || kind === undefined || textEditor !== vscode.window.activeTextEditor || this.shownInText?.isEqual(selection)) return;
    this.shownInText = undefined;
    this.choices++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.followText(textEditor.selection.start), this.isStale ? PAUSE_MILLISECONDS : 0);
  }

  private async read(): Promise<void> {
    const { document } = this;
    await honourDeclaredEncoding(document);
    const [version, text] = [document.version, document.getText()];
    let tree;
    try {
      tree = await parseInSlices(text, formOf(document.uri.path, text), () => document.version !== version);
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error);
      tree = parse('');
    }
    if (!tree || document.version !== version) return;
    const { changes } = this;
    const moved = (offset: number): number => changes.reduce((at, { rangeOffset, rangeLength, text: added }) => {
      if (at >= rangeOffset + rangeLength) return at + added.length - rangeLength;
      return at < rangeOffset || (at === rangeOffset && added !== '') ? at : -1;
    }, offset);
    const start = this.selected && moved(this.selected.syntax.start);
    this.outline.update({ ...tree, canHold: canHoldIn(document) }, moved);
    this.changes = [];
    this.isStale = false;
    this.announce(start);
  }

  /** `start` is where the selected node is now, in case its item did not survive. */
  private announce(start: number | undefined): void {
    if (this.selected?.isGone) this.selectQuietly(start === undefined || start < 0 ? undefined : this.outline.itemAt(start));
    this.outline.root.changed.fire();
    this.selected?.changed.fire();
    this.changed.fire();
  }

  private async applyNow(make: (editing: Editing) => Change): Promise<void> {
    const { document } = this;
    const editing = await this.current();
    if (this.failure) throw new UserError(this.failure);
    if (wasMisread(document)) {
      throw new UserError('The file has bytes that are not in its encoding, and an edit would lose them. Use Reopen with Encoding.');
    }
    const [version, choices, change] = [document.version, this.choices, make(editing)];
    if (change.edits.length > 0) {
      const request = { uri: addressOf(document.uri), level: 'well-formed', access: currentAccess(document.uri) } as const;
      await guard(editing, change, async (content) => errorsOf(await lanes.typing.run('check', { ...request, content })));
      const edit = new vscode.WorkspaceEdit();
      addEdits(edit, document, change.edits);
      if (version !== document.version || !(await vscode.workspace.applyEdit(edit))) {
        throw new UserError('The document is read-only, or changed meanwhile. Try again.');
      }
      await this.current();
    }
    // An edit of a large document takes a while, and must not pull the selection from where the user has gone since.
    if (change.select !== undefined && choices === this.choices) this.select(this.outline.itemAt(change.select));
  }
}

/** A document has a session from when a tree first shows it until it is closed. */
export class Sessions implements vscode.Disposable {
  private readonly all = new Map<vscode.TextDocument, Session>();
  private readonly subscription = vscode.workspace.onDidCloseTextDocument((document) => {
    // A change of language closes and opens the very same document.
    if (!document.isClosed) return;
    this.all.get(document)?.dispose();
    this.all.delete(document);
  });

  constructor(readonly globalSelection: GlobalSelection) {}

  of(document: vscode.TextDocument): Session {
    const session = this.all.get(document) ?? new Session(document, this.globalSelection);
    this.all.set(document, session);
    return session;
  }

  /** Items have names that no other document's share. */
  holding(itemName: string): Session | undefined {
    return [...this.all.values()].find(({ outline }) => outline.item(itemName));
  }

  dispose(): void {
    this.subscription.dispose();
    for (const session of this.all.values()) session.dispose();
  }
}
