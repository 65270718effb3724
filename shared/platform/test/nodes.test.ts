import assert from 'node:assert/strict';
import { bindAction } from '../actions';
import { ChildPages, PAGE_SIZE } from '../child-pages';
import { filterNode } from '../filter-node';
import { KeyedChildren } from '../keyed-children';
import { EMPTY_LOOKUP, fixedLookup, item } from '../lookup';
import { objectNode } from '../object-node';

const leaf = (name) => ({ name: String(name), lookup: EMPTY_LOOKUP });
const names = (nodes) => nodes.map(({ name }) => name).join(' ');

function* counting() {
  for (let number = 0; ; number++) yield number;
}

describe('children from keys', () => {
  it('keep the nodes whose keys stayed, and let the others go', async () => {
    let keys = [{ id: 'a' }, { id: 'b', size: 1 }];
    const gone = [];
    const children = new KeyedChildren({
      keys: async () => keys, id: ({ id }) => id, create: ({ id }) => leaf(id), update: Object.assign, dispose: (node) => gone.push(node),
    });
    const [, b] = await children.list();
    keys = [{ id: 'b', size: 2 }, { id: 'c' }, { id: 'c' }];
    children.refresh();
    const now = await children.list();
    assert.deepEqual([names(now), now[0] === b, b.size, names(gone)], ['b c', true, 2, 'a']);
  });

  it('are made only as far as a view shows them', async () => {
    let made = 0;
    const children = new KeyedChildren({ keys: counting, create: () => leaf(made++) });
    const [parent, pages] = [{ ...leaf('p'), children: children.list }, new ChildPages()];
    assert.equal(made, 0);
    const { nodes, hasMore } = await pages.of(parent);
    assert.deepEqual([nodes.length, hasMore, made], [PAGE_SIZE, true, PAGE_SIZE + 1]);
    const far = (await children.list(PAGE_SIZE * 2 + 5)).at(-1);
    assert.equal(await pages.include(parent, far), true);
    assert.equal((await pages.of(parent)).nodes.length, PAGE_SIZE * 3);
  });

  it('answer with the newer keys when a refresh overtakes the reading', async () => {
    const lists = [['old'], ['new']];
    const children = new KeyedChildren({
      async *keys() {
        if (lists.length === 2) children.refresh();
        yield* lists.shift();
      },
      create: leaf,
    });
    assert.equal(names(await children.list()), 'new');
  });

  it('try again after a failure', async () => {
    let calls = 0;
    const children = new KeyedChildren({ keys: () => (calls++ === 0 ? Promise.reject(new Error('offline')) : ['a']), create: leaf });
    await assert.rejects(children.list(), /offline/);
    assert.equal(names(await children.list()), 'a');
  });
});

describe('a filter node', () => {
  it('follows the original, but for what it overrides and leaves out', async () => {
    const original = { ...leaf('o'), order: [...'abc'].map(leaf), children: () => original.order, reorder: (order) => (original.order = order) };
    const node = filterNode(original, { override: ({ description }) => ({ tooltip: `${description}!` }), includes: ({ name }) => name !== 'b' });
    original.description = 'later';
    const [a, c] = await node.children();
    assert.deepEqual([node.description, node.tooltip, a.parent === node, (await node.children())[0] === a], ['later', 'later!', true, true]);
    await node.reorder([c, a]);
    assert.equal(names(original.order), 'c b a');
  });

  it('fills a page from endless children', async () => {
    const original = { ...leaf('o'), children: new KeyedChildren({ keys: counting, create: leaf }).list };
    assert.equal(names(await filterNode(original, { includes: ({ name }) => name % 10 === 0 }).children(3)), '0 10 20');
  });
});

describe('a node from a plain object', () => {
  it('sets fields in their own types, and refuses what is none', async () => {
    const [order, paths] = [{ paid: false, line: { cups: 2 } }, []];
    const [line] = await objectNode('order', order, { onDidSet: (path) => paths.push(path) }).children();
    const [cups] = line.propertySets()[0].properties;
    await cups.set('3');
    await assert.rejects(cups.set('many'), /not a number/);
    assert.deepEqual([order.line.cups, paths], [3, [['line', 'cups']]]);
    assert.equal(objectNode('order', order).propertySets()[0].properties[0].set, undefined);
  });
});

describe('a context action', () => {
  it('exists only for nodes with its capability, and gets that', () => {
    const action = { title: 'Brew', requires: 'beans', run: (beans) => beans };
    assert.deepEqual(bindAction(action, [leaf('a')]), []);
    assert.deepEqual(bindAction(action, [{ name: 'a', lookup: fixedLookup(item('beans', 7)) }])[0].run(), [7]);
  });
});
