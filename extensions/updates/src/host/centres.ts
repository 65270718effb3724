import path from 'node:path';
import * as vscode from 'vscode';
import { disposeAll, Emitter } from '@shared/platform/events';
import type { Registry } from '@shared/platform/layers/registry';
import { UserError } from '@shared/text/problems';
import type { Centre } from '../model/catalog/fetch';
import { centreOfEntry, entriesOfSetting, type RegisteredCentre, registeredCentres } from '../model/centres/registered';
import { CentreStore } from '../model/centres/store';
import { displayOf, isFileUrl, plainHttpWarning } from '../model/location';
import { CENTRES_FOLDER } from '../model/registration';

const ALLOWED = 'allowedCentres.v1';
const OFF = 'centresTurnedOff.v1';

export const settings = (scope?: vscode.Uri): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration('beanery.updates', scope);

const userEntries = (): unknown[] => entriesOfSetting(settings().inspect('centres')?.globalValue ?? settings().inspect('centres')?.defaultValue);

/** The centres that are registered, and the user's say over them. */
export class Centres implements vscode.Disposable {
  readonly store: CentreStore;
  private readonly registered = new Emitter();
  /** Fires when the centres or the settings may have changed. */
  readonly onDidRegister = this.registered.event;
  private readonly subscription: vscode.Disposable;

  constructor(private readonly context: vscode.ExtensionContext, private readonly registry: Registry) {
    this.store = new CentreStore(path.join(context.globalStorageUri.fsPath, 'catalogs'));
    this.subscription = disposeAll(
      registry.onDidChange(() => this.load()),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('beanery.updates') && this.load()),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.load()),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.load()),
    );
    this.load();
  }

  /** Resolves to false where the user backs out. */
  async add({ name, url }: Centre): Promise<boolean> {
    const known = this.store.states.find(({ centre }) => centre.url === url && centre.origin !== 'workspace');
    if (known) throw new UserError(`That centre is registered already, as "${known.centre.name}".`);
    const warning = plainHttpWarning(url);
    if (warning && !await vscode.window.showWarningMessage('Add a centre that is not secure?', { modal: true, detail: warning }, 'Add Anyway')) {
      return false;
    }
    await this.save([...userEntries(), { name, url: isFileUrl(url) ? displayOf(url) : url }]);
    return true;
  }

  remove({ url }: Centre): Promise<void> {
    return this.save(userEntries().filter((entry) => centreOfEntry(entry).url !== url));
  }

  /** Turning a workspace's centre off takes the consent back. */
  async turn({ url, origin }: RegisteredCentre, on: boolean): Promise<void> {
    const [memento, key, listed] = origin === 'workspace' ? [this.context.workspaceState, ALLOWED, on] : [this.context.globalState, OFF, !on];
    await memento.update(key, [...memento.get<string[]>(key, []).filter((each) => each !== url), ...(listed ? [url] : [])]);
    this.load();
  }

  async askToAllow(centre: RegisteredCentre): Promise<void> {
    const detail = [
      displayOf(centre.url), 'Extensions from it run with your rights. Allow it only if you trust those who run it.', plainHttpWarning(centre.url),
    ];
    const question = `Allow this workspace to register the update centre "${centre.name}"?`;
    if (await vscode.window.showWarningMessage(question, { modal: true, detail: detail.filter(Boolean).join('\n\n') }, 'Allow')) {
      await this.turn(centre, true);
    }
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async save(entries: unknown[]): Promise<void> {
    await settings().update('centres', entries, vscode.ConfigurationTarget.Global);
    this.load();
  }

  private load(): void {
    const { workspaceFolders = [], workspaceFile, isTrusted } = vscode.workspace;
    const base = workspaceFile?.scheme === 'file' ? path.dirname(workspaceFile.fsPath) : workspaceFolders[0]?.uri.fsPath;
    const workspace = [
      { value: settings().inspect('centres')?.workspaceValue, folder: base },
      ...workspaceFolders.map(({ uri }) => ({ value: settings(uri).inspect('centres')?.workspaceFolderValue, folder: uri.fsPath })),
    ];
    this.store.register(registeredCentres({
      user: userEntries(),
      layer: this.registry.list(CENTRES_FOLDER),
      workspace: isTrusted ? workspace : [],
      allowed: this.context.workspaceState.get(ALLOWED, []),
      off: this.context.globalState.get(OFF, []),
    }));
    this.registered.fire();
  }
}
