// What the details and the plan say.
import { counted } from '@shared/text/wording';
import type { CentreState } from '../model/centres/store';
import { type Editor, incompatibility } from '../model/editor';
import type { Installed } from '../model/install/profile';
import { statusOf, troublesOf } from '../model/listing';
import { displayOf, plainHttpWarning } from '../model/location';
import { ANY_VERSION, type Dependency, groupBy, type Module, type Offer, UNIVERSAL } from '../model/module';
import type { Plan, Step } from '../model/plan/plan';
import type { Notice, Page, PageAction, Table } from '../webview/protocol';

const sizeText = (bytes: number): string => (bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`);
const noticesOf = (level: Notice['level'], texts: Iterable<string>): Notice[] => [...texts].map((text) => ({ level, text }));
const listOf = (wanted: Dependency[]): string => wanted.map(({ id, range }) => (range === ANY_VERSION ? id : `${id} ${range}`)).join(', ');
const factsTable = (facts: Record<string, string | PageAction | undefined>): Table =>
  ({ rows: Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value]] : [])) });

export function factsOf(module: Module & Partial<Offer>, installed?: Installed): Record<string, string | undefined> {
  return {
    Id: module.id,
    Version: module.version,
    Installed: installed?.version,
    Author: module.author,
    Category: module.category,
    'Home page': module.homePage,
    Released: module.released,
    Licence: module.licence?.name,
    Centre: module.centre,
    Size: module.size === undefined ? undefined : sizeText(module.size),
    'VS Code': module.engine,
    Platform: module.platform === UNIVERSAL ? undefined : module.platform,
    Restart: module.needsRestart ? 'Needed after an update' : 'Not needed',
    'Depends on': listOf(module.dependencies),
    Packs: listOf(module.members),
    Provides: module.provides.join(', '),
    Requires: module.requires.join(', '),
    'SHA-256': module.sha256,
  };
}

export interface Subject {
  module: Module & Partial<Offer>;
  installed?: Installed;
  /** Of all centres, best first. The action `version N` installs one. */
  versions: readonly Offer[];
  /** The main action, if there is something to install or to update to. */
  next?: Offer;
  dependents: readonly Module[];
}

export function extensionPage({ module, installed, versions, next, dependents }: Subject, editor: Editor): Page {
  const { name, summary, description, licence, homePage } = module;
  const obstacle = installed ? undefined : incompatibility(module, editor);
  const versionRow = (offer: Offer, index: number): Table['rows'][number] => [
    offer.version, offer.released ?? '', offer.centre,
    incompatibility(offer, editor) ?? (offer.version === installed?.version
      ? 'installed'
      : { id: `version ${index}`, title: `Install ${offer.version}…` }),
  ];
  return {
    title: name,
    subtitle: summary,
    actions: [
      ...(next ? [{ id: 'next', title: installed ? `Update to ${next.version}…` : 'Install…', primary: true }] : []),
      ...(installed?.state === 'stale' ? [{ id: 'reload', title: 'Reload Window', primary: !next }] : []),
      ...(installed ? [{ id: 'uninstall', title: 'Uninstall…' }] : []),
    ],
    notices: noticesOf('warning', [obstacle ? `It ${obstacle}.` : [], plainHttpWarning(module.distribution ?? '') ?? []].flat()),
    tables: [
      factsTable({
        ...factsOf(module, installed),
        'Home page': homePage && { id: 'homePage', title: homePage },
        'Needed by': dependents.map((each) => each.name).join(', '),
      }),
      { title: 'Versions', header: ['Version', 'Released', 'Centre', ''], rows: versions.length > 1 ? versions.map(versionRow) : [] },
    ],
    texts: [
      ...(description ? [{ title: 'Description', text: description, open: true }] : []),
      ...(licence?.text ? [{ title: 'Licence', text: licence.text, open: false, verbatim: true }] : []),
    ],
  };
}

export function centreFactsOf(state: CentreState): Record<string, string | undefined> {
  const { url, origin, owner } = state.centre;
  return {
    Catalog: displayOf(url),
    'Registered by': { user: 'Your settings', workspace: 'This workspace', layer: `The extension ${owner}` }[origin],
    Status: statusOf(state),
    Extensions: state.checkedAt ? String(new Set(state.offers.map(({ id }) => id)).size) : undefined,
  };
}

export function centrePage(state: CentreState): Page {
  const { centre, failure } = state;
  const actions: Record<typeof centre.status, PageAction[]> = {
    on: [{ id: 'check', title: 'Check Now', primary: true }, { id: 'turnOff', title: 'Turn Off' }],
    off: [{ id: 'turnOn', title: 'Turn On', primary: true }],
    'needs-consent': [{ id: 'turnOn', title: 'Allow…', primary: true }],
    invalid: [],
  };
  return {
    title: centre.name,
    subtitle: 'Update centre',
    actions: [...actions[centre.status], ...(centre.origin === 'user' ? [{ id: 'remove', title: 'Remove' }] : [])],
    notices: troublesOf(state).map((text) => ({ level: text === (centre.fault ?? failure?.message) ? 'error' : 'warning', text })),
    tables: [factsTable(centreFactsOf(state))],
    texts: [],
  };
}

function stepsTable(steps: readonly Step[]): Table {
  return {
    header: ['Extension', 'Version', 'From', 'Size', 'Why'],
    rows: steps.map(({ offer, action, replaces, reason }) => [
      `${offer.name} (${offer.id})`,
      action === 'reinstall' ? `${offer.version} again` : replaces ? `${replaces} → ${offer.version}` : offer.version,
      offer.centre, sizeText(offer.size), reason ?? 'You chose it',
    ]),
  };
}

/** Each text once, with the extensions that it covers. */
function licencesOf(steps: readonly Step[]): Page['texts'] {
  const groups = groupBy(steps.map(({ offer }) => offer), ({ licence }) => (licence ? [`${licence.name}\n${licence.text}`] : []));
  return [...groups.values()].map((offers) => ({
    title: `${offers[0]?.licence?.name}: ${offers.map(({ name }) => name).join(', ')}`,
    text: offers[0]?.licence?.text || 'The extension names this licence, and does not hold its text.',
    open: true,
    verbatim: true,
  }));
}

export function planPage({ steps, problems, notes }: Plan, installed: readonly Installed[]): Page {
  const idle = new Map(installed.filter(({ state }) => state === 'idle').map(({ id, name }) => [id, name]));
  const close = { id: 'close', title: steps.length > 0 ? 'Cancel' : 'Close' };
  const licences = licencesOf(steps);
  const warnings = new Set(steps.flatMap(({ offer, action, replaces }) => [
    plainHttpWarning(offer.distribution) ?? [],
    action === 'downgrade' ? `${offer.name} ${offer.version} is older than the installed ${replaces}.` : [],
    offer.dependencies.flatMap(({ id }) => (idle.has(id) ? `${offer.name} needs ${idle.get(id)}, which is installed but not running. Enable it.` : [])),
  ].flat()));
  const size = sizeText(steps.reduce((sum, { offer }) => sum + offer.size, 0));
  const [title, subtitle] = steps.length > 0
    ? [`Install ${counted(steps.length, 'extension')}`, `${size}, in this order. All are downloaded and verified before the first is installed.`]
    : [problems.length > 0 ? 'This cannot be installed' : 'There is nothing to install', 'Nothing was downloaded or changed.'];
  return {
    title,
    subtitle,
    notices: [...noticesOf('error', problems), ...noticesOf('warning', warnings), ...noticesOf('info', notes)],
    tables: [stepsTable(steps)],
    texts: licences,
    agreement: licences.length > 0 ? `I accept ${licences.length > 1 ? `these ${licences.length} licences` : 'this licence'}` : undefined,
    actions: steps.length > 0 ? [{ id: 'accept', title: 'Install', primary: true, needsAgreement: true }, close] : [close],
    actionsLast: true,
  };
}

/** The plan while it is carried out, and afterwards. */
export const progressPage = (steps: readonly Step[], title: string, notices: Notice[], actions: PageAction[]): Page =>
  ({ title, notices, tables: [stepsTable(steps)], texts: [], actions, actionsLast: true });
