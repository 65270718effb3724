// Needs PostgreSQL's server programs, so it is not part of `npm test`. docs/data.md has the command.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { CHILD_TABLE, SAVE } from '@shared/platform';
import { WRONG_PASSWORD } from '@shared/platform/data';
import { scratch } from '../../../test/harness/support';
import { openDatabase } from './databases';
import { editingSuite } from './editing';

const freePort = () => new Promise((resolve) => {
  const server = net.createServer().listen(0, '127.0.0.1', () => {
    const { port } = server.address();
    server.close(() => resolve(port));
  });
});

describe('a PostgreSQL server on loopback', function () {
  this.timeout(120_000);
  const [folder, password] = [scratch(), randomBytes(9).toString('hex')];
  // The server refuses to run as root.
  const account = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  const programs = execFileSync('pg_config', ['--bindir'], { encoding: 'utf8' }).trim();
  const tool = (name, ...args) => execFileSync(path.join(programs, name), ['-D', 'data', ...args], { cwd: folder, stdio: 'ignore', ...account });
  let engine, start;

  before(async () => {
    const port = await freePort();
    if (account.uid) fs.chownSync(folder, account.uid, account.gid);
    fs.writeFileSync(path.join(folder, 'password'), password);
    tool('initdb', '-U', 'roaster', '-A', 'scram-sha-256', '--pwfile', 'password', '-E', 'UTF8', '--locale', 'C.UTF-8', '--no-sync');
    start = () => tool('pg_ctl', '-w', '-o', `-h 127.0.0.1 -p ${port} -k ''`, 'start');
    start();
    engine = { coordinates: 'org.postgresql:postgresql:42.7.7', url: `jdbc:postgresql://127.0.0.1:${port}/postgres`, schema: 'public', user: 'roaster', password };
  });
  after(() => tool('pg_ctl', '-m', 'immediate', 'stop'));

  describe('like any database', () => editingSuite(() => openDatabase(engine), {
    types: { decimal: 'numeric', bytes: 'bytea', longText: 'text' }, endless: 'select pg_sleep(1000)',
  }));

  it('says that a password is wrong or missing, without repeating it', async () => {
    for (const wrong of ['not-the-one', undefined]) {
      await assert.rejects(openDatabase({ ...engine, password: wrong }),
        ({ code, message }) => code === WRONG_PASSWORD && !message.includes('not-the-one'));
    }
  });

  it('writes its own types, and keeps an edit while the server is down', async () => {
    const db = await openDatabase(engine);
    try {
      await db.run(`create type roast as enum ('light', 'dark');
        create table own (id uuid primary key, r roast, j jsonb, a int[], t timestamptz, d date, b bool, n numeric, f real, bits bit(3));
        insert into own (id) values (gen_random_uuid())`);
      const rows = await db.rowsOf('own');
      const read = async () =>
        (await rows.lookup.get(CHILD_TABLE).page({ offset: 0, limit: 1, filter: '' })).nodes[0].propertySets()[0].properties.slice(1);
      const texts = ['dark', '{"a": 1}', '{1,2}', 'infinity', '0044-03-15 BC', 'true', 'NaN', '0.1', '101'];
      for (const [index, cell] of (await read()).entries()) await cell.set(texts[index]);
      tool('pg_ctl', '-w', '-m', 'fast', 'stop');
      await assert.rejects(rows.lookup.get(SAVE).save(), /edits are kept.*connection was lost/s);
      await assert.rejects(rows.lookup.get(SAVE).save(), /edits are kept.*refused/s);
      start();
      await rows.lookup.get(SAVE).save();
      assert.deepEqual((await read()).map(({ value }) => value), texts);
    } finally {
      await db.database.close();
    }
  });
});
