import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Place } from '@shared/text/problems';
import { UserError } from '@shared/text/problems';
import { defaultCacheFolder } from '../model/input/downloads';
import type { Access } from '../model/input/resources';
import { uriOf } from '../model/input/paths';
import { readSource, type Source } from '../model/input/source';
import { Lane } from '../model/jobs/lane';
import { honourDeclaredEncoding } from './encodings';

export const XML_LANGUAGES = ['xml', 'xsl'];

export const isXml = ({ languageId }: vscode.TextDocument): boolean => XML_LANGUAGES.includes(languageId);
export const settings = (scope?: vscode.Uri): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration('beanery.xml', scope);
export const nameOf = (uri: vscode.Uri): string => path.posix.basename(uri.path);
export const positionOf = ({ line, column }: Place): vscode.Position => new vscode.Position(line - 1, column - 1);
export const rangeBetween = (start: Place, end: Place): vscode.Range => new vscode.Range(positionOf(start), positionOf(end));

const workspaceFolders = (): string[] =>
  (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file').map(({ uri }) => uri.fsPath);

/** A document without a file resolves its references in the first folder of the workspace. */
export const addressOf = (uri: vscode.Uri): string =>
  uriOf(uri.scheme === 'file' ? uri.fsPath : path.join(workspaceFolders()[0] ?? os.tmpdir(), nameOf(uri)));

export const catalogPath = (setting: string): string =>
  path.resolve(workspaceFolders()[0] ?? os.homedir(), setting.replace(/^~(?=[/\\])/, os.homedir()));
export const mountedCatalogs = (): string[] => settings().get<unknown[]>('catalogs', []).filter((each) => typeof each === 'string').map(catalogPath);

export function currentAccess(except?: vscode.Uri): Access {
  const unsaved = vscode.workspace.textDocuments.filter((each) =>
    each.isDirty && isXml(each) && each.uri.scheme === 'file' && each.uri.fsPath !== except?.fsPath);
  return {
    folders: workspaceFolders(), catalogs: mountedCatalogs(), cacheFolder: defaultCacheFolder(), inEditor: true,
    unsaved: Object.fromEntries(unsaved.map((each) => [each.uri.fsPath, each.getText()])),
  };
}

export const inputOf = (document: vscode.TextDocument): { source: Source; access: Access } =>
  ({ source: { uri: addressOf(document.uri), text: document.getText() }, access: currentAccess(document.uri) });

export const openDocument = (uri: vscode.Uri): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((each) => each.uri.toString() === uri.toString());

/** The editor's text where the file is open, and otherwise the file's, without opening it. */
export function sourceAt(uri: vscode.Uri): Source {
  const document = openDocument(uri);
  return document ? { uri: addressOf(uri), text: document.getText() } : readSource(uri.fsPath);
}

/** The file of the active tab, be that a text editor or a tree editor. */
export function activeUri(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : vscode.window.activeTextEditor?.document.uri;
}

/** What a command works on: the file that its menu passed, or the active one, or the XML file beside a preview. */
export async function documentFor(argument: unknown): Promise<vscode.TextDocument> {
  const uri = argument instanceof vscode.Uri
    ? argument
    : activeUri() ?? vscode.window.visibleTextEditors.find((editor) => isXml(editor.document))?.document.uri;
  if (!uri) throw new UserError('Open an XML document or a DTD first.');
  const document = await vscode.workspace.openTextDocument(uri);
  await honourDeclaredEncoding(document);
  return document;
}

export function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** Long jobs never wait for each other's worker, nor hold up typing. */
export const lanes = { diagnostics: new Lane(), typing: new Lane(), commands: new Lane() };

const QUIET_MILLISECONDS = 400;

/** Work that takes more than a moment gets a notification with a Cancel button. Gives nothing if the user cancels. */
export async function cancellable<T>(
  title: string, work: (signal: AbortSignal, progress: (message: string, done: number) => void) => Promise<T>,
): Promise<T | undefined> {
  const controller = new AbortController();
  let [latest, shown] = [{ message: '', done: 0 }, 0];
  let reporter: vscode.Progress<{ message: string; increment: number }> | undefined;
  const report = (): void => {
    reporter?.report({ message: latest.message, increment: 100 * (latest.done - shown) });
    if (reporter) shown = latest.done;
  };
  const result = work(controller.signal, (message, done) => {
    latest = { message, done };
    report();
  });
  const cancelled = new Promise<undefined>((resolve) => controller.signal.addEventListener('abort', () => resolve(undefined)));
  const outcome = Promise.race([cancelled, result]);
  const timer = setTimeout(() =>
    void vscode.window.withProgress({ title, location: vscode.ProgressLocation.Notification, cancellable: true }, (progress, token) => {
      reporter = progress;
      if (latest.message) report();
      token.onCancellationRequested(() => controller.abort());
      return outcome.catch(() => undefined);
    }), QUIET_MILLISECONDS);
  try {
    return await outcome;
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
