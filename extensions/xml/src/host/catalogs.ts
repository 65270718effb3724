import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import { Emitter } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { messageOf, UserError } from '@shared/text/problems';
import { type Change, type Editing, valueMarkup } from '../model/edit/change';
import { setProperty } from '../model/edit/properties';
import { insert, remove } from '../model/edit/structure';
import { catalogEntries, type CatalogEntry, ENTRY_KINDS, type EntryKind } from '../model/input/catalog';
import { Resources } from '../model/input/resources';
import { displayName, uriOf } from '../model/input/paths';
import { localOf, prefixOf, qualify } from '../model/syntax/names';
import { parse } from '../model/syntax/parse';
import { attributeNamed, attributeValue, childOfKind, type Syntax, type Tree } from '../model/syntax/tree';
import type { Sessions } from './session';
import { catalogPath, currentAccess, mountedCatalogs, nameOf, settings, sourceAt } from './workspace';

interface CatalogNode extends Node {
  file: string;
  /** An entry's place among the catalog's entries. */
  index?: number;
}

const HELP: Record<string, string> = {
  publicId: 'The public id, such as -//Example//DTD Parts 1.0//EN', systemId: 'The system id, as documents write it', name: 'The URI or namespace',
  uri: 'The file that it leads to, relative to the catalog', rewritePrefix: 'The folder that replaces it, with a / at the end', catalog: 'The other catalog',
};

function catalogRoot({ root }: Tree, file: string): Syntax {
  const element = childOfKind(root, 'element');
  if (!element || localOf(element.name) !== 'catalog') throw new UserError('This is not an OASIS catalog: its root must be <catalog>.', file);
  return element;
}

/** The Catalogs view, and the commands that mount and edit catalogs. */
export class Catalogs implements vscode.Disposable {
  private readonly changed = new Emitter();
  private readonly explorer = new ExplorerManager({
    name: '', lookup: EMPTY_LOOKUP, onDidChange: this.changed.event, children: () =>
      [...new Set(mountedCatalogs())].map((file) => this.catalogNode(file)),
  });
  private readonly own: vscode.Disposable;

