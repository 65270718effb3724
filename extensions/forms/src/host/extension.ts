import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import type { LayerExports } from '@shared/platform/layers/registry';
import { EDITORS } from '../model/editors/built-in';
import { moveFormsAlong } from './companion-moves';
import { compareCommands } from './compare-view';
import { Designers, VIEW_TYPE } from './designers';
import { DifferenceView } from './difference-view';
import { fileCommands, formBeside } from './file-commands';
import { GeneratedCode } from './generated-code';
import { gestureCommands } from './gesture-commands';
import { PaletteCommands } from './palette-commands';
import { libraries } from './project-libraries';
import { recoverCommands } from './recover-command';
import { SharedPainter } from './shared-painter';
import { templateCommands } from './template-commands';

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

export async function activate({ extensionUri, globalState, subscriptions }: vscode.ExtensionContext): Promise<LayerExports> {
  const [{ log }, platform] = [libraries, await connectToPlatform()];
  const [jvm, differences] = [new SharedPainter(__dirname, log), new DifferenceView()];
  const designers = new Designers({ extensionUri, jvm, differences, platform });
  const generatedCode = new GeneratedCode();
  subscriptions.push(
    designers, jvm, differences, log, generatedCode, moveFormsAlong(),
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, designers, { webviewOptions: { retainContextWhenHidden: true } }),
    vscode.window.onDidChangeActiveTextEditor(offerDesignSwitch),
    registerCommands({
      ...fileCommands(designers), ...gestureCommands(designers), ...templateCommands(platform.registry, designers),
      ...new PaletteCommands(platform.registry, designers, jvm).all, ...recoverCommands(), ...compareCommands({ extensionUri, jvm, designers }),
      'beanery.forms.repairMarkers': (uri?: vscode.Uri) => generatedCode.repair(uri),
    }),
  );
  offerDesignSwitch(vscode.window.activeTextEditor);
  // Not awaited, since opening the designer waits for this activation.
  if (!globalState.get(HAS_RUN)) void globalState.update(HAS_RUN, true).then(reopenInDesigner);
  return { factories: Object.fromEntries(Object.entries(EDITORS).map(([name, editor]) => [name, () => editor])) };
}
