import * as vscode from 'vscode';
import type { Platform } from '@shared/platform/api';
import { createGlobalSelection } from '@shared/platform/selection';
import { LayerRegistry } from './layer-registry';
import { PropertiesView } from './properties-view';

export async function activate(context: vscode.ExtensionContext): Promise<Platform> {
  const selection = createGlobalSelection();
  const registry = new LayerRegistry();
  const properties = new PropertiesView(context.extensionUri, selection.context);
  context.subscriptions.push(
    registry,
    properties,
    vscode.window.registerWebviewViewProvider('beanery.core.properties', properties, { webviewOptions: { retainContextWhenHidden: true } }),
  );
  await registry.load();
  return { version: 1, selection, registry };
}
