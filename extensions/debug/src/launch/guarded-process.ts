import { type ChildProcess, spawn } from 'node:child_process';
import { withUnicodeLocale } from '@shared/java/build/tools';

export interface Invocation {
  command: string[];
  cwd: string;
  /** Changes to the inherited environment. `null` or `undefined` removes a variable. */
  env: Record<string, string | null | undefined>;
}

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Why the process could not start. */
  error?: string;
}

/** How long output may still come after the exit: a child of the program can keep the pipes open. */
const DRAIN_TIME = 1000;

/**
 * Starts a process that ends when this one does, even if this one is killed. On Windows, Node's job object sees to that.
 * Elsewhere a shell waits on a pipe, which closes when this process is gone.
 */
export function spawnGuarded(
  { command: [program = '', ...args], cwd, env }: Invocation,
  stdio: 'pipe' | 'inherit',
): { child: ChildProcess; exited: Promise<Exit> } {
  const changes = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value ?? undefined]));
  const child = spawn(program, args, { cwd, stdio, env: withUnicodeLocale({ ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...changes }) });
  if (child.pid !== undefined && process.platform !== 'win32') {
    const guard = spawn('/bin/sh', ['-c', 'read -r line; kill -9 "$1"', 'guard', String(child.pid)], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    guard.on('error', () => undefined);
    child.on('exit', () => guard.kill('SIGKILL'));
  }
  const exited = new Promise<Exit>((resolve) => {
    child.on('error', ({ message }) => resolve({ code: null, signal: null, error: message }));
    child.on('close', (code, signal) => resolve({ code, signal }));
    child.on('exit', (code, signal) => setTimeout(() => resolve({ code, signal }), DRAIN_TIME).unref());
  });
  return { child, exited };
}
