import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import { registerAuthorCommands } from './author-commands';
import { registerCentreCommands } from './centre-commands';
import { Centres } from './centres';
import { Checks } from './checks';
import { Details } from './details';
import { registerInstallCommands } from './install-commands';
import { InstalledExtensions } from './installed';
import { Installer } from './installer';
import { Inventory } from './inventory';
import { UpdateCenter, VIEW } from './view';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const platform = await connectToPlatform();
  const centres = new Centres(context, platform.registry);
  const installed = new InstalledExtensions(context);
  const inventory = new Inventory(centres.store, installed);
  const installer = new Installer(context.extensionUri, inventory);
  const details = new Details(context.extensionUri, inventory, installer);
  const view = new UpdateCenter(platform, inventory, (row) => details.show(row));
  const checks = new Checks(inventory, centres, context.globalState);
  context.subscriptions.push(
    centres, installed, installer, details, view, checks,
    registerCentreCommands(centres, checks),
    registerInstallCommands(inventory, installer, context.globalStorageUri),
    registerAuthorCommands(context.globalState),
    registerCommands({
      'beanery.updates.open': () => vscode.commands.executeCommand(`${VIEW}.focus`),
      'beanery.updates.search': (text?: unknown) => view.search(typeof text === 'string' ? text : undefined),
      'beanery.updates.clearSearch': () => view.search(''),
    }),
  );
}
