import {
  type Database, type DataTable, isSameValue, type Outcome, type Row, type RowChange, type RowRequest, type TableShape,
} from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { withDistinctNames } from '../export';
import { keyTextOf } from '../keys';
import { LIMITS } from '../limits';
import { isQuery } from '../statements';
import { describeTable, listSchemas, listTables, type TableName } from './catalogue';
import { SqlError } from './channel';
import type { Line } from './line';
import { Session, type SessionOptions } from './session';
import { TableSql } from './table-sql';

const ABRIDGING = { longestValue: LIMITS.shownValueLength };
const BEGINS = /^(begin(\s+(work|tran|transaction|deferred|immediate|exclusive|isolation|read)\b.*)?$|start\s+transaction)/is;
const ENDS = /^(commit|end|abort|rollback)(\s+(work|tran|transaction))?(\s+and\s+no\s+chain)?$/i;

const streamed = <T>(session: Session, line: Line, outcomes: AsyncIterable<T>): AsyncIterable<T> =>
  (session.isInUsersTransaction ? outcomes : line.inParts(outcomes));

class JdbcTable implements DataTable {
  readonly name: string;
  readonly write: DataTable['write'];

  constructor(private readonly session: Session, private readonly place: TableName, readonly isView: boolean) {
    this.name = place.name;
    this.write = isView ? undefined : (shape, changes, signal) => session.use((line) => this.writeOn(line, shape, changes, signal), signal);
  }

  describe(): Promise<TableShape> {
    return this.session.use((line) => describeTable(line, this.place));
  }

  read(shape: TableShape, request: RowRequest): Promise<Row[]> {
    const { offset, limit, signal } = request;
    return this.session.use((line) => {
      const sql = new TableSql(line.facts, this.place, shape);
      const page = sql.dialect.page?.(offset, limit);
      // Nobody waits for an abandoned page, but cancelling must not cost the connection or the user's transaction.
      const isHarmless = ['H2', 'SQLite', 'PostgreSQL'].includes(line.facts.product) && !this.session.isInUsersTransaction;
      signal?.throwIfAborted();
      return line.rows(sql.select(request, page), { ...ABRIDGING, signal: isHarmless ? signal : undefined }, page ? 0 : offset, limit);
    });
  }

  readonly scan: NonNullable<DataTable['scan']> = (shape, request) => {
    const { session, place } = this;
    const { signal } = request;
    return session.stream(async function* (line) {
      const outcomes = line.run(new TableSql(line.facts, place, shape).select(request), { signal, timeLimit: Infinity });
      for await (const outcome of streamed(session, line, outcomes)) if ('rows' in outcome) yield outcome.rows;
    }, signal);
  };

  private async writeOn(line: Line, shape: TableShape, changes: readonly RowChange[], signal: AbortSignal | undefined): Promise<void> {
    if (this.session.isInUsersTransaction) throw new UserError('Your SQL has begun a transaction on this connection. Run COMMIT or ROLLBACK first.');
    const sql = new TableSql(line.facts, this.place, shape);
    await line.checkingForeignKeys(() => line.transaction(async () => {
      // All are checked first, since one change may reach another row through a trigger or a foreign key.
      for (const change of changes) {
        if (change.kind !== 'create') checkUnchanged(shape, change.before, await line.rows(sql.lock(change.before), { ...ABRIDGING, signal }));
      }
      for (const change of changes) {
        const row = change.kind === 'create' ? 'A new row' : `The row ${keyTextOf(shape, change.before)}`;
        const changed = await line.change(sql.write(change), { signal }).catch((error) => {
          throw error instanceof SqlError && !error.isLost ? new UserError(`${row}: ${error.message}`) : error;
        });
        if (change.kind === 'update' && changed === 0) throw new UserError(`${row}: the database did not change it.`);
      }
    }));
    await line.flush();
  }
}

function checkUnchanged(shape: TableShape, before: Row, [now, another]: Row[]): void {
  const row = `The row ${keyTextOf(shape, before)}`;
  if (!now) throw new UserError(`${row} has been deleted by someone else. Refresh to keep your values as a new row.`);
  if (another) throw new UserError(`${row} cannot be told from another with the same key.`);
  const changed = shape.columns.filter((_, index) => !isSameValue(before[index] ?? null, now[index] ?? null)).map(({ name }) => name);
  if (changed.length === 0) return;
  throw new UserError(`${row} has been changed by someone else, in ${changed.join(', ')}. Refresh to see that under your edits.`);
}

async function* execute(session: Session, line: Line, sql: string, signal: AbortSignal | undefined): AsyncGenerator<Outcome> {
  // SQLite would run only what stands before it, such as a DELETE without its WHERE.
  if (sql.includes('\0')) throw new UserError('The statement has a NUL character. Remove that.');
  const outcomes = line.run({ sql }, { signal, timeLimit: Infinity });
  for await (const outcome of isQuery(sql) ? streamed(session, line, outcomes) : outcomes) {
    yield 'columns' in outcome ? { columns: withDistinctNames(outcome.columns) } : outcome;
  }
  if (isQuery(sql)) return;
  // JDBC tells of a transaction only where auto-commit has been turned off.
  session.isInUsersTransaction = !ENDS.test(sql) && (session.isInUsersTransaction || BEGINS.test(sql) || !(await line.commitsByItself()));
  if (!session.isInUsersTransaction) await line.flush();
}

export interface JdbcDatabase extends Required<Database> {
  /** Of the JVM. */
  readonly pid: () => number | undefined;
}

export async function openJdbc(options: SessionOptions, signal?: AbortSignal): Promise<JdbcDatabase> {
  const session = new Session(options);
  const { product, version } = await session.use((line) => Promise.resolve(line.facts), signal);
  return {
    description: `${product} ${version.replace(/ .*/s, '')}`,
    pid: () => session.pid,
    schemas: () => session.use(listSchemas),
    tables: async (schema) =>
      (await session.use((line) => listTables(line, schema))).map(({ name, isView }) => new JdbcTable(session, { schema, name }, isView)),
    execute: (sql, cancel) => session.stream((line) => execute(session, line, sql, cancel), cancel),
    close: () => session.close(),
  };
}
