import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { beanery, eventually, ROOT, scratch } from '../../../test/harness/support';
import { testJdk } from '../../../test/harness/java';
import { bean, emptyJava, image, label, layout } from './form-builder';
import { generated, probe, projectOf } from './support';

const { formText, javaText } = generated({ layout: layout('Flow'), children: [label('note', 'Old'), label('word', 'Привет')] }).texts;
const project = (files) => scratch({ 'src/demo/Demo.form': formText, 'src/demo/Demo.java': javaText, ...files });
const form = (cwd, ...args) => beanery(['form', ...args], { cwd });
const bytesOf = (folder, name = 'Demo.java') => fs.readFileSync(path.join(folder, 'src/demo', name));
const FORM = path.join('src', 'demo', 'Demo.form');

describe('beanery form', () => {
  it('checks a folder, leaving out build output, and lets no bad file stop the others', () => {
    const folder = project({
      'src/demo/Drifted.form': formText, 'src/demo/Drifted.java': javaText.replace('"Old"', '"Mine"'),
      'src/demo/Broken.form': formText.slice(0, 900), 'src/demo/Broken.java': javaText,
      'src/demo/Bare.FORM': formText, 'src/demo/Bare.java': javaText.replace('//GEN-END:variables', ''),
      'src/demo/Alone.form': formText, 'src/demo/Json.form': '{"fields": []}', 'build/classes/demo/Demo.form': formText,
    });
    const { status, json } = form(folder, 'check', '.', '--json');
    assert.deepEqual(json().map(({ file, state }) => `${path.basename(file)} ${state}`), [
      'Alone.form unreadable', 'Bare.FORM no-markers', 'Broken.form unreadable', 'Demo.form in-step', 'Drifted.form differs', 'Json.form unreadable']);
    assert.match(json().map(({ error }) => error).join('\n'), /Alone.java is missing[^]*The XML is broken[^]*JSON form/);
    assert.equal(status, 2);
    const text = form(folder, 'check', 'src/demo/Drifted.form');
    assert.match(text.stdout, /^src.demo.Drifted.java:\d+:9: .*\n {2}- note.setText\("Mine"\);\n {2}\+ note.setText\("Old"\);\n$/);
    assert.equal(text.status, 1);
  });

  it('generates into empty blocks, and a second time changes nothing', () => {
    const folder = project({ 'src/demo/Demo.java': emptyJava('Demo') });
    assert.deepEqual([1, 2].map(() => form(folder, 'generate', 'src', '--json').json()), [[{ file: FORM, changed: true }], [{ file: FORM, changed: false }]]);
    assert.equal(String(bytesOf(folder)), javaText);
  });

  const ENCODINGS = {
    'CRLF and a byte-order mark': [(text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    'UTF-16': [(text) => iconv.encode(text, 'utf-16le', { addBOM: true })],
    "the project's source.encoding": [(text) => iconv.encode(text, 'koi8-r'), { 'nbproject/project.properties': 'source.encoding=KOI8-R' }],
    'a legacy encoding that only the form reveals': [(text) => iconv.encode(text, 'windows-1251')],
  };
  for (const [name, [encode, files]] of Object.entries(ENCODINGS)) {
    it(`keeps the bytes of a Java file with ${name}`, () => {
      const folder = project({ 'src/demo/Demo.java': encode(javaText), ...files });
      assert.equal(form(folder, 'check', FORM).status, 0);
      assert.equal(form(folder, 'set', FORM, 'note.text', 'Мир').status, 0);
      assert.deepEqual(bytesOf(folder), encode(javaText.replace('Old', 'Мир')));
    });
  }

  it('escapes what the encoding cannot hold', () => {
    const folder = project({ 'src/demo/Demo.java': iconv.encode(javaText, 'windows-1251'), 'nbproject/project.properties': 'source.encoding=windows-1251' });
    form(folder, 'set', FORM, 'note.text', 'Мир 中');
    assert.equal(probe(folder, ['Demo'], { encoding: 'windows-1251' }).get('Demo.note').text, 'Мир 中');
  });

  const REFUSALS = {
    'a read-only Java file': [(folder) => fs.chmodSync(path.join(folder, 'src/demo/Demo.java'), 0o444), /Demo.java:1:1: The file is read-only/],
    'damaged markers': [(folder) => fs.writeFileSync(path.join(folder, 'src/demo/Demo.java'), javaText.replace('//GEN-END:initComponents', '')), /Demo.java:9:\d+: .*has no \/\/GEN-END/],
    'a value edited by hand': [(folder) => fs.writeFileSync(path.join(folder, 'src/demo/Demo.java'), javaText.replace('"Old"', 'mine()')), /Nothing was changed/],
    'a merge conflict': [(folder) => fs.writeFileSync(path.join(folder, FORM), formText.replace('  <Layout', '<<<<<<< HEAD\n  <Layout')), /Demo.form:\d+:1: .*merge conflict/],
    "IntelliJ's form": [(folder) => fs.writeFileSync(path.join(folder, FORM), '<form xmlns="http://www.intellij.com/uidesigner/form/"/>'), /IntelliJ IDEA form/],
  };
  for (const [name, [damage, message]] of Object.entries(REFUSALS)) {
    it(`changes no file for ${name}`, () => {
      const folder = project();
      damage(folder);
      const before = [bytesOf(folder), bytesOf(folder, 'Demo.form')];
      const { status, stderr } = form(folder, 'set', FORM, 'note.text', 'New');
      assert.match(stderr, message);
      assert.deepEqual([status, bytesOf(folder), bytesOf(folder, 'Demo.form')], [2, ...before]);
    });
  }

  it('sets a negative number, and a property that only the JVM knows', () => {
    const folder = project();
    assert.deepEqual([form(folder, 'set', FORM, 'note.iconTextGap', '-2').status, form(folder, 'set', FORM, 'note.inheritsPopupMenu', 'false').status], [0, 0]);
    assert.match(String(bytesOf(folder)), /note.setIconTextGap\(-2\);\s+note.setInheritsPopupMenu\(false\);/);
    assert.match(form(folder, 'set', FORM, 'note.txt', 'x').stderr, /note has no property "txt". It has .*text/);
  });

  it('draws forms of the same name to different files', () => {
    const folder = project({ 'src/other/Demo.form': formText });
    const entries = form(folder, 'render', 'src', '--out', 'pictures', '--json').json();
    assert.deepEqual(entries.map(({ picture }) => picture), ['demo', 'other'].map((name) => path.join('pictures', name, 'Demo.png')));
    assert.equal(fs.readFileSync(path.join(folder, entries[0].picture)).toString('latin1', 1, 4), 'PNG');
    assert.deepEqual(entries[0].components.map(({ name, placeholder }) => [name, placeholder]), [['Form', false], ['note', false], ['word', false]]);
  });

  it('draws an icon from a path with accents, where no locale is set', () => {
    const icon = generated({ layout: layout('Flow'), children: [bean('javax.swing.JLabel', 'logo', { set: { icon: image('/demo/logo.png') } })] }).texts;
    const folder = scratch({
      'Café crème/src/demo/Demo.form': icon.formText, 'Café crème/src/demo/Demo.java': icon.javaText,
      'Café crème/src/demo/logo.png': fs.readFileSync(path.join(ROOT, 'media/icon.png')),
    });
    const [{ components, warnings }] = beanery(['form', 'render', '.', '--out', 'pictures', '--json'], { cwd: folder, env: { ...process.env, LC_ALL: 'C' } }).json();
    assert.deepEqual([warnings, components[1].width >= 128], [[], true]);
  });

  it('does everything but draw without a JDK', () => {
    const [folder, noJdk] = [project(), ['--jdk', scratch()]];
    assert.equal(form(folder, 'set', FORM, 'note.font', 'Serif 20', ...noJdk).status, 0);
    const { status, stderr } = form(folder, 'render', FORM, '--out', 'pictures', ...noJdk);
    assert.deepEqual([status, /is not a JDK/.test(stderr)], [2, true]);
  });

  it('leaves no helper behind when the process that started it is killed', async () => {
    const script = `const helper = new (require('./shared/java/helper/process.ts').JvmHelper)(${JSON.stringify(testJdk())}, 'extensions/forms/dist');
      helper.request('swing.environment', {}, 60000).then(() => console.log(String(helper.pid)));`;
    const owner = spawn(process.execPath, ['--require', 'tsx/cjs', '--eval', script], { cwd: ROOT });
    const pid = await new Promise((resolve, reject) => {
      owner.stdout.once('data', (text) => resolve(Number(text)));
      owner.stderr.once('data', (text) => reject(new Error(String(text))));
    });
    const isAlive = () => (process.platform === 'linux' ? /State:\s+[^Z]/.test(fs.readFileSync(`/proc/${pid}/status`, 'utf8')) : process.kill(pid, 0));
    assert.ok(isAlive());
    owner.kill('SIGKILL');
    await eventually('the helper to end', () => Promise.resolve().then(isAlive).then((alive) => !alive, () => true));
  });

  it('explains wrong usage', () => {
    assert.deepEqual([form('.', 'render', 'x').status, form('.', 'check', '--nope', 'x').status, form('.', 'check', '--help').status], [2, 2, 0]);
    assert.match(form(projectOf([]), 'check', 'absent.form').stderr, /^absent.form:1:1: There is no such file/);
  });

  it('finds the sample in step', () => {
    assert.deepEqual(form(ROOT, 'check', 'samples/coffee-shop', '--json').json().map(({ state }) => state), ['in-step', 'in-step']);
  });
});
