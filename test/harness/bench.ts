// Prints one table from every test/bench/MEMBER.bench.ts. Each exports `measure()`, which resolves to rows of
// {name, ours, baseline, unit, against, atMost}: the ratio is ours / baseline, and `atMost` is its target.
import path from 'node:path';
import { filesBelow } from './support';

const wanted = process.argv.slice(2);
const figure = (value, unit) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;

async function main() {
  const table = [['', 'Beanery', 'Baseline', 'Ratio', 'Target', 'The baseline is']];
  for (const file of filesBelow('test/bench', '.bench.ts')) {
    const member = path.basename(file, '.bench.ts');
    if (wanted.length > 0 && !wanted.includes(member)) continue;
    console.error(`Measuring ${member}…`);
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    for (const { name, ours, baseline, unit, against, atMost } of await require(file).measure()) {
      const ratio = ours / baseline;
      const verdict = !(ours >= 0 && baseline > 0) ? 'NOT MEASURED' : ratio <= atMost ? 'met' : 'MISSED';
      const target = atMost === undefined ? '' : `≤ ${atMost}× ${verdict}`;
      table.push([`${member}: ${name}`, figure(ours, unit), figure(baseline, unit), `${ratio.toFixed(2)}×`, target, against]);
    }
  }
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  for (const row of table) console.log(row.map((cell, column) => cell.padEnd(widths[column])).join('  ').trimEnd());
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
