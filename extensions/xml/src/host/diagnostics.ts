import * as vscode from 'vscode';
import { registerCommands, showError } from '@shared/host/commands';
import { messageOf, UserError } from '@shared/text/problems';
import type { CheckRequest, CheckResult } from '../model/check/check';
import type { Finding } from '../model/check/findings';
import { defaultCacheFolder, withDownloads } from '../model/input/downloads';
import { baseName } from '../model/input/paths';
import { LIMITS } from '../model/limits';
import { encodingMismatch, honourDeclaredEncoding, wasMisread } from './encodings';
import { addressOf, cancellable, currentAccess, documentFor, isXml, lanes, nameOf, positionOf, rangeBetween, settings, XML_LANGUAGES } from './workspace';

type Level = CheckRequest['level'];

const PAUSE_MILLISECONDS = 300;
const DOWNLOAD = 'Download';

function diagnosticOf(finding: Finding): vscode.Diagnostic {
  const { origin, download, severity, message } = finding;
  const { Error, Warning } = vscode.DiagnosticSeverity;
  // A schema that is merely not here yet says nothing against the document.
  const level = severity === 'error' && !download ? Error : Warning;
  const diagnostic = new vscode.Diagnostic(
    rangeBetween(finding, finding.end), origin ? `In ${baseName(origin.uri)}, line ${origin.line}: ${message}` : message, level,
  );
  diagnostic.source = 'Beanery XML';
  if (download) diagnostic.code = 'not-downloaded';
  if (origin?.uri.startsWith('file:')) {
    diagnostic.relatedInformation = [{ location: new vscode.Location(vscode.Uri.parse(origin.uri), positionOf(origin)), message }];
  }
  return diagnostic;
}

/** Asks once for each server. A schema's own modules nearly always lie on the same one. */
function downloadConsent(): (url: string) => Promise<boolean> {
  const answers = new Map<string, boolean>();
  return async (url) => {
    const { origin } = new URL(url);
    if (!answers.has(origin) && vscode.workspace.isTrusted) {
      const detail = `Beanery would fetch it, and what it refers to on ${origin}, and keep a copy.`;
      answers.set(origin, await vscode.window.showInformationMessage(`Download ${url}?`, { modal: true, detail }, DOWNLOAD) === DOWNLOAD);
    }
    return answers.get(origin) ?? false;
  };
}

/** Checks open documents as they change, and on command. */
export class Diagnostics implements vscode.Disposable, vscode.CodeActionProvider {
  private readonly collection = vscode.languages.createDiagnosticCollection('beanery-xml');
  /** For each document, the check that is waiting or running. */
  private readonly turns = new Map<vscode.TextDocument, { timer: NodeJS.Timeout; controller: AbortController }>();
  private readonly own: vscode.Disposable;

