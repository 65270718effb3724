import { type DataColumn, isNumber, type Outcome, type Row, textOf } from '@shared/platform/data';
import { counted } from '@shared/text/wording';
import { csvLineOf, jsonObjectOf } from '../model/export';

/** Turns outcomes into text as they come, so that a result of any length takes little memory. */
export interface Printer {
  print(outcome: Outcome): string;
  /** `error` is why the run has stopped early. */
  end(error?: string): string;
}

export function jsonPrinter(): Printer {
  let columns: readonly DataColumn[] = [];
  let count = 0;
  const element = (json: string): string => `${count++ === 0 ? '[' : ','}\n  ${json}`;
  return {
    print(outcome) {
      if ('columns' in outcome) ({ columns } = outcome);
      return 'rows' in outcome ? outcome.rows.map((row) => element(jsonObjectOf(columns, row))).join('') : '';
    },
    end: (error) => `${error === undefined ? '' : element(JSON.stringify({ error }))}${count === 0 ? '[' : '\n'}]\n`,
  };
}

export const csvPrinter = (): Printer => ({
  print: (outcome) =>
    ('columns' in outcome ? [outcome.columns.map(({ name }) => name)] : 'rows' in outcome ? outcome.rows : []).map(csvLineOf).join(''),
  end: () => '',
});

/** A control character in a value would break the table, or steer the terminal. */
const visible = (text: string): string => text.replace(/\p{Cc}/gu, (character) =>
  ({ '\n': '\\n', '\r': '\\r', '\t': '\\t' })[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);

const WIDEST_PADDING = 60;

/** The first batch of rows decides the columns' widths. */
export function tablePrinter(): Printer {
  let columns: readonly DataColumn[] = [];
  let widths: number[] | undefined;
  let tables = 0;
  const textsOf = (row: Row): string[] => row.map((value) => (value === null ? 'NULL' : visible(textOf(value))));
  const lineOf = (row: Row): string =>
    `${textsOf(row).map((text, index) => text[isNumber(row[index] ?? null) ? 'padStart' : 'padEnd'](widths?.[index] ?? 0)).join('  ').trimEnd()}\n`;
  return {
    print(outcome) {
      if ('changed' in outcome) return `${counted(outcome.changed, 'row')} changed\n`;
      if ('columns' in outcome) {
        [columns, widths] = [outcome.columns, undefined];
        return tables++ === 0 ? '' : '\n';
      }
      if (widths) return outcome.rows.map(lineOf).join('');
      const names = columns.map(({ name }) => name);
      const texts = [names, ...outcome.rows].map(textsOf);
      widths = names.map((_, index) => Math.min(WIDEST_PADDING, Math.max(...texts.map((row) => row[index]?.length ?? 0))));
      return [names, widths.map((width) => '-'.repeat(width)), ...outcome.rows].map(lineOf).join('');
    },
    end: () => '',
  };
}
