import assert from 'node:assert/strict';
import fs from 'node:fs';
import { answer, serve } from '@shared/net/test/server';
import { scratch } from '../../../test/harness/support';
import { articleOf } from '../src/model/reading/article';
import { ImageCache } from '../src/model/reading/images';
import { sanitize } from '../src/model/reading/sanitize';
import { searchEntries } from '../src/model/reading/search';
import { oneFeed, rss } from './support';

const BASE = 'https://a.invalid/blog/';

describe("an entry's HTML", () => {
  it('keeps no script, style, form, frame or handler', () => {
    const html = '<script>x()</script><style>p{}</style><form action="/"><input name=a><button>Go</button></form><svg><a href="/">s</a></svg>'
      + '<p onclick="x()" style="position:fixed" class="toolbar">Text</p><meta http-equiv=refresh content=0><base href="/"><frame src="/">';
    assert.equal(sanitize(html, BASE, []).replaceAll('<span></span>', ''), '<p>Text</p>');
  });

  it('keeps only links to the web and to mail, however they are spelt or based', () => {
    for (const link of ['javascript:x()', ' JaVa&#10;script:x()', 'command:workbench.action.quit', 'file:///notes', 'vscode://a.b/c', 'data:text/html,x']) {
      assert.equal(sanitize(`<a href="${link}">a</a><iframe src="${link}"></iframe><img src="${link}">`, BASE, []), '<a>a</a><span></span><span></span>', link);
    }
    assert.equal(sanitize('<a href="notes">a</a>', 'file:///home/', []), '<a>a</a>');
    assert.match(sanitize('<a href="../x">a</a><a href="mailto:a@a.invalid">b</a>', BASE, []), /href="https:\/\/a.invalid\/x".*href="mailto:a@a.invalid"/);
  });

  it('lets no picture load by itself, and leaves out counting pixels', () => {
    const images = [];
    const html = sanitize('<img src="a.png" srcset="b.png 2x" alt="A"><img src="/t.gif" width=1 height=1><img data-src="//c.invalid/c.png" src="data:image/gif;base64,AA">', BASE, images);
    assert.deepEqual(images, [`${BASE}a.png`, 'https://c.invalid/c.png']);
    assert.doesNotMatch(html, /src/);
  });

  it('turns a video into a link, and keeps footnotes working', () => {
    assert.match(sanitize('<iframe src="https://v.invalid/1"></iframe>', BASE, []), /^<a href="https:\/\/v.invalid\/1".*>Open embedded content \(v.invalid\)<\/a>$/);
    assert.match(sanitize('<a href="#n" id="r">1</a><p id="n">Note</p>', BASE, []), /href="#entry-n".* id="entry-r".*<p id="entry-n">/);
  });

  it('is shown as text where it is nested too deep', () => {
    assert.equal(sanitize(`${'<div>'.repeat(100_000)}deep`, BASE, []), '<p>deep</p>');
    assert.match(sanitize('<p>a<br><img src=a>'.repeat(500), BASE, []), /data-image="499"/);
  });

  it("is shown without its own link or an enclosure's, where that is not to the web", async () => {
    const { feed } = await oneFeed(rss('<link>command:x</link><comments>file:///c</comments><enclosure url="javascript:x"/><enclosure url="https://a.invalid/a%20b.png"/>'));
    const { article, images } = articleOf({ feed, entry: feed.entries[0] }, 'News');
    assert.deepEqual([article.link, article.comments, article.enclosures.map(({ name, image }) => [name, images[image]])],
      [undefined, undefined, [['a b.png', 'https://a.invalid/a%20b.png']]]);
  });
});

describe('searching entries', () => {
  it('finds words and phrases in titles, authors and text, whatever their case and accents', async () => {
    const { feed } = await oneFeed(rss(
      '<title>Café</title><description>&lt;p class="tea"&gt;Virtual &lt;b&gt;threads&lt;/b&gt;&lt;/p&gt;</description>',
      '<title>Tea</title><author>Ann</author><description>Threads are virtual in C++</description>'));
    const found = async (query) => (await searchEntries([feed], query)).map(({ entry }) => entry.title).join();
    const queries = ['CAFE', 'tea', 'threads virtual', '"virtual threads"', 'threads -ann', 'c++', 'cafe ann'];
    assert.deepEqual(await Promise.all(queries.map(found)), ['Café', 'Tea', 'Café,Tea', 'Café', 'Café', 'Tea', '']);
  });
});

describe('the pictures of entries', () => {
  it('are fetched once, there offline, and kept within a size', async () => {
    const server = await serve({ '/a': answer(200, { 'content-type': 'image/png' }, 'x\n'.repeat(200)) });
    const folder = scratch();
    const cache = new ImageCache(folder, 1000);
    for (const number of [1, 2, 3]) await cache.get(server.url(`/a?${number}`), 60);
    assert.equal(fs.readdirSync(folder).length, 2);
    const roomy = new ImageCache(scratch());
    await roomy.get(server.url('/a'), 60);
    await server.close();
    assert.deepEqual(await roomy.get(server.url('/a'), 60), { type: 'image/png', bytes: Buffer.from('x\n'.repeat(200)) });
  });
});
