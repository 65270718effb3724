import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { UserError } from '@shared/text/problems';
import { bundleJob } from '../model/editors/panel';
import { driftOf } from '../model/java/drift';
import { regenerate } from '../model/java/generate';
import { reconcile } from '../model/java/merge';
import { companionOf } from '../model/project/companions';
import type { Designer } from './designer';
import { type Designers, VIEW_TYPE } from './designers';
import { libraries } from './project-libraries';

/** The form beside a Java file, if it has one. */
export function formBeside(uri: vscode.Uri | undefined): vscode.Uri | undefined {
  const file = uri?.scheme === 'file' && /\.(java|form)$/i.test(uri.fsPath) ? companionOf(uri.fsPath, '.form') : undefined;
  return file && fs.existsSync(file) ? vscode.Uri.file(file) : undefined;
}

export function designerFor(designers: Designers, form?: unknown): Designer {
  const designer = form instanceof vscode.Uri ? designers.designerOf(form) : designers.current;
  if (!designer) throw new UserError('Open the form in the designer first.');
  return designer;
}

/** The commands that concern a form and its Java as files. */
export function fileCommands(designers: Designers): Record<string, (...args: never[]) => unknown> {
  return {
    'beanery.forms.showSource': (form?: vscode.Uri) => designerFor(designers, form).showSource(),

    'beanery.forms.showDesign': (file = vscode.window.activeTextEditor?.document.uri) => {
      const form = formBeside(file);
      if (!form) throw new UserError(`${file ? path.basename(file.fsPath) : 'The active editor'} has no .form file beside it.`);
      return vscode.commands.executeCommand('vscode.openWith', form, VIEW_TYPE);
    },

    'beanery.forms.showXml': (form?: vscode.Uri) => vscode.commands.executeCommand('vscode.openWith', designerFor(designers, form).documents.form.uri, 'default'),

    'beanery.forms.showDifference': async (form?: vscode.Uri) => {
      const designer = designerFor(designers, form);
      await designer.documents.read();
      const pair = designer.readPair();
      const isInStep = pair.explaining(() => driftOf(pair.form, pair.guardedJava)).length === 0;
      if (isInStep) void vscode.window.showInformationMessage(`${path.basename(pair.texts.javaFile)} has the code that its form describes.`);
      else await designer.services.differences.show(pair, reconcile(pair.form, pair.guardedJava));
    },

    'beanery.forms.regenerate': (form?: vscode.Uri) =>
      designerFor(designers, form).edit((pair) => new Map([[pair.texts.javaFile, pair.explaining(() => regenerate(pair.form, pair.guardedJava))]])),

    // For key bindings and other extensions. With no value, it resets the property.
    'beanery.forms.setProperty': (form: vscode.Uri, name: string, property: string, value?: string) => designerFor(designers, form).editing.setProperty([name], property, value),

    'beanery.forms.build': (form?: vscode.Uri) => libraries.build(designerFor(designers, form).readPair()),

    'beanery.forms.moveTextsToBundle': (form?: vscode.Uri) => designerFor(designers, form).editorPanel.show(bundleJob()),

    'beanery.forms.addLocale': async (form?: vscode.Uri, given?: string) => {
      const designer = designerFor(designers, form);
      const validateInput = (text: string): string | undefined => (/^[a-z]{2,3}(_\w+)?$/.test(text) ? undefined : 'Give a language, or a language and a country: de or pt_BR.');
      const prompt = 'The locale to show. Its bundle is made when you first change a text.';
      const locale = given ?? await vscode.window.showInputBox({ prompt, placeHolder: 'pt_BR', validateInput, ignoreFocusOut: true });
      await designer.showLocale(locale !== undefined && !validateInput(locale) ? locale : designer.documents.locale);
    },
  };
}
