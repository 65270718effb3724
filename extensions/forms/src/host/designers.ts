import * as vscode from 'vscode';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Disposable } from '@shared/platform/events';
import { ROOT_NAME } from '../model/form/form';
import { placingOf } from '../model/gestures/natures';
import { Designer, type DesignerServices } from './designer';
import { inspectorDrag } from './inspector-drag';
import { setting } from './settings';

export const VIEW_TYPE = 'beanery.forms.designer';
const INSPECTOR = 'beanery.forms.inspector';

/** The custom editor. The Component Inspector and the global selection follow the designer that was active last. */
export class Designers implements vscode.CustomTextEditorProvider, Disposable {
  /** The latest active one last. */
  private open: Designer[] = [];
  private readonly menuKeys = new Map<string, unknown>();
  private readonly inspector: NodeTreeView;

  constructor(private readonly services: Omit<DesignerServices, 'showViews'>) {
    this.inspector = new NodeTreeView(INSPECTOR, services.platform.selection, { showCollapseAll: true, canSelectMany: true, dragAndDropController: inspectorDrag(() => this.current) });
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
    designer.explorer.onDidChangeSelection(() => this.updateMenus());
    designer.canvas.onDidDraw(() => this.updateMenus());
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
    this.updateMenus();
  }

  /** Menus are static, and show what fits by these keys. */
  private updateMenus(): void {
    const { current } = this;
    const parent = current?.pair?.partialForm?.components.get(current.selectedNames[0] ?? '')?.parent;
    const keys = {
      designerIsOpen: current !== undefined,
      severalSelected: (current?.selectedNames.length ?? 0) > 1,
      placing: (parent && placingOf(parent)) ?? '',
      showsContainer: current !== undefined && current.canvas.container !== ROOT_NAME,
    };
    for (const [name, value] of Object.entries(keys)) {
      if (this.menuKeys.get(name) !== value) void vscode.commands.executeCommand('setContext', `beanery.forms.${name}`, value);
      this.menuKeys.set(name, value);
    }
  }

  private async showViews(): Promise<void> {
    if (this.inspector.view.visible || !setting('showViewsOnSelection', true)) return;
    for (const view of ['beanery.core.properties', INSPECTOR]) await vscode.commands.executeCommand(`${view}.focus`, { preserveFocus: true });
  }
}
