import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import zlib from 'node:zlib';
import { answer, serve } from '@shared/net/test/server';
import { eventually } from '../../../test/harness/support';
import { LIMITS } from '../src/model/limits';
import { findFeeds, typedAddress } from '../src/model/refresh/discover';
import { Refresher } from '../src/model/refresh/refresher';
import { numbered, open } from './support';

const HOUR = 3_600_000;

describe('refreshing feeds over HTTP', () => {
  let server, folder, store, logins, refresher, settings, now, id;
  const add = async (url, more) => (await store.changeSubscriptions((all) => all.addFeed({ url, ...more }))).id;
  const feed = (which = id) => store.subscriptions.feed(which);
  const stored = () => store.feed(id);
  const refresh = (route, occasion = 'all') => {
    if (route) server.routes['/feed'] = route;
    return refresher.refresh(feed(), occasion);
  };
  const hoursToNext = () => (refresher.nextRefresh(feed()) - now) / HOUR;

  beforeEach(async () => {
    server = await serve({ '/feed': numbered(1, 2) });
    ({ folder, store, logins } = open());
    [settings, now] = [{ refreshMinutes: 60, timeoutSeconds: 60, keepDays: 90 }, Date.UTC(2025, 0)];
    refresher = new Refresher(store, logins, () => settings, () => now);
    id = await add(server.url('/feed'));
  });
  afterEach(() => server.close());

  it('sends ETag and Last-Modified back, and keeps all on a 304', async () => {
    const validators = { etag: 'W/"1"', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' };
    assert.equal((await refresh(answer(200, validators, numbered(1, 2)))).added, 2);
    for (let count = 0; count < 2; count++) assert.deepEqual(await refresh(answer(304)), { id, added: 0 });
    const sent = server.requests.map(({ headers }) => [headers['if-none-match'], headers['if-modified-since']]);
    assert.deepEqual(sent, [[undefined, undefined], Object.values(validators), Object.values(validators)]);
    assert.deepEqual([stored().entries.length, stored().status.title], [2, 'News']);
  });

  it('asks for compression and reads it', async () => {
    assert.equal((await refresh(answer(200, { 'content-encoding': 'gzip' }, zlib.gzipSync(numbered(1))))).added, 1);
    assert.match(server.requests[0].headers['accept-encoding'], /gzip/);
  });

  it('takes a new address only from a permanent redirect that ends in a feed', async () => {
    Object.assign(server.routes, { '/new': numbered(1), '/login': '<html><body>Sign in' });
    assert.equal((await refresh(answer(302, { location: '/new' }))).added, 1);
    assert.match((await refresh(answer(301, { location: '/login' }))).error, /web page, not a feed/);
    assert.equal(feed().url, server.url('/feed'));
    assert.deepEqual(await refresh(answer(301, { location: '/new' })), { id, added: 0 });
    assert.deepEqual([feed().url, stored().status.error], [server.url('/new'), undefined]);
  });

  it("does not take another address's 304 for the feed's own", async () => {
    const old = (body) => ({ headers }, response) =>
      response.writeHead(headers['if-modified-since'] ? 304 : 200, { 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }).end(body);
    Object.assign(server.routes, { '/parked': old('<html><body>For sale'), '/mirror': old(numbered(3)) });
    await refresh(old(numbered(1)));
    assert.match((await refresh(answer(301, { location: '/parked' }))).error, /web page, not a feed/);
    assert.equal(feed().url, server.url('/feed'));
    assert.equal((await refresh(answer(302, { location: '/mirror' }))).added, 1);
    await refresh();
    assert.deepEqual(server.requests.slice(-2).map(({ headers }) => 'if-modified-since' in headers), [false, true]);
  });

  it('stops at a 410, until that feed itself is refreshed or gets another address', async () => {
    await refresh();
    assert.match((await refresh(answer(410))).error, /gone for good/);
    now += 100 * HOUR;
    for (const occasion of ['schedule', 'all']) assert.ok((await refresh(undefined, occasion)).isSkipped);
    assert.deepEqual([server.requests.length, stored().entries.length], [2, 2]);
    assert.ok(refresher.isWanted({ ...feed(), url: server.url('/other') }, 'schedule'));
    assert.equal((await refresh(numbered(3), 'chosen')).added, 1);
    assert.equal(hoursToNext(), 1);
  });

  it('waits for Retry-After, also by hand, but not for ever', async () => {
    await refresh(answer(429, { 'retry-after': 5 * 3600 }));
    assert.equal(hoursToNext(), 5);
    assert.ok((await refresh(undefined, 'chosen')).isSkipped);
    now += 5 * HOUR;
    await refresh(answer(503, { 'retry-after': 'Fri, 01 Jan 2100 00:00:00 GMT' }), 'schedule');
    assert.deepEqual([hoursToNext(), server.requests.length], [24, 2]);
  });

  it('backs off after errors, keeps its entries, and recovers', async () => {
    await refresh();
    const waits = [];
    for (let count = 0; count < 6; count++) waits.push(await refresh(answer(500)).then(hoursToNext));
    assert.deepEqual([waits, stored().entries.length], [[2, 4, 8, 16, 24, 24], 2]);
    assert.match(stored().status.error, /answered 500/);
    await refresh((request) => request.socket.destroy());
    assert.equal(hoursToNext(), 2);
    await refresh(numbered(1));
    assert.deepEqual([hoursToNext(), stored().status.error], [1, undefined]);
  });

  it("follows the setting, the feed's ttl and the user's own time, and leaves a contributed feed until it is asked for", async () => {
    assert.equal((await refresh(undefined, 'schedule')).added, 2);
    assert.ok((await refresh(undefined, 'schedule')).isSkipped);
    await refresh(numbered(1).replace('<item>', '<ttl>180</ttl><item>'));
    assert.equal(hoursToNext(), 3);
    await store.changeSubscriptions((all) => all.changeFeed(id, { minutes: 30 }));
    assert.equal(hoursToNext(), 0.5);
    assert.equal(refresher.nextRefresh(feed(await add(server.url('/a'), { origin: 'Feeds/Subscriptions/a' }))), undefined);
    settings.refreshMinutes = 0;
    assert.equal(refresher.nextRefresh(feed(await add(server.url('/b')))), undefined);
  });

  it('gives up at the time limit, and at the size limit without reading on', async () => {
    const endless = (_request, response) => response.writeHead(200, { 'content-length': LIMITS.documentBytes + 1 }).write('<rss>');
    assert.match((await refresh(endless)).error, /larger than the limit of 20 MiB/);
    settings.timeoutSeconds = 0.05;
    assert.match((await refresh((_request, response) => response.write('<rss>'))).error, /within 0.05 s/);
  });

  it('says why, and backs off, where the store cannot be written', async () => {
    fs.rmSync(path.join(folder, 'lock'), { recursive: true });
    fs.writeFileSync(path.join(folder, 'lock'), '');
    await refresh();
    assert.match(stored().status.error, /Nothing was changed/);
    assert.equal(hoursToNext(), 2);
  });

  it('refreshes several at a time, so that one that hangs stops no other, and can be cancelled', async () => {
    const held = [];
    const hold = (_request, response) => held.push(response);
    const slow = await serve({ '/feed': hold });
    const controller = new AbortController();
    const ids = await Promise.all([1, 2, 3].map((number) => add(slow.url(`/feed?${number}`))));
    const waiting = Promise.all(ids.map((each) => refresher.refresh(feed(each), 'all', controller.signal)));
    await eventually('two requests at once', () => held.length === LIMITS.requestsPerHost);
    assert.equal((await refresh()).added, 2);
    controller.abort();
    assert.deepEqual((await waiting).map(({ isSkipped, error }) => [isSkipped, error]), ids.map(() => [true, undefined]));
    assert.equal(slow.requests.length, LIMITS.requestsPerHost);
    await slow.close();
  });
});

describe("finding a page's feed", () => {
  let server;
  beforeEach(async () => (server = await serve()));
  afterEach(() => server.close());
  const find = async (page, routes) => {
    Object.assign(server.routes, { '/blog/post.html': `<!doctype html><html>${page}`, ...routes });
    return (await findFeeds(server.url('/blog/post.html'), { timeoutSeconds: 60 })).map(({ url }) => url.slice(server.origin.length));
  };

  it('takes those that it declares and that work, in its order', async () => {
    const page = `<base href="/x/"><LINK REL="Alternate" TYPE=application/rss+xml HREF=b?c=1&amp;d=2><link rel=alternate hreflang=de href=de>
      <link rel=alternate type=application/atom+xml href=broken><link type='application/feed+json' rel='alternate' href='/a'>`;
    assert.deepEqual(await find(page, { '/x/b': numbered(1), '/x/de': numbered(2), '/a': '{"title": "J", "items": []}' }), ['/x/b?c=1&d=2', '/a']);
  });

  it('falls back on its links, and then on the usual places', async () => {
    assert.deepEqual(await find('<a href="../news/all.rss">RSS</a>', { '/news/all.rss': numbered(1) }), ['/news/all.rss']);
    assert.deepEqual(await find('', { '/index.xml': numbered(1) }), ['/index.xml']);
  });

  it('says that there is none, or why the one it names failed', async () => {
    await assert.rejects(find(''), /web page, not a feed\. It names no feed/);
    await assert.rejects(find('<link rel=alternate type=application/rss+xml href=/gone>'), /\/gone, failed: .*404/);
  });

  it('completes an address as people type it', () => {
    const typed = [' a.invalid/blog ', 'feed://a.invalid/rss', 'feed:https://a.invalid/rss', 'localhost:4000/feed', 'a.invalid:8443'];
    assert.deepEqual(typed.map(typedAddress), ['https://a.invalid/blog', 'http://a.invalid/rss', 'https://a.invalid/rss', 'http://localhost:4000/feed', 'https://a.invalid:8443/']);
    assert.equal(typedAddress(`"${__filename}"`), pathToFileURL(__filename).href);
    assert.throws(() => typedAddress('https://ann:se#cret@a.invalid/'), /In a password, write # as %23/);
    for (const text of ['', 'two words', 'javascript:void(0)']) assert.throws(() => typedAddress(text), /no address/);
  });
});
