// Opens a copy of the sample project, or the folder given, in an editor profile that holds only Beanery.
import fs from 'node:fs';
import path from 'node:path';
import { profileArguments, startCodeServer, workbenchUrl } from './lib/code-server.mjs';
import { node, onPath, script } from './lib/processes.mjs';
import { cacheFolder, memberFolder, members, root, vsixOf } from './lib/project.mjs';

const profile = path.join(cacheFolder, 'start');

/** A copy, so that trying the designer leaves the checkout clean. Edits stay until the copy is deleted. */
function sampleProject() {
  const folder = path.join(profile, 'coffee-shop');
  if (!fs.existsSync(folder)) fs.cpSync(path.join(root, 'samples/coffee-shop'), folder, { recursive: true });
  return { folder, form: path.join(folder, 'src/coffeeshop/OrderFrame.form') };
}

function givenProject(argument) {
  const folder = path.resolve(process.env.INIT_CWD ?? '.', argument);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder. usage: npm start [-- FOLDER]`);
  return { folder };
}

async function openInDesktop(code, { folder, form }) {
  const { require: requireTypeScript } = await import('tsx/cjs/api');
  const { runEditor } = requireTypeScript('../bin/editor.ts', import.meta.url);
  const options = profileArguments(path.join(profile, 'desktop'));
  for (const member of members()) runEditor(code, [...options, '--force', '--install-extension', vsixOf(memberFolder(member))]);
  runEditor(code, [...options, '--new-window', folder, ...(form ? [form] : [])]);
}

async function openInBrowser({ folder, form }) {
  const vsixFiles = members().map((member) => vsixOf(memberFolder(member)));
  const { url, password } = await startCodeServer({ profile: path.join(profile, 'server'), vsixFiles });
  console.log(`\nBeanery is running. Open this address in a browser:\n\n  ${workbenchUrl(url, folder, form ? [['openFile', form]] : [])}\n`);
  console.log(`Password: ${password}\nFolder:   ${folder}\n\nCtrl+C stops it.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(0));
}

await script(async () => {
  const project = process.argv[2] ? givenProject(process.argv[2]) : sampleProject();
  node(['scripts/package.mjs']);
  const code = onPath('code');
  await (code ? openInDesktop(code, project) : openInBrowser(project));
});
