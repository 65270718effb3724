import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { UserError } from '@shared/text/problems';
import { type Exit, type Invocation, spawnGuarded } from './guarded-process';

export interface JavaProcess {
  readonly pid?: number;
  /** Missing where the debugger cannot see the process. */
  readonly exited?: Promise<Exit>;
  kill(signal: 'SIGTERM' | 'SIGKILL'): void;
  /** Missing where the program reads from a terminal. */
  input?(text: string): void;
}

export type RunInTerminal = (args: string[], env: Record<string, string | null>) => Promise<void>;

/** Output is decoded across chunks, so that no character is cut in two. */
export async function startInConsole(
  invocation: Invocation,
  encoding: string,
  output: (text: string, stream: 'stdout' | 'stderr') => void,
): Promise<JavaProcess> {
  const iconv = /^utf-?8$/i.test(encoding) ? undefined : (await import('iconv-lite')).default;
  const name = encoding.replace(/^x-/i, '').replace(/^ms(?=\d)/i, 'cp');
  const { child, exited } = spawnGuarded(invocation, 'pipe');
  for (const stream of ['stdout', 'stderr'] as const) {
    const decoder = iconv?.getDecoder(name) ?? new StringDecoder('utf8');
    child[stream]?.on('data', (chunk: Buffer) => output(decoder.write(chunk), stream));
  }
  child.stdin?.on('error', () => undefined);
  return { pid: child.pid, exited, kill: (signal) => child.kill(signal), input: (text) => child.stdin?.write(iconv?.encode(text, name) ?? text) };
}

export async function startInTerminal(invocation: Invocation, runInTerminal: RunInTerminal, signal: AbortSignal): Promise<JavaProcess> {
  const env = Object.fromEntries(Object.entries(invocation.env).map(([name, value]) => [name, value ?? null]));
  if (process.platform === 'win32') {
    // An editor's own executable gets no console input on Windows, so the runner cannot stand in between there.
    await runInTerminal(invocation.command, env);
    return { kill: () => undefined };
  }
  // Only this user can enter the folder, so nobody else can take the runner's place.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-'));
  const address = path.join(folder, 'run');
  const server = net.createServer().listen(address);
  try {
    const calling = once(server, 'connection', { signal }).catch(() => {
      throw new UserError('The terminal did not start the program. Close it and try again, or set "console" to "internalConsole".');
    });
    const asNode: Record<string, string> = process.versions.electron ? { ELECTRON_RUN_AS_NODE: '1' } : {};
    const [[socket]] = await Promise.all([
      calling as Promise<[net.Socket]>,
      runInTerminal([process.execPath, path.join(__dirname, 'run.js'), address], asNode),
    ]);
    let report = '';
    socket
      .on('error', () => undefined)
      .setEncoding('utf8')
      .on('data', (text: string) => (report += text))
      .write(`${JSON.stringify({ ...invocation, env })}\n`);
    const exited = new Promise<Exit>((resolve) =>
      socket.on('close', () => resolve(report.endsWith('\n') ? (JSON.parse(report) as Exit) : { code: null, signal: 'SIGHUP' })),
    );
    return { exited, kill: (name) => socket.write(`"${name}"\n`) };
  } finally {
    server.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
