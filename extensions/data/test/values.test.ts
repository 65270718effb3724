import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { selectRows } from '@shared/platform/data';
import { scratch } from '../../../test/harness/support';
import { csvLineOf, exportRows } from '../src/model/export';
import { parseFilter } from '../src/model/filter';
import { withAbsoluteDrivers } from '../src/model/jdbc/drivers';
import { splitPassword, withAbsolutePath } from '../src/model/jdbc/url';
import { checkValue, fitsDouble, parseValue } from '../src/model/parse-value';
import { lexiconOf, splitStatements, statementAt } from '../src/model/statements';

describe('typed values', () => {
  it('are refused where they would be guessed at or rounded', () => {
    const refused = [
      ['decimal', '1,5'], ['integer', '1.0'], ['date', '01/02/2024'], ['date', '2023-02-29'], ['timestamp', '2024-01-01 25:00'], ['binary', '0xf'],
    ];
    for (const [kind, text] of refused) assert.throws(() => parseValue({ name: 'c', kind }, text), /^Error: c needs/, text);
    assert.throws(() => checkValue({ name: 'c', kind: 'decimal', scale: 2 }, { number: '1.239' }), /only 2 digits/);
    assert.throws(() => checkValue({ name: 'c', kind: 'float', loose: true }, { number: '0.12345678901234567890' }), /would round/);
    checkValue({ name: 'c', kind: 'decimal', scale: 2 }, { number: '1.2300' });
    const stamp = { name: 'c', kind: 'timestamp', type: 'TIMESTAMP', scale: 3 };
    assert.throws(() => checkValue(stamp, '2024-01-01 10:00:00.1234'), /only 3 digits/);
    assert.throws(() => checkValue(stamp, '2024-01-01 10:00+05:30'), /no time zone/);
    checkValue({ ...stamp, type: 'timestamptz' }, '2024-01-01 10:00:00.123+05:30');
  });

  it('are NULL when empty, except in a column of text', () => {
    assert.deepEqual(['integer', 'date', 'text'].map((kind) => parseValue({ name: 'c', kind }, '')), [null, null, '']);
  });

  it('count as JSON numbers only where a double gives them back', () => {
    fc.assert(fc.property(fc.bigInt(-(10n ** 17n), 10n ** 17n), (integer) => fitsDouble(String(integer)) === Number.isSafeInteger(Number(integer))), { seed: 1 });
    assert.deepEqual(['0.1', '1e+300', '1.10', '0.30000000000000001', '1e-400', 'NaN'].map(fitsDouble), [true, true, true, false, false, false]);
  });
});

describe('an export', () => {
  const columns = [{ name: '=head', kind: 'text' }];

  it('never has a cell that a spreadsheet would run, and leaves numbers as they are', () => {
    assert.equal(csvLineOf(['=1+1', ' @x', '-2', { number: '-2' }, '+a,"b"', '\tc', null, '']), `'=1+1,' @x,'-2,-2,"'+a,""b""","'\tc",,""\r\n`);
  });

  it('leaves the old file as it was when the rows break off', async () => {
    const folder = scratch({ 'out.csv': 'old' });
    const file = path.join(folder, 'out.csv');
    async function* batches(failure) {
      yield [['ä']];
      if (failure) throw new Error(failure);
    }
    await assert.rejects(exportRows(file, 'csv', { columns, batches: batches('lost') }), /was not written\. lost/);
    assert.deepEqual([fs.readdirSync(folder), fs.readFileSync(file, 'utf8')], [['out.csv'], 'old']);
    await exportRows(file, 'csv', { columns, batches: batches() });
    assert.equal(fs.readFileSync(file, 'utf8'), "\ufeff'=head\r\nä\r\n");
    await exportRows(file, 'json', { columns, batches: batches() });
    assert.deepEqual(JSON.parse(fs.readFileSync(file, 'utf8')), [{ '=head': 'ä' }]);
  });
});

