import * as vscode from 'vscode';
import { CORE_EXTENSION, type Platform } from '../platform/api';

/** Core's API. A member lists core in `extensionDependencies`, so it is already active. */
export async function connectToPlatform(): Promise<Platform> {
  const core = vscode.extensions.getExtension<Platform>(CORE_EXTENSION);
  if (!core) throw new Error(`Beanery Core is not installed. Install ${CORE_EXTENSION} and reload the window.`);
  return core.activate();
}
