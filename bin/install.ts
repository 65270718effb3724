import fs from 'node:fs';
import path from 'node:path';
import { type Command, Exit } from '@shared/cli/command';
import { UserError } from '@shared/text/problems';
import { runEditor } from './editor';

const PACKAGES = path.join(__dirname, '..', 'dist');

/** Core goes first and the pack last: with no gallery, an editor cannot fetch what a VSIX depends on. */
const installOrder = (name: string): number => (name.startsWith('beanery-core-') ? 0 : /^beanery-\d/.test(name) ? 2 : 1);

export const install: Command = {
  name: 'install',
  summary: "Install the pack's VSIX files into an editor",
  options: { editor: { value: 'COMMAND', help: "the editor's command; code by default" } },
  example: 'install --editor codium',
  run({ option }) {
    const names = fs.existsSync(PACKAGES) ? fs.readdirSync(PACKAGES).filter((name) => name.endsWith('.vsix')) : [];
    if (names.length === 0) throw new UserError(`${PACKAGES}: there are no VSIX files. Run "npm run package" first.`);
    for (const name of names.sort((a, b) => installOrder(a) - installOrder(b))) {
      runEditor(option('editor') ?? 'code', ['--install-extension', path.join(PACKAGES, name), '--force']);
    }
    return Exit.clean;
  },
};
