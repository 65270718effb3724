import * as vscode from 'vscode';
import { signalOf } from '@shared/host/cancel-signal';
import type { Disposable } from '@shared/platform/events';
import { counted } from '@shared/text/wording';
import type { Library } from '../model/library';
import type { Occasion, Outcome, Refresher } from '../model/refresh/refresher';
import type { Feed } from '../model/store/subscriptions';
import { whenText } from '../model/time-text';
import { requireTrust, VIEW } from './settings';

const TICK_MILLISECONDS = 60_000;

/** Runs refreshes with their progress: those that the user asks for, and those that fall due. */
export class Refreshing implements Disposable {
  private readonly timer = setInterval(() => void this.runDue(), TICK_MILLISECONDS);
  private readonly ending = new vscode.CancellationTokenSource();
  private readonly ended = signalOf(this.ending.token);

  constructor(private readonly library: Library, readonly refresher: Refresher, private readonly log: vscode.LogOutputChannel) {}

  async runDue(): Promise<void> {
    const due = vscode.workspace.isTrusted ? this.library.feeds().filter((feed) => this.refresher.isWanted(feed, 'schedule')) : [];
    if (due.length === 0) return;
    await vscode.window.withProgress({ location: { viewId: VIEW } }, () => Promise.all(due.map((feed) => this.one(feed, 'schedule', this.ended))));
  }

  async run(feeds: Feed[], occasion: Occasion): Promise<void> {
    requireTrust();
    const location = feeds.length > 1 ? vscode.ProgressLocation.Notification : { viewId: VIEW };
    const outcomes = await vscode.window.withProgress({ location, title: 'Refreshing feeds', cancellable: true }, (progress, token) => {
      const signal = signalOf(token);
      let done = 0;
      return Promise.all(feeds.map((feed) => this.one(feed, occasion, signal).finally(() => {
        progress.report({ message: `${++done} of ${feeds.length}`, increment: 100 / feeds.length });
      })));
    });
    vscode.window.setStatusBarMessage(`$(rss) ${this.summary(outcomes)}`, 8000);
  }

  dispose(): void {
    clearInterval(this.timer);
    this.ending.cancel();
  }

  private async one(feed: Feed, occasion: Occasion, signal: AbortSignal): Promise<Outcome> {
    const outcome = await this.refresher.refresh(feed, occasion, signal);
    if (outcome.error) this.log.warn(`${this.library.nameOf(feed.id)}: ${outcome.error}`);
    return outcome;
  }

  private summary(outcomes: Outcome[]): string {
    const added = outcomes.reduce((sum, outcome) => sum + outcome.added, 0);
    const failed = outcomes.filter(({ error }) => error).length;
    const skipped = outcomes.filter(({ isSkipped }) => isSkipped);
    const retryAt = (outcomes.length === 1 && skipped[0] && this.library.store.feed(skipped[0].id).status.retryAt) || 0;
    if (retryAt > Date.now()) return `The server has asked not to be called before ${whenText(retryAt)}.`;
    const parts = [
      counted(added, 'new entry', 'new entries'), failed > 0 && `${counted(failed, 'feed')} failed`,
      skipped.length > 0 && `${skipped.length} passed over`,
    ];
    return parts.filter(Boolean).join(', ');
  }
}
