import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import type { Disposable } from '@shared/platform/events';
import { messageOf, UserError } from '@shared/text/problems';
import { companionOf } from '../model/project/companions';
import type { Comparison, FromPage, ToPage } from '../webview/compare/protocol';
import { comparisonOf, type Focus, headOf, type Versions, versionsOf } from './comparison';
import { type Designers, VIEW_TYPE } from './designers';
import { SECTION } from './settings';
import type { SharedPainter } from './shared-painter';

interface Services {
  extensionUri: vscode.Uri;
  jvm: SharedPainter;
  designers: Designers;
}

/** Long enough for the other half of a two-file edit or checkout to arrive. */
const SETTLING_MILLISECONDS = 300;

/** A form beside its committed version. It follows edits, saved or not, and commits. */
class CompareView {
  readonly panel: vscode.WebviewPanel;
  private scale = 1;
  private focus: Focus | undefined;
  /** Undefined once a file has changed. */
  private versions: Versions | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly form: vscode.Uri, gitFolder: string, private readonly services: Services) {
    const title = `${path.basename(form.fsPath)} (HEAD ↔ Now)`;
    this.panel = vscode.window.createWebviewPanel('beanery.forms.compare', title, vscode.ViewColumn.Active, { retainContextWhenHidden: true });
    const concerns = ({ fsPath }: vscode.Uri): boolean => [form.fsPath, form.fsPath.replace(/form$/i, 'java')].includes(fsPath) || /(\.properties|HEAD)$/.test(fsPath);
    const onFile = (uri: vscode.Uri): void => void (concerns(uri) && this.updateSoon());
    const watchers = [path.dirname(form.fsPath), path.join(gitFolder, 'logs')].map((folder) => vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*')));
    const subscriptions: Disposable[] = [
      services.jvm.acquire(), ...watchers, ...watchers.flatMap((watcher) => [watcher.onDidCreate(onFile), watcher.onDidChange(onFile), watcher.onDidDelete(onFile)]),
      vscode.workspace.onDidChangeTextDocument(({ document }) => onFile(document.uri)),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SECTION) && this.updateSoon()),
      this.panel.onDidChangeViewState(() => !this.versions && this.updateSoon()),
      this.panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(showError)),
    ];
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      clearTimeout(this.timer);
      for (const subscription of subscriptions) subscription.dispose();
    });
    loadPage(this.panel.webview, services.extensionUri, 'compare', title);
  }

  /** Resolves to what the page was sent, unless that was a failure. */
  update(readsAnew: boolean): Promise<Comparison | undefined> {
    const result = this.queue.then(async () => {
      if (this.isClosed) return undefined;
      try {
        const versions = this.versions = (!readsAnew && this.versions) || await versionsOf(this.form);
        const comparison = await comparisonOf(this.form, versions, this.services.jvm, this.scale, this.focus);
        this.post({ type: 'comparison', comparison });
        return comparison;
      } catch (error) {
        return void this.post({ type: 'failure', message: messageOf(error) });
      }
    });
    this.queue = result;
    return result;
  }

  /** A hidden view waits until it is looked at. */
  private updateSoon(): void {
    this.versions = undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void (this.panel.visible ? this.update(true) : (this.versions = undefined)), SETTLING_MILLISECONDS);
  }

  private post(message: ToPage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  private async receive(message: FromPage): Promise<void> {
    if (message.type === 'open') {
      await vscode.commands.executeCommand('vscode.openWith', this.form, VIEW_TYPE);
      const designer = this.services.designers.designerOf(this.form);
      await designer?.documents.read();
      return designer?.select([String(message.name)]);
    }
    if (message.type === 'ready') this.scale = Math.min(4, Math.max(1, Number(message.scale) || 1));
    if (message.type === 'reveal') this.focus = { before: message.before, after: message.after };
    await this.update(message.type === 'refresh');
  }
}

/** Source Control hands its commands an entry of its list. */
type Subject = vscode.Uri | { resourceUri: vscode.Uri } | undefined;

function formOf(subject: Subject, designers: Designers): vscode.Uri {
  const edited = vscode.window.activeTextEditor?.document.uri;
  const isPart = (uri: vscode.Uri | undefined): boolean => uri?.scheme === 'file' && /\.(form|java)$/i.test(uri.fsPath);
  const uri = (subject instanceof vscode.Uri ? subject : subject?.resourceUri) ?? (isPart(edited) ? edited : designers.current?.documents.form.uri);
  if (!uri || !isPart(uri)) throw new UserError('Open the form, or its Java, that you want to compare.');
  return /\.form$/i.test(uri.fsPath) ? uri : vscode.Uri.file(companionOf(uri.fsPath, '.form'));
}

export function compareCommands(services: Services): Record<string, (...args: never[]) => unknown> {
  const views = new Map<string, CompareView>();
  return {
    // For other extensions, it resolves to the summary and the changes.
    'beanery.forms.compareWithHead': async (subject?: Subject) => {
      const form = formOf(subject, services.designers);
      const { gitFolder } = await headOf(form);
      const known = views.get(form.fsPath);
      const view = known ?? new CompareView(form, gitFolder, services);
      if (known) view.panel.reveal();
      else view.panel.onDidDispose(() => views.delete(form.fsPath));
      views.set(form.fsPath, view);
      const comparison = await view.update(true);
      return comparison && { summary: comparison.summary, changes: comparison.changes };
    },
  };
}
