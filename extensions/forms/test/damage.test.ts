import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { escapePropertyValue, parseProperties } from '@shared/text/properties';
import { ROOT } from '../../../test/harness/support';
import { Conflict } from '../src/model/edit/change';
import { fixesFor } from '../src/model/edit/hand-edits';
import { driftOf } from '../src/model/java/drift';
import { repairMarkers } from '../src/model/java/markers';
import { scriptOf } from '../src/model/picture/script';
import { pairOf, withValue } from './support';

const [FORM, JAVA] = ['form', 'java'].map((ending) => fs.readFileSync(path.join(ROOT, `samples/coffee-shop/src/coffeeshop/OrderFrame.${ending}`), 'utf8'));
const SCRAPS = ['', '"', '-1', '99999999999', 'null', '__proto__', 'constructor', '{', '}', ')', ';', '/*', '//GEN-END:initComponents', '<', '\r', '\ud800'];

/** The text with a few of its words, or of its lines, replaced by a scrap or by another of them. */
function damaged(text) {
  const spans = [...text.matchAll(/[\w.]+/g), ...text.matchAll(/^.*\n/gm)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
  const span = fc.constantFrom(...spans);
  const replacement = fc.oneof(fc.constantFrom(...SCRAPS), span.map(({ start, end }) => text.slice(start, end)));
  return fc.array(fc.tuple(span, replacement), { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((result, [where, by]) => applyEdits(result, [{ ...where, text: by }]), text));
}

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

  it('gives a result or a problem, if it is the Java', () => fc.assert(fc.property(damaged(JAVA), (java) => use(pairOf(FORM, java, 'OrderFrame'))), options));

  it('still takes any value, if it is a bundle', () => {
    const bundle = fc.string({ unit: fc.constantFrom(...'ab =:#!\\u0\n\r\té') });
    fc.assert(fc.property(bundle, fc.string({ unit: 'binary' }), (text, value) => {
      const whole = `key=old\n${text}`;
      const changed = applyEdits(whole, [{ ...parseProperties(whole).get('key'), text: escapePropertyValue(value, true) }]);
      assert.equal(parseProperties(changed).get('key').value, value);
    }), options);
  });
});
