import fs from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type DataColumn, type DataProvider, type DataTable, isNumber, isSameValue, type Row, type RowChange, selectRows, type TableShape, textOf, type Value,
} from '@beanery/platform/data';

type Item = Record<string, unknown>;

const toValue = (field: unknown = null): Value => {
  if (typeof field === 'number') return { number: String(field) };
  return field === null || typeof field === 'string' || typeof field === 'boolean' ? field : JSON.stringify(field);
};

const toField = (value: Value): unknown =>
  (isNumber(value) ? Number(value.number) : value === null || typeof value === 'boolean' ? value : textOf(value));

const toRow = (item: Item, { columns }: TableShape): Row => columns.map(({ name }) => toValue(item[name]));

async function load(file: string): Promise<Item[]> {
  const items: unknown = JSON.parse((await fs.readFile(file, 'utf8')).replace(/^\ufeff/, ''));
  if (!Array.isArray(items) || items.some((item) => typeof item !== 'object' || item === null)) throw new Error(`${file} must hold an array of objects.`);
  return items as Item[];
}

function shapeOf(items: Item[]): TableShape {
  const columns = [...new Set(items.flatMap(Object.keys))].map((name): DataColumn => {
    const type = typeof (items.find((item) => (item[name] ?? null) !== null)?.[name] ?? '');
    return { name, type, kind: type === 'number' ? 'float' : type === 'boolean' ? 'boolean' : 'text', readOnly: type === 'object' };
  });
  return { columns, keys: columns.some(({ name }) => name === 'id') ? [{ kind: 'primary', columns: ['id'] }] : [] };
}

function apply(items: Item[], change: RowChange, shape: TableShape): void {
  const fields = change.kind === 'delete' ? {} : Object.fromEntries([...change.values].map(([name, value]) => [name, toField(value)]));
  if (change.kind === 'create') return void items.push(fields);
  const index = items.findIndex((item) => toRow(item, shape).every((value, column) => isSameValue(value, change.before[column])));
  if (index < 0) throw new Error('Someone else has changed the row. Refresh to see how.');
  if (change.kind === 'delete') items.splice(index, 1);
  else Object.assign(items[index], fields);
}

const tableOf = (file: string): DataTable => ({
  name: path.basename(file, '.json'),
  describe: async () => shapeOf(await load(file)),
  read: async (shape, request) => selectRows((await load(file)).map((item) => toRow(item, shape)), shape.columns, request),
  async write(shape, changes) {
    const items = await load(file);
    for (const change of changes) apply(items, change, shape);
    if (new Set(items.map(({ id }) => id ?? null)).add(null).size <= items.length) throw new Error('Each row needs an id of its own.');
    await fs.writeFile(`${file}.tmp`, `${JSON.stringify(items, null, 2)}\n`);
    await fs.rename(`${file}.tmp`, file);
  },
});

/** Each JSON file of a folder is a table, and a field `id` is its key. */
export const jsonFolder: DataProvider = {
  connect({ attributes: { url } }) {
    const folder = String(url).startsWith('file:') ? fileURLToPath(String(url)) : String(url);
    return Promise.resolve({
      description: 'JSON files',
      tables: async () => (await fs.readdir(folder)).filter((name) => name.endsWith('.json')).map((name) => tableOf(path.join(folder, name))),
    });
  },
};
