import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { baseNameOf, type LayerEntry, titleOf } from '@shared/platform';
import { CONNECTIONS_FOLDER, PROVIDERS_FOLDER } from '@shared/platform/data';
import { freePath, JDBC_PROVIDER, storeConnection } from '../model/connections';
import { withAbsoluteDrivers } from '../model/jdbc/drivers';
import { splitPassword, withAbsolutePath } from '../model/jdbc/url';
import type { ConnectionNode } from '../model/nodes/connection-node';
import type { Desk } from '../model/nodes/desk';
import { runStatement } from '../model/results';
import { splitStatements } from '../model/statements';
import { workingFolder } from './places';

const DRIVERS_FOLDER = 'Data/Drivers';

/** Ends the questions when the user leaves one. */
class GivenUp extends Error {}

async function ask(prompt: string, value: string, options: vscode.InputBoxOptions = {}): Promise<string> {
  const answer = await vscode.window.showInputBox({ title: 'Add Connection', prompt, value, ignoreFocusOut: true, ...options });
  if (answer === undefined) throw new GivenUp();
  return answer.trim();
}

const needed = (text: string): string | undefined => (text.trim() === '' ? 'This cannot be empty.' : undefined);

async function askDriver(suggested: string | undefined): Promise<string> {
  const choices = [
    ...(suggested ? [{ label: 'Fetch it with Maven', description: suggested, choose: () => suggested }] : []),
    {
      label: 'Choose JAR files…',
      choose: async () => (await vscode.window.showOpenDialog({ title: 'The driver', canSelectMany: true, filters: { JAR: ['jar'] } }))
        ?.map(({ fsPath }) => fsPath).join(';'),
    },
    { label: 'Type Maven coordinates or a path…', choose: () =>
      ask('group:artifact:version, or the path of a JAR', suggested ?? '', { validateInput: needed }) },
  ];
  const picked = await vscode.window.showQuickPick(choices, { title: 'Add Connection', placeHolder: 'Where is the driver?', ignoreFocusOut: true });
  const driver = await picked?.choose();
  if (!driver) throw new GivenUp();
  return withAbsoluteDrivers(driver, workingFolder());
}

async function askAbout(entry: LayerEntry): Promise<Record<string, string>> {
  const { driver, urlExample, urlPrompt, asksUser } = entry.attributes;
  const provider = entry.path.startsWith(DRIVERS_FOLDER) ? JDBC_PROVIDER : baseNameOf(entry);
  const isJdbc = provider === JDBC_PROVIDER;
  const attributes: Record<string, string> = { provider, ...(isJdbc && { driver: await askDriver(driver?.toString()) }) };
  const validateInput = (text: string): string | undefined => (isJdbc && !/^\s*jdbc:./i.test(text) ? 'A JDBC URL starts with "jdbc:".' : needed(text));
  // Connections belong to the user and not to a workspace, so a relative path is fixed now.
  const url = withAbsolutePath(await ask(String(urlPrompt ?? 'The URL'), String(urlExample ?? ''), { validateInput }), workingFolder());
  const given = splitPassword(url);
  const user = asksUser && given.user === undefined ? await ask('The user, if the database has users. The password is asked for later.', '') : '';
  const name = /([^/\\:;?]+)[/\\]?(?:[;?].*)?$/.exec(given.url)?.[1] ?? titleOf(entry);
  return { ...attributes, url, ...(user && { user }), displayName: await ask('A name for the connection', name, { validateInput: needed }) };
}

/** Returns the new entry's path, unless the user gives up. */
export async function addConnection(desk: Desk): Promise<string | undefined> {
  const kinds = [DRIVERS_FOLDER, PROVIDERS_FOLDER].flatMap((folder) => desk.registry.list(folder))
    .map((entry) => ({ label: titleOf(entry), description: entry.attributes.description?.toString(), entry }));
  const kind = await vscode.window.showQuickPick(kinds, { title: 'Add Connection', placeHolder: 'What kind of database?' });
  try {
    const attributes = kind && (await askAbout(kind.entry));
    const place = attributes && freePath(desk.registry, attributes.displayName ?? '');
    if (place) await storeConnection(desk, place, attributes);
    return place;
  } catch (error) {
    if (error instanceof GivenUp) return undefined;
    throw error;
  }
}

/** An H2 database in the extension's storage. Returns its entry's path. */
export async function addSampleConnection(desk: Desk, storage: string): Promise<string> {
  const place = `${CONNECTIONS_FOLDER}/beanery-sample`;
  const driver = String(desk.registry.find(`${DRIVERS_FOLDER}/H2`)?.attributes.driver ?? '');
  const url = `jdbc:h2:${path.join(storage, 'roastery')}`;
  if (!desk.registry.find(place)) await storeConnection(desk, place, { displayName: 'Roastery (sample)', provider: JDBC_PROVIDER, driver, url });
  return place;
}

export async function fillSample(connection: ConnectionNode, script: string): Promise<void> {
  const database = await connection.database();
  if (!database.execute || (await database.tables('PUBLIC')).length > 0) return;
  for (const { text } of splitStatements(fs.readFileSync(script, 'utf8'))) await runStatement(database.execute, text);
  connection.refresh();
}
