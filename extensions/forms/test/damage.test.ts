import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { escapePropertyValue, parseProperties } from '@shared/text/properties';
import { damaged } from '../../../test/harness/damage';
import { killCommandAtEachWrite } from '../../../test/harness/kill';
import { beanery, ROOT, scratch } from '../../../test/harness/support';
import { Conflict } from '../src/model/edit/change';
import { fixesFor } from '../src/model/edit/hand-edits';
import { driftOf } from '../src/model/java/drift';
import { repairMarkers } from '../src/model/java/markers';
import { LIMITS } from '../src/model/limits';
import { scriptOf } from '../src/model/picture/script';
import { pairOf, withValue } from './support';

const [FORM, JAVA] = ['form', 'java'].map((ending) => fs.readFileSync(path.join(ROOT, `samples/coffee-shop/src/coffeeshop/OrderFrame.${ending}`), 'utf8'));
const MARKER = '//GEN-END:initComponents';

/** Any other error would reach the user as a crash. */
function endsWell(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof UserError || error instanceof Conflict)) throw error;
  }
}

function use(pair) {
  endsWell(() => scriptOf(pair, pair.form));
  endsWell(() => repairMarkers(pair.form, pair.java));
  endsWell(() => pair.form.components.has('payButton') && withValue(pair, 'payButton.enabled', 'false'));
  endsWell(() => {
    const differences = pair.explaining(() => driftOf(pair.form, pair.guardedJava));
    if (differences.length > 0) for (const { change } of fixesFor(pair, differences[0], differences.length)) pair.after(change);
  });
}

describe('a file with random damage', () => {
  const options = { seed: 4, numRuns: 150, endOnFailure: true };

  it('gives a result or a problem, if it is the form', () => fc.assert(fc.property(damaged(FORM), (form) => use(pairOf(form, JAVA, 'OrderFrame'))), options));

  it('gives a result or a problem, if it is the Java', () => fc.assert(fc.property(damaged(JAVA, [MARKER]), (java) => use(pairOf(FORM, java, 'OrderFrame'))), options));

  it('still takes any value, if it is a bundle', () => {
    const bundle = fc.string({ unit: fc.constantFrom(...'ab =:#!\\u0\n\r\té') });
    fc.assert(fc.property(bundle, fc.string({ unit: 'binary' }), (text, value) => {
      const whole = `key=old\n${text}`;
      const changed = applyEdits(whole, [{ ...parseProperties(whole).get('key'), text: escapePropertyValue(value, true) }]);
      assert.equal(parseProperties(changed).get('key').value, value);
    }), options);
  });
});

describe('a form command that is killed midway', () => {
  const files = { 'OrderFrame.form': FORM, 'OrderFrame.java': JAVA };

  it('leaves whole files, which form generate brings back in step', () => {
    killCommandAtEachWrite(files, ['form', 'set', 'OrderFrame.form', 'payButton.enabled', 'false'], {
      afterKill(folder) {
        assert.equal(beanery(['form', 'generate', folder]).status, 0);
        assert.equal(beanery(['form', 'check', folder]).status, 0);
      },
    });
  });

  it('leaves a whole recovered form, or none', () => killCommandAtEachWrite({ 'OrderFrame.java': JAVA }, ['form', 'recover', 'OrderFrame.java']));
});

describe('a form command under a cap on memory', () => {
  const check = (form, java) => beanery(['form', 'check', scratch({ 'OrderFrame.form': form, 'OrderFrame.java': java })], { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=100' } });

  it('refuses a form past each limit', () => {
    assert.match(check(FORM + ' '.repeat(LIMITS.fileBytes), JAVA).stderr, /the limit is 16 MiB/);
    assert.match(check(`<Form>${'<a/>'.repeat(3_000_000)}</Form>`, JAVA).stderr, /more than 500000 tags/);
    assert.match(check(`<Form>${'<a>'.repeat(100_000)}`, JAVA).stderr, /more than 400 deep/);
  });

  it('reads Java with endless type parameters, or a string that never ends', () => {
    assert.equal(check(FORM, JAVA.replace('class OrderFrame', `$&${'<a'.repeat(20_000)}${'>'.repeat(20_000)}`)).status, 0);
    assert.equal(check(FORM, JAVA.replace('pack();', `$&${'"\\'.repeat(500_000)}`)).status, 1);
  });
});
