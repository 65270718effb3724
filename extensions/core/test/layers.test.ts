import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { scratch } from '../../../test/harness/support';
import { blame } from '../src/model/blame';
import { readLayerFile } from '../src/model/layers/files';
import { layersRoot } from '../src/model/layers/nodes';
import { moduleOf, resolveModules } from '../src/model/modules';
import { ViewExchange } from '../src/model/views';
import { file, folder, layersOf, locatorOf, stackOf } from './layers';

const names = (entries) => entries.map(({ name }) => name);
const flat = (entries) => entries.flatMap((entry) => [entry, ...flat(entry.children)]);

describe('merging layers', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const attributes = fc.record({ position: fc.integer({ min: 0, max: 3 }), x: fc.constantFrom('1', '2') }, { requiredKeys: [] });
  const siblings = (depth) => fc.record({
    hides: fc.uniqueArray(name, { maxLength: 1 }),
    entries: fc.uniqueArray(fc.record({ name, attributes, inner: depth > 0 ? fc.option(siblings(depth - 1)) : fc.constant(null) }),
      { selector: (each) => each.name }),
  });
  const xmlOf = ({ hides, entries }) => entries.map((entry) => (entry.inner
    ? file(entry.name, entry.attributes).replaceAll('file', 'folder').replace(/<\/folder>$/, `${xmlOf(entry.inner)}$&`)
    : file(entry.name, entry.attributes))).join('') + hides.map((hidden) => file(`${hidden}_hidden`)).join('');

  /** The rules once more, as changes to a flat table of paths. */
  function play(table, { hides, entries }, owner, prefix = '') {
    const drop = (at) => [...table.keys()].filter((each) => `${each}/`.startsWith(`${at}/`)).forEach((each) => table.delete(each));
    for (const hidden of hides) drop(prefix + hidden);
    for (const { name: own, attributes: added, inner } of entries) {
      const at = prefix + own;
      if (table.get(at)?.isFolder !== Boolean(inner)) drop(at);
      const below = table.get(at);
      table.set(at,
        { isFolder: Boolean(inner), owner, attributes: { ...below?.attributes, ...added }, contributors: [...below?.contributors ?? [], owner] });
      if (inner) play(table, inner, owner, `${at}/`);
    }
  }

  it('gives what laying one on the other gives, in the order of position and name', () => {
    const stack = stackOf({});
    fc.assert(fc.property(fc.array(siblings(2), { maxLength: 4 }), (layers) => {
      const table = new Map();
      layers.forEach((layer, index) => play(table, layer, `e${index}`));
      stack.update(layersOf(Object.fromEntries(layers.map((layer, index) => [`e${index}`, xmlOf(layer)]))));
      const all = flat(stack.list(''));
      assert.deepEqual(new Map(all.map(({ path: at, isFolder, owner, attributes: merged, contributors }) =>
        [at, { isFolder, owner, attributes: merged, contributors }])), table);
      for (const children of [stack.list(''), ...all.map((entry) => entry.children)]) {
        const order = children.map((entry) => `${entry.attributes.position ?? 9}${entry.name}`);
        assert.deepEqual(order, order.toSorted());
      }
    }), { seed: 20, numRuns: 300 });
  });

  it('lets a shadow stand for its original, with the same instance, and drops one that leads nowhere', async () => {
    const shadow = (own, originalFile) => file(`${own}.shadow`, { originalFile });
    const stack = stackOf({
      low: folder('A', file('x.instance', { factory: 'f', displayName: 'X', position: 1 })),
      high: folder('B', shadow('near', 'A/x.instance'), shadow('far', 'B/near.shadow'), shadow('lost', 'A/y'), shadow('loop', 'B/loop.shadow')),
    });
    const { locator, activated } = locatorOf(stack, { f: () => ({}) });
    const [far] = stack.list('B');
    assert.deepEqual([names(stack.list('B')), far.attributes.displayName, far.attributes.position], [['far.shadow', 'near.shadow'], 'X', undefined]);
    assert.equal(await locator.instance(far), await locator.instance(stack.find('A/x.instance')));
    assert.deepEqual(activated, ['low']);
  });
});

describe('a layer file', () => {
  const text = `<filesystem>${['a', 'b', 'c'].map((id) => `<file name="${id}"><attr name="displayName" bundlevalue="${id}"/></file>`).join('')}</filesystem>`;

  it('has its names in the nearest language that there is', () => {
    const at = scratch({
      'layer.xml': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'package.nls.json': '{"a": "Bean", "b": {"message": "Cup"}}', 'package.nls.pt.json': '\ufeff{"a": "Grão"}', 'package.nls.pt-br.json': '{"c": "Xícara"}',
    });
    const read = (language) => readLayerFile('x', path.join(at, 'layer.xml'), { folder: at, language });
    assert.deepEqual(read('pt-BR').entries.map(({ attributes }) => attributes.displayName), ['Grão', 'Cup', 'Xícara']);
    assert.deepEqual(read('fr').problems, ['c: package.nls.json has no text "c".']);
  });
});

