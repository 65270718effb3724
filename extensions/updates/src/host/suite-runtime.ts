// The code of a suite's pack. It is bundled apart, and copied into every suite that is built.
import * as vscode from 'vscode';
import type { Branding } from '../model/suite/branding';

function showWelcome({ extensionUri, extension }: vscode.ExtensionContext, { title, icon, splash, body, commands }: Branding): vscode.WebviewPanel {
  const options = { enableCommandUris: commands, localResourceRoots: [extensionUri] };
  const panel = vscode.window.createWebviewPanel(`${extension.id}.welcome`, `Welcome to ${title}`, vscode.ViewColumn.Active, options);
  const address = (file: string): string => panel.webview.asWebviewUri(vscode.Uri.joinPath(extensionUri, file)).toString();
  const own = panel.webview.cspSource;
  if (icon) panel.iconPath = vscode.Uri.joinPath(extensionUri, icon);
  panel.webview.html = `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${own}; img-src ${own}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${address('welcome.css')}">
</head>
<body><main>${splash ? `<img class="splash" alt="" src="${address(splash)}">` : ''}${body}</main></body>
</html>`;
  return panel;
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const { id } = context.extension;
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'branding.json'));
  const branding = JSON.parse(Buffer.from(bytes).toString()) as Branding;
  let panel: vscode.WebviewPanel | undefined;
  const welcome = (): void => {
    if (panel) return panel.reveal();
    panel = showWelcome(context, branding);
    panel.onDidDispose(() => (panel = undefined));
  };
  context.subscriptions.push(vscode.commands.registerCommand(`${id}.welcome`, welcome));
  const isEmpty = vscode.window.tabGroups.all.every(({ tabs }) => tabs.length === 0);
  if (isEmpty && vscode.workspace.getConfiguration(id).get('showWelcome')) welcome();
  const run = async (): Promise<void> => {
    for (const command of branding.startup) {
      await vscode.commands.executeCommand(command).then(undefined, (error: Error) =>
        void vscode.window.showWarningMessage(`${branding.title} could not run ${command}: ${error.message}`));
    }
  };
  // A command that asks the user something must not hold up activation.
  void run();
}
