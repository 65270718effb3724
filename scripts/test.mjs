// Everything that CI checks. The build runs `javac -Xlint:all -Werror` on the JVM helper.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureDependencies } from './lib/dependencies.mjs';
import { script } from './lib/processes.mjs';
import { root } from './lib/project.mjs';

const TYPES = ['Types', 'node_modules/typescript/bin/tsc'];
const LINT = ['Lint', '--max-old-space-size=4096', 'node_modules/eslint/bin/eslint.js', '.', '--max-warnings', '0'];
const PACKAGE = ['Package', 'scripts/package.mjs'];
const TOOLS = ['Tools', 'scripts/get-test-tools.mjs'];
const words = process.argv.slice(2);
const TESTS = ['Tests', '--require', 'tsx/cjs', 'test/harness/run.ts', ...words];

/** A step that fails has said why. */
async function passes([title, ...args]) {
  console.log(`== ${title}`);
  const [code] = await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit');
  return code === 0;
}

await script(async () => {
  ensureDependencies();
  // A tool that cannot be had fails the tests that need it, and the others still run.
  const tools = words.length === 0 && passes(TOOLS);
  const checks = await Promise.all([passes(LINT), passes(TYPES).then((isTyped) => isTyped && passes(PACKAGE))]);
  await tools;
  // The tests' count is always the last line.
  if (checks.includes(false)) console.log('0 passed, 1 failed');
  if (checks.includes(false) || !(await passes(TESTS))) process.exitCode = 1;
});
