import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { crc32, inflateSync } from 'node:zlib';
import { JvmHelper } from '@shared/java/helper/process';
import { installedJdks } from '@shared/java/jdk';
import { compile, mavenJar, openDisplay, testJdk } from '../../../test/harness/java';
import { eventually, ROOT, scratch } from '../../../test/harness/support';
import { cataloguedClasses, isA, propertiesOfClass } from '../src/model/beans/classes';
import { Painter } from '../src/model/picture/painter';
import { loadPair } from '../src/model/project/stored-pair';
import { Workspace } from '../src/model/project/workspace';
import { bean, bounds, bundled, button, code, color, el, image, label, layout, size } from './form-builder';
import { LAYOUT_FORMS } from './layout-forms';
import { generated, newHelper, probe, projectOf } from './support';

const boxOf = ({ x, y, width, height }) => ({ x, y, width, height });
const named = (picture, name) => picture.components.find((each) => each.name === name);
const flow = (...children) => generated({ layout: layout('Flow'), children });

/** The first pixel of a PNG, whose chunks are checked on the way. */
function firstPixel(bytes) {
  const png = Buffer.from(bytes);
  const chunks = {};
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const end = at + 8 + png.readUInt32BE(at);
    assert.equal(png.readUInt32BE(end), crc32(png.subarray(at + 4, end)));
    chunks[png.toString('latin1', at + 4, at + 8)] = png.subarray(at + 8, end);
  }
  return { width: chunks.IHDR.readUInt32BE(0), rgb: inflateSync(chunks.IDAT).toString('hex', 1, 4) };
}

