// The fixtures are what a release wrote. They are never written anew: a new format gets a folder of its own.
import assert from 'node:assert/strict';
import { UserLayer } from '../../extensions/core/src/model/layers/user-layer';
import { secretKeyOf } from '../../extensions/data/src/model/connections';
import { open } from '../../extensions/feeds/test/support';
import { fixture, scratch } from '../harness/support';

describe('what users stored in version 1', () => {
  it('opens as their subscriptions, read state and stars', () => {
    const feed = open(scratch(fixture('stored/v1/feeds'))).store.feed('6ecc48b81d62');
    const states = feed.entries.map(({ key, title }) => [title, feed.has('read', key), feed.has('starred', key)]);
    assert.deepEqual(states.sort(), [['Entry 1', true, false], ['Entry 2', false, true], ['Entry 3', false, false]]);
  });

  it('opens as their layer, with its palette, templates and connections', () => {
    const { entries, problems } = new UserLayer(fixture('stored/v1/layer.xml')).read();
    const files = (entry) => (entry.isFolder ? entry.children.flatMap(files) : [[entry.name, { ...entry.attributes }]]);
    assert.deepEqual([problems, Object.fromEntries(entries.flatMap(files))], [[], {
      Dial: { class: 'shop.Dial', jar: 'dial.jar' },
      Empty: { formText: '<Form>\r\n</Form>', javaText: 'class Größe {\n\t}' },
      Shop: { url: 'jdbc:h2:./shop', user: 'sa', position: 100 },
    }]);
  });

  it('finds their passwords under the same key', () => {
    assert.equal(secretKeyOf({ url: 'jdbc:h2:./shop', user: 'sa' }), 'password.v1.1b21c622f825eb210ec4b5e4cabeec144037a348001070083d3c5f55baa7f68d');
  });
});
