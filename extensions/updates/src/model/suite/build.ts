import fs from 'node:fs';
import path from 'node:path';
import { CORE_EXTENSION } from '@shared/platform/api';
import { messageOf, UserError } from '@shared/text/problems';
import { publish } from '../catalog/publish';
import { download, inTemporaryFolder } from '../install/download';
import { displayOf, plainHttpWarning } from '../location';
import { ANY_VERSION, type Dependency, type Offer } from '../module';
import { planInstall, requestFor, requestOf } from '../plan/plan';
import { Stock } from '../plan/stock';
import { UPDATES_EXTENSION } from '../registration';
import { readSources } from '../sources';
import { offerOfFile, readVsix, reasonOf } from '../vsix/read';
import { vsixNameOf, writeInto } from '../vsix/write';
import { packOf } from './branding';
import { nameOf, type Suite } from './definition';
import { zipOfSuite } from './distribution';
import { packFolder } from './module-folder';

export interface BuildOptions {
  out: string;
  /** The folder of this extension's bundles. */
  runtime: string;
  /** Beanery's own modules by id, as VSIX files or extension folders, for those that no centre of the suite offers. */
  bundled: ReadonlyMap<string, string>;
  signal?: AbortSignal;
}

export interface BuiltSuite {
  vsix: string;
  centre: string;
  zip: string;
  modules: { id: string; version: string }[];
  warnings: string[];
}

function localOffer(location: string, staging: string): Offer {
  const [file = location] = fs.statSync(location).isDirectory() ? writeInto(fs.mkdtempSync(path.join(staging, 'packed-')), [packFolder(location)]) : [];
  return offerOfFile(file);
}

/** Packs only those that the suite may need, since packing all takes seconds. Any of them may provide a token. */
function bundledOffers(bundled: BuildOptions['bundled'], asked: readonly Dependency[], offered: readonly Offer[], staging: string): Offer[] {
  const linksOf = ({ dependencies, members, requires }: Offer): string[] =>
    (requires.length > 0 ? [...bundled.keys()] : [...dependencies, ...members].map(({ id }) => id));
  const present = new Set(offered.map(({ id }) => id));
  const wanted = new Set([...asked.map(({ id }) => id), ...offered.flatMap(linksOf)]);
  const offers: Offer[] = [];
  for (const id of wanted) {
    const location = present.has(id) ? undefined : bundled.get(id);
    if (location === undefined) continue;
    const offer = localOffer(location, staging);
    offers.push(offer);
    for (const link of linksOf(offer)) wanted.add(link);
  }
  return offers;
}

async function resolveModules(suite: Suite, { bundled, signal }: BuildOptions, staging: string): Promise<{ offers: Offer[]; warnings: string[] }> {
  const sources = await readSources(suite.centres, signal);
  // With a centre missing, the build would quietly take other versions.
  const failed = sources.find(({ error }) => error !== undefined);
  if (failed) throw new UserError(`centres: ${displayOf(failed.url)}: ${reasonOf(failed.error)}`, suite.file);
  const local = suite.local.map((location) => localOffer(location, staging));
  const offered = [...local, ...sources.flatMap(({ offers }) => offers)];
  const implied = [...(suite.hide.length > 0 ? [CORE_EXTENSION] : []), ...(suite.publishedAt ? [UPDATES_EXTENSION] : [])];
  const asked = [...suite.named, ...implied.map((id) => ({ id, range: ANY_VERSION }))];
  const own = bundledOffers(bundled, asked, offered, staging);
  const requests = [...local.map(requestOf), ...asked.map(requestFor)];
  const { steps, problems, notes } = planInstall(requests, new Stock([...offered, ...own], [], suite.editor));
  if (problems.length > 0) throw new UserError(`The modules do not fit together. ${problems.join(' ')}`, suite.file);
  if (steps.some(({ offer }) => offer.id === suite.id)) {
    throw new UserError(`The suite and one of its modules are both ${suite.id}. Rename one.`, suite.file);
  }
  const warnings = sources.flatMap(({ url, warnings: each }) => each.map(({ message }) => `${displayOf(url)}: ${message}`));
  return { offers: steps.map(({ offer }) => offer), warnings: [...warnings, ...notes, ...[plainHttpWarning(suite.publishedAt ?? '') ?? []].flat()] };
}

/** Writes the pack's VSIX, a centre and the ZIP. Earlier versions stay in the centre. */
export function buildSuite(suite: Suite, options: BuildOptions): Promise<BuiltSuite> {
  const { out, runtime, signal } = options;
  return inTemporaryFolder(async (staging) => {
    const { offers, warnings } = await resolveModules(suite, options, staging);
    const files: string[] = [];
    for (const offer of offers) files.push(await download(offer, staging, { signal }));
    const modules = files.map(readVsix);
    const pack = packOf(suite, modules, runtime);
    const packages = [...offers.map((offer, index) => ({ name: vsixNameOf(offer), bytes: fs.readFileSync(files[index] ?? '') })), pack];
    const archive = { name: `${nameOf(suite)}-${suite.version}.zip`, bytes: zipOfSuite(suite, modules, packages, runtime) };
    const [vsix = '', zip = ''] = writeInto(out, [pack, archive]);
    const centre = path.join(out, 'centre');
    writeInto(centre, packages);
    const { failures } = await publish(centre);
    return {
      vsix, centre, zip,
      modules: offers.map(({ id, version }) => ({ id, version })),
      warnings: [...warnings, ...failures.map(({ error }) => messageOf(error))],
    };
  });
}
