import type { LayerAction } from '@beanery/platform';
import { ROW, UPDATE } from '@beanery/platform/data';
import * as vscode from 'vscode';

/** Edits a text of any row that can be updated, whichever provider it is from. */
export const editRow: LayerAction = {
  async run(context) {
    const row = context.get(ROW);
    const texts = row?.columns.filter(({ kind, readOnly }) => kind === 'text' && !readOnly).map(({ name }) => name) ?? [];
    if (!row || texts.length === 0) throw new Error('This row has no text to edit.');
    const column = texts.length === 1 ? texts[0] : await vscode.window.showQuickPick(texts, { title: `Edit ${row.title}` });
    if (column === undefined) return;
    const before = row.get(column);
    const text = await vscode.window.showInputBox({ title: `${column} of ${row.title}`, value: typeof before === 'string' ? before : '' });
    if (text !== undefined) await context.get(UPDATE)?.set(column, text);
  },
};
