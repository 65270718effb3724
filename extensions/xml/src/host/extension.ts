import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import type { LayerExports } from '@shared/platform/layers/registry';
import { Catalogs } from './catalogs';
import { Diagnostics } from './diagnostics';
import { registerGenerators } from './generators';
import { registerInference } from './inference';
import { registerLanguageFeatures } from './language';
import { Sessions } from './session';
import { registerSidebar } from './sidebar';
import { factories } from './stage-services';
import { registerTemplates } from './templates';
import { registerTreeCommands } from './tree-commands';
import { TREE_EDITOR, TreeEditors } from './tree-editor';
import { documentFor, lanes } from './workspace';
import { XPathResults } from './xpath';
import { registerXslt } from './xslt';

async function openTree(argument: unknown): Promise<void> {
  const document = await documentFor(argument);
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, { viewColumn: shown?.viewColumn, preview: false });
  await vscode.commands.executeCommand('vscode.openWith', document.uri, TREE_EDITOR, { viewColumn: vscode.ViewColumn.Beside, preview: false });
}

export async function activate({ extensionUri, subscriptions, workspaceState }: vscode.ExtensionContext): Promise<LayerExports> {
  const { registry, selection } = await connectToPlatform();
  const sessions = new Sessions(selection);
  const editors = new TreeEditors(extensionUri, sessions);
  const sidebar = registerSidebar(sessions);
  subscriptions.push(
    ...Object.values(lanes),
    sessions,
    vscode.window.registerCustomEditorProvider(TREE_EDITOR, editors, { supportsMultipleEditorsPerDocument: true }),
    registerCommands({ 'beanery.xml.openTree': openTree }),
    registerTreeCommands(sessions, editors.editInPlace, sidebar.highlighted),
    sidebar,
    new Diagnostics(),
    registerLanguageFeatures(),
    new Catalogs(sessions),
    new XPathResults(sessions, workspaceState),
    registerXslt(),
    registerGenerators(workspaceState),
    registerInference(registry),
    registerTemplates(registry),
  );
  return { factories };
}
