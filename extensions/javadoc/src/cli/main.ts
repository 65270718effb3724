import type { Command } from '@shared/cli/command';
import { checkCommand } from './check';
import { fixCommand } from './fix';
import { searchCommand } from './search';

export const commands: Command[] = [checkCommand, fixCommand, searchCommand];
