// Gets a bean from its source, or from a saved file, to a live instance.
import path from 'node:path';
import * as vscode from 'vscode';
import { saveJavaDocuments } from '@shared/host/java-documents';
import { HELPER_JDK } from '@shared/java/helper/process';
import { findJdk } from '@shared/java/jdk';
import { UserError } from '@shared/text/problems';
import { binaryName } from '../model/bean-class';
import { currentClassPath, freshClassPath, keptClassPath, savedClassName } from '../model/live/classes';
import { LiveBean } from '../model/live/live-bean';
import { obstaclesOf } from '../model/patterns/obstacles';
import type { LiveState } from '../webview/customizer/protocol';
import type { ClassAddress, JavaFiles } from './java-files';
import { chosenClassPath, chosenJdk } from './settings';

/** A class, or without a `name` a `.ser` or XML file. */
export type Subject = ClassAddress | { file: string; name?: undefined };

export class Untrusted extends UserError {}

export interface Launch {
  files: JavaFiles;
  assets: string;
  output: vscode.OutputChannel;
  signal: AbortSignal;
  onProgress: (message: string) => void;
}

/** Of several, the one nearest to the saved file. */
async function sourceOf(className: string, near: string): Promise<string | undefined> {
  if (!/^[\p{L}\d_.$]+$/u.test(className) || /^javax?\./.test(className)) return undefined;
  const found = await vscode.workspace.findFiles(`**/${className.replace(/\$.*/, '').replaceAll('.', '/')}.java`, '**/{node_modules,target}/**', 50);
  const distance = (file: string): number => path.relative(near, file).split(path.sep).filter((step) => step === '..').length;
  return found.map(({ fsPath }) => fsPath).sort((a, b) => distance(a) - distance(b))[0];
}

export async function launch(subject: Subject, { files, assets, output, signal, onProgress }: Launch): Promise<{ bean: LiveBean; state: LiveState }> {
  if (!vscode.workspace.isTrusted) throw new Untrusted('Loading a bean runs its code, so it needs a trusted workspace.');
  const declared = subject.name === undefined ? undefined : await files.findAnew(subject);
  const obstacle = declared && obstaclesOf(declared).find(({ severity }) => severity === 'error');
  if (obstacle) throw new UserError(`${obstacle.message} The Bean Patterns view has a fix where there is one.`);
  const source = declared ? subject.file : await sourceOf(savedClassName(subject.file) ?? '', subject.file);
  const workspace = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(source ?? subject.file))?.uri.fsPath ?? path.dirname(subject.file);
  const jdk = findJdk({ home: chosenJdk(), minimumVersion: HELPER_JDK });
  const log = (text: string): void => output.append(text);
  if (source) await saveJavaDocuments((file) => file.startsWith(path.join(workspace, path.sep)));

  const start = async (classPath: string[]): Promise<{ bean: LiveBean; state: LiveState }> => {
    signal.throwIfAborted();
    onProgress('Starting the bean…');
    const bean = new LiveBean({ jdk, assets, log });
    signal.addEventListener('abort', () => bean.dispose());
    try {
      const origin = declared ? { className: binaryName(declared.shape) } : { file: subject.file };
      return { bean, state: await bean.open(origin, [...classPath, ...chosenClassPath()]) };
    } catch (error) {
      bean.dispose();
      throw error;
    }
  };
  const build = async (file: string): Promise<string[]> => {
    onProgress(`Compiling ${path.basename(file)}…`);
    const classPath = await freshClassPath({ file, workspace, signal, onOutput: log, jdk: findJdk({ home: jdk.home, tool: 'javac' }) });
    files.learnLibraries(classPath);
    return classPath;
  };
  if (!source) return start(keptClassPath(subject.file, workspace));
  const current = currentClassPath(source, workspace);
  if (!current) return start(await build(source));
  // Only the build tool knows the libraries that the project does not keep itself.
  return start(current).catch(async (error: unknown) => {
    if (!(error instanceof UserError && error.reason.includes('was not found. Build the project'))) throw error;
    return start(await build(source));
  });
}
