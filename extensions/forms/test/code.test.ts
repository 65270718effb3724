import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits } from '@shared/text/edits';
import { compile } from '../../../test/harness/java';
import { ROOT, scratch } from '../../../test/harness/support';
import { changeCode, customCodeRows, generationRows, variableRows } from '../src/model/edit/code-rows';
import { fixesFor } from '../src/model/edit/hand-edits';
import { changeHandlers, eventSlotsOf } from '../src/model/edit/handlers';
import { driftOf } from '../src/model/java/drift';
import { repairMarkers } from '../src/model/java/markers';
import { loadPair } from '../src/model/project/stored-pair';
import { createFromTemplate, templateOf } from '../src/model/project/templates';
import { Workspace } from '../src/model/project/workspace';
import { bean, button, label, layout, onAction } from './form-builder';
import { generated, probe, projectOf, withJavaText } from './support';

const TODO = '// TODO add your handling code here:';
const demo = (name, options) => generated({
  layout: layout('Flow'), children: [label('note', 'Old'), button('ok', 'OK', { events: [onAction('save')] }), button('more', 'More'), bean('JList', 'list', { set: { visibleRowCount: 3 } })], ...options,
}, name);
const inStep = (pair) => assert.deepEqual(driftOf(pair.form, pair.guardedJava), []);

function handled(pair, name, event, handlers, keeps) {
  const slot = eventSlotsOf(pair.form.components.get(name)).find((each) => each.event === event);
  const { change, lostCode } = changeHandlers(pair, [name], slot, handlers, keeps);
  return Object.assign(pair.after(change()), { lostCode });
}

function withRow(pair, name, rowName, text) {
  const component = pair.form.components.get(name);
  const row = [...variableRows(pair, component), ...generationRows(pair, component), ...customCodeRows(component)].find((each) => each.name === rowName);
  return pair.after(changeCode(pair, [name], [[row, text]]));
}

