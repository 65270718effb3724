import * as vscode from 'vscode';
import type { Platform } from '@shared/platform/api';
import { createGlobalSelection } from '@shared/platform/selection';
import { setContext } from './context-keys';
import { LayerRegistry } from './layer-registry';
import { NodeActions } from './node-actions';
import { PropertiesView } from './properties-view';

export async function activate(context: vscode.ExtensionContext): Promise<Platform> {
  const selection = createGlobalSelection((viewId) => setContext('followedViews', viewId === undefined ? [] : [viewId]));
  const registry = new LayerRegistry();
  const actions = new NodeActions(registry, selection);
  const properties = new PropertiesView(context.extensionUri, selection.context);
  context.subscriptions.push(
    registry,
    actions,
    properties,
    vscode.window.registerWebviewViewProvider('beanery.core.properties', properties, { webviewOptions: { retainContextWhenHidden: true } }),
  );
  await registry.load();
  return { version: 1, selection, registry, actions };
}
