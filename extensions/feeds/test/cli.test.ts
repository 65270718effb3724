import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { serve } from '@shared/net/test/server';
import { beanery, BIN, fixture, scratch } from '../../../test/harness/support';
import { LIMITS } from '../src/model/limits';
import { numbered, rss } from './support';

describe('beanery feed read', () => {
  it('prints the promised fields as JSON, in UTC whatever the time zone', () => {
    const cwd = scratch({ 'a.xml': rss('<title>A &amp; B</title><link>https://a.invalid/1</link><pubDate>5 Mar 2024 14:07</pubDate>', '<title>Bare</title>') });
    const { status, json } = beanery(['feed', 'read', 'a.xml', '--json'], { cwd, env: { ...process.env, TZ: 'Asia/Tokyo' } });
    const [{ file, title, entries: [first, bare] }] = json();
    assert.deepEqual([status, file, title], [0, 'a.xml', 'News']);
    assert.deepEqual([first.id, first.title, first.link, first.published], ['https://a.invalid/1', 'A & B', 'https://a.invalid/1', '2024-03-05T14:07:00.000Z']);
    assert.deepEqual([typeof bare.id, bare.link, bare.published], ['string', null, null]);
  });

  it('prints text, as many entries as asked for', () => {
    const { stdout } = beanery(['feed', 'read', fixture('feeds/blog.atom'), '--limit', '1']);
    assert.match(stdout, /^The Roasting Log \(Atom 1.0, 3 entries\)\n {2}2024-03-09 {2}Reading the drum.*\n +\/blog\/probe\n$/);
  });

  it('goes on after a bad file, and passes over other XML in a folder', () => {
    const cwd = scratch({ 'page.html': '<html>', 'large.rss': Buffer.alloc(LIMITS.documentBytes + 1), 'all/A.RSS': numbered(1), 'all/pom.xml': '<project/>' });
    const { status, json } = beanery(['feed', 'read', 'page.html', 'missing.xml', 'large.rss', 'all', '--json'], { cwd });
    assert.equal(status, 2);
    assert.match(json().map(({ error, title }) => error ?? title).join('\n'), /^.*web page.*\n.*no such file.*\n.*limit is 20 MiB.\nNews$/);
  });

  it("reads an address, or a page's", async () => {
    const server = await serve({ '/': '<html><link rel=alternate type=application/rss+xml href=news>', '/news': rss('<link>one</link>') });
    const { stdout } = await promisify(execFile)(process.execPath, [BIN, 'feed', 'read', server.url('/news'), server.url('/'), '--json']).finally(server.close);
    assert.deepEqual(JSON.parse(stdout).map(({ file, entries }) => [file, entries[0].link]), ['/news', '/'].map((path) => [server.url(path), server.url('/one')]));
  });
});
