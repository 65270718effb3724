import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { rangeOf } from '@shared/host/documents';
import { loadPage } from '@shared/host/page';
import type { Source } from '@shared/java/sources';
import type { TextEdit } from '@shared/text/edits';
import { canEncode, type Encoding } from '@shared/text/encoding';
import { placeOf } from '@shared/text/lines';
import { messageOf, UserError } from '@shared/text/problems';
import { type Subject, subjectAt } from '../model/checks/subject';
import { type FileSurvey, survey, type Surveyed } from '../model/checks/survey';
import type { Draft, DraftTag } from '../model/comment/draft';
import { renderDraft } from '../model/comment/render';
import { applyDraft, correctSubject } from '../model/correct/correct';
import { isGenerated } from '../model/correct/placement';
import { insertInOrder } from '../model/correct/tags';
import type { ElementKey, FromAutoComment, ToAutoComment } from '../webview/protocol';
import { correctAll, editSources } from './auto-correct';
import { detailOf, usesMarkdown } from './element-detail';
import type { JavaDocuments } from './java-documents';
import { checkOptions } from './settings';
import { isFolder, javaEditor, javaFilesOf } from './targets';

const PAUSE = 300;

/** The Auto Comment pane of one file or folder. */
export class AutoCommentPanel {
  private static readonly open = new Map<string, AutoCommentPanel>();
  private readonly files = new Set<string>();
  private readonly stale = new Set<string>();
  private selected: { key: ElementKey; markdown: boolean } | undefined;
  /** Typed but not yet in the source. It is written there if the pane closes. */
  private typed: { key: ElementKey; draft: Draft } | undefined;
  private revision = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private scans = 0;
  private closed = false;

  static async show(extensionUri: vscode.Uri, documents: JavaDocuments, target: vscode.Uri): Promise<void> {
    const known = this.open.get(target.fsPath);
    if (known) {
      await known.selectAtCursor();
      return known.panel.reveal();
    }
    const column = isFolder(target) ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside;
    const panel = vscode.window.createWebviewPanel('beanery.javadoc.autoComment', `Auto Comment: ${path.basename(target.fsPath)}`, column, {
      retainContextWhenHidden: true,
    });
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media/icon.png');
    this.open.set(target.fsPath, new AutoCommentPanel(panel, documents, target));
    loadPage(panel.webview, extensionUri, 'auto-comment', 'Auto Comment');
  }

