import assert from 'node:assert/strict';
import fs from 'node:fs';
import { readBeanInfo } from '../../extensions/beans/src/model/bean-info/read';
import { fixture } from '../harness/support';

describe('what users stored with Beans in version 1', () => {
  it('opens as their BeanInfo, with every block editable', () => {
    const file = fixture('stored/v1/beans/GaugeBeanInfo.java');
    const { info: { properties, events, icons }, blocks, locked } = readBeanInfo(fs.readFileSync(file, 'utf8'), file);
    const entryOf = (name) => properties.entries.find(({ key }) => key === name);
    assert.deepEqual([blocks.size, locked.size, properties.entries.length, events.entries], [7, 0, 104, undefined]);
    assert.deepEqual([entryOf('value').calls, entryOf('barColor')], [[['setDisplayName', '"Füllung"']], undefined]);
    assert.deepEqual([properties.defaultKey, icons.C16], ['value', '"/gauges/gauge16.png"']);
  });
});
