import type { Condition, DataColumn, Row, RowChange, RowRequest, TableShape, Value } from '@shared/platform/data';
import { columnNamed, keyConditionsOf, primaryKeyOf } from '../keys';
import type { TableName } from './catalogue';
import { type Dialect, dialectOf, quoted } from './dialects';
import type { Facts, Parameter, Sql } from './line';

const parameterOf = ({ kind, type }: DataColumn, value: Value): Parameter => ({ kind, type, value });

const joined = (parts: readonly Sql[], separator: string): Required<Sql> =>
  ({ sql: parts.map(({ sql }) => sql).filter(Boolean).join(separator), parameters: parts.flatMap(({ parameters = [] }) => parameters) });

/** The statements for one table. Names are quoted, and every value is a parameter. */
export class TableSql {
  readonly dialect: Dialect;
  private readonly table: string;

  constructor(private readonly facts: Facts, { schema, name }: TableName, private readonly shape: TableShape) {
    this.dialect = dialectOf(facts);
    this.table = [schema, name].filter((part) => part !== undefined).map((part) => this.name(part)).join('.');
  }

  /** The key comes last in the order, so that no row is on two pages. */
  select({ sorting, conditions }: Pick<RowRequest, 'sorting' | 'conditions'>, ending = ''): Sql {
    const direction = sorting?.descending ? ' DESC' : '';
    const order = [...new Set([...(sorting ? [sorting.column] : []), ...primaryKeyOf(this.shape)])].map((name) => this.name(name) + direction);
    return joined([this.selectWhere(conditions), { sql: order.length > 0 ? `ORDER BY ${order.join(', ')}` : '' }, { sql: ending }], ' ');
  }

  lock(row: Row): Sql {
    return joined([this.selectWhere(keyConditionsOf(this.shape, row)), { sql: this.dialect.lock }], ' ');
  }

  write(change: RowChange): Sql {
    const where = change.kind === 'create' ? { sql: '' } : this.where(keyConditionsOf(this.shape, change.before));
    if (change.kind === 'delete') return joined([{ sql: `DELETE FROM ${this.table}` }, where], ' ');
    const names = [...change.values.keys()].map((name) => this.name(name));
    const parameters = [...change.values].map(([name, value]) => parameterOf(columnNamed(this.shape, name), value));
    if (change.kind === 'update') return joined([
      { sql: `UPDATE ${this.table} SET ${names.map((name) => `${name} = ?`).join(', ')}`, parameters }, where,
    ], ' ');
    const values = names.length > 0
      ? `(${names.join(', ')}) VALUES (${names.map(() => '?').join(', ')})`
      : this.dialect.defaults(this.name(this.shape.columns[0]?.name ?? ''));
    return { sql: `INSERT INTO ${this.table} ${values}`, parameters };
  }

  private name(name: string): string {
    return quoted(name, this.facts);
  }

  private selectWhere(conditions: readonly Condition[]): Sql {
    return joined([
      { sql: `SELECT ${this.shape.columns.map(({ name }) => this.name(name)).join(', ')} FROM ${this.table}` }, this.where(conditions),
    ], ' ');
  }

  private where(conditions: readonly Condition[]): Sql {
    const { sql, parameters } = joined(conditions.map((condition) => this.test(condition)), ' AND ');
    return { sql: sql && `WHERE ${sql}`, parameters };
  }

  private test(condition: Condition): Sql {
    if (condition.operator === 'contains') {
      const parameters: Parameter[] = [{ kind: 'text', value: this.dialect.pattern(condition.value) }];
      const tests = this.shape.columns.filter(({ name }) => (condition.column ?? name) === name)
        .flatMap((column) => this.dialect.contains(this.name(column.name), column) ?? []).map((sql) => ({ sql, parameters }));
      const any = joined(tests, ' OR ');
      return { ...any, sql: `(${any.sql || '1 = 0'})` };
    }
    const { column, operator, value } = condition;
    if (value === null) return { sql: `${this.name(column)} IS ${operator === '=' ? '' : 'NOT '}NULL` };
    return { sql: `${this.name(column)} ${operator} ?`, parameters: [parameterOf(columnNamed(this.shape, column), value)] };
  }
}
