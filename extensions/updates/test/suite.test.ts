import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { beanery, scratch } from '../../../test/harness/support';
import { readSuite } from '../src/model/suite/definition';
import { readVsix } from '../src/model/vsix/read';
import { folderOf } from './support';

const SUITE = { formatVersion: 1, publisher: 't', name: 'desk', version: '1.0.0', title: 'Desk', modules: ['t.app'] };
const suiteWith = (fields, files = {}) => scratch({ 'suite.json': JSON.stringify({ ...SUITE, ...fields }, null, 2), ...files });

describe('updates: suites', () => {
  const TITLE = 'Desk <b> & "$(co)" %PATH%';
  let centre, built;

  before(() => {
    const contributes = { beaneryLayer: 'layer.xml', configuration: { properties: { 'app.size': {} } } };
    const layer = '<filesystem><folder name="Menu"><file name="Quit"/></folder></filesystem>';
    centre = folderOf(
      ['app', '1.0.0', { extensionDependencies: ['t.lib'], contributes }, { 'layer.xml': layer }], ['app', '2.0.0'], ['lib', '1.0.0'],
      ['unused', '1.0.0'],
    );
    const folder = suiteWith({
      title: TITLE, modules: ['t.app@^1.0.0'], centres: [centre], hide: ['Menu/Quit'], settings: { 'app.size': 3, 'window.zoomLevel': 1 },
      welcome: { text: 'welcome.md' },
    }, { 'welcome.md': 'Read <script>this</script>' });
    [built] = beanery(['suite', 'build', folder, '--json']).json();
  });

  it('builds a pack with the branding, and a centre that it can be installed from', () => {
    const { manifest, text } = readVsix(built.vsix);
    assert.deepEqual(manifest.extensionPack, ['t.lib', 't.app', 'beanery.beanery-core']);
    assert.equal(manifest.contributes.configurationDefaults['app.size'], 3);
    assert.match(text('layer.xml'), /<folder name="Menu">\s*<file name="Quit_hidden"\/>/);
    assert.match(JSON.parse(text('branding.json')).body, /<h1>Desk &lt;b&gt; &amp;.*Read &lt;script&gt;/s);
    const plan = beanery(['updates', 'plan', 't.desk', '--centre', centre, '--centre', built.centre, '--json']).json();
    assert.deepEqual(
      plan.filter(({ id }) => id.startsWith('t.')).map(({ id, version }) => `${id} ${version}`), ['t.lib 1.0.0', 't.app 1.0.0', 't.desk 1.0.0'],
    );
    assert.equal(beanery(['updates', 'verify', built.centre]).status, 0);
  });

  it('has a launcher that installs once and in order, from any folder, and tries again after a failure', () => {
    const home = scratch({ editor: '#!/bin/sh\n[ -z "${FAIL:-}" ] || exit 3\nprintf "%s|" "$@" >>"$HOME/log"\necho >>"$HOME/log"\n' });
    const place = path.join(home, "it's $here");
    new AdmZip(built.zip).extractAllTo(place, false, true);
    fs.chmodSync(path.join(home, 'editor'), 0o755);
    fs.symlinkSync(path.join(place, 'desk/desk.sh'), path.join(home, 'link'));
    const profile = path.join(home, 'my profile');
    const env = { PATH: process.env.PATH, HOME: home, BEANERY_EDITOR: path.join(home, 'editor'), BEANERY_PROFILE: profile };
    const start = (more) => spawnSync(path.join(home, 'link'), ['a file'], { env: { ...env, ...more }, encoding: 'utf8' });
    assert.match(start({ BEANERY_EDITOR: 'no-such-editor' }).stderr, /no-such-editor was not found/);
    assert.match(start({ FAIL: '1' }).stderr, /t\.lib-1\.0\.0\.vsix could not be installed/);
    assert.deepEqual([start().status, start().status], [0, 0]);
    const calls = fs.readFileSync(path.join(home, 'log'), 'utf8').trim().split('\n');
    assert.ok(calls.every((call) => call.startsWith(`--user-data-dir|${profile}/data|--extensions-dir|${profile}/extensions|`)));
    assert.deepEqual(calls.map((call) => path.basename(call.split('|').at(-2)).replace(/-\d.*/, '')), [
      't.lib', 't.app', 'beanery.beanery-core', 't.desk', 'a file', 'a file',
    ]);
    const settings = JSON.parse(fs.readFileSync(path.join(profile, 'data/User/settings.json'), 'utf8'));
    assert.deepEqual([settings['window.zoomLevel'], settings['app.size']], [1, undefined]);
    for (const name of ['desk.sh', 'desk.command', 'desk.cmd']) {
      assert.doesNotMatch(fs.readFileSync(path.join(place, 'desk', name), 'utf8'), /\$\(co\)|@[A-Z]+@/);
    }
  });

  it('names the field and the place of a fault', () => {
    for (const [fields, message] of [
      [{ titel: 'x' }, /suite\.json:10:12: titel: There is no such field/], [{ name: 'a b' }, /:4:11: name: Use only letters/],
      [{ version: undefined }, /version: This field is missing/], [{ modules: ['app'] }, /modules\[0\]: "app" is no extension id/],
      [{ welcome: { splash: 'gone.png' } }, /welcome\.splash: There is no .*gone\.png/], [{ formatVersion: 2 }, /Update Beanery/],
    ]) assert.throws(() => readSuite(suiteWith(fields)), message);
    assert.throws(() => readSuite(scratch({ 'suite.json': '{\n"a": 1\n"b": 2}' })), /:3:1: This is not valid JSON: comma expected/);
    assert.throws(() => readSuite(scratch({ 'suite.json': Buffer.from('{"title": "Café"}', 'latin1') })), /Save it as UTF-8/);
  });

  it('writes nothing where a module is missing, or an entry to hide', () => {
    for (const [fields, message] of [[{ modules: ['t.gone'] }, /t\.gone, but no centre/], [{ hide: ['Menu/Qiut'] }, /layer entry Menu\/Qiut/]]) {
      const folder = suiteWith({ centres: [centre], ...fields });
      const { status, stderr } = beanery(['suite', 'build', folder]);
      assert.deepEqual([status, fs.readdirSync(folder)], [2, ['suite.json']]);
      assert.match(stderr, message);
    }
  });

  it('has a template that builds as it is, packs no hidden file, and overwrites nothing', () => {
    const folder = path.join(scratch(), 'My Desk');
    const args = ['suite', 'new', folder, '--publisher', 'acme', '--title', 'R&D "Desk"'];
    assert.equal(beanery(args).status, 0);
    fs.writeFileSync(path.join(folder, 'modules/my-desk-main/.env'), 'SECRET=1');
    const [result] = beanery(['suite', 'build', folder, '--json']).json();
    assert.deepEqual(result.modules.map(({ id }) => id), ['beanery.beanery-core', 'acme.my-desk-main']);
    assert.equal(readVsix(result.vsix).release.name, 'R&D "Desk"');
    assert.equal(readVsix(path.join(result.centre, 'acme.my-desk-main-0.1.0.vsix')).text('.env'), undefined);
    assert.match(beanery(args).stderr, /exists already/);
  });
});
