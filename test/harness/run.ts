// Runs the test files whose path holds one of the arguments, or all of them, and ends with the count.
import path from 'node:path';
import Mocha from 'mocha';
import { runInExtensionHost } from './extension-host';
import { filesBelow, ROOT } from './support';

const wanted = process.argv.slice(2);
const chosen = (files) => files.filter((file) => wanted.length === 0 || wanted.some((part) => path.relative(ROOT, file).includes(part)));

async function main() {
  const mocha = new Mocha({ timeout: 180_000, slow: 10_000, forbidOnly: true, forbidPending: true });
  const unit = ['shared', 'extensions', 'test'].flatMap((folder) => filesBelow(folder, '.test.ts'));
  for (const file of chosen([...unit, ...filesBelow('test/ui', '.ui.ts')])) mocha.addFile(file);
  let { passes, failures } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });

  const suites = chosen(filesBelow('test/api', '.api.ts'));
  const results = suites.length === 0 ? [] : await runInExtensionHost(suites).catch((error) => [{ title: 'the extension host', error: error.stack }]);
  for (const { title, error } of results) {
    console.log(error ? `  ✘ ${title}\n${error}` : `  ✔ ${title}`);
    if (error) failures++;
    else passes++;
  }
  console.log(`\n${passes} passed, ${failures} failed`);
  return failures === 0 && passes > 0 ? 0 : 1;
}

main().then((code) => process.stdout.write('', () => process.exit(code)), (error) => {
  console.error(error);
  console.log('0 passed, 1 failed');
  process.exit(1);
});
