import { JavaDebugSession } from './session';

/** Serves one debug session on standard input and output, and then ends the process. */
export function serveOnStdio(): Promise<never> {
  const session = new JavaDebugSession(() => process.stdout.write('', () => process.exit(0)));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => session.shutdown());
  // A command that was sent without waiting fails when the JVM goes, and that must not take the session with it.
  process.on('unhandledRejection', (error) => console.error(error));
  process.stdin.on('end', () => session.shutdown());
  session.start(process.stdin, process.stdout);
  return new Promise(() => undefined);
}
