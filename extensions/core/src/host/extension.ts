import * as vscode from 'vscode';
import { type Platform, VIEWS_FOLDER } from '@shared/platform/api';
import { reportListenerFaults } from '@shared/platform/events';
import { createGlobalSelection } from '@shared/platform/selection';
import { ViewExchange } from '../model/views';
import { setContext } from './context-keys';
import { Diagnostics, withProgress } from './diagnostics';
import { ExplorerEditor } from './explorer-panel';
import { activateExtension, InstalledLayers } from './layer-registry';
import { registerLayersView } from './layers-view';
import { NodeActions } from './node-actions';
import { PropertiesView } from './properties-view';

export function activate({ extensionUri, globalStorageUri, subscriptions }: vscode.ExtensionContext): Platform {
  const diagnostics = new Diagnostics();
  const { report, logOf } = diagnostics;
  reportListenerFaults(report);
  const selection = createGlobalSelection((viewId) => setContext('followedViews', viewId === undefined ? [] : [viewId]));
  const layers = new InstalledLayers(globalStorageUri.fsPath, report);
  const { registry, locator, providersOf } = layers;
  const actions = new NodeActions(registry, selection, report);
  const views = new ViewExchange(async (id) => {
    const declaration = registry.find(`${VIEWS_FOLDER}/${id}`);
    if (declaration) await activateExtension(declaration.owner);
  });
  const platform: Platform = {
    version: 1, selection, registry, actions, services: locator, views, providersOf, withProgress, logOf, report,
    openExplorer: (explorer, options = {}) => new ExplorerEditor(explorer, options, { extensionUri, selection, actions }),
  };
  const properties = new PropertiesView(extensionUri, selection.context);
  subscriptions.push(
    diagnostics, layers, actions, properties,
    registerLayersView(platform, layers.stack),
    vscode.window.registerWebviewViewProvider('beanery.core.properties', properties, { webviewOptions: { retainContextWhenHidden: true } }),
  );
  return platform;
}
