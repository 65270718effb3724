import { anyEvent, type Event } from '@shared/platform/events';
import { baseNameOf, filesAmong, listAttribute, titleOf } from '@shared/platform/layers/attributes';
import { type LayerEntry, type LayerExports, type Provider, PROVIDER } from '@shared/platform/layers/registry';
import { item, type Lookup, lookupOver } from '@shared/platform/lookup';
import { type ServiceKey, type Services, SERVICES_FOLDER } from '@shared/platform/services';
import { messageOf } from '@shared/text/problems';
import type { LayerStack } from './stack';

export const PICKS_SETTING = 'beanery.core.services';

export interface LocatorHost {
  /** Activates an extension and gives its exports. */
  activate(extensionId: string): Promise<unknown>;
  /** The name of the provider that the user has picked for a service. */
  pickOf(key: string): string | undefined;
  onDidChangePicks: Event<unknown>;
  report(error: unknown, extensionId: string): void;
}

const isInstance = ({ attributes }: LayerEntry): boolean => 'factory' in attributes;

/** Makes what `.instance` files stand for, each once and after the services that it needs. */
export class Locator implements Services {
  readonly lookup: Lookup;
  private readonly instances = new Map<string, Promise<unknown>>();
  private readonly providers = new Map<string, Provider>();

  constructor(private readonly stack: LayerStack, private readonly host: LocatorHost) {
    this.lookup = lookupOver(
      () => stack.list(SERVICES_FOLDER).flatMap(({ name }) => this.providersOf(name).map((provider) => item(name, provider))),
      anyEvent(stack.onDidChange, host.onDidChangePicks));
  }

  async get<T>(key: ServiceKey<T>): Promise<T | undefined> {
    const providers = this.providersOf(key);
    const pick = this.host.pickOf(key);
    if (pick !== undefined && providers[0]?.name !== pick) {
      const names = providers.map(({ name }) => name).join(', ') || 'none';
      throw new Error(`${PICKS_SETTING} picks "${pick}" for ${key}, but no such provider is installed. There are: ${names}.`);
    }
    for (const provider of providers) {
      try {
        return (await provider.load()) as T;
      } catch (error) {
        if (pick !== undefined || provider === providers.at(-1)) throw error;
        this.host.report(error, provider.entry.owner);
      }
    }
    return undefined;
  }

  async all<T>(key: ServiceKey<T>): Promise<T[]> {
    const loads = this.providersOf(key).map((provider) => provider.load().then((service) => [service as T], (error) => {
      this.host.report(error, provider.entry.owner);
      return [];
    }));
    return (await Promise.all(loads)).flat();
  }

  lookupOfFolder(folder: string): Lookup {
    const items = (entry: LayerEntry): ReturnType<typeof item>[] =>
      [PROVIDER, ...listAttribute(entry, 'instanceOf')].map((key) => item(key, this.providerOf(entry)));
    return lookupOver(() => filesAmong(this.stack.list(folder)).filter(isInstance).flatMap(items), this.stack.onDidChange);
  }

  /** A failure is not kept, so that a later try may work. */
  instance(given: LayerEntry): Promise<unknown> {
    const entry = (given.original === undefined ? undefined : this.stack.find(given.original)) ?? given;
    const id = JSON.stringify([entry.owner, entry.path, entry.attributes.factory]);
    const made = this.instances.get(id) ?? this.create(entry);
    this.instances.set(id, made);
    made.catch(() => this.instances.get(id) === made && this.instances.delete(id));
    return made;
  }

  private providersOf(key: string): Provider[] {
    const all = this.stack.list(`${SERVICES_FOLDER}/${key}`).filter(isInstance).map((entry) => this.providerOf(entry));
    const superseded = new Set(all.flatMap(({ name, entry }) => listAttribute(entry, 'supersedes').filter((other) => other !== name)));
    const pick = this.host.pickOf(key);
    return [...all.filter(({ name }) => name === pick), ...all.filter(({ name }) => name !== pick && !superseded.has(name))];
  }

  /** The same object while its entry says the same, so that watchers hear only of real changes. */
  private providerOf(entry: LayerEntry): Provider {
    const known = this.providers.get(entry.path);
    if (known && (known.entry === entry || JSON.stringify(known.entry) === JSON.stringify(entry))) return known;
    const provider = { name: baseNameOf(entry), displayName: titleOf(entry), entry, load: () => this.instance(entry) };
    this.providers.set(entry.path, provider);
    return provider;
  }

  private neededBy(entry: LayerEntry): Provider[] {
    return listAttribute(entry, 'needs').map((key) => {
      const [provider] = this.providersOf(key);
      if (!provider) throw new Error(`it needs the service ${key}, which no installed extension provides.`);
      return provider;
    });
  }

  /** Cycles are found in the layers, before anything is loaded. */
  private checkForCycle(entry: LayerEntry, chain: readonly string[], cleared: Set<string>): void {
    const path = entry.original ?? entry.path;
    if (chain.includes(path)) throw new Error(`services need each other in a cycle: ${[...chain.slice(chain.indexOf(path)), path].join(' → ')}.`);
    if (cleared.has(path)) return;
    for (const provider of this.neededBy(entry)) this.checkForCycle(provider.entry, [...chain, path], cleared);
    cleared.add(path);
  }

  private async create(entry: LayerEntry): Promise<unknown> {
    const { owner, path, attributes } = entry;
    try {
      this.checkForCycle(entry, [], new Set());
      const needs = await Promise.all(this.neededBy(entry).map((provider) => provider.load()));
      const name = String(attributes.factory);
      const factory = ((await this.host.activate(owner)) as Partial<LayerExports> | undefined)?.factories?.[name];
      if (typeof factory !== 'function') throw new Error(`it exports no factory named "${name}".`);
      return await factory({ entry, needs });
    } catch (error) {
      throw new Error(`The extension ${owner} could not make ${path}: ${messageOf(error)}`, { cause: error });
    }
  }
}
