import fs from 'node:fs';
import { randomBytes } from 'node:crypto';
import { type DataColumn, isNumber, type Row, textOf, type Value } from '@shared/platform/data';
import { isReadOnly, READ_ONLY } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { fitsDouble } from './parse-value';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** A join can give two columns one name. The later ones get `_2`, `_3` and so on. */
export function withDistinctNames(columns: readonly DataColumn[]): DataColumn[] {
  const [given, taken] = [new Set(columns.map(({ name }) => name)), new Set<string>()];
  return columns.map((column) => {
    let { name } = column;
    for (let number = 2; taken.has(name) || (name !== column.name && given.has(name)); number++) name = `${column.name}_${number}`;
    taken.add(name);
    return { ...column, name };
  });
}

function jsonOf(value: Value): string {
  if (value === null || typeof value === 'boolean') return String(value);
  return isNumber(value) && JSON_NUMBER.test(value.number) && fitsDouble(value.number) ? value.number : JSON.stringify(textOf(value));
}

export const jsonObjectOf = (columns: readonly DataColumn[], row: Row): string =>
  `{${columns.map(({ name }, index) => `${JSON.stringify(name)}: ${jsonOf(row[index] ?? null)}`).join(', ')}}`;

/** NULL is an empty field, and an empty text `""`. A text that a spreadsheet would take for a formula gets a `'` before it. */
function csvField(value: Value): string {
  const text = textOf(value);
  if (value === null || typeof value === 'boolean' || (isNumber(value) && JSON_NUMBER.test(text))) return text;
  const safe = /^[\t\r\n]|^[\s\p{C}]*[=+\-@＝＋－＠]/u.test(text) ? `'${text}` : text;
  return safe === '' || /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export const csvLineOf = (row: Row): string => `${row.map(csvField).join(',')}\r\n`;

export type Format = 'csv' | 'json';

export interface Rows {
  columns: readonly DataColumn[];
  batches: AsyncIterable<readonly Row[]>;
}

/** Writes a batch at a time, and replaces `file` only once all is written. Returns the number of rows. */
export async function exportRows(file: string, format: Format, { columns, batches }: Rows, onProgress?: (rows: number) => void): Promise<number> {
  if (isReadOnly(file)) throw new UserError(READ_ONLY, file);
  let count = 0;
  async function* texts(): AsyncGenerator<string> {
    // Without the byte-order mark, Excel reads UTF-8 as a legacy encoding.
    yield format === 'csv' ? `\ufeff${csvLineOf(columns.map(({ name }) => name))}` : '[';
    for await (const rows of batches) {
      yield rows.map((row, index) => (format === 'csv' ? csvLineOf(row) : `${count + index === 0 ? '' : ','}\n  ${jsonObjectOf(columns, row)}`)).join('');
      count += rows.length;
      onProgress?.(count);
    }
  }
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  const target = existing ? fs.realpathSync(file) : file;
  const draft = `${target}.${randomBytes(4).toString('hex')}.new`;
  try {
    await fs.promises.writeFile(draft, '', { flag: 'wx', mode: existing?.mode });
    for await (const text of texts()) await fs.promises.appendFile(draft, text);
    fs.appendFileSync(draft, format === 'json' ? '\n]\n' : '', { flush: true });
    if (existing) fs.chmodSync(draft, existing.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new UserError(`${file} was not written. ${messageOf(error)}`);
  }
  return count;
}
