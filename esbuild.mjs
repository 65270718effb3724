// Bundles the `beanery` command and every member. usage: node esbuild.mjs [--watch] [MEMBER…]
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { buildJvmHelper } from './scripts/lib/jvm-helper.mjs';
import { thirdPartyNotices } from './scripts/lib/notices.mjs';
import { script } from './scripts/lib/processes.mjs';
import { memberFolder, members, readJson, root } from './scripts/lib/project.mjs';

const watch = process.argv.includes('--watch');
const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));

const COMMON = { absWorkingDir: root, bundle: true, sourcemap: true, metafile: true, minifyWhitespace: !watch, logLevel: 'warning' };
const FOR_NODE = { ...COMMON, platform: 'node', target: 'node20', external: ['vscode'] };
const FOR_PAGE = { ...COMMON, platform: 'browser', target: 'es2022', loader: { '.ttf': 'file', '.svg': 'dataurl' } };

/** The tables of legacy encodings would be half of a bundle, and few runs need them. So they load from a file beside it. */
const ENCODINGS = 'iconv-lite';
const encodingsApart = {
  name: 'encodings-apart',
  setup: (build) => build.onResolve({ filter: new RegExp(`^${ENCODINGS}$`) }, () => ({ path: './encodings.js', external: true })),
};

/** A member's build.mjs says what the conventions do not. docs/contributing.md lists its fields. */
async function recipeOf(member) {
  const file = path.join(memberFolder(member), 'build.mjs');
  return fs.existsSync(file) ? (await import(pathToFileURL(file).href)).default : {};
}

/** Returns the files that went in. */
async function bundle(options) {
  const { metafile } = await esbuild.build(options);
  if (watch) await (await esbuild.context(options)).watch();
  return Object.keys(metafile.inputs);
}

async function buildMember(member, { commands, pages = {}, bundles = [], copies = {}, jvmHelper = false }) {
  const folder = memberFolder(member);
  const outdir = path.join(folder, 'dist');
  const inMember = (entries) => Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, path.join(folder, file)]));
  fs.rmSync(outdir, { recursive: true, force: true });
  const inputs = await Promise.all([
    bundle({ ...FOR_NODE, outdir, entryPoints: { encodings: ENCODINGS } }),
    bundle({ ...FOR_NODE, outdir, plugins: [encodingsApart], entryPoints: inMember({ extension: 'src/host/extension.ts', ...(commands && { cli: 'src/cli/main.ts' }) }) }),
    bundle({ ...FOR_PAGE, outdir, entryPoints: inMember(pages) }),
    ...bundles.map(({ entries, ...options }) => bundle({ ...FOR_NODE, outdir, entryPoints: inMember(entries), ...options })),
  ]);
  for (const [name, source] of Object.entries(copies)) fs.cpSync(path.join(root, source), path.join(outdir, name), { recursive: true });
  if (jvmHelper) fs.copyFileSync(buildJvmHelper(), path.join(outdir, 'beanery-helper.jar'));
  fs.writeFileSync(path.join(outdir, 'ThirdPartyNotices.txt'), thirdPartyNotices([...inputs.flat(), ...Object.values(copies)]));
}

await script(async () => {
  const recipes = await Promise.all(members().map(async (member) => [member, await recipeOf(member)]));
  const groups = recipes.flatMap(([member, { commands = {} }]) => Object.entries(commands).map(([word, summary]) => ({ word, member, summary })));
  const outfile = path.join(root, 'out/beanery.js');
  await Promise.all([
    bundle({
      ...FOR_NODE, outfile, entryPoints: ['bin/beanery.ts'], banner: { js: '#!/usr/bin/env node' },
      define: { COMMAND_GROUPS: JSON.stringify(groups), VERSION: JSON.stringify(readJson(path.join(root, 'package.json')).version) },
    }),
    ...recipes.filter(([member]) => chosen.length === 0 || chosen.includes(member)).map(([member, recipe]) => buildMember(member, recipe)),
  ]);
  fs.chmodSync(outfile, 0o755);
});
