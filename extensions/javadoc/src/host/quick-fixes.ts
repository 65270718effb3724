import * as vscode from 'vscode';
import { addEdits } from '@shared/host/documents';
import type { Finding } from '../model/checks/finding';
import { quickFixesFor } from '../model/correct/quick-fixes';
import { diagnosticOf, type Diagnostics } from './diagnostics';
import { JAVA_DOCUMENTS } from './java-documents';
import { checkOptions } from './settings';

function commandsFor({ code, start, end }: Finding, document: vscode.TextDocument): vscode.Command[] {
  const addToSetting = (title: string, name: string, value: string): vscode.Command => ({
    title,
    command: '_beanery.javadoc.addToSetting',
    arguments: [name, value],
  });
  const tag = /@(\S+)/.exec(document.getText().slice(start, end))?.[1] ?? '';
  if (code === 'default-constructor') return [addToSetting('Stop reporting default constructors', 'checks.ignore', code)];
  return [
    ...(code === 'unknown-tag' ? [addToSetting(`Accept @${tag} as a custom tag`, 'customTags', tag)] : []),
    ...(document.isUntitled ? [] : [{ title: 'Edit in Auto Comment', command: 'beanery.javadoc.autoComment', arguments: [document.uri] }]),
  ];
}

export function registerQuickFixes(diagnostics: Diagnostics): vscode.Disposable {
  const provideCodeActions = async (document: vscode.TextDocument, range: vscode.Range): Promise<vscode.CodeAction[]> => {
    const checked = await diagnostics.resultsFor(document);
    const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    const actions = new Map<string, vscode.CodeAction>();
    const action = (title: string, finding: Finding): vscode.CodeAction => {
      const made = actions.get(title) ?? new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
      made.diagnostics = [...made.diagnostics ?? [], diagnosticOf(document, finding)];
      actions.set(title, made);
      return made;
    };
    const isHere = ({ start, end }: Finding): boolean => start <= to && from <= end;
    const { subject, findings = [] } = checked.find((each) => each.findings.some(isHere)) ?? {};
    for (const finding of findings.filter(isHere)) {
      for (const [index, { title, edits }] of (subject ? quickFixesFor(subject, finding, checkOptions(document.uri).customTags) : []).entries()) {
        const edit = new vscode.WorkspaceEdit();
        addEdits(edit, document, edits);
        Object.assign(action(title, finding), { edit, isPreferred: index === 0 });
      }
    }
    for (const finding of findings.filter(isHere)) for (const command of commandsFor(finding, document)) action(command.title, finding).command = command;
    return [...actions.values()];
  };
  return vscode.languages.registerCodeActionsProvider(
    JAVA_DOCUMENTS,
    { provideCodeActions },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}