  private constructor(private readonly panel: vscode.WebviewPanel, private readonly documents: JavaDocuments, private readonly target: vscode.Uri) {
    const subscription = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromAutoComment) =>
        message.type === 'ready' ? this.scan().catch(showError) : this.enqueue(() => this.handle(message)),
      ),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.onChange(document.uri)),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.onChange(uri)),
      documents.onDidChange((uri) => (uri ? this.onChange(uri) : this.scan().catch(showError))),
    );
    panel.onDidDispose(() => {
      this.closed = true;
      AutoCommentPanel.open.delete(target.fsPath);
      clearTimeout(this.timer);
      subscription.dispose();
      this.enqueue(async () => this.typed && this.apply(this.typed.key, this.typed.draft));
    });
  }

  /** One thing at a time, so that each edit sees the text that the one before left. */
  private enqueue(task: () => Promise<unknown>): void {
    this.queue = this.queue.then(task).catch(showError);
  }

  private post(message: ToAutoComment): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }

  private surveyOf(source: Source): Surveyed[] {
    return survey(source, checkOptions(this.target));
  }

  private async find({ file, id }: ElementKey): Promise<Surveyed | undefined> {
    return this.files.has(file) && fs.existsSync(file)
      ? this.surveyOf((await this.documents.sources()).read(file)).find(({ row }) => row.id === id)
      : undefined;
  }

  private async surveyFile(file: string): Promise<FileSurvey> {
    try {
      const source = (await this.documents.sources()).read(file);
      const [problem] = source.java.problems;
      const rows = this.surveyOf(source).map(({ row }) => row);
      return {
        file,
        packageName: source.java.packageName,
        rows,
        problem: problem && `Line ${placeOf(source.text, problem.offset).line}: ${problem.message}`,
      };
    } catch (error) {
      return {
        file,
        packageName: '',
        rows: [],
        problem: fs.existsSync(file) ? (error instanceof UserError ? error.reason : messageOf(error)) : undefined,
      };
    }
  }

  private async scan(): Promise<void> {
    const turn = ++this.scans;
    const paths = javaFilesOf(this.target);
    (await this.documents.sources()).refresh();
    this.post({ type: 'start', root: isFolder(this.target) ? this.target.fsPath : path.dirname(this.target.fsPath) });
    let [files, due]: [FileSurvey[], number] = [[], Date.now() + PAUSE];
    for (const [index, file] of paths.entries()) {
      if (this.closed || turn !== this.scans) return;
      this.files.add(file);
      files.push(await this.surveyFile(file));
      await breathe();
      if (Date.now() < due) continue;
      this.post({ type: 'files', files, remaining: paths.length - index });
      [files, due] = [[], Date.now() + PAUSE];
    }
    this.post({ type: 'files', files, remaining: 0 });
    if (turn === 1) await this.selectAtCursor();
    this.postUnsaved();
  }

  private async selectAtCursor(): Promise<void> {
    const editor = javaEditor();
    if (editor?.document.uri.fsPath !== this.target.fsPath) return;
    const all = this.surveyOf(await this.documents.read(editor.document));
    const subject = subjectAt(all.map((each) => each.subject), editor.document.offsetAt(editor.selection.active));
    const id = all.find((each) => each.subject === subject)?.row.id;
    if (id) this.post({ type: 'select', key: { file: this.target.fsPath, id } });
  }

  private onChange({ scheme, fsPath }: vscode.Uri): void {
    if (scheme !== 'file' || !(this.files.has(fsPath) || (fsPath.endsWith('.java') && fsPath.startsWith(this.target.fsPath + path.sep)))) return;
    this.stale.add(fsPath);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.enqueue(() => this.refresh()), PAUSE);
  }

  private async refresh(focusTag?: number): Promise<void> {
    const stale = [...this.stale];
    this.stale.clear();
    const present = stale.every((file) => this.files.has(file)) ? this.files : new Set([...this.files, ...javaFilesOf(this.target)]);
    const files: FileSurvey[] = [];
    for (const file of stale.filter((each) => present.has(each))) {
      this.files.add(file);
      files.push(await this.surveyFile(file));
    }
    this.post({ type: 'files', files, remaining: 0 });
    this.postUnsaved();
    if (this.selected) await this.select(this.selected.key, focusTag);
  }

  private unsaved(): vscode.TextDocument[] {
    return vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && this.files.has(uri.fsPath));
  }

  private postUnsaved(): void {
    this.post({ type: 'unsaved', count: this.unsaved().length });
  }

  private async select(key: ElementKey, focusTag?: number): Promise<Surveyed | undefined> {
    const element = await this.find(key);
    this.selected = { key, markdown: element !== undefined && usesMarkdown(element.subject) };
    this.post({ type: 'detail', detail: element && detailOf(element, checkOptions(this.target).customTags), revision: this.revision, focusTag });
    return element;
  }

  private async edit(key: ElementKey, editsOf: (subject: Subject, encoding: Encoding) => TextEdit[]): Promise<void> {
    if (!this.files.has(key.file)) return;
    await editSources(this.documents, [vscode.Uri.file(key.file)], (source, _document, encoding) => {
      const subject = this.surveyOf(source).find(({ row }) => row.id === key.id)?.subject;
      if (!subject) throw new UserError('The element is no longer in the source, or is next to a syntax error, so its comment was not changed.');
      return isGenerated(subject) ? [] : editsOf(subject, encoding);
    });
    this.stale.add(key.file);
  }

  private apply(key: ElementKey, draft: Draft, added?: DraftTag): Promise<void> {
    this.typed = undefined;
    return this.edit(key, (subject, encoding) => {
      if (added) insertInOrder(draft.tags, added, subject);
      return applyDraft(subject, draft, (text) => subject.source.text.includes(text) || canEncode(text, encoding));
    });
  }

  private async handle(message: FromAutoComment): Promise<void> {
    if (message.type === 'typing') {
      this.typed = message;
      this.post({ type: 'preview', key: message.key, html: renderDraft(message.draft, this.selected?.markdown ?? false) });
    } else if (message.type === 'apply') {
      const { key, draft, added, revision } = message;
      await this.apply(key, draft, added);
      this.revision = revision;
      await this.refresh(added && draft.tags.indexOf(added));
    } else if (message.type === 'correct') {
      await this.edit(message.key, (subject) => correctSubject(subject, { ...checkOptions(this.target), addComments: true }));
      await this.refresh();
    } else if (message.type === 'select' || message.type === 'reveal') {
      if (message.type === 'reveal') await showInEditor((await this.documents.openForEditing(vscode.Uri.file(message.key.file))).document);
      const element = await this.select(message.key);
      if (element) markInEditors(element.subject);
    } else if (message.type === 'correctAll') await correctAll(this.documents, this.target);
    else await Promise.all(this.unsaved().map((document) => document.save()));
  }
}

async function showInEditor(document: vscode.TextDocument): Promise<void> {
  const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn ?? vscode.ViewColumn.Beside;
  await vscode.window.showTextDocument(document, { viewColumn });
}

/** Scrolls the editors that show the file. */
function markInEditors({ source, declaration: { nameSpan }, commentSpan = nameSpan }: Subject): void {
  for (const editor of vscode.window.visibleTextEditors.filter(({ document }) => document.uri.fsPath === source.path)) {
    const name = rangeOf(editor.document, nameSpan);
    editor.selection = new vscode.Selection(name.start, name.end);
    editor.revealRange(name.union(rangeOf(editor.document, commentSpan)), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
