import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { findJdk } from '@shared/java/jdk';
import { findProject } from '@shared/java/project';
import { messageOf } from '@shared/text/problems';
import type { Breakpoints } from '../control/breakpoints';
import { Debuggee } from '../control/debuggee';
import type { ExceptionRule } from '../control/exceptions';
import { replaceCode } from '../control/replace-code';
import { methodTarget } from '../control/targets';
import { ignore } from '../jdwp/errors';
import type { AttachSettings, LaunchSettings } from '../launch/configuration';
import type { Exit } from '../launch/guarded-process';
import { compilerFor } from '../launch/program';
import { attach, launch, type Started, type Surroundings } from '../launch/start';
import { LIMITS } from '../limits';
import { PROBLEMS_EVENT, type ProblemsEvent } from '../protocol';
import type { Sources } from '../sources/sources';

export interface Client {
  /** What it said of itself in `initialize`. */
  traits: Partial<DebugProtocol.InitializeRequestArguments>;
  send(event: string, body?: object): void;
  runInTerminal(args: DebugProtocol.RunInTerminalRequestArguments): Promise<void>;
}

/** What stays the same across restarts. */
export interface Kept {
  client: Client;
  breakpoints: Breakpoints;
  sources: Sources;
  exceptionRules: ExceptionRule[];
  configured: Promise<void>;
}

const SIGNAL_EXIT_CODES: Partial<Record<NodeJS.Signals, number>> = { SIGHUP: 129, SIGINT: 130, SIGABRT: 134, SIGKILL: 137, SIGSEGV: 139, SIGTERM: 143 };
const patiently = <T,>(promise: Promise<T> | undefined): Promise<T | undefined> =>
  Promise.race([promise, sleep(LIMITS.exitTime, undefined, { ref: false })]);

/** One JVM, from its build or attachment to its end. */
export class Run {
  debuggee: Debuggee | undefined;
  started: Started | undefined;
  private readonly cancelled = new AbortController();
  private starting: Promise<unknown> | undefined;
  private replacing: Promise<unknown> = Promise.resolve();
  /** The user has asked for its end, so that needs no explanation. */
  private ending = false;
  private replacedByRestart = false;

  constructor(readonly settings: LaunchSettings | AttachSettings, private readonly kept: Kept) {}

  start(): Promise<void> {
    const starting = this.begin();
    this.starting = starting.catch(ignore);
    return starting;
  }

  /** Asks the program to end, so that its shutdown hooks run, and kills it if it does not. */
  async terminate(): Promise<void> {
    this.ending = true;
    const { process } = this.started ?? {};
    await this.kept.breakpoints.use(undefined);
    process?.kill('SIGTERM');
    if (!(await patiently(process?.exited))) await this.stop({ kill: true });
  }

  /** A JVM that the debugger started is always killed. */
  async stop({ kill = false, restart = false }): Promise<void> {
    this.ending = true;
    this.replacedByRestart = restart;
    this.cancelled.abort();
    await patiently(this.starting);
    const { vm, process } = this.started ?? {};
    if (process?.exited) process.kill('SIGKILL');
    await patiently<unknown>(process?.exited ?? (kill || process ? vm?.jdwp.exit(1) : vm?.jdwp.dispose())?.catch(ignore));
    vm?.jdwp.connection.close();
  }

  replaceCode(debuggee: Debuggee, file: string): Promise<string[]> {
    const { jdk, classPath = [], program } = this.started ?? {};
    const replacing = this.replacing.then(() => replaceCode(debuggee, this.kept.breakpoints, file, {
      jdk: jdk ? compilerFor(jdk) : findJdk({ tool: 'javac' }),
      classPath,
      encoding: findProject(path.dirname(file))?.encoding ?? (this.settings.request === 'launch' ? this.settings.encoding : undefined),
      outputFolders: program?.build?.outputFolders ?? [],
      onProblems: (problems) => this.kept.client.send(PROBLEMS_EVENT, { file, problems } satisfies ProblemsEvent),
      signal: this.cancelled.signal,
    }));
    this.replacing = replacing.catch(ignore);
    return replacing;
  }

  private output(output: string, category: string): void {
    if (output !== '') this.kept.client.send('output', { category, output });
  }

