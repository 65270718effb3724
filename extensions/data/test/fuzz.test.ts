import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { selectRows, textOf } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { fixture, ROOT, scratch } from '../../../test/harness/support';
import { Drafts } from '../src/model/drafts';
import { csvLineOf, jsonObjectOf } from '../src/model/export';
import { parseFilter } from '../src/model/filter';
import { splitPassword } from '../src/model/jdbc/url';
import { RowSet } from '../src/model/nodes/row-set';
import { checkValue, parseValue } from '../src/model/parse-value';
import { lexiconOf, splitStatements, statementAt } from '../src/model/statements';
import { QUIET_DESK } from './databases';

const RUNS = { seed: 12, numRuns: 400 };
const KINDS = ['text', 'integer', 'decimal', 'float', 'boolean', 'date', 'time', 'timestamp', 'binary', 'other'];
const madeOf = (...scraps) => fc.array(fc.constantFrom(...scraps), { maxLength: 12 }).map((parts) => parts.join(''));

/** The result, or nothing where the input was refused with a message. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

describe('any text', () => {
  it('is cut into statements that lie in order, and are each one statement', () => {
    const sample = fs.readFileSync(path.join(ROOT, 'extensions/data/resources/sample.sql'), 'utf8');
    const scraps = ["'", "e'", '`', '[', ']', '\\', '$$', '$a$', '/*', '/*!', '*/', '--', '//', '#', ';', ' ', '\n', 'create trigger ', 'begin ', 'end ', 'case ', 'x'];
    const lexicons = fc.constantFrom('H2', 'PostgreSQL', 'MySQL', 'SQLite', '').map(lexiconOf);
    fc.assert(fc.property(fc.oneof(damaged(sample, scraps), madeOf(...scraps)), lexicons, (script, lexicon) => {
      const statements = splitStatements(script, lexicon);
      statements.forEach(({ start, end, text }, index) => {
        assert.ok(start >= (statements[index - 1]?.end ?? 0) && start < end && text === script.slice(start, end));
        assert.equal(splitStatements(`${text};`, lexicon).length, 1);
        assert.equal(statementAt(script, start, lexicon).start, start);
      });
    }), RUNS);
  });

  it('is a value that reads back as itself and can be exported, or is refused', () => {
    const column = fc.record({ name: fc.constant('c'), kind: fc.constantFrom(...KINDS), loose: fc.boolean(), scale: fc.constantFrom(undefined, 0, 2) });
    const scraps = ['0', '12', '9'.repeat(30), '-', '+', '.', 'e', 'e9999', '0x', 'ff', 'NaN', 'Infinity', 'true', '2024-02-29', '23:59', ':00', ' ', 'Z', ' BC', '٣'];
    fc.assert(fc.property(column, fc.oneof(madeOf(...scraps), fc.constantFrom(...scraps), fc.string({ unit: 'binary' })), (of, text) => {
      const value = unlessRefused(() => parseValue(of, text));
      if (value === undefined) return;
      unlessRefused(() => checkValue(of, value));
      assert.deepEqual(parseValue(of, textOf(value)), value);
      assert.ok('c' in JSON.parse(jsonObjectOf([of], [value])) && csvLineOf([value]).endsWith('\r\n'));
    }), RUNS);
  });

  it('is a filter on known columns, or is refused', () => {
    const columns = KINDS.map((kind) => ({ name: kind, kind }));
    const rows = [columns.map(() => null), columns.map(() => ({ number: '1' })), columns.map(() => 'x')];
    fc.assert(fc.property(madeOf(...KINDS, ' and ', ' is ', 'not ', 'null', '=', '<', '>', '!', '~', "'", '"', ' ', '1', '1.0', '\n', 'İ'), (filter) => {
      const conditions = unlessRefused(() => parseFilter(filter, columns)) ?? [];
      assert.ok(conditions.every(({ column }) => column === undefined || KINDS.includes(column)));
      assert.ok(selectRows(rows, columns, { offset: 0, limit: 9, conditions }).every((row) => rows.includes(row)));
    }), RUNS);
  });

  it('is a URL that loses nothing unless it has a password', () => {
    fc.assert(fc.property(madeOf('jdbc:h2:', 'oracle:thin:', '//', '/', ':', '@', '?', '&', ';', 'password=', '{', '}', '%', '%41', '$&', 'x'), (given) => {
      const { url, password } = splitPassword(given);
      assert.ok(password === undefined ? url === given : url.length < given.length);
    }), RUNS);
  });

  it('is a draft that its table can take, or is reported', () => {
    const stored = fixture('stored/v1/data/unsaved');
    const [name] = fs.readdirSync(stored);
    const folder = scratch();
    fc.assert(fc.property(damaged(fs.readFileSync(path.join(stored, name), 'utf8'), ['[]', '{}']), (text) => {
      fs.writeFileSync(path.join(folder, name), text);
      let isReported = false;
      const draft = new Drafts(folder, (error) => (isReported = error instanceof UserError))
        .slotOf({ connection: 'Data/Connections/Roastery', schema: 'PUBLIC', table: 'COFFEE' });
      assert.doesNotThrow(() => new RowSet({ name: 'COFFEE' }, QUIET_DESK, { draft }));
      assert.equal(draft.read() === undefined, isReported);
    }), { ...RUNS, numRuns: RUNS.numRuns / 4 });
  });

  it('takes no more than its length where it is long', () => {
    const digits = '1'.repeat(2_000_000);
    assert.throws(() => parseValue({ name: 'c', kind: 'decimal' }, `${digits}x`), /needs a number/);
    assert.throws(() => parseFilter(digits, []), /may have 10000 characters/);
    assert.equal(splitStatements(`select 0x${'ä'.repeat(9_000_000)}; select 2`).length, 2);
  });
});
