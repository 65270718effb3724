import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { changedLines } from '../../../test/ui/forms-driver';
import { Conflict } from '../src/model/edit/change';
import { driftOf } from '../src/model/java/drift';
import { regenerate } from '../src/model/java/generate';
import { reconcile } from '../src/model/java/merge';
import { bean, button, label, layout, onAction } from './form-builder';
import { LAYOUT_FORMS } from './layout-forms';
import { generated, pairOf, probe, projectOf, withJavaText, withValue } from './support';

const start = generated({ layout: layout('Flow'), children: [label('note', 'Old'), bean('JTextField', 'field'), button('go', 'Go', { events: [onAction('act')] })] });
const javaDiff = (before, after) => changedLines(before.texts.javaText, after.texts.javaText);
const formDiff = (before, after) => changedLines(before.texts.formText, after.texts.formText);

describe('setting a property', () => {
  const CASES = [
    ['note.text', 'New', '- note.setText("Old");', '+ note.setText("New");'],
    ['note.enabled', 'false', '+ note.setEnabled(false);'],
    ['note.horizontalAlignment', 'center', '+ note.setHorizontalAlignment(javax.swing.SwingConstants.CENTER);'],
    ['note.font', 'Times New Roman 14 bold', '+ note.setFont(new java.awt.Font("Times New Roman", 1, 14)); // NOI18N'],
    ['note.foreground', '#369', '+ note.setForeground(new java.awt.Color(51, 102, 153));'],
    ['note.alignmentX', '1', '+ note.setAlignmentX(1.0F);'],
    ['note.labelFor', 'field', '+ note.setLabelFor(field);'],
    ['go.mnemonic', 'G', "+ go.setMnemonic('G');"],
    ['field.columns', '12', '+ ', '+ field.setColumns(12);'],
    ['note.text', '', '- note.setText("Old");'],
  ];
  for (const [target, value, ...expected] of CASES) {
    it(`changes only its statement: ${target} = ${value}`, () => assert.deepEqual(javaDiff(start, withValue(start, target, value)).filter((line) => line.length > 2), expected.filter((line) => line.length > 2)));
  }

  it('puts a new property where NetBeans would, and resetting it restores both files', () => {
    const edited = withValue(withValue(start, 'note.enabled', 'false'), 'note.background', '1, 2, 3');
    assert.deepEqual(edited.form.components.get('note').properties.map(({ name }) => name), ['background', 'text', 'enabled']);
    assert.deepEqual(withValue(withValue(edited, 'note.background'), 'note.enabled', 'true').texts.formText, start.texts.formText);
    assert.deepEqual(withValue(withValue(edited, 'note.background'), 'note.enabled', 'true').texts.javaText, start.texts.javaText);
  });

  it('keeps the bytes of what the model does not know', () => {
    const odd = start.texts.formText.replace('<SubComponents>', '<!-- mine --><Future  a = \'1\'>&#65;<![CDATA[<]]></Future>\n<SubComponents>')
      .replace('value="Old"', "value='Old' extra=\"1\"").replaceAll('\n', '\r\n');
    const pair = pairOf(odd, start.texts.javaText);
    assert.equal(withValue(pair, 'note.text', "It's").texts.formText, odd.replace("'Old'", "'It&apos;s'"));
  });

  it('refuses a value that does not fit, and says what would', () => {
    assert.throws(() => withValue(start, 'field.columns', '2147483648'), /not a whole number from -2147483648 to 2147483647/);
    assert.throws(() => withValue(start, 'note.horizontalAlignment', 'middle'), /not one of LEFT, CENTER, RIGHT, LEADING, TRAILING/);
    assert.throws(() => withValue(start, 'note.text', 'a\u0001'), /cannot hold the character U\+0001/);
  });

  it('gives Java that compiles to the very text', () => {
    const pieces = fc.constantFrom('"', '\\', '\\u000a', '\n', '\r\n', '\t', '*/', '//', '{', ')', 'é', '中', '😀', '\u2028', ' ', '&amp;', '$&', 'null', "'", 'javax.swing.JLabel');
    const texts = ['null', ...fc.sample(fc.array(pieces, { minLength: 1, maxLength: 8 }).map((parts) => parts.join('')), { seed: 7, numRuns: 40 })];
    const blank = generated({ settings: { generateFQN: false }, layout: layout('Flow'), children: texts.map((_, index) => label(`label${index}`, 'x')) });
    const edited = texts.reduce((pair, text, index) => withValue(pair, `label${index}.text`, text), blank);
    const compiled = probe(projectOf([edited]), ['Demo']);
    assert.deepEqual(texts.map((_, index) => compiled.get(`Demo.label${index}`).text), texts);
    assert.equal(formDiff(blank, edited).length, 2 * texts.length);
  });

  it('ends, after any run of edits, with the Java that generating anew gives', () => {
    const values = { text: ['A', 'B', undefined], enabled: ['false', undefined], font: ['Serif 9', undefined], preferredSize: ['80, 30', undefined], 'AccessibleContext.accessibleName': ['N', undefined] };
    const edit = fc.tuple(fc.nat(), fc.constantFrom(...Object.entries(values).flatMap(([name, all]) => all.map((value) => [name, value]))));
    fc.assert(fc.property(fc.constantFrom(...Object.values(LAYOUT_FORMS)), fc.array(edit, { minLength: 1, maxLength: 6 }), (options, edits) => {
      let pair = generated(options);
      const names = [...pair.form.components.values()].filter(({ className }) => /Label|Button|TextField/.test(className)).map(({ name }) => name);
      for (const [index, [name, value]] of edits) pair = withValue(pair, `${names[index % names.length]}.${name}`, value);
      assert.equal(pair.texts.javaText, applyEdits(pair.texts.javaText, regenerate(pair.form, pair.guardedJava)));
    }), { seed: 11, numRuns: 150 });
  });
});

