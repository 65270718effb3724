import * as vscode from 'vscode';
import { signalOf } from '@shared/host/cancel-signal';

export type Progress = vscode.Progress<{ message?: string; increment?: number }>;

/** Runs a job under a notification whose Cancel aborts the signal. */
export async function withCancel<Result>(title: string, job: (signal: AbortSignal, progress: Progress) => Promise<Result>): Promise<Result> {
  return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title, cancellable: true }, (progress, token) =>
    job(signalOf(token), progress));
}
