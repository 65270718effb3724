import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { addEdits, isMisread, openEncoded } from '@shared/host/documents';
import { type Disposable, Emitter } from '@shared/platform/events';
import { canEncode, declaredXmlEncoding, type DecodedText, type Encoding } from '@shared/text/encoding';
import { isReadOnly, READ_ONLY, readBytes, readText } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import type { Change } from '../model/edit/change';
import { MergeConflict, mergeChange } from '../model/java/merge';
import { hasBlocks } from '../model/java/source';
import { LIMITS } from '../model/limits';
import { FormPair } from '../model/pair';
import { companionOf } from '../model/project/companions';
import { decodeJava } from '../model/project/java-encoding';
import { Workspace } from '../model/project/workspace';

/** Long enough for the other half of a two-file undo or checkout to arrive. */
const SETTLING_MILLISECONDS = 80;

const documentAt = (file: string): vscode.TextDocument | undefined => vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === file);

/** A form's open documents as one thing: read together, edited in one undo step, and saved together. */
export class PairDocuments implements Disposable {
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  /** The latest reading, or why there is none. */
  pair: FormPair | Error | undefined;
  /** The one whose texts are shown and edited. */
  locale = '';
  private readonly formFile: string;
  /** Files that a gesture changed along with the form. An undo changes them again. */
  private readonly companions = new Set<string>();
  /** The reading from before the form was undone or reverted. */
  private rewoundFrom: FormPair | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isSaving = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly subscriptions: Disposable[];

