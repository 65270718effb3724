import * as vscode from 'vscode';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Disposable } from '@shared/platform/events';
import { Designer, type DesignerServices } from './designer';
import { setting } from './settings';

export const VIEW_TYPE = 'beanery.forms.designer';
const INSPECTOR = 'beanery.forms.inspector';

/** The custom editor. The Component Inspector and the global selection follow the designer that was active last. */
export class Designers implements vscode.CustomTextEditorProvider, Disposable {
  /** The latest active one last. */
  private open: Designer[] = [];
  private readonly inspector: NodeTreeView;

  constructor(private readonly services: Omit<DesignerServices, 'showViews'>) {
    this.inspector = new NodeTreeView(INSPECTOR, services.platform.selection, { showCollapseAll: true, canSelectMany: true });
  }

  get current(): Designer | undefined {
    return this.open.at(-1);
  }

  designerOf(form: vscode.Uri): Designer | undefined {
    return this.open.findLast(({ documents }) => documents.form.uri.toString() === form.toString());
  }

  resolveCustomTextEditor(form: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const designer = new Designer(form, panel, { ...this.services, showViews: () => void this.showViews() });
    const activate = (): void => this.reorder([...this.open.filter((each) => each !== designer), designer]);
    panel.onDidChangeViewState(() => panel.active && activate());
    panel.onDidDispose(() => {
      this.services.platform.selection.release(designer.explorer);
      this.reorder(this.open.filter((each) => each !== designer));
      designer.dispose();
    });
    activate();
  }

  dispose(): void {
    this.inspector.dispose();
    for (const designer of this.open) designer.dispose();
  }

  private reorder(open: Designer[]): void {
    this.open = open;
    this.inspector.show(this.current?.explorer);
    if (this.current) this.services.platform.selection.follow(this.current.explorer);
    void vscode.commands.executeCommand('setContext', 'beanery.forms.designerIsOpen', open.length > 0);
  }

  private async showViews(): Promise<void> {
    if (this.inspector.view.visible || !setting('showViewsOnSelection', true)) return;
    for (const view of ['beanery.core.properties', INSPECTOR]) await vscode.commands.executeCommand(`${view}.focus`, { preserveFocus: true });
  }
}
