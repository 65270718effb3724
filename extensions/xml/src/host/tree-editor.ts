import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import { messageOf } from '@shared/text/problems';
import { KINDS } from '../model/edit/kinds';
import { type OutlineItem, VIEWS } from '../model/edit/outline';
import { LIMITS } from '../model/limits';
import { type FromPage, PAGE_COMMANDS, type Row, type ToPage } from '../webview/protocol';
import type { Session, Sessions } from './session';
import { drop } from './tree-commands';

export const TREE_EDITOR = 'beanery.xml.tree';

/** One open tree editor. The page gets only the rows that are unfolded. */
class TreePanel {
  private readonly folding = new WeakMap<OutlineItem, boolean>();
  private isDue = false;

  constructor(readonly panel: vscode.WebviewPanel, readonly session: Session) {
    const own = vscode.Disposable.from(
      session.onDidChange(() => this.refresh()),
      session.explorer.onDidChangeSelection(() => this.reveal()),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => uris.some((uri) => uri.toString() === session.document.uri.toString()) && this.refresh()),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(showError)),
    );
    panel.onDidDispose(() => void own.dispose());
  }

  editInPlace(item: OutlineItem, property: string): boolean {
    const found = item.properties.find(({ name, edit }) => name === property && edit);
    if (found) {
      this.session.select(item);
      this.post({ type: 'edit', item: item.name, property, label: found.label, value: found.value });
    }
    return found !== undefined;
  }

  private async receive(message: FromPage): Promise<unknown> {
    const { session } = this;
    await session.current();
    if (message.type === 'ready') return this.reveal();
    if (message.type === 'problem') return session.select(session.outline.itemAt(message.offset));
    if (message.type === 'view') return Object.hasOwn(VIEWS, message.view) && session.setView(message.view as keyof typeof VIEWS);
    const item = session.outline.item(message.item ?? session.outline.root.name);
    if (!item) return this.refresh();
    if (message.type === 'select') return session.select(item);
    if (message.type === 'command') {
      if (PAGE_COMMANDS.includes(message.command)) await vscode.commands.executeCommand(`beanery.xml.${message.command}`, { name: item.name });
      return this.post({ type: 'focus' });
    }
    if (message.type === 'fold') {
      this.folding.set(item, message.isExpanded);
      return this.refresh();
    }
    if (message.type === 'move') {
      const onto = session.outline.item(message.onto);
      return onto && drop(session, item, onto, message.where);
    }
    return item.set(message.property, message.value)
      .then(() => this.post({ type: 'edited' }), (error) => this.post({ type: 'edited', refusal: messageOf(error) }));
  }

  private reveal(): void {
    for (let item = this.session.selected?.parent; item; item = item.parent) this.folding.set(item, true);
    this.refresh();
  }

  /** An edit changes the tree and then the selection, which makes one message. */
  private refresh(): void {
    if (this.isDue) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      this.post(this.state());
    });
  }

  private state(): ToPage {
    const { outline, document, selected, failure } = this.session;
    const problems = vscode.languages.getDiagnostics(document.uri).filter(({ source }) => source === 'Beanery XML')
      .map(({ range: { start }, message, severity }) =>
        ({ offset: document.offsetAt(start), line: start.line + 1, message, isError: severity === vscode.DiagnosticSeverity.Error }));
    const shown = problems.slice(0, LIMITS.problemsInTree);
    const rows: Row[] = [];
    const add = (item: OutlineItem, depth: number): void => {
      const isExpanded = item.children && (this.folding.get(item) ?? item.expanded);
      const children = isExpanded ? item.children?.() ?? [] : [];
      const { folder, syntax } = item.entry;
      const holds = (each: OutlineItem, offset: number): boolean =>
        (each.entry.folder?.members ?? [each.syntax]).some(({ start, end }) => start <= offset && offset < end);
      rows.push({
        name: item.name, depth, isExpanded, kind: item.kind, icon: item.icon, label: item.displayName, detail: item.description, title: item.tooltip,
        holds: folder ? [] : KINDS[syntax.kind].holds ?? [],
        problem: shown.find(({ offset }) => holds(item, offset) && !children.some((child) => holds(child, offset)))?.message,
      });
      for (const child of children) add(child, depth + 1);
    };
    add(outline.root, 0);
    return { type: 'tree', rows, selected: selected?.name, view: outline.view, views: VIEWS, problems: shown, problemCount: problems.length, failure };
  }

  private post(message: ToPage): void {
    try {
      void this.panel.webview.postMessage(message);
    } catch {
      // The editor was closed while a command ran.
    }
  }
}

export class TreeEditors implements vscode.CustomTextEditorProvider {
  private readonly open = new Set<TreePanel>();

  constructor(private readonly extensionUri: vscode.Uri, private readonly sessions: Sessions) {}

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const editor = new TreePanel(panel, this.sessions.of(document));
    this.open.add(editor);
    panel.onDidDispose(() => this.open.delete(editor));
    panel.onDidChangeViewState(() => panel.active && this.sessions.globalSelection.follow(editor.session.explorer));
    loadPage(panel.webview, this.extensionUri, 'tree', 'XML Tree');
  }

  readonly editInPlace = (item: OutlineItem, property: string): boolean =>
    [...this.open].some((editor) => editor.panel.active && editor.session.outline === item.outline && editor.editInPlace(item, property));
}
