import { type ColumnKind, type DataColumn, type TableKey, type TableShape, textOf } from '@shared/platform/data';
import type { Line } from './line';

/** SQLite's rules of affinity in their order, then dates, which it mostly keeps as text. */
const KINDS: [RegExp, ColumnKind][] = [[/INT/i, 'integer'], [/CHAR|CLOB|TEXT|^$/i, 'text'], [/BLOB/i, 'binary'], [/DATE|TIME/i, 'timestamp']];

/** Asks SQLite itself. Its driver reads keys from the text of CREATE TABLE, and stumbles over odd names. */
export async function describeInSqlite(line: Line, table: string): Promise<TableShape> {
  const ask = async (sql: string): Promise<string[][]> =>
    (await line.rows({ sql, parameters: [{ value: table, kind: 'text' }] })).map((row) => row.map(textOf));
  const rows = await ask('SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(?) WHERE hidden <> 1');
  const primary = rows.filter((row) => row[4] !== '0').sort((a, b) => Number(a[4]) - Number(b[4])).map(([name = '']) => name);
  const columns = rows.map(([name = '', type = '', notNull, initial, , hidden]): DataColumn => ({
    name, type, loose: true, kind: KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'float', required: notNull === '1', readOnly: hidden !== '0',
    default: primary.length === 1 && primary[0] === name && /^INTEGER$/i.test(type) ? 'automatic' : initial || undefined,
  }));
  const grouped = (parts: string[][]): string[][][] => [...new Set(parts.map(([id]) => id))].map((id) => parts.filter((part) => part[0] === id));
  const field = (group: string[][], index: number): string[] => group.map((part) => part[index] ?? '');
  const unique = grouped(await ask('SELECT list.name, info.name FROM pragma_index_list(?) list, pragma_index_info(list.name) info'
    + ' WHERE list."unique" AND NOT list.partial AND list.origin <> \'pk\' ORDER BY info.seqno'));
  const foreign = grouped(await ask('SELECT id, "from", "table", "to" FROM pragma_foreign_key_list(?) ORDER BY id, seq'));
  const keys: TableKey[] = [
    ...(primary.length > 0 ? [{ kind: 'primary' as const, columns: primary }] : []),
    ...unique.map((group) => ({ kind: 'unique' as const, name: group[0]?.[0], columns: field(group, 1) })),
    ...foreign.map((group) => ({
      kind: 'foreign' as const, columns: field(group, 1), references: `${group[0]?.[2]} (${field(group, 3).join(', ')})`.replace(/ \([, ]*\)$/, ''),
    })),
  ];
  return { columns, keys };
}
