import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { killAtEachWrite } from '../../../test/harness/kill';
import { eventually, scratch } from '../../../test/harness/support';
import { DAY, numbered, oneFeed, open, rss } from './support';

const titles = (feed) => feed.entries.map(({ title }) => title).sort();
const filesOf = (folder, id) => fs.readdirSync(path.join(folder, 'feeds', id)).map((name) => path.join(folder, 'feeds', id, name));

describe("an entry's identity", () => {
  const item = ({ guid, link, title, day, text }) => Object.entries({ guid, link: link && `http://a.invalid/${link}`, title, pubDate: day && `2024-01-0${day}T10:11:12Z`, description: text })
    .map(([name, value]) => (value ? `<${name}>${value}</${name}>` : '')).join('');
  const countNew = async (before, after) => {
    const { store, id, feed, take } = await oneFeed(rss(...before.map(item)));
    await store.mark(id, 'read', feed.entries.map(({ key }) => key), true);
    assert.equal(await take(rss(...after.map(item))), feed.unread);
    return feed.unread;
  };
  const full = { link: 'p', title: 'T', day: 1, text: 'x' };

  it('outlasts an edit, with or without an id', async () => {
    const edits = [
      [{ guid: 'g', ...full }, { guid: 'g', link: 'q', title: 'U', day: 2, text: 'y' }],
      [full, { ...full, title: 'U', text: 'y' }], [full, { ...full, day: 2, text: 'y' }], [full, { ...full, link: 'q', text: 'y' }],
      [full, { ...full, title: 'U', day: 2, text: 'y' }], [full, { ...full, link: 'p?utm_source=rss', title: 'U' }], [full, { guid: 'g', ...full }],
      [{ guid: 'g', ...full }, { guid: 'h', ...full }],
      [{ title: 'T', text: 'x' }, { title: 'T', text: 'y' }], [{ title: 'T', text: 'x' }, { title: 'U', text: 'x' }], [{ day: 1, text: 'x' }, { day: 1, text: 'y' }],
    ];
    const other = { link: 'other', title: 'Other', day: 9, text: 'other' };
    for (const [before, after] of edits) assert.equal(await countNew([before, other], [after, other]), 0, JSON.stringify([before, after]));
  });

  it('is not shared by entries that merely have one link, title or id', async () => {
    const series = [
      (day) => ({ link: 'home', title: `T${day}`, day, text: `x${day}` }), (day) => ({ title: 'Daily', day, text: 'same' }),
      (day) => ({ guid: 'same', link: `p${day}`, title: `T${day}` }), (day) => ({ guid: `g${day}`, link: 'status', title: 'Outage', day, text: 'same' }),
      (day) => ({ link: 'download', title: 'New release', day, text: `x${day}` }),
    ];
    for (const make of series) assert.equal(await countNew([2, 1].map(make), [3, 2].map(make)), 1, String(make));
    assert.equal(await countNew([full], [{ ...full, day: 2, text: 'y' }]), 1);
    assert.equal(await countNew([{ guid: 'g', ...full }], [{ guid: 'h', ...full, day: 2 }]), 1);
  });
});

describe('the feed store', () => {
  it('has entries, their newest text and their marks in the next window', async () => {
    const { folder, store, id, take, keyOf } = await oneFeed(numbered(1, 2));
    await store.mark(id, 'read', [keyOf('Entry 1')], true);
    await take(numbered(1, 2).replace('Text 1', 'Edited'));
    const feed = open(folder).store.feed(id);
    assert.deepEqual(feed.entries.map(({ key, batch }) => [feed.has('read', key), feed.bodies(batch)[key].html]), [[true, '<p>Edited</p>'], [false, '<p>Text 2</p>']]);
    assert.equal(feed.unread, 1);
  });

  it('drops what the feed has not listed for some days, but no starred entry', async () => {
    const { folder, store, id, feed, take, keyOf } = await oneFeed(numbered(1, 2, 3));
    await store.mark(id, 'starred', [keyOf('Entry 1')], true);
    await store.mark(id, 'read', [keyOf('Entry 2'), keyOf('Entry 3')], true);
    const start = Date.UTC(2026, 0);
    await take(numbered(3), start, 30);
    await take(numbered(3), start + 30 * DAY, 30);
    await take(numbered(3), start + 99 * DAY, 0);
    assert.equal(feed.entries.length, 3);
    await take(numbered(3), start + 31 * DAY, 30);
    const later = open(folder).store.feed(id);
    assert.deepEqual([titles(later), later.unread, later.starred.length], [['Entry 1', 'Entry 3'], 1, 1]);
    assert.deepEqual(filesOf(folder, id).map((file) => fs.readFileSync(file, 'utf8')).join().match(/Text \d/g), ['Text 1', 'Text 3']);
  });

  it('moves, renames and deletes with all that is inside', async () => {
    const { folder, store, library, id } = await oneFeed(numbered(1));
    const [outer, inner] = await store.changeSubscriptions((all) => [all.addFolder('Outer'), all.addFolder('Inner')].map((each) => each.id));
    await store.changeSubscriptions((all) => [all.move([inner, id], outer), all.rename(id, 'Mine')]);
    assert.deepEqual(library.outlines()[0].children.map(({ name }) => name), ['Inner', 'Mine']);
    await assert.rejects(store.changeSubscriptions((all) => all.move([outer], inner)), /into itself/);
    await store.changeSubscriptions((all) => all.remove(outer));
    await store.mark(id, 'read', ['late'], true);
    assert.deepEqual([open(folder).library.outlines(), fs.readdirSync(path.join(folder, 'feeds'))], [[], []]);
  });

  it("hears of another window's changes", async () => {
    const { folder, store, id, keyOf } = await oneFeed(numbered(1, 2));
    const other = open(folder).store;
    assert.equal(other.feed(id).unread, 2);
    const watcher = other.watch(() => other.sync());
    await eventually('the mark to show', async () => {
      await store.mark(id, 'read', [keyOf('Entry 1')], true);
      return other.feed(id).unread === 1;
    }).finally(watcher.dispose);
  });

  it('never writes over subscriptions that are damaged, or of a later version', async () => {
    const { folder, store } = await oneFeed();
    const file = path.join(folder, 'subscriptions.json');
    for (const [text, cause] of [['{"version": 1, "items": [', /damaged/], ['{"version": 2}', /later version/]]) {
      fs.writeFileSync(file, text);
      await assert.rejects(store.changeSubscriptions((all) => all.addFolder('New')), cause);
      assert.equal(fs.readFileSync(file, 'utf8'), text);
    }
  });

  it('gets read state back with the entries, where their file was damaged', async () => {
    const { folder, store, id, feed, take, keyOf } = await oneFeed(numbered(1, 2));
    await store.mark(id, 'read', [keyOf('Entry 2')], true);
    fs.writeFileSync(path.join(folder, 'feeds', id, 'entries.json'), '\0\0');
    await take(numbered(1, 2));
    assert.deepEqual([feed.entries.length, feed.unread], [2, 1]);
  });
});

