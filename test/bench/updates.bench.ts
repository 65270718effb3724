import { offer, EDITOR } from '../../extensions/updates/test/support';
import { readCatalog } from '../../extensions/updates/src/model/catalog/read';
import { catalogText } from '../../extensions/updates/src/model/catalog/write';
import { planInstall, requestFor, requestToUpdate } from '../../extensions/updates/src/model/plan/plan';
import { Stock } from '../../extensions/updates/src/model/plan/stock';
import { alternate } from '../harness/measure';

const [SMALL, LARGE] = [200, 2000];
/** Each round handles this many modules at either size, so that both sides meet the garbage collector alike. */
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

const JOBS = {
  'read a catalog': (offers) => {
    const text = catalogText(offers, new Date());
    return () => readCatalog(text, 'https://centre.invalid/updates.xml').releases.length === offers.length;
  },
  'plan to install all': (offers) => () =>
    planInstall([requestFor({ id: 't.m0', range: '*' })], new Stock(offers, [], EDITOR)).steps.length === offers.length / 2,
  'plan to update all': (offers) => {
    const installed = offers.filter(({ version }) => version === '1.0.0').map((each) => ({ ...each }));
    return () => {
      const stock = new Stock(offers, installed, EDITOR);
      return planInstall(installed.map((module) => requestToUpdate(module, stock)), stock).steps.length === installed.length;
    };
  },
};

function processorTime(prepare, modules) {
  const job = prepare(catalogOf(modules));
  const repeats = MODULES_PER_ROUND / modules;
  return () => {
    const start = process.cpuUsage();
    for (let turn = 0; turn < repeats; turn++) if (!job()) throw new Error('The job did not cover the whole catalog.');
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / repeats;
  };
}

export async function measure() {
  const rows = [];
  for (const [name, prepare] of Object.entries(JOBS)) {
    const times = await alternate(7, processorTime(prepare, LARGE), processorTime(prepare, SMALL));
    rows.push({ name: `${name}, 2,000 modules`, ...times, unit: 'ms', against: 'the same for 200', atMost: LARGE / SMALL });
  }
  return rows;
}
