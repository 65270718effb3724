import type * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { messageOf, UserError } from '@shared/text/problems';
import { inert } from '@shared/text/wording';

/** For commands whose errors may quote a catalog or a manifest. */
export function registerQuotingCommands(commands: Parameters<typeof registerCommands>[0]): vscode.Disposable {
  return registerCommands(Object.fromEntries(Object.entries(commands).map(([id, run]) => [id, async (...args: never[]) => {
    try {
      return await run(...args);
    } catch (error) {
      throw new UserError(inert(messageOf(error)));
    }
  }])));
}
