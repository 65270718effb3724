import v8 from 'node:v8';
import vm from 'node:vm';
import { EMPTY_LOOKUP, KeyedChildren, valueProperty } from '@shared/platform';
import { ChildPages, PAGE_SIZE } from '@shared/platform/child-pages';
import { Browser } from '../../extensions/core/src/model/explorer/browser';
import { file, folder, stackOf } from '../../extensions/core/test/layers';
import { alternate, milliseconds } from '../harness/measure';

/** One page takes too little to measure, so each figure is the mean of so many. */
const COPIES = 50;

const VIEWS = {
  tree: async (root) => {
    const pages = new ChildPages();
    return { pages, rows: (await pages.of(root)).nodes };
  },
  outline: async (root) => {
    const browser = new Browser(root, ['outline']);
    return { browser, rows: (await browser.scene()).rows };
  },
};

export async function measure() {
  v8.setFlagsFromString('--expose-gc');
  const collect = vm.runInNewContext('gc');
  const heap = () => {
    collect();
    return process.memoryUsage().heapUsed;
  };
  // The keys are the extension's own data, which it has whether or not a view shows them.
  const [many, few] = [100_000, 1000].map((length) => Array.from({ length }, (_, id) => ({ id, weight: id % 97 })));
  const create = ({ id, weight }) =>
    ({ name: `n${id}`, lookup: EMPTY_LOOKUP, propertySets: () => [{ name: 'p', properties: [valueProperty('weight', weight)] }] });
  const open = async (view, keys) => {
    const [before, shown] = [heap(), []];
    const time = await milliseconds(async () => {
      while (shown.length < COPIES) {
        const root = { name: 'root', lookup: EMPTY_LOOKUP, children: new KeyedChildren({ keys: () => keys, create }).list };
        shown.push({ root, ...await view(root) });
      }
    });
    const memory = (heap() - before) / 1024 / COPIES;
    if (shown.some(({ rows }) => rows.length !== PAGE_SIZE)) throw new Error('A first page was not full.');
    return { time: time * 1000 / COPIES, memory };
  };
  const rows = [];
  for (const [name, view] of Object.entries(VIEWS)) {
    for (const [what, unit] of [['time', 'µs'], ['memory', 'KiB']]) {
      const figures = await alternate(21, ...[many, few].map((keys) => async () => (await open(view, keys))[what]));
      rows.push({ name: `${what}, first page of 100,000 children in the ${name}`, ...figures, unit, against: 'the same for 1,000', atMost: 2 });
    }
  }
  const layerOf = (length) => folder('F', ...Array.from({ length }, (_, id) =>
    file(`${id}.instance`, { factory: 'f', position: id % 97 }) + file(`${id}.shadow`, { originalFile: `F/${id}.instance` })));
  const load = async (body) => {
    const [before, loaded] = [heap(), []];
    const time = await milliseconds(() => loaded.push(stackOf({ acme: body })));
    return { time, memory: (heap() - before) / 1024 / loaded.length };
  };
  for (const [what, unit] of [['time', 'ms'], ['memory', 'KiB']]) {
    const figures = await alternate(7, ...[5000, 500].map(layerOf).map((body) => async () => (await load(body))[what]));
    rows.push({ name: `reading and merging a layer at 10×, ${what}`, ...figures, unit, against: '1,000 entries', atMost: 12 });
  }
  return rows;
}
