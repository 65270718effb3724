import path from 'node:path';
import * as vscode from 'vscode';
import { Customizer, type Surroundings } from './customizer';
import type { Subject } from './launch';

const SAVED_BEAN_EDITOR = 'beanery.beans.savedBean';
const KEEP_PAGE = { retainContextWhenHidden: true };

/** Opens Customize Bean: for a class or an XML file by command, and as the editor of `.ser` files. */
export class Customizers implements vscode.Disposable {
  private readonly open = new Map<string, { panel: vscode.WebviewPanel; customizer: Customizer }>();
  private readonly registration = vscode.window.registerCustomEditorProvider(SAVED_BEAN_EDITOR, {
    openCustomDocument: (uri: vscode.Uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: ({ uri }: vscode.CustomDocument, panel: vscode.WebviewPanel) =>
      void new Customizer(panel, { file: uri.fsPath }, this.surroundings),
  }, { webviewOptions: KEEP_PAGE });

  constructor(private readonly surroundings: Surroundings) {}

  /** One that is open already starts again, so that it shows the code as it is now. */
  async show(subject: Subject): Promise<void> {
    const id = `${subject.file}\n${subject.name}`;
    const known = this.open.get(id);
    known?.panel.reveal();
    if (known) return known.customizer.start();
    const title = `Customize ${subject.name?.replace(/^.*\./, '') ?? path.basename(subject.file)}`;
    const panel = vscode.window.createWebviewPanel('beanery.beans.customizer', title, vscode.ViewColumn.Active, KEEP_PAGE);
    panel.iconPath = vscode.Uri.joinPath(this.surroundings.extensionUri, 'media/icon.png');
    this.open.set(id, { panel, customizer: new Customizer(panel, subject, this.surroundings) });
    panel.onDidDispose(() => this.open.delete(id));
  }

  dispose(): void {
    this.registration.dispose();
    for (const { panel } of [...this.open.values()]) panel.dispose();
  }
}
