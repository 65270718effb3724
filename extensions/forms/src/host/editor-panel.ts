import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '@shared/text/problems';
import { type Change, Conflict } from '../model/edit/change';
import { CURSORS } from '../model/edit/value-types';
import type { Values } from '../model/editors/editor';
import { javaDifference, type PanelJob, type PanelPage, settled } from '../model/editors/panel';
import type { FormPair } from '../model/pair';
import type { PanelMessage, PanelState } from '../webview/protocol';
import type { Designer } from './designer';

const MOST_JAVA_LINES = 60;

/** The host's side of the panel beside the form. What is entered there shows in the picture at once, and reaches the files on OK. */
export class EditorPanel {
  private open: { job: PanelJob; page: number; values: Values; turn: number; id: number } | undefined;
  private jobs = 0;

  constructor(private readonly designer: Designer) {}

  /** Starts on the page that knows how the value is stored now. */
  show(job: PanelJob): void {
    const pair = this.designer.readPair();
    void pair.guardedJava;
    const page = Math.max(0, job.pages.findIndex((each) => each.read(pair)));
    this.open = { job, page, values: job.pages[page]?.read(pair) ?? {}, turn: 0, id: ++this.jobs };
    this.designer.panel.reveal();
    this.refresh();
  }

  async receive(message: PanelMessage): Promise<void> {
    const { open, designer } = this;
    if (!open || message.action === 'cancel') return this.close();
    const page = open.job.pages[message.page];
    if (!page) return;
    Object.assign(open, { page: message.page, turn: message.turn, values: message.page === open.page ? message.values : page.read(designer.readPair()) ?? {} });
    if (message.action === 'browse') {
      const [file] = await vscode.window.showOpenDialog({ defaultUri: vscode.Uri.file(path.dirname(designer.documents.javaFile)), openLabel: 'Choose' }) ?? [];
      if (file) Object.assign(open.values, page.picked?.(designer.readPair(), file.fsPath) ?? { [message.field ?? '']: file.fsPath });
    }
    if (message.action !== 'apply') return this.refresh();
    try {
      await designer.edit((pair) => page.change(pair, settled(page, pair, open.values).values));
      if (this.open === open) this.close();
    } catch (error) {
      this.refresh(messageOf(error));
    }
  }

  /** Also to be called when the files have changed underneath. */
  refresh(failure?: string): void {
    const { open, designer, designer: { pair } } = this;
    const page = open?.job.pages[open.page];
    if (!open || !page || !pair) return;
    const { id, turn, job: { title, pages } } = open;
    const state: PanelState = { id, turn, title, pages: pages.map(({ label }) => label), page: open.page, fields: [], values: open.values, java: [], problem: failure };
    let trial: FormPair | undefined;
    try {
      Object.assign(state, settled(page, pair, open.values));
      trial = pair.after(changeToTry(page, pair, state.values));
      Object.assign(state, { java: javaDifference(pair, trial).slice(0, MOST_JAVA_LINES), cursor: CURSORS[state.values.cursor ?? ''] });
    } catch (error) {
      state.problem = messageOf(error);
    }
    designer.post({ type: 'panel', panel: state });
    designer.canvas.tryOut(trial, pair);
  }

  private close(): void {
    this.open = undefined;
    this.designer.post({ type: 'panel', panel: undefined });
    this.designer.canvas.tryOut(undefined, this.designer.pair);
  }
}

/** Java that was edited by hand is asked about on OK, and does not keep the picture from following. */
function changeToTry(page: PanelPage, pair: FormPair, values: Values): Change {
  try {
    return page.change(pair, values);
  } catch (error) {
    if (error instanceof Conflict) return error.formOnly;
    throw error;
  }
}
