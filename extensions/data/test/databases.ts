// Real databases for the tests and the benchmark.
import path from 'node:path';
import { mavenJar } from '../../../test/harness/java';
import { ROOT, scratch } from '../../../test/harness/support';
import { connectJdbc } from '../src/model/jdbc/provider';
import { RowSet } from '../src/model/nodes/row-set';
import { runStatement } from '../src/model/results';
import { lexiconOf, splitStatements } from '../src/model/statements';

export const ENGINES = {
  H2: { coordinates: 'com.h2database:h2:2.3.232', url: 'jdbc:h2:./shop', schema: 'PUBLIC' },
  Derby: { coordinates: 'org.apache.derby:derby:10.14.2.0', url: 'jdbc:derby:shop;create=true', schema: 'APP' },
  SQLite: { coordinates: 'org.xerial:sqlite-jdbc:3.50.3.0', url: 'jdbc:sqlite:shop.db', schema: undefined },
};

export const ASSETS = path.join(ROOT, 'extensions/data/dist');

/** Rows that no editor shows. */
export const QUIET_DESK = {
  withProgress: (_title, task) => task({ signal: new AbortController().signal, report() {} }),
  showRows() {},
  showRowEditor() {},
  closeRows() {},
};

export async function openDatabase({ coordinates, url, schema, user = '', password = undefined }, folder = scratch()) {
  const request = { attributes: { url, user, driver: mavenJar(coordinates) }, password, signal: new AbortController().signal };
  const database = await connectJdbc(request, { assets: ASSETS, folder });
  return {
    database,
    /** Runs a script, and gives the rows of its last result. */
    async run(script) {
      let last;
      for (const { text } of splitStatements(script, lexiconOf(database.description))) last = (await runStatement(database.execute, text)).results.at(-1);
      return last?.read(undefined, { offset: 0, limit: Infinity, conditions: [] });
    },
    async rowsOf(name) {
      const rows = new RowSet((await database.tables(schema)).find((table) => table.name === name), QUIET_DESK);
      await rows.describe();
      return rows;
    },
  };
}
