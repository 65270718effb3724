import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '@shared/cli/programs';
import { UserError } from '@shared/text/problems';

/** Runs an editor's command line, such as `code`, to its end. */
export function runEditor(editor: string, args: string[]): void {
  const program = findProgram(editor);
  if (!program) throw new UserError(`The editor "${editor}" is not on the PATH. Name another with --editor, such as --editor codium.`);
  const [start, ...leading] = program.endsWith('.cmd') ? behindBatchFile(program) : [program];
  const env = leading.length > 0 ? { ...process.env, ELECTRON_RUN_AS_NODE: '1' } : process.env;
  const { status, error } = spawnSync(start, [...leading, ...args], { stdio: 'inherit', env });
  if (status !== 0) throw new UserError(`${editor} ${args.join(' ')} failed: ${error?.message ?? `exit code ${status}`}.`);
}

/** On Windows `code` is a batch file, which only a shell can run. It names the program and script that it starts. */
function behindBatchFile(batchFile: string): [string, string] {
  const [, program, script] = /"%~dp0([^"]+\.exe)"\s+"%~dp0([^"]+cli\.js)"/i.exec(fs.readFileSync(batchFile, 'utf8')) ?? [];
  if (!program || !script) throw new UserError(`${batchFile} is not a VS Code launcher. Install the VSIX files from the Extensions view.`);
  return [path.join(path.dirname(batchFile), program), path.join(path.dirname(batchFile), script)];
}
