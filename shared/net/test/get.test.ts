import assert from 'node:assert/strict';
import zlib from 'node:zlib';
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
    for (const [name, compress] of ways) assert.equal(String((await fetchRoute(answer(200, { 'content-encoding': name }, compress(text)))).body), text);
    await assert.rejects(fetchRoute(answer(200, { 'content-encoding': 'gzip' }, 'plain text')), /compressed answer .* is damaged/);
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
    await get(server.url('/a').replace('//', '//ann:p%40ss@'), { ...LIMITS, headers: { Cookie: 'a=1', Accept: 'text/plain' } }).finally(other.close);
    const sent = [...server.requests, ...other.requests].map(({ headers }) => [headers.authorization, headers.cookie, headers.accept]);
    const own = [`Basic ${btoa('ann:p@ss')}`, 'a=1', 'text/plain'];
    assert.deepEqual(sent, [own, own, [undefined, undefined, 'text/plain']]);
  });

  it('returns 304, and throws other statuses with their Retry-After', async () => {
    assert.equal((await fetchRoute(answer(304, { 'content-encoding': 'gzip', 'content-length': 1e9 }))).status, 304);
    await assert.rejects(fetchRoute(undefined), { status: 404, message: /answered 404 Not Found\. Check the address/ });
    const retryAt = (value) => fetchRoute(answer(429, { 'retry-after': value })).catch((error) => error.retryAt(1000));
    assert.deepEqual([await retryAt('120'), await retryAt('Thu, 01 Jan 1970 00:01:00 GMT'), await retryAt('soon')], [121_000, 60_000, undefined]);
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
