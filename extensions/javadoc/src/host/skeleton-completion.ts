import * as vscode from 'vscode';
import { rangeOf } from '@shared/host/documents';
import { type Skeleton, skeletonAt } from '../model/correct/skeleton';
import { JAVA_DOCUMENTS, type JavaDocuments } from './java-documents';
import { settings } from './settings';

function snippetOf({ indent, markdown, tags }: Skeleton): vscode.SnippetString {
  const lead = indent + (markdown ? '///' : ' *');
  const snippet = new vscode.SnippetString(markdown ? `${lead} ` : `${indent}/**\n${lead} `).appendTabstop();
  if (tags.length > 0) snippet.appendText(`\n${lead}`);
  for (const { name, argument } of tags) snippet.appendText(`\n${lead} @${name} ${argument && `${argument} `}`).appendTabstop();
  return markdown ? snippet : snippet.appendText(`\n${lead}/`);
}

export function registerSkeletonCompletion(documents: JavaDocuments): vscode.Disposable {
  const provideCompletionItems = async (document: vscode.TextDocument, position: vscode.Position): Promise<vscode.CompletionItem[]> => {
    if (!settings(document.uri).get('offerSkeleton') || !/^\s*(\/\*\*|\/\/\/)\s*$/.test(document.lineAt(position).text.slice(0, position.character))) {
      return [];
    }
    const sources = await documents.sources();
    const skeleton = skeletonAt(document.getText(), document.offsetAt(position), (text) => sources.read(document.uri.fsPath, text));
    if (!skeleton) return [];
    const range = rangeOf(document, skeleton);
    const item = new vscode.CompletionItem(
      { label: skeleton.markdown ? '///' : '/** */', description: 'Javadoc comment' },
      vscode.CompletionItemKind.Snippet,
    );
    const documentation = skeleton.tags.map(({ name, argument }) => `@${name} ${argument}`).join('\n');
    const filterText = document.getText(range);
    return [
      Object.assign(item, {
        range,
        filterText,
        insertText: snippetOf(skeleton),
        keepWhitespace: true,
        documentation,
        sortText: '\0',
        preselect: true,
      }),
    ];
  };
  return vscode.languages.registerCompletionItemProvider(JAVA_DOCUMENTS, { provideCompletionItems }, '*', '/');
}
