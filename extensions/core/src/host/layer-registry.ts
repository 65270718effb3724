import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Platform } from '@shared/platform/api';
import { type Disposable, disposeAll, type Event } from '@shared/platform/events';
import { type Registry, USER_LAYER } from '@shared/platform/layers/registry';
import { readLayerFile } from '../model/layers/files';
import { Locator, PICKS_SETTING } from '../model/layers/locator';
import { LayerStack, type OwnedLayer } from '../model/layers/stack';
import { UserLayer } from '../model/layers/user-layer';
import { type Module, moduleOf, providersOf, resolveModules } from '../model/modules';

export const activateExtension = async (id: string): Promise<unknown> => vscode.extensions.getExtension(id)?.activate();

const onDidChangePicks: Event<void> = (listener) =>
  vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(PICKS_SETTING) && listener());

function pickOf(key: string): string | undefined {
  const pick = vscode.workspace.getConfiguration().get<Record<string, unknown> | null>(PICKS_SETTING)?.[key];
  return typeof pick === 'string' && pick !== '' ? pick : undefined;
}

/** Keeps the one registry in step with the installed extensions and the user's layer. */
export class InstalledLayers implements Disposable {
  readonly stack: LayerStack;
  readonly locator: Locator;
  readonly registry: Registry;
  private modules: readonly Module[] = [];
  private readonly own: Disposable;

  constructor(storage: string, private readonly report: Platform['report']) {
    const user = new UserLayer(path.join(storage, 'layer.xml'));
    const stack = (this.stack = new LayerStack(user));
    const locator = (this.locator = new Locator(stack, { activate: activateExtension, pickOf, onDidChangePicks, report }));
    this.registry = {
      find: (entry) => stack.find(entry),
      list: (folder) => stack.list(folder),
      instance: (entry) => locator.instance(entry),
      lookup: (folder) => locator.lookupOfFolder(folder),
      write: (entry, attributes) => new Promise((resolve) => resolve(stack.write(entry, attributes))),
      remove: (entry) => new Promise((resolve) => resolve(stack.remove(entry))),
      revert: (entry) => new Promise((resolve) => resolve(stack.revert(entry))),
      onDidChange: stack.onDidChange,
    };
    // Polling one file's date works on every file system, and also before the file exists.
    const onUserLayer = (): void => stack.update();
    fs.watchFile(user.file, { interval: 1000, persistent: false }, onUserLayer);
    this.own = disposeAll(
      { dispose: () => fs.unwatchFile(user.file, onUserLayer) },
      vscode.extensions.onDidChange(() => this.load()),
      stack.onDidChange(() => this.reportProblems()),
    );
    this.load();
  }

  readonly providersOf = (token: string): string[] => providersOf(token, this.modules).map(({ id }) => id);

  dispose(): void {
    this.own.dispose();
  }

  private load(): void {
    const installed = vscode.extensions.all.map(({ id, packageJSON, extensionPath }) => ({ ...moduleOf(id, packageJSON), folder: extensionPath }));
    const { enabled, missing } = resolveModules(installed);
    this.modules = enabled;
    const layers = enabled.flatMap(({ id, folder, layer }): OwnedLayer[] => {
      const file = layer && path.join(folder, layer);
      return file ? [{ owner: id, file, ...readLayerFile(id, file, { folder, language: vscode.env.language }) }] : [];
    });
    const off = installed.filter(({ id }) => missing.has(id)).map(({ id, folder }) => ({
      owner: id, file: path.join(folder, 'package.json'), entries: [],
      problems: [`No installed extension provides ${missing.get(id)?.join(', ')}, which it requires. Its layer is off until one does.`],
    }));
    this.stack.update([...layers, ...off]);
  }

  private reportProblems(): void {
    for (const { owner, file, problems } of this.stack.layers.filter((layer) => layer.problems.length > 0)) {
      const place = owner === USER_LAYER ? `Your user layer has a fault in ${file}` : `The extension ${owner} has a fault in ${path.basename(file)}`;
      this.report(`${place}: ${problems.join(' ')}`, owner);
    }
  }
}
