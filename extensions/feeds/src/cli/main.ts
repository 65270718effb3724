import type { Command } from '@shared/cli/command';
import { readCommand } from './read';

export const commands: Command[] = [readCommand];
