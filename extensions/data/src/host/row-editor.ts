import * as vscode from 'vscode';
import { loadPage, showError } from '@shared/host';
import { type Disposable, disposeAll, type Lookup, NODE, SAVE } from '@shared/platform';
import { isAbridged, ROW, type RowView, textOf, UPDATE } from '@shared/platform/data';
import { messageOf } from '@shared/text/problems';
import { parseValue } from '../model/parse-value';
import type { FromPage, RowForm, ToPage } from '../webview/protocol';

export const ROW_VIEW = 'beanery.data.row';

const NOTES = { saved: '', changed: 'changed', new: 'not saved yet', deleted: 'will be deleted' };

export async function showRowEditor(): Promise<void> {
  await vscode.commands.executeCommand('setContext', 'beanery.data.hasShownRow', true);
  await vscode.commands.executeCommand(`${ROW_VIEW}.focus`, { preserveFocus: true });
}

interface Subject {
  id: number;
  row: RowView;
  /** Of the selected node that offers the row. */
  lookup: Lookup;
}

function formOf({ id, row, lookup }: Subject): RowForm {
  const fields = row.columns.map(({ name, type = '', required, readOnly, default: initial }) => {
    const value = row.get(name);
    const isChangeable = lookup.has(UPDATE) && !readOnly;
    return {
      name, type, text: textOf(value ?? null), isNull: value === null, isChanged: row.isChanged(name),
      placeholder: value === undefined ? initial ?? '' : '', isWritable: isChangeable && !isAbridged(value), takesNull: isChangeable && !required,
    };
  });
  return { subject: id, title: `${row.table}: ${row.title}`, note: row.readOnlyReason ?? NOTES[row.state], canSave: lookup.has(SAVE), fields };
}

/** Shows whichever row the global selection holds. It knows no tree, table or provider. */
export class RowEditor implements vscode.WebviewViewProvider, Disposable {
  private view: vscode.WebviewView | undefined;
  private current: Subject | undefined;
  /** A field commits when it loses the focus, which may be to the very click that selects another row. */
  private previous: Subject | undefined;
  private subjects = 0;
  private rowSubscription: Disposable | undefined;
  private readonly subscription: Disposable;
  /** Whether the edits so far were taken. Save waits for them, and does not run after one that was refused. */
  private edits = Promise.resolve(true);

  constructor(private readonly extensionUri: vscode.Uri, private readonly context: Lookup) {
    this.subscription = context.onDidChange(() => this.follow());
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.onDidDispose(() => this.view === view && (this.view = undefined));
    view.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(showError));
    loadPage(view.webview, this.extensionUri, 'row', 'Row');
  }

  dispose(): void {
    disposeAll(this.subscription, this.rowSubscription).dispose();
  }

  private follow(): void {
    const lookup = this.context.all(NODE).find((node) => node.lookup.has(ROW))?.lookup;
    const row = lookup?.get(ROW);
    if (row !== this.current?.row) {
      if (this.subjects === 0) void showRowEditor();
      this.rowSubscription?.dispose();
      this.rowSubscription = row?.onDidChange(() => this.refresh());
      this.previous = this.current ?? this.previous;
      this.current = row && lookup && { id: ++this.subjects, row, lookup };
    }
    this.refresh();
  }

  private refresh(): void {
    this.post({ type: 'row', form: this.current && formOf(this.current) });
  }

  private async receive(message: FromPage): Promise<unknown> {
    if (message.type === 'ready') return this.refresh();
    if (message.type === 'set') return (this.edits = this.set(message));
    const { current, edits } = this;
    this.edits = Promise.resolve(true);
    return (await edits) || message.type === 'revert' ? current?.lookup.get(SAVE)?.[message.type]?.() : undefined;
  }

  private async set({ subject: id, name, text }: Extract<FromPage, { type: 'set' }>): Promise<boolean> {
    const subject = [this.current, this.previous].find((each) => each?.id === id);
    const column = subject?.row.columns.find((each) => each.name === name);
    if (!subject || !column) return true;
    try {
      const before = subject.row.get(name);
      // A text area has only line feeds.
      const typed = typeof before === 'string' && before.includes('\r\n') ? text?.replaceAll('\n', '\r\n') : text;
      await subject.lookup.get(UPDATE)?.set(name, typeof typed === 'string' ? parseValue(column, typed, before) : null);
      return true;
    } catch (error) {
      if (subject === this.current) this.post({ type: 'refused', subject: id, name, message: messageOf(error) });
      else showError(error);
      return false;
    }
  }

  private post(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }
}
