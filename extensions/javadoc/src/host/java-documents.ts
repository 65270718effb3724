import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadJavaParser } from '@shared/java/source/parser';
import { UserError } from '@shared/text/problems';
import type { Source } from '../model/checks/subject';
import { JavaSources, jdkHomeOrNone } from '../model/project/sources';
import { chosenClassPath, chosenJdk, SECTION } from './settings';

export const JAVA_DOCUMENTS = [{ language: 'java', scheme: 'file' }, { language: 'java', scheme: 'untitled' }];

export const isJava = (document: vscode.TextDocument): boolean => vscode.languages.match(JAVA_DOCUMENTS, document) > 0;

export const openDocumentOf = (file: string): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === file);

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
    const sources = vscode.workspace.createFileSystemWatcher('**/*.java');
    const builds = vscode.workspace.createFileSystemWatcher('**/{pom.xml,build.gradle,build.gradle.kts,project.properties}');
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
      sources,
      builds,
      sources.onDidChange(onSource),
      sources.onDidCreate(onSource),
      sources.onDidDelete(onSource),
      builds.onDidChange(reset),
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

  /** Opens a file in the encoding that keeps its bytes, which is not always the one that VS Code would take. */
  async openForEditing(uri: vscode.Uri): Promise<vscode.TextDocument> {
    const document = await vscode.workspace.openTextDocument(uri);
    if (uri.scheme !== 'file' || !document.getText().includes('\ufffd')) return document;
    const sources = await this.sources();
    sources.refresh();
    const { text, encoding } = sources.decode(uri.fsPath);
    if (text.includes('\ufffd')) return document;
    const reopened = document.isDirty
      ? document
      : await vscode.workspace.openTextDocument(uri, { encoding: encoding.name.replace(/^cp(?=125)/, 'windows').replace(/[-_]/g, '') });
    if (!reopened.getText().includes('\ufffd')) return reopened;
    throw new UserError(
      'The file is open in an encoding that would damage it when saved. Use "Change File Encoding" to reopen it in its own.',
      uri.fsPath,
    );
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async load(): Promise<JavaSources> {
    let jdkHome: string | undefined;
    try {
      jdkHome = jdkHomeOrNone(chosenJdk());
    } catch (error) {
      showError(error);
    }
    const openText = (file: string): string | undefined => openDocumentOf(file)?.getText();
    return (this.loaded = new JavaSources(await loadJavaParser(), { jdkHome, classPath: chosenClassPath(), openText }));
  }
}
