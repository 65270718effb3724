// Runs the test files whose path holds one of the arguments, or all of them, and ends with the count.
import fs from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';
import { runInExtensionHost } from './extension-host';
import { filesBelow, ROOT, scratch } from './support';
import { LAST_SCREENSHOT } from './workbench';

const wanted = process.argv.slice(2);
const chosen = (files) => files.filter((file) => wanted.length === 0 || wanted.some((part) => path.relative(ROOT, file).includes(part)));

// Before 3.9, two Mavens that fetch the same file would write into one partial copy.
process.env.MAVEN_OPTS = `${process.env.MAVEN_OPTS ?? ''} -Daether.connector.resumeDownloads=false`;

async function runFiles(files, options) {
  const mocha = new Mocha({ timeout: 180_000, slow: 10_000, forbidOnly: true, forbidPending: true, ...options });
  for (const file of files) mocha.addFile(file);
  const stats = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  mocha.dispose();
  return stats;
}

async function runTwoAtATime(files) {
  // Workers are killed at the end, so this process removes their scratch folders.
  process.env.BEANERY_SCRATCH = scratch();
  const stats = await runFiles(files, { parallel: true, jobs: 2, require: ['tsx/cjs'] });
  delete process.env.BEANERY_SCRATCH;
  return stats;
}

async function runUiFile(file) {
  const [last, kept] = [LAST_SCREENSHOT, `failed-${path.basename(file, '.ts')}`].map((name) => path.join(ROOT, 'test-results', `${name}.png`));
  fs.rmSync(last, { force: true });
  const stats = await runFiles([file], { bail: true });
  if (stats.failures > 0 && fs.existsSync(last)) fs.renameSync(last, kept);
  return stats;
}

async function main() {
  let { passes, failures } = await runTwoAtATime(chosen(['shared', 'extensions', 'test'].flatMap((folder) => filesBelow(folder, '.test.ts'))));

  // A UI file's tests build on each other, so it stops at a failure.
  // A workbench now and then drops a click or a key. So a UI file that fails gets one more run, in a new one, and is named.
  const repeated = [];
  for (const file of chosen(filesBelow('test/ui', '.ui.ts'))) {
    let stats = await runUiFile(file);
    if (stats.failures > 0 && process.env.CI) {
      repeated.push(path.relative(ROOT, file));
      stats = await runUiFile(file);
    }
    passes += stats.passes;
    failures += stats.failures;
  }

  const suites = chosen(filesBelow('test/api', '.api.ts'));
  const results = suites.length === 0 ? [] : await runInExtensionHost(suites).catch((error) => [{ title: 'the extension host', error: error.stack }]);
  for (const { title, error } of results) {
    console.log(error ? `  ✘ ${title}\n${error}` : `  ✔ ${title}`);
    if (error) failures++;
    else passes++;
  }
  if (repeated.length > 0) console.log(`\nRun twice, and counted by the second run: ${repeated.join(', ')}`);
  console.log(`\n${passes} passed, ${failures} failed`);
  return failures === 0 && passes > 0 ? 0 : 1;
}

main().then((code) => process.stdout.write('', () => process.exit(code)), (error) => {
  console.error(error);
  console.log('0 passed, 1 failed');
  process.exit(1);
});
