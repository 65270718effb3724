import assert from 'node:assert/strict';
import zlib from 'node:zlib';
import { withCredentialsOf, withoutCredentials } from '../address';
import { get, getStreamed } from '../get';
import { answer, serve } from './server';

const LIMITS = { maxBytes: 100_000, timeoutMs: 60_000 };

describe('HTTP GET', () => {
  let server;
  beforeEach(async () => (server = await serve({ '/text': 'hello' })));
  afterEach(() => server.close());
  const fetchRoute = (route, options = {}) => {
    server.routes['/it'] = route;
    return get(server.url('/it'), { ...LIMITS, ...options });
  };

  it('reads every compression, and ignores a name that is none', async () => {
    const text = 'é'.repeat(40_000);
    const ways = [['gzip', zlib.gzipSync], ['deflate', zlib.deflateSync], ['deflate', zlib.deflateRawSync], ['br', zlib.brotliCompressSync], ['UTF-8', Buffer.from]];
    ways.push(['identity, GZIP', zlib.gzipSync], ['gzip, br', (plain) => zlib.brotliCompressSync(zlib.gzipSync(plain))]);
    for (const [name, compress] of ways) assert.equal(String((await fetchRoute(answer(200, { 'content-encoding': name }, compress(text)))).body), text);
    await assert.rejects(fetchRoute(answer(200, { 'content-encoding': 'gzip' }, 'plain text')), /compressed answer .* is damaged/);
    await assert.rejects(fetchRoute(answer(200, { 'content-encoding': 'br, br, br, br' }, 'x')), /more than 3 times/);
  });

  it('reports a move only as far as the redirects are permanent', async () => {
    Object.assign(server.routes, { '/a': answer(308, { location: '/b' }), '/b': answer(302, { location: '/c' }), '/c': answer(301, { location: 'text' }) });
    const { url, movedTo, body } = await fetchRoute(answer(301, { location: '/a' }));
    assert.deepEqual([url, movedTo, String(body)], [server.url('/text'), server.url('/b'), 'hello']);
    assert.equal((await get(server.url('/b'), LIMITS)).movedTo, undefined);
  });

  it('refuses a circle of redirects, and one that leaves the web', async () => {
    await assert.rejects(fetchRoute(answer(302, { location: '/it' })), /more than 10 times/);
    await assert.rejects(fetchRoute(answer(302, { location: 'file:///feed.xml' })), { kind: 'redirect' });
    await assert.rejects(get('file:///feed.xml', LIMITS), { kind: 'address' });
  });

  it('keeps credentials within their origin', async () => {
    const other = await serve({ '/text': 'there' });
    Object.assign(server.routes, { '/a': answer(302, { location: server.url('/b') }), '/b': answer(302, { location: other.url('/text') }) });
    await get(server.url('/a').replace('//', '//ann:p%40ss@'), { ...LIMITS, headers: { accept: 'text/plain' } }).finally(other.close);
    const sent = [...server.requests, ...other.requests].map(({ headers }) => [headers.authorization, headers.accept]);
    const own = [`Basic ${btoa('ann:p@ss')}`, 'text/plain'];
    assert.deepEqual(sent, [own, own, [undefined, 'text/plain']]);
    const keepsLogin = (from, to) => withCredentialsOf(from.replace('//', '//ann:secret@'), to).includes('secret');
    const targets = ['https://a.invalid/', 'https://a.invalid:8443/', 'https://www.a.invalid/', 'http://a.invalid:81/'];
    assert.deepEqual(targets.map((to) => keepsLogin('http://a.invalid/', to)), [true, false, false, false]);
    assert.equal(keepsLogin('https://a.invalid/', 'http://a.invalid/'), false);
  });

  it('shows no password, also of an address that is mistyped', async () => {
    const typed = ['https://ann:se/cr#et@a.invalid/x', 'feed://ann:secret@a.invalid/x', 'ann:secret@a.invalid/x'];
    assert.deepEqual(typed.map(withoutCredentials), ['https://a.invalid/x', 'feed://a.invalid/x', 'a.invalid/x']);
    for (const path of ['C:\\at@work\\x', '/srv/at@work', 'file:///srv/at@work']) assert.equal(withoutCredentials(path), path);
    server.routes['/it'] = answer(401);
    await assert.rejects(get(server.url('/it').replace('//', '//ann:secret@'), LIMITS), /: 127[\d.:]+ answered 401 Unauthorized. It does not take this name/);
  });

  it('sends validators only to the address that gave them, and takes no 304 or part that it did not ask for', async () => {
    const validators = { url: server.url('/kept'), etag: '"1"' };
    server.routes['/kept'] = answer(304, { 'content-encoding': 'gzip', 'content-length': 1e9 });
    assert.equal((await fetchRoute(answer(302, { location: '/kept' }), { validators })).status, 304);
    assert.deepEqual(server.requests.map(({ headers }) => headers['if-none-match']), [undefined, '"1"']);
    for (const status of [304, 206]) await assert.rejects(fetchRoute(answer(status), { validators }), { status });
  });

  it('takes long headers, up to a limit', async () => {
    assert.equal((await fetchRoute(answer(200, { 'content-security-policy': 'x'.repeat(100_000) }))).status, 200);
    await assert.rejects(fetchRoute(answer(200, { 'content-security-policy': 'x'.repeat(300_000) })), /limit of 256 KiB/);
  });

  it('asks again where the server has closed a connection that was kept open', async () => {
    const used = new Set();
    const once = ({ socket }, response) => (used.has(socket) ? socket.destroy() : used.add(socket) && response.end('hello'));
    assert.deepEqual([String((await fetchRoute(once)).body), String((await fetchRoute(once)).body), server.requests.length], ['hello', 'hello', 3]);
  });

  it('throws a status with its Retry-After, in any form and by the clock of the server', async () => {
    await assert.rejects(fetchRoute(undefined), { status: 404, message: /answered 404 Not Found\. Check the address/ });
    const retryAt = (value) => fetchRoute(answer(429, { 'retry-after': value, date: 'Sun, 06 Nov 1994 08:48:37 GMT' })).catch((error) => error.retryAt(1000));
    const { TZ } = process.env;
    process.env.TZ = 'Asia/Tokyo';
    try {
      for (const value of ['60', 'Sun, 06 Nov 1994 08:49:37 GMT', 'Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994']) {
        assert.equal(await retryAt(value), 61_000, value);
      }
    } finally {
      if (TZ === undefined) delete process.env.TZ;
      else process.env.TZ = TZ;
    }
    assert.equal(await retryAt('soon'), undefined);
  });

  it('refuses a large answer without waiting for its end, stated, unstated or compressed', async () => {
    const unfinished = (headers, bytes) => (_request, response) => response.writeHead(200, headers).write(bytes);
    await assert.rejects(fetchRoute(unfinished({ 'content-length': 1e9 }, 'x')), { kind: 'too-large' });
    await assert.rejects(fetchRoute(unfinished({}, Buffer.alloc(100_001))), { kind: 'too-large' });
    await assert.rejects(fetchRoute(unfinished({ 'content-encoding': 'gzip' }, zlib.gzipSync(Buffer.alloc(1e6)))), { kind: 'too-large' });
  });

  it('gives up on a silent server, before the headers or after', async () => {
    await assert.rejects(fetchRoute(() => undefined, { timeoutMs: 50 }), /did not finish its answer within 0.05 s/);
    await assert.rejects(fetchRoute((_request, response) => response.write('x'), { idleMs: 100 }), /sent nothing for 0.1 s/);
  });

  it('can be cancelled before it starts and half way', async () => {
    await assert.rejects(fetchRoute('x', { signal: AbortSignal.abort() }), { kind: 'cancelled' });
    assert.equal(server.requests.length, 0);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => setImmediate(() => controller.abort()) };
    await assert.rejects(fetchRoute((_request, response) => response.write('x'), options), { kind: 'cancelled' });
  });

  it('says that an answer was cut short', async () => {
    const cut = (_request, response) => response.writeHead(200, { 'content-length': 10 }).write('x', () => response.destroy());
    await assert.rejects(fetchRoute(cut), /closed the connection/);
  });

  it("streams with progress, and passes on the writer's own failure", async () => {
    server.routes['/large'] = answer(200, { 'content-length': 90_000 }, Buffer.alloc(90_000));
    const progress = [];
    let size = 0;
    await getStreamed(server.url('/large'), { ...LIMITS, onProgress: (...step) => progress.push(step) }, async (chunk) => (size += chunk.length));
    assert.deepEqual([size, progress.at(-1)], [90_000, [90_000, 90_000]]);
    const full = new Error('full');
    await assert.rejects(getStreamed(server.url('/large'), LIMITS, () => Promise.reject(full)), (error) => error === full);
  });
});
