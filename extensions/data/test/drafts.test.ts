import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { SAVE } from '@shared/platform';
import { CREATE, textOf, UPDATE } from '@shared/platform/data';
import { eventually, scratch } from '../../../test/harness/support';
import { Drafts } from '../src/model/drafts';
import { ConnectionNode } from '../src/model/nodes/connection-node';
import { ENGINES, openDatabase, QUIET_DESK } from './databases';

describe('unsaved changes, when their window has gone', () => {
  let db;
  before(async () => (db = await openDatabase(ENGINES.SQLite)));
  after(() => db?.database.close());

  /** A window that knows nothing of those before it but `folder`. */
  function openWindow(folder) {
    const reported = [];
    const desk = {
      ...QUIET_DESK, checkTrust() {}, drafts: new Drafts(folder, (error) => reported.push(error.message)), passwords: { get: async () => undefined },
      registry: { find: () => ({}), instance: async () => ({ connect: async () => db.database }) },
    };
    const connection = new ConnectionNode({ name: 'shop', path: 'Data/Connections/shop', attributes: {} }, undefined, desk);
    return { connection, reported, rowsOf: async (table) => (await connection.children()).find(({ name }) => name === table).rows };
  }

  async function leaveChanges(table) {
    const folder = path.join(scratch(), 'unsaved');
    await db.run(`create table ${table} (id int primary key, name text); insert into ${table} values (1, 'Huila'), (2, 'Nyeri')`);
    const rows = await openWindow(folder).rowsOf(table);
    const [huila, nyeri] = await rows.children();
    await huila.lookup.get(UPDATE).set('name', 'Öl ☕');
    await nyeri.delete();
    await rows.lookup.get(CREATE).create(new Map([['id', { number: '9007199254740993' }]]));
    await eventually('the changes to be on disk', () => fs.readdirSync(folder).length === 1);
    return folder;
  }

  it('are there in the next one, and are saved from it', async () => {
    const folder = await leaveChanges('kept');
    const { connection, rowsOf } = openWindow(folder);
    assert.equal(connection.description, '● unsaved');
    await assert.rejects(connection.delete(), /Save or discard the changes in kept/);
    const rows = await rowsOf('kept');
    assert.deepEqual((await rows.children()).map(({ state }) => state), ['new', 'changed', 'deleted']);
    await rows.lookup.get(SAVE).save();
    assert.deepEqual((await db.run('select * from kept')).map((row) => row.map(textOf).join()), ['1,Öl ☕', '9007199254740993,']);
    await eventually('the file to go', () => fs.readdirSync(folder).length === 0);
  });

  it('do not overwrite what has been changed since', async () => {
    const folder = await leaveChanges('raced');
    await db.run("update raced set name = 'Theirs' where id = 1");
    const rows = await openWindow(folder).rowsOf('raced');
    await rows.children();
    await assert.rejects(rows.lookup.get(SAVE).save(), /changed by someone else/);
  });

  it('can be discarded when their table is gone', async () => {
    const folder = await leaveChanges('dropped');
    await db.run('drop table dropped');
    await openWindow(folder).connection.actions().find(({ title }) => title === 'Discard the Changes in dropped').run();
    await eventually('the file to go', () => fs.readdirSync(folder).length === 0);
  });

  it('are left alone, with the cause, where they cannot be read', () => {
    const folder = scratch({ 'a.json': '{"version": 2}', 'b.json': '{"version": 1, "rows"' });
    const { reported } = openWindow(folder);
    assert.deepEqual(reported.map((message) => /Update Beanery Data|damaged/.exec(message)?.[0]), ['Update Beanery Data', 'damaged']);
    assert.equal(fs.readdirSync(folder).length, 2);
  });
});