describe('a script', () => {
  const texts = (script, product) => splitStatements(script, lexiconOf(product)).map(({ text }) => text);

  it('is cut at no semicolon in a quote, a comment or a body', () => {
    const whole = [
      ["select 'a;''b', \"c;\" -- d;\r\n, 1 /* ; /* ; */ ; */ + 2", 'PostgreSQL'],
      ["create function f() returns int as $x$ a; $$ b; $x$ language sql", 'PostgreSQL'],
      ["select e'\\';', 'c:\\'", 'PostgreSQL'],
      ['create trigger t after insert on a begin update [b;] set c = case when 1 then 2 end; delete from d; end', 'SQLite'],
      ["create procedure p() begin if 1 then select '\\';'; end if; end", 'MySQL'],
      ['create definer = `a`@`b` trigger t after insert on a for each row begin set x = 1; end', 'MySQL'],
      ['/*!40101 set names utf8 */', 'MySQL'],
      ['select 1--1', 'MySQL'],
      ["select 1 // it's; one\n+ 1", 'H2'],
      ['create table function (begin int)', 'SQLite'],
    ];
    for (const [statement, product] of whole) assert.deepEqual(texts(`-- first\n${statement};; begin; -- last`, product), [statement, 'begin']);
  });

  it('has a statement for each place of the cursor', () => {
    assert.deepEqual([0, 3, 4, 9].map((offset) => statementAt('a; \n\nb;\n\n', offset).text), ['a', 'a', 'b', 'b']);
  });
});

describe('rows in memory', () => {
  it('are filtered and sorted exactly', () => {
    const columns = [{ name: 'n', kind: 'integer' }, { name: 'the word', kind: 'text' }];
    const rows = [[{ number: '9007199254740993' }, 'salt and pepper'], [{ number: '9007199254740992' }, 'Salt'], [null, 'salt']];
    const words = (filter, sorting) =>
      selectRows(rows, columns, { offset: 0, limit: 9, sorting, conditions: parseFilter(filter, columns) }).map((row) => row[1]);
    assert.deepEqual(words('SALT', { column: 'n', descending: false }), ['salt', 'Salt', 'salt and pepper']);
    for (const filter of ['salt and pepper', 'n > 9007199254740992', "N is not null and the word = 'salt and pepper'", 'the word = "salt and pepper"']) {
      assert.deepEqual(words(filter), ['salt and pepper']);
    }
  });
});

describe('a JDBC URL', () => {
  it('gives up its password', () => {
    const urls = ['jdbc:x://h/d?password=p%26q&ssl=1', 'jdbc:x://h/d?ssl=1&PWD=p%26q', 'jdbc:x://h;password={p&q};ssl=1', 'jdbc:x://u:p%26q@h/d', 'jdbc:oracle:thin:u/p&q@h'];
    assert.deepEqual(urls.map(splitPassword).map(({ url, password }) => `${url} ${password}`),
      ['jdbc:x://h/d?ssl=1', 'jdbc:x://h/d?ssl=1', 'jdbc:x://h;ssl=1', 'jdbc:x://h/d', 'jdbc:oracle:thin:@h'].map((url) => `${url} p&q`));
  });

  it('keeps a closing brace that is doubled in its password', () => {
    assert.deepEqual(splitPassword('jdbc:x://h;password={a}};b};ssl=1'), { url: 'jdbc:x://h;ssl=1', password: 'a};b' });
  });

  it('has its file and its drivers found on Windows', () => {
    assert.equal(withAbsolutePath('jdbc:sqlite:db\\a.db', 'c:\\My Café', path.win32), 'jdbc:sqlite:c:\\My Café\\db\\a.db');
    assert.equal(withAbsoluteDrivers('lib; "D:\\My Jars\\a.JAR";org.a:b:1', 'c:\\w', path.win32), 'c:\\w\\lib;D:\\My Jars\\a.JAR;org.a:b:1');
  });

  it('has only the path of a file made absolute', () => {
    const others = ['jdbc:h2:mem:a', 'jdbc:sqlite::memory:', 'jdbc:sqlite:', 'jdbc:h2:~/a', 'jdbc:h2:file:/a', 'jdbc:derby://host/a', 'jdbc:h2:tcp://host/a', 'jdbc:sqlite:C:/a'];
    assert.deepEqual(others.map((url) => withAbsolutePath(url, '/w')), others);
    assert.equal(withAbsolutePath('jdbc:h2:file:./a;MODE=x', '/w'), `jdbc:h2:file:${path.resolve('/w/a')};MODE=x`);
  });
});
