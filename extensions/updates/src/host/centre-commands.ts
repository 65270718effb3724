import * as vscode from 'vscode';
import type { Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import type { Centre } from '../model/catalog/fetch';
import type { CentreState } from '../model/centres/store';
import { catalogUrlOf, defaultNameOf, displayOf } from '../model/location';
import type { Centres } from './centres';
import type { Checks } from './checks';
import { registerQuotingCommands } from './messages';
import { askForFolder, askForText } from './prompts';
import { ROW, VIEW } from './view';

type ForCentre<Result> = (state: CentreState) => Result;

/** `location` is an address, a path or a folder's URI. What is missing is asked for. */
export async function askForCentre(title: string, location?: unknown, name?: unknown): Promise<Centre | undefined> {
  const given = location instanceof vscode.Uri ? location.fsPath : typeof location === 'string' ? location : undefined;
  const typed = given ?? await askForText(
    { title, prompt: 'The address or full path of the centre', placeHolder: 'https://tools.example.com/extensions' }, catalogUrlOf,
  );
  if (typed === undefined) return undefined;
  const url = catalogUrlOf(typed);
  const chosen = typeof name === 'string' ? name : await askForText({ title, prompt: 'A name for the centre', value: defaultNameOf(url) });
  return chosen === undefined ? undefined : { url, name: chosen || defaultNameOf(url) };
}

export function registerCentreCommands(centres: Centres, checks: Checks): vscode.Disposable {
  const { store } = centres;

  /** The centre that a node or an address stands for, or else the user's choice among those that `fit`. */
  const withCentre = (fits: ForCentre<boolean>, act: ForCentre<unknown>) => async (given?: Node | string): Promise<unknown> => {
    const url = typeof given === 'string' ? given : given?.lookup.get(ROW)?.().state?.centre.url;
    const items = store.states.filter(fits).map((state) => ({ label: state.centre.name, description: displayOf(state.centre.url), state }));
    if (items.length === 0) throw new UserError('There is no centre that this applies to.');
    const item = url === undefined
      ? await vscode.window.showQuickPick(items, { placeHolder: 'Which centre?' })
      : items.find(({ state }) => state.centre.url === url);
    return item && act(item.state);
  };

  const add = async (location?: unknown, name?: unknown): Promise<void> => {
    const centre = await askForCentre('Add an Update Centre', location, name);
    if (!centre || !await centres.add(centre)) return;
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    await checks.byHand(store.states.find((state) => state.centre.url === centre.url));
  };

  const isOn = ({ centre }: CentreState): boolean => centre.status === 'on';
  return registerQuotingCommands({
    'beanery.updates.addCentre': add,
    'beanery.updates.addFolderCentre': async (given?: unknown) => {
      const folder = await askForFolder(given, 'The folder that holds updates.xml');
      return folder && add(folder);
    },
    'beanery.updates.check': () => checks.byHand(),
    'beanery.updates.checkCentre': withCentre(isOn, (state) => checks.byHand(state)),
    'beanery.updates.removeCentre': withCentre(({ centre }) => centre.origin === 'user', async ({ centre }) => {
      const detail = 'The extensions that came from it stay installed.';
      if (await vscode.window.showWarningMessage(`Remove the centre "${centre.name}"?`, { modal: true, detail }, 'Remove')) {
        await centres.remove(centre);
      }
    }),
    'beanery.updates.turnOffCentre': withCentre(isOn, ({ centre }) => centres.turn(centre, false)),
    'beanery.updates.turnOnCentre': withCentre(
      ({ centre }) => centre.status === 'off' || centre.status === 'needs-consent',
      ({ centre }) => (centre.status === 'off' ? centres.turn(centre, true) : centres.askToAllow(centre)),
    ),
  });
}
