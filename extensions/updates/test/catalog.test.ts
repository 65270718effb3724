import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { answer, serve } from '@shared/net/test/server';
import { readLayer } from '@shared/platform/layers/read';
import { writeVsix } from '../../../scripts/lib/vsix.mjs';
import { beanery, scratch } from '../../../test/harness/support';
import { loadCentre } from '../src/model/catalog/fetch';
import { distributionPrefix, publish } from '../src/model/catalog/publish';
import { readCatalog } from '../src/model/catalog/read';
import { catalogText } from '../src/model/catalog/write';
import { registeredCentres } from '../src/model/centres/registered';
import { catalogUrlOf, plainHttpWarning } from '../src/model/location';
import { readVsix } from '../src/model/vsix/read';
import { addVsix, folderOf, manifestOf, offer } from './support';

const BASE = 'https://centre.invalid/tools/updates.xml';
const textOf = (...offers) => catalogText(offers, new Date());
const catalogIn = (folder) => fs.readFileSync(path.join(folder, 'updates.xml'), 'utf8');
const load = (folder) => loadCentre({ name: 'Main', url: catalogUrlOf(folder) });

describe('updates: publishing', () => {
  it('describes a VSIX that vsce made, in the shape of a NetBeans catalog', async () => {
    const manifest = manifestOf('Reports', '1.2.0', {
      displayName: '%name%', description: 'Sums & <lists>', categories: ['Data Science', 'Other'], author: 'Ada Byron <ada@example.com>',
      homepage: 'https://example.com/reports', license: 'MIT', main: 'main.js', activationEvents: [],
      extensionDependencies: ['T.Lib', 't.any'], extensionPack: ['t.extra'],
      contributes: { beaneryModule: { provides: ['t.report'], requires: ['t.db'], versions: { 't.lib': '>=1.1.0', 't.extra': '^2.0.0' } } },
    });
    const source = scratch({
      'package.json': JSON.stringify(manifest), 'package.nls.json': '{"name": "Berichte für alle"}', 'main.js': '',
      LICENSE: 'Use it.\r\n\r\n<Freely> & well.\r\n',
      'README.md': '# Reports\n\nMakes **good**\nreports.\n\n- one\n- two\n',
    });
    const folder = scratch({ 'new builds/.keep': '' });
    const bytes = fs.readFileSync(await writeVsix(source, path.join(folder, 'new builds', 'Reports #1.VSIX')));
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    assert.equal(beanery(['updates', 'catalog', folder]).status, 0);

    const { module_updates: root } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true }).parse(catalogIn(folder));
    const { manifest: stated, message_digest: digest, releasedate, license, ...module } = root.module_group.module;
    assert.match(root.timestamp, /^(\d\d\/){5}20\d\d$/);
    assert.match(releasedate, /^20\d\d\/\d\d\/\d\d$/);
    assert.equal(root.module_group.name, 'Data Science');
    assert.deepEqual(root.license, { name: license, '#text': 'Use it.\n\n<Freely> & well.' });
    assert.deepEqual(digest, { algorithm: 'SHA-256', value: sha256 });
    assert.deepEqual(module, {
      codenamebase: 't.reports', distribution: 'new%20builds/Reports%20%231.VSIX', downloadsize: String(bytes.length),
      homepage: 'https://example.com/reports', moduleauthor: 'Ada Byron', needsrestart: 'true', targetcluster: 'universal',
    });
    assert.deepEqual(Object.fromEntries(Object.entries(stated).map(([name, value]) => [name.replace('OpenIDE-Module-', ''), value])), {
      'OpenIDE-Module': 't.reports', Name: 'Berichte für alle', 'Specification-Version': '1.2.0', 'Display-Category': 'Data Science',
      'Short-Description': 'Sums & <lists>', 'Long-Description': 'Makes good reports.\n\n• one\n\n• two', 'IDE-Dependencies': 'vscode ^1.100.0',
      'Module-Dependencies': 't.lib > 1.1.0, t.any', Recommends: 't.extra ^2.0.0', Provides: 't.report', Requires: 't.db',
    });
    assert.equal(beanery(['updates', 'verify', folder]).status, 0);
  });

  it('lists every version and platform, on another host if asked, and leaves an unchanged catalog alone', () => {
    const folder = folderOf(['a', '1.0.0'], ['a', '1.1.0', {}, {}, { platform: 'win32-x64' }]);
    const args = ['updates', 'catalog', folder, '--base-url', 'https://files.invalid/vsix', '--json'];
    assert.deepEqual(beanery(args).json().map(({ platform, distribution }) => [platform, distribution]), [
      ['universal', 'https://files.invalid/vsix/t.a-1.0.0.vsix'], ['win32-x64', 'https://files.invalid/vsix/t.a-1.1.0-win32-x64.vsix'],
    ]);
    const dated = catalogIn(folder).replace(/timestamp="[^"]*"/, 'timestamp="00/00/00/01/01/2020"');
    fs.writeFileSync(path.join(folder, 'updates.xml'), dated);
    beanery(args);
    assert.equal(catalogIn(folder), dated);
  });

  it('reports a broken file and a second content for one version, and publishes the rest', async () => {
    const folder = folderOf(['a', '1.0.0'], ['b', '1.0.0']);
    fs.writeFileSync(path.join(folder, 'cut.vsix'), fs.readFileSync(path.join(folder, 't.a-1.0.0.vsix')).subarray(0, 300));
    fs.writeFileSync(path.join(folder, '._t.a-1.0.0.vsix'), 'written by macOS');
    fs.copyFileSync(path.join(folder, 't.b-1.0.0.vsix'), path.join(folder, 'z-copy.vsix'));
    addVsix(path.join(folder, 'z'), 'a', '1.0.0', { description: 'Another' });
    const { status, stderr } = beanery(['updates', 'catalog', folder]);
    assert.equal(status, 2);
    assert.match(stderr, /^.*cut\.vsix:1:1: This is no VSIX.*\n.*t\.a-1\.0\.0\.vsix is also t\.a 1\.0\.0, with another content.*\n$/);
    assert.deepEqual((await load(folder)).offers.map(({ id }) => id), ['t.a', 't.b']);
    assert.match(beanery(['updates', 'catalog', scratch()]).stderr, /no VSIX files/);
    assert.match(beanery(['updates', 'catalog', path.join(folder, 'absent'), '--json']).json()[0].error, /no such file/);
  });

  it('keeps the old catalog where the new one would be too large to read', async () => {
    const folder = folderOf(['a', '1.0.0']);
    await publish(folder);
    const before = catalogIn(folder);
    // Each of these is written as five characters.
    addVsix(folder, 'b', '1.0.0', {}, { LICENSE: '&'.repeat(7 << 20) });
    await assert.rejects(publish(folder), /too large to read/);
    assert.equal(catalogIn(folder), before);
  });

  it('plans on the command line, with one centre out of reach', () => {
    const [one, two] = [folderOf(['app', '1.0.0', { extensionDependencies: ['t.lib'] }]), folderOf(['lib', '1.0.0'])];
    const plan = (...centres) => beanery(['updates', 'plan', 't.app', ...centres.flatMap((centre) => ['--centre', centre])]);
    assert.deepEqual([plan(one).status, plan(one, two).status], [1, 0]);
    const { status, stdout, stderr } = plan(scratch(), one, two);
    assert.deepEqual([status, stdout], [2, 't.lib 1.0.0  Needed by app\nt.app 1.0.0\n']);
    assert.match(stderr, /There is no catalog here/);
  });

  it('writes a VSIX whose layer registers the centre', () => {
    const args = ['updates', 'registration', 'https://centre.invalid/a&b', '--name', 'Tëam "Tools"', '--out', scratch(), '--json'];
    const { release, text } = readVsix(beanery(args).json()[0].file);
    assert.equal(release.id, 'centres.team-tools');
    const [entry] = readLayer({ owner: release.id, uri: 'file:///layer.xml', text: text('layer.xml') }).entries[0].children[0].children;
    assert.deepEqual([entry.path, entry.attributes], [
      'Updates/Centres/centres.team-tools', { displayName: 'Tëam "Tools"', url: 'https://centre.invalid/a&b/updates.xml' },
    ]);
    assert.match(beanery(['updates', 'registration', 'https://me:secret@centre.invalid/', '--out', scratch()]).stderr, /holds a password/);
  });
});

