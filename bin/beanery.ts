import { createRequire } from 'node:module';
import { type Command, Exit } from '@shared/cli/command';
import { columns, dispatch } from '@shared/cli/dispatch';
import { install } from './install';

/** Both come from the build: each member's build.mjs names the first words of its commands. */
declare const COMMAND_GROUPS: { word: string; member: string; summary: string }[];
declare const VERSION: string;

function overview(): string {
  const rows = [...COMMAND_GROUPS.map(({ word, summary }): [string, string] => [word, summary]), [install.name, install.summary] as [string, string]];
  return `Usage: beanery COMMAND [ARGUMENTS]\n\n${columns(rows)}\n\nExit codes: 0 nothing to report, 1 findings, 2 wrong usage or an unreadable file.\n`
    + '\nExample:\n  beanery form check src\n  beanery form --help\n';
}

/** Only the member that is asked for is loaded. */
function commandsFor(word: string | undefined): Command[] | undefined {
  if (word === install.name) return [install];
  const group = COMMAND_GROUPS.find((each) => each.word === word);
  return group && (createRequire(__filename)(`../extensions/${group.member}/dist/cli.js`) as { commands: Command[] }).commands;
}

async function main(args: string[]): Promise<number> {
  const [word] = args;
  const commands = commandsFor(word);
  if (commands) return dispatch(commands, args, VERSION);
  if (word === '--version' || word === '--help' || word === '-h' || word === 'help') {
    process.stdout.write(word === '--version' ? `${VERSION}\n` : overview());
    return Exit.clean;
  }
  process.stderr.write(`${word === undefined ? '' : `beanery: there is no command "${word}".\n\n`}${overview()}`);
  return Exit.failed;
}

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? process.exitCode : Exit.failed));
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
