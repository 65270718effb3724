import * as vscode from 'vscode';
import { rangeOf } from '@shared/host/documents';
import type { Span } from '@shared/text/edits';

/** Shows places in a file. They stay shaded until the user moves or types there. */
export class CodeShower implements vscode.Disposable {
  private readonly shade = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.rangeHighlightForeground'),
  });
  private readonly subscription = vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    if (kind === Keyboard || kind === Mouse) textEditor.setDecorations(this.shade, []);
  });

  async show(file: string, selected: Span, shaded: readonly Span[] = [], preserveFocus = true): Promise<void> {
    const document = await vscode.workspace.openTextDocument(file);
    const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
    const editor = await vscode.window.showTextDocument(document, { viewColumn, preserveFocus, selection: rangeOf(document, selected) });
    editor.setDecorations(this.shade, shaded.map((span) => rangeOf(document, span)));
  }

  dispose(): void {
    this.shade.dispose();
    this.subscription.dispose();
  }
}
