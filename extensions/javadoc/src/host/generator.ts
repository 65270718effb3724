import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { saveJavaDocuments } from '@shared/host/java-documents';
import { UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import type { ToolMessage } from '../model/generate/output';
import { type Plan, planGeneration, type Scope, SCOPES } from '../model/generate/plan';
import { type Outcome, runJavadoc } from '../model/generate/run';
import { configurationNamed, configurationNames } from './configurations';
import type { Mounts } from './mounts';
import type { SearchPanel } from './search-panel';
import { asInEditor, checkOptions, chosenClassPath, chosenJdk } from './settings';
import { isFolder, workspaceFolderOf } from './targets';

/** What a key binding or another extension may pass, so that nothing is asked. */
export interface GenerateOptions {
  scope?: Scope;
  configuration?: string;
}

async function chooseScope(target: vscode.Uri): Promise<Scope | undefined> {
  const folder = vscode.workspace.asRelativePath(isFolder(target) ? target : vscode.Uri.joinPath(target, '..'));
  const choices: (vscode.QuickPickItem & { scope: Scope })[] = [
    { scope: 'project', label: 'The project', description: 'without its tests' },
    { scope: 'packageTree', label: 'The package and those below it', description: folder },
    { scope: 'package', label: 'The package only', description: folder },
    ...(isFolder(target) ? [] : [{ scope: 'file' as const, label: 'The file', description: path.basename(target.fsPath) }]),
  ];
  return (await vscode.window.showQuickPick(choices, { title: 'Generate Javadoc' }))?.scope;
}

export class Generator implements vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection('beanery.javadoc.generate');
  private channel: vscode.OutputChannel | undefined;
  private running: AbortController | undefined;

  constructor(private readonly mounts: Mounts, private readonly panel: SearchPanel) {}

  /** Resolves when `javadoc` has ended, or with nothing if the user backed out before. */
  async generate(target: vscode.Uri, options: GenerateOptions = {}): Promise<{ status: Outcome['status']; destination: string } | undefined> {
    if (!vscode.workspace.isTrusted) throw new UserError('Generate Javadoc runs programs that the workspace names. Trust the workspace first.');
    const scope = SCOPES.find((each) => each === options.scope) ?? await chooseScope(target);
    const names = configurationNames();
    const onlyName = options.configuration ?? (names.length === 1 ? names[0] : undefined);
    const name = scope && (onlyName ?? await vscode.window.showQuickPick(names, { title: 'Generate Javadoc with' }));
    if (!scope || name === undefined) return undefined;
    await saveJavaDocuments();
    const plan = planGeneration({
      target: target.fsPath, scope, workspace: workspaceFolderOf(target).fsPath, configuration: configurationNamed(name),
      jdkHome: chosenJdk(), classPath: chosenClassPath(), customTags: checkOptions(target).customTags,
    });
    const outcome = await this.run(plan);
    this.showProblems(outcome.messages);
    this.mounts.reload(plan.destination);
    if (outcome.status !== 'cancelled') this.announce(outcome, plan).catch(showError);
    return { status: outcome.status, destination: plan.destination };
  }

  dispose(): void {
    this.running?.abort();
    this.problems.dispose();
    this.channel?.dispose();
  }

  private async run(plan: Plan): Promise<Outcome> {
    if (this.running) throw new UserError('Javadoc is being generated already. Wait for it, or cancel it.');
    const running = (this.running = new AbortController());
    const channel = (this.channel ??= vscode.window.createOutputChannel('Beanery Javadoc'));
    channel.replace(`${[plan.executable, ...plan.args.slice(0, -plan.size)].join(' ')} (${plan.size} files)\n`);
    try {
      return await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Notification, title: 'Generating Javadoc', cancellable: true },
        (progress, token) => {
          token.onCancellationRequested(() => running.abort());
          let [pages, done] = [0, 0];
          return runJavadoc(plan, running.signal, (line) => {
            channel.appendLine(line);
            const page = line.includes(plan.destination) ? /([^\\/]+\.html)/.exec(line)?.[1] : undefined;
            // How many pages there will be is not known, so the bar slows down as it nears its end.
            const now = page ? 100 * (1 - Math.exp(-++pages / (plan.size + 5))) : done;
            if (page || pages === 0) {
              progress.report({ message: page ?? `reading ${counted(plan.size, 'file')}`, increment: now - done || undefined });
            }
            done = now;
          });
        },
      );
    } finally {
      this.running = undefined;
    }
  }

  private showProblems(messages: readonly ToolMessage[]): void {
    this.problems.clear();
    this.problems.set(messages.flatMap(({ file, line, column, message, severity }): [vscode.Uri, vscode.Diagnostic[]][] => {
      const start = new vscode.Position(Math.max(0, line - 1), column - 1);
      const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
      return file
        ? [[vscode.Uri.file(file), [Object.assign(new vscode.Diagnostic(new vscode.Range(start, start), message, level), { source: 'javadoc' })]]]
        : [];
    }));
  }

  private async announce({ status, messages }: Outcome, { destination }: Plan): Promise<void> {
    const hasPages = status === 'done' && fs.existsSync(path.join(destination, 'index.html'));
    const view = (): Promise<void> => this.panel.showPage({ mount: destination, url: 'index.html' });
    const actions = new Map<string, () => unknown>();
    if (hasPages) actions.set('View', view).set('Open in Browser', () => this.mounts.browse(destination, { file: 'index.html', anchor: '' }));
    if (hasPages && !this.mounts.locations.includes(asInEditor(destination))) actions.set('Mount', () => this.mounts.add(destination).then(view));
    if (!hasPages && messages.some(({ file }) => file)) {
      actions.set('Show Problems', () => vscode.commands.executeCommand('workbench.actions.view.problems'));
    }
    if (!hasPages) actions.set('Show Output', () => this.channel?.show());
    const errors = messages.filter(({ severity }) => severity === 'error');
    const [first] = errors;
    const cause = first ? `${first.file ? `${path.basename(first.file)}:${first.line}: ` : ''}${first.message}` : 'see its output.';
    const success = hasPages ? `Javadoc is in ${vscode.workspace.asRelativePath(destination)}.` : 'The doclet has finished.';
    const failure = `javadoc failed${errors.length > 1 ? ` with ${errors.length} errors. The first` : ''}: ${cause}`;
    const choice = await (status === 'done'
      ? vscode.window.showInformationMessage(success, ...actions.keys())
      : vscode.window.showErrorMessage(failure, ...actions.keys()));
    await actions.get(choice ?? '')?.();
  }
}
