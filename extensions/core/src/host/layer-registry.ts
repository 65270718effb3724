import * as vscode from 'vscode';
import { type Disposable, Emitter } from '@shared/platform/events';
import { findEntry, mergeEntries } from '@shared/platform/layers/merge';
import { type Layer, readLayer } from '@shared/platform/layers/read';
import type { LayerEntry, LayerExports, Registry } from '@shared/platform/layers/registry';
import { declaredXmlEncoding, decodeText } from '@shared/text/encoding';
import { messageOf } from '@shared/text/problems';
import { inLayerOrder } from '../model/layer-order';

interface Manifest {
  extensionDependencies?: unknown;
  contributes?: { beaneryLayer?: unknown };
}

async function loadLayer(owner: string, uri: vscode.Uri): Promise<Layer> {
  try {
    const bytes = Buffer.from(await vscode.workspace.fs.readFile(uri));
    return readLayer({ owner, uri: uri.toString(), text: decodeText(bytes, declaredXmlEncoding(bytes)).text });
  } catch (error) {
    return { entries: [], problems: [messageOf(error)] };
  }
}

/** The one registry: the layers that installed extensions name in `contributes.beaneryLayer`. */
export class LayerRegistry implements Registry, Disposable {
  private entries: readonly LayerEntry[] = [];
  private readonly instances = new Map<string, Promise<unknown>>();
  private readonly reported = new Set<string>();
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly subscription = vscode.extensions.onDidChange(() => void this.load());
  private loads = 0;

  async load(): Promise<void> {
    const turn = ++this.loads;
    const contributors = inLayerOrder(vscode.extensions.all.map(({ id, extensionUri, packageJSON }) => {
      const { contributes, extensionDependencies: dependencies } = packageJSON as Manifest;
      return { id, extensionUri, file: contributes?.beaneryLayer, dependencies: Array.isArray(dependencies) ? dependencies.map(String) : [] };
    }));
    const layers = await Promise.all(contributors.map(async ({ id, extensionUri, file }) => {
      if (typeof file !== 'string') return [];
      const { entries, problems } = await loadLayer(id, vscode.Uri.joinPath(extensionUri, file));
      if (problems.length > 0) this.reportOnce(`The extension ${id} has a fault in ${file}: ${problems.join(' ')}`);
      return entries;
    }));
    if (turn !== this.loads) return;
    this.entries = mergeEntries(layers.flat());
    this.changed.fire();
  }

  find(path: string): LayerEntry | undefined {
    return findEntry(this.entries, path);
  }

  list(path: string): readonly LayerEntry[] {
    return path === '' ? this.entries : this.find(path)?.children ?? [];
  }

  instance(entry: LayerEntry): Promise<unknown> {
    const id = `${entry.owner} ${entry.path}`;
    const made = this.instances.get(id) ?? this.create(entry);
    this.instances.set(id, made);
    return made;
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async create({ owner, path, attributes }: LayerEntry): Promise<unknown> {
    try {
      const name = String(attributes.factory);
      const factory = (await vscode.extensions.getExtension<Partial<LayerExports> | undefined>(owner)?.activate())?.factories?.[name];
      if (typeof factory !== 'function') throw new Error(`it exports no factory named "${name}".`);
      return await factory();
    } catch (error) {
      throw new Error(`The extension ${owner} could not make ${path}: ${messageOf(error)}`, { cause: error });
    }
  }

  private reportOnce(message: string): void {
    if (!this.reported.has(message)) void vscode.window.showWarningMessage(message);
    this.reported.add(message);
  }
}