describe('event handlers', () => {
  const coded = withJavaText(demo(), (java) => java.replace(TODO, 'note.setText("Saved");'));

  it('are added and removed without a trace', () => {
    const added = handled(demo(), 'list', 'valueChanged', ['picked']);
    assert.match(added.java.text, /private void picked\(javax.swing.event.ListSelectionEvent evt\) \{\/\/GEN-FIRST:event_picked/);
    const removed = handled(added, 'list', 'valueChanged', []);
    assert.deepEqual([removed.texts.formText, removed.java.text, removed.lostCode], [demo().texts.formText, demo().java.text, []]);
  });

  it('are shared, and renamed everywhere with their bodies', () => {
    const renamed = handled(handled(coded, 'more', 'actionPerformed', ['save']), 'ok', 'actionPerformed', ['store']);
    inStep(renamed);
    assert.deepEqual([renamed.java.text.match(/store\(evt\)/g).length, /save/.test(renamed.java.text + renamed.texts.formText)], [2, false]);
    assert.match(renamed.java.text, /GEN-FIRST:event_store\s+note.setText\("Saved"\)/);
    assert.deepEqual(handled(renamed, 'ok', 'actionPerformed', []).lostCode, []);
  });

  it('say that code would be lost, and can stay as plain methods', () => {
    assert.deepEqual(handled(coded, 'ok', 'actionPerformed', []).lostCode, ['save']);
    assert.match(handled(coded, 'ok', 'actionPerformed', [], true).java.text, /void save\(java.awt.event.ActionEvent evt\) \{\n\s+note.setText\("Saved"\);\n {4}\}\n/);
    const called = withJavaText(coded, (java) => java.replace('initComponents();', 'initComponents(); save(null);'));
    assert.match(handled(called, 'ok', 'actionPerformed', []).java.text, /Saved/);
  });

  it('refuse a name that is no identifier, or a method with other parameters', () => {
    assert.throws(() => handled(coded, 'ok', 'mouseClicked', ['1x']), /not a Java identifier/);
    assert.throws(() => handled(coded, 'ok', 'mouseClicked', ['save']), /other parameters/);
  });
});

describe('the Code tab', () => {
  it('gives code that compiles in every listener style, and comes back to where it began', () => {
    const all = ['1', '2', '3'].map((style) => withRow(demo(`Demo${style}`), 'Form', 'listenerGenerationStyle', style));
    all.forEach(inStep);
    assert.match(all[1].java.text, /implements java.awt.event.ActionListener/);
    for (const [index, pair] of all.entries()) assert.equal(withRow(pair, 'Form', 'listenerGenerationStyle', '0').java.text, demo(`Demo${index + 1}`).java.text);
    const imported = withRow(demo('Imported'), 'Form', 'generateFQN', 'false');
    assert.match(imported.java.text, /import javax.swing.JLabel;[^]*private JLabel note;/);
    assert.match(withRow(imported, 'Form', 'generateFQN', 'true').java.text, /private javax.swing.JLabel note;/);
    compile([projectOf([...all, imported])]);
  });

  it('sets modifiers, locals, type parameters and custom code', () => {
    const rows = [['ok', 'access', '1'], ['ok', 'final', 'true'], ['more', 'local', 'true'], ['list', 'typeParameters', 'Integer'],
      ['note', 'CreateCodeCustom', 'new javax.swing.JLabel("x")'], ['note', 'InitCodePost', 'note.setText(note.getText() + "!");']];
    const pair = rows.reduce((each, row) => withRow(each, ...row), demo());
    inStep(pair);
    for (const line of ['public final javax.swing.JButton ok = new', '        javax.swing.JButton more = new', 'JList<Integer> list;']) assert.ok(pair.java.text.includes(line), line);
    assert.equal(probe(projectOf([pair]), ['Demo']).get('Demo.note').text, 'Old!');
    assert.equal(rows.reduce((each, [name, row]) => withRow(each, name, row, undefined), pair).texts.formText, demo().texts.formText);
  });

  it('refuses a local variable that other code needs', () => {
    assert.throws(() => withRow(withJavaText(demo(), (java) => java.replace(TODO, 'note.hide();')), 'note', 'local', 'true'), /Your code uses note/);
    assert.throws(() => withRow(demo('Demo', { settings: { listenerGenerationStyle: 1 } }), 'ok', 'local', 'true'), /ok must be a field/);
  });
});

describe('typing in generated code', () => {
  function fixed(rewrite, title) {
    const pair = withJavaText(demo(), rewrite);
    const differences = driftOf(pair.form, pair.guardedJava);
    const result = pair.after(fixesFor(pair, differences[0], differences.length).find((fix) => fix.title.startsWith(title)).change);
    assert.equal(driftOf(result.form, result.guardedJava).length, differences.length - 1);
    return result;
  }
  const typed = (statement) => (java) => java.replace('        add(note);\n', `$&        ${statement}\n`);

  it('can be taken into the form, as a value or as code', () => {
    assert.match(fixed((java) => java.replace('"Old"', '"N\\tew"'), 'Take').texts.formText, /value="N&#x9;ew"/);
    assert.match(fixed((java) => java.replace('"Old"', 'getName() + 1'), 'Take').texts.formText, /code="getName\(\) \+ 1"/);
    assert.match(fixed(typed('note.setOpaque(true);'), 'Take').texts.formText, /name="opaque" type="boolean" value="true"/);
    assert.equal(fixed(typed('note.putClientProperty("a", 1);'), 'Keep it as custom code of note').java.text.match(/putClientProperty/g).length, 1);
  });

  it('can be moved out or taken back, one place at a time', () => {
    assert.match(fixed(typed('System.gc();'), 'Move').java.text, / {8}initComponents\(\);\n {8}System.gc\(\);\n/);
    assert.equal(fixed((java) => java.replace('"Old"', '"1"').replace('"More"', '"2"'), 'Restore').java.text, demo().java.text.replace('"More"', '"2"'));
    assert.equal(fixed((java) => java.replace('        add(note);\n', ''), 'Restore').java.text, demo().java.text);
  });
});

describe('repairing markers', () => {
  const DAMAGES = {
    respaced: (java) => java.replaceAll('//GEN-', ' // GEN-'),
    'on lines of their own': (java) => java.replaceAll('//GEN-', '\n    // GEN-'),
    missing: (java) => java.replace(/\/\/GEN-\S+/g, ''),
    'half missing': (java) => java.replace(/\/\/GEN-(END|FIRST)\S+/g, ''),
    'missing with their comments': (java) => java.replace(/\/\/GEN-\S+/g, '').replace(/.*ariables declaration.*\n/g, ''),
  };
  for (const [name, damage] of Object.entries(DAMAGES)) {
    it(`restores those that are ${name}, with any line ends and listener style`, () => {
      for (const [lineEnd, style] of [['\n', 0], ['\r\n', 1]]) {
        const whole = withJavaText(demo('Demo', { settings: { listenerGenerationStyle: style } }), (java) => java.replace(TODO, 'if (evt != null) { note.setText("} //GEN-END:variables"); }'));
        const protect = (java) => damage(java.replace('"} //GEN-END:variables"', 'TEXT')).replace('TEXT', '"} //GEN-END:variables"').replaceAll('\n', lineEnd);
        const { form, java } = withJavaText(whole, protect);
        assert.equal(applyEdits(java.text, repairMarkers(form, java)), whole.java.text.replaceAll('\n', lineEnd));
      }
    });
  }
});

describe('form templates', () => {
  const folder = path.join(ROOT, 'extensions/forms/resources/templates');
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.form.template')).map((name) => name.replace(/\..*/, ''));
  const templateNamed = (name) => Object.fromEntries(['form', 'java'].map((part) => [part, fs.readFileSync(path.join(folder, `${name}.${part}.template`), 'utf8')]));
  const read = (file) => loadPair(file, new Workspace()).pair;

  it('each give a pair in step that compiles, in the package of its folder', () => {
    const top = scratch();
    const pairs = names.map((name) => read(createFromTemplate(templateNamed(name), path.join(top, 'src/main/java/a/b'), name.replace('New', 'My'), top)));
    assert.deepEqual([pairs.length, new Set(pairs.map(({ java }) => java.outline.packageName))], [9, new Set(['a.b'])]);
    pairs.forEach(inStep);
    assert.ok(fs.existsSync(path.join(compile([top]), 'a/b/MyApplication.class')));
    assert.throws(() => createFromTemplate(templateNamed('NewJPanel'), path.join(top, 'src/main/java/a/b'), 'myjpanel', top), /MyJPanel.java exists/);
  });

  it("of the user's own compile in another package, by what its classes say", () => {
    const own = withJavaText(demo(), (java) => java.replace(TODO, 'Helper.run(Demo.this, "Demo");'));
    const top = projectOf([own], { 'src/demo/Helper.java': 'package demo; public class Helper { public static void run(Object a, String b) {} }', 'odd/X.java': 'package named.otherwise; class X {}' });
    const copy = read(createFromTemplate(templateOf(read(path.join(top, 'src/demo/Demo.form'))), path.join(top, 'odd/ui'), 'Copy', top));
    assert.match(copy.java.text, /^package named.otherwise.ui;\nimport demo.Helper;[^]*Helper.run\(Copy.this, "Demo"\)/);
    compile([top]);
  });
});
