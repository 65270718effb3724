import { isFolder } from '@shared/java/build/tools';
import { HelperLost, JvmHelper } from '@shared/java/helper/process';
import type { Jdk } from '@shared/java/jdk';
import { escapeRegExp } from '@shared/text/patterns';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

export interface ChannelOptions {
  jdk: Jdk;
  /** The folder with the helper's JAR. */
  assets: string;
  /** Where relative paths start. */
  folder: string;
  password?: string;
  log?: (text: string) => void;
}

export interface CallOptions {
  signal?: AbortSignal;
  /** In milliseconds. */
  timeLimit?: number;
}

interface Answer<T> {
  pending?: true;
  value?: T;
  failure?: { message: string; state: string; lost: boolean };
}

export class SqlError extends UserError {
  /** `state` is the SQL state. With `isLost`, the connection is gone. */
  constructor(reason: string, readonly state: string, readonly isLost: boolean) {
    super(reason);
  }
}

export const CANCELLED = 'It was cancelled.';

/** The JVM of one connection. Passwords go through its standard input, and are blanked in what comes back. */
export class Channel {
  private readonly helper: JvmHelper;
  private isDisposed = false;

  constructor(private readonly options: ChannelOptions) {
    const { jdk, assets, folder, log } = options;
    this.helper = new JvmHelper(jdk, assets, {
      service: 'jdbc',
      // Connecting needs a trusted workspace. With only `user.dir` set, `java.io` and native drivers would start from another folder.
      cwd: isFolder(folder) ? folder : undefined,
      jvmOptions: [
        '-Dfile.encoding=UTF-8',
        // Under some locales, drivers count years from another era, or fold the letter I another way.
        '-Duser.language=en', '-Duser.country=US', '-Duser.variant=', '-Dderby.stream.error.field=java.lang.System.err',
      ],
      log: log && ((text) => log(this.blanked(text))),
    });
  }

  get pid(): number | undefined {
    return this.isDisposed ? undefined : this.helper.pid;
  }

  /** One call at a time. A call that cannot be stopped ends the process. */
  async call<T>(method: string, params: object, { signal, timeLimit = LIMITS.requestMilliseconds }: CallOptions = {}): Promise<T> {
    if (signal?.aborted) throw new UserError(CANCELLED);
    if (method !== 'connect' && this.pid === undefined) throw new SqlError('The Java helper has ended.', '', true);
    const deadline = Date.now() + timeLimit;
    const whyStopped = (): string => (signal?.aborted ? CANCELLED : `The database did not answer within ${timeLimit / 1000} s.`);
    let stoppedAt: number | undefined;
    let answer = await this.send<T>(method, params);
    while (answer.pending) {
      if (signal?.aborted || Date.now() > deadline) stoppedAt ??= Date.now();
      if (stoppedAt !== undefined && Date.now() > stoppedAt + LIMITS.cancelMilliseconds) {
        this.dispose();
        throw new SqlError(whyStopped(), '', true);
      }
      answer = await this.send<T>(stoppedAt === undefined ? 'wait' : 'cancel', {});
    }
    const { failure, value } = answer;
    if (failure) throw new SqlError(stoppedAt === undefined ? this.tidied(failure.message) : whyStopped(), failure.state, failure.lost);
    return value as T;
  }

  dispose(): void {
    this.isDisposed = true;
    this.helper.dispose();
  }

  private async send<T>(method: string, params: object): Promise<Answer<T>> {
    try {
      return (await this.helper.request<Answer<T>>(`jdbc.${method}`, params, LIMITS.answerMilliseconds)).result;
    } catch (error) {
      throw error instanceof HelperLost ? new SqlError(this.blanked(error.message), '', true) : error;
    }
  }

  private blanked(text: string): string {
    const { password } = this.options;
    const escaped = password && escapeRegExp(password);
    // A password of a letter or two is part of many words, where it gives nothing away.
    return escaped ? text.replace(new RegExp(escaped.length < 4 ? `(?<!\\w)${escaped}(?!\\w)` : escaped, 'g'), '***') : text;
  }

  /** H2 repeats the statement after each message. */
  private tidied(message: string): string {
    return this.blanked(message.replace(/; SQL statement:[^]*?\[\d+-\d+\]/, '.').replace(/\s*\n\s*/g, ' '));
  }
}
