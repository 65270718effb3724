import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/**
 * Loads the page that the build wrote as `dist/NAME.js` and `dist/NAME.css`. Its policy allows that one script,
 * the extension's own styles, fonts and images, and pictures made in the page.
 * VS Code drops messages that come while the script loads, so the page must say when it listens.
 */
export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri, name: string, title: string): void {
  const dist = vscode.Uri.joinPath(extensionUri, 'dist');
  const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  const nonce = randomBytes(16).toString('hex');
  const own = webview.cspSource;
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src ${own}; font-src ${own}; img-src ${own} data: blob:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)}</title>
<link rel="stylesheet" href="${address(`${name}.css`)}">
</head>
<body><script nonce="${nonce}" src="${address(`${name}.js`)}"></script></body>
</html>`;
}
