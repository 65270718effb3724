import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { answer } from '@shared/net/test/server';
import { scratch } from '../../../test/harness/support';
import { planPage } from '../src/host/pages';
import { loadCentre } from '../src/model/catalog/fetch';
import { publish } from '../src/model/catalog/publish';
import { registeredCentres } from '../src/model/centres/registered';
import { CentreStore, isDue } from '../src/model/centres/store';
import { carryOut, describeOutcome } from '../src/model/install/carry-out';
import { Profile } from '../src/model/install/profile';
import { entriesOf, rowsOf } from '../src/model/listing';
import { EDITOR, folderOf, manifestOf, offer, serveFolder } from './support';

const centresOf = (more) => registeredCentres({ user: [], layer: [], workspace: [], allowed: [], off: [], ...more });

describe('updates: with a centre on loopback', () => {
  const B = '/t.b-1.0.0.vsix';
  let folder, server, offers, bytes;

  beforeEach(async () => {
    folder = folderOf(['a', '1.0.0'], ['b', '1.0.0', { extensionDependencies: ['t.a'] }], ['c', '1.0.0']);
    await publish(folder);
    server = await serveFolder(folder);
    ({ offers } = await loadCentre({ name: 'Main', url: server.url('/updates.xml') }));
    bytes = fs.readFileSync(path.join(folder, B));
  });
  afterEach(() => server.close());

  it('downloads everything before it installs anything, with progress, and leaves no file', async () => {
    const calls = [];
    let received = 0;
    const install = (file) => calls.push({ file, bytes: fs.readFileSync(file), requests: server.requests.length });
    const outcome = await carryOut(offers, install, { onBytes: (_, count) => (received += count) });
    assert.equal(describeOutcome(outcome, 'installed'), 'Installed: a 1.0.0, b 1.0.0, c 1.0.0.');
    assert.deepEqual([calls[0].requests, calls[1].bytes, received], [4, bytes, offers[0].size + offers[1].size + offers[2].size]);
    assert.equal(fs.existsSync(path.dirname(calls[0].file)), false);
  });

  const FAULTS = {
    'a changed byte': [() => (server.routes[B] = Buffer.from(bytes).fill(1, 90, 91)), /SHA-256 digest is not the catalog's/],
    'a shorter file': [() => (server.routes[B] = bytes.subarray(1)), /It has \d+ bytes, and the catalog states/],
    'a longer file': [() => (server.routes[B] = Buffer.concat([bytes, Buffer.alloc(1)])), /more than the \d+ bytes/],
    'a much longer file': [() => (server.routes[B] = Buffer.alloc(1 << 20)), /more than the \d+ bytes/],
    'a cut download': [() => (server.routes[B] = (_, response) => {
      response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, 100), () => response.destroy());
    }), /closed the connection/],
    'a missing file': [() => fs.rmSync(path.join(folder, B)), /404/],
    'another id': [() => (offers[1].id = 't.other'), /its id as t\.b, and the catalog as t\.other/],
    'another version': [() => (offers[1].version = '2.0.0'), /its version as 1\.0\.0, and the catalog as 2\.0\.0/],
    'a dependency that the catalog hides': [() => (offers[1].dependencies = []), /its dependencies as t\.a, and the catalog as none/],
  };
  for (const [fault, [cause, message]] of Object.entries(FAULTS)) {
    it(`installs nothing after ${fault}`, async () => {
      cause();
      const installed = [];
      const text = describeOutcome(await carryOut(offers, (file) => installed.push(file)), 'installed');
      assert.deepEqual(installed, []);
      assert.match(text, /^Nothing was installed\. t\.\w+ \d\.0\.0 from http:\/\/127/);
      assert.match(text, message);
    });
  }

  it('installs nothing when it is cancelled during a download', async () => {
    const controller = new AbortController();
    server.routes[B] = (_, response) => response.writeHead(200).write(bytes.subarray(0, 100), () => controller.abort());
    const outcome = await carryOut(offers, () => assert.fail('installed'), { signal: controller.signal });
    assert.equal(describeOutcome(outcome, 'installed'), 'Cancelled. Nothing was installed.');
  });

  it('says what was installed and what was not, when an installation fails midway', async () => {
    const outcome = await carryOut(offers, (_, { name }) => (name === 'b' ? Promise.reject(new Error('The disk is full.')) : undefined));
    assert.equal(describeOutcome(outcome, 'installed'), 'Installed: a 1.0.0. Not installed: b 1.0.0, c 1.0.0. t.b 1.0.0: The disk is full.');
  });

  it("follows a redirect, and sends the address's password for the files without ever showing it", async () => {
    server.routes['/old/updates.xml'] = answer(302, { location: '/updates.xml' });
    const content = await loadCentre({ name: 'Main', url: server.url('/old/updates.xml').replace('//', '//me:secret@') });
    fs.rmSync(path.join(folder, B));
    const { failure } = await carryOut(content.offers, () => undefined);
    assert.deepEqual([server.requests.at(-1).url, server.requests.at(-1).headers.authorization], [B, `Basic ${btoa('me:secret')}`]);
    assert.match(failure, /from http:\/\/127/);
  });

  it('reads each centre whatever the others do, and keeps a catalog for later sessions', async () => {
    const [cache, closed] = [scratch(), await serveFolder(folder)];
    await closed.close();
    server.routes['/bad/updates.xml'] = '<module_updates>';
    const centres = centresOf({ user: [closed.origin, server.url('/bad'), 'nowhere', { name: 'Good', url: server.origin }] });
    const store = new CentreStore(cache);
    store.register(centres);
    await store.check(store.states);
    assert.deepEqual(store.states.map((state) => state.offers.length), [0, 0, 0, 3]);
    assert.match(store.states.map(({ failure, centre }) => failure?.message ?? centre.fault).join('\n'), /refused.*\n.*well-formed.*\n.*neither/);

    const later = new CentreStore(cache);
    later.register(centres);
    const good = later.states[3];
    const dueAfter = (hours, interval) => isDue(good, interval, Date.now() + hours * 3_600_000);
    assert.deepEqual([dueAfter(23, 24), dueAfter(25, 24), dueAfter(1000, 0)], [false, true, false]);
    server.routes['/updates.xml'] = answer(503);
    await later.check([good]);
    assert.deepEqual([good.offers.length, /503/.test(good.failure.message), dueAfter(0.5, 24), dueAfter(1.1, 24)], [3, true, false, true]);
  });

  it("does not contact a workspace's centre until it is allowed", async () => {
    const store = new CentreStore(scratch());
    const checkWith = (allowed) => (store.register(centresOf({ workspace: [{ value: [server.origin] }], allowed })), store.check(store.states));
    server.requests.length = 0;
    await checkWith(['https://other.invalid/updates.xml']);
    assert.deepEqual([store.states[0].centre.status, server.requests.length], ['needs-consent', 0]);
    await checkWith([server.url('/updates.xml')]);
    assert.equal(store.states[0].offers.length, 3);
  });
});

