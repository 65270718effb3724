import fs from 'node:fs';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { openForEditing, openText, watchJavaFiles } from '@shared/host/java-documents';
import { jdkHomeOrNone } from '@shared/java/jdk';
import { loadJavaParser } from '@shared/java/source/parser';
import { JavaSources, type Source } from '@shared/java/sources';
import type { Encoding } from '@shared/text/encoding';
import { chosenClassPath, chosenJdk, SECTION } from './settings';

export const JAVA_DOCUMENTS = [{ language: 'java', scheme: 'file' }, { language: 'java', scheme: 'untitled' }];

export const isJava = (document: vscode.TextDocument): boolean => vscode.languages.match(JAVA_DOCUMENTS, document) > 0;

/** The workspace's Java sources as they stand in the editors. The parser loads when the first one is read. */
export class JavaDocuments implements vscode.Disposable {
  private loading: Promise<JavaSources> | undefined;
  private loaded: JavaSources | undefined;
  private lastEdited: vscode.TextDocument | undefined;
  private readonly changed = new vscode.EventEmitter<vscode.Uri | undefined>();
  /** A file changed on disk or, without one, anything may have changed. */
  readonly onDidChange = this.changed.event;
  private readonly subscription: vscode.Disposable;

  constructor() {
    const onSource = (uri: vscode.Uri): void => {
      this.loaded?.refresh();
      this.changed.fire(uri);
    };
    const reset = (): void => {
      this.loading = this.loaded = undefined;
      this.changed.fire(undefined);
    };
    this.subscription = vscode.Disposable.from(
      this.changed,
      watchJavaFiles(onSource, reset),
      vscode.workspace.onDidChangeTextDocument(({ document }) => isJava(document) && (this.lastEdited = document)),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(`${SECTION}.jdk`) || event.affectsConfiguration(`${SECTION}.classPath`)) reset();
        else if (event.affectsConfiguration(SECTION)) this.changed.fire(undefined);
      }),
    );
  }

  sources(): Promise<JavaSources> {
    return (this.loading ??= this.load());
  }

  /** The result is that of the text at the moment it resolves. */
  async read(document: vscode.TextDocument): Promise<Source> {
    const sources = await this.sources();
    // Typing in one file cannot change what that file inherits, only what the others do.
    if (this.lastEdited && this.lastEdited !== document) {
      sources.refresh();
      this.lastEdited = undefined;
    }
    return sources.read(document.uri.fsPath, document.getText());
  }

  async openForEditing(uri: vscode.Uri): Promise<{ document: vscode.TextDocument; encoding: Encoding }> {
    if (uri.scheme === 'file' && fs.existsSync(uri.fsPath)) return openForEditing(await this.sources(), uri.fsPath);
    return { document: await vscode.workspace.openTextDocument(uri), encoding: { name: 'utf-8', bom: false } };
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async load(): Promise<JavaSources> {
    let jdkHome: string | undefined;
    try {
      jdkHome = jdkHomeOrNone(chosenJdk(), 'newest');
    } catch (error) {
      showError(error);
    }
    return (this.loaded = new JavaSources(await loadJavaParser(), { jdkHome, classPath: chosenClassPath(), openText }));
  }
}
