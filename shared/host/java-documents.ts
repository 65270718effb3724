// Java sources as they stand in the editors.
import * as vscode from 'vscode';
import type { JavaSources } from '../java/sources';
import type { Encoding } from '../text/encoding';
import { UserError } from '../text/problems';
import { isMisread, openEncoded } from './documents';

/** The text of a file that is open. A saved document that VS Code decoded wrongly has none, since the disk has it right. */
export function openText(file: string): string | undefined {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === file);
  const text = document?.getText();
  return document?.isDirty || !text?.includes('\ufffd') ? text : undefined;
}

/** Opens a file in the encoding that keeps its bytes, which is not always the one that VS Code would take. */
export async function openForEditing(sources: JavaSources, file: string): Promise<{ document: vscode.TextDocument; encoding: Encoding }> {
  const onDisk = sources.decode(file);
  const opened = await openEncoded(vscode.Uri.file(file), onDisk.encoding);
  if (!isMisread(opened.document, onDisk.text)) return opened;
  throw new UserError('The file is open in an encoding that would damage it when saved. Use "Change File Encoding" to reopen it in its own.', file);
}

/** Before a tool reads the sources from the disk. `save` tells of a failure only by its result. */
export async function saveJavaDocuments(isWanted: (file: string) => boolean = () => true): Promise<void> {
  const unsaved = vscode.workspace.textDocuments
    .filter(({ isDirty, languageId, uri }) => isDirty && languageId === 'java' && uri.scheme === 'file' && isWanted(uri.fsPath));
  const saved = await Promise.all(unsaved.map((document) => document.save()));
  const failed = unsaved.find((document, index) => !saved[index] && document.isDirty);
  if (failed) throw new UserError('The file could not be saved, and its old text would be used. Save or revert it first.', failed.uri.fsPath);
}

function watch(pattern: string, listener: (uri: vscode.Uri) => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  return vscode.Disposable.from(watcher, ...[watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete].map((event) => event(listener)));
}

/** Tells of sources and of build files that are changed, created or deleted on disk. */
export const watchJavaFiles = (onSource: (uri: vscode.Uri) => void, onBuildFile: () => void): vscode.Disposable =>
  vscode.Disposable.from(watch('**/*.java', onSource), watch('**/{pom.xml,build.gradle,build.gradle.kts,project.properties}', onBuildFile));
