import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeGenerated } from '../../extensions/xml/src/model/generate/stamp';
import { Resources } from '../../extensions/xml/src/model/input/resources';
import { project } from '../../extensions/xml/test/support';
import { beanery, fixture } from '../harness/support';

describe('what the XML tools stored in version 1', () => {
  const stored = () => project(fixture('stored/v1/xml'), ['catalog.xml']);

  it('resolves through a catalog that the Catalogs view wrote', () => {
    const { access, uri } = stored();
    for (const id of [{ publicId: '-//Example//DTD Parts 1.0//EN' }, { systemId: 'urn:example:dtds/parts.dtd' }]) {
      assert.equal(new Resources(access).load(id, uri('a.xml')).uri, uri('parts.dtd'));
    }
  });

  it('validates by a DTD that was downloaded', () => {
    const { folder: cwd, access } = stored();
    const { status, stdout } = beanery(['xml', 'validate', 'remote.xml'], { cwd, env: { ...process.env, XDG_CACHE_HOME: access.cacheFolder } });
    assert.equal(status, 0, stdout);
  });

  it('tells its generated files from those that the user has changed', () => {
    const { folder } = stored();
    const css = path.join(folder, 'parts.css');
    fs.writeFileSync(css, fs.readFileSync(css, 'utf8').replace('block', 'none'));
    const outcomes = writeGenerated(folder, ['PartsScanner.java', 'parts.xhtml', 'parts.css'].map((name) => ({ name, text: 'new\n' })));
    assert.deepEqual(outcomes.map(({ state }) => state), ['updated', 'updated', 'kept']);
  });
});
