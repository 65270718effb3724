import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { answer, serve } from '../../shared/net/test/server';
import { eventually, fixture, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';

// Each step works on what the one before has left.
describe('the feed reader, as a user meets it', () => {
  let user, page, server;
  const row = (text) => page.locator('.sidebar .monaco-list-row', { hasText: text }).last();
  const box = () => page.locator('.quick-input-widget');
  const shows = (what, locator, pattern) => eventually(what, async () => pattern.test(await locator.innerText({ timeout: 2000 })));
  /** Repeats an action that may have met a row while it was drawn anew. */
  const until = (what, action, effect) => eventually(what, async () => {
    if (await effect.isVisible()) return true;
    await action();
    await effect.waitFor({ timeout: 5000 });
    return true;
  });
  const type = async (title, text) => {
    await box().locator('.quick-input-title', { hasText: title }).waitFor();
    await box().locator('input').fill(text);
    await box().locator('input').press('Enter');
  };
  const tab = (title) => page.locator('.tab.active', { hasText: title });
  const expand = (text, child) => until(`${text} to expand`, () => row(text).locator('.monaco-tl-twistie.collapsed').click({ timeout: 3000 }), row(child));
  const read = (title) => until(`${title} to open`, () => row(title).locator('.label-name').click({ timeout: 3000, position: { x: 5, y: 5 } }), tab(title));

  before(async () => {
    server = await serve({
      '/about': '<html><body>No feed here.</body></html>',
      '/blog/': '<!doctype html><link rel=alternate type="application/atom+xml" href=log.atom><h1>Blog</h1>',
      '/blog/log.atom': fs.readFileSync(fixture('feeds/blog.atom')),
      '/blog/bean.png': answer(200, { 'content-type': 'image/png' }, fs.readFileSync(path.join(ROOT, 'media/icon.png'))),
    });
    const vsixFiles = [await writeVsix(fixture('feeds/contributor'), path.join(scratch(), 'contributor.vsix'))];
    user = await openWorkbench({ members: ['feeds'], folder: scratch(), vsixFiles, settings: { 'beanery.feeds.remoteImages': false } });
    ({ page } = user);
  });
  after(() => Promise.all([user?.close(), server?.close()]));
  afterEach(async function () {
    if (this.currentTest.state === 'failed') await user.screenshot(`feeds ${this.currentTest.title}`);
  });

  it("adds a folder, and a feed from its page's address", async () => {
    await user.command('Beanery Feeds: Add Folder');
    await type('Add Folder', 'Coffee');
    await page.locator('.sidebar .monaco-list-row.selected', { hasText: 'Coffee' }).waitFor();
    await user.command('Beanery Feeds: Add Feed');
    await type('Add Feed', server.url('/about'));
    await shows('the refusal', box(), /web page, not a feed/);
    await type('Add Feed', server.url('/blog/').replace('//', '//ann:secret@'));
    await shows('the feed', row('The Roasting Log'), /Log\s*3$/);
    await shows("the folder's count", row('Coffee'), /Coffee\s*3$/);
  });

  it('reads an entry, with its enclosure, and its picture once that is asked for', async () => {
    await expand('The Roasting Log', 'Hello, drum');
    await read('Reading the drum');
    const pane = await user.webview('article pre');
    await pane.locator('.no-picture', { hasText: 'A bean' }).waitFor();
    assert.ok(!server.requests.some(({ url }) => url.endsWith('.png')));
    await until('the picture', () => pane.getByText('Show Images').click({ timeout: 3000 }), pane.locator('.content img[src]'));
    await eventually('the picture to be drawn', () => pane.locator('.content img').evaluate((image) => image.naturalWidth > 0));
    assert.match(await pane.locator('.enclosures').innerText(), /first-crack\.mp3\s+audio\/mpeg, 18\.4 MB/);
    assert.equal(await pane.locator('.title a').getAttribute('href'), server.url('/blog/probe'));
    await shows('one unread entry fewer', row('The Roasting Log'), /Log\s*2$/);
  });

  it('goes to the next unread entry by a key, and runs nothing of it', async () => {
    const pane = await user.webview('article');
    await pane.locator('main').press('n');
    await pane.locator('.no-picture', { hasText: 'A curve' }).waitFor();
    assert.equal(await pane.locator('article :is(script, form, input, iframe, [onerror], [href^="command"]), body[data-ran]').count(), 0);
    await pane.locator('main').press('s');
    await shows('the star', row('Starred'), /Starred\s*1$/);
    await shows('one unread entry fewer', row('The Roasting Log'), /Log\s*1$/);
  });

  it('finds them read after a reload, without the server, and still has the login', async () => {
    server.routes['/blog/log.atom'] = answer(503);
    await page.reload();
    await user.command('Focus on Feeds View');
    await user.command('Beanery Feeds: Refresh All Feeds');
    await shows('the count and the cause', row('The Roasting Log'), /Log\s*1 · .*answered 503/);
    assert.equal(server.requests.findLast(({ url }) => url.endsWith('.atom')).headers.authorization, `Basic ${btoa('ann:secret')}`);
    await expand('The Roasting Log', 'Hello, drum');
    await row('Hello, drum').locator('.custom-view-tree-node-item-icon.codicon-circle-filled').waitFor();
    await row('Reading the drum').locator('.custom-view-tree-node-item-icon.codicon-blank').waitFor({ state: 'attached' });
    await read('Hello, drum');
    await shows('its text', (await user.webview('article .content')).locator('.content'), /The first batch is in/);
  });

  it("has another extension's feed and action", async () => {
    await expand('Roastery Notices', 'Opening hours');
    await read('Opening hours');
    await until('the action to run', async () => {
      await user.command('Beanery Core: Actions');
      await box().locator('.monaco-list-row', { hasText: 'Quote' }).click({ timeout: 5000 });
    }, page.locator('.notification-toast', { hasText: 'Roastery Notices says: We roast on Mondays.' }));
  });
});
