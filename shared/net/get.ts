// VS Code applies its proxy and certificate settings by replacing `get` and `request` on Node's own http and https modules.
// So they are looked up at each call, and no agent is passed.
import { setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { unescape } from 'node:querystring';
import { hasCredentials, webUrl, withCredentialsOf, withoutCredentials } from './address';
import { ACCEPTED_ENCODINGS, bodyOf } from './body';
import { HttpError, networkError, statusError } from './errors';
import { LIMITS } from './limits';

/** What a server gave to tell later whether its answer still holds. */
export interface Validators {
  /** The `url` of that answer. */
  url: string;
  etag?: string;
  lastModified?: string;
}

export interface GetOptions {
  /** Of the body, compressed or not. A larger `Content-Length` is refused before the body is read. */
  maxBytes: number;
  /** For everything: redirects, headers and body. */
  timeoutMs: number;
  /** The longest silence, for a large download whose whole time cannot be told. */
  idleMs?: number;
  /** They go to every address that a redirect names, so they must hold no secret. */
  headers?: Record<string, string>;
  /** Makes the request conditional, at their own address only: another one would compare them with something else. */
  validators?: Validators;
  signal?: AbortSignal;
  /** Both count bytes on the wire. */
  onProgress?: (received: number, total: number | undefined) => void;
  /** Follow a redirect from https to http, which is otherwise refused. It is never reported as permanent. */
  allowDowngrade?: boolean;
}

export interface Answer {
  /** 2xx, or 304 with an empty body where the validators still hold. Any other status is thrown. */
  status: number;
  headers: http.IncomingHttpHeaders;
  /** Where the answer came from, without name and password: the base of its relative links. */
  url: string;
  /** The address to use from now on, without name and password, where the first redirects were permanent (301 or 308). */
  movedTo?: string;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PERMANENT = new Set([301, 308]);
const MIB = 1024 * 1024;

function conditionsFor(url: URL, validators: Validators | undefined): http.OutgoingHttpHeaders {
  if (validators?.url !== withoutCredentials(url.href)) return {};
  const { etag, lastModified } = validators;
  return { ...(etag && { 'if-none-match': etag }), ...(lastModified && { 'if-modified-since': lastModified }) };
}

function headersFor(url: URL, options: GetOptions): http.OutgoingHttpHeaders {
  const headers = { 'user-agent': 'Beanery', 'accept-encoding': ACCEPTED_ENCODINGS, ...options.headers, ...conditionsFor(url, options.validators) };
  if (!hasCredentials(url)) return headers;
  return { ...headers, authorization: `Basic ${Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')}` };
}

function request(url: URL, headers: http.OutgoingHttpHeaders, signal: AbortSignal): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // A request that still waits for its proxy does not hear the signal.
    signal.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    let isAnswered = false;
    const options = { headers, signal, maxHeaderSize: LIMITS.headerBytes };
    const sent = (url.protocol === 'https:' ? https : http).get(withoutCredentials(url.href), options, (response) => {
      isAnswered = true;
      resolve(response);
    });
    sent.on('error', (error: NodeJS.ErrnoException) => {
      // A server may close a connection that was kept open, just as it is used again.
      if (!isAnswered && sent.reusedSocket && error.code === 'ECONNRESET') resolve(request(url, headers, signal));
      else reject(error);
    });
  });
}

function redirectTarget(from: URL, location: string | undefined, allowDowngrade = false): URL {
  // Node reads a header as Latin-1, and servers write this one in UTF-8.
  const to = location === undefined ? undefined : webUrl(Buffer.from(location, 'latin1').toString(), withoutCredentials(from.href));
  if (!to) throw new HttpError('redirect', `${from.host} redirects to something that is no http or https address.`);
  if (from.protocol === 'https:' && to.protocol === 'http:' && !allowDowngrade) {
    throw new HttpError('redirect', `${from.host} redirects from https to http, which is not safe. Ask its owner for an https address.`);
  }
  return to;
}

/** One GET with its redirects. Aborting its controller ends it, and the reason is what it throws. */
class Transfer {
  private readonly controller = new AbortController();
  private idleTimer: NodeJS.Timeout | undefined;
  private url: URL;

  constructor(private readonly first: URL, private readonly options: GetOptions) {
    this.url = first;
    setMaxListeners(0, this.controller.signal);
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
      const isUnchanged = status === 304 && Object.keys(conditionsFor(this.url, this.options.validators)).length > 0;
      if ((status >= 300 && !isUnchanged) || status === 206) throw statusError(this.url, status, headers);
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
    for (let count = 0; count <= LIMITS.redirects; count++) {
      const response = await request(this.url, headersFor(this.url, this.options), this.controller.signal);
      this.idleTimer?.refresh();
      const status = response.statusCode ?? 0;
      if (!REDIRECTS.has(status)) return { final: response, movedTo };
      response.destroy();
      const next = redirectTarget(this.url, response.headers.location, this.options.allowDowngrade);
      permanent &&= PERMANENT.has(status) && !hasCredentials(next) && !(this.url.protocol === 'https:' && next.protocol === 'http:');
      if (permanent) movedTo = next.href;
      this.url = new URL(withCredentialsOf(this.url.href, next.href));
    }
    throw new HttpError('redirect', `${this.first.host} redirects more than ${LIMITS.redirects} times, probably in a circle.`);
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
