import path from 'node:path';
import * as vscode from 'vscode';
import type { Node } from '@shared/platform/node';
import type { Entry, Section } from '../model/listing';
import { dependencyFrom } from '../model/module';
import { requestFor, requestOf } from '../model/plan/plan';
import { scheduleVsix } from '../model/registration';
import { offerOfFile } from '../model/vsix/read';
import { writeInto } from '../model/vsix/write';
import type { Installer } from './installer';
import type { Inventory } from './inventory';
import { registerQuotingCommands } from './messages';
import { ROW } from './view';

const NONE: Record<Section, string> = {
  available: 'The centres offer nothing that is not installed. Add a centre, or check for updates.',
  update: 'No updates are known. Check for updates to ask the centres again.',
  installed: 'No extension is installed.',
};

const idsIn = (given: unknown): string[] => [given].flat().filter((each) => typeof each === 'string');

export function registerInstallCommands(inventory: Inventory, installer: Installer, storage: vscode.Uri): vscode.Disposable {
  /** The entries of the nodes that a menu was opened on, or else the user's choice. */
  const chosen = async (section: Section, clicked: unknown, selected: unknown): Promise<Entry[]> => {
    const nodes = (Array.isArray(selected) && selected.includes(clicked) ? selected : [clicked]) as (Partial<Node> | undefined)[];
    const meant = nodes.flatMap((node) => node?.lookup?.get(ROW)?.().entry ?? []).filter((entry) => entry.section === section);
    if (meant.length > 0) return meant;
    const items = inventory.entries(section).filter(({ incompatible }) => !incompatible).map((entry) =>
      ({ label: entry.module.name, description: `${entry.module.id} ${entry.module.version}, ${entry.centre}`, detail: entry.module.summary, entry }));
    if (items.length === 0) void vscode.window.showInformationMessage(NONE[section]);
    const options = { canPickMany: true, matchOnDescription: true, matchOnDetail: true, placeHolder: 'Choose extensions' } as const;
    return (items.length > 0 ? await vscode.window.showQuickPick(items, options) : [])?.map(({ entry }) => entry) ?? [];
  };

  const propose = (entries: Entry[]): void => {
    if (entries.length > 0) installer.proposeEntries(entries);
  };

  const proposeFiles = (files: string[]): void => {
    const offers = files.map(offerOfFile);
    if (offers.length > 0) installer.propose(() => offers.map(requestOf), offers);
  };

  return registerQuotingCommands({
    'beanery.updates.install': async (given?: unknown, selected?: unknown) => {
      const requests = idsIn(given).map((id) => requestFor(dependencyFrom(id)));
      return requests.length > 0 ? installer.propose(() => requests) : propose(await chosen('available', given, selected));
    },
    'beanery.updates.update': async (given?: unknown, selected?: unknown) => propose(await chosen('update', given, selected)),
    'beanery.updates.updateAll': () => {
      const updates = inventory.entries('update');
      if (updates.length === 0) void vscode.window.showInformationMessage(NONE.update);
      propose(updates);
    },
    'beanery.updates.uninstall': async (given?: unknown, selected?: unknown) => {
      const ids = idsIn(given).length > 0 ? idsIn(given) : (await chosen('installed', given, selected)).map(({ module }) => module.id);
      if (ids.length > 0) await installer.uninstall(ids.map((id) => id.toLowerCase()));
    },
    'beanery.updates.installFiles': async (clicked?: unknown, selected?: unknown) => {
      const given = [selected ?? clicked].flat().filter((each) => each instanceof vscode.Uri);
      const dialog = { title: 'Install VSIX Files', canSelectMany: true, filters: { Extensions: ['vsix'] } };
      proposeFiles((given.length > 0 ? given : await vscode.window.showOpenDialog(dialog) ?? []).map(({ fsPath }) => fsPath));
    },
    'beanery.updates.checkAtStartup': () => proposeFiles(writeInto(path.join(storage.fsPath, 'generated'), [scheduleVsix()])),
  });
}
