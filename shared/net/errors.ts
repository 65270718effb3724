import { type IncomingHttpHeaders, STATUS_CODES } from 'node:http';
import { messageOf, UserError } from '../text/problems';

export type FailureKind = 'address' | 'network' | 'status' | 'redirect' | 'timeout' | 'too-large' | 'cancelled';

/** Its message gives the cause and the next step. It never holds a password or a query, so it can be shown and logged. */
export class HttpError extends UserError {
  constructor(readonly kind: FailureKind, reason: string, readonly status?: number, readonly headers: IncomingHttpHeaders = {}) {
    super(reason);
  }

  /** The time that the server's `Retry-After` names, in milliseconds since the epoch. */
  retryAt(now: number): number | undefined {
    const value = this.headers['retry-after']?.trim() ?? '';
    const time = /^\d+$/.test(value) ? now + Number(value) * 1000 : /[a-z]/i.test(value) ? Date.parse(value) : NaN;
    return Number.isNaN(time) ? undefined : time;
  }
}

const STATUS_ADVICE: Record<number, string> = {
  401: 'It needs a name and password.',
  403: 'It refuses this request.',
  404: 'Check the address.',
  407: 'The proxy needs a name and password. Check the proxy settings.',
  410: 'What was at this address is gone for good.',
  429: 'It asks for fewer requests. Try again later.',
};

export function statusError(url: URL, status: number, headers: IncomingHttpHeaders): HttpError {
  const advice = STATUS_ADVICE[status] ?? (status >= 500 ? 'Try again later.' : 'Check the address.');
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
  [/^HPE_/, (host) => `${host} did not answer in HTTP. Check the address and its port.`],
];

export function networkError(url: URL, error: unknown): HttpError {
  const code = String((error as NodeJS.ErrnoException | undefined)?.code);
  const cause = NETWORK_CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return new HttpError('network', cause?.(url.host, messageOf(error)) ?? `The request to ${url.host} failed: ${messageOf(error)}`);
}
