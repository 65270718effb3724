import { type IncomingHttpHeaders, STATUS_CODES } from 'node:http';
import { messageOf, UserError } from '../text/problems';
import { hasCredentials } from './address';
import { LIMITS } from './limits';

export type FailureKind = 'address' | 'network' | 'status' | 'redirect' | 'timeout' | 'too-large' | 'cancelled';

/** Every HTTP date is in UTC, also in the old form that names no zone. NaN for anything else. */
const httpDate = (text = ''): number => (/[a-z]{3}/i.test(text) ? Date.parse(text.replace(/:\d\d \d{4}$/, '$& GMT')) : NaN);

/** Its message gives the cause and the next step. It never holds a password or a query, so it can be shown and logged. */
export class HttpError extends UserError {
  constructor(readonly kind: FailureKind, reason: string, readonly status?: number, readonly headers: IncomingHttpHeaders = {}) {
    super(reason);
  }

  /** The time that the server's `Retry-After` names, in milliseconds since the epoch. A date counts by the server's own clock. */
  retryAt(now: number): number | undefined {
    const value = this.headers['retry-after']?.trim() ?? '';
    const wait = /^\d+$/.test(value) ? Number(value) * 1000 : httpDate(value) - (httpDate(this.headers.date) || now);
    return Number.isNaN(wait) ? undefined : now + wait;
  }
}

const STATUS_ADVICE: Record<number, string> = {
  206: 'It sent a part, where the whole was asked for.',
  304: 'It sent nothing, though there is no copy here. Try again later.',
  401: 'It needs a name and password. Give them as https://NAME:PASSWORD@host/path.',
  403: 'It refuses this request.',
  404: 'Check the address.',
  407: 'The proxy needs a name and password. Check the proxy settings.',
  410: 'What was at this address is gone for good.',
  429: 'It asks for fewer requests. Try again later.',
};

export function statusError(url: URL, status: number, headers: IncomingHttpHeaders): HttpError {
  const advice = status === 401 && hasCredentials(url) ? 'It does not take this name and password.'
    : STATUS_ADVICE[status] ?? (status >= 500 ? 'Try again later.' : 'Check the address.');
  return new HttpError('status', `${url.host} answered ${[status, STATUS_CODES[status]].join(' ').trim()}. ${advice}`, status, headers);
}

const NETWORK_CAUSES: [code: RegExp, cause: (host: string, detail: string) => string][] = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, (host) => `${host} was not found. Check the address and your connection.`],
  [/^ECONNREFUSED$/, (host) => `${host} refused the connection. Check the address, and that the server is running.`],
  [/^(ECONNRESET|EPIPE|ERR_STREAM_PREMATURE_CLOSE)$/, (host) => `${host} closed the connection before its answer was complete. Try again.`],
  [/^(ENETUNREACH|EHOSTUNREACH|ENETDOWN|ETIMEDOUT)$/, (host) => `${host} cannot be reached. Check your connection and the proxy settings.`],
  [/CERT|SIGNATURE/, (host, detail) => `The certificate of ${host} is not trusted (${detail}). Check the address and this computer's certificates.`],
  [/^(EPROTO|ERR_SSL_)/, (host) => `No secure connection could be made to ${host}. Check that it serves https.`],
  [/^(Z_|ERR__ERROR_)/, (host) => `The compressed answer of ${host} is damaged. Try again later.`],
  [/^HPE_HEADER_OVERFLOW$/, (host) => `The headers of ${host} are larger than the limit of ${LIMITS.headerBytes / 1024} KiB.`],
  [/^HPE_/, (host) => `${host} did not answer in HTTP. Check the address and its port.`],
];

export function networkError(url: URL, error: unknown): HttpError {
  const code = String((error as NodeJS.ErrnoException | undefined)?.code);
  const cause = NETWORK_CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return new HttpError('network', cause?.(url.host, messageOf(error)) ?? `The request to ${url.host} failed: ${messageOf(error)}`);
}
