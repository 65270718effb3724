import path from 'node:path';
import * as vscode from 'vscode';
import type { Disposable } from '@shared/platform/events';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import type { FormPair } from '../model/pair';

const SCHEME = 'beanery-form-code';

/** Shows a form's Java beside what it would become. */
export class DifferenceView implements vscode.TextDocumentContentProvider, Disposable {
  private readonly texts = new Map<string, string>();
  private shown = 0;
  private readonly subscriptions = [
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => uri.scheme === SCHEME && this.texts.delete(uri.query)),
  ];

  provideTextDocumentContent({ query }: vscode.Uri): string {
    return this.texts.get(query) ?? '';
  }

  async show({ texts: { javaFile }, java }: FormPair, edits: TextEdit[]): Promise<void> {
    const file = vscode.Uri.file(javaFile);
    const proposed = file.with({ scheme: SCHEME, query: String(++this.shown) });
    this.texts.set(proposed.query, applyEdits(java.text, edits));
    const title = `${path.basename(javaFile)} ↔ as the form describes it`;
    await vscode.commands.executeCommand('vscode.diff', file, proposed, title, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}
