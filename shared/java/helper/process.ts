import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../../text/problems';
import { withUnicodeLocale } from '../build/tools';
import { type Jdk, jdkTool } from '../jdk';
import { type Frame, FrameReader } from './frames';

export const HELPER_JDK = 11;

/** A small JVM that starts quickly. */
const JVM_OPTIONS = [
  '-XX:+IgnoreUnrecognizedVMOptions', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData', '-Xss8m', '-Xms32m', '-Xmn12m', '-Xmx768m',
];

/** The helper died or was stopped for taking too long. */
export class HelperLost extends UserError {
  /** `culprit` is the foreign class that ran last during the request. */
  constructor(reason: string, readonly timedOut: boolean, readonly culprit: string | undefined) {
    super(reason);
  }
}

export interface HelperAnswer<T> {
  result: T;
  attachment: Buffer;
}

export interface HelperOptions {
  /** The package under `beanery.helper` that answers, `swing` by default. Its methods' names start with it. */
  service?: string;
  /** Further options for the JVM. */
  jvmOptions?: readonly string[];
  /** Gets what the JVM and foreign code print. */
  log?: (text: string) => void;
  /** Its working folder, the temporary one by default: in a project's, a JVM would read option files that the project may hold. */
  cwd?: string;
  /** Lets it open windows. It is headless otherwise. */
  display?: { env?: NodeJS.ProcessEnv };
}

interface Running {
  child: ChildProcessWithoutNullStreams;
  onFrame?: (frame: Frame) => void;
  onEnd?: (how: string) => void;
}

/** The JVM helper's process. It starts when needed, again after it was lost, and ends when this process does. */
export class JvmHelper {
  private running: Running | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private disposed = false;

  /** `assets` is the folder that holds beanery-helper.jar. */
  constructor(private readonly jdk: Jdk, private readonly assets: string, private readonly options: HelperOptions = {}) {}

  get pid(): number | undefined {
    return this.running?.child.pid;
  }

  /** Starts the JVM ahead of the first request. */
  start(): void {
    this.ensureRunning();
  }

  /** Requests run one at a time, and `timeLimit` counts from a request's turn. */
  request<T>(method: string, params: object, timeLimit: number): Promise<HelperAnswer<T>> {
    const answer = this.queue.then(() => this.send<T>(method, params, timeLimit));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  dispose(): void {
    this.disposed = true;
    this.running?.child.kill('SIGKILL');
  }

  private ensureRunning(): Running {
    if (this.disposed) throw new UserError('The Java helper has been closed.');
    if (this.running) return this.running;
    const { service = 'swing', jvmOptions = [], cwd = os.tmpdir(), display } = this.options;
    const mode = display ? [] : ['-Djava.awt.headless=true', '-Dapple.awt.UIElement=true'];
    const env = withUnicodeLocale({ ...process.env, ...display?.env });
    const args = [...JVM_OPTIONS, ...mode, ...jvmOptions, '-cp', path.resolve(this.assets, 'beanery-helper.jar'), 'beanery.helper.Main', service];
    const running: Running = { child: spawn(jdkTool(this.jdk, 'java'), args, { cwd, env, windowsHide: true }) };
    const reader = new FrameReader();
    let lastWords = '';
    const end = (how: string): void => {
      if (this.running === running) this.running = undefined;
      running.onEnd?.(`${how}${lastWords.trim() && `: ${lastWords.trim().split('\n').find((line) => !line.startsWith('Picked up')) ?? ''}`}`);
    };
    running.child.stdout.on('data', (chunk: Buffer) => reader.push(chunk).forEach((frame) => running.onFrame?.(frame)));
    running.child.stderr.setEncoding('utf8').on('data', (text: string) => {
      lastWords = text.slice(0, 500);
      this.options.log?.(text);
    });
    // A write to a helper that has just died fails here, and its exit says why.
    running.child.stdin.on('error', () => undefined);
    running.child.on('error', (error) => end(`could not start (${error.message})`));
    running.child.on('exit', (code, signal) => end(`ended with ${signal ?? `exit code ${code}`}`));
    return (this.running = running);
  }

  private send<T>(method: string, params: object, timeLimit: number): Promise<HelperAnswer<T>> {
    const running = this.ensureRunning();
    let culprit: string | undefined;
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      running.child.kill('SIGKILL');
    }, timeLimit);
    return new Promise<HelperAnswer<T>>((resolve, reject) => {
      running.onEnd = (how) => reject(new HelperLost(`The Java helper ${timedOut ? `did not answer within ${timeLimit / 1000} s` : how}.`, timedOut, culprit));
      running.onFrame = ({ header, attachment }) => {
        if (header.running !== undefined) culprit = header.running;
        else if (header.error !== undefined) reject(new UserError(header.error));
        else resolve({ result: header.result as T, attachment });
      };
      running.child.stdin.write(`${JSON.stringify({ method, params })}\n`);
    }).finally(() => {
      clearTimeout(timer);
      running.onEnd = running.onFrame = undefined;
    });
  }
}
