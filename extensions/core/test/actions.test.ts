import assert from 'node:assert/strict';
import { SAVE } from '@shared/platform/actions';
import { findEntry, mergeEntries } from '@shared/platform/layers/merge';
import { readLayer } from '@shared/platform/layers/read';
import { EMPTY_LOOKUP, fixedLookup, InstanceContent, item, lazyItem } from '@shared/platform/lookup';
import { layerActionsOf } from '../src/model/layer-actions';
import { standardActionsOf } from '../src/model/standard-actions';
import { dropOn } from '../src/model/transfer';

const titles = (actions) => actions.map(({ title }) => title);
const leaf = (name, more = {}) => ({ name, lookup: EMPTY_LOOKUP, canCut: true, ...more });

function folder(name, ...members) {
  const node = leaf(name, {
    members,
    children: () => node.members,
    reorder: (order) => (node.members = [...order]),
    paste({ nodes }) {
      for (const each of nodes) {
        each.parent.members = each.parent.members.filter((other) => other !== each);
        node.members.push(Object.assign(each, { parent: node }));
      }
    },
  });
  for (const member of members) member.parent = node;
  return node;
}

const shape = (node) => (node.members ? `${node.name}(${node.members.map(shape).join(' ')})` : node.name);

describe('the standard actions', () => {
  const run = (title, nodes, desk = {}) => standardActionsOf(nodes, desk).find((action) => action.title === title).run();

  it('offer Save just while there are unsaved changes', async () => {
    const content = new InstanceContent();
    const node = { name: 'n', lookup: content.lookup };
    assert.deepEqual(titles(standardActionsOf([node], {})), []);
    const unsaved = content.add(item(SAVE, { save: () => unsaved.dispose() }));
    await run('Save', [node]);
    assert.deepEqual(titles(standardActionsOf([node], {})), []);
  });

  it('paste what was cut once, and never into itself', async () => {
    const [a, inner] = [leaf('a'), folder('inner')];
    const [outer, other] = [folder('outer', a, inner), folder('other')];
    const [root, desk] = [folder('root', outer, other), {}];
    await run('Cut', [outer, a], desk);
    assert.ok(!titles(standardActionsOf([inner], desk)).includes('Paste'));
    await run('Paste', [other], desk);
    assert.deepEqual([shape(root), desk.clipboard], ['root(other(outer(a inner())))', undefined]);
  });

  it('move several nodes as far as there is room', async () => {
    const [a, b, c, d] = [...'abcd'].map((name) => leaf(name));
    const root = folder('', a, b, c, d);
    await run('Move Up', [a, c]);
    assert.equal(shape(root), '(a c b d)');
    await run('Move Down', [a, c]);
    assert.equal(shape(root), '(b a c d)');
  });

  it('delete nothing unless the user agrees', async () => {
    let deleted = 0;
    for (const answer of [false, true]) await run('Delete', [leaf('a', { delete: () => deleted++ })], { confirmDeleting: async () => answer });
    assert.equal(deleted, 1);
  });
});

describe('dropping nodes', () => {
  it('reorders among siblings, and otherwise moves into the target or its parent', async () => {
    const [a, b, c] = [...'abc'].map((name) => leaf(name));
    const inner = folder('f');
    const root = folder('', a, b, c, inner);
    const shapes = [];
    for (const [target, node] of [[c, a], [b, a], [inner, b], [b, c]]) {
      await dropOn(target, [node]);
      shapes.push(shape(root));
    }
    assert.deepEqual(shapes, ['(b c a f())', '(a b c f())', '(a c f(b))', '(a f(b c))']);
    assert.equal(await dropOn(b, [inner]), false);
  });
});

describe('actions in a layer', () => {
  const action = (name, more) =>
    `<file name="${name}.instance"><attr name="factory" stringvalue="f"/><attr name="requires" stringvalue="k"/>${more}</file>`;
  const text = `<filesystem><folder name="M">${action('one', '')}${action('many', '<attr name="multiple" boolvalue="true"/>')}</folder></filesystem>`;
  const entries = mergeEntries(readLayer({ owner: 'x', uri: 'file:///layer.xml', text }).entries);
  const offered = (...lookups) =>
    titles(layerActionsOf(lookups.map((lookup) => ({ name: '', menu: 'M', lookup })), { list: (path) => findEntry(entries, path)?.children ?? [] }));

  it('are offered where every node has the capability, which is not made for that', () => {
    const able = fixedLookup(lazyItem('k', () => assert.fail('made')));
    assert.deepEqual([offered(able), offered(able, able), offered(able, EMPTY_LOOKUP), offered()], [['many', 'one'], ['many'], [], []]);
  });
});
