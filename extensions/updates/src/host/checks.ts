import * as vscode from 'vscode';
import { counted, inert } from '@shared/text/wording';
import { type CentreState, isDue } from '../model/centres/store';
import { labelOf } from '../model/module';
import { type Centres, settings } from './centres';
import type { Inventory } from './inventory';
import { withCancel } from './progress';

const ANNOUNCED = 'announcedUpdates.v1';
/** How often the schedule is looked at. A timer for the whole interval would not count the time that a laptop sleeps. */
const TICK_MS = 60_000;

/** Checks the centres by hand and on schedule. It tells of updates, and never installs one. */
export class Checks implements vscode.Disposable {
  private readonly timer = setInterval(() => void this.onSchedule(), TICK_MS);
  private readonly subscription: vscode.Disposable;
  private readonly askedAbout = new Set<string>();

  constructor(private readonly inventory: Inventory, private readonly centres: Centres, private readonly memento: vscode.Memento) {
    this.subscription = centres.onDidRegister(() => void this.onSchedule());
    void this.onSchedule();
  }

  /** Checks one centre, or all. */
  async byHand(only?: CentreState): Promise<void> {
    const states = only ? [only] : this.inventory.store.states;
    if (states.length === 0) return void await vscode.commands.executeCommand('beanery.updates.addCentre');
    const wasCancelled = await withCancel('Checking update centres', async (signal) => {
      await this.inventory.store.check(states, signal);
      return signal.aborted;
    });
    this.inventory.installed.refresh();
    if (wasCancelled) return;
    const checked = states.filter(({ centre }) => centre.status === 'on');
    for (const { centre, failure } of checked) {
      if (failure) void vscode.window.showWarningMessage(inert(`The centre "${centre.name}" could not be read. ${failure.message}`));
    }
    if (this.inventory.entries('update').length > 0) return void this.announce();
    if (only || checked.some(({ failure }) => failure)) return;
    void vscode.window.showInformationMessage(checked.length > 0 ? 'There are no updates.' : 'No centre is turned on. See the Update Center.');
  }

  dispose(): void {
    clearInterval(this.timer);
    this.subscription.dispose();
  }

  private async onSchedule(): Promise<void> {
    const { store } = this.inventory;
    for (const state of store.states) if (state.centre.status === 'needs-consent') void this.mention(state);
    const due = store.states.filter((state) => isDue(state, settings().get('checkEveryHours', 24), Date.now()));
    if (due.length === 0) return;
    await store.check(due);
    const announced = this.memento.get<string[]>(ANNOUNCED, []);
    if (this.inventory.entries('update').some(({ module }) => !announced.includes(labelOf(module)))) await this.announce();
  }

  private async mention({ centre }: CentreState): Promise<void> {
    if (this.askedAbout.has(centre.url)) return;
    this.askedAbout.add(centre.url);
    if (await vscode.window.showInformationMessage(inert(`This workspace suggests the update centre "${centre.name}".`), 'Review…')) {
      await this.centres.askToAllow(centre);
    }
  }

  private async announce(): Promise<void> {
    const updates = this.inventory.entries('update').map(({ module }) => module);
    await this.memento.update(ANNOUNCED, updates.map(labelOf));
    const names = updates.slice(0, 3).map(({ name, version }) => `${name} ${version}`).join(', ') + (updates.length > 3 ? ' and more' : '');
    if (await vscode.window.showInformationMessage(inert(`${counted(updates.length, 'update')} available: ${names}.`), 'Show the Plan')) {
      await vscode.commands.executeCommand('beanery.updates.updateAll');
    }
  }
}
