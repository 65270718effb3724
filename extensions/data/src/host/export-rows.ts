import path from 'node:path';
import * as vscode from 'vscode';
import { type LayerAction, type Platform, SAVE } from '@shared/platform';
import { READ } from '@shared/platform/data';
import { counted } from '@shared/text/wording';
import { exportRows, type Format } from '../model/export';
import { workingFolder } from './places';

export const exportAction = (platform: Platform, format: Format): LayerAction => ({
  async run(context) {
    const source = context.get(READ);
    if (!source) return;
    const defaultUri = vscode.Uri.file(path.join(workingFolder(), `${source.name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')}.${format}`));
    const target = await vscode.window.showSaveDialog({ defaultUri, title: `Export ${source.name}`, filters: { [format.toUpperCase()]: [format] } });
    if (!target) return;
    const count = await platform.withProgress(`Exporting ${source.name}`, async (progress) =>
      exportRows(target.fsPath, format, await source.read(progress.signal), (rows) => progress.report(counted(rows, 'row'))));
    if (count === undefined) return;
    const message = `${path.basename(target.fsPath)} has ${counted(count, 'row')}${context.has(SAVE) ? ', without your unsaved changes' : ''}.`;
    void vscode.window.showInformationMessage(message, 'Open').then((choice) => choice && vscode.commands.executeCommand('vscode.open', target));
  },
});
