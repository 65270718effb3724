import path from 'node:path';
import { installedJdks, type Jdk } from '@shared/java/jdk';
import { UserError } from '@shared/text/problems';
import { ignore } from '../jdwp/errors';
import { acceptJvm, connectToJvm, listenOnLoopback, LOOPBACK } from '../jdwp/sockets';
import { LIMITS } from '../limits';
import { Vm } from '../mirrors/vm';
import type { AttachSettings, LaunchSettings } from './configuration';
import { type JavaProcess, type RunInTerminal, startInConsole, startInTerminal } from './processes';
import { type BuildListener, chosenJava, commandLine, environmentOf, prepareProgram, type Program } from './program';

export interface Surroundings extends BuildListener {
  output: (text: string, category: 'stdout' | 'stderr' | 'console') => void;
  /** Missing where the client has no terminal. */
  terminal: ((title: string) => RunInTerminal) | undefined;
}

/** A JVM that has been started or reached. */
export interface Started {
  /** Missing when it runs without debugging. */
  vm?: Vm;
  /** Missing when the debugger did not start it. */
  process?: JavaProcess;
  program?: Program;
  jdk: Jdk | undefined;
  classPath: string[];
}

/** Aborts after `time`, with `signal`, or when told to. */
function abortAfter(time: number | undefined, signal: AbortSignal): AbortController {
  const controller = new AbortController();
  if (time !== undefined) setTimeout(() => controller.abort(), time).unref();
  if (signal.aborted) controller.abort();
  signal.addEventListener('abort', () => controller.abort());
  return controller;
}

export async function launch(settings: LaunchSettings, surroundings: Surroundings): Promise<Started> {
  const { output, terminal, signal } = surroundings;
  const [env, program] = [await environmentOf(settings), await prepareProgram(settings, surroundings)];
  const known = { program, jdk: program.jdk, classPath: [...program.classPath, ...program.modulePath] };
  const waiting = abortAfter(settings.timeout ?? LIMITS.launchTime, signal);
  const listener = settings.noDebug ? undefined : await listenOnLoopback(0, waiting.signal);
  const calling = listener && acceptJvm(listener.server, waiting.signal);
  const invocation = { command: commandLine(program, settings, listener?.port), cwd: settings.cwd, env };
  let complaint = '';
  const process = settings.console !== 'internalConsole' && terminal
    ? await startInTerminal(invocation, terminal(program.mainClass.replace(/.*[./]/, '')), abortAfter(LIMITS.terminalTime, signal).signal)
    : await startInConsole(invocation, settings.encoding, (text, stream) => {
      if (complaint.length < 1000) complaint += text;
      output(text, stream);
    });
  if (!calling) return { ...known, process };
  try {
    const first = await Promise.race([calling, ...(process.exited ? [process.exited] : [])]);
    if (!first) throw new UserError('The JVM did not connect to the debugger in time. Raise "timeout" if it is only slow.');
    const vm = 'code' in first ? undefined : await Vm.connect(first).catch(ignore);
    if (vm) return { ...known, process, vm };
    const exit = await process.exited;
    throw new UserError(`The JVM ended before it could be debugged. ${exit?.error ?? (complaint.trim().slice(0, 1000) || 'Its output says why.')}`);
  } catch (error) {
    waiting.abort();
    process.kill('SIGKILL');
    throw error;
  }
}

async function awaitCall({ port, timeout }: AttachSettings, { signal, output }: Surroundings): ReturnType<typeof connectToJvm> {
  const waiting = abortAfter(timeout, signal).signal;
  const listener = await listenOnLoopback(port, waiting);
  output(`Listening. Start the JVM with -agentlib:jdwp=transport=dt_socket,server=n,address=${LOOPBACK}:${listener.port}\n`, 'console');
  const socket = await acceptJvm(listener.server, waiting);
  if (!socket) throw new UserError(`No JVM connected to port ${listener.port} in time.`);
  return socket;
}

export async function attach(settings: AttachSettings, surroundings: Surroundings): Promise<Started> {
  const { hostName, port, timeout, listen, javaExec, javaHome } = settings;
  const vm = await Vm.connect(await (listen ? awaitCall(settings, surroundings)
    : connectToJvm(hostName, port, timeout ?? 0, abortAfter(timeout ?? LIMITS.connectTime, surroundings.signal).signal)));
  const reported = await vm.jdwp.classPaths().catch(ignore);
  const classPath = [...settings.classPaths, ...(reported?.entries.map((entry) => path.resolve(reported.base, entry)) ?? [])];
  const jdk = javaExec ?? javaHome ? chosenJava(settings).jdk : installedJdks().find(({ version }) => version === vm.version);
  return { vm, classPath, jdk };
}