  constructor(readonly form: vscode.TextDocument, private readonly classPath: () => readonly string[]) {
    this.formFile = form.uri.fsPath;
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(path.dirname(this.formFile), '*'));
    const onDisk = (uri: vscode.Uri): void => void (this.concerns(uri) && this.readSoon());
    this.subscriptions = [
      watcher, watcher.onDidCreate(onDisk), watcher.onDidChange(onDisk), watcher.onDidDelete(onDisk),
      vscode.workspace.onDidChangeTextDocument((event) => this.onEdited(event)),
      vscode.workspace.onDidSaveTextDocument((document) => void this.saveOthers(document).catch(showError)),
    ];
  }

  get javaFile(): string {
    return companionOf(this.formFile, '.java');
  }

  readSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.read(), SETTLING_MILLISECONDS);
  }

  read(): Promise<void> {
    return this.inTurn(async () => {
      await this.load();
      await this.followRewind().catch(showError);
      this.changed.fire();
    });
  }

  /** Works out a change from the documents as they are at its turn, and applies it as one undo step. */
  edit(changeFor: (pair: FormPair) => Change | Promise<Change>): Promise<void> {
    return this.inTurn(async () => {
      const pair = await this.load();
      if (pair instanceof Error) throw pair;
      await this.apply(pair, await changeFor(pair));
      await this.load();
      this.changed.fire();
    });
  }

  dispose(): void {
    clearTimeout(this.timer);
    // Closing without saving reverts the form, and its Java must not keep the change.
    if (this.rewoundFrom) void this.read();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private concerns({ fsPath }: vscode.Uri): boolean {
    return fsPath === this.formFile || fsPath.toLowerCase() === `${this.formFile.slice(0, -'.form'.length)}.java`.toLowerCase();
  }

  private onEdited({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const isRewound = document === this.form && (reason !== undefined || (!document.isDirty && this.companions.has(this.javaFile) && documentAt(this.javaFile)?.isDirty));
    if (isRewound && this.pair instanceof FormPair) this.rewoundFrom ??= this.pair;
    const isBundle = document.uri.fsPath.endsWith('.properties');
    if (contentChanges.length > 0 && (this.concerns(document.uri) || isBundle)) this.readSoon();
  }

  private onDisk(file: string, workspace = new Workspace()): DecodedText {
    if (file === this.formFile) return readText(file, LIMITS.fileBytes, declaredXmlEncoding);
    return file === this.javaFile ? decodeJava(readBytes(file, LIMITS.fileBytes), workspace.projectOf(file)?.encoding, this.form.getText()) : readText(file, LIMITS.fileBytes);
  }

  private async load(): Promise<FormPair | Error> {
    clearTimeout(this.timer);
    try {
      const { formFile, javaFile } = this;
      const workspace = new Workspace(this.classPath(), (file) => (documentAt(file)?.isDirty ? documentAt(file)?.getText() : undefined), this.locale);
      if (this.form.getText().length > LIMITS.fileBytes) throw new UserError(`The form is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Open it in the text editor.`);
      if (this.form.getText().includes('\ufffd') && this.form.uri.scheme === 'file') await openEncoded(this.form.uri, this.onDisk(formFile).encoding);
      const java = fs.existsSync(javaFile) ? await openEncoded(vscode.Uri.file(javaFile), this.onDisk(javaFile, workspace).encoding) : undefined;
      const encoding: Encoding = java?.encoding ?? { name: 'utf-8', bom: false };
      const texts = { formFile, formText: this.form.getText(), javaFile, javaText: java?.document.getText(), canEncode: (text: string) => canEncode(text, encoding) };
      return (this.pair = new FormPair(texts, workspace));
    } catch (error) {
      return (this.pair = error as Error);
    }
  }

  private async apply({ texts, resources }: FormPair, change: Change): Promise<void> {
    const files = [...change].filter(([, edits]) => edits.length > 0);
    if (files.length === 0) return;
    if (this.form.uri.scheme !== 'file') throw new UserError('This version of the form cannot be edited. Open the file itself.');
    const edit = new vscode.WorkspaceEdit();
    const opened = await Promise.all(files.map(async ([file, edits]) => {
      if (!fs.existsSync(file)) {
        // A new bundle. Made apart from the edit, since VS Code would ask before undoing a file's creation.
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, '', { flag: 'wx' });
      }
      const onDisk = this.onDisk(file);
      const document = file === this.formFile ? this.form : (await openEncoded(vscode.Uri.file(file), onDisk.encoding)).document;
      if (isReadOnly(file)) throw new UserError(`${path.basename(file)}: ${READ_ONLY}`);
      if (isMisread(document, onDisk.text)) throw new UserError(`${path.basename(file)} is open in the wrong encoding, and saving would damage it. Revert it and try again.`);
      return { file, edits, document };
    }));
    for (const { file, edits, document } of opened) {
      const basis = file === texts.formFile ? texts.formText : file === texts.javaFile ? texts.javaText : resources.textOf(file);
      if (document.getText() !== basis) throw new UserError(`${path.basename(file)} changed meanwhile, so nothing was done. Try again.`);
      addEdits(edit, document, edits);
    }
    // Undo and save work on the active editor's document, so a change to a bundle alone must touch the form too.
    if (files.every(([file]) => file !== texts.formFile && file !== texts.javaFile)) {
      // VS Code drops an edit that changes nothing, and joins two that touch. So one of a doubled character hops over the other.
      const index = texts.formText.search(/([ \ta-z])\1/);
      addEdits(edit, this.form, [{ start: index, end: index + 1, text: '' }, { start: index + 2, end: index + 2, text: texts.formText.charAt(index) }]);
    }
    if (!(await vscode.workspace.applyEdit(edit))) throw new UserError('VS Code refused the edit, so nothing was changed. Check that the files can be edited.');
    for (const [file] of files) if (file !== this.formFile) this.companions.add(file);
  }

  /** After a later edit in the Java, VS Code undoes the form alone. Reverting the form leaves the Java behind too. */
  private async followRewind(): Promise<void> {
    const [before, now] = [this.rewoundFrom, this.pair];
    this.rewoundFrom = undefined;
    if (!before || !(now instanceof FormPair) || before.formProblem || now.formProblem || !hasBlocks(now.java)) return;
    if (before.texts.javaText !== now.texts.javaText || before.texts.formText === now.texts.formText) return;
    try {
      await this.apply(now, new Map([[now.texts.javaFile, now.explaining(() => mergeChange(before.form, now.form, now.guardedJava))]]));
      await this.load();
    } catch (error) {
      // The notice about the difference takes over.
      if (!(error instanceof MergeConflict)) throw error;
    }
  }

  private async saveOthers(saved: vscode.TextDocument): Promise<void> {
    // Each of the saves below comes back here.
    if (this.isSaving || (saved !== this.form && !this.companions.has(saved.uri.fsPath))) return;
    this.isSaving = true;
    try {
      for (const document of new Set([this.formFile, this.javaFile, ...this.companions].map(documentAt))) {
        if (document?.isDirty && !(await document.save()) && document.isDirty) {
          throw new UserError(`${path.basename(document.fileName)} could not be saved, so the form and its code differ on disk. Save it from its own editor.`);
        }
      }
    } finally {
      this.isSaving = false;
    }
  }
}
