import type { Command } from '@shared/cli/command';
import { inspectCommands } from './inspect';
import { publishCommands } from './publish';
import { suiteCommands } from './suite';

export const commands: Command[] = [...publishCommands, ...inspectCommands, ...suiteCommands];