describe('the feed store between processes', () => {
  const writer = path.join(scratch(), 'writer.js');
  before(() => buildSync({ entryPoints: [path.join(__dirname, 'writer.ts')], bundle: true, platform: 'node', outfile: writer }));

  function start(...args) {
    const child = spawn(process.execPath, [writer, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    return { child, output: once(child, 'close').then(() => output) };
  }

  /** Each line of a writer's output names a round that it had finished. */
  function assertKept(folder, id, output) {
    const { store, library } = open(folder);
    const feed = store.feed(id);
    const names = library.outlines().map(({ name }) => name);
    for (const round of output.split('\n').slice(0, -1)) {
      const entry = feed.entries.find(({ title }) => title === round);
      assert.ok(names.includes(round) && entry && feed.has('read', entry.key), `${round} is lost`);
    }
    for (const { key, batch } of feed.entries) assert.ok(feed.bodies(batch)[key], 'a body is lost');
  }

  it('loses nothing to two writers at once', async () => {
    const { folder, id } = await oneFeed();
    const output = (await Promise.all(['a', 'b'].map((name) => start(folder, id, name, '40').output))).join('');
    assert.equal(output.split('\n').length, 81);
    assertKept(folder, id, output);
  });

  it('loses nothing to a kill, at whichever step of a write', async () => {
    const { folder, id } = await oneFeed();
    let [output, kills] = ['', 0];
    for (let step = 1; !output.includes(`k${step - 1}-0`); step++) {
      const { child, output: own } = start(folder, id, `k${step}`, '1', String(step));
      output += await own;
      if (child.signalCode === 'SIGKILL' || child.exitCode !== 0) kills++;
      assertKept(folder, id, output);
      assert.ok(step < 100, 'no writer gets through');
    }
    assert.ok(kills >= 8, `only ${kills} kills`);
  });

  it('loses no star and no login to a kill while it drops old entries and moves a password', async () => {
    const { folder, store, id, take, keyOf } = await oneFeed(numbered(1, 2, 3));
    const url = 'https://ann:secret@news.invalid/';
    await store.changeSubscriptions((all) => all.changeFeed(id, { url }));
    await store.mark(id, 'starred', [keyOf('Entry 1')], true);
    await store.mark(id, 'read', [keyOf('Entry 3')], true);
    await take(numbered(3));
    killAtEachWrite(folder, [writer, '.', id, 'tidy', '0'], {
      // A lock's ticket is an empty file, which the next writer clears.
      steady: (text) => text.replace(/"edition":"\w+"/, '') || undefined,
      afterKill(left) {
        const later = open(left).store;
        const [feed, kept] = [later.feed(id), later.subscriptions.feed(id)];
        const [{ key, batch }] = feed.starred;
        assert.deepEqual([feed.bodies(batch)[key].html, feed.has('read', keyOf('Entry 3'))], ['<p>Text 1</p>', true]);
        assert.ok(kept.url === url || kept.login === id);
      },
    });
  });

  it('loses nothing when the disk takes no more, and goes on afterwards', async () => {
    const { folder, id } = await oneFeed();
    const before = await start(folder, id, 'before', '2').output;
    // The system cuts each write short at this size, just as a full disk does.
    const limited = (name) => spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, writer, folder, id, name, '500'], { encoding: 'utf8' });
    const full = limited('full');
    assert.match(full.stderr, /\.json:1:1: /);
    assertKept(folder, id, before + full.stdout);
    assert.match(limited('marks').stderr, /marks\.log:1:1: /);
    assertKept(folder, id, before + full.stdout + await start(folder, id, 'after', '1').output);
  });
});
