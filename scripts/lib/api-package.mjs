import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { npm } from './processes.mjs';
import { memberFolder, readJson, root } from './project.mjs';

/** What the package exports, and the file below shared/ for each. */
const ENTRIES = { '.': 'platform/index', './data': 'platform/data', './host': 'host/index' };

const { version, engines } = readJson(path.join(memberFolder('core'), 'package.json'));

export const API_PACKAGE = path.join(root, 'dist', `beanery-platform-${version}.tgz`);

/** One file for each source, not bundles, so that the entries share their modules. */
async function compileInto(outDir) {
  const { default: ts } = await import('typescript');
  const program = ts.createProgram(Object.values(ENTRIES).map((file) => path.join(root, 'shared', `${file}.ts`)), {
    outDir, rootDir: path.join(root, 'shared'), target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, lib: ['lib.es2023.d.ts'],
    declaration: true, strict: true, noCheck: true, types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')],
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** Writes the npm package with which other extensions are built. */
export async function packApi() {
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-api-'));
  try {
    await compileInto(path.join(stage, 'lib'));
    const manifest = {
      name: '@beanery/platform', version, license: 'MIT', sideEffects: false,
      description: 'Lookup, Nodes, services and layers for VS Code extensions that build on Beanery Core.',
      types: `./lib/${ENTRIES['.']}.d.ts`,
      exports: Object.fromEntries(Object.entries(ENTRIES).map(([name, file]) => [name, { types: `./lib/${file}.d.ts`, default: `./lib/${file}.js` }])),
      peerDependencies: { '@types/vscode': engines.vscode },
      peerDependenciesMeta: { '@types/vscode': { optional: true } },
    };
    fs.writeFileSync(path.join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    for (const file of ['LICENSE', 'docs/platform.md', 'docs/platform-guide.md', 'docs/data-providers.md']) {
      fs.copyFileSync(path.join(root, file), path.join(stage, path.basename(file)));
    }
    fs.writeFileSync(path.join(stage, 'README.md'), `${manifest.description} See [the guide](platform-guide.md) and [the reference](platform.md).\n`);
    // Within `npm pack --dry-run` of the project, this one must still write its file.
    npm(['pack', '--dry-run=false', '--pack-destination', path.dirname(API_PACKAGE)], { cwd: stage, quiet: true });
    console.error(`Packaged ${path.relative(root, API_PACKAGE)}`);
  } finally {
    fs.rmSync(stage, { recursive: true });
  }
}
