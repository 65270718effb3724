import v8 from 'node:v8';
import vm from 'node:vm';
import { EMPTY_LOOKUP, KeyedChildren, valueProperty } from '@shared/platform';
import { ChildPages, PAGE_SIZE } from '@shared/platform/child-pages';
import { Browser } from '../../extensions/core/src/model/explorer/browser';
import { file, folder, stackOf } from '../../extensions/core/test/layers';
import { median, milliseconds } from '../harness/measure';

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

/** Takes turns between two runs that each give `{time, memory}`, and makes a row for each of those. */
async function compare(rounds, runOurs, runBaseline, row) {
  const runs = [];
  while (runs.length < rounds) runs.push([await runOurs(), await runBaseline()]);
  return [['time', row.unit], ['memory', 'KiB']].map(([what, unit]) => {
    const [ours, baseline] = [0, 1].map((side) => median(runs.map((pair) => pair[side][what])));
    return { ...row, name: `${what}, ${row.name}`, ours, baseline, unit };
  });
}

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
  const layerOf = (length) => folder('F', ...Array.from({ length }, (_, id) =>
    file(`${id}.instance`, { factory: 'f', position: id % 97 }) + file(`${id}.shadow`, { originalFile: `F/${id}.instance` })));
  // Memory is what letting the result go gives back, since the compiler may hold on to a reading's leftovers for a while.
  const load = async (body) => {
    const held = [];
    const time = await milliseconds(() => held.push(stackOf({ acme: body })));
    const before = heap();
    held.pop();
    return { time, memory: (before - heap()) / 1024 };
  };
  const [large, usual] = [5000, 500].map(layerOf);
  const rows = [];
  for (const [name, view] of Object.entries(VIEWS)) {
    rows.push(...await compare(21, () => open(view, many), () => open(view, few),
      { name: `first page of 100,000 children in the ${name}`, unit: 'µs', against: 'the same for 1,000', atMost: 2 }));
  }
  return [...rows, ...await compare(7, () => load(large), () => load(usual),
    { name: 'reading and merging a layer at 10×', unit: 'ms', against: '1,000 entries', atMost: 12 })];
}
