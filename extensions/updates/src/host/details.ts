import * as vscode from 'vscode';
import type { Entry, Row } from '../model/listing';
import { byPreference } from '../model/module';
import { requestFrom } from '../model/plan/plan';
import type { Page } from '../webview/protocol';
import { type Installer, reloadWindow } from './installer';
import type { Inventory } from './inventory';
import { centrePage, extensionPage } from './pages';
import { type Handlers, Panel } from './panel';

type Content = [Page, Handlers] | undefined;

/** The page of one extension or centre, which follows its changes. */
export class Details implements vscode.Disposable {
  private readonly panel: Panel;
  private readonly subscription: vscode.Disposable;
  private content: () => Content = () => undefined;

  constructor(extensionUri: vscode.Uri, private readonly inventory: Inventory, private readonly installer: Installer) {
    this.panel = new Panel(extensionUri, 'beanery.updates.details');
    this.subscription = inventory.onDidChange(() => {
      if (!this.panel.isOpen) return;
      const content = this.content();
      if (content) this.panel.update(...content);
      else this.panel.dispose();
    });
  }

  show({ label, entry, state }: Row): void {
    this.content = () => (entry ? this.ofExtension(entry) : this.ofCentre(state?.centre.url));
    const content = this.content();
    if (content) this.panel.show(label, ...content, true);
  }

  dispose(): void {
    this.subscription.dispose();
    this.panel.dispose();
  }

  private ofExtension({ module: { id }, centre, section }: Entry): Content {
    const { editor, installed, offers } = this.inventory;
    const entries = this.inventory.entries().filter(({ module }) => module.id === id);
    const entry = entries.find((each) => each.section === section && each.centre === centre) ?? entries[0];
    if (!entry) return undefined;
    const module = entry.offer ?? entry.module;
    const next = entry.installed ? entries.find((each) => each.section === 'update') : entry.incompatible ? undefined : entry;
    const versions = offers.filter((offer) => offer.id === id).sort(byPreference);
    const dependents = installed.all.filter(({ dependencies }) => dependencies.some((each) => each.id === id));
    return [extensionPage({ module, installed: entry.installed, versions, next: next?.offer, dependents }, editor), {
      next: () => next && this.installer.proposeEntries([next]),
      uninstall: () => this.installer.uninstall([id]),
      reload: reloadWindow,
      homePage: () => module.homePage && vscode.env.openExternal(vscode.Uri.parse(module.homePage)),
      ...Object.fromEntries(versions.map(({ centre: from, version }, index) =>
        [`version ${index}`, () => this.installer.propose((stock) => [requestFrom(from, { id, range: version }, stock)])])),
    }];
  }

  private ofCentre(url: string | undefined): Content {
    const state = this.inventory.store.states.find(({ centre }) => centre.url === url);
    const run = (command: string) => (): unknown => vscode.commands.executeCommand(`beanery.updates.${command}`, url);
    return state && [
      centrePage(state), { check: run('checkCentre'), turnOn: run('turnOnCentre'), turnOff: run('turnOffCentre'), remove: run('removeCentre') },
    ];
  }
}
