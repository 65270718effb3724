import * as vscode from 'vscode';
import { UserError } from '@shared/text/problems';
import { counted, inert } from '@shared/text/wording';
import { carryOut, describeOutcome, oneByOne, type Outcome } from '../model/install/carry-out';
import type { Entry } from '../model/listing';
import { ANY_VERSION, type Offer } from '../model/module';
import { type Plan, planInstall, requestFrom, requestToUpdate, type Step } from '../model/plan/plan';
import { planRemoval } from '../model/plan/removal';
import type { Need, Stock } from '../model/plan/stock';
import type { Inventory } from './inventory';
import { planPage, progressPage } from './pages';
import { Panel } from './panel';
import { withCancel } from './progress';

export const reloadWindow = (): unknown => vscode.commands.executeCommand('workbench.action.reloadWindow');

const TAB = 'Installation Plan';
const RELOAD = 'Reload Window';
const fingerprintOf = ({ steps }: Plan): string => steps.map(({ offer, replaces }) => `${offer.sha256} ${offer.distribution} ${replaces}`).join();

/** The one way to an installation: a plan on a page, which the user accepts. */
export class Installer implements vscode.Disposable {
  private readonly panel: Panel;
  private isBusy = false;

  constructor(extensionUri: vscode.Uri, private readonly inventory: Inventory) {
    this.panel = new Panel(extensionUri, 'beanery.updates.plan');
  }

  /** `files` are offers from outside the centres. */
  propose(requestsIn: (stock: Stock) => Need[], files: readonly Offer[] = []): void {
    this.requireIdle();
    const currentPlan = (): Plan => {
      const stock = this.inventory.stock(files);
      return planInstall(requestsIn(stock), stock);
    };
    const show = (plan: Plan): void => this.panel.show(TAB, planPage(plan, this.inventory.installed.all), {
      close: () => this.panel.dispose(),
      accept: () => {
        // The page may have been open for days, and the user agreed only to what it shows.
        const now = currentPlan();
        if (fingerprintOf(now) === fingerprintOf(plan)) return this.install(plan.steps, () => show(currentPlan()));
        return show({ ...now, notes: ['The centres or your extensions have changed meanwhile. This is the new plan.', ...now.notes] });
      },
    });
    show(currentPlan());
  }

  /** The best version that can be had of each, from the centre where the user saw it. */
  proposeEntries(entries: readonly Entry[]): void {
    this.propose((stock) => entries.map(({ module: { id }, centre }) => {
      const installed = stock.installed(id);
      return installed ? requestToUpdate(installed, stock) : requestFrom(centre, { id, range: ANY_VERSION }, stock);
    }));
  }

  async uninstall(ids: readonly string[]): Promise<void> {
    this.requireIdle();
    const { installed } = this.inventory;
    installed.refresh();
    const { modules, reasons, warnings } = planRemoval(ids, installed.all.filter(({ state }) => state !== 'built-in'));
    if (modules.length === 0) throw new UserError(`${ids.join(', ')} is not installed.`);
    const asked = modules.filter(({ id }) => !reasons.has(id)).map(({ name }) => name).join(', ');
    const others = modules.flatMap(({ id, name }) => (reasons.has(id) ? [`${name} ${reasons.get(id)}, and is uninstalled too.`] : []));
    const confirm = modules.length > 1 ? `Uninstall ${counted(modules.length, 'Extension')}` : 'Uninstall';
    if (!await vscode.window.showWarningMessage(`Uninstall ${asked}?`, { modal: true, detail: [...others, ...warnings].join('\n') }, confirm)) return;
    const outcome = await this.exclusively(() => oneByOne(modules, (module) => installed.uninstall(module)));
    this.notify(describeOutcome(outcome, 'uninstalled'), outcome.failure !== undefined);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private requireIdle(): void {
    if (this.isBusy) throw new UserError('Another installation is under way. Wait for it, or cancel it.');
  }

  private async exclusively<Result>(job: () => Promise<Result>): Promise<Result> {
    this.requireIdle();
    this.isBusy = true;
    try {
      return await job();
    } finally {
      this.isBusy = false;
    }
  }

  private notify(message: string, failed: boolean): void {
    const show = failed ? vscode.window.showErrorMessage : vscode.window.showInformationMessage;
    void show(inert(message), ...(this.inventory.installed.needsReload ? [RELOAD] : [])).then((choice) => choice && reloadWindow());
  }

  private download(steps: readonly Step[]): Promise<Outcome> {
    const offers = steps.map(({ offer }) => offer);
    const total = offers.reduce((sum, { size }) => sum + size, 0);
    return withCancel('Installing extensions', (signal, progress) => {
      const stop = new AbortController();
      signal.addEventListener('abort', () => stop.abort());
      this.panel.update(progressPage(steps, 'Installing…', [], [{ id: 'cancel', title: 'Cancel' }]), { cancel: () => stop.abort() });
      const install = (file: string, offer: Offer): Promise<void> => {
        progress.report({ message: inert(`installing ${offer.name}`) });
        return this.inventory.installed.install(file, offer);
      };
      return carryOut(offers, install, {
        signal: stop.signal,
        onBytes: ({ name }, bytes) => progress.report({ message: inert(`downloading ${name}`), increment: (100 * bytes) / total }),
      });
    });
  }

  private async install(steps: readonly Step[], planAgain: () => void): Promise<void> {
    const outcome = await this.exclusively(() => this.download(steps));
    const [text, isComplete] = [describeOutcome(outcome, 'installed'), outcome.notDone.length === 0];
    if (!this.panel.isOpen) return this.notify(text, outcome.failure !== undefined);
    const { needsReload } = this.inventory.installed;
    const page = progressPage(
      steps,
      isComplete ? 'Installed' : outcome.done.length > 0 ? 'Partly installed' : 'Nothing was installed',
      [
        { level: isComplete ? 'success' : outcome.cancelled ? 'warning' : 'error', text },
        ...(needsReload ? [{ level: 'info' as const, text: 'This window runs the old version until it is reloaded.' }] : []),
      ],
      [
        ...(needsReload ? [{ id: 'reload', title: RELOAD, primary: true }] : []),
        ...(isComplete ? [] : [{ id: 'again', title: 'Check and Plan Again' }]),
        { id: 'close', title: 'Close' },
      ],
    );
    const again = async (): Promise<void> => {
      await this.inventory.store.check(this.inventory.store.states);
      planAgain();
    };
    this.panel.show(TAB, page, { reload: reloadWindow, again, close: () => this.panel.dispose() }, isComplete);
  }
}
