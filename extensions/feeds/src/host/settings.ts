import * as vscode from 'vscode';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../model/limits';
import type { RefreshSettings } from '../model/refresh/refresher';

export const SECTION = 'beanery.feeds';
export const VIEW = 'beanery.feeds.subscriptions';

export interface Settings extends RefreshSettings {
  remoteImages: boolean;
  unreadOnly: boolean;
}

export function settings(): Settings {
  const values = vscode.workspace.getConfiguration(SECTION);
  const number = (name: string, fallback: number): number =>
    [values.get(name)].find((value): value is number => typeof value === 'number' && value >= 0) ?? fallback;
  return {
    refreshMinutes: number('refreshMinutes', 60),
    timeoutSeconds: Math.min(number('timeoutSeconds', 0) || LIMITS.requestSeconds, LIMITS.longestRequestSeconds),
    keepDays: number('keepDays', 90),
    remoteImages: values.get('remoteImages') === true,
    unreadOnly: values.get('unreadOnly') === true,
  };
}

export function requireTrust(): void {
  if (!vscode.workspace.isTrusted) throw new UserError('Nothing is fetched in an untrusted workspace. Trust it, or use another window.');
}
