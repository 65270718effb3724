// usage: bench.mjs [MEMBER…]
import { ensureDependencies } from './lib/dependencies.mjs';
import { node, script } from './lib/processes.mjs';

await script(() => {
  ensureDependencies();
  node(['esbuild.mjs']);
  node(['--require', 'tsx/cjs', 'test/harness/bench.ts', ...process.argv.slice(2)]);
});