  constructor(private readonly sessions: Sessions) {
    const tree = new NodeTreeView('beanery.xml.catalogs', sessions.globalSelection);
    tree.show(this.explorer);
    this.own = vscode.Disposable.from(
      tree,
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('beanery.xml.catalogs') && this.refresh()),
      vscode.workspace.onDidChangeTextDocument((event) => mountedCatalogs().includes(event.document.uri.fsPath) && this.refresh()),
      registerCommands({
        'beanery.xml.mountCatalog': (uri: unknown) => this.mount(uri),
        'beanery.xml.unmountCatalog': (node?: CatalogNode) => this.unmount(node),
        'beanery.xml.refreshCatalogs': () => this.refresh(),
        'beanery.xml.openCatalog': ({ file }: CatalogNode) => vscode.window.showTextDocument(vscode.Uri.file(file)),
        'beanery.xml.openCatalogTarget': (node: CatalogNode) => this.openTarget(node),
        'beanery.xml.addCatalogEntry': (node?: CatalogNode, answers?: string[]) => this.addEntry(node, answers),
        'beanery.xml.removeCatalogEntry': (node: CatalogNode) => this.removeEntry(node),
        'beanery.xml.resolveId': (id: unknown) => this.resolve(id),
      }),
    );
    this.refresh();
  }

  dispose(): void {
    this.own.dispose();
  }

  private refresh(): void {
    void vscode.commands.executeCommand('setContext', 'beanery.xml.hasCatalogs', mountedCatalogs().length > 0);
    this.changed.fire();
  }

  private entry(file: string, index = -1, tree = parse(sourceAt(vscode.Uri.file(file)).text)): CatalogEntry {
    const entry = catalogEntries(tree, uriOf(file))[index];
    if (!entry) throw new UserError('That entry is no longer in the catalog.');
    return entry;
  }

  private catalogNode(file: string): CatalogNode {
    const common = { name: file, file, kind: 'catalog', lookup: EMPTY_LOOKUP, displayName: path.basename(file), tooltip: file };
    try {
      const tree = parse(sourceAt(vscode.Uri.file(file)).text);
      catalogRoot(tree, file);
      const children = (): Node[] => catalogEntries(tree, uriOf(file)).map((entry, index) => this.entryNode(file, tree, entry, index));
      return {
        ...common, children, icon: 'library', expanded: true, description: vscode.workspace.asRelativePath(file).slice(0, -common.displayName.length),
      };
    } catch (error) {
      return { ...common, icon: 'error', description: error instanceof UserError ? error.reason : messageOf(error) };
    }
  }

  private entryNode(file: string, { text }: Tree, { kind, element }: CatalogEntry, index: number): CatalogNode {
    const [match, target] = ENTRY_KINDS[kind].map((name) => name && attributeValue(text, element, name));
    const propertySets: Node['propertySets'] = () => {
      const tree = parse(sourceAt(vscode.Uri.file(file)).text);
      const entry = this.entry(file, index, tree);
      const properties = ENTRY_KINDS[entry.kind].flatMap((name) => name ?? []).map((name) => ({
        name, description: HELP[name], value: attributeValue(tree.text, entry.element, name) ?? '',
        set: (value: string) => this.edit(file, (editing) => {
          const attribute = attributeNamed(this.entry(file, index, editing).element, name);
          return { edits: attribute ? setProperty(editing, attribute, 'value', value) : [] };
        }),
      }));
      return [{ name: entry.kind, properties: [...properties, { name: 'Leads to', value: displayName(entry.target) }] }];
    };
    return {
      name: String(index), file, index, propertySets, kind: 'catalogEntry', lookup: EMPTY_LOOKUP,
      displayName: match ?? 'Next catalog', description: target,
      tooltip: kind, icon: ENTRY_KINDS[kind][1] === 'catalog' ? 'library' : kind.startsWith('rewrite') ? 'folder' : kind === 'public' ? 'key' : 'link',
    };
  }

  /** A catalog that had no unsaved changes is saved, since no editor may be showing it. */
  private async edit(file: string, make: (editing: Editing) => Change): Promise<void> {
    const document = await vscode.workspace.openTextDocument(file);
    const wasSaved = !document.isDirty;
    await this.sessions.of(document).apply((editing) => ({ edits: make(editing).edits }));
    if (wasSaved) await document.save();
  }

  private async chosen(node: CatalogNode | undefined): Promise<string | undefined> {
    const files = mountedCatalogs();
    if (files.length === 0) throw new UserError('No catalog is mounted. Use Mount Catalog first.');
    return node?.file ?? (files.length === 1 ? files[0] : vscode.window.showQuickPick(files, { placeHolder: 'Which catalog?' }));
  }

  private async mount(argument: unknown): Promise<void> {
    const [uri] = argument instanceof vscode.Uri
      ? [argument]
      : await vscode.window.showOpenDialog({ title: 'Mount an OASIS Catalog', openLabel: 'Mount' }) ?? [];
    if (!uri) return;
    catalogRoot(parse(sourceAt(uri).text, 'prolog'), nameOf(uri));
    const [first] = vscode.workspace.workspaceFolders ?? [];
    const written = first && vscode.workspace.getWorkspaceFolder(uri) === first ? vscode.workspace.asRelativePath(uri, false) : uri.fsPath;
    if (!mountedCatalogs().includes(uri.fsPath)) await this.store([...settings().get<string[]>('catalogs', []), written]);
    this.refresh();
    void vscode.commands.executeCommand('beanery.xml.catalogs.focus');
  }

  private async unmount(node: CatalogNode | undefined): Promise<void> {
    const file = await this.chosen(node);
    if (file) await this.store(settings().get<string[]>('catalogs', []).filter((each) => catalogPath(each) !== file));
  }

  private async store(catalogs: string[]): Promise<void> {
    const inWorkspace = vscode.workspace.workspaceFolders !== undefined && vscode.workspace.isTrusted;
    await settings().update('catalogs', catalogs, inWorkspace ? vscode.ConfigurationTarget.Workspace : vscode.ConfigurationTarget.Global);
  }

  private async addEntry(node: CatalogNode | undefined, answers: string[] = []): Promise<void> {
    const file = await this.chosen(node);
    const kind = file && (answers[0] ?? await vscode.window.showQuickPick(Object.keys(ENTRY_KINDS), { placeHolder: 'Kind of entry' }));
    if (!file || !kind) return;
    const values: [string, string][] = [];
    for (const name of ENTRY_KINDS[kind as EntryKind].flatMap((each) => each ?? [])) {
      const value = answers[values.length + 1] ?? await vscode.window.showInputBox({ prompt: HELP[name] ?? name, ignoreFocusOut: true });
      if (value === undefined) return;
      values.push([name, value]);
    }
    await this.edit(file, (editing) => {
      const root = catalogRoot(editing, file);
      const markup = `<${qualify(prefixOf(root.name), kind)}${values.map(([name, value]) => ` ${name}="${valueMarkup(editing, value)}"`).join('')}/>`;
      return insert(editing, { node: root, where: 'inside' }, { kind: 'element', markup });
    });
  }

  private async removeEntry({ file, index }: CatalogNode): Promise<void> {
    await this.edit(file, (editing) => remove(editing, this.entry(file, index, editing).element));
    this.explorer.select([]);
  }

  private async openTarget({ file, index }: CatalogNode): Promise<void> {
    const { target } = this.entry(file, index);
    if (!target.startsWith('file:') || target.endsWith('/')) throw new UserError(`This entry leads to ${displayName(target)}, which is not a file.`);
    await vscode.window.showTextDocument(vscode.Uri.parse(target));
  }

  private async resolve(argument: unknown): Promise<string | undefined> {
    const id = typeof argument === 'string' ? argument : await vscode.window.showInputBox({ prompt: 'A public id, a system id or a URI' });
    if (id === undefined) return undefined;
    const resources = new Resources(currentAccess());
    const uri = resources.resolve({ systemId: id }) ?? resources.resolve({ publicId: id });
    void vscode.window.showInformationMessage(uri ? `It leads to ${displayName(uri)}.` : 'No mounted catalog knows that id.');
    return uri;
  }
}
