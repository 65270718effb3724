// The part of the API test run that lives in the extension host.
import fs from 'node:fs';
import Mocha from 'mocha';

export async function runSuites(loaders, resultFile) {
  const results = [];
  try {
    const mocha = new Mocha({ timeout: 180_000, reporter: function silent() {} });
    mocha.suite.emit('pre-require', globalThis, 'api', mocha);
    for (const load of loaders) load();
    await new Promise((resolve) => mocha.run(resolve)
      .on('pass', (test) => results.push({ title: test.fullTitle() }))
      .on('pending', (test) => results.push({ title: test.fullTitle(), error: 'The test was skipped.' }))
      .on('fail', (test, error) => results.push({ title: test.fullTitle(), error: error.stack ?? String(error) })));
  } catch (error) {
    results.push({ title: 'loading the API suites', error: error.stack });
  }
  fs.writeFileSync(resultFile, JSON.stringify(results));
}
