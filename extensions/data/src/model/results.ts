import { type Database, type DataColumn, type DataTable, type Row, selectRows, textOf } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { LIMITS } from './limits';
import { isQuery } from './statements';

type Execute = NonNullable<Database['execute']>;

interface Result {
  columns: readonly DataColumn[];
  rows: Row[];
  isCut: boolean;
}

export interface ResultTable extends DataTable {
  readonly count: number;
  /** It has more rows than were read. */
  readonly isCut: boolean;
}

function tableOf({ columns, rows, isCut }: Result, statement: string, execute: Execute): ResultTable {
  return {
    name: 'Result', isCut, count: rows.length,
    describe: () => Promise.resolve({ columns, keys: [] }),
    read: (_shape, request) => Promise.resolve(selectRows(rows, columns, request)),
    async *scan(_shape, request) {
      if (!isCut) return void (yield selectRows(rows, columns, { ...request, offset: 0, limit: Infinity }));
      if (!isQuery(statement) || request.sorting || request.conditions.length > 0) {
        throw new UserError(`Only ${rows.length} rows of this result were read. To export all, use a plain query, with no filter or order in the table.`);
      }
      for await (const outcome of execute(statement, request.signal)) if ('rows' in outcome) yield outcome.rows;
    },
  };
}

/** Runs a statement, and keeps as much of each result as the editor shows. */
export async function runStatement(execute: Execute, statement: string, signal?: AbortSignal): Promise<{ changed: number; results: ResultTable[] }> {
  const results: Result[] = [];
  let [changed, characters] = [0, 0];
  for await (const outcome of execute(statement, signal)) {
    const result = results.at(-1);
    if ('changed' in outcome) changed += outcome.changed;
    else if ('columns' in outcome) results.push({ columns: outcome.columns, rows: [], isCut: false });
    else if (result) {
      for (const row of outcome.rows) {
        result.isCut = result.rows.length >= LIMITS.resultRows || characters > LIMITS.resultCharacters;
        if (result.isCut) break;
        characters += row.reduce((sum: number, value) => sum + textOf(value).length, 0);
        result.rows.push(row);
      }
      if (result.isCut) break;
    }
  }
  return { changed, results: results.map((result) => tableOf(result, statement, execute)) };
}
