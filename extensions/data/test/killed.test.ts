import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { killAtEachWrite } from '../../../test/harness/kill';
import { fixture, scratch } from '../../../test/harness/support';

describe('the writers of the user layer, connections, unsaved changes and exports', () => {
  it('leave each file as its old or its new self when they are killed', () => {
    const [folder, outfile] = [scratch(fixture('stored/v1/data')), path.join(scratch(), 'writers.js')];
    fs.writeFileSync(path.join(folder, 'old.csv'), 'old');
    buildSync({ entryPoints: [path.join(__dirname, 'writers.ts')], outfile, bundle: true, platform: 'node' });
    killAtEachWrite(folder, [outfile]);
  });
});
