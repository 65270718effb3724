import { WRONG_PASSWORD } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { Channel, type ChannelOptions, SqlError } from './channel';
import { type Facts, Line } from './line';
import { withAbsolutePath } from './url';

export interface SessionOptions extends ChannelOptions {
  url: string;
  classPath: readonly string[];
  driverClass?: string;
  user?: string;
}

function explain(error: unknown, { url, classPath }: SessionOptions): unknown {
  if (!(error instanceof SqlError)) return error;
  if (error.state === 'IM002') {
    const start = /^[^:]*:?[^:]*:?/.exec(url)?.[0];
    return new UserError(`No JDBC driver in ${classPath.join(', ')} accepts this URL, which starts with "${start}". Check the URL and the driver.`);
  }
  if (error.message.includes('UnsupportedClassVersionError')) return new UserError(`The driver needs a newer JDK. ${error.message}`);
  const isPassword = error.state.startsWith('28') || (error.state === '08004' && /password|authenticat/i.test(error.message));
  return Object.assign(new UserError(`Could not connect: ${error.message}`), { code: isPassword ? WRONG_PASSWORD : undefined });
}

/** One JDBC connection, which jobs use in turn. When it has been lost, the next job opens it again. */
export class Session {
  private line: Line | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private isClosed = false;
  /** The user's own statements have begun a transaction and not ended it. */
  isInUsersTransaction = false;

  constructor(private readonly options: SessionOptions) {}

  get pid(): number | undefined {
    return this.line?.channel.pid;
  }

  /** Holds the connection until the job's last item has been read, or its reader has left. */
  async *stream<T>(job: (line: Line) => AsyncIterable<T>, signal?: AbortSignal): AsyncGenerator<T> {
    const earlier = this.turn;
    let leave = (): void => undefined;
    this.turn = new Promise<void>((resolve) => (leave = resolve));
    await earlier;
    try {
      yield* job(await this.open(signal));
    } catch (error) {
      if (!(error instanceof SqlError) || !(error.isLost || this.pid === undefined)) throw error;
      const note = this.isInUsersTransaction ? ', and the open transaction with it' : '';
      this.drop();
      throw new UserError(`${error.message} The connection was lost${note}. It is opened again when you retry.`);
    } finally {
      // An open result would keep its locks.
      await this.line?.channel.call('release', {}).catch(() => undefined);
      leave();
    }
  }

  async use<T>(job: (line: Line) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const results: T[] = [];
    for await (const result of this.stream(async function* (line) { yield await job(line); }, signal)) results.push(result);
    return results[0] as T;
  }

  /** Lets the driver close its files, but does not wait long for a job that is still running. */
  async close(): Promise<void> {
    this.isClosed = true;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<false>((resolve) => (timer = setTimeout(resolve, LIMITS.cancelMilliseconds, false)));
    if (await Promise.race([this.turn.then(() => true), late])) await this.line?.channel.call('close', {}).catch(() => undefined);
    clearTimeout(timer);
    this.drop();
  }

  private drop(): void {
    this.line?.channel.dispose();
    this.line = undefined;
    this.isInUsersTransaction = false;
  }

  private async open(signal?: AbortSignal): Promise<Line> {
    if (this.isClosed) throw new UserError('The connection has been closed.');
    if (this.line) return this.line;
    const { url, folder, classPath, driverClass, user, password } = this.options;
    const properties = {
      user, password,
      // In binary, the driver would turn values into text by its own rules, and not the server's.
      ...(url.startsWith('jdbc:postgresql:') && { binaryTransfer: 'false' }),
    };
    const channel = new Channel(this.options);
    try {
      const params = { url: withAbsolutePath(url, folder), classPath, driverClass, properties };
      return (this.line = new Line(channel, await channel.call<Facts>('connect', params, { signal, timeLimit: LIMITS.connectMilliseconds })));
    } catch (error) {
      channel.dispose();
      throw explain(error, this.options);
    }
  }
}