  constructor() {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*.{dtd,xsd,ent,mod}');
    this.own = vscode.Disposable.from(
      this.collection, watcher,
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((event) => event(() => this.refreshAll())),
      vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.onChange(document)),
      vscode.workspace.onDidSaveTextDocument((document) => this.schedule(document)),
      vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.refreshAll()),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('beanery.xml') && this.refreshAll()),
      vscode.languages.registerCodeActionsProvider(XML_LANGUAGES, this, { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] }),
      registerCommands({
        'beanery.xml.check': (uri: unknown) => this.onCommand(uri, 'well-formed', 'is well-formed'),
        'beanery.xml.validate': (uri: unknown) => this.onCommand(uri, 'valid', 'is valid'),
        'beanery.xml.checkDtd': (uri: unknown) => this.checkDtd(uri),
        'beanery.xml.clearDownloads': () => this.clearDownloads(),
      }),
    );
    this.refreshAll();
  }

  provideCodeActions(document: vscode.TextDocument, _: vscode.Range, { diagnostics }: vscode.CodeActionContext): vscode.CodeAction[] {
    if (!vscode.workspace.isTrusted || !diagnostics.some(({ code }) => code === 'not-downloaded')) return [];
    const title = 'Download the DTD or Schema…';
    return [{ title, kind: vscode.CodeActionKind.QuickFix, command: { title, command: 'beanery.xml.validate', arguments: [document.uri] } }];
  }

  refreshAll(): void {
    for (const document of vscode.workspace.textDocuments) this.schedule(document);
  }

  dispose(): void {
    for (const document of [...this.turns.keys()]) this.forget(document);
    this.own.dispose();
  }

  private onChange(document: vscode.TextDocument): void {
    if (!isXml(document)) return;
    const isSmall = (each: vscode.TextDocument): boolean => each.offsetAt(new vscode.Position(each.lineCount, 0)) <= LIMITS.liveCharacters;
    const othersDependOnIt = /\.(dtd|xsd|ent|mod)$/i.test(document.uri.path) || currentAccess().catalogs.includes(document.uri.fsPath);
    for (const each of othersDependOnIt ? vscode.workspace.textDocuments : [document]) {
      if (!each.isDirty && each === document || isSmall(each)) this.schedule(each);
    }
  }

  private cancel(document: vscode.TextDocument): void {
    clearTimeout(this.turns.get(document)?.timer);
    this.turns.get(document)?.controller.abort();
    this.turns.delete(document);
  }

  private forget(document: vscode.TextDocument): void {
    this.cancel(document);
    this.collection.delete(document.uri);
  }

  private schedule(document: vscode.TextDocument): void {
    if (!isXml(document) || !['file', 'untitled'].includes(document.uri.scheme)) return;
    void honourDeclaredEncoding(document);
    const mode = settings(document.uri).get<string>('checkWhileTyping');
    if (mode === 'off') return this.forget(document);
    this.cancel(document);
    const controller = new AbortController();
    const run = (): Promise<unknown> =>
      this.check(document, mode === 'well-formed' ? mode : 'if-declared', controller.signal).catch((error: unknown) => {
        if (!controller.signal.aborted) {
          this.collection.set(document.uri, [new vscode.Diagnostic(new vscode.Range(0, 0, 0, 1), messageOf(error), vscode.DiagnosticSeverity.Warning)]);
        }
      });
    this.turns.set(document, { controller, timer: setTimeout(() => void run(), PAUSE_MILLISECONDS) });
  }

  private async check(document: vscode.TextDocument, level: Level, signal: AbortSignal): Promise<CheckResult> {
    const { uri, version } = document;
    const content = document.getText();
    const result = content.trim() === '' && level === 'if-declared'
      ? { findings: [], remote: [] }
      : await lanes.diagnostics.run('check', { uri: addressOf(uri), content, level, access: currentAccess(uri) }, signal);
    const message = wasMisread(document)
      ? 'The file has bytes that are not in its encoding. Use Reopen with Encoding before you edit it.'
      : encodingMismatch(document);
    if (message) result.findings.unshift({ line: 1, column: 1, end: { line: 1, column: 6 }, message, severity: 'error' });
    if (version === document.version && !document.isClosed) this.collection.set(uri, result.findings.map(diagnosticOf));
    return result;
  }

  private async onCommand(argument: unknown, level: Level, praise: string): Promise<Finding[] | undefined> {
    const document = await documentFor(argument);
    this.cancel(document);
    const attempt = async (): Promise<CheckResult & { isCancelled?: boolean }> =>
      await cancellable(`Checking ${nameOf(document.uri)}`, (signal) => this.check(document, level, signal))
        ?? { findings: [], remote: [], isCancelled: true };
    const { findings, isCancelled } = await withDownloads(
      attempt, level === 'valid' ? downloadConsent() : () => false, defaultCacheFolder(), showError,
    );
    if (isCancelled) return undefined;
    const [first, count] = [findings[0], findings.length];
    if (!first) void vscode.window.showInformationMessage(`${nameOf(document.uri)} ${praise}.`);
    else {
      void vscode.window.showWarningMessage(
        `${nameOf(document.uri)} has ${count === 1 ? 'a problem' : `${count} problems`}. Line ${first.line}: ${first.message}`, 'Show Problems',
      )
        .then((choice) => choice && vscode.commands.executeCommand('workbench.actions.view.problems'));
    }
    return findings;
  }

  /** In a document, it is the document's external DTD that is checked. */
  private async checkDtd(argument: unknown): Promise<Finding[] | undefined> {
    let document = await documentFor(argument);
    if (!/\.(dtd|ent|mod)$/i.test(document.uri.path)) {
      const uri = await lanes.commands.run('externalDtd', {
        source: { uri: addressOf(document.uri), text: document.getText() }, access: currentAccess(),
      });
      if (!uri?.startsWith('file:')) {
        throw new UserError(`${nameOf(document.uri)} names no DTD file. Validate XML checks an internal or remote DTD along with the document.`);
      }
      ({ document } = await vscode.window.showTextDocument(vscode.Uri.parse(uri)));
    }
    return this.onCommand(document.uri, 'valid', 'has no problems');
  }

  private async clearDownloads(): Promise<void> {
    await vscode.workspace.fs.delete(vscode.Uri.file(defaultCacheFolder()), { recursive: true }).then(undefined, (error: vscode.FileSystemError) => {
      if (error.code !== 'FileNotFound') throw error;
    });
    this.refreshAll();
    void vscode.window.showInformationMessage('The downloaded DTDs and schemas are removed.');
  }
}
