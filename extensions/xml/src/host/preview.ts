import * as vscode from 'vscode';

/** No script, and nothing from outside the page: what is shown comes from the user's files. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">`;

/** A panel beside the editor that shows one page after another. */
export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(private readonly viewType: string) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  /** `html` is ours. Anyone else's goes into a sandboxed frame first. */
  show(title: string, html: string, reveals = true): void {
    if (!this.panel) {
      this.panel = vscode.window.createWebviewPanel(
        this.viewType, title, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }, { enableFindWidget: true, localResourceRoots: [] },
      );
      this.panel.onDidDispose(() => (this.panel = undefined));
    } else if (reveals) this.panel.reveal(undefined, true);
    this.panel.title = title;
    this.panel.webview.html = `<!DOCTYPE html>\n${POLICY}\n${html.replace(/^<!DOCTYPE html>/, '')}`;
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
