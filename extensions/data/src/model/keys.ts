import { type Condition, type DataColumn, type Row, type TableShape, textOf } from '@shared/platform/data';

export const primaryKeyOf = ({ keys }: TableShape): readonly string[] => keys.find(({ kind }) => kind === 'primary')?.columns ?? [];

export function columnNamed({ columns }: TableShape, name: string): DataColumn {
  const column = columns.find((each) => each.name === name);
  if (!column) throw new Error(`There is no column ${name}.`);
  return column;
}

/** Finds this one row again. */
export const keyConditionsOf = (shape: TableShape, row: Row): Condition[] =>
  primaryKeyOf(shape).map((column) => ({ column, operator: '=', value: row[shape.columns.findIndex(({ name }) => name === column)] ?? null }));

/** Such as `ID = 7`. */
export const keyTextOf = (shape: TableShape, row: Row): string =>
  keyConditionsOf(shape, row).map(({ column, value }) => `${column} = ${value === null ? 'NULL' : textOf(value)}`).join(', ');
