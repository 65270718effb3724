import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { DocFiles } from './doc-files';
import { mediaTypeOf } from './links';

const POLICY =
  "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; frame-src 'self'; form-action 'none'; base-uri 'none'; " +
  'sandbox allow-same-origin allow-popups allow-popups-to-escape-sandbox allow-top-navigation-by-user-activation';

/** Serves mounts to a browser, on loopback. Each is under a path that cannot be guessed, and no page runs a script. */
export class DocServer {
  private readonly served = new Map<string, DocFiles>();
  private readonly server = http.createServer((request, response) => this.answer(request, response));
  private listening: Promise<unknown> | undefined;

  /** The address of the top of `files`, ending in a slash. */
  async serve(files: DocFiles): Promise<string> {
    await (this.listening ??= once(this.server.listen(0, '127.0.0.1').unref(), 'listening'));
    const secret = [...this.served].find(([, each]) => each === files)?.[0] ?? randomBytes(16).toString('hex');
    this.served.set(secret, files);
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${secret}/`;
  }

  withdraw(files: DocFiles): void {
    for (const [secret, each] of this.served) if (each === files) this.served.delete(secret);
  }

  dispose(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private answer(request: http.IncomingMessage, response: http.ServerResponse): void {
    const send = (status: number, type: string, body: string | Uint8Array): void => {
      const contentType = typeof body === 'string' ? `${type}; charset=utf-8` : type;
      response.writeHead(status, {
        'Content-Type': contentType,
        'Content-Security-Policy': POLICY,
        'X-Content-Type-Options': 'nosniff',
        'Referrer-Policy': 'no-referrer',
      });
      response.end(body);
    };
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      return send(405, 'text/plain', 'A mount can only be read.');
    }
    try {
      const [, secret = '', rest = ''] = /^\/(\w+)\/([^?]*)/.exec(request.url ?? '') ?? [];
      const [files, name] = [this.served.get(secret), decodeURIComponent(rest).replace(/(?<=^|\/)$/, 'index.html')];
      const type = mediaTypeOf(name);
      const body = type.startsWith('text/') ? files?.readText(name) : files?.read(name);
      if (body === undefined) send(404, 'text/plain', 'The mount has no such file.');
      else send(200, type, body);
    } catch (error) {
      send(error instanceof URIError ? 400 : 500, 'text/plain', 'The file cannot be read.');
    }
  }
}
