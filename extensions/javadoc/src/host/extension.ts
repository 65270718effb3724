import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import { connectToPlatform } from '@shared/host/platform';
import type { Platform } from '@shared/platform/api';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import type { LayerExports } from '@shared/platform/layers/registry';
import type { Node } from '@shared/platform/node';
import { BUILT_IN_READERS, mountName } from '../model/docs/mount';
import { AutoCommentPanel } from './auto-comment-panel';
import { correctAll, correctElement } from './auto-correct';
import { addConfiguration, CONFIGURATION, configurationsRoot, deleteConfiguration } from './configurations';
import { Diagnostics } from './diagnostics';
import { type GenerateOptions, Generator } from './generator';
import { JavaDocuments } from './java-documents';
import { MOUNT, mountsRoot } from './mount-nodes';
import { mountJavadoc } from './mount-picker';
import { Mounts } from './mounts';
import { registerQuickFixes } from './quick-fixes';
import { SearchPanel } from './search-panel';
import { listSetting, saveSetting } from './settings';
import { showJavadoc } from './show-javadoc';
import { registerSkeletonCompletion } from './skeleton-completion';
import { projectOf, requireJavaEditor, targetOf } from './targets';

const setContext = (name: string, value: boolean): Thenable<unknown> => vscode.commands.executeCommand('setContext', `beanery.javadoc.${name}`, value);

function commentTools({ extensionUri }: vscode.ExtensionContext, documents: JavaDocuments): vscode.Disposable[] {
  const diagnostics = new Diagnostics(documents);
  const autoComment = (target: vscode.Uri | undefined): unknown => target && AutoCommentPanel.show(extensionUri, documents, target);
  type Choice = { addComments?: boolean } | undefined;
  return [
    diagnostics,
    registerQuickFixes(diagnostics),
    registerSkeletonCompletion(documents),
    registerCommands({
      'beanery.javadoc.autoComment': async (uri: unknown) => autoComment(await targetOf(uri)),
      'beanery.javadoc.autoCommentProject': async (uri: unknown) => autoComment(await projectOf(uri)),
      'beanery.javadoc.correctElement': () => correctElement(documents),
      'beanery.javadoc.correct': (uri: unknown, choice: Choice) =>
        correctAll(documents, uri instanceof vscode.Uri ? uri : requireJavaEditor().document.uri, choice?.addComments),
      'beanery.javadoc.correctProject': async (uri: unknown, choice: Choice) => {
        const project = await projectOf(uri);
        return project && correctAll(documents, project, choice?.addComments);
      },
      '_beanery.javadoc.addToSetting': (name: string, value: string) => saveSetting(name, [...listSetting(name), value]),
    }),
  ];
}

function searchTools({ selection }: Platform, documents: JavaDocuments, mounts: Mounts, panel: SearchPanel): vscode.Disposable[] {
  const view = new NodeTreeView('beanery.javadoc.mounts', selection);
  view.show(new ExplorerManager(mountsRoot(mounts, (page) => panel.showPage(page))));
  const updateContext = (): unknown => setContext('hasMounts', mounts.locations.length > 0);
  updateContext();
  const chosenMount = async (given: Node | vscode.Uri | undefined): Promise<string | undefined> => {
    if (given) return given instanceof vscode.Uri ? given.fsPath : given.lookup.get(MOUNT);
    return (await vscode.window.showQuickPick(mounts.locations.map((description) => ({ label: mountName(description), description }))))?.description;
  };
  return [view, mounts.onDidChange(updateContext), registerCommands({
    'beanery.javadoc.search': (text: unknown) => panel.search(typeof text === 'string' ? text : undefined),
    'beanery.javadoc.show': () => showJavadoc(documents, mounts, panel),
    'beanery.javadoc.mount': (uri: unknown) => mountJavadoc(mounts, uri),
    'beanery.javadoc.reloadMounts': () => mounts.reload(),
    'beanery.javadoc.unmount': async (given?: Node | vscode.Uri) => {
      const location = await chosenMount(given);
      return location && mounts.remove(location);
    },
    'beanery.javadoc.openMount': async (given?: Node | vscode.Uri) => {
      const location = await chosenMount(given);
      return location && panel.showPage({ mount: location, url: `${(await mounts.open(location)).root}index.html` });
    },
  })];
}

function generationTools({ extension }: vscode.ExtensionContext, { selection }: Platform, generator: Generator): vscode.Disposable[] {
  const root = configurationsRoot(extension.packageJSON);
  const explorer = new ExplorerManager(root);
  const view = new NodeTreeView('beanery.javadoc.configurations', selection);
  view.show(explorer);
  const edit = async (name?: string): Promise<void> => {
    const nodes = await root.children?.() ?? [];
    await setContext('editsConfigurations', true);
    explorer.select([nodes.find((node) => node.name === name) ?? nodes[0] ?? []].flat());
    selection.follow(explorer);
    for (const id of ['beanery.core.properties', 'beanery.javadoc.configurations']) await vscode.commands.executeCommand(`${id}.focus`);
  };
  const generate = async (uri: unknown, options?: GenerateOptions): Promise<unknown> => {
    const target = await targetOf(uri);
    return target && generator.generate(target, options);
  };
  return [generator, view, registerCommands({
    'beanery.javadoc.generate': generate,
    'beanery.javadoc.generateWith': (node: Node) => generate(undefined, { configuration: node.lookup.get(CONFIGURATION) }),
    'beanery.javadoc.editConfigurations': () => edit(),
    'beanery.javadoc.addConfiguration': async () => edit(await addConfiguration()),
    'beanery.javadoc.copyConfiguration': async (node: Node) => edit(await addConfiguration(node.lookup.get(CONFIGURATION))),
    'beanery.javadoc.deleteConfiguration': async ({ name }: Node) => {
      if (await vscode.window.showWarningMessage(`Delete the Javadoc configuration "${name}"?`, { modal: true }, 'Delete')) {
        await deleteConfiguration(name).then(() => edit());
      }
    },
  })];
}

export async function activate(context: vscode.ExtensionContext): Promise<LayerExports> {
  const platform = await connectToPlatform();
  const documents = new JavaDocuments();
  const mounts = new Mounts(context.workspaceState, platform.registry);
  const panel = new SearchPanel(context.extensionUri, mounts);
  context.subscriptions.push(
    documents, mounts, panel,
    ...commentTools(context, documents),
    ...searchTools(platform, documents, mounts, panel),
    ...generationTools(context, platform, new Generator(mounts, panel)),
  );
  return { factories: Object.fromEntries(Object.entries(BUILT_IN_READERS).map(([name, reader]) => [name, () => reader])) };
}
