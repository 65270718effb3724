import type { Command } from '@shared/cli/command';
import { checkCommands } from './check';
import { generateCommands } from './generate';
import { inferCommand } from './infer';
import { processCommands } from './process';

export const commands: Command[] = [...checkCommands, inferCommand, ...generateCommands, ...processCommands];
