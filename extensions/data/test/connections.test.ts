import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mavenJar } from '../../../test/harness/java';
import { scratch } from '../../../test/harness/support';
import { storeConnection } from '../src/model/connections';
import { Drafts } from '../src/model/drafts';
import { connectJdbc } from '../src/model/jdbc/provider';
import { Databases } from '../src/model/nodes/databases';
import { ASSETS, ENGINES, openDatabase, QUIET_DESK } from './databases';

describe('a connection with a password', () => {
  const [folder, secrets, entries, asked] = [scratch(), new Map(), new Map(), []];
  const answers = ['wrong-guess', 'right-one'];
  const path = 'Data/Connections/shop';
  let log = '';
  const desk = {
    ...QUIET_DESK,
    checkTrust() {},
    drafts: new Drafts(scratch(), assert.fail),
    passwords: {
      get: async (key) => secrets.get(key), store: async (key, password) => secrets.set(key, password), delete: async (key) => secrets.delete(key),
    },
    askPassword: async (_title, cause) => asked.push(cause) && answers.shift(),
    registry: {
      find: (wanted) => (wanted.endsWith('jdbc.instance') ? {} : entries.get(wanted)),
      list: () => [...entries.values()],
      instance: async () => ({ connect: (request) => connectJdbc(request, { assets: ASSETS, folder, log: (text) => (log += text) }) }),
      write: async (at, attributes) => entries.set(at, { name: 'shop', path: at, attributes: { ...entries.get(at)?.attributes, ...attributes } }),
      remove: async (at) => entries.delete(at),
    },
  };
  const databases = new Databases(desk);
  const names = async (node) => (await node.children()).map((child) => child.displayName ?? child.name);

  before(async () => {
    const db = await openDatabase({ ...ENGINES.H2, user: 'ada', password: 'right-one' }, folder);
    await db.run('create table t (id int primary key, n int); insert into t values (1, 1)');
    await db.database.close();
    await storeConnection(desk, path, { url: ENGINES.H2.url, user: 'ada', driver: mavenJar(ENGINES.H2.coordinates) });
  });
  after(() => databases.close());

  it('asks again with the cause, and keeps the right one in the secret storage alone', async () => {
    const [connection] = await databases.children();
    assert.deepEqual(await names(connection), ['PUBLIC', 'INFORMATION_SCHEMA']);
    assert.match(asked[1], /Wrong user name or password/);
    assert.deepEqual([...secrets.values()], ['right-one']);
    const command = execFileSync('ps', ['-ww', '-o', 'args=', '-p', String((await connection.database()).pid())], { encoding: 'utf8' });
    assert.match(command, /beanery\.helper\.Main/);
    assert.doesNotMatch([command, log, JSON.stringify([...entries])].join(), /right-one|wrong-guess/);
  });

  it('is not closed or deleted over unsaved edits', async () => {
    const [connection] = await databases.children();
    const [table] = await (await connection.children())[0].children();
    assert.deepEqual(await names(table), ['Columns', 'Keys', 'Rows']);
    const cell = async () => (await table.rows.children())[0].propertySets()[0].properties[1];
    await (await cell()).set('2');
    assert.equal(table.description, '● 1 unsaved');
    await assert.rejects(connection.delete(), /Save or discard the changes in T/);
    await (await cell()).reset();
    await connection.delete();
    assert.deepEqual([entries.size, secrets.size], [0, 0]);
  });

  it('moves a password out of a URL', async () => {
    await storeConnection(desk, path, { url: 'jdbc:h2:./shop;PASSWORD=right-one' });
    assert.deepEqual([entries.get(path).attributes, [...secrets.values()]], [{ url: 'jdbc:h2:./shop' }, ['right-one']]);
  });
});
