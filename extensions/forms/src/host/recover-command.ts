import path from 'node:path';
import * as vscode from 'vscode';
import { isMisread } from '@shared/host/documents';
import { UserError } from '@shared/text/problems';
import { Workspace } from '../model/project/workspace';
import { ASSUMED_ENCODING, LACKS_MARKERS, readJavaFile, recoverFile, summaryOf } from '../model/recover/form-file';
import { VIEW_TYPE } from './designers';

export function recoverCommands(): Record<string, (...args: never[]) => unknown> {
  return {
    'beanery.forms.recover': async (file = vscode.window.activeTextEditor?.document.uri) => {
      if (file?.scheme !== 'file' || !/\.java$/i.test(file.fsPath)) throw new UserError('Open the saved .java file whose form is lost.');
      const workspace = new Workspace();
      const [stored, document] = [readJavaFile(file.fsPath, workspace), await vscode.workspace.openTextDocument(file)];
      // The editor has the unsaved changes, and the encoding that the user chose. Where it has misread the file, the disk knows better.
      const isEditorsText = document.isDirty || (stored.encoding.guessed === true && !isMisread(document, stored.text));
      const recovered = recoverFile(file.fsPath, isEditorsText ? { ...stored, text: document.getText() } : stored, workspace);
      const name = path.basename(recovered.formFile);
      const cautions = [
        recovered.lacksMarkers && LACKS_MARKERS,
        stored.encoding.guessed && !isEditorsText && `The Java is not UTF-8, and was read as ${ASSUMED_ENCODING}. If texts are wrong, delete ${name}, reopen the Java in its encoding and recover again.`,
      ].filter(Boolean);
      const message = [`Recovered ${name}: ${summaryOf(recovered)}`, ...cautions].join(' ');
      void (cautions.length > 0 ? vscode.window.showWarningMessage(message) : vscode.window.showInformationMessage(message));
      await vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(recovered.formFile), VIEW_TYPE);
    },
  };
}