describe('updates: what the user is shown', () => {
  const [one, two] = centresOf({ user: [{ name: 'One', url: 'https://one.invalid' }, { name: 'One', url: 'http://two.invalid' }] });
  const states = [
    { centre: one, offers: [offer('a@2.0.0'), offer('a@3.0.0', { engine: '^2.0.0' }), offer('b', { category: 'Themes', summary: 'Café colours' })] },
    { centre: two, offers: [offer('a@1.5.0'), offer('a@4.0.0-rc.1'), offer('c', { platform: 'win32-x64' })] },
  ].map(({ centre, offers }) => ({ centre, problems: [], offers: offers.map((each) => ({ ...each, centre: centre.name })) }));
  const installed = [{ ...offer('a'), state: 'running' }, { ...offer('own'), state: 'idle' }, { ...offer('git'), state: 'built-in' }];
  const leaves = (rows, prefix = '') =>
    rows.flatMap((row) => (row.children ? leaves(row.children, `${prefix}${row.label}/`) : `${prefix}${row.label}: ${row.description}`));
  const rows = (query) => rowsOf(entriesOf(states, installed, EDITOR), states, query);

  it('groups by centre and category, and searches in any case and with any accents', () => {
    assert.deepEqual(leaves(rows('')), [
      'Updates/One/Other/a: 1.0.0 → 2.0.0', 'Available/One/Themes/b: 1.0.0',
      'Available/One (2)/Other/c: 1.0.0, is built for win32-x64, not linux-x64',
      'Installed/One/Other/a: 1.0.0', 'Installed/From elsewhere/Other/own: 1.0.0, not running', 'Centres/One: not checked yet',
      'Centres/One (2): not checked yet',
    ]);
    assert.deepEqual(leaves(rows('COLOURS cafe')).slice(0, 3), ['Updates: 0', 'Available/One/Themes/b: 1.0.0', 'Installed: 0']);
  });

  it('warns of plain HTTP on the centre and in the plan, and shows each licence once', () => {
    assert.deepEqual(rows('').at(-1).children.map(({ icon, tooltip }) => [icon, /plain HTTP/.test(tooltip)]), [['server', false], ['warning', true]]);
    const licence = { name: 'MIT', text: 'Use it.' };
    const steps = [
      offer('a', { licence }), offer('b', { licence, needs: ['own'], distribution: 'http://two.invalid/b.vsix' }),
    ].map((each) => ({ offer: each, action: 'install' }));
    const { notices, texts, agreement } = planPage({ steps, problems: [], notes: [] }, installed);
    assert.match(notices[0].text, /two\.invalid is reached over plain HTTP/);
    assert.match(notices[1].text, /b needs own, which is installed but not running/);
    assert.deepEqual([texts.map(({ title }) => title), agreement], [['MIT: a, b'], 'I accept this licence']);
  });

  it("finds the window's profile among several, with its disabled extensions", () => {
    const list = (...names) => JSON.stringify(names.map((name) => ({ identifier: { id: `T.${name}` }, relativeLocation: name })));
    const root = scratch({
      'extensions/extensions.json': list('a', 'b', 'c', 'd'), 'profiles/work/extensions.json': list('a', 'b', 'c'), 'profiles/bad/extensions.json': '[',
      ...Object.fromEntries([...'abcd'].map((name) => [`extensions/${name}/package.json`, JSON.stringify(manifestOf(name))])),
    });
    const names = (...running) =>
      new Profile(path.join(root, 'extensions'), path.join(root, 'profiles'), running).modules()?.map(({ name }) => name).join('');
    assert.deepEqual([names('t.a', 't.b'), names('t.a', 't.d'), names('t.z')], ['abc', 'abcd', undefined]);
  });
});
