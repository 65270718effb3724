import assert from 'node:assert/strict';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream';
import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';
import { makeCertificate } from '@shared/net/test/certificate';
import { serve } from '@shared/net/test/server';
import { NODE } from '@shared/platform/node';
import { eventually, fixture, scratch } from '../harness/support';

const run = (name, ...args) => vscode.commands.executeCommand(`beanery.feeds.${name}`, ...args);
const names = async (node) => (await node.children()).map(({ displayName }) => displayName);
const property = async (node, name) => (await node.propertySets()).flatMap((set) => set.properties).find((each) => each.name === name);
const configure = (name, value) => vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);

// Each step works on what the one before has left.
describe('feeds in VS Code', () => {
  let platform, server, folder, blog, releases;
  const selected = () => platform.selection.context.get(NODE);

  before(async () => {
    platform = await connectToPlatform();
    server = await serve({
      '/blog': fs.readFileSync(fixture('feeds/blog.atom'), 'utf8').replace(/<img [^>]*>/g, ''),
      '/releases': '<rss><channel><title>Releases</title><item><title>1.0</title><description>With profiles</description></item></channel></rss>',
    });
  });
  after(async () => {
    for (const node of [folder, blog, releases]) await node?.delete();
    await server.close();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('moves, reorders and renames feeds, and exports that', async () => {
    folder = await run('addFolder', 'Coffee').then(selected);
    blog = await run('addFeed', server.url('/blog')).then(selected);
    releases = await run('addFeed', server.url('/releases')).then(selected);
    platform.actions.drag([blog, releases]);
    await platform.actions.drop(folder);
    await vscode.commands.executeCommand('beanery.core.moveUp', releases);
    await (await property(blog, 'name')).set('Log');
    assert.deepEqual([await names(folder), folder.description], [['Releases', 'Log'], '4']);
    const file = vscode.Uri.file(path.join(scratch(), 'feeds.opml'));
    await run('exportOpml', file);
    assert.match(fs.readFileSync(file.fsPath, 'utf8'), /text="Coffee".*>\n.*text="Releases".*\n.*text="Log".*\n *<\/outline>/);
  });

  it('goes from one unread entry to the next, across feeds and around', async () => {
    const opened = [];
    for (let count = 0; count < 4; count++) opened.push((await run('nextUnread').then(selected)).displayName.slice(0, 5));
    assert.deepEqual([opened, folder.description], [['1.0', 'Readi', 'Café ', 'Hello'], '']);
    await run('markUnread', (await releases.children())[0]);
    assert.equal((await run('nextUnread').then(selected)).displayName, '1.0');
  });

  it('searches all feeds, and marks a list as read', async () => {
    const results = await run('search', 'profile').then(selected);
    assert.deepEqual(await names(results), ['1.0', 'Café profiles as plain files']);
    const entries = await results.children();
    await run('markUnread', entries[0], entries);
    assert.equal(folder.description, '2');
    await run('markAllRead', results);
    assert.equal(folder.description, '');
    await run('closeSearch');
  });

  it("fetches through VS Code's proxy, and still checks a certificate", async () => {
    // VS Code passes 127.0.0.1 by the proxy, but not this spelling of it. The server is its own proxy, and is then given the whole address.
    const address = server.url('/releases').replace('127.0.0.1', '[::ffff:7f00:1]');
    const settings = { 'http.proxy': server.origin, 'http.noProxy': ['unused.invalid'] };
    const secure = await serve({}, makeCertificate());
    let tunnels = 0;
    server.server.on('connect', (_request, socket) => {
      tunnels++;
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(socket, net.connect(secure.server.address().port, '127.0.0.1'), socket, () => undefined);
    });
    const fetchUntil = async (what, url, isDone) => {
      await (await property(releases, 'url')).set(url);
      await eventually(what, () => releases.refresh().then(isDone));
    };
    try {
      for (const [name, value] of Object.entries(settings)) await configure(name, value);
      await fetchUntil('a request to the proxy', address, () => server.requests.some(({ url }) => url.startsWith('http://[') && url.endsWith('/releases')));
      await fetchUntil('a refusal inside a tunnel', secure.url('/').replace('127.0.0.1', '[::ffff:7f00:1]'),
        () => tunnels > 0 && /certificate .* is not trusted/.test(releases.tooltip));
      assert.deepEqual(secure.requests, []);
    } finally {
      await secure.close();
      for (const name of Object.keys(settings)) await configure(name, undefined);
    }
  });
});
