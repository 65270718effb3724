// The fixtures are what a release wrote. They are never written anew: a new format gets a folder of its own.
import assert from 'node:assert/strict';
import { SAVE } from '@shared/platform';
import { stackOf } from '../../extensions/core/test/layers';
import { secretKeyOf } from '../../extensions/data/src/model/connections';
import { Drafts } from '../../extensions/data/src/model/drafts';
import { Databases } from '../../extensions/data/src/model/nodes/databases';
import { RowSet } from '../../extensions/data/src/model/nodes/row-set';
import { QUIET_DESK } from '../../extensions/data/test/databases';
import { fixture, scratch } from '../harness/support';

describe('what the database explorer stored in version 1', () => {
  const storedDrafts = () => new Drafts(scratch(fixture('stored/v1/data/unsaved')), assert.fail);

  it('opens as the same connections, with their passwords under the same keys', async () => {
    const connections = await new Databases({ registry: stackOf({}, fixture('stored/v1/data/layer.xml')), drafts: storedDrafts() }).children();
    assert.deepEqual(connections.map((each) => [each.displayName, each.description, ...each.propertySets()[0].properties.map(({ value }) => value)]), [
      ['Roastery', '● unsaved', 'jdbc:h2:C:\\My Data\\roastery', '', 'C:\\Drivers\\h2.jar;C:\\Drivers\\more', 'org.h2.Driver'],
      ['Café & Co/Shop', '', 'jdbc:postgresql://localhost/shop?ssl=true&x=1', 'ada', 'org.postgresql:postgresql:42.7.7', ''],
      ['Notes', '', 'tables'],
    ]);
    assert.equal(secretKeyOf(connections[1].entry.attributes), 'password.v1.8212bc4ebcb9617f3f74c137bf6b95052738b1fce8cb35b2b2cfa61af5585b47');
  });

  it('opens as the same unsaved changes', async () => {
    let written;
    const draft = storedDrafts().slotOf({ connection: 'Data/Connections/Roastery', schema: 'PUBLIC', table: 'COFFEE' });
    const table = { name: 'COFFEE', write: async (_shape, changes) => (written = changes) };
    await new RowSet(table, QUIET_DESK, { draft: { ...draft, keep() {} } }).lookup.get(SAVE).save();
    assert.deepEqual(written.map(({ kind, before }) => [kind, before]), [
      ['delete', [{ number: '2' }, 'Nyeri', null]], ['update', [{ number: '1' }, 'Huila', { base64: 'AP8=' }]], ['create', undefined],
    ]);
  });
});
