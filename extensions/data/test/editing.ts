// What holds for every database. Each engine's test calls this with a way to open it.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHILD_TABLE, SAVE } from '@shared/platform';
import { CREATE, DELETE, READ, textOf, UPDATE } from '@shared/platform/data';
import { runStatement } from '../src/model/results';

const cells = (row) => row.propertySets()[0].properties;
const type = (row, column, text) => cells(row).find(({ name }) => name === column).set(text);
const shown = (row) => cells(row).map(({ value, placeholder }) => placeholder ?? value).join('|');
const page = (rows, request = {}) => rows.lookup.get(CHILD_TABLE).page({ offset: 0, limit: 50, filter: '', ...request });
const table = async (rows, request) => (await page(rows, request)).nodes.map(shown);
const save = (rows) => rows.lookup.get(SAVE).save();
const able = (node) => Object.entries({ CREATE, READ, UPDATE, DELETE, SAVE }).filter(([, key]) => node.lookup.has(key)).map(([name]) => name).join(' ');

async function addRow(rows, texts) {
  await rows.lookup.get(CREATE).create();
  const row = (await page(rows)).nodes.findLast(({ state }) => state === 'new');
  for (const [column, text] of Object.entries(texts)) await type(row, column, text);
  return row;
}

/** `types` has the engine's names for a decimal, bytes and a long text. `endless` is a query that does not end. */
export function editingSuite(open, { types, endless }) {
  let db;
  let tables = 0;
  const zone = process.env.TZ;

  before(async () => {
    // 02:30 on 10 March 2024 does not exist there.
    process.env.TZ = 'America/New_York';
    db = await open();
  });
  after(async () => {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
    await db?.database.close();
  });

  async function beans() {
    const name = `beans${++tables}`;
    await db.run(`create table "${name}" ("id" int not null primary key, "name" varchar(40) not null unique, "bags" int default 5 check ("bags" >= 0));
      insert into "${name}" values (1, 'Huila', 10), (2, 'Nyeri', null), (3, 'Öl 100%', 2)`);
    return { name: `"${name}"`, rows: await db.rowsOf(name) };
  }

  it('creates, updates and deletes rows with one Save, which is there only until then', async () => {
    const { name, rows } = await beans();
    const [huila, nyeri] = (await page(rows)).nodes;
    assert.deepEqual([able(rows), able(huila)], ['CREATE READ', 'UPDATE DELETE']);
    await type(huila, 'name', "O'Neil'); drop table x; --");
    await nyeri.delete();
    await addRow(rows, { id: '4', name: 'Nyeri' });
    assert.deepEqual([able(rows), able(nyeri), (await db.run(`select * from ${name}`)).length], ['CREATE READ SAVE', 'SAVE', 3]);
    await save(rows);
    assert.deepEqual(await table(rows), ["1|O'Neil'); drop table x; --|10", '3|Öl 100%|2', '4|Nyeri|5']);
    assert.deepEqual([able(rows), (await page(rows)).nodes[0] === huila], ['CREATE READ', true]);
  });

  it('writes nothing when a constraint breaks, gives the cause, and keeps the edits', async () => {
    const { name, rows } = await beans();
    const [huila, nyeri] = (await page(rows)).nodes;
    await type(huila, 'bags', '11');
    await type(nyeri, 'bags', '-1');
    await assert.rejects(save(rows), /your edits are kept.*check constraint/is);
    assert.deepEqual(await db.run(`select "bags" from ${name} where "id" = 1`), [[{ number: '10' }]]);
    await type(nyeri, 'bags', '1');
    await save(rows);
    assert.deepEqual((await table(rows)).slice(0, 2), ['1|Huila|11', '2|Nyeri|1']);
  });

  it('keeps a foreign key', async () => {
    const { name, rows } = await beans();
    await db.run(`create table "child" ("id" int not null primary key, "bean" int references ${name} ("id")); insert into "child" values (1, 1)`);
    assert.match((await (await db.rowsOf('child')).describe()).keys.find(({ kind }) => kind === 'foreign').references, /^beans\d+ \(id\)$/);
    await (await page(rows)).nodes[0].delete();
    await assert.rejects(save(rows), /foreign key/i);
  });

  it('does not overwrite what someone else has changed or deleted, until the user has refreshed', async () => {
    const { name, rows } = await beans();
    const [huila, nyeri] = (await page(rows)).nodes;
    await type(huila, 'bags', '11');
    await type(nyeri, 'bags', '7');
    await db.run(`update ${name} set "name" = 'Theirs' where "id" = 1; delete from ${name} where "id" = 2`);
    rows.reload();
    await page(rows);
    await assert.rejects(save(rows), /id = 1 has been changed by someone else, in name/);
    await rows.refresh();
    await save(rows);
    assert.deepEqual(await table(rows), ['1|Theirs|11', '2|Nyeri|7', '3|Öl 100%|2']);
  });

  it('shows a table without a key, and a view, read-only and says why', async () => {
    await db.run('create table "log" ("line" varchar(9)); insert into "log" values (\'a\'), (\'a\'); create view "lines" as select * from "log"');
    for (const [name, reason] of [['log', /no primary key/], ['lines', /is a view/]]) {
      const rows = await db.rowsOf(name);
      const { nodes } = await page(rows);
      assert.deepEqual([able(rows), nodes.map(able), cells(nodes[0])[0].set], ['READ', ['', ''], undefined]);
      assert.match(rows.lookup.get(CHILD_TABLE).notice, reason);
    }
  });

  it('carries large integers, decimals, dates, bytes, any Unicode and NULL exactly', async () => {
    await db.run(`create table "exact" ("id" bigint not null primary key, "amount" ${types.decimal}, "ratio" double precision, "day" date, "at" timestamp,
      "clock" time, "bytes" ${types.bytes}, "words" varchar(99))`);
    const rows = await db.rowsOf('exact');
    const all = [
      ['-9223372036854775808', '-0.0000000001', '1.7e+300', '1582-10-10', '0001-01-01 00:00:00', '00:00:00', '0x', ''],
      ['9007199254740993', '12345678901234567890.0123456789', '0.1', '2024-02-29', '2024-03-10 02:30:00.123456', '23:59:59', '0x00ff7f', '☕ 𝔘 \u202e\t"\\\n'],
    ];
    const names = (await rows.describe()).columns.map(({ name }) => name);
    for (const texts of all) await addRow(rows, Object.fromEntries(names.map((name, index) => [name, texts[index]])));
    await save(rows);
    assert.deepEqual(await table(rows), all.map((texts) => texts.join('|')));
    const [, row] = (await page(rows)).nodes;
    for (const name of names.slice(1)) await row.lookup.get(UPDATE).set(name, null);
    await save(rows);
    assert.equal((await table(rows))[1], `9007199254740993${'|NULL'.repeat(7)}`);
  });

  it('quotes odd names', async () => {
    const [name, key, other] = ['we"ird `t_%.;\' ö', 'select (a, b)', '? "x" [y]'];
    const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
    await db.run(`create table ${quoted(name)} (${quoted(key)} int not null primary key, ${quoted(other)} varchar(9));
      create table ${quoted(name.replace('_', 'x'))} ("decoy" int)`);
    const rows = await db.rowsOf(name);
    await addRow(rows, { [key]: '1', [other]: 'a' });
    await save(rows);
    await type((await page(rows)).nodes[0], other, 'b');
    await save(rows);
    assert.deepEqual(await table(rows, { sorting: { column: other, descending: true }, filter: `${other} = b` }), ['1|b']);
  });

  it('pages, sorts and filters in the database, and a filter is never SQL', async () => {
    const { rows } = await beans();
    const ids = async (request) => (await table(rows, request)).map((row) => row[0]).join('');
    const filtered = await Promise.all(['öL', '%', '10', 'bags >= 2 and name ~ u', 'bags is null', "' or 1=1 --"].map((filter) => ids({ filter })));
    assert.deepEqual(filtered, ['3', '3', '13', '1', '2', '']);
    assert.equal(await ids({ sorting: { column: 'id', descending: true }, offset: 1 }), '21');
    assert.deepEqual([(await page(rows, { limit: 2 })).hasMore, (await page(rows, { limit: 3 })).hasMore], [true, false]);
  });

  it('shows only the start of a long value, leaves it whole on Save, and exports all of it', async () => {
    await db.run(`create table "long" ("id" int not null primary key, "n" int, "body" ${types.longText})`);
    const rows = await db.rowsOf('long');
    await addRow(rows, { id: '1', body: 'x'.repeat(100_000) });
    await save(rows);
    const [row] = (await page(rows)).nodes;
    assert.deepEqual([cells(row)[2].value.endsWith('… (100000 characters)'), cells(row)[2].set], [true, undefined]);
    await type(row, 'n', '2');
    await save(rows);
    const read = [];
    for await (const batch of (await rows.lookup.get(READ).read()).batches) read.push(...batch);
    assert.deepEqual(read.map(([, n, body]) => [textOf(n), body.length]), [['2', 100_000]]);
  });

  it('runs no statement that a NUL character would cut short', async () => {
    const { name } = await beans();
    await assert.rejects(db.run(`delete from ${name}\0 where "id" = 1`), /NUL character/);
  });

  it('cancels a statement, and goes on working', async () => {
    const { rows } = await beans();
    const cancel = new AbortController();
    const running = runStatement(db.database.execute, endless, cancel.signal);
    await sleep(300);
    cancel.abort();
    await assert.rejects(running, /cancelled/);
    assert.equal((await table(rows)).length, 3);
  });

  it('keeps an edit when the connection is lost, and saves it on the next try', async () => {
    const { rows } = await beans();
    await type((await page(rows)).nodes[0], 'bags', '12');
    process.kill(db.database.pid(), 'SIGKILL');
    await assert.rejects(save(rows), /your edits are kept.*connection was lost/s);
    await save(rows);
    assert.equal((await table(rows))[0], '1|Huila|12');
  });
}
