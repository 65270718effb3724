// Runs in the user's terminal, where a shell would tell the debugger neither the program's process nor its exit code.
// It takes its orders, one JSON value a line, from the socket that its argument names.
import net from 'node:net';
import readline from 'node:readline';
import { type Invocation, spawnGuarded } from './guarded-process';

const socket = net.connect(process.argv[2] ?? '');
let running: ReturnType<typeof spawnGuarded> | undefined;

// Ctrl+C is for the program.
process.on('SIGINT', () => undefined);
socket.on('error', () => process.exit(1)).on('close', () => process.exit());
readline.createInterface({ input: socket }).on('line', (line) => {
  if (running) return void running.child.kill(JSON.parse(line) as NodeJS.Signals);
  running = spawnGuarded(JSON.parse(line) as Invocation, 'inherit');
  void running.exited.then((exit) => {
    process.exitCode = exit.code ?? 1;
    socket.end(`${JSON.stringify(exit)}\n`);
  });
});
