// VS Code applies its proxy and certificate settings by replacing `get` and `request` on Node's own http and https modules.
// So they are looked up at each call, and no agent is passed.
import { setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { unescape } from 'node:querystring';
import { ACCEPTED_ENCODINGS, bodyOf } from './body';
import { HttpError, networkError, statusError } from './errors';

export interface GetOptions {
  /** Of the body, compressed or not. A larger `Content-Length` is refused before the body is read. */
  maxBytes: number;
  /** For everything: redirects, headers and body. */
  timeoutMs: number;
  /** The longest silence, for a large download whose whole time cannot be told. */
  idleMs?: number;
  /** `Authorization` and `Cookie` are not passed on to another origin. */
  headers?: Record<string, string | undefined>;
  signal?: AbortSignal;
  /** Both count bytes on the wire. */
  onProgress?: (received: number, total: number | undefined) => void;
  /** Follow a redirect from https to http, which is otherwise refused. It is never reported as permanent. */
  allowDowngrade?: boolean;
}

export interface Answer {
  /** 2xx, or 304 with an empty body. Any other status is thrown. */
  status: number;
  headers: http.IncomingHttpHeaders;
  /** Where the answer came from, without name and password: the base of its relative links. */
  url: string;
  /** The address to use from now on, where the first redirects were permanent (301 or 308). */
  movedTo?: string;
}

const MAX_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PERMANENT = new Set([301, 308]);
const MIB = 1024 * 1024;

/** The address as a URL, if it is one that `get` can fetch. */
export function webUrl(address: string, base?: string): URL | undefined {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined;
}

export function withoutCredentials(address: string): string {
  const url = webUrl(address);
  return url ? Object.assign(url, { username: '', password: '' }).href : address;
}

function headersFor(url: URL, first: URL, given: GetOptions['headers'] = {}): http.OutgoingHttpHeaders {
  const headers: http.OutgoingHttpHeaders = { 'user-agent': 'Beanery', 'accept-encoding': ACCEPTED_ENCODINGS };
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && (url.origin === first.origin || !/^(authorization|cookie)$/i.test(name))) headers[name.toLowerCase()] = value;
  }
  if (url.username || url.password) headers.authorization = `Basic ${Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')}`;
  return headers;
}

function request(url: URL, headers: http.OutgoingHttpHeaders, signal: AbortSignal): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // A request that still waits for its proxy does not hear the signal.
    signal.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    (url.protocol === 'https:' ? https : http).get(withoutCredentials(url.href), { headers, signal }, resolve).on('error', reject);
  });
}

function redirectTarget(from: URL, location: string | undefined, allowDowngrade = false): URL {
  // Node reads a header as Latin-1, and servers write this one in UTF-8.
  const to = location === undefined ? undefined : webUrl(Buffer.from(location, 'latin1').toString(), from.href);
  if (!to) throw new HttpError('redirect', `${from.host} redirects to something that is no http or https address.`);
  if (from.protocol === 'https:' && to.protocol === 'http:' && !allowDowngrade) {
    throw new HttpError('redirect', `${from.host} redirects from https to http, which is not safe. Ask its owner for an https address.`);
  }
  return to.origin === from.origin && !to.username ? Object.assign(to, { username: from.username, password: from.password }) : to;
}

/** One GET with its redirects. Aborting its controller ends it, and the reason is what it throws. */
class Transfer {
  private readonly controller = new AbortController();
  private idleTimer: NodeJS.Timeout | undefined;
  private url: URL;

  constructor(private readonly first: URL, private readonly options: GetOptions) {
    this.url = first;
    setMaxListeners(2 * (MAX_REDIRECTS + 1), this.controller.signal);
  }

