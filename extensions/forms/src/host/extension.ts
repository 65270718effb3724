import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import { compareCommands } from './compare-view';
import { Designers, VIEW_TYPE } from './designers';
import { DifferenceView } from './difference-view';
import { fileCommands, formBeside } from './file-commands';
import { gestureCommands } from './gesture-commands';
import { recoverCommands } from './recover-command';
import { SharedPainter } from './shared-painter';

function offerDesignSwitch(editor: vscode.TextEditor | undefined): void {
  void vscode.commands.executeCommand('setContext', 'beanery.forms.editorHasForm', formBeside(editor?.document.uri) !== undefined);
}

const HAS_RUN = 'hasRun';

/** Until VS Code has once seen this extension, it opens forms as text. */
async function reopenInDesigner(): Promise<void> {
  const { activeTab } = vscode.window.tabGroups.activeTabGroup;
  if (!(activeTab?.input instanceof vscode.TabInputText) || activeTab.isDirty || !activeTab.input.uri.path.endsWith('.form')) return;
  const { uri } = activeTab.input;
  if (!(await vscode.workspace.openTextDocument(uri)).getText().includes('org.netbeans.modules.form')) return;
  await vscode.window.tabGroups.close(activeTab);
  await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE);
}

export async function activate({ extensionUri, globalState, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Beanery Forms');
  const [jvm, differences] = [new SharedPainter(__dirname, log), new DifferenceView()];
  const designers = new Designers({ extensionUri, jvm, differences, platform: await connectToPlatform() });
  subscriptions.push(
    designers, jvm, differences, log,
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, designers, { webviewOptions: { retainContextWhenHidden: true } }),
    registerCommands({ ...recoverCommands(), ...compareCommands({ extensionUri, jvm, designers }) }),
    vscode.window.onDidChangeActiveTextEditor(offerDesignSwitch),
    registerCommands({ ...fileCommands(designers), ...gestureCommands(designers) }),
  );
  offerDesignSwitch(vscode.window.activeTextEditor);
  // Not awaited, since opening the designer waits for this activation.
  if (!globalState.get(HAS_RUN)) void globalState.update(HAS_RUN, true).then(reopenInDesigner);
}
