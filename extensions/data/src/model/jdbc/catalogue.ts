import type { ColumnKind, DataColumn, TableKey, TableShape } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { dialectOf } from './dialects';
import type { Facts, Line } from './line';
import { describeInSqlite } from './sqlite-catalogue';

type Described = Partial<Record<string, string | null>>;

export interface TableName {
  schema?: string;
  name: string;
}

const ask = (line: Line, what: string, where: object = {}): Promise<Described[]> => line.channel.call('describe', { what, ...where });

/** Where a database has catalogues but no schemas, as MySQL has, those stand in for them. */
const placeOf = (schema: string | undefined, { hasSchemas, catalog }: Facts): { catalog?: string | null; schema?: string } =>
  (hasSchemas ? { catalog, schema } : { catalog: schema });

const asPattern = (name: string | undefined, { escape }: Facts): string | undefined =>
  (escape && name ? [...name].map((character) => (`_%${escape}`.includes(character) ? escape + character : character)).join('') : name);

/** A driver with no escape, as Derby's, takes `_` for any character, and so also answers for other schemas. */
const isIn = (row: Described, { schema }: { schema?: string }): boolean => schema === undefined || (row.TABLE_SCHEM ?? schema) === schema;

export async function listSchemas(line: Line): Promise<{ name: string; isDefault: boolean }[]> {
  const { hasSchemas, hasCatalogs, schema, catalog, product } = line.facts;
  if ((!hasSchemas && !hasCatalogs) || product === 'SQLite') return [];
  const names = (await ask(line, hasSchemas ? 'schemas' : 'catalogs')).flatMap((row) => (hasSchemas ? row.TABLE_SCHEM : row.TABLE_CAT) ?? []);
  return [...new Set(names)].map((name) => ({ name, isDefault: name === (hasSchemas ? schema : catalog) }));
}

export async function listTables(line: Line, schema: string | undefined): Promise<{ name: string; isView: boolean }[]> {
  const place = placeOf(schema, line.facts);
  const rows = await ask(line, 'tables', { ...place, schema: asPattern(place.schema, line.facts) });
  return rows
    .filter((row) => isIn(row, place))
    .filter(({ TABLE_TYPE: type, TABLE_NAME: name }) =>
      /TABLE|VIEW/.test(type ?? '') && !(line.facts.product === 'SQLite' && name?.startsWith('sqlite_')))
    .map((row) => ({ name: row.TABLE_NAME ?? '', isView: row.TABLE_TYPE?.includes('VIEW') ?? false }));
}

function columnOf(row: Described, facts: Facts): DataColumn {
  const [kind, type, size] = [row.KIND as ColumnKind, row.TYPE_NAME ?? '', Number(row.COLUMN_SIZE)];
  // PostgreSQL's NUMERIC without a size, and DECFLOAT, keep any scale.
  const isFixed = kind === 'decimal' && size > 0 && size <= 100_000 && type !== 'DECFLOAT';
  const scale = (isFixed || kind === 'time' || kind === 'timestamp') && row.DECIMAL_DIGITS ? Number(row.DECIMAL_DIGITS) : undefined;
  const hasLength = /CHAR|BINARY/i.test(type) && !/LARGE|LONG|\(/i.test(type) && size > 0 && size < 1e9;
  const isCounted = row.IS_AUTOINCREMENT === 'YES';
  return {
    name: row.COLUMN_NAME ?? '', kind, scale,
    type: isFixed ? `${type}(${size},${scale ?? 0})` : hasLength ? `${type}(${size})` : type,
    required: row.IS_NULLABLE === 'NO',
    default: isCounted ? 'automatic' : row.COLUMN_DEF ?? undefined,
    readOnly: (row.IS_GENERATEDCOLUMN === 'YES' && !isCounted) || (kind === 'other' && !dialectOf(facts).writesAsText(type)),
  };
}

function groupsOf(rows: Described[], nameField: string, orderField: string): Described[][] {
  const groups = new Map<unknown, Described[]>();
  for (const row of rows) {
    // A foreign key need not have a name.
    const id = JSON.stringify([row[nameField], row.PKTABLE_SCHEM, row.PKTABLE_NAME]);
    groups.set(id, [...(groups.get(id) ?? []), row]);
  }
  return [...groups.values()].map((group) => group.sort((a, b) => Number(a[orderField]) - Number(b[orderField])));
}

async function keysOf(line: Line, where: object): Promise<TableKey[]> {
  const names = (group: Described[], field: string): string[] => group.map((row) => row[field] ?? '');
  const keys = async (what: string, kind: TableKey['kind'], nameField: string, columnField: string, orderField: string): Promise<TableKey[]> =>
    groupsOf((await ask(line, what, where)).filter((row) => row[columnField] && !row.FILTER_CONDITION), nameField, orderField).map((group) => ({
      kind, name: group[0]?.[nameField] ?? undefined, columns: names(group, columnField),
      references: kind === 'foreign' ? `${group[0]?.PKTABLE_NAME} (${names(group, 'PKCOLUMN_NAME').join(', ')})` : undefined,
    }));
  const primary = await keys('primaryKey', 'primary', 'PK_NAME', 'COLUMN_NAME', 'KEY_SEQ');
  const unique = await keys('uniqueKeys', 'unique', 'INDEX_NAME', 'COLUMN_NAME', 'ORDINAL_POSITION');
  return [
    ...primary,
    ...unique.filter(({ columns }) => columns.join() !== primary[0]?.columns.join()),
    ...await keys('foreignKeys', 'foreign', 'FK_NAME', 'FKCOLUMN_NAME', 'KEY_SEQ'),
  ];
}

export async function describeTable(line: Line, { schema, name }: TableName): Promise<TableShape> {
  const { facts } = line;
  const place = placeOf(schema, facts);
  const describe = async (): Promise<TableShape> => {
    const rows = await ask(line, 'columns', { ...place, schema: asPattern(place.schema, facts), table: asPattern(name, facts) });
    const columns = rows.filter((row) => row.TABLE_NAME === name && isIn(row, place)).map((row) => columnOf(row, facts));
    return { columns, keys: columns.length > 0 ? await keysOf(line, { ...place, table: name }) : [] };
  };
  const shape = facts.product === 'SQLite' ? await describeInSqlite(line, name) : await describe();
  if (shape.columns.length === 0) throw new UserError(`${name} has no columns that you may see, or no longer exists. Refresh the connection.`);
  return shape;
}