describe('updates: reading a catalog', () => {
  it('gives back any text that was written', () => {
    const text = fc.string({ unit: fc.oneof(fc.constantFrom(...'<>&"\'\n\t]#;'), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })) })
      .map((each) => `a${each}z`);
    const range = fc.constantFrom('*', '>=1.2.0', '>1.2.0', '^1.0.0', '>=1.0.0 <2.0.0', '1 || 3');
    fc.assert(fc.property(text, text, range, (one, two, versions) => {
      const { centre, ...written } = offer('a', {
        name: one, summary: two, description: one, category: two, author: one, licence: { name: two, text: one }, needs: [`b@${versions}`],
        homePage: undefined, released: '2026-01-31',
      });
      assert.deepEqual(readCatalog(textOf({ centre, ...written }), BASE), { releases: [written], problems: [] });
    }), { seed: 11, numRuns: 300 });
  });

  it('leaves out a faulty module, with its place, and keeps the others', () => {
    const { releases, problems } = readCatalog(textOf(
      offer('a', { sha256: 'none' }), offer('b', { distribution: 'file:///etc/b.vsix' }), offer('c', { size: 2 ** 40 }), offer('d', { id: '../d' }),
      offer('e', { distribution: 'e.nbm' }), offer('good', { distribution: '../good.vsix', homePage: 'command:workbench.action.quit' }),
    ), BASE);
    assert.deepEqual(releases.map(({ distribution, homePage }) => [distribution, homePage]), [['https://centre.invalid/good.vsix', undefined]]);
    assert.deepEqual(problems.map(({ place }) => place.line), [5, 9, 13, 17, 21]);
    assert.match(
      problems.map(({ message }) => message).join('\n'), /no extension id.*\n.*no SHA-256.*\n.*neither relative.*\n.*limit.*\n.*NetBeans module/,
    );
  });

  it('says what a document is that is no catalog', () => {
    const good = textOf(offer('a'));
    for (const [text, cause] of [
      [good.slice(0, -30), /updates\.xml:\d+:\d+: The catalog is not well-formed/], ['', /not well-formed/], ['<!DOCTYPE html><p>Sign in', /web page/],
      ['<rss/>', /its root is <rss>/], [good.replace('catalog version="1"', 'catalog version="2"'), /format version 2/],
      ['<module_updates><error>Moved.</error></module_updates>', /reports an error: Moved\./],
      ['<!DOCTYPE a [<!ENTITY e "x">]><module_updates timestamp="&e;"/>', /not well-formed/],
    ]) assert.throws(() => readCatalog(text, BASE), cause);
  });

  it('reads the same from another encoding, other line ends, or gzip', async () => {
    const text = textOf(offer('a', { licence: { name: 'Own', text: 'Größe\nzählt' } }));
    const contents = [
      `\ufeff${text.replaceAll('\n', '\r\n')}`, `\n\n${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'), gzipSync(text),
      Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    ];
    const expected = await load(scratch({ 'updates.xml': text }));
    assert.equal(expected.offers[0].licence.text, 'Größe\nzählt');
    for (const content of contents) assert.deepEqual(await load(scratch({ 'updates.xml': content })), expected);
    await assert.rejects(load(scratch({ 'updates.xml': Buffer.from(text, 'latin1') })), /Save it as UTF-8/);
  });

  it("takes the server's charset only where the catalog needs it", async () => {
    const text = textOf(offer('a', { summary: 'Größe' }));
    const server = await serve();
    try {
      for (const bytes of [Buffer.from(text), Buffer.from(text.replace(' encoding="UTF-8"', ''), 'latin1')]) {
        server.routes['/updates.xml'] = answer(200, { 'content-type': 'text/xml; charset=ISO-8859-1' }, bytes);
        assert.equal((await load(server.origin)).offers[0].summary, 'Größe');
      }
    } finally {
      await server.close();
    }
  });

  it('shows no password of an address that it refuses', () => {
    const [{ name, fault }] = registeredCentres({ user: ['https://me:se#cret@centre.invalid/'], layer: [], workspace: [], allowed: [], off: [] });
    assert.deepEqual([name, fault], ['https://centre.invalid/', '"https://centre.invalid/" is no https, http or file address.']);
    assert.throws(() => distributionPrefix('https://me:secret@files.invalid/'), /"https:\/\/files.invalid\/" is not/);
  });

  it('finds the catalog of an address or a folder, and warns only of plain HTTP off loopback', () => {
    const folder = scratch();
    assert.deepEqual([' https://h.invalid/a?key=1 ', 'https://h.invalid/a/own.xml', `"${folder}"`].map((each) => catalogUrlOf(each)), [
      'https://h.invalid/a/updates.xml?key=1', 'https://h.invalid/a/own.xml', pathToFileURL(path.join(folder, 'updates.xml')).href,
    ]);
    for (const odd of ['ftp://h.invalid/', 'h.invalid/tools']) assert.throws(() => catalogUrlOf(odd), /address/);
    const warns = (host) => plainHttpWarning(`http://${host}/updates.xml`) !== undefined;
    assert.deepEqual([
      'h.invalid', '127.0.0.1.invalid', 'localhost.invalid', 'localhost:80', '127.0.0.9', '[::1]',
    ].map(warns), [true, true, true, false, false, false]);
    assert.equal(plainHttpWarning(BASE), undefined);
  });
});
