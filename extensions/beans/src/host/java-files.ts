import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { openText, watchJavaFiles } from '@shared/host/java-documents';
import { jdkHomeOrNone } from '@shared/java/jdk';
import { loadJavaParser } from '@shared/java/source/parser';
import { JavaSources, type Source } from '@shared/java/sources';
import { key } from '@shared/platform/lookup';
import { UserError } from '@shared/text/problems';
import { type BeanClass, classesOf } from '../model/bean-class';
import { readTolerantly } from '../model/repair';
import { chosenClassPath, chosenJdk, SECTION } from './settings';

/** Names a class so that it can be found again after its file has changed. */
export interface ClassAddress {
  file: string;
  /** Qualified, with dots only. */
  name: string;
}

export const CLASS_ADDRESS = key<ClassAddress>('beanery.beans.class');

export const addressOf = ({ source, shape }: BeanClass): ClassAddress => ({ file: source.path, name: shape.name });

export const isJavaFile = ({ uri, languageId }: vscode.TextDocument): boolean => uri.scheme === 'file' && languageId === 'java';

/** The workspace's Java sources as they stand in the editors. Nothing is loaded or watched until the first is read. */
export class JavaFiles implements vscode.Disposable {
  private loading: Promise<JavaSources> | undefined;
  private watcher: vscode.Disposable | undefined;
  private isStale = false;
  private readonly builtLibraries = new Set<string>();
  private readonly changed = new vscode.EventEmitter<void>();
  /** Any source may have changed. */
  readonly onDidChange = this.changed.event;
  private readonly subscription = vscode.Disposable.from(
    this.changed,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) =>
      isJavaFile(document) && contentChanges.length > 0 && this.invalidate()),
    vscode.workspace.onDidCloseTextDocument((document) => isJavaFile(document) && this.invalidate()),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SECTION) && this.reset()),
  );

  async sources(): Promise<JavaSources> {
    const sources = await (this.loading ??= this.load());
    if (this.isStale) sources.refresh();
    this.isStale = false;
    return sources;
  }

  async read(file: string): Promise<Source> {
    const sources = await this.sources();
    return sources.read(file, sources.textOf(file));
  }

  async find({ file, name }: ClassAddress): Promise<BeanClass> {
    const bean = classesOf(await this.read(file)).find(({ shape }) => shape.name === name);
    if (!bean) throw new UserError(`The file no longer has the class ${name}, or a syntax error hides it.`, file);
    return bean;
  }

  /** For a gesture, which cannot wait for the file watcher to report what has just changed on disk. */
  findAnew(address: ClassAddress): Promise<BeanClass> {
    this.isStale = true;
    return this.find(address);
  }

  /** A build tool knows libraries that are not found without running it. */
  learnLibraries(classPath: readonly string[]): void {
    const unknown = classPath.filter((entry) => /\.jar$/i.test(entry) && !this.builtLibraries.has(entry));
    for (const entry of unknown) this.builtLibraries.add(entry);
    if (unknown.length > 0) this.reset();
  }

  invalidate(): void {
    this.isStale = true;
    this.changed.fire();
  }

  dispose(): void {
    this.subscription.dispose();
    this.watcher?.dispose();
  }

  private reset(): void {
    this.loading = undefined;
    this.changed.fire();
  }

  private async load(): Promise<JavaSources> {
    this.watcher ??= watchJavaFiles(() => this.invalidate(), () => this.reset());
    let jdkHome: string | undefined;
    try {
      jdkHome = jdkHomeOrNone(chosenJdk());
    } catch (error) {
      showError(error);
    }
    const classPath = [...chosenClassPath(), ...this.builtLibraries];
    return new JavaSources(await loadJavaParser(), { jdkHome, classPath, openText, parse: readTolerantly });
  }
}
