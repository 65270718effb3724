// usage: trial-gestures.mjs FOLDER [SEED]
import { ensureDependencies } from './lib/dependencies.mjs';
import { node } from './lib/processes.mjs';

ensureDependencies();
node(['esbuild.mjs', 'forms']);
try {
  node(['--require', 'tsx/cjs', 'test/trials/gestures.ts', ...process.argv.slice(2)]);
} catch {
  // The trial has said why, and its count must stay the last line.
  process.exitCode = 1;
}
