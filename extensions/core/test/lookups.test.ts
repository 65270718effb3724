import assert from 'node:assert/strict';
import {
  contextOf, ExplorerManager, fixedLookup, InstanceContent, item, joinLookups, lazyItem, ProxyLookup, watch,
} from '@shared/platform';
import { createGlobalSelection } from '@shared/platform/selection';
import { file, folder, layersOf, locatorOf, stackOf } from './layers';

// Each kind is made from `[key, create]` pairs. `set` replaces them, where the kind can change. A layer's lookup holds providers to `load`.
const itemsOf = (pairs) => pairs.map(([key, create]) => lazyItem(key, create));

function changeable(wrap) {
  return (pairs) => {
    const [content, items] = [new InstanceContent(), new Map()];
    const set = (next) => content.set(next.map((pair) => items.get(pair) ?? items.set(pair, lazyItem(...pair)).get(pair)));
    set(pairs);
    return { lookup: wrap(content.lookup), set };
  };
}

function layered(entryOf, lookupOf) {
  return (pairs) => {
    const [stack, factories, known] = [stackOf({}), {}, []];
    const set = (next) => stack.update(layersOf({
      acme: next.map((pair) => {
        const position = known.includes(pair) ? known.indexOf(pair) : known.push(pair) - 1;
        factories[position] = pair[1];
        return entryOf(pair[0], `${position}.instance`, { position, factory: String(position) });
      }).join(''),
    }));
    set(pairs);
    return { lookup: lookupOf(locatorOf(stack, factories).locator), set, load: (provider) => provider?.load() };
  };
}

const KINDS = {
  fixed: (pairs) => ({ lookup: fixedLookup(...itemsOf(pairs)) }),
  changeable: changeable((lookup) => lookup),
  proxy: changeable((lookup) => new ProxyLookup([fixedLookup(), lookup])),
  'proxy over many': (pairs) => {
    const [lookup, parts] = [new ProxyLookup(), new Map()];
    const set = (next) => lookup.setDelegates(next.map((pair) => parts.get(pair) ?? parts.set(pair, fixedLookup(lazyItem(...pair))).get(pair)));
    set(pairs);
    return { lookup, set };
  },
  joined: changeable((lookup) => joinLookups(lookup, fixedLookup(item('other', 0)))),
  "nodes' context": changeable((lookup) => contextOf([{ name: '', lookup }])),
  'global context': changeable((lookup) => {
    const [selection, explorer] = [createGlobalSelection(), new ExplorerManager()];
    selection.follow(explorer);
    explorer.select([{ name: '', lookup }]);
    return selection.context;
  }),
  'layer folder': layered((key, name, attributes) => folder('F', file(name, { ...attributes, instanceOf: key })),
    (locator) => locator.lookupOfFolder('F')),
  default: layered((key, name, attributes) => folder(`Services/${key}`, file(name, attributes)), (locator) => locator.lookup),
};

for (const [name, make] of Object.entries(KINDS)) {
  describe(`the ${name} lookup`, () => {
    const values = (load, instances) => Promise.all(instances.map(load ?? ((instance) => instance)));

    it('gives the first instance of a key, or all in order', async () => {
      const { lookup, load } = make([['a', () => 1], ['b', () => 2], ['a', () => 3]]);
      assert.deepEqual(await values(load, [lookup.get('a'), ...lookup.all('a'), lookup.get('c')]), [1, 1, 3, undefined]);
      assert.deepEqual([lookup.all('c'), lookup.has('b'), lookup.has('c'), lookup.get('a') === lookup.all('a')[0]], [[], true, false, true]);
    });

    it('makes an instance once, and only when it is needed', async () => {
      let made = 0;
      const { lookup, load } = make([['a', () => 0], ['a', () => ++made]]);
      assert.deepEqual([lookup.has('a'), await values(load, [lookup.get('a')]), made], [true, [0], 0]);
      assert.deepEqual(await values(load, [...lookup.all('a'), ...lookup.all('a')]), [0, 1, 0, 1]);
    });

    it('tells a watcher of the changes to its key alone, until that is disposed', () => {
      const [a, b, heard] = [['a', () => 1], ['b', () => 2], []];
      const { lookup, set } = make([a]);
      const [watching, before] = [watch(lookup, 'a', (instances) => heard.push(instances.length)), lookup.all('a')];
      for (const pairs of [[a, b], [a, b, ['a', () => 3]], [b]]) set?.(pairs);
      watching.dispose();
      set?.([a]);
      assert.deepEqual([heard, before.length], [set ? [2, 0] : [], 1]);
    });
  });
}
