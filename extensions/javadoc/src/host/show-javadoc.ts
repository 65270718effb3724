import * as vscode from 'vscode';
import { resolveLink } from '../model/docs/links';
import { parseQuery, searchedName } from '../model/search/query';
import { type Hit, search } from '../model/search/search';
import { queriesAt } from '../model/search/word-at-cursor';
import type { Mount } from '../model/docs/mount';
import { isJava, type JavaDocuments } from './java-documents';
import type { Mounts } from './mounts';
import type { SearchPanel } from './search-panel';
import { settings } from './settings';

async function queriesAtCursor(documents: JavaDocuments): Promise<string[]> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return [];
  const { document, selection } = editor;
  const word = document.getWordRangeAtPosition(selection.active);
  const isWordOnly = selection.isEmpty || word?.isEqual(selection);
  if (isWordOnly && isJava(document)) return queriesAt(await documents.read(document), document.offsetAt(selection.start));
  return selection.isSingleLine && (word || !selection.isEmpty) ? [document.getText(isWordOnly ? word : selection)] : [];
}

/** Searches for the word at the cursor, as exactly as the mounts can answer. */
export async function showJavadoc(documents: JavaDocuments, mounts: Mounts, panel: SearchPanel): Promise<void> {
  const queries = await queriesAtCursor(documents);
  const { mounts: opened } = await mounts.openAll();
  const exactHit = (query: string): Hit<Mount> | undefined =>
    search(opened, query, 'relevance', 1).hits.find(({ entry }) => searchedName(entry).toLowerCase() === parseQuery(query).name.prefix);
  const query = queries.find(exactHit) ?? queries.at(-1);
  const hit = query === undefined || settings().get('showIn') !== 'browser' ? undefined : exactHit(query);
  const address = hit && resolveLink('', hit.source.root + hit.entry.url);
  await (hit && address ? mounts.browse(hit.source.location, address) : panel.search(query, true));
}
