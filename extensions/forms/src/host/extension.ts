import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import { Designers, VIEW_TYPE } from './designers';
import { DifferenceView } from './difference-view';
import { fileCommands, formBeside } from './file-commands';
import { gestureCommands } from './gesture-commands';
import { SharedPainter } from './shared-painter';

function offerDesignSwitch(editor: vscode.TextEditor | undefined): void {
  void vscode.commands.executeCommand('setContext', 'beanery.forms.editorHasForm', formBeside(editor?.document.uri) !== undefined);
}

export async function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Beanery Forms');
  const [jvm, differences] = [new SharedPainter(__dirname, log), new DifferenceView()];
  const designers = new Designers({ extensionUri, jvm, differences, platform: await connectToPlatform() });
  subscriptions.push(
    designers, jvm, differences, log,
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, designers, { webviewOptions: { retainContextWhenHidden: true } }),
    vscode.window.onDidChangeActiveTextEditor(offerDesignSwitch),
    registerCommands({ ...fileCommands(designers), ...gestureCommands(designers) }),
  );
  offerDesignSwitch(vscode.window.activeTextEditor);
}
