import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { escapePropertyValue, parseProperties } from '@shared/text/properties';
import { damaged } from '../../../test/harness/damage';
import { killCommandAtEachWrite } from '../../../test/harness/kill';
import { beanery, ROOT } from '../../../test/harness/support';
import { Conflict } from '../src/model/edit/change';
import { fixesFor } from '../src/model/edit/hand-edits';
import { driftOf } from '../src/model/java/drift';
import { repairMarkers } from '../src/model/java/markers';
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
