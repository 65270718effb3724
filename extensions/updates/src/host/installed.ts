import path from 'node:path';
import * as vscode from 'vscode';
import { Emitter } from '@shared/platform/events';
import { fieldsOf } from '../model/json';
import { type Installed, Profile } from '../model/install/profile';
import type { Module } from '../model/module';
import { moduleOf } from '../model/vsix/manifest';

interface Running {
  module: Module;
  isBuiltIn: boolean;
  /** It comes from the extensions folder, and is not one under development. */
  isInstalled: boolean;
}

/** The extensions of this window's profile. */
export class InstalledExtensions implements vscode.Disposable {
  private readonly extensionsFolder: string;
  private readonly profile: Profile;
  /** What was installed or removed from here, until the profile agrees. */
  private readonly recent = new Map<string, Module | undefined>();
  private cached: Installed[] | undefined;
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly subscription = vscode.extensions.onDidChange(() => this.refresh());

  constructor({ extensionUri, globalStorageUri }: vscode.ExtensionContext) {
    // From URIs alone: a context's `extensionPath` has its drive letter in lower case, and an extension's as it was written.
    this.extensionsFolder = path.dirname(extensionUri.fsPath);
    const runningIds = this.running().filter(({ isInstalled }) => isInstalled).map(({ module }) => module.id);
    this.profile = new Profile(this.extensionsFolder, path.join(globalStorageUri.fsPath, '../../profiles'), runningIds);
  }

  get all(): readonly Installed[] {
    return (this.cached ??= this.read());
  }

  refresh(): void {
    this.cached = undefined;
    this.changed.fire();
  }

  /** Whether the window still runs something that has been replaced or removed. */
  get needsReload(): boolean {
    const versions = new Map(this.all.map(({ id, version }) => [id, version]));
    return this.running().some(({ module }) => versions.get(module.id) !== module.version && vscode.extensions.getExtension(module.id)?.isActive);
  }

  async install(file: string, module: Module): Promise<void> {
    await vscode.commands.executeCommand('workbench.extensions.installExtension', vscode.Uri.file(file));
    this.recent.set(module.id, module);
    this.refresh();
  }

  async uninstall({ id }: Module): Promise<void> {
    // It may have gone with its pack.
    if (this.profile.modules()?.some((module) => module.id === id) ?? true) {
      await vscode.commands.executeCommand('workbench.extensions.uninstallExtension', id);
    }
    this.recent.set(id, undefined);
    this.refresh();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private running(): Running[] {
    return vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) => {
      const manifest = fieldsOf(packageJSON);
      try {
        return [{
          module: moduleOf(manifest), isBuiltIn: manifest.isBuiltin === true, isInstalled: path.dirname(extensionUri.fsPath) === this.extensionsFolder,
        }];
      } catch {
        return [];
      }
    });
  }

  private read(): Installed[] {
    const running = new Map(this.running().map((each) => [each.module.id, each]));
    const listed = this.profile.modules();
    const unlisted = [...running.values()].filter(({ isInstalled }) => !listed || !isInstalled).map(({ module }) => module);
    const modules = new Map([...unlisted, ...listed ?? []].map((module) => [module.id, module]));
    for (const [id, module] of this.recent) {
      if (modules.get(id)?.version === module?.version) this.recent.delete(id);
      else if (module) modules.set(id, module);
      else modules.delete(id);
    }
    return [...modules.values()].map((module) => {
      const live = running.get(module.id);
      const state = !live ? 'idle' : live.isBuiltIn ? 'built-in' : live.module.version === module.version ? 'running' : 'stale';
      return { ...module, state };
    });
  }
}
