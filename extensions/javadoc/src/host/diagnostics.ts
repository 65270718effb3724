import * as vscode from 'vscode';
import { rangeOf } from '@shared/host/documents';
import { type Checked, checkSource } from '../model/checks/check';
import type { Finding } from '../model/checks/finding';
import { hasJavadoc } from '../model/checks/subject';
import { isGenerated } from '../model/correct/placement';
import { LIMITS } from '../model/limits';
import { isJava, type JavaDocuments } from './java-documents';
import { checkOptions, settings } from './settings';

const PAUSE = 350;
const SOURCE = 'Beanery Javadoc';

/** What is absent is a hint, and what is wrong is a warning. */
const ABSENT = new Set(['missing-comment', 'default-constructor', 'empty-comment', 'missing-description', 'empty-tag']);

export function diagnosticOf(document: vscode.TextDocument, finding: Finding): vscode.Diagnostic {
  const severity = ABSENT.has(finding.code) ? vscode.DiagnosticSeverity.Information : vscode.DiagnosticSeverity.Warning;
  return Object.assign(new vscode.Diagnostic(rangeOf(document, finding), finding.message, severity), { source: SOURCE, code: finding.code });
}

/** Checks the open Java documents as they change. */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('beanery.javadoc');
  private readonly timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  private readonly results = new WeakMap<vscode.TextDocument, { version: number; checked: Checked[] }>();
  private readonly subscription: vscode.Disposable;

  constructor(private readonly documents: JavaDocuments) {
    // Documents are also opened to be searched or edited in bulk, so only those in a tab are checked.
    const checkShown = (): void => {
      const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
      const inTabs = new Set(inputs.flatMap((input) => (input instanceof vscode.TabInputText ? input.uri.toString() : [])));
      this.collection.forEach((uri) => inTabs.has(uri.toString()) || this.collection.delete(uri));
      for (const { document } of vscode.window.visibleTextEditors) this.schedule(document);
    };
    this.subscription = vscode.Disposable.from(
      this.collection,
      documents.onDidChange(checkShown),
      vscode.window.onDidChangeVisibleTextEditors(checkShown),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && checkShown()),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.collection.delete(uri)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (this.collection.has(document.uri) || vscode.window.visibleTextEditors.some((editor) => editor.document === document)) this.schedule(document);
      }),
    );
    checkShown();
  }

  /** What was found in the document's present text. */
  async resultsFor(document: vscode.TextDocument): Promise<Checked[]> {
    const known = this.results.get(document);
    return known?.version === document.version ? known.checked : this.check(document);
  }

  dispose(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.subscription.dispose();
  }

  private schedule(document: vscode.TextDocument): void {
    if (!isJava(document)) return;
    clearTimeout(this.timers.get(document));
    this.timers.set(document, setTimeout(() => {
      this.timers.delete(document);
      this.publish(document).catch((error) => console.error(`Beanery Javadoc could not check ${document.uri.fsPath}:`, error));
    }, PAUSE));
  }

  private async check(document: vscode.TextDocument): Promise<Checked[]> {
    const files = settings(document.uri).get('checks.files');
    const text = document.getText();
    const isWanted = files !== 'none' && text.length <= LIMITS.liveSource && (files === 'all' || /\/\*\*|\/\/\//.test(text));
    const source = isWanted ? await this.documents.read(document) : undefined;
    const checked =
      source && (files === 'all' || hasJavadoc(source))
        ? checkSource(source, checkOptions(document.uri)).filter(({ subject }) => !isGenerated(subject))
        : [];
    if (!source || source.text === document.getText()) this.results.set(document, { version: document.version, checked });
    return checked;
  }

  private async publish(document: vscode.TextDocument): Promise<void> {
    const findings = (await this.check(document)).flatMap((each) => each.findings);
    // The variables of one declaration share a comment, and so its faults.
    const distinct = new Map(findings.map((finding) => [`${finding.start} ${finding.message}`, finding]));
    if (!document.isClosed) this.collection.set(document.uri, [...distinct.values()].map((finding) => diagnosticOf(document, finding)));
  }
}
