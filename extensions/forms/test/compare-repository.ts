import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ensureProgram } from '../../../scripts/lib/system-packages.mjs';

/** Makes a folder a git repository, whatever the machine's own git settings are. */
export function repositoryAt(folder) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false'].flatMap((each) => ['-c', each]);
  const git = (...args) => execFileSync(ensureProgram('git'), [...settings, ...args], { cwd: folder, stdio: 'pipe' });
  fs.mkdirSync(folder, { recursive: true });
  git('init');
  return {
    git,
    commit: () => [git('add', '--all'), git('commit', '--no-verify', '-m', 'Step')],
    /** Writes a pair into `src/demo`, and gives the form's path. */
    write({ texts }) {
      const [form, java] = [texts.formFile, texts.javaFile].map((file) => path.join(folder, 'src/demo', path.basename(file)));
      fs.mkdirSync(path.dirname(form), { recursive: true });
      fs.writeFileSync(java, texts.javaText);
      fs.writeFileSync(form, texts.formText);
      return form;
    },
  };
}
