import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { writeFiles } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { isSameFile } from '../model/input/paths';
import { Resources } from '../model/input/resources';
import { LIMITS } from '../model/limits';
import { escapeAttribute, escapeText } from '../model/syntax/escape';
import { linkedStyleSheet } from '../model/xslt/linked';
import { resultBytes } from '../model/xslt/serialize';
import type { Transformed } from '../model/xslt/transform';
import { Preview } from './preview';
import { cancellable, currentAccess, documentFor, isXml, lanes, nameOf, settings, sourceAt } from './workspace';

interface Pair {
  input: vscode.Uri;
  sheet: vscode.Uri;
}

const PAUSE_MILLISECONDS = 500;
const STYLE = `<style>html, body { height: 100%; margin: 0; padding: 0; } body { display: flex; flex-direction: column; }
iframe { flex: 1; border: 0; background: white; color-scheme: light; } pre { flex: 1; margin: 0; padding: 8px 16px; overflow: auto; font-family: var(--vscode-editor-font-family); }
p { margin: 0; padding: 4px 16px; white-space: pre-wrap; background: var(--vscode-inputValidation-warningBackground); }</style>`;

const note = (text: string): string => `<p>${escapeText(text)}</p>`;

function pageOf({ text, method, messages }: Transformed): string {
  const shown = text.slice(0, LIMITS.previewCharacters);
  const isPage = method === 'html' || /<(html|svg)\s[^>]*xmlns="http:\/\/www\.w3\.org\/(1999\/xhtml|2000\/svg)"/.test(shown.slice(0, 1000));
  const notes = [...messages.slice(0, 10), ...(shown === text ? [] : ['Only the start is shown. Transform to File writes all of it.'])];
  return STYLE + notes.map(note).join('')
    + (isPage ? `<iframe sandbox="" title="Result" srcdoc="${escapeAttribute(shown)}"></iframe>` : `<pre>${escapeText(shown)}</pre>`);
}

async function pickFile(pattern: string, what: string): Promise<vscode.Uri | undefined> {
  const found = await vscode.workspace.findFiles(pattern, '**/node_modules/**', 500);
  const items = found.map((uri) => ({ label: nameOf(uri), description: vscode.workspace.asRelativePath(uri), uri }))
    .sort((a, b) => a.description.localeCompare(b.description));
  const choice = await vscode.window.showQuickPick([...items, { label: 'Browse…', uri: undefined }], { placeHolder: what, matchOnDescription: true });
  return choice && (choice.uri ?? (await vscode.window.showOpenDialog({ title: what }))?.[0]);
}

/** Starts from either file. A document that names its style sheet needs no question. */
async function pairFor(argument: unknown, other: unknown): Promise<Pair | undefined> {
  const { uri } = await documentFor(argument);
  const given = other instanceof vscode.Uri ? other : undefined;
  if (/\.xslt?$/i.test(uri.path)) {
    const input = given ?? await pickFile('**/*.xml', 'The document to transform');
    return input && { input, sheet: uri };
  }
  const source = sourceAt(uri);
  const systemId = given ? undefined : linkedStyleSheet(source.text);
  const linked = systemId === undefined ? undefined : vscode.Uri.parse(new Resources(currentAccess()).load({ systemId }, source.uri).uri);
  const sheet = given ?? linked ?? await pickFile('**/*.{xsl,xslt}', 'The style sheet');
  return sheet && { input: uri, sheet };
}

function transform({ input, sheet }: Pair): Promise<Transformed | undefined> {
  const parameters = Object.fromEntries(Object.entries(settings(input).get<object>('xsltParameters', {}))
    .map(([name, value]) => [name, String(value)]));
  return cancellable(`Transforming ${nameOf(input)}`, (signal) =>
    lanes.commands.run('xslt', { source: sourceAt(input), sheet: sourceAt(sheet), access: currentAccess(input), parameters }, signal));
}

async function transformToFile(argument: unknown, other: unknown, target: unknown): Promise<void> {
  const pair = await pairFor(argument, other);
  const result = pair && await transform(pair);
  if (!result) return;
  const ending = { html: '.html', text: '.txt', xml: '-result.xml' }[result.method];
  const defaultUri = vscode.Uri.joinPath(pair.input, '..', path.parse(nameOf(pair.input)).name + ending);
  const uri = target instanceof vscode.Uri ? target : await vscode.window.showSaveDialog({ defaultUri, title: 'Save the Result' });
  if (!uri) return;
  if ([pair.input, pair.sheet].some(({ fsPath }) => isSameFile(fsPath, uri.fsPath))) {
    throw new UserError('The result would replace its own input. Choose another name.');
  }
  writeFiles([{ file: uri.fsPath, bytes: resultBytes(result) }]);
  await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
}

/** The preview follows every edit of an XML file, since the style sheet may include or read any of them. */
export function registerXslt(): vscode.Disposable {
  const preview = new Preview('beanery.xml.xsltPreview');
  let shown: Pair | undefined;
  let timer: NodeJS.Timeout | undefined;
  const render = async (pair: Pair, isRefresh: boolean): Promise<void> => {
    const html = await transform(pair).then((result) => result && pageOf(result), (error: unknown) => STYLE + note(messageOf(error)));
    if (html !== undefined && pair === shown && (!isRefresh || preview.isOpen)) {
      preview.show(`${nameOf(pair.input)} by ${nameOf(pair.sheet)}`, html, !isRefresh);
    }
  };
  return vscode.Disposable.from(
    preview,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!preview.isOpen || !isXml(document) || contentChanges.length === 0) return;
      clearTimeout(timer);
      timer = setTimeout(() => void (shown && render(shown, true)), PAUSE_MILLISECONDS);
    }),
    registerCommands({
      'beanery.xml.previewXslt': async (uri: unknown, other: unknown) => {
        const pair = await pairFor(uri, other);
        if (pair) await render((shown = pair), false);
      },
      'beanery.xml.transform': transformToFile,
    }),
  );
}
