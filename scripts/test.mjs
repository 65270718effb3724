// Everything that CI checks. The build runs `javac -Xlint:all -Werror` on the JVM helper.
import { ensureDependencies } from './lib/dependencies.mjs';
import { node, script } from './lib/processes.mjs';

const STEPS = {
  Types: ['node_modules/typescript/bin/tsc'],
  Lint: ['--max-old-space-size=4096', 'node_modules/eslint/bin/eslint.js', '.', '--max-warnings', '0'],
  Package: ['scripts/package.mjs'],
  Tests: ['--require', 'tsx/cjs', 'test/harness/run.ts', ...process.argv.slice(2)],
};

await script(() => {
  ensureDependencies();
  for (const [title, args] of Object.entries(STEPS)) {
    console.log(`== ${title}`);
    try {
      node(args);
    } catch {
      // The step has said why, and the tests' count must stay the last line.
      if (title !== 'Tests') console.log('0 passed, 1 failed');
      process.exit(1);
    }
  }
});
