import * as vscode from 'vscode';
import type { Log, Progress } from '@shared/platform/api';
import type { Disposable } from '@shared/platform/events';
import { messageOf } from '@shared/text/problems';
import { blame } from '../model/blame';

/** A task that ends sooner shows no notification. */
const PATIENCE_MILLISECONDS = 400;

/** The one log, and faults by the name of their extension. */
export class Diagnostics implements Disposable {
  private opened: vscode.LogOutputChannel | undefined;
  private readonly shown = new Set<string>();

  private get channel(): vscode.LogOutputChannel {
    return (this.opened ??= vscode.window.createOutputChannel('Beanery', { log: true }));
  }

  readonly logOf = (extensionId: string): Log => {
    const at = (level: keyof Log) => (message: string): void => this.channel[level](`[${extensionId}] ${message}`);
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  };

  readonly report = (error: unknown, extensionId?: string): void => {
    const id = extensionId ?? blame(error, vscode.extensions.all.map((each) => ({ id: each.id, folder: each.extensionPath })));
    const cause = messageOf(error);
    const message = id === undefined ? `An extension failed: ${cause}` : cause.includes(id) ? cause : `The extension ${id} failed: ${cause}`;
    this.logOf(id ?? 'unknown').error((error instanceof Error && error.stack) || cause);
    if (this.shown.has(message)) return;
    this.shown.add(message);
    void vscode.window.showWarningMessage(message, 'Show Log').then((choice) => choice && this.channel.show());
  };

  dispose(): void {
    this.opened?.dispose();
  }
}

export async function withProgress<T>(title: string, task: (progress: Progress) => Promise<T>): Promise<T | undefined> {
  const controller = new AbortController();
  let latest: { message?: string; done?: number } = {};
  let show = (): void => undefined;
  const report = (message: string, done?: number): void => {
    latest = { message, done };
    show();
  };
  const result = Promise.resolve().then(() => task({ signal: controller.signal, report }));
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  const timer = setTimeout(() => void vscode.window.withProgress(options, (bar, token) => {
    token.onCancellationRequested(() => controller.abort());
    let shown = 0;
    show = () => {
      const { message, done } = latest;
      bar.report({ message, increment: done === undefined ? undefined : (done - shown) * 100 });
      shown = done ?? shown;
    };
    show();
    return result.catch(() => undefined);
  }), PATIENCE_MILLISECONDS);
  try {
    return await result;
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
