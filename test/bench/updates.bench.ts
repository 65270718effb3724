import { randomBytes } from 'node:crypto';
import { readCatalog } from '../../extensions/updates/src/model/catalog/read';
import { catalogText } from '../../extensions/updates/src/model/catalog/write';
import { planInstall, requestToUpdate } from '../../extensions/updates/src/model/plan/plan';
import { Stock } from '../../extensions/updates/src/model/plan/stock';
import { EDITOR, folderOf, offer } from '../../extensions/updates/test/support';
import { alternate, tenTimes } from '../harness/measure';
import { beanery, scratch } from '../harness/support';

const [SMALL, LARGE] = [200, 2000];
/** A warm round handles this many modules at either size, so that both sides meet the garbage collector alike. */
const MODULES_PER_ROUND = 20_000;

/** Two versions of each extension. Installing the first takes all the others, by dependencies, ranges, packs and tokens. */
function catalogOf(modules) {
  const count = modules / 2;
  const named = (...numbers) => numbers.filter((at) => at < count).map((at) => `m${at}`);
  return Array.from({ length: modules }, (_, index) => {
    const at = index >> 1;
    return offer(`m${at}@${1 + (index % 2)}.0.0`, {
      needs: [...named(2 * at + 1), ...named(3 * at + 4).map((name) => `${name}@>=1.0.0`)], packs: named(2 * at + 2),
      provides: [`token.m${at}`], requires: named(at + 7).map((name) => `token.${name}`), category: `Category ${at % 12}`,
      summary: `Does job number ${at}.`, description: 'What it does, at some length. '.repeat(20),
      licence: { name: 'MIT', text: `Copyright of owner ${String(at).padStart(4)}.\n${'Terms & conditions. '.repeat(50)}` },
    });
  });
}

function planUpdates(offers, installed) {
  const stock = new Stock(offers, installed, EDITOR);
  const { steps } = planInstall(installed.map((module) => requestToUpdate(module, stock)), stock);
  if (steps.length !== installed.length) throw new Error('The plan does not cover the whole catalog.');
}

const oldVersions = (offers) => offers.filter(({ version }) => version === '1.0.0').map((each) => ({ ...each }));

const warm = (prepare) => (offers) => {
  const [job, repeats] = [prepare(offers), MODULES_PER_ROUND / offers.length];
  return () => {
    const start = process.cpuUsage();
    for (let turn = 0; turn < repeats; turn++) job();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / repeats;
  };
};

const reading = (offers) => {
  const text = catalogText(offers, new Date());
  return () => readCatalog(text, 'https://centre.invalid/updates.xml');
};

const planning = (offers) => {
  const installed = oldVersions(offers);
  return () => planUpdates(offers, installed);
};

/** The planner's work apart from the processor's caches: how often it looks at a field of a module, in thousands. */
const looks = (offers) => () => {
  let count = 0;
  const watched = (module) => new Proxy(module, { get: (target, field) => (count++, target[field]) });
  planUpdates(offers.map(watched), oldVersions(offers).map(watched));
  return count / 1000;
};

const ROWS = [
  { name: 'reading alone, warm', prepare: warm(reading), unit: 'ms', atMost: LARGE / SMALL },
  { name: 'planning all updates alone, warm', prepare: warm(planning), unit: 'ms', atMost: LARGE / SMALL },
  { name: 'fields looked at in that planning', prepare: looks, unit: 'k' },
];

/** The arguments of a command for either size. It must print `linesPerModule` for each. */
function argumentsFor(linesPerModule, ...args) {
  return [SMALL, LARGE].map((size) => {
    const all = ['updates', ...args, scratch({ 'updates.xml': catalogText(catalogOf(size), new Date()) })];
    const { stdout, stderr } = beanery(all);
    if (stdout.trim().split('\n').length !== size * linesPerModule) throw new Error(`The command did not cover the whole catalog. ${stderr}`);
    return all;
  });
}

function vsixFolder(count) {
  const files = { 'README.md': 'What it *does*, at some length.\n\n'.repeat(100), 'main.js': randomBytes(50_000).toString('hex') };
  return folderOf(...Array.from({ length: count }, (_, index) => [`m${index}`, '1.0.0', {}, files]));
}

function suiteOf(centre, count) {
  const modules = Array.from({ length: count }, (_, index) => `t.m${index}`);
  const suite = { formatVersion: 1, publisher: 't', name: 'desk', version: '1.0.0', title: 'Desk', centres: [centre], modules };
  return scratch({ 'suite.json': JSON.stringify(suite) });
}

export async function measure() {
  const [few, many] = [20, 200].map(vsixFolder);
  const rows = [
    ...tenTimes('`updates list`', '200 modules', ...argumentsFor(1, 'list')),
    ...tenTimes('`updates plan` of everything', '200 modules', ...argumentsFor(0.5, 'plan', 't.m0', '--centre')),
    ...tenTimes('`updates catalog`', '20 VSIX files', ['updates', 'catalog', few], ['updates', 'catalog', many]),
    ...tenTimes('`suite build`', '10 modules', ['suite', 'build', suiteOf(many, 10)], ['suite', 'build', suiteOf(many, 100)]),
  ];
  for (const { name, prepare, ...rest } of ROWS) {
    const figures = await alternate(7, prepare(catalogOf(LARGE)), prepare(catalogOf(SMALL)));
    rows.push({ name: `${name}, 2,000 modules`, ...figures, against: 'the same for 200', ...rest });
  }
  return rows;
}
