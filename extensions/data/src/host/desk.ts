import * as vscode from 'vscode';
import { showError } from '@shared/host';
import { ExplorerManager, type ExplorerPanel, type Node, type Platform, SAVE } from '@shared/platform';
import { UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import type { Drafts } from '../model/drafts';
import type { Desk } from '../model/nodes/desk';
import type { RowSet } from '../model/nodes/row-set';
import { showRowEditor } from './row-editor';

/** The editor, as the nodes need it. */
export class EditorDesk implements Desk {
  readonly registry: Platform['registry'];
  readonly withProgress: Platform['withProgress'];
  readonly showRowEditor = showRowEditor;
  private readonly tables = new Map<RowSet, { explorer: ExplorerManager; panel: ExplorerPanel }>();

  constructor(private readonly platform: Platform, readonly passwords: vscode.SecretStorage, readonly drafts: Drafts) {
    this.registry = platform.registry;
    this.withProgress = (title, task) => platform.withProgress(title, task);
  }

  showRows(rows: RowSet, selected?: Node): void {
    const known = this.tables.get(rows);
    const explorer = known?.explorer ?? new ExplorerManager(rows);
    const panel = known?.panel ?? this.platform.openExplorer(explorer, { title: rows.tableName, looks: ['outline'] });
    if (known) panel.reveal();
    else {
      panel.onDidDispose(() => {
        this.tables.delete(rows);
        this.offerToSave(rows).catch(showError);
      });
    }
    this.tables.set(rows, { explorer, panel });
    if (selected) explorer.select([selected]);
  }

  closeRows(rows: RowSet): void {
    this.tables.get(rows)?.panel.dispose();
  }

  async askPassword(title: string, cause?: string): Promise<string | undefined> {
    return vscode.window.showInputBox({ title, password: true, ignoreFocusOut: true, prompt: cause ?? 'It is kept in VS Code\'s secret storage.' });
  }

  checkTrust(): void {
    if (!vscode.workspace.isTrusted) throw new UserError('Connecting runs a driver, so it needs a trusted workspace. Run "Manage Workspace Trust".');
  }

  private async offerToSave(rows: RowSet): Promise<void> {
    if (rows.unsavedCount === 0) return;
    const fate = rows.keepsDraft ? 'The changes wait in the Databases view.' : 'Save them?';
    const message = `${rows.tableName} has ${counted(rows.unsavedCount, 'unsaved row')}. ${fate}`;
    const choice = await vscode.window.showWarningMessage(message, { modal: !rows.keepsDraft }, 'Save', 'Discard');
    try {
      if (choice) await rows.lookup.get(SAVE)?.[choice === 'Save' ? 'save' : 'revert']?.();
    } finally {
      // No tree holds such a table, so its tab is the only way back to the changes.
      if (!rows.keepsDraft && rows.unsavedCount > 0) this.showRows(rows);
    }
  }
}
