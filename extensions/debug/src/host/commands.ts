import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { UserError } from '@shared/text/problems';
import { DEBUG_TYPE } from '../protocol';
import { findMainClasses } from '../sources/main-classes';
import { launchOf } from './configurations';
import { ask, replaceCode, requireSession } from './sessions';

/** Uses the launch.json entry for that class where there is one, so that its arguments apply. */
async function startMain(noDebug: boolean, uri = vscode.window.activeTextEditor?.document.uri, given?: unknown): Promise<void> {
  const file = uri?.scheme === 'file' && /\.java$/i.test(uri.path) ? uri.fsPath : undefined;
  const className = typeof given === 'string' ? given : file && findMainClasses(file)[0]?.className;
  const folder = (uri && vscode.workspace.getWorkspaceFolder(uri)) ?? (file ? undefined : vscode.workspace.workspaceFolders?.[0]);
  const stored = vscode.workspace.getConfiguration('launch', folder).get<vscode.DebugConfiguration[]>('configurations')
    ?.find(({ type, request, mainClass }) => type === DEBUG_TYPE && request === 'launch' && className && mainClass === className);
  await vscode.debug.startDebugging(folder, className ? { ...(stored ?? launchOf({ className })), mainFile: file } : launchOf(), { noDebug });
}

async function attach(): Promise<void> {
  const address = /^(?:(.+):)?(\d+)$/;
  const answer = await vscode.window.showInputBox({
    prompt: "The JVM's debug port, or host:port",
    value: '5005',
    validateInput: (text) => (address.test(text.trim()) ? undefined : 'Write 5005, or host:5005.'),
  });
  const [, hostName, port] = address.exec(answer?.trim() ?? '') ?? [];
  if (port)
    await vscode.debug.startDebugging(vscode.workspace.workspaceFolders?.[0], {
      type: DEBUG_TYPE,
      request: 'attach',
      name: `Port ${port}`,
      hostName,
      port: Number(port),
    });
}

async function addNamedBreakpoint(prompt: string, placeHolder: string, form: RegExp, given?: unknown): Promise<void> {
  const name =
    typeof given === 'string'
      ? given
      : await vscode.window.showInputBox({
          prompt,
          placeHolder,
          validateInput: (text) => (form.test(text.trim()) ? undefined : `Write it as ${placeHolder}`),
        });
  if (name) vscode.debug.addBreakpoints([new vscode.FunctionBreakpoint(name.trim())]);
}

async function forceReturn(): Promise<void> {
  const [session, item] = [requireSession(), vscode.debug.activeStackItem];
  if (!item) throw new UserError('Stop a thread first.');
  const expression = await vscode.window.showInputBox({ prompt: 'The value for the top frame to return. Leave it empty for a void method.' });
  if (expression !== undefined) await ask(session, 'beanery.forceReturn', { threadId: item.threadId, expression });
}

export function registerDebugCommands(): vscode.Disposable {
  const hexadecimal = new WeakSet<vscode.DebugSession>();
  return registerCommands({
    'beanery.debug.run': (uri?: vscode.Uri, className?: unknown) => startMain(true, uri, className),
    'beanery.debug.debug': (uri?: vscode.Uri, className?: unknown) => startMain(false, uri, className),
    'beanery.debug.attach': attach,
    'beanery.debug.addLineBreakpoint': (name?: unknown) =>
      addNamedBreakpoint('The class and the line to stop at', 'com.example.Shop:42', /^[^\s:]+\s*:\s*\d+$/, name),
    'beanery.debug.addMemberBreakpoint': (name?: unknown) =>
      addNamedBreakpoint('The method to stop in, or the field to watch', 'com.example.Shop.price', /^\S/, name),
    'beanery.debug.forceReturn': forceReturn,
    'beanery.debug.replaceCode': () => vscode.window.activeTextEditor && replaceCode(requireSession(), vscode.window.activeTextEditor.document.uri),
    'beanery.debug.toggleHexadecimal': () => {
      const session = requireSession();
      if (!hexadecimal.delete(session)) hexadecimal.add(session);
      return ask(session, 'beanery.setFormat', { hex: hexadecimal.has(session) });
    },
  });
}
