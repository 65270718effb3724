import assert from 'node:assert/strict';
import { SAVE } from '@shared/platform';
import { CREATE } from '@shared/platform/data';
import { scratch } from '../../../test/harness/support';
import { ENGINES, openDatabase } from './databases';
import { editingSuite } from './editing';

const SPELLINGS = {
  H2: { types: { decimal: 'decimal(31, 10)', bytes: 'varbinary(9)', longText: 'clob' }, endless: 'select sum(rand()) from system_range(1, 1e15)' },
  Derby: {
    types: { decimal: 'decimal(31, 10)', bytes: 'blob', longText: 'clob' },
    endless: `select count(*) from ${[...'abcdefgh'].map((name) => `sys.syscolumns ${name}`).join(', ')}`,
  },
  // SQLite has no decimals, so exact ones are kept as text.
  SQLite: {
    types: { decimal: 'text', bytes: 'blob', longText: 'text' },
    endless: 'with recursive n(x) as (select 1 union all select x + 1 from n) select count(*) from n',
  },
};

/** What only one of them can show. */
const OWN_TESTS = {
  H2: (opened) => it('leaves a transaction to the user who has turned auto-commit off, and that mode too', async () => {
    const db = opened();
    await db.run('create table "manual" ("id" int primary key); set autocommit off; insert into "manual" values (1)');
    const rows = await db.rowsOf('manual');
    await rows.lookup.get(CREATE).create(new Map([['id', { number: '2' }]]));
    await assert.rejects(rows.lookup.get(SAVE).save(), /Run COMMIT or ROLLBACK first/);
    await db.run('rollback');
    await rows.lookup.get(SAVE).save();
    assert.deepEqual(await db.run('insert into "manual" values (3); rollback; select * from "manual"'), [[{ number: '2' }]]);
  }),
  Derby: (opened) => it('keeps apart the schemas that one pattern matches', async () => {
    const db = opened();
    await db.run('create table a_b.t (one int); create table axb.t (two int); create table axb.u (three int)');
    const tables = await db.database.tables('A_B');
    assert.deepEqual([tables.length, (await tables[0].describe()).columns.map(({ name }) => name)], [1, ['ONE']]);
  }),
};

for (const [name, engine] of Object.entries(ENGINES)) {
  describe(`rows in ${name}`, () => {
    // A driver would take what follows `;` or `?` in an absolute path for options.
    const folder = name === 'SQLite' ? 'Café #1; 50%' : 'Café 1';
    let db;
    editingSuite(async () => (db = await openDatabase(engine, `${scratch({ [`${folder}/note`]: '' })}/${folder}`)), SPELLINGS[name]);
    OWN_TESTS[name]?.(() => db);
  });
}
