import path from 'node:path';
import * as vscode from 'vscode';
import { isReadOnly, READ_ONLY } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { simpleName } from '../model/beans/classes';
import { driftOf } from '../model/java/drift';
import { repairMarkers } from '../model/java/markers';
import { reconcile } from '../model/java/merge';
import type { FormPair } from '../model/pair';
import type { Picture } from '../model/picture/picture';
import { isLackingAbsoluteLayout } from '../model/project/libraries';
import type { Notice } from '../webview/protocol';
import type { Canvas } from './canvas';
import type { DifferenceView } from './difference-view';
import type { PairDocuments } from './pair-documents';
import { libraries, mayRunCodeOf } from './project-libraries';
import { classPathOf, SECTION } from './settings';

export interface LiveNotice extends Omit<Notice, 'actions'> {
  actions: Record<string, () => unknown>;
}

function showPlace({ file = '', place }: UserError): Thenable<unknown> {
  const position = new vscode.Position((place?.line ?? 1) - 1, (place?.column ?? 1) - 1);
  return vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(file), 'default', { selection: new vscode.Range(position, position) });
}

function faultNotice(error: UserError, consequence = ''): LiveNotice {
  const where = error.place ? `${path.basename(error.file ?? '')}, line ${error.place.line}: ` : '';
  return { severity: 'error', text: where + error.reason + consequence, actions: { [error.place ? 'Show the Place' : 'Open as Text']: () => showPlace(error) } };
}

/** Why some of the project's classes are placeholders, and what would bring them. */
function classNotices(form: vscode.Uri, pair: FormPair, picture: Picture | undefined): LiveNotice[] {
  const missing = (picture?.components ?? []).filter(({ cause }) => cause?.endsWith('is not on the class path.')).flatMap(({ name }) => pair.form.components.get(name)?.className ?? []);
  const { problem } = libraries.of(form);
  if (missing.length === 0) return [];
  const names = [...new Set(missing.map(simpleName))];
  const subject = `${names.slice(0, 3).join(', ')}${names.length > 3 ? ' and others' : ''} ${names.length > 1 ? 'are placeholders' : 'is a placeholder'}`;
  if (!mayRunCodeOf(form)) {
    const actions = vscode.workspace.isTrusted ? {} : { 'Manage Trust': () => vscode.commands.executeCommand('workbench.trust.manage') };
    return [{ severity: 'info', text: `${subject}, because a project's own code runs only in a trusted workspace folder.`, actions } as LiveNotice];
  }
  const actions = { 'Build the Project': () => libraries.build(pair), 'Set the Class Path': () => vscode.commands.executeCommand('workbench.action.openSettings', `${SECTION}.classPath`) };
  if (!problem) return [{ severity: 'info', text: `${subject} until the project is built, or has the library.`, actions }];
  const text = `${subject}. The build tool could not list the project's libraries: ${problem}`;
  return [{ severity: 'warning', text, actions: { 'Try Again': () => libraries.find(form, true), ...actions, 'Show Output': () => libraries.log.show() } }];
}

/** What is wrong with a designer's files or its picture, each with the next step. */
export class Notices {
  /** The difference that the user chose to live with. */
  private keptDrift = '';

  constructor(private readonly documents: PairDocuments, private readonly differences: DifferenceView, private readonly onChange: () => void) {}

  about(pair: FormPair | Error, { failure: drawingFailure, picture }: Pick<Canvas, 'failure' | 'picture'>): LiveNotice[] {
    const formFile = this.documents.form.uri.fsPath;
    if (pair instanceof Error) return [faultNotice(pair instanceof UserError && pair.file ? pair : new UserError(messageOf(pair), formFile))];
    if (pair.formProblem) return [faultNotice(pair.isForeign ? new UserError(pair.formProblem.reason, formFile) : pair.formProblem)];
    const notices: LiveNotice[] = [];
    try {
      notices.push(...(pair.javaProblem ? [this.javaNotice(pair, pair.javaProblem)] : this.drift(pair)));
    } catch (error) {
      return [faultNotice(error instanceof UserError ? error : new UserError(messageOf(error), formFile))];
    }
    if (isLackingAbsoluteLayout(pair, classPathOf(this.documents.form.uri))) {
      const text = 'This form uses AbsoluteLayout, a library that the project does not seem to have. Add org.netbeans.external:AbsoluteLayout from Maven Central, or use Set Layout.';
      notices.push({ severity: 'info', text, actions: {} });
    }
    notices.push(...classNotices(this.documents.form.uri, pair, picture));
    const locked = [formFile, pair.texts.javaFile].find(isReadOnly);
    if (locked) notices.push({ severity: 'info', text: `${path.basename(locked)}: ${READ_ONLY}`, actions: {} });
    if (drawingFailure === undefined) return notices;
    const actions = { 'Try Again': () => this.documents.read(), 'Choose a JDK': () => vscode.commands.executeCommand('workbench.action.openSettings', `${SECTION}.jdk`) };
    const text = `There is no picture: ${messageOf(drawingFailure)} The Component Inspector and the Properties view work without one.`;
    return [...notices, { severity: 'warning', text, actions }];
  }

  private javaNotice({ texts }: FormPair, problem: UserError): LiveNotice {
    const notice = faultNotice(problem, ' Until then the form can only be viewed.');
    const repair = (): Promise<void> => this.documents.edit((now) => new Map([[now.texts.javaFile, repairMarkers(now.form, now.java)]]));
    return texts.javaText === undefined ? notice : { ...notice, actions: { 'Repair the Markers': repair, ...notice.actions } };
  }

  private drift(pair: FormPair): LiveNotice[] {
    const drift = pair.explaining(() => driftOf(pair.form, pair.guardedJava));
    // Statements by their subjects, so that editing a value in a place that differs does not bring the notice back.
    const identity = JSON.stringify(drift.map(({ found, expected }) => [...found, ...expected].map((statement) => statement.replace(/\([^]*/, ''))));
    if (drift.length === 0 || identity === this.keptDrift) return [];
    const keep = (): void => {
      this.keptDrift = identity;
      this.onChange();
    };
    return [{
      severity: 'warning',
      text: `${path.basename(pair.texts.javaFile)} differs from this form in ${drift.length === 1 ? 'one place' : `${drift.length} places`}. The picture shows the form.`,
      actions: {
        'Show Difference': () => this.differences.show(pair, reconcile(pair.form, pair.guardedJava)),
        'Update the Java': () => this.documents.edit((now) => new Map([[now.texts.javaFile, now.explaining(() => reconcile(now.form, now.guardedJava))]])),
        'Keep the Java': keep,
      },
    }];
  }
}
