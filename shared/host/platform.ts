import * as vscode from 'vscode';
import { CORE_EXTENSION, type Platform } from '../platform/api';
import { reportListenerFaults } from '../platform/events';

/** Core's API. A member lists core in `extensionDependencies`, so it is already active. */
export async function connectToPlatform(): Promise<Platform> {
  const core = vscode.extensions.getExtension<Platform>(CORE_EXTENSION);
  if (!core) throw new Error(`Beanery Core is not installed. Install ${CORE_EXTENSION} and reload the window.`);
  const platform = await core.activate();
  reportListenerFaults((error) => platform.report(error));
  return platform;
}
