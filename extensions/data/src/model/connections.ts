import { createHash } from 'node:crypto';
import { CONNECTIONS_FOLDER, type Database, type DataProvider, PROVIDERS_FOLDER, WRONG_PASSWORD } from '@shared/platform/data';
import { titleOf } from '@shared/platform/layers/attributes';
import type { AttributeValue, LayerEntry, Registry } from '@shared/platform/layers/registry';
import { messageOf, UserError } from '@shared/text/problems';
import { CANCELLED } from './jdbc/channel';
import { splitPassword } from './jdbc/url';
import type { Desk } from './nodes/desk';

type Attributes = Readonly<Record<string, AttributeValue>>;

export const JDBC_PROVIDER = 'jdbc';

export const connectionEntries = (registry: Registry): LayerEntry[] => registry.list(CONNECTIONS_FOLDER).filter(({ isFolder }) => !isFolder);

const providerNameOf = ({ provider = JDBC_PROVIDER }: Attributes): string => String(provider);

/** A password belongs to a provider, a URL and a user, so that a layer that changes one of them never gets it. */
export const secretKeyOf = (attributes: Attributes): string =>
  `password.v1.${createHash('sha256').update(JSON.stringify([providerNameOf(attributes), attributes.url ?? '', attributes.user ?? ''])).digest('hex')}`;

/** Writes a connection's attributes. A password in its URL goes to the secret storage instead. */
export async function storeConnection(desk: Desk, path: string, changes: Attributes): Promise<void> {
  const before = desk.registry.find(path)?.attributes ?? {};
  const { url, user, password } = (typeof changes.url === 'string' ? splitPassword(changes.url.trim()) : undefined) ?? {};
  const safe = { ...changes, ...(url !== undefined && { url }), ...(user && { user }) };
  if (password !== undefined) await desk.passwords.store(secretKeyOf({ ...before, ...safe }), password);
  await desk.registry.write(path, safe);
}

/** A path for a new connection. */
export function freePath(registry: Registry, name: string): string {
  const base = `${CONNECTIONS_FOLDER}/${[...name.replace(/[^\p{L}\p{N} -]+/gu, '-')].slice(0, 60).join('')}`;
  let path = base;
  for (let number = 2; registry.find(path); number++) path = `${base} ${number}`;
  return path;
}

export async function forgetUnusedPassword(desk: Desk, attributes: Attributes): Promise<void> {
  const key = secretKeyOf(attributes);
  if (!connectionEntries(desk.registry).some((entry) => secretKeyOf(entry.attributes) === key)) await desk.passwords.delete(key);
}

/** Asks for the password where there is a user but no stored one, and again when it is wrong. Only one that worked is kept. */
export async function connect(entry: LayerEntry, desk: Desk): Promise<Database> {
  const { attributes } = entry;
  desk.checkTrust();
  const providerEntry = desk.registry.find(`${PROVIDERS_FOLDER}/${providerNameOf(attributes)}.instance`);
  if (!providerEntry) throw new UserError(`No installed extension has the data provider "${providerNameOf(attributes)}".`);
  const provider = (await desk.registry.instance(providerEntry)) as DataProvider;
  const [key, title] = [secretKeyOf(attributes), titleOf(entry)];
  const stored = await desk.passwords.get(key);
  const ask = async (cause?: string): Promise<string> => {
    const typed = await desk.askPassword(`Password${attributes.user ? ` of ${attributes.user}` : ''} for ${title}`, cause);
    if (typed === undefined) throw new UserError(cause ?? 'No password was given.');
    return typed;
  };
  for (let password = stored ?? (attributes.user ? await ask() : undefined); ;) {
    try {
      const database = await desk.withProgress(`Connecting to ${title}`, ({ signal }) => provider.connect({ attributes, password, signal }));
      if (!database) throw new UserError(CANCELLED);
      if (password !== undefined && password !== stored) await desk.passwords.store(key, password);
      return database;
    } catch (error) {
      const isOwn = error instanceof UserError || providerNameOf(attributes) === JDBC_PROVIDER;
      if ((error as { code?: unknown } | undefined)?.code === WRONG_PASSWORD) password = await ask(messageOf(error));
      else throw isOwn ? error : new UserError(`${messageOf(error)} (from ${providerEntry.owner})`);
    }
  }
}
