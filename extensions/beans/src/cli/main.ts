import type { Command } from '@shared/cli/command';
import { describeCommand } from './describe';

export const commands: Command[] = [describeCommand];
