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

function watch(pattern: string, listener: (uri: vscode.Uri) => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  return vscode.Disposable.from(watcher, ...[watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete].map((event) => event(listener)));
}

/** Tells of sources and of build files that are changed, created or deleted on disk. */
export const watchJavaFiles = (onSource: (uri: vscode.Uri) => void, onBuildFile: () => void): vscode.Disposable =>
  vscode.Disposable.from(watch('**/*.java', onSource), watch('**/{pom.xml,build.gradle,build.gradle.kts,project.properties}', onBuildFile));
