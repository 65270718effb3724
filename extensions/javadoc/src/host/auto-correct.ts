import { setImmediate as breathe } from 'node:timers/promises';
import * as vscode from 'vscode';
import { addEdits } from '@shared/host/documents';
import type { Source } from '@shared/java/sources';
import type { TextEdit } from '@shared/text/edits';
import type { Encoding } from '@shared/text/encoding';
import { isReadOnly, READ_ONLY } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { subjectAt, subjectsOf } from '../model/checks/subject';
import { type Correction, correctSource, correctSubject } from '../model/correct/correct';
import type { JavaDocuments } from './java-documents';
import { checkOptions, settings } from './settings';
import { isFolder, javaFilesOf, requireJavaEditor } from './targets';

const say = (message: string): void => void vscode.window.setStatusBarMessage(`Auto Correct: ${message}`, 6000);

/** Applies what `editsOf` makes of each file's present text, as one step of undo. */
export async function editSources(
  documents: JavaDocuments,
  uris: vscode.Uri[],
  editsOf: (source: Source, document: vscode.TextDocument, encoding: Encoding) => TextEdit[],
): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  const versions = new Map<vscode.TextDocument, number>();
  for (const uri of uris) {
    const { document, encoding } = await documents.openForEditing(uri);
    const edits = editsOf(await documents.read(document), document, encoding);
    if (edits.length > 0 && uri.scheme === 'file' && isReadOnly(uri.fsPath)) throw new UserError(READ_ONLY, uri.fsPath);
    addEdits(edit, document, edits);
    versions.set(document, document.version);
  }
  const isCurrent = [...versions].every(([document, version]) => document.version === version);
  if (edit.size > 0 && !(isCurrent && (await vscode.workspace.applyEdit(edit, { isRefactoring: true })))) {
    throw new UserError('A file changed meanwhile, so nothing was edited. Try again.');
  }
}

export async function correctElement(documents: JavaDocuments): Promise<void> {
  const { document: { uri }, selection } = requireJavaEditor();
  await editSources(documents, [uri], (source, document) => {
    const subject = subjectAt(subjectsOf(source), document.offsetAt(selection.active));
    if (!subject) {
      throw new UserError(source.java.problems[0] ? 'Mend the syntax error in this file first.' : 'Put the cursor on a declaration or its comment.');
    }
    const edits = correctSubject(subject, { ...checkOptions(uri), addComments: true });
    if (edits.length === 0) say('nothing to correct here');
    return edits;
  });
}

const correctionsOf = (source: Source, addComments: boolean): Correction[] =>
  correctSource(source, { ...checkOptions(vscode.Uri.file(source.path)), addComments });

async function correctFile(documents: JavaDocuments, uri: vscode.Uri): Promise<void> {
  await editSources(documents, [uri], (source) => {
    const corrections = correctionsOf(source, settings(uri).get('autoCorrect.addComments', true));
    say(`${counted(corrections.length, 'comment')} corrected${source.java.problems.length > 0 ? ', apart from those near a syntax error' : ''}`);
    return corrections.flatMap(({ edits }) => edits);
  });
}

interface Tally {
  uri: vscode.Uri;
  wrong: number;
  missing: number;
}

async function tally(documents: JavaDocuments, folder: vscode.Uri): Promise<{ files: Tally[]; skipped: string[] } | undefined> {
  const sources = await documents.sources();
  sources.refresh();
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: 'Auto Correct is reading the sources', cancellable: true },
    async (progress, token) => {
      const [files, skipped]: [Tally[], string[]] = [[], []];
      const paths = javaFilesOf(folder);
      for (const file of paths) {
        if (token.isCancellationRequested) return undefined;
        try {
          const source = sources.read(file);
          const [all, wrong] = [correctionsOf(source, true).length, correctionsOf(source, false).length];
          if (all > 0 && isReadOnly(file)) throw new UserError(READ_ONLY, file);
          if (all > 0) files.push({ uri: vscode.Uri.file(file), wrong, missing: all - wrong });
        } catch (error) {
          skipped.push(messageOf(error));
        }
        progress.report({ increment: 100 / paths.length });
        await breathe();
      }
      return { files, skipped };
    },
  );
}

/** A folder's corrections are counted first, and the user chooses, unless `addComments` is given. */
export async function correctAll(documents: JavaDocuments, target: vscode.Uri, addComments?: boolean): Promise<void> {
  if (!isFolder(target)) return correctFile(documents, target);
  const { files, skipped = [] } = await tally(documents, target) ?? {};
  if (!files) return;
  if (skipped.length > 0) void vscode.window.showWarningMessage(`Auto Correct passes over ${counted(skipped.length, 'file')}. ${skipped[0]}`);
  if (files.length === 0) return void vscode.window.showInformationMessage('Auto Correct found nothing to correct.');
  const sum = (field: 'wrong' | 'missing'): number => files.reduce((total, file) => total + file[field], 0);
  const affected = (adding: boolean): vscode.Uri[] => files.filter(({ wrong }) => adding || wrong > 0).map(({ uri }) => uri);
  const choices = [
    ...(sum('wrong') > 0 ? [{ adding: false, label: `Correct ${counted(sum('wrong'), 'comment')}` }] : []),
    ...(sum('missing') > 0
      ? [{ adding: true, label: `${sum('wrong') > 0 ? 'Correct them, and add' : 'Add'} skeletons for ${counted(sum('missing'), 'missing comment')}` }]
      : []),
  ].map((choice) => ({ ...choice, description: `in ${counted(affected(choice.adding).length, 'file')}` }));
  const title = `Auto Correct, down to ${checkOptions(target).access} access`;
  const adding = addComments ?? (await vscode.window.showQuickPick(choices, { title }))?.adding;
  if (adding === undefined) return;
  await editSources(documents, affected(adding), (source) => correctionsOf(source, adding).flatMap(({ edits }) => edits));
  say(`${counted(affected(adding).length, 'file')} changed`);
}
