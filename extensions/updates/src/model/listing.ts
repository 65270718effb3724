// What the Update Center shows, as plain rows.
import { fold } from '@shared/text/wording';
import type { CentreState } from './centres/store';
import { type Editor, incompatibility } from './editor';
import type { Installed } from './install/profile';
import { LIMITS } from './limits';
import { displayOf, plainHttpWarnings } from './location';
import { byPreference, groupBy, isUpdate, type Module, type Offer } from './module';

export type Section = 'update' | 'available' | 'installed';

/** One extension in one section. */
export interface Entry {
  section: Section;
  /** The offer, or in the Installed section what is installed. */
  module: Module;
  offer?: Offer;
  installed?: Installed;
  centre: string;
  /** Why this VS Code cannot run the offer. */
  incompatible?: string;
}

export interface Row {
  /** Unique among its siblings. */
  key: string;
  label: string;
  kind: string;
  icon?: string;
  description?: string;
  tooltip?: string;
  expanded?: boolean;
  children?: Row[];
  entry?: Entry;
  state?: CentreState;
}

export const ELSEWHERE = 'From elsewhere';
/** A group opens by itself while its section has no more extensions than this. */
const FEW = 40;

/** Each centre's best version of each extension. Of the updates, only the best of all centres. */
export function entriesOf(states: readonly CentreState[], installed: readonly Installed[], editor: Editor): Entry[] {
  const present = new Map(installed.map((module) => [module.id, module]));
  const offers = groupBy(states.flatMap((state) => state.offers), ({ id }) => [id]);
  const absent = states.flatMap((state) => [...groupBy(state.offers, ({ id }) => (present.has(id) ? [] : [id])).values()]);
  const available = absent.flatMap((own) => {
    const offer = own.sort(byPreference).find((each) => !incompatibility(each, editor)) ?? own[0];
    return offer ? [{ section: 'available' as const, module: offer, offer, centre: offer.centre, incompatible: incompatibility(offer, editor) }] : [];
  });
  return [...available, ...installed.filter(({ state }) => state !== 'built-in').flatMap((module): Entry[] => {
    const all = offers.get(module.id) ?? [];
    const same = all.find(({ version }) => version === module.version);
    const [update] = all.filter((offer) => isUpdate(offer, module) && !incompatibility(offer, editor)).sort(byPreference);
    return [
      { section: 'installed', module, offer: same, installed: module, centre: (same ?? all[0])?.centre ?? ELSEWHERE },
      ...(update ? [{ section: 'update' as const, module: update, offer: update, installed: module, centre: update.centre }] : []),
    ];
  })];
}

/** Every word must occur somewhere, in any case and with any accents. */
export function matching(entries: readonly Entry[], query: string): readonly Entry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return words.length === 0 ? entries : entries.filter(({ module, offer, centre }) => {
    const { id, name, category, summary, description, author, provides } = offer ?? module;
    const text = fold([id, name, category, summary, description, author, centre, ...provides].join(' '));
    return words.every((word) => text.includes(word));
  });
}

const { compare } = new Intl.Collator();
const STATE_NOTES = { idle: 'not running', stale: 'reload to finish', running: undefined, 'built-in': undefined };

function entryRow(entry: Entry): Row {
  const { section, module, installed, incompatible } = entry;
  const version = section === 'update' ? `${installed?.version} → ${module.version}` : module.version;
  const note = incompatible ?? (section === 'installed' && installed ? STATE_NOTES[installed.state] : undefined);
  return {
    key: module.id,
    label: module.name,
    kind: incompatible ? 'incompatible' : section,
    icon: incompatible ? 'circle-slash' : module.members.length > 0 ? 'package' : 'extensions',
    description: note ? `${version}, ${note}` : version,
    tooltip: `${module.id}\n${module.summary}`.trim(),
    entry,
  };
}

function sectionRow(section: Section, label: string, icon: string, all: readonly Entry[], isSearch: boolean): Row {
  const entries = all.filter((entry) => entry.section === section);
  const groups = (of: readonly Entry[], groupIcon: string, nameOf: (entry: Entry) => string, children: (members: Entry[]) => Row[]): Row[] =>
    [...groupBy(of, (entry) => [nameOf(entry)])].map(([name, members]) => ({
      key: name, label: name, kind: 'group', icon: groupIcon, description: String(members.length), children: children(members),
      expanded: isSearch || (entries.length <= FEW && name !== ELSEWHERE),
    })).sort((a, b) => Number(a.label === ELSEWHERE) - Number(b.label === ELSEWHERE) || compare(a.label, b.label));
  const categories = (members: Entry[]): Row[] =>
    groups(members, 'tag', ({ module }) => module.category, (each) => each.map(entryRow).sort((a, b) => compare(a.label, b.label)));
  const centres = groups(entries, 'server', ({ centre }) => centre, categories);
  return {
    // VS Code remembers what was closed by its key, and a search must show its results.
    key: `${section}${isSearch ? '?' : ''}${entries.length > 0 ? '' : '0'}`,
    label, icon, kind: entries.length > 0 ? `${section}Section` : 'group', description: String(entries.length),
    expanded: isSearch || section !== 'installed', children: entries.length > 0 ? centres : undefined,
  };
}

/** What is wrong with a centre, worst first. */
export function troublesOf({ centre, failure, problems, offers }: CentreState): string[] {
  const unsafe = plainHttpWarnings(centre.url, offers);
  const faults = problems.slice(0, LIMITS.reportedProblems).map(({ place, message }) => `Line ${place.line}: ${message}`);
  const more = problems.length - faults.length;
  return [centre.fault ?? [], failure?.message ?? [], ...unsafe, ...faults, more > 0 ? `${more} more are left out.` : []].flat();
}

export function statusOf({ centre, checkedAt, failure, isChecking }: CentreState): string {
  if (centre.status !== 'on') return { off: 'turned off', 'needs-consent': 'needs your consent', invalid: 'not valid' }[centre.status];
  if (isChecking || failure) return isChecking ? 'checking…' : 'could not be read';
  return checkedAt ? `checked ${new Date(checkedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}` : 'not checked yet';
}

function centreRow(state: CentreState): Row {
  const { centre, failure, isChecking } = state;
  const troubles = troublesOf(state);
  const health = isChecking ? 'loading~spin' : failure ? 'error' : troubles.length > 0 ? 'warning' : 'server';
  return {
    key: centre.url,
    label: centre.name,
    kind: `centre-${centre.origin}-${centre.status}`,
    icon: { on: health, off: 'circle-slash', 'needs-consent': 'shield', invalid: 'error' }[centre.status],
    description: statusOf(state),
    tooltip: [displayOf(centre.url), ...troubles].join('\n'),
    state,
  };
}

export function rowsOf(entries: readonly Entry[], states: readonly CentreState[], query: string): Row[] {
  if (states.length === 0) return [];
  const [found, isSearch] = [matching(entries, query), query.trim() !== ''];
  return [
    sectionRow('update', 'Updates', 'arrow-circle-up', found, isSearch),
    sectionRow('available', 'Available', 'cloud-download', found, isSearch),
    sectionRow('installed', 'Installed', 'check', found, isSearch),
    { key: 'centres', label: 'Centres', icon: 'globe', kind: 'centres', expanded: true, children: states.map(centreRow) },
  ];
}
