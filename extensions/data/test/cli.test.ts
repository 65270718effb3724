import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { mavenJar } from '../../../test/harness/java';
import { beanery, scratch } from '../../../test/harness/support';
import { ENGINES } from './databases';

describe('beanery data query', () => {
  const cwd = scratch({ 'legacy.sql': Buffer.from("select 'Grüße' as w", 'latin1'), 'not.jar': 'text' });
  const query = (engine, args, env = {}) =>
    beanery(['data', 'query', '--url', ENGINES[engine].url, '--driver', mavenJar(ENGINES[engine].coordinates), ...args],
      { cwd, env: { ...process.env, ...env } });

  it('prints one object a row, with a string for a number that JSON cannot hold, in any zone and locale', () => {
    const sql = `select 9007199254740991 "safe", 9007199254740993 "big", 12.50 "price", 0.12345678901234567890 "fine", cast('NaN' as double) "nan",
      timestamp '2024-03-31 02:30:00.5' "at", date '1582-10-10' "day", x'00ff' "bytes", null "none", true "yes", 'İı☕' "same", 2 "same", 3 "__proto__"`;
    const { status, stdout } = query('H2', [sql, '--json'],
      { TZ: 'Europe/Berlin', LC_ALL: 'C', JAVA_TOOL_OPTIONS: '-Duser.language=th -Duser.country=TH' });
    assert.equal(status, 0);
    assert.equal(stdout, '[\n  {"safe": 9007199254740991, "big": "9007199254740993", "price": 12.50, "fine": "0.12345678901234567890", "nan": "NaN", '
      + '"at": "2024-03-31 02:30:00.5", "day": "1582-10-10", "bytes": "0x00ff", "none": null, "yes": true, "same": "İı☕", "same_2": 2, "__proto__": 3}\n]\n');
  });

  it('runs a script on a file below the working folder, and stops at the statement that fails', () => {
    const { status, stdout, stderr } = query('SQLite', ["create table t (a, b); insert into t values (1, 'x;\ny');\nselect * from t;\nselect nope"]);
    assert.deepEqual([status, fs.existsSync(path.join(cwd, 'shop.db'))], [2, true]);
    assert.equal(stdout, '0 rows changed\n1 row changed\na  b\n-  -----\n1  x;\\ny\n');
    assert.match(stderr, /^SQL:4:1: .*no such column: nope/);
  });

  it('reads a script in a legacy encoding only when that is named', () => {
    assert.match(query('SQLite', ['--file', 'legacy.sql']).stderr, /not UTF-8.*--encoding/);
    assert.equal(query('SQLite', ['--file', 'legacy.sql', '--encoding', 'windows-1252', '--csv']).stdout, 'w\r\nGrüße\r\n');
  });

  it('takes the password from the environment, and says when it is wrong', () => {
    const login = (password) =>
      beanery(['data', 'query', '--url', 'jdbc:h2:./locked', '--driver', mavenJar(ENGINES.H2.coordinates), '--user', 'ada', '--json', 'select 1 a'],
      { cwd, env: { ...process.env, BEANERY_DB_PASSWORD: password } });
    assert.deepEqual(login('espresso').json(), [{ A: 1 }]);
    const refused = login('ristretto');
    assert.deepEqual([refused.status, /Wrong user name or password/.test(refused.json()[0].error)], [2, true]);
  });

  it('fetches a driver by its Maven coordinates', () => {
    const { stdout } = beanery(['data', 'query', '--url', 'jdbc:h2:mem:', '--driver', ENGINES.H2.coordinates, '--csv', 'select 7 n']);
    assert.equal(stdout, 'N\r\n7\r\n');
  });

  it('names a driver that is missing, or is not the one for the URL', () => {
    const failure = (driver) => beanery(['data', 'query', '--url', 'jdbc:h2:mem:', '--driver', driver, 'select 1'], { cwd });
    assert.match(failure('gone.jar').stderr, /gone\.jar does not exist/);
    assert.match(failure('not.jar').stderr, /No JDBC driver in .*not\.jar accepts this URL/);
  });
});
