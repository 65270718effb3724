import path from 'node:path';
import AdmZip from 'adm-zip';
import { writeFiles } from '@shared/text/files';
import { escapeAttribute, type NewElement, writeElement } from '@shared/text/xml-edits';
import { type Fields, jsonText, textOf } from '../json';
import { type Module, UNIVERSAL } from '../module';
import { moduleOf } from './manifest';

/** Contents by path, with slashes. */
export type Files = Record<string, Buffer | string>;

export const xmlDocument = (root: NewElement): string => `<?xml version="1.0" encoding="UTF-8"?>\n${writeElement(root, '', '\n')}\n`;

/** Unpackers keep a file's mode only from such an archive, even where it was in fact made on Windows. */
const MADE_ON_UNIX = 0x0314;

export function zipOf(files: Files, isExecutable: (name: string) => boolean = () => false): Buffer {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(files)) {
    zip.addFile(name, Buffer.from(content), '', isExecutable(name) ? 0o755 : 0o644).header.made = MADE_ON_UNIX;
  }
  return zip.toBuffer();
}

function packageManifest(manifest: Fields, platform: string): NewElement {
  const { name, version, engine } = moduleOf(manifest);
  const identity = {
    Language: 'en-US', Id: textOf(manifest.name), Version: version, Publisher: textOf(manifest.publisher),
    TargetPlatform: platform === UNIVERSAL ? undefined : platform,
  };
  const within = (parent: string, child: string, attributes: NewElement['attributes']): NewElement =>
    ({ name: parent, children: [{ name: child, attributes }] });
  return {
    name: 'PackageManifest',
    attributes: { Version: '2.0.0', xmlns: 'http://schemas.microsoft.com/developer/vsx-schema/2011' },
    children: [
      {
        name: 'Metadata',
        children: [
          { name: 'Identity', attributes: identity },
          `<DisplayName>${escapeAttribute(name)}</DisplayName>`,
          within('Properties', 'Property', { Id: 'Microsoft.VisualStudio.Code.Engine', Value: engine }),
        ],
      },
      within('Installation', 'InstallationTarget', { Id: 'Microsoft.VisualStudio.Code' }),
      within('Assets', 'Asset', { Type: 'Microsoft.VisualStudio.Code.Manifest', Path: 'extension/package.json', Addressable: true }),
    ],
  };
}

function contentTypes(names: string[]): NewElement {
  const endings = new Set(['.json', '.vsixmanifest', ...names.map((name) => path.extname(name).toLowerCase()).filter(Boolean)]);
  return {
    name: 'Types',
    attributes: { xmlns: 'http://schemas.openxmlformats.org/package/2006/content-types' },
    children: [...endings].map((ending) => ({ name: 'Default', attributes: { Extension: ending, ContentType: 'application/octet-stream' } })),
  };
}

export interface BuiltVsix {
  /** The file's usual name. */
  name: string;
  bytes: Buffer;
}

export const vsixNameOf = ({ id, version, platform }: Module): string => `${id}-${version}${platform === UNIVERSAL ? '' : `-${platform}`}.vsix`;

/** Packs an extension that needs no build step. */
export function buildVsix(manifest: Fields, files: Files, { platform = UNIVERSAL, executables = [] as string[] } = {}): BuiltVsix {
  const inside = Object.entries({ ...files, 'package.json': jsonText(manifest) }).map(([name, content]) => [`extension/${name}`, content] as const);
  const bytes = zipOf({
    'extension.vsixmanifest': xmlDocument(packageManifest(manifest, platform)),
    '[Content_Types].xml': xmlDocument(contentTypes(Object.keys(files))),
    ...Object.fromEntries(inside),
  }, (name) => executables.includes(name.slice('extension/'.length)));
  return { name: vsixNameOf({ ...moduleOf(manifest), platform }), bytes };
}

/** Returns the files' paths. */
export function writeInto(folder: string, files: readonly BuiltVsix[]): string[] {
  const targets = files.map(({ name, bytes }) => ({ file: path.join(folder, name), bytes }));
  writeFiles(targets);
  return targets.map(({ file }) => file);
}
