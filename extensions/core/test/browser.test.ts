import assert from 'node:assert/strict';
import { EMPTY_LOOKUP, KeyedChildren, objectNode } from '@shared/platform';
import { PAGE_SIZE } from '@shared/platform/child-pages';
import { Browser } from '../src/model/explorer/browser';

const LOOKS = ['outline', 'list'];
const lines = async (browser) =>
  (await browser.scene()).rows.map(({ depth, label, cells }) => `${'-'.repeat(depth)}${label}${cells.map((cell) => cell?.value ?? '').join('')}`);

describe('an outline', () => {
  const shop = () => objectNode('shop', { b: { n: 10, y: { n: 2 }, x: { n: -1.5 } }, a: { n: 9 } });

  it('sorts each level by a column, as numbers, and back again', async () => {
    const browser = new Browser(shop(), LOOKS);
    browser.navigate({ type: 'expand', id: (await browser.scene()).rows[0].id, expanded: true });
    const orders = [];
    for (let click = 0; click < 3; click++) {
      browser.navigate({ type: 'sort', column: 'n' });
      orders.push((await lines(browser)).join(' '));
    }
    assert.deepEqual(orders, ['a9 b10 -x-1.5 -y2', 'b10 -y2 -x-1.5 a9', 'b10 -y2 -x-1.5 a9']);
  });

  it('goes to a node that another view has selected, as does a list', async () => {
    const root = shop();
    const [, x] = await (await root.children())[0].children();
    for (const [look, expected] of [['outline', ['b10', '-y2', '-x-1.5', 'a9']], ['list', ['y', 'x']]]) {
      const browser = new Browser(root, [look]);
      await browser.reveal(x);
      assert.deepEqual(await lines(browser), expected);
    }
  });

  it('pages and filters many children, and follows a refresh', async () => {
    let count = 1000;
    const children = new KeyedChildren({ keys: () => Array(count).keys(), create: (key) => ({ name: `n${key}`, lookup: EMPTY_LOOKUP }) });
    const browser = new Browser({ name: '', lookup: EMPTY_LOOKUP, children: children.list, onDidChange: children.onDidChange }, LOOKS);
    browser.navigate({ type: 'page', to: 'next' });
    assert.deepEqual([(await lines(browser))[0], children.known.length], [`n${PAGE_SIZE}`, 2 * PAGE_SIZE + 1]);
    browser.navigate({ type: 'filter', text: 'N100' });
    assert.deepEqual(await lines(browser), ['n100']);
    count++;
    children.refresh();
    assert.deepEqual(await lines(browser), ['n100', 'n1000']);
  });

  it('shows why a branch cannot be read, and the rest with it', async () => {
    const broken = { name: 'broken', lookup: EMPTY_LOOKUP, expanded: true, children: () => assert.fail('offline'), propertySets: () => assert.fail() };
    const browser = new Browser({ name: '', lookup: EMPTY_LOOKUP, children: () => [broken, { name: 'fine', lookup: EMPTY_LOOKUP }] }, LOOKS);
    assert.deepEqual(await lines(browser), ['broken', '-offline', 'fine']);
  });
});
