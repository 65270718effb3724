import assert from 'node:assert/strict';
import { answer, serve } from '@shared/net/test/server';
import { readOpml, writeOpml } from '../src/model/opml';
import { findFeeds } from '../src/model/refresh/discover';
import { Refresher } from '../src/model/refresh/refresher';
import { numbered, open, textBelow } from './support';

const SETTINGS = { refreshMinutes: 60, timeoutSeconds: 60, keepDays: 90 };

describe('a feed with a login', () => {
  let server, window, id;
  const guarded = ({ headers }, response) => response.writeHead(headers.authorization === `Basic ${btoa('ann:s3cret')}` ? 200 : 401).end(numbered(1));
  const signedIn = (path, password = 's3cret') => server.url(path).replace('//', `//ann:${password}@`);
  const feed = () => window.store.subscriptions.feed(id);
  const refresherOf = ({ store, logins }) => new Refresher(store, logins, () => SETTINGS);
  const errorOfRefresh = async (where = window) => (await refresherOf(where).refresh(feed(), 'chosen')).error;

  beforeEach(async () => {
    server = await serve({ '/feed': guarded, '/new': guarded, '/': '<html><link rel=alternate type=application/rss+xml href=feed>' });
    window = open();
    ({ id } = await refresherOf(window).subscribe((await findFeeds(signedIn('/'), SETTINGS))[0], undefined));
  });
  afterEach(() => server.close());

  it('has its password in no file, also after a move and a failure, and in no secret once it is deleted', async () => {
    server.routes['/feed'] = answer(301, { location: '/new' });
    assert.deepEqual([await errorOfRefresh(), feed().url, await errorOfRefresh()], [undefined, server.url('/new'), undefined]);
    server.routes['/new'] = answer(500);
    assert.match(await errorOfRefresh(), /500/);
    assert.doesNotMatch(textBelow(window.folder) + writeOpml(window.library.outlines()), /s3cret|ann:/);
    assert.equal(window.secrets.size, 1);
    await window.store.changeSubscriptions((all) => all.remove(id));
    assert.equal(window.secrets.size, 0);
  });

  it('keeps it for another address of the site, takes a new one, and gives it to no other site', async () => {
    await window.logins.changeAddress(feed(), server.url('/new'));
    assert.equal(await errorOfRefresh(), undefined);
    await window.logins.changeAddress(feed(), signedIn('/new', 'wrong'));
    assert.match(await errorOfRefresh(), /does not take this name and password/);
    assert.equal(window.secrets.size, 1);
    assert.equal(await window.logins.signedIn({ ...feed(), url: 'https://other.invalid/' }), 'https://other.invalid/');
    await window.logins.changeAddress(feed(), 'https://other.invalid/');
    assert.deepEqual([feed().login, window.secrets.size], [undefined, 0]);
  });

  it('asks for it in an editor that lacks the secret', async () => {
    assert.match(await errorOfRefresh(open(window.folder)), /needs a name and password/);
  });

  it('is imported without its password in a file or a message', async () => {
    const addresses = [signedIn('/new'), signedIn('/feed'), signedIn('/x', 's3cret/#')];
    const { outlines, problems } = readOpml(Buffer.from(`<opml>${addresses.map((url) => `<outline text="${url}" xmlUrl="${url}"/>`).join('')}</opml>`), '');
    [{ id }] = (await window.library.addOutlines(outlines)).added;
    assert.deepEqual([await errorOfRefresh(), window.secrets.size, problems.length], [undefined, 2, 1]);
    assert.doesNotMatch(textBelow(window.folder) + problems, /s3cret/);
  });
});
