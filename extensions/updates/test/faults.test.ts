import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { killCommandAtEachWrite } from '../../../test/harness/kill';
import { BIN, eventually, fixture, scratch } from '../../../test/harness/support';
import { readCatalog } from '../src/model/catalog/read';
import { catalogText } from '../src/model/catalog/write';
import { parseFields } from '../src/model/json';
import { LIMITS } from '../src/model/limits';
import { planInstall, requestFor } from '../src/model/plan/plan';
import { Stock } from '../src/model/plan/stock';
import { readSuite } from '../src/model/suite/definition';
import { moduleOf } from '../src/model/vsix/manifest';
import { readVsix } from '../src/model/vsix/read';
import { buildVsix } from '../src/model/vsix/write';
import { addVsix, EDITOR, manifestOf, offer, serveFolder } from './support';

const BASE = 'https://centre.invalid/updates.xml';
const sample = (name) => fixture('stored/v1/updates', name);

const holds = (arbitrary, check, numRuns = 80) => fc.assert(fc.property(arbitrary, (value) => {
  try {
    check(value);
  } catch (error) {
    assert.ok(error instanceof UserError, error.stack);
  }
}), { seed: 12, numRuns });

describe('updates: damaged input gives a result or a plain refusal', () => {
  const JSON_SCRAPS = ['[]', '{}', '": {"', '", "', '\\u0000', '\\ud800', '%x%', '@', '^', '../'];

  it('in a catalog, from reading to planning', () => {
    holds(damaged(fs.readFileSync(sample('centre/updates.xml'), 'utf8'), ['&', '&gt;', ',', '0.0.0-0', '||', '//[']), (text) => {
      const offers = readCatalog(text, BASE).releases.map((release) => ({ ...release, centre: 'Main' }));
      const { problems } = planInstall([requestFor({ id: 'acme.desk', range: '*' })], new Stock(offers, [], EDITOR));
      for (const problem of problems) assert.match(problem, /, but |in a cycle/);
    });
  });

  it('in a manifest, and a catalog then holds what was read', () => {
    holds(damaged(fs.readFileSync(sample('suite/greeter/package.json'), 'utf8'), JSON_SCRAPS), (text) => {
      const release = { ...offer('a'), ...moduleOf(parseFields(text, 'package.json')) };
      const written = catalogText([release], new Date());
      assert.doesNotThrow(() => assert.deepEqual(readCatalog(written, BASE).releases.map(({ id }) => id), [release.id]));
    });
  });

  it('in the bytes of a VSIX', () => {
    const [bytes, file] = [fs.readFileSync(sample('centre/acme.words-1.2.0.vsix')), path.join(scratch(), 'a.vsix')];
    holds(fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.constantFrom(0, 1, 127, 255)), { minLength: 1, maxLength: 4 }), (changes) => {
      fs.writeFileSync(file, changes.reduce((copy, [at, byte]) => copy.fill(byte, at, at + 1), Buffer.from(bytes)));
      readVsix(file);
    });
  });

  it('in a suite file', () => {
    const file = path.join(scratch(sample('suite')), 'suite.json');
    holds(damaged(fs.readFileSync(file, 'utf8'), JSON_SCRAPS), (text) => {
      fs.writeFileSync(file, text);
      readSuite(file);
    });
  });

  it('past the limits of elements and nesting', () => {
    assert.throws(() => readCatalog(`<module_updates>${'<a/>'.repeat(LIMITS.tags)}`, BASE), /more than 200,000 elements/);
    assert.throws(() => readCatalog(`<module_updates>${'<module_group>'.repeat(LIMITS.catalogDepth)}`, BASE), /more than 32 deep/);
    assert.throws(() => parseFields(`{"a": ${'['.repeat(100_000)}`, 'suite.json'), /suite\.json:1:206: This is nested more than 200 deep/);
  });
});

describe('updates: a writer that is killed', () => {
  it('leaves the old catalog or the new one', () => {
    const folder = scratch(sample('centre'));
    addVsix(folder, 'a', '1.0.0');
    killCommandAtEachWrite(folder, ['updates', 'catalog', '.'], { steady: (text) => text.replace(/timestamp="[^"]*"/, '') });
  });

  it('leaves whole files of a suite, and no catalog that names a missing one', () => {
    const suite = { formatVersion: 1, publisher: 't', name: 'desk', version: '1.0.0', title: 'Desk', modules: ['a.vsix'] };
    const content = { 'suite.json': JSON.stringify(suite), 'a.vsix': buildVsix(manifestOf('a'), {}).bytes };
    // An archive holds the time at which it was made, and a catalog that archive's digest. Reading each entry checks its sum.
    const steady = (text) => (text.startsWith('PK')
      ? new AdmZip(Buffer.from(text, 'latin1')).getEntries().map((entry) => `${entry.entryName} ${entry.getData().length > 0}`).join()
      : text.replace(/(timestamp|value|releasedate|downloadsize)="[^"]*"/g, ''));
    killCommandAtEachWrite(content, ['suite', 'build', '.'], {
      steady,
      // The catalog is written last, so no kill leaves one.
      afterKill: (folder) => assert.equal(fs.existsSync(path.join(folder, 'dist/centre/updates.xml')), false),
    });
  });

  it('leaves half a download only in a private folder, which the next run does not use', async () => {
    const [server, temporary] = [await serveFolder(sample('centre')), scratch()];
    const [args, options] = [[BIN, 'updates', 'verify', server.origin], { env: { ...process.env, TMPDIR: temporary, TEMP: temporary } }];
    const files = () => fs.readdirSync(temporary, { recursive: true }).filter((name) => name.endsWith('.vsix'));
    server.routes['/acme.words-1.2.0.vsix'] = (_request, response) => response.write('PK');
    const child = spawn(process.execPath, args, { ...options, stdio: 'ignore' });
    const ended = once(child, 'exit');
    try {
      const half = await eventually('half a download', () => files().find((name) => fs.statSync(path.join(temporary, name)).size === 2));
      child.kill('SIGKILL');
      await ended;
      delete server.routes['/acme.words-1.2.0.vsix'];
      assert.match((await promisify(execFile)(process.execPath, args, options)).stdout, /acme\.words 1\.2\.0 matches/);
      assert.deepEqual([files(), fs.statSync(path.join(temporary, path.dirname(half))).mode & 0o077], [[half], 0]);
    } finally {
      child.kill('SIGKILL');
      await server.close();
    }
  });
});
