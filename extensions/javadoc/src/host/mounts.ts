import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import type { Registry } from '@shared/platform/layers/registry';
import { messageOf } from '@shared/text/problems';
import { INDEX_READERS_FOLDER, type IndexReader } from '../model/docs/index-reader';
import type { PageAddress } from '../model/docs/links';
import { type Mount, openMount } from '../model/docs/mount';
import { DocServer } from '../model/docs/server';
import { mountedLocations, withLocations } from '../model/docs/stored-mounts';
import { asInEditor, listSetting, located, SECTION, settings } from './settings';

const STATE_KEY = 'mounts';

/** The mounts of this workspace: those of the settings, and those that were added here. Each is read when first needed. */
export class Mounts implements vscode.Disposable {
  private readonly opened = new Map<string, Promise<Mount>>();
  private readonly server = new DocServer();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly subscription: vscode.Disposable;

  constructor(private readonly state: vscode.Memento, private readonly registry: Registry) {
    this.subscription = vscode.Disposable.from(
      this.server,
      this.changed,
      registry.onDidChange(() => this.reload()),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(`${SECTION}.mounts`) && this.changed.fire()),
    );
  }

  get locations(): string[] {
    return [...new Set([...listSetting('mounts').map(located), ...this.added])];
  }

  private get added(): string[] {
    return mountedLocations(this.state.get(STATE_KEY)).map(asInEditor);
  }

  /** Rejects with what was looked for. Also serves docs that are viewed without being mounted. */
  open(given: string): Promise<Mount> {
    const location = asInEditor(given);
    const opening = this.opened.get(location) ?? this.readers().then((readers) => openMount(location, readers));
    this.opened.set(location, opening);
    return opening;
  }

  async openAll(): Promise<{ mounts: Mount[]; faults: string[] }> {
    const results = await Promise.allSettled(this.locations.map((location) => this.open(location)));
    return {
      mounts: results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])),
      faults: results.flatMap((result) => (result.status === 'rejected' ? messageOf(result.reason) : [])),
    };
  }

  /** Refuses what is no Javadoc. */
  async add(given: string): Promise<void> {
    const location = asInEditor(given);
    this.forget(location);
    await this.open(location);
    await this.store([...new Set([...this.added, location])]);
  }

  async remove(location: string): Promise<void> {
    const { workspaceValue, globalValue } = settings().inspect<string[]>('mounts') ?? {};
    for (const [list = [], isGlobal] of [[workspaceValue, false], [globalValue, true]] as const) {
      if (list.map(located).includes(location)) await settings().update('mounts', list.filter((each) => located(each) !== location), isGlobal);
    }
    this.forget(location);
    await this.store(this.added.filter((each) => each !== location));
  }

  /** Has one mount, or all, read again. */
  reload(location?: string): void {
    for (const each of location === undefined ? [...this.opened.keys()] : [asInEditor(location)]) this.forget(each);
    this.changed.fire();
  }

  async browse(location: string, { file, anchor }: PageAddress): Promise<void> {
    const top = vscode.Uri.parse(await this.server.serve((await this.open(location)).files));
    // `openExternal` forwards a loopback address itself, and would do so twice. A proxy drops the path, so there it is added afterwards.
    const forwarded = await vscode.env.asExternalUri(top.with({ path: '/' }));
    const isProxied = forwarded.path !== '/' || !/^(localhost|127\.0\.0\.1):/.test(forwarded.authority);
    await vscode.env.openExternal(vscode.Uri.joinPath(isProxied ? forwarded : top.with({ path: '/' }), top.path, file).with({ fragment: anchor }));
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private forget(location: string): void {
    void this.opened.get(location)?.then(({ files }) => this.server.withdraw(files), () => undefined);
    this.opened.delete(location);
  }

  private async store(locations: string[]): Promise<void> {
    await this.state.update(STATE_KEY, withLocations(this.state.get(STATE_KEY), locations));
    this.changed.fire();
  }

  /** A reader that cannot be made is reported, and the others still serve. */
  private async readers(): Promise<IndexReader[]> {
    const readers = await Promise.all(this.registry.list(INDEX_READERS_FOLDER).map(async (entry) => {
      try {
        const reader = await this.registry.instance(entry) as Partial<IndexReader> | undefined;
        if (typeof reader?.read === 'function') return [reader as IndexReader];
        throw new Error(`The extension ${entry.owner} gave no index reader for ${entry.path}: it has no read().`);
      } catch (error) {
        showError(error);
        return [];
      }
    }));
    return readers.flat();
  }
}
