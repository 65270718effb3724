import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import AdmZip from 'adm-zip';
import { decodeText } from '@shared/text/encoding';
import { readBytes } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { childNamed, parseXml } from '@shared/text/xml';
import { type Fields, parseFields, textOf } from '../json';
import { LIMITS } from '../limits';
import { type Licence, type Offer, type Release, UNIVERSAL } from '../module';
import { checkTagCount } from '../text';
import { moduleOf } from './manifest';
import { plainTextOf } from './readme';

export interface Vsix {
  release: Release;
  manifest: Fields;
  /** A text file of the extension, by its path there in any letter case. */
  text: (name: string) => string | undefined;
}

export const sha256Of = (bytes: Buffer | string): string => createHash('sha256').update(bytes).digest('hex');

/** The cause alone, for a message that names the file itself. */
export const reasonOf = (error: unknown): string => (error instanceof UserError ? error.reason : messageOf(error));

const LICENCE_FILES = ['license', 'licence', 'copying'].flatMap((name) => ['', '.txt', '.md'].map((ending) => name + ending));

function licenceOf(manifest: Fields, text: Vsix['text']): Licence | undefined {
  const stated = textOf(manifest.license);
  const named = /^SEE LICEN[SC]E IN (.+)/i.exec(stated)?.[1];
  const found = [...(named ? [named] : []), ...LICENCE_FILES].map(text).find((each) => each !== undefined);
  if (!stated && found === undefined) return undefined;
  return { name: stated && !named ? stated : 'Licence', text: (found ?? '').replace(/\r\n?/g, '\n').replace(/^\s*\n/, '').trimEnd() };
}

/** An archive's times have no zone, and adm-zip reads them as local. Builds that hide their time give 1980. */
function dayOf(time: Date | undefined): string | undefined {
  if (!time || !(time.getFullYear() > 1980)) return undefined;
  return new Date(Date.UTC(time.getFullYear(), time.getMonth(), time.getDate())).toISOString().slice(0, 10);
}

function entriesOf(bytes: Buffer): Map<string, AdmZip.IZipEntry> {
  try {
    return new Map(new AdmZip(bytes, { noSort: true }).getEntries().map((entry) => [entry.entryName.toLowerCase(), entry]));
  } catch {
    throw new UserError('This is no VSIX, or a damaged or unfinished one. Package or copy it again.');
  }
}

function open(bytes: Buffer, distribution: string): Vsix {
  const entries = entriesOf(bytes);
  const read = (name: string): string | undefined => {
    const entry = entries.get(name.toLowerCase());
    if (entry && entry.header.size > LIMITS.textBytes) throw new UserError(`${name} is larger than the limit of ${LIMITS.textBytes / 2 ** 20} MiB.`);
    return entry && decodeText(entry.getData()).text;
  };
  const text: Vsix['text'] = (name) => read(`extension/${name.replace(/^\.\//, '')}`);
  const fields = (name: string): Fields | undefined => {
    const json = text(name);
    try {
      return json === undefined ? undefined : parseFields(json, name);
    } catch (error) {
      throw new UserError(messageOf(error));
    }
  };
  const manifest = fields('package.json');
  if (!manifest) throw new UserError('This archive is no VS Code extension: it has no extension/package.json.');
  const wrapper = read('extension.vsixmanifest') ?? '';
  checkTagCount(wrapper);
  const identity = childNamed(childNamed(parseXml(wrapper, LIMITS.catalogDepth).root, 'Metadata'), 'Identity');
  const release: Release = {
    ...moduleOf(manifest, fields('package.nls.json')),
    description: plainTextOf(text('readme.md') ?? ''),
    licence: licenceOf(manifest, text),
    platform: identity?.attributes.TargetPlatform || UNIVERSAL,
    released: dayOf((entries.get('extension.vsixmanifest') ?? entries.get('extension/package.json'))?.header.time),
    distribution,
    size: bytes.length,
    sha256: sha256Of(bytes),
  };
  return { release, manifest, text };
}

export function readVsix(file: string): Vsix {
  try {
    return open(readBytes(file, LIMITS.vsixBytes), pathToFileURL(file).href);
  } catch (error) {
    throw new UserError(reasonOf(error).replace(/^ADM-ZIP: /, 'The archive is damaged: '), file);
  }
}

export const offerOfFile = (file: string): Offer => ({ ...readVsix(file).release, centre: path.basename(file) });
