import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { killAtEachWrite } from '../../../test/harness/kill';
import { fixture, ROOT, scratch } from '../../../test/harness/support';
import { classesOf } from '../src/model/bean-class';
import { catalogueOf } from '../src/model/bean-info/catalogue';
import { afterGestures } from '../src/model/bean-info/gestures';
import { viewOf } from '../src/model/bean-info/outline';
import { readBeanInfo } from '../src/model/bean-info/read';
import { beanInfoEdits, newBeanInfoText } from '../src/model/bean-info/write';
import { addProperty, DEFAULT_PROPERTY } from '../src/model/code/add-property';
import { fixFor } from '../src/model/code/fixes';
import { savedClassName } from '../src/model/live/classes';
import { describeClass } from '../src/model/patterns/describe';
import { obstaclesOf } from '../src/model/patterns/obstacles';
import { project } from './project';

/** The result, or nothing where it is refused with a message for the user. */
function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

describe('damaged input to the JavaBeans tools', () => {
  let shop;
  before(async () => (shop = await project(fixture('beans/older'))));
  const isSound = (file, text) => shop.sources.read(file, text).java.problems.length === 0;

  it('gives patterns from any source, and an edit only where the result can be read', () => {
    const sample = fs.readFileSync(path.join(ROOT, 'samples/beans-gauge/src/gauges/Thermostat.java'), 'utf8');
    const file = shop.at('gauges/Thermostat.java');
    fc.assert(fc.property(damaged(sample, ['abstract', 'Boolean', 'get', 'is', 'extends Thermostat', '[]', '@']), (text) => {
      for (const bean of classesOf(shop.sources.read(file, text))) {
        assert.ok(describeClass(bean).properties.every(({ name, type }) => name && type));
        const changes = [
          ...obstaclesOf(bean).map((obstacle) => () => fixFor(bean, obstacle)?.change()),
          () => addProperty(shop.parser, bean, { ...DEFAULT_PROPERTY, name: 'label', bound: true }),
        ];
        for (const change of changes.map(unlessRefused)) assert.ok(!change || isSound(file, applyEdits(text, change.changed[0].edits)));
      }
    }), { seed: 12, numRuns: 120 });
  });

  it('shows and edits any BeanInfo, or refuses it with a cause', () => {
    const [bean, file] = [shop.bean('shop/Scale.java'), shop.at('shop/ScaleBeanInfo.java')];
    const catalogue = catalogueOf(bean);
    const older = shop.read('shop/ScaleBeanInfo.java');
    const [key] = catalogue.properties.keys();
    const own = newBeanInfoText(bean, afterGestures(readBeanInfo(older, file).info, catalogue, [{ kind: 'inherit', value: true }]));
    const gestures = [{ kind: 'attribute', group: 'properties', keys: [key], name: 'displayName', value: 'New' }, { kind: 'icon', icon: 'C16', resource: 'a.png' }];
    const scraps = ['GEN-LAST', 'FIRST', 'Properties', 'Icons', '(', ',', '"\\0"'];
    fc.assert(fc.property(fc.oneof(damaged(older, scraps), damaged(own, scraps)), (text) => void unlessRefused(() => {
      const [source, read] = [shop.sources.read(file, text), readBeanInfo(text, file)];
      assert.equal(viewOf(source, read, bean, catalogue).groups.length, 4);
      const edited = applyEdits(text, beanInfoEdits(source, read, afterGestures(read.info, catalogue, gestures), 'Scale'));
      assert.ok(isSound(file, edited));
      assert.equal(readBeanInfo(edited, file).info.icons.C16, '"a.png"');
    })), { seed: 12, numRuns: 250 });
  });

  it('does not overwrite a statement that someone added to the block of defaults', () => {
    const file = shop.at('shop/ScaleBeanInfo.java');
    const text = shop.read('shop/ScaleBeanInfo.java').replace('//GEN-BEGIN:Idx', '$&\nstatic int mine;');
    const read = readBeanInfo(text, file);
    const next = { ...read.info, properties: { ...read.info.properties, defaultKey: undefined } };
    assert.throws(() => beanInfoEdits(shop.sources.read(file, text), read, next, 'Scale'), /Idx block was written by hand/);
  });

  it('gives the class of any saved bean, or none', () => {
    const starts = fc.constantFrom('aced00057372', 'aced', Buffer.from('<java><object class="').toString('hex'), '');
    fc.assert(fc.property(starts, fc.uint8Array({ maxLength: 8 }), (start, rest) => {
      shop.write('saved', Buffer.concat([Buffer.from(start, 'hex'), rest]));
      return /^(string|undefined)$/.test(typeof unlessRefused(() => savedClassName(shop.at('saved'))));
    }), { seed: 12, numRuns: 100 });
  });
});

describe('the copying of an icon, killed midway', () => {
  it('leaves the whole picture or none', () => {
    const program = path.join(scratch(), 'adopt.js');
    const contents = `require('./extensions/beans/src/model/bean-info/files')
      .adoptedIcon({ path: require('node:path').resolve('src/a/ABeanInfo.java'), java: { packageName: 'a' } }, 'dial.png')`;
    buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile: program, logLevel: 'error' });
    killAtEachWrite({ 'dial.png': 'a picture', 'src/a/ABeanInfo.java': '' }, [program]);
  });
});
