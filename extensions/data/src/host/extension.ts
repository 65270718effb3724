import * as vscode from 'vscode';
import { connectToPlatform, NodeTreeView, registerActionCommands, registerCommands } from '@shared/host';
import { ExplorerManager, type LayerAction, type LayerExports } from '@shared/platform';
import { CREATE, type DataProvider, type DataTable, ROWS_VIEW } from '@shared/platform/data';
import { Drafts } from '../model/drafts';
import { connectJdbc } from '../model/jdbc/provider';
import { type ConnectionNode, RUNS_SQL } from '../model/nodes/connection-node';
import { Databases } from '../model/nodes/databases';
import { RowSet } from '../model/nodes/row-set';
import { addConnection, addSampleConnection, fillSample } from './add-connection';
import { EditorDesk } from './desk';
import { exportAction } from './export-rows';
import { draftsFolder, workingFolder } from './places';
import { ROW_VIEW, RowEditor } from './row-editor';
import { SqlEditor } from './sql-editor';

const TREE_VIEW = 'beanery.data.databases';

let closeAll: (() => Promise<void>) | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<LayerExports> {
  const platform = await connectToPlatform();
  const log = platform.logOf(context.extension.id);
  const drafts = new Drafts(draftsFolder(context), (error) => platform.report(error, context.extension.id));
  const desk = new EditorDesk(platform, context.secrets, drafts);
  const databases = new Databases(desk);
  const explorer = new ExplorerManager(databases);
  const tree = new NodeTreeView(TREE_VIEW, platform, { showCollapseAll: true, canSelectMany: true });
  const sql = new SqlEditor(platform, databases, desk);
  const rowEditor = new RowEditor(context.extensionUri, platform.selection.context);
  closeAll = () => {
    drafts.flush();
    return databases.close();
  };
  tree.show(explorer);

  const show = async (path: string | undefined): Promise<ConnectionNode | undefined> => {
    const connection = (await databases.children()).find(({ entry }) => entry.path === path);
    if (!connection) return undefined;
    await tree.focus(connection);
    await tree.expand(connection);
    return connection;
  };

  for (const { displayName, unsavedTables, entry } of (await databases.children()).filter((each) => each.unsavedTables.length > 0)) {
    const message = `Your unsaved changes in ${unsavedTables.join(', ')} of ${displayName} have been kept.`;
    void vscode.window.showInformationMessage(message, 'Show').then((choice) => choice && show(entry.path));
  }

  context.subscriptions.push(
    tree, sql, rowEditor,
    platform.registry.onDidChange(() => databases.update()),
    platform.views.register(ROWS_VIEW, (table: DataTable) => desk.showRows(new RowSet(table, desk))),
    vscode.window.registerWebviewViewProvider(ROW_VIEW, rowEditor, { webviewOptions: { retainContextWhenHidden: true } }),
    registerActionCommands(platform, ['connect', 'disconnect', 'addRow', 'exportCsv', 'exportJson'].map((name) => `beanery.data.${name}`)),
    registerCommands({
      'beanery.data.addConnection': async () => void (await show(await addConnection(desk))),
      'beanery.data.openSample': async () => {
        const sample = await show(await addSampleConnection(desk, context.globalStorageUri.fsPath));
        if (sample) await fillSample(sample, context.asAbsolutePath('resources/sample.sql'));
      },
    }),
  );

  const jdbc: DataProvider = {
    connect: (request) => connectJdbc(request, {
      assets: context.asAbsolutePath('dist'), folder: workingFolder(), log: (text) => log.info(text.trimEnd()),
      jdkHome: vscode.workspace.getConfiguration('beanery.data').get<string>('jdk'),
    }),
  };
  return {
    factories: {
      jdbc: () => jdbc,
      newQuery: (): LayerAction => ({ run: (chosen) => sql.newQuery(chosen.get(RUNS_SQL)) }),
      addRow: (): LayerAction => ({ run: (chosen) => chosen.get(CREATE)?.create() }),
      exportCsv: () => exportAction(platform, 'csv'),
      exportJson: () => exportAction(platform, 'json'),
    },
  };
}

/** Embedded databases get to close their files. */
export const deactivate = (): Promise<void> | undefined => closeAll?.();
