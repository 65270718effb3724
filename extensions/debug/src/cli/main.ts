import type { Command } from '@shared/cli/command';
import { serveOnStdio } from '../adapter/stdio';

export const commands: Command[] = [{
  name: 'debug-adapter',
  summary: 'Debugs Java programs for any editor: speaks the Debug Adapter Protocol on standard input and output',
  example: 'debug-adapter',
  run: serveOnStdio,
}];
