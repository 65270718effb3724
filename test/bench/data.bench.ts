import { execFileSync } from 'node:child_process';
import { PAGE_SIZE } from '@shared/platform/child-pages';
import { Browser } from '../../extensions/core/src/model/explorer/browser';
import { ENGINES, openDatabase } from '../../extensions/data/test/databases';
import { mavenJar } from '../harness/java';
import { median, milliseconds, tenTimes } from '../harness/measure';
import { scratch } from '../harness/support';

const ROUNDS = 5;

async function fill(engine, thousands) {
  const folder = scratch();
  const db = await openDatabase(engine, folder);
  await db.run(`create table n (x int); insert into n values ${Array.from({ length: 1000 }, (_, x) => `(${x})`).join()};
    create table "sale" (id int not null primary key, item varchar(40), price decimal(8, 2), placed timestamp)`);
  for (let from = 0; from < thousands; from += 100) {
    await db.run(`insert into "sale" select a.x * 1000 + b.x, 'Bag of ' || cast(b.x as char(4)), a.x + 0.5, current_timestamp
      from n a, n b where a.x >= ${from} and a.x < ${Math.min(thousands, from + 100)}`);
  }
  await db.database.close();
  return folder;
}

/** On a new connection, from opening the table to the rows that the page gets. The memory is the JVM's resident set. */
async function firstPage(engine, folder) {
  const db = await openDatabase(engine, folder);
  try {
    const time = await milliseconds(async () => {
      const { rows, error } = await new Browser(await db.rowsOf('sale'), ['outline']).scene();
      if (rows.length !== PAGE_SIZE) throw new Error(`The first page was not full. ${error}`);
    });
    return { time, memory: Number(execFileSync('ps', ['-o', 'rss=', '-p', String(db.database.pid())], { encoding: 'utf8' })) / 1024 };
  } finally {
    await db.database.close();
  }
}

function atTenTimes() {
  const query = ['data', 'query', '--url', 'jdbc:h2:mem:', '--driver', mavenJar(ENGINES.H2.coordinates), '--csv'];
  const select = (count) => [...query, `select x, 'Bag of ' || x, x + 0.5 from system_range(1, ${count})`];
  const script = (count) => {
    const inserts = Array.from({ length: count }, (_, id) => `insert into t values (${id}, 'Bag; ${id}');\n`).join('');
    return [...query, '--file', `${scratch({ 'fill.sql': `create table t (id int primary key, item varchar(40));\n${inserts}` })}/fill.sql`];
  };
  return [
    ...tenTimes('rows as CSV', '20,000 rows', select(20_000), select(200_000)),
    ...tenTimes('a script', '100 statements', script(100), script(1000)),
  ];
}

export async function measure() {
  const rows = atTenTimes();
  for (const [name, engine] of Object.entries(ENGINES)) {
    const [large, small] = [await fill(engine, 1000), await fill(engine, 1)];
    const [ours, baseline] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await firstPage(engine, large));
      baseline.push(await firstPage(engine, small));
    }
    for (const [what, unit] of [['time', 'ms'], ['memory', 'MiB']]) {
      const middle = (runs) => median(runs.map((run) => run[what]));
      const figures = { ours: middle(ours), baseline: middle(baseline) };
      rows.push({ name: `${what}, first page of a million rows in ${name}`, ...figures, unit, against: 'the same for 1,000 rows', atMost: 2 });
    }
  }
  return rows;
}
