import type { Command } from '@shared/cli/command';
import { queryCommand } from './query';

export const commands: Command[] = [queryCommand];
