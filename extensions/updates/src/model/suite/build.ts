import fs from 'node:fs';
import path from 'node:path';
import { CORE_EXTENSION } from '@shared/platform/api';
import { messageOf, UserError } from '@shared/text/problems';
import { publish } from '../catalog/publish';
import { download, inTemporaryFolder } from '../install/download';
import { displayOf, plainHttpWarning } from '../location';
import { ANY_VERSION, type Offer } from '../module';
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
  /** Beanery's own modules, as VSIX files or extension folders, for those that no centre of the suite offers. */
  bundled: readonly string[];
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

async function resolveModules(suite: Suite, bundled: readonly string[], staging: string): Promise<{ offers: Offer[]; warnings: string[] }> {
  const sources = await readSources(suite.centres);
  // With a centre missing, the build would quietly take other versions.
  const failed = sources.find(({ error }) => error !== undefined);
  if (failed) throw new UserError(`centres: ${displayOf(failed.url)}: ${reasonOf(failed.error)}`, suite.file);
  const local = suite.local.map((location) => localOffer(location, staging));
  const offered = [...local, ...sources.flatMap(({ offers }) => offers)];
  const ids = new Set(offered.map(({ id }) => id));
  const own = bundled.map((location) => localOffer(location, staging)).filter(({ id }) => !ids.has(id));
  const implied = [...(suite.hide.length > 0 ? [CORE_EXTENSION] : []), ...(suite.publishedAt ? [UPDATES_EXTENSION] : [])];
  const requests = [...local.map(requestOf), ...suite.named.map(requestFor), ...implied.map((id) => requestFor({ id, range: ANY_VERSION }))];
  const { steps, problems, notes } = planInstall(requests, new Stock([...offered, ...own], [], suite.editor));
  if (problems.length > 0) throw new UserError(`The modules do not fit together. ${problems.join(' ')}`, suite.file);
  if (steps.some(({ offer }) => offer.id === suite.id)) {
    throw new UserError(`The suite and one of its modules are both ${suite.id}. Rename one.`, suite.file);
  }
  const warnings = sources.flatMap(({ url, warnings: each }) => each.map(({ message }) => `${displayOf(url)}: ${message}`));
  return { offers: steps.map(({ offer }) => offer), warnings: [...warnings, ...notes, ...[plainHttpWarning(suite.publishedAt ?? '') ?? []].flat()] };
}

/** Writes the pack's VSIX, a centre and the ZIP. Earlier versions stay in the centre. */
export function buildSuite(suite: Suite, { out, runtime, bundled, signal }: BuildOptions): Promise<BuiltSuite> {
  return inTemporaryFolder(async (staging) => {
    const { offers, warnings } = await resolveModules(suite, bundled, staging);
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
