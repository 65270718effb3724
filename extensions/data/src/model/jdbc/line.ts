import { type ColumnKind, type DataColumn, type Outcome, type Row, textOf, type Value } from '@shared/platform/data';
import { LIMITS } from '../limits';
import type { CallOptions, Channel } from './channel';

/** What the driver says of its database. */
export interface Facts {
  product: string;
  version: string;
  quote: string;
  /** Escapes `_` and `%` in the patterns of catalogue calls. */
  escape: string | null;
  hasSchemas: boolean;
  hasCatalogs: boolean;
  locksRows: boolean;
  catalog: string | null;
  schema?: string | null;
}

export interface Parameter {
  value: Value;
  kind: ColumnKind;
  type?: string;
}

/** Without `parameters`, the text is the user's own. */
export interface Sql {
  sql: string;
  parameters?: readonly Parameter[];
}

export interface RunOptions extends CallOptions {
  /** Longer values are abridged. */
  longestValue?: number;
}

type WireValue = Value | { double: string };

/** The shortest digits that give the same double, with an exponent where they would pass for an exact integer. */
function fromWire(value: WireValue): Value {
  if (typeof value !== 'object' || value === null || !('double' in value)) return value;
  const double = Number(value.double);
  return { number: Object.is(double, -0) ? '-0' : Math.abs(double) > Number.MAX_SAFE_INTEGER ? double.toExponential() : String(double) };
}

/** A connection while one job has it to itself. */
export class Line {
  constructor(readonly channel: Channel, readonly facts: Facts) {}

  async *run(sql: Sql, options: RunOptions = {}): AsyncGenerator<Outcome> {
    type Result = { columns?: DataColumn[]; changed?: number };
    const { channel } = this;
    const { longestValue } = options;
    let result = await channel.call<Result>('execute', sql, options);
    while (result.columns ?? result.changed !== undefined) {
      yield result.columns ? { columns: result.columns } : { changed: result.changed ?? 0 };
      for (let hasMore = result.columns !== undefined; hasMore;) {
        const batch = await channel.call<{ rows: WireValue[][]; hasMore: boolean }>('fetch', { count: LIMITS.batchRows, longestValue }, options);
        hasMore = batch.hasMore;
        yield { rows: batch.rows.map((row) => row.map(fromWire)) };
      }
      result = sql.parameters ? {} : await channel.call<Result>('nextResult', {}, options);
    }
  }

  /** The first `count` rows. */
  async rows(sql: Sql, options?: RunOptions, skip = 0, count = Infinity): Promise<Row[]> {
    const rows: Row[] = [];
    let seen = 0;
    for await (const outcome of this.run(sql, options)) {
      for (const row of 'rows' in outcome ? outcome.rows : []) if (seen++ >= skip) rows.push(row);
      if (rows.length >= count) break;
    }
    return rows.slice(0, count);
  }

  async change(sql: Sql, options?: CallOptions): Promise<number> {
    return (await this.channel.call<{ changed?: number }>('execute', sql, options)).changed ?? 0;
  }

  commitsByItself(): Promise<boolean> {
    return this.channel.call('autoCommit', {});
  }

  /** SQLite checks foreign keys only when it is asked to. The user's own statements keep whatever they have set. */
  async checkingForeignKeys(body: () => Promise<void>): Promise<void> {
    if (this.facts.product !== 'SQLite') return body();
    const [[before = null] = []] = await this.rows({ sql: 'PRAGMA foreign_keys' });
    await this.change({ sql: 'PRAGMA foreign_keys = 1' });
    await body().finally(() => this.change({ sql: `PRAGMA foreign_keys = ${textOf(before)}` }).catch(() => 0));
  }

  async transaction(body: () => Promise<void>): Promise<void> {
    await this.channel.call('begin', {});
    try {
      await body();
      await this.channel.call('end', { commit: true });
    } catch (error) {
      await this.rollBack();
      throw error;
    }
  }

  /** PostgreSQL sends a result in parts only within a transaction. That is committed also if the reader leaves early. */
  async *inParts<T>(outcomes: AsyncIterable<T>): AsyncGenerator<T> {
    if (this.facts.product !== 'PostgreSQL') return void (yield* outcomes);
    await this.channel.call('begin', {});
    let hasFailed = false;
    try {
      yield* outcomes;
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      await (hasFailed ? this.rollBack() : this.transaction(() => Promise.resolve()));
    }
  }

  /** A connection that cannot roll back is of no more use, and ending it rolls back too. */
  private async rollBack(): Promise<void> {
    await this.channel.call('end', { commit: false }).catch(() => this.channel.dispose());
  }

  /** H2 writes a commit to disk up to half a second later, and its process may end sooner. */
  async flush(): Promise<void> {
    if (this.facts.product === 'H2') await this.change({ sql: 'CHECKPOINT' }).catch(() => 0);
  }
}
