import { setMaxListeners } from 'node:events';
import type * as vscode from 'vscode';

/** A signal that any number of requests may share. */
export function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  setMaxListeners(0, controller.signal);
  return controller.signal;
}
