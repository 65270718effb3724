import * as vscode from 'vscode';
import { registerActionCommands } from '@shared/host/action-commands';
import { registerCommands } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Platform } from '@shared/platform/api';
import { type Disposable, disposeAll } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { HIDE_COMMAND, layersRoot, REVERT_COMMAND } from '../model/layers/nodes';
import type { LayerStack } from '../model/layers/stack';
import { setContext } from './context-keys';

const VIEW = 'beanery.core.layers';

/** The Layers view, which stays out of the sidebar until it is asked for. */
export function registerLayersView(platform: Platform, stack: LayerStack): Disposable {
  const explorer = new ExplorerManager(layersRoot({
    stack,
    openFile: (file) => vscode.window.showTextDocument(vscode.Uri.file(file)),
    confirm: async (question) => (await vscode.window.showWarningMessage(question, { modal: true }, 'Drop')) === 'Drop',
  }));
  const tree = new NodeTreeView(VIEW, platform, { showCollapseAll: true });
  tree.show(explorer);
  return disposeAll(tree, registerActionCommands(platform, [HIDE_COMMAND, REVERT_COMMAND]), registerCommands({
    'beanery.core.showLayers': async () => {
      setContext('showsLayers', true);
      await vscode.commands.executeCommand(`${VIEW}.focus`);
    },
    'beanery.core.closeLayers': () => setContext('showsLayers', false),
    'beanery.core.exploreLayers': () => void platform.openExplorer(explorer),
  }));
}