describe('an edit of Java that has been changed by hand', () => {
  it('keeps a formatter\'s layout, imports and respaced markers', () => {
    const pair = withJavaText(start, (java) => java.replaceAll('javax.swing.', '').replaceAll('//GEN', '// GEN').replace('note.setText("Old")', 'note\n\t\t.setText( "Old" )'));
    assert.deepEqual(javaDiff(pair, withValue(pair, 'note.text', 'New')), ['- .setText( "Old" );', '+ .setText( "New" );']);
    assert.deepEqual(javaDiff(pair, withValue(pair, 'go.foreground', '#000')), ['+ import java.awt.Color;', '+ ', '+ go.setForeground(new Color(0, 0, 0));']);
  });

  it('keeps added statements and rewritten listeners', () => {
    const pair = withJavaText(start, (java) => java.replace(/new java.awt.event.ActionListener[^]*?\n {8}\}/, 'this::act').replace('add(note);', 'add(note); // mine\n        mine();'));
    assert.deepEqual(javaDiff(pair, withValue(pair, 'go.text', 'Run')), ['- go.setText("Go");', '+ go.setText("Run");']);
  });

  it('stops where the very value was edited, and offers both ways on', () => {
    const pair = withJavaText(start, (java) => java.replace('"Old"', 'title()').replace('"Go"', 'verb()'));
    assert.throws(() => withValue(pair, 'note.text', 'New'), (error) => {
      assert.ok(error instanceof Conflict);
      assert.deepEqual(error.formOnly.get(pair.texts.javaFile), []);
      assert.equal(applyEdits(pair.texts.javaText, error.reconciled().get(pair.texts.javaFile)), pair.texts.javaText.replace('title()', '"New"'));
      return true;
    });
  });

  it('stops where the Java already sets that property itself', () => {
    assert.throws(() => withValue(withJavaText(start, (java) => java.replace('add(field);', 'field.setColumns(3); add(field);')), 'field.columns', '9'), /already has a statement/);
  });

  it('can be brought back in step without touching the other statements', () => {
    const pair = withJavaText(start, (java) => java.replace('"Old"', '"Mine"').replace('go.setText("Go");', 'go . setText("Go");').replace('        add(field);\n', ''));
    const mended = withJavaText(pair, (java) => applyEdits(java, reconcile(pair.form, pair.guardedJava)));
    assert.deepEqual(driftOf(mended.form, mended.guardedJava), []);
    assert.deepEqual(javaDiff(pair, mended), ['- note.setText("Mine");', '+ note.setText("Old");', '+ add(field);']);
  });
});

describe('a damaged form', () => {
  it('gives a result or an error with a place, whatever is cut out or put in', () => {
    const sources = Object.values(LAYOUT_FORMS).map((options) => generated(options).texts);
    const junk = fc.constantFrom('', '"', '<', '-', '9999999999999', 'x y', '/>', 'constructor', '__proto__');
    fc.assert(fc.property(fc.constantFrom(...sources), fc.nat(), junk, fc.boolean(), ({ formText, javaText }, place, inserted, inValue) => {
      const spots = [...formText.matchAll(inValue ? /(?<==")[^"]*/g : /<[^>]*>/g)];
      const { index, 0: old } = spots[place % spots.length];
      const pair = pairOf(formText.slice(0, index) + inserted + formText.slice(index + old.length), javaText);
      try {
        pair.explaining(() => driftOf(pair.form, pair.guardedJava));
      } catch (error) {
        assert.ok(error.place, error.stack);
      }
    }), { seed: 3, numRuns: 1500 });
  });
});
