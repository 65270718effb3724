import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { installedJdks, jdkAt } from '@shared/java/jdk';
import { findProject } from '@shared/java/project';
import { pathsIn } from '@shared/text/folders';
import { mountName } from '../model/docs/mount';
import { dependencyJavadocs, generatedDocsOf, jdkDocs } from '../model/docs/places';
import type { Mounts } from './mounts';
import { asInEditor, chosenJdk } from './settings';
import { javaEditor } from './targets';

interface Offer extends vscode.QuickPickItem {
  /** Gives what to mount. */
  choose?: () => string[] | Promise<string[]>;
}

async function browse(folders: boolean): Promise<string[]> {
  const filters = folders ? undefined : { 'JAR and ZIP files': ['jar', 'zip'] };
  const uris = await vscode.window.showOpenDialog({
    canSelectFolders: folders,
    canSelectFiles: !folders,
    canSelectMany: true,
    filters,
    openLabel: 'Mount',
  });
  return uris?.map(({ fsPath }) => fsPath) ?? [];
}

/** The workspace's folders, the modules directly in them, and the project being edited. */
function projectRoots(): string[] {
  const folders = vscode.workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [];
  const edited = javaEditor()?.document.uri.fsPath;
  return [...new Set([...folders, ...[...folders.flatMap(pathsIn), ...(edited ? [edited] : [])].flatMap((place) => findProject(place)?.root ?? [])])];
}

const explain = (message: string) => (): string[] => {
  void vscode.window.showInformationMessage(message);
  return [];
};

const NO_JDK_DOCS: Offer = {
  label: "$(info) The JDK's docs are not on this machine",
  choose: explain("Install a package such as openjdk-17-doc, or download the JDK's docs-all.zip into its folder or Downloads."),
};
const UNLISTED_DEPENDENCY: Offer = {
  label: '$(info) A dependency is not listed?',
  choose: explain('Run "mvn dependency:resolve -Dclassifier=javadoc" to download the Javadoc of all dependencies.'),
};

function offers(mounted: readonly string[]): Offer[] {
  const offer = (location: string, label = mountName(location)): Offer[] =>
    mounted.includes(asInEditor(location)) ? [] : [{ label, description: location, choose: () => [location] }];
  const section = (label: string, items: Offer[]): Offer[] => (items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : []);
  const home = chosenJdk();
  const jdks = new Map(
    [...installedJdks(), ...(home ? [jdkAt(home)] : [])].flatMap((jdk) => [jdkDocs(jdk) ?? []].flat().map((docs) => [docs, jdk] as const)),
  );
  const roots = projectRoots();
  const libraries = [...new Set(roots.flatMap((root) => dependencyJavadocs(root, findProject(root))))]
    .filter((location) => !mounted.includes(asInEditor(location)));
  const isMaven = roots.some((root) => findProject(root)?.tool === 'maven');
  return [
    ...section('JDK', jdks.size > 0
      ? [...jdks].flatMap(([docs, { version, home: folder }]) => offer(docs, `JDK ${version ?? path.basename(folder)}`))
      : [NO_JDK_DOCS]),
    ...section('This project', roots.flatMap(generatedDocsOf).flatMap((location) => offer(location))),
    ...section('Dependencies', [
      ...(libraries.length > 1 ? [{ label: `All ${libraries.length} dependencies`, choose: () => libraries }] : []),
      ...libraries.flatMap((location) => offer(location)),
      ...(isMaven ? [UNLISTED_DEPENDENCY] : []),
    ]),
    ...section('Other', [
      { label: '$(folder) A folder…', choose: () => browse(true) },
      { label: '$(file-zip) A JAR or ZIP…', choose: () => browse(false) },
    ]),
  ];
}

/** Mounts what is given, or asks. One that is refused does not stop the others. */
export async function mountJavadoc(mounts: Mounts, given: unknown): Promise<void> {
  const choose = async (): Promise<string[]> =>
    await (await vscode.window.showQuickPick(offers(mounts.locations), { title: 'Mount Javadoc', matchOnDescription: true }))?.choose?.() ?? [];
  for (const location of given instanceof vscode.Uri ? [given.fsPath] : await choose()) await mounts.add(location).catch(showError);
}