describe('the picture', () => {
  const helper = newHelper();
  const painter = new Painter(helper);
  after(() => helper.dispose());

  it('opens a live window of the size that it draws, where there is a display', async () => {
    const [pair, display] = [generated(LAYOUT_FORMS.Window), await openDisplay()];
    const live = new JvmHelper(testJdk(), path.join(ROOT, 'extensions/forms/dist'), { display });
    try {
      const { width, height } = await painter.draw(pair);
      assert.deepEqual(await new Painter(live).showLive(pair, {}, 'Preview'), { width, height });
    } finally {
      live.dispose();
      display.close();
    }
  });

  describe('against the compiled program', () => {
    const pairs = Object.entries(LAYOUT_FORMS).map(([name, options]) => generated(options, name));
    let compiled;
    before(async () => {
      const classPath = ['org.netbeans.external:AbsoluteLayout:RELEASE190', 'org.swinglabs:swing-layout:1.0.3'].map(mavenJar);
      const display = await openDisplay();
      try {
        compiled = probe(projectOf(pairs), Object.keys(LAYOUT_FORMS), { classPath, display });
      } finally {
        display.close();
      }
    });

    for (const pair of pairs) {
      const { className } = pair.java.surroundings;
      it(`has the same bounds for every component: ${className}`, async () => {
        const picture = await painter.draw(pair);
        const drawn = picture.components.filter(({ name }) => name !== 'Form').map((measure) => [`${className}.${measure.name}`, boxOf(measure)]);
        const real = [...compiled].filter(([name]) => name.startsWith(`${className}.`)).map(([name, { box }]) => [name, box]);
        assert.ok(real.length >= 3);
        assert.deepEqual(Object.fromEntries(drawn), Object.fromEntries(real));
        assert.deepEqual(picture.warnings, []);
      });
    }
  });

  it('keeps the bounds at any scale, and has that many more pixels', async () => {
    const pair = generated({ ...LAYOUT_FORMS.Group, set: { background: color('12', '34', '56') } });
    const [plain, sharp] = [await painter.draw(pair), await painter.draw(pair, { scale: 2 })];
    assert.deepEqual(sharp.components, plain.components);
    assert.deepEqual(firstPixel(sharp.png), { width: 2 * plain.width, rgb: '123456' });
  });

  it('is drawn by every installed JDK from 11 on', async () => {
    for (const jdk of [testJdk(), ...installedJdks().filter(({ version }) => version >= 11)]) {
      const other = new JvmHelper(jdk, path.join(ROOT, 'extensions/forms/dist'));
      const picture = await new Painter(other).draw(generated(LAYOUT_FORMS.Panes), { lookAndFeel: 'Nimbus' }).finally(() => other.dispose());
      assert.deepEqual([picture.warnings, picture.components.length], [[], 15], jdk.home);
    }
  });

  it('turns to the tab of a component that is to be revealed', async () => {
    const pair = generated(LAYOUT_FORMS.Panes);
    assert.equal(named(await painter.draw(pair), 'hidden').shown, undefined);
    assert.ok(named(await painter.draw(pair, { reveal: ['hidden'] }), 'hidden').shown);
  });

  it('draws AWT components and windows without a display', async () => {
    const picture = await painter.draw(generated({ base: 'Frame', layout: layout('Flow'), children: [bean('java.awt.Button', 'go', { set: { label: 'Go on' } }), bean('java.awt.Choice', 'pick')] }));
    assert.deepEqual([picture.warnings, picture.components.map(({ cause }) => cause)], [[], [undefined, undefined, undefined]]);
    assert.ok(named(picture, 'go').width > 40);
  });

  it('shows custom code that is a plain value', async () => {
    const picture = await painter.draw(generated({ set: { background: code('java.awt.Color', 'new java.awt.Color(1, 2, 0x03)') }, layout: layout('Flow') }));
    assert.equal(firstPixel(picture.png).rgb, '010203');
  });

  it('takes texts and icons from the project, and warns of those that are missing', async () => {
    const pair = flow(
      label('found', bundled('demo/Texts', 'long'), { set: { icon: image('/demo/bean.png') } }),
      label('noKey', bundled('demo/Texts', 'absent')), label('noBundle', bundled('demo/Lost', 'key')), label('noIcon', '', { set: { icon: image('/demo/lost.png') } }));
    const folder = projectOf([pair], { 'src/demo/Texts.properties': `long=${'wide '.repeat(20)}`, 'resources/demo/bean.png': fs.readFileSync(path.join(ROOT, 'media/icon.png')) });
    const picture = await painter.draw(loadPair(path.join(folder, 'src/demo/Demo.form'), new Workspace()).pair);
    assert.ok(named(picture, 'found').height === 256 && named(picture, 'found').width > 600);
    assert.deepEqual(picture.warnings.map(({ component }) => component), ['noKey', 'noBundle', 'noIcon']);
  });

  it('draws a class that cannot be loaded as a placeholder of its size, with its children', async () => {
    const inner = bean('acme.FancyPanel', 'fancy', { set: { glow: 3 }, at: bounds(5, 6, 170, 80), layout: layout('Flow'), children: [button('inside', 'Inside')] });
    const picture = await painter.draw(generated({ layout: layout('Absolute'), children: [inner] }));
    assert.deepEqual(boxOf(named(picture, 'fancy')), { x: 5, y: 6, width: 170, height: 80 });
    assert.match(named(picture, 'fancy').cause, /acme.FancyPanel is not on the class path/);
    assert.deepEqual([Boolean(named(picture, 'inside').shown), picture.warnings], [true, []]);
  });

  it('runs nothing of the JDK but its user interface classes', async () => {
    const target = path.join(scratch(), 'written');
    const argument = el('Parameters', {}, el('CodeExpression', { id: 2 }, el('ExpressionOrigin', {}, el('Value', { type: 'java.lang.String', value: target }))));
    const stream = el('CodeExpression', { id: 1 }, el('ExpressionOrigin', {},
      el('ExpressionProvider', { type: 'CodeConstructor' }, el('CodeConstructor', { class: 'java.io.FileOutputStream' })), argument));
    const form = el('CodeExpression', { id: 0 }, el('ExpressionOrigin', {}, el('ExpressionProvider', { type: 'ComponentRef' }, el('ComponentRef', { name: '.' }))));
    const statement = el('CodeStatement', {}, form, el('StatementProvider', { type: 'CodeMethod' }, el('CodeMethod', { name: 'setLayout' })), el('Parameters', {}, stream));
    const picture = await painter.draw(generated({ layout: el('LayoutCode', {}, statement) }));
    assert.match(picture.warnings[0].message, /does not make a java.io.FileOutputStream/);
    assert.equal(fs.existsSync(target), false);
  });

  it('fetches no URL that a form names', async () => {
    const asked = [];
    const server = http.createServer((request, response) => response.end(String(asked.push(request.url))));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${server.address().port}`;
    const pair = flow(label('html', `<html><img src="${url}/a.png">`), label('icon', '', { set: { icon: image(`${url}/b.png`, 1) } }), bean('JEditorPane', 'page', { set: { page: `${url}/c` } }));
    await painter.draw(pair);
    await fetch(`${url}/last`);
    server.close();
    assert.deepEqual(asked, ['/last']);
  });

  describe('with the project\'s own classes', () => {
    const bodies = {
      Good: 'public Good() { setPreferredSize(new java.awt.Dimension(33, 44)); System.out.println("noise"); }',
      Throws: 'public Throws() { throw new IllegalStateException("no database"); }',
      Hangs: 'public Hangs() { while (true) { } }',
      Exits: 'public Exits() { System.exit(3); }',
      Smudges: 'protected void paintComponent(java.awt.Graphics g) { throw new IllegalStateException("no ink"); }',
    };
    let classPath;
    before(() => (classPath = [compile([scratch(Object.fromEntries(Object.entries(bodies).map(([name, body]) =>
      [`acme/${name}.java`, `package acme; public class ${name} extends javax.swing.JPanel { ${body} }`])))])]));

    it('makes a placeholder of each that throws, hangs or exits, and draws the others', async () => {
      const pair = flow(...Object.keys(bodies).map((name) => bean(`acme.${name}`, name.toLowerCase(), { set: name === 'Good' ? {} : { preferredSize: size(20, 20) } })));
      const own = newHelper();
      const picture = await new Painter(own, 8000).draw(pair, { classPath }).finally(() => own.dispose());
      assert.deepEqual([named(picture, 'good').height, named(picture, 'good').cause], [44, undefined]);
      const causes = ['throws', 'hangs', 'exits', 'smudges'].map((name) => named(picture, name).cause).join('\n');
      assert.match(causes, /no database\nIt did not finish within 8 s.\nIt ended the JVM.\n.*no ink/);
    });

    it('loads none of them without a class path', async () => {
      assert.match(named(await painter.draw(flow(bean('acme.Good', 'good'))), 'good').cause, /not on the class path/);
    });
  });

  it('comes from a new helper when the last one has died', async () => {
    const pair = generated(LAYOUT_FORMS.Flow);
    const before = await painter.draw(pair);
    const { pid } = helper;
    process.kill(pid, 'SIGKILL');
    assert.deepEqual((await painter.draw(pair)).components, before.components);
    await eventually('a new process', () => helper.pid && helper.pid !== pid);
  });

  it('agrees with the catalogue on the types and defaults of Swing\'s properties', async () => {
    const classes = cataloguedClasses().filter((likeness) => isA({ likeness }, 'javax.swing.JComponent') && !/JComponent|Abstract|TextComponent|Filler/.test(likeness));
    const pair = generated({ layout: layout('Flow'), others: classes.map((name, index) => bean(name, `bean${index}`)) });
    const disagreements = [];
    for (const [index, className] of classes.entries()) {
      const { properties } = await painter.describe(pair, `bean${index}`);
      for (const { name, type, defaultValue } of propertiesOfClass(className).values()) {
        const real = properties.find((each) => each.name === name);
        if (real?.type !== type || (defaultValue !== undefined && defaultValue !== real.value)) disagreements.push(`${className}.${name}: ${real?.type} ${real?.value}`);
      }
    }
    assert.ok(classes.length > 30);
    assert.deepEqual(disagreements, []);
  });
});
