import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { scratch } from '../../../test/harness/support';
import { committedForm } from '../src/model/compare/committed';
import { changesBetween } from '../src/model/compare/compare';
import { Head } from '../src/model/compare/git';
import { Painter } from '../src/model/picture/painter';
import { loadPair } from '../src/model/project/stored-pair';
import { Workspace } from '../src/model/project/workspace';
import { repositoryAt } from './compare-repository';
import { bean, bundled, button, cell, color, fixed, freeDesign, gap, label, layout, onAction, reference, seq, spring } from './form-builder';
import { generated, newHelper, pairOf } from './support';

const flow = (...children) => generated({ layout: layout('Flow'), children });
const linesOf = (changes) => changes.map(({ kind, before, after, details }) =>
  `${kind} ${after ?? before}: ${details.map((detail) => [detail.what, detail.before ?? '-', detail.after ?? '-'].join(' | ')).join('; ')}`);
const between = (before, after) => linesOf(changesBetween({ pair: before }, { pair: after }));

describe('the changes between two versions of a form', () => {
  it('are none when only the XML is laid out otherwise', () => {
    const pair = flow(label('a', 'A', { set: { foreground: color('ff', '0', '0') } }));
    assert.deepEqual(between(pair, pairOf(pair.texts.formText.replaceAll('\n', '\r\n').replace('blue="0" green="0"', 'green="0"  blue="0"'), pair.texts.javaText)), []);
  });

  it('name what was added, removed and changed, with values as the Properties view has them', () => {
    const before = flow(label('a', 'A', { set: { horizontalAlignment: 2 } }), button('b', 'B'), bean('JSlider', 'c'));
    const after = flow(label('a', 'New', { set: { foreground: color('ff', '0', '0') } }), button('b', 'B', { events: [onAction('save')], aux: { JavaCodeGenerator_InitCodePost: 'x();' } }),
      bean('JTree', 'd'));
    assert.deepEqual(between(before, after), [
      'changed a: text | A | New; foreground | - | #ff0000; horizontalAlignment | LEFT | -',
      'changed b: Event actionPerformed | - | save; Code after the properties | - | x();',
      'added d: Container | - | Form', 'removed c: Container | Form | -',
    ]);
  });

  it('follow a renamed component, so that what refers to it or lies in it has not changed', () => {
    const version = (panel, field) => flow(label('a', 'A', { set: { labelFor: reference('java.awt.Component', field) } }),
      bean('JPanel', panel, { layout: layout('Flow'), children: [bean('JTextField', field, { set: { columns: 5 } })] }));
    assert.deepEqual(between(version('jPanel1', 'jTextField1'), version('box', 'age')), ['changed box: Name | jPanel1 | box', 'changed age: Name | jTextField1 | age']);
  });

  it('tell a new order, container and constraints', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => label(name, name));
    const grid = (...children) => bean('JPanel', 'grid', { layout: layout('GridBag'), children });
    assert.deepEqual(between(flow(a, b, c), flow(c, a, b)), ['changed c: Order | 3 | 1']);
    assert.deepEqual(between(flow(grid(label('d', 'd', { at: cell(0, 0) }))), flow(grid(label('d', 'd', { at: cell(1, 0, { anchor: 17 }) })))),
      ['changed d: Grid x | 0 | 1; Anchor | CENTER | WEST']);
    assert.deepEqual(between(flow(a, grid()), flow(grid(a))), ['changed a: Container | Form | grid']);
  });

  it('tell what only moved from what was changed, by real Swing', async () => {
    const version = (width) => generated({
      layout: freeDesign(seq(gap(10), fixed('a', width), gap(10), fixed('b', 20), spring(50)), seq(gap(10), fixed('a', 20), fixed('b', 20), gap(9))), children: [label('a', 'A'), label('b', 'B')],
    });
    const helper = newHelper();
    try {
      const measured = async (pair) => ({ pair, measures: (await new Painter(helper).draw(pair)).components });
      assert.deepEqual(linesOf(changesBetween(await measured(version(30)), await measured(version(60)))), [
        'moved Form: Size | 120 × 59 | 150 × 59', 'changed a: Width | 30 | 60; Size | 30 × 20 | 60 × 20', 'moved b: Position | 50, 30 | 80, 30']);
    } finally {
      helper.dispose();
    }
  });
});

describe('the form in HEAD', () => {
  const shown = (name) => generated({ layout: layout('Flow'), children: [label('a', 'A'), label('b', bundled('demo/Texts', 'b'))] }, name);
  const committed = async (form) => committedForm(await Head.of(form), form, fs.readFileSync(form, 'utf8'), []);

  it('has the bundle texts of that commit, in a folder with a name that a shell would trip on', async () => {
    const repository = repositoryAt(path.join(scratch(), "-ž $(x) 'y"));
    const form = repository.write(shown());
    const writeText = (text) => fs.writeFileSync(path.join(path.dirname(form), 'Texts.properties'), `b=${text}\n`);
    writeText('Old');
    repository.commit();
    writeText('New');
    assert.deepEqual(between((await committed(form)).pair, loadPair(form, new Workspace()).pair), ['changed b: text | Old (key b) | New (key b)']);
  });

  it('is missing before the first commit and for a new form, and is found under the name that it had', async () => {
    const repository = repositoryAt(scratch());
    const old = repository.write(shown('Old'));
    assert.equal(await committed(old), undefined);
    repository.commit();
    const renamed = repository.write(shown('Renamed'));
    assert.equal(await committed(renamed), undefined);
    fs.rmSync(old);
    assert.equal((await committed(renamed)).formerName, 'src/demo/Old.form');
    assert.equal(await committed(repository.write(flow(bean('JTree', 'tree'), button('other', 'Other')))), undefined);
    assert.ok((await committedForm(await Head.of(old), old, undefined, [])).pair.form.components.has('a'));
  });

  it('says so where there is no repository or no git', async () => {
    const form = path.join(scratch(), 'Demo.form');
    await assert.rejects(Head.of(form), /not in a git repository/);
    await assert.rejects(Head.of(form, [path.join(scratch(), 'git')]), /needs git, which was not found/);
  });
});
