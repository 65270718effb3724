import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { rangeOf } from '@shared/host/documents';
import { applyEdits, editBetween } from '@shared/text/edits';
import { cachedFile, defaultCacheFolder, isRemote } from '../model/input/downloads';
import { LIMITS } from '../model/limits';
import type { Completion, Declaration } from '../model/schema/assist';
import { inputOf, lanes, rangeBetween, signalOf, XML_LANGUAGES } from './workspace';

const { Class, Property, EnumMember, Constant, Keyword } = vscode.CompletionItemKind;
const ICONS: Record<Completion['kind'], vscode.CompletionItemKind> = {
  element: Class, attribute: Property, value: EnumMember, entity: Constant, endTag: Keyword,
};
/** VS Code is slow to apply very many edits, and quick with one large one. */
const MOST_EDITS = 2000;

/** Cancelling would end the worker, and starting one costs more than these jobs do. */
async function ask<T>(document: vscode.TextDocument, job: (input: ReturnType<typeof inputOf>) => Promise<T>): Promise<T | undefined> {
  const input = inputOf(document);
  return input.source.text.length > LIMITS.liveCharacters ? undefined : job(input);
}

const declarationAt = (document: vscode.TextDocument, position: vscode.Position): Promise<Declaration | undefined> =>
  ask(document, (input) => lanes.typing.run('declaration', { ...input, offset: document.offsetAt(position) }));

async function provideCompletionItems(
  document: vscode.TextDocument, position: vscode.Position, _: vscode.CancellationToken, { triggerCharacter }: vscode.CompletionContext,
): Promise<vscode.CompletionItem[]> {
  const found = await ask(document, (input) => lanes.typing.run('completions', { ...input, offset: document.offsetAt(position) })) ?? [];
  // A space or a quote in running text is no request for a list of elements.
  const fitting = found.filter(({ snippet }) => triggerCharacter === undefined || !snippet.startsWith('<'));
  return fitting.map(({ label, kind, snippet, start, detail, documentation }, index) => ({
    label, detail, documentation, kind: ICONS[kind], insertText: new vscode.SnippetString(snippet),
    range: new vscode.Range(document.positionAt(start), position), sortText: String(index).padStart(5, '0'),
    command: kind === 'attribute' ? { title: 'Suggest', command: 'editor.action.triggerSuggest' } : undefined,
  }));
}

async function provideLinks(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.LocationLink[]> {
  const found = await declarationAt(document, position);
  if (!found) return [];
  const file = isRemote(found.uri) ? vscode.Uri.file(cachedFile(defaultCacheFolder(), found.uri)) : vscode.Uri.parse(found.uri);
  const targetUri = found.uri === inputOf(document).source.uri ? document.uri : file;
  return [{ originSelectionRange: rangeOf(document, found.origin), targetUri, targetRange: rangeBetween(found.start, found.end) }];
}

async function provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
  const found = await declarationAt(document, position);
  return found && new vscode.Hover(new vscode.MarkdownString().appendCodeblock(found.summary.replaceAll('`', "'"), 'text')
    .appendText(found.documentation ?? ''), rangeOf(document, found.origin));
}

async function provideDocumentFormattingEdits(
  document: vscode.TextDocument, { insertSpaces, tabSize }: vscode.FormattingOptions, token: vscode.CancellationToken,
): Promise<vscode.TextEdit[]> {
  const input = inputOf(document);
  try {
    const edits = await lanes.commands.run('format', { ...input, indent: insertSpaces ? ' '.repeat(tabSize) : '\t' }, signalOf(token));
    const few = edits.length > MOST_EDITS ? [editBetween(input.source.text, applyEdits(input.source.text, edits))] : edits;
    return few.map((edit) => vscode.TextEdit.replace(rangeOf(document, edit), edit.text));
  } catch (error) {
    if (!token.isCancellationRequested) showError(error);
    return [];
  }
}

export const registerLanguageFeatures = (): vscode.Disposable => vscode.Disposable.from(
  vscode.languages.registerCompletionItemProvider(XML_LANGUAGES, { provideCompletionItems }, '<', '/', ' ', '"', "'", '&', '%'),
  vscode.languages.registerDefinitionProvider(XML_LANGUAGES, { provideDefinition: provideLinks }),
  vscode.languages.registerDeclarationProvider(XML_LANGUAGES, { provideDeclaration: provideLinks }),
  vscode.languages.registerHoverProvider(XML_LANGUAGES, { provideHover }),
  vscode.languages.registerDocumentFormattingEditProvider(XML_LANGUAGES, { provideDocumentFormattingEdits }),
);
