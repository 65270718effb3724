// Builds, then writes dist/*.vsix: one per member and one for the pack, the API's package, and an update centre of them.
// usage: package.mjs [MEMBER…], where `api` counts as a member
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packApi } from './lib/api-package.mjs';
import { writeCentre } from './lib/centre.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { node, script } from './lib/processes.mjs';
import { memberFolder, members, readJson, root, vsixOf } from './lib/project.mjs';
import { writeVsix } from './lib/vsix.mjs';

const MEMBER_FILES = ['package.json', 'README.md', 'layer.xml', 'media', 'resources', 'dist'];
const chosen = process.argv.slice(2);

async function pack(cwd, packagePath) {
  await writeVsix(cwd, packagePath);
  console.error(`Packaged ${path.relative(root, packagePath)}`);
}

async function packMember(member) {
  const folder = memberFolder(member);
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-vsix-'));
  try {
    for (const name of fs.readdirSync(folder).filter((file) => MEMBER_FILES.includes(file) || /^package\.nls.*\.json$/.test(file))) {
      fs.cpSync(path.join(folder, name), path.join(stage, name), { recursive: true });
    }
    fs.copyFileSync(path.join(root, 'LICENSE'), path.join(stage, 'LICENSE'));
    fs.renameSync(path.join(stage, 'dist/ThirdPartyNotices.txt'), path.join(stage, 'ThirdPartyNotices.txt'));
    fs.writeFileSync(path.join(stage, '.vscodeignore'), '**/*.map\ndist/cli.js\n');
    await pack(stage, vsixOf(folder));
  } finally {
    fs.rmSync(stage, { recursive: true });
  }
}

function checkPackLists(all) {
  const listed = readJson(path.join(root, 'package.json')).extensionPack.toSorted().join(', ');
  const present = all.map((member) => `beanery.beanery-${member}`).sort().join(', ');
  if (listed !== present) throw new Error(`package.json: extensionPack lists ${listed}, but extensions/ holds ${present}.`);
}

await script(async () => {
  ensureDependencies();
  if (chosen.length === 0) checkPackLists(members());
  node(['esbuild.mjs', ...chosen]);
  if (chosen.length === 0) fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
  fs.mkdirSync(path.join(root, 'dist'), { recursive: true });
  for (const name of chosen.length > 0 ? chosen : [...members(), 'api']) await (name === 'api' ? packApi() : packMember(name));
  if (chosen.length > 0) return;
  await pack(root, vsixOf(root));
  writeCentre();
});