  async run(write: (chunk: Buffer) => unknown): Promise<Answer> {
    const { signal, timeoutMs, idleMs } = this.options;
    const cancel = (): void => this.controller.abort(new HttpError('cancelled', 'The request was cancelled.'));
    const timer = this.giveUpAfter(timeoutMs, 'did not finish its answer within');
    this.idleTimer = idleMs === undefined ? undefined : this.giveUpAfter(idleMs, 'sent nothing for');
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    let response: http.IncomingMessage | undefined;
    try {
      const { movedTo, final } = await this.followRedirects().catch((error) => this.fail(error));
      response = final;
      const { statusCode: status = 0, headers } = response;
      if (status >= 300 && status !== 304) throw statusError(this.url, status, headers);
      for await (const chunk of this.body(response)) await write(chunk);
      return { status, headers, url: withoutCredentials(this.url.href), movedTo };
    } finally {
      clearTimeout(timer);
      clearTimeout(this.idleTimer);
      signal?.removeEventListener('abort', cancel);
      response?.destroy();
    }
  }

  private giveUpAfter(milliseconds: number, failing: string): NodeJS.Timeout {
    const error = (): HttpError => new HttpError('timeout', `${this.url.host} ${failing} ${milliseconds / 1000} s. Try again later.`);
    return setTimeout(() => this.controller.abort(error()), milliseconds);
  }

  private fail(error: unknown): never {
    this.controller.signal.throwIfAborted();
    throw error instanceof HttpError ? error : networkError(this.url, error);
  }

  private async followRedirects(): Promise<{ final: http.IncomingMessage; movedTo: string | undefined }> {
    let movedTo: string | undefined;
    let permanent = true;
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const response = await request(this.url, headersFor(this.url, this.first, this.options.headers), this.controller.signal);
      this.idleTimer?.refresh();
      const status = response.statusCode ?? 0;
      if (!REDIRECTS.has(status)) return { final: response, movedTo };
      response.destroy();
      const next = redirectTarget(this.url, response.headers.location, this.options.allowDowngrade);
      permanent &&= PERMANENT.has(status) && !(this.url.protocol === 'https:' && next.protocol === 'http:');
      if (permanent) movedTo = next.href;
      this.url = next;
    }
    throw new HttpError('redirect', `${this.first.host} redirects more than ${MAX_REDIRECTS} times, probably in a circle.`);
  }

  private async *body(response: http.IncomingMessage): AsyncGenerator<Buffer> {
    const { maxBytes, onProgress } = this.options;
    const total = Number(response.headers['content-length']) || undefined;
    const check = (bytes: number): void => {
      const limit = maxBytes >= MIB ? `${Number((maxBytes / MIB).toFixed(1))} MiB` : `${maxBytes} bytes`;
      if (bytes > maxBytes) throw new HttpError('too-large', `The answer of ${this.url.host} is larger than the limit of ${limit}.`);
    };
    let received = 0;
    let size = 0;
    try {
      if (response.statusCode !== 304) check(total ?? 0);
      const chunks = bodyOf(response, (bytes) => {
        this.idleTimer?.refresh();
        check(received += bytes);
        onProgress?.(received, total);
      });
      for await (const chunk of chunks) {
        this.controller.signal.throwIfAborted();
        check(size += chunk.length);
        yield chunk;
      }
      // A body without a stated length ends quietly when its connection is cut.
      this.controller.signal.throwIfAborted();
    } catch (error) {
      this.fail(error);
    }
  }
}

/** Hands the body to `write` piece by piece, and waits for each. What `write` throws is passed on; all else is an `HttpError`. */
export async function getStreamed(address: string, options: GetOptions, write: (chunk: Buffer) => unknown): Promise<Answer> {
  const url = webUrl(address);
  if (!url) throw new HttpError('address', 'This is no web address. Give one that starts with https:// or http://.');
  return new Transfer(url, options).run(write);
}

/** Fetches a whole body into memory, or throws an `HttpError`. A name and password in the address are sent as Basic authentication. */
export async function get(address: string, options: GetOptions): Promise<Answer & { body: Buffer }> {
  const chunks: Buffer[] = [];
  const answer = await getStreamed(address, options, (chunk) => chunks.push(chunk));
  return { ...answer, body: Buffer.concat(chunks) };
}
