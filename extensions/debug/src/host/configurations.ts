import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { UserError } from '@shared/text/problems';
import { DEBUG_TYPE } from '../protocol';
import { findMainClasses, type MainClass } from '../sources/main-classes';

const LAST_MAIN = 'lastMainFile';
const simpleName = (className: string): string => className.replace(/.*[.$]/, '');

export const launchOf = (main?: Pick<MainClass, 'className'>): vscode.DebugConfiguration =>
  ({ type: DEBUG_TYPE, request: 'launch', name: main ? simpleName(main.className) : 'Java', mainClass: main?.className });

function activeJavaFile(): string | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === 'java' && document.uri.scheme === 'file' ? document.uri.fsPath : undefined;
}

/** Fills in what the editor knows, so that F5 needs no launch.json. */
export class Configurations implements vscode.DebugConfigurationProvider {
  constructor(private readonly memory: vscode.Memento) {}

  provideDebugConfigurations(folder: vscode.WorkspaceFolder | undefined): vscode.DebugConfiguration[] {
    const mains = folder ? findMainClasses(folder.uri.fsPath) : [];
    return mains.length > 0 ? mains.map(launchOf) : [launchOf()];
  }

  resolveDebugConfiguration(_folder: unknown, given: vscode.DebugConfiguration): vscode.DebugConfiguration {
    return given.request ? given : { ...launchOf(), ...given, type: DEBUG_TYPE };
  }

  async resolveDebugConfigurationWithSubstitutedVariables(
    folder: vscode.WorkspaceFolder | undefined, given: vscode.DebugConfiguration,
  ): Promise<vscode.DebugConfiguration | undefined> {
    try {
      if (!vscode.workspace.isTrusted) throw new UserError('Debugging runs the folder\'s code. Trust the workspace first.');
      const settings = vscode.workspace.getConfiguration('beanery.debug', folder);
      const file = (given.mainFile as string | undefined) ?? activeJavaFile();
      const projectRoot = (given.projectRoot as string | undefined) ?? folder?.uri.fsPath ?? (file && path.dirname(file));
      const filled = { javaHome: settings.get<string>('javaHome'), ...given, projectRoot };
      if (given.request !== 'launch') return filled;
      const console = (given.console as string | undefined) ?? settings.get<string>('console');
      // Otherwise the Debug Console opens over the terminal, and hides the program's prompts.
      const launch = { ...(console === 'integratedTerminal' && { internalConsoleOptions: 'neverOpen' }), ...filled, console };
      if (given.mainClass) return launch;
      if (!projectRoot) throw new UserError('Open a folder or a Java file first.');
      const main = await this.chooseMain(projectRoot);
      return (
        main && { ...launch, mainClass: main.className, mainFile: main.file, name: given.name === 'Java' ? simpleName(main.className) : given.name }
      );
    } catch (error) {
      showError(error);
      return undefined;
    }
  }

  /** The open file's main class, or the only one, or else the user's choice. */
  private async chooseMain(root: string): Promise<MainClass | undefined> {
    const active = activeJavaFile();
    const own = active && fs.existsSync(active) ? findMainClasses(active) : [];
    const all = own.length > 0 ? own : findMainClasses(root);
    if (all.length === 0) throw new UserError(`No main class was found in ${root}. Add a "public static void main(String[] args)" method to a class.`);
    if (all.length === 1) return all[0];
    const last = this.memory.get<string>(LAST_MAIN);
    const items = all.toSorted((a, b) => Number(b.file === last) - Number(a.file === last))
      .map((main) => ({ main, label: simpleName(main.className), description: path.relative(root, main.file) }));
    const chosen = await vscode.window.showQuickPick(items, { placeHolder: 'Choose the main class to start', matchOnDescription: true });
    if (chosen) await this.memory.update(LAST_MAIN, chosen.main.file);
    return chosen?.main;
  }
}
