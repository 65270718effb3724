import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';
import { DEBUG_TYPE } from '../protocol';
import { registerDebugCommands } from './commands';
import { Configurations } from './configurations';
import { registerMainLinks, registerValueProviders } from './editor-features';
import { Sessions } from './sessions';
import { ThreadsView } from './threads-view';

export async function activate({ subscriptions, workspaceState }: vscode.ExtensionContext): Promise<void> {
  const { selection } = await connectToPlatform();
  const [configurations, sessions] = [new Configurations(workspaceState), new Sessions()];
  subscriptions.push(
    sessions,
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurations),
    vscode.debug.registerDebugConfigurationProvider(
      DEBUG_TYPE,
      { provideDebugConfigurations: (folder) => configurations.provideDebugConfigurations(folder) },
      vscode.DebugConfigurationProviderTriggerKind.Dynamic,
    ),
    registerMainLinks(),
    registerValueProviders(),
    registerDebugCommands(),
    new ThreadsView(selection, sessions),
  );
}