describe("the user's layer", () => {
  const bodies = { acme: folder('F', file('a', { position: 1, factory: 'f' }), file('b', { position: 2 })) };

  it('lies on top, is there after a restart, and is shared by two windows', () => {
    const userFile = path.join(scratch(), 'layer.xml');
    const [one, other] = [stackOf(bodies, userFile), stackOf(bodies, userFile)];
    const odd = { text: ' <a> & &amp; "b"\r\n\t☕ ', ratio: 1.5, on: true };
    one.write('F/a', { position: 3 });
    other.write('G/H/mine', odd);
    one.remove('F/b');
    const restarted = stackOf(bodies, userFile);
    assert.deepEqual([names(restarted.list('F')), restarted.find('F/a').owner, restarted.find('G/H/mine').attributes], [['a'], 'acme', odd]);
    for (const at of ['F/a', 'F/b', 'G/H/mine']) restarted.revert(at);
    assert.deepEqual([names(restarted.list('')), names(restarted.list('F')), restarted.usersOwn('F')], [['F'], ['a', 'b'], undefined]);
  });

  it('is not overwritten while it is broken, and harms no other layer', () => {
    const userFile = path.join(scratch({ 'layer.xml': '<filesystem><oops>' }), 'layer.xml');
    const stack = stackOf(bodies, userFile);
    assert.throws(() => stack.remove('F/a'), /layer\.xml.*left as it is/);
    assert.deepEqual([fs.readFileSync(userFile, 'utf8'), names(stack.list('F'))], ['<filesystem><oops>', ['a', 'b']]);
  });

  it('is changed from the Layers view, which goes on showing what is hidden', async () => {
    const stack = stackOf(bodies);
    const [shelf] = await layersRoot({ stack, confirm: async () => true }).children();
    const [a] = await shelf.children();
    const run = (title) => a.actions().find((action) => action.title === title).run();
    await run('Hide');
    assert.deepEqual([a.description, names(stack.list('F'))], ['hidden by you', ['b']]);
    await run('Revert');
    await a.propertySets()[1].properties[0].set('9');
    assert.deepEqual(names(stack.list('F')), ['b', 'a']);
  });
});

describe('services', () => {
  const service = (key, name, attributes) => folder(`Services/${key}`, file(`${name}.instance`, { factory: name, ...attributes }));
  const factories = {
    plain: () => 'plain', fancy: () => 'fancy', cafe: ({ needs }) => `cafe with ${needs}`, broken: () => assert.fail('no beans'),
  };
  const two = { low: service('brew', 'plain', { position: 1 }), high: service('brew', 'fancy', { position: 2, supersedes: 'plain' }) };

  it('load only the provider that is asked for: the one picked, else the first that nobody supersedes', async () => {
    const { locator, activated } = locatorOf(stackOf(two), factories);
    assert.deepEqual([names(locator.lookup.all('brew')), [...activated], await locator.get('brew'), activated], [['fancy'], [], 'fancy', ['high']]);
    assert.equal(await locatorOf(stackOf(two), factories, { brew: 'plain' }).locator.get('brew'), 'plain');
    await assert.rejects(locatorOf(stackOf(two), factories, { brew: 'drip' }).locator.get('brew'), /picks "drip".*There are: fancy/);
  });

  it('pass over a provider that throws, and name its extension', async () => {
    const { locator, reported } = locatorOf(stackOf({ ...two, bad: service('brew', 'broken', { position: 0 }) }), factories);
    assert.deepEqual([await locator.get('brew'), await locator.all('brew')], ['fancy', ['fancy']]);
    assert.match(reported[0], /extension bad could not make .*: no beans/);
  });

  it('are built with what they need', async () => {
    assert.equal(await locatorOf(stackOf({ ...two, shop: service('shop', 'cafe', { needs: 'brew' }) }), factories).locator.get('shop'), 'cafe with fancy');
    await assert.rejects(locatorOf(stackOf({ shop: service('shop', 'cafe', { needs: 'brew' }) }), factories).locator.get('shop'),
      /needs the service brew/);
  });

  it('report a cycle before anything is loaded', async () => {
    const { locator, activated } = locatorOf(stackOf({ x: service('a', 'cafe', { needs: 'b' }), y: service('b', 'plain', { needs: 'a' }) }), factories);
    const outcomes = await Promise.allSettled([locator.get('a'), locator.get('b')]);
    assert.match(outcomes[0].reason.message, /cycle: Services\/a\/cafe.instance → Services\/b\/plain.instance → Services\/a\/cafe.instance/);
    assert.deepEqual([outcomes[1].status, activated], ['rejected', []]);
  });
});

describe('modules', () => {
  it('lie above those whose tokens they require, and are off without them', () => {
    const module = (id, beaneryModule) => moduleOf(id, { contributes: { beaneryModule } });
    const { enabled, missing } = resolveModules([
      module('a', { requires: ['z'] }), module('b', { requires: 'gone', provides: ['b'] }), module('c', { requires: ['b'] }), module('z', { provides: ['z'] }),
    ]);
    assert.deepEqual([enabled.map(({ id }) => id), [...missing]], [['z', 'a'], [['b', ['gone']], ['c', ['b']]]]);
  });

  it('hand an object to a view, whichever comes first', async () => {
    const [views, got, early, late] = [new ViewExchange(async () => {}), [], {}, {}];
    const opened = views.open('v', early);
    views.register('v', (input) => got.push(input));
    await opened;
    await views.open('v', late);
    assert.ok(got[0] === early && got[1] === late);
  });

  it('are blamed by the nearest frame of a stack', () => {
    const stack = 'Error: /x/core/ failed\n    at node:fs:1\n    at f (file:///x/acme%20tools/main.js:1:1)\n    at fire (/x/core/main.js:1:1)';
    assert.equal(blame({ stack }, ['core', 'acme', 'acme tools'].map((id) => ({ id, folder: `/x/${id}` }))), 'acme tools');
  });
});
