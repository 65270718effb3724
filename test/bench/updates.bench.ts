import { readCatalog } from '../../extensions/updates/src/model/catalog/read';
import { catalogText } from '../../extensions/updates/src/model/catalog/write';
import { planInstall, requestToUpdate } from '../../extensions/updates/src/model/plan/plan';
import { Stock } from '../../extensions/updates/src/model/plan/stock';
import { EDITOR, offer } from '../../extensions/updates/test/support';
import { alternate, milliseconds } from '../harness/measure';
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

const command = (linesPerModule, ...args) => (offers) => {
  const folder = scratch({ 'updates.xml': catalogText(offers, new Date()) });
  return () => milliseconds(() => {
    const { stdout, stderr } = beanery(['updates', ...args, folder]);
    if (stdout.trim().split('\n').length !== offers.length * linesPerModule) throw new Error(`The command did not cover the whole catalog. ${stderr}`);
  });
};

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
  { name: '`updates list`', prepare: command(1, 'list'), unit: 'ms', atMost: LARGE / SMALL },
  { name: '`updates plan` of everything', prepare: command(0.5, 'plan', 't.m0', '--centre'), unit: 'ms', atMost: LARGE / SMALL },
  { name: 'reading alone, warm', prepare: warm(reading), unit: 'ms', atMost: LARGE / SMALL },
  { name: 'planning all updates alone, warm', prepare: warm(planning), unit: 'ms', atMost: LARGE / SMALL },
  { name: 'fields looked at in that planning', prepare: looks, unit: 'k' },
];

export async function measure() {
  const rows = [];
  for (const { name, prepare, ...rest } of ROWS) {
    const figures = await alternate(7, prepare(catalogOf(LARGE)), prepare(catalogOf(SMALL)));
    rows.push({ name: `${name}, 2,000 modules`, ...figures, against: 'the same for 200', ...rest });
  }
  return rows;
}
