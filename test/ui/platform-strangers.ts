// Builds the sample extension and the guide's, as their authors would: outside the checkout, against the packed API alone.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { API_PACKAGE } from '../../scripts/lib/api-package.mjs';
import { node, run } from '../../scripts/lib/processes.mjs';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { ROOT, scratch } from '../harness/support';

const SAMPLE = path.join(ROOT, 'samples/data-json-tables');

function filesOfGuide() {
  const guide = fs.readFileSync(path.join(ROOT, 'docs/platform-guide.md'), 'utf8');
  return [...guide.matchAll(/^## (\S+\.\w+)\n[^]*?^```\w+\n([^]*?)^```/gm)].map(([, name, text]) => [`guide/${name}`, text]);
}

/** Loading the sample's code makes the file `loadedMark`. */
export async function buildStrangers() {
  const folder = scratch({
    ...Object.fromEntries(filesOfGuide()),
    'guide/.vscodeignore': '',
    'tsconfig.json': JSON.stringify({ extends: './sample/tsconfig.json', include: ['*/src'] }),
  });
  const [api, loadedMark] = [path.join(folder, 'node_modules/@beanery/platform'), path.join(folder, 'loaded')];
  fs.cpSync(SAMPLE, path.join(folder, 'sample'), { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
  fs.mkdirSync(api, { recursive: true });
  run('tar', ['-xzf', API_PACKAGE, '-C', api, '--strip-components', '1']);
  fs.symlinkSync(path.join(ROOT, 'node_modules/@types'), path.join(folder, 'node_modules/@types'), 'junction');
  node(['node_modules/typescript/bin/tsc', '-p', folder], { quiet: true });
  const pack = (name, js = '') => {
    const absWorkingDir = path.join(folder, name);
    buildSync({
      absWorkingDir, entryPoints: ['src/extension.ts'], outdir: 'dist', bundle: true, platform: 'node', external: ['vscode'], banner: { js },
    });
    return writeVsix(absWorkingDir, path.join(folder, `${name}.vsix`));
  };
  return {
    loadedMark, guide: await pack('guide'), sample: await pack('sample', `require('node:fs').writeFileSync(${JSON.stringify(loadedMark)}, '');`),
  };
}