  private surroundings(): Surroundings {
    const { settings, kept: { client } } = this;
    const terminal: Surroundings['terminal'] =
      settings.request === 'launch' && client.traits.supportsRunInTerminalRequest
        ? (title) => (args, env) =>
            client.runInTerminal({ kind: settings.console === 'externalTerminal' ? 'external' : 'integrated', title, cwd: settings.cwd, args, env })
        : undefined;
    return {
      terminal,
      signal: this.cancelled.signal,
      output: (text, category) => this.output(text, category),
      withProgress: (title, work) => {
        if (!client.traits.supportsProgressReporting) return work;
        client.send('progressStart', { progressId: 'build', title });
        return work.finally(() => client.send('progressEnd', { progressId: 'build' }));
      },
      onOutput: (text) => this.output(text, 'console'),
      onProblems: (problems, blocking) => client.send(PROBLEMS_EVENT, { problems, blocking } satisfies ProblemsEvent),
    };
  }

  private async begin(): Promise<void> {
    const { settings, kept: { client, sources } } = this;
    const started = (this.started = await (settings.request === 'launch'
      ? launch(settings, this.surroundings())
      : attach(settings, this.surroundings())));
    const { vm, process, program, jdk, classPath } = started;
    void this.reportEnd(started);
    if (program) client.send('process', { name: program.mainClass, systemProcessId: process?.pid, isLocalProcess: true, startMethod: 'launch' });
    sources.use({
      sourcePaths: settings.sourcePaths,
      builtRoots: program?.build?.sourceRoots ?? [],
      workspace: settings.projectRoot,
      classPath,
      jdkHome: jdk?.home,
    });
    if (vm) await this.control((this.debuggee = new Debuggee(vm, sources, settings, (line, category) => this.output(`${line}\n`, category))));
  }

  private async control(debuggee: Debuggee): Promise<void> {
    const { settings, kept: { client, breakpoints, exceptionRules, configured } } = this;
    const { threads } = debuggee;
    threads.started.event(({ number }) => client.send('thread', { reason: 'started', threadId: number }));
    threads.ended.event(({ number }) => client.send('thread', { reason: 'exited', threadId: number }));
    threads.failed.event((error) => !this.ending && this.debuggee && debuggee.say(messageOf(error), 'console'));
    // Deferred, so that the answer to the request that caused the stop goes first.
    threads.stopped.event(({ thread, stop: { reason, description, breakpoint, exception }, all }) => setImmediate(() => client.send('stopped', {
      reason, threadId: thread.number, allThreadsStopped: all, description: exception ? undefined : description, text: description,
      hitBreakpointIds: breakpoint === undefined || reason === 'entry' ? undefined : [breakpoint],
    })));
    const mainClass = settings.request === 'launch' && settings.stopOnEntry ? this.started?.program?.mainClass.replace(/.*\//, '') : undefined;
    const entry = mainClass ? [{ key: mainClass, once: true, target: () => ({ ...methodTarget(mainClass, 'main'), reason: 'entry' }) }] : [];
    await breakpoints.set('entry', entry);
    const armed = Promise.all([breakpoints.use(debuggee), debuggee.exceptions.set(exceptionRules)]);
    await Promise.all([armed, threads.start(armed.then(() => configured, ignore))]);
  }

  private explain({ signal, code, error }: Exit): string | undefined {
    if (error) return `The JVM could not be started: ${error}`;
    if (signal) return signal === 'SIGHUP' ? 'The program\'s terminal was closed.' : `The JVM died: it was ended by ${signal}.`;
    return code === 0 ? undefined : `The program ended with exit code ${code}.`;
  }

  private async reportEnd({ vm, process }: Started): Promise<void> {
    const { client, breakpoints } = this.kept;
    const lost = await vm?.jdwp.connection.closed;
    const { debuggee } = this;
    this.debuggee = undefined;
    for (const halt of debuggee?.threads.halts() ?? []) halt.over = true;
    let exit = await (lost && !debuggee?.threads.vmEnded ? patiently(process?.exited) : process?.exited);
    const message = exit ? this.explain(exit) : debuggee?.threads.vmEnded ? 'The program has ended.' : lost?.message;
    if (!exit && process?.exited) {
      process.kill('SIGKILL');
      exit = await process.exited;
    }
    if (this.replacedByRestart) return;
    await breakpoints.use(undefined);
    const expected = debuggee?.threads.vmEnded === true || typeof exit?.code === 'number';
    if (message && !this.ending) this.output(`${message}\n`, expected ? 'console' : 'important');
    if (exit) client.send('exited', { exitCode: exit.code ?? SIGNAL_EXIT_CODES[exit.signal ?? 'SIGKILL'] ?? 1 });
    client.send('terminated');
  }
}
