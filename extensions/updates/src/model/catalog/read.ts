import { SaxesParser } from 'saxes';
import { webUrl } from '@shared/net/address';
import { LineIndex, placeOf } from '@shared/text/lines';
import { messageOf, type Place, UserError } from '@shared/text/problems';
import { childNamed, childrenNamed, parseXml, type XmlElement } from '@shared/text/xml';
import { LIMITS } from '../limits';
import { displayOf, isFileUrl } from '../location';
import { checkedId, checkedRange, checkedVersion, type Licence, type Release, UNIVERSAL } from '../module';
import { checkTagCount } from '../text';
import { dependencyIn, listFrom } from './dependency-text';
import { CATALOG_VERSION } from './write';

export interface Catalog {
  releases: Release[];
  /** One for each module that had to be left out. */
  problems: { place: Place; message: string }[];
}

function contentOf(text: string, { start, end }: XmlElement): string {
  let content = '';
  const parser = new SaxesParser({ position: false });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (part) => (content += part));
  parser.write(text.slice(start, end)).close();
  return content;
}

function distributionOf(address: string, base: string): string {
  const url = address && URL.canParse(address, base) ? new URL(address, base).href : '';
  // A server must not be able to point at the files of this machine or its network.
  if (/^https?:/.test(url) || (isFileUrl(url) && isFileUrl(base))) return url;
  throw new UserError(`Its distribution "${address}" is neither relative nor an https or http address.`);
}

function sha256In(module: XmlElement): string {
  const digest = childrenNamed(module, 'message_digest').find(({ attributes }) => /^sha-?256$/i.test(attributes.algorithm?.trim() ?? ''));
  const value = digest?.attributes.value?.trim().toLowerCase() ?? '';
  if (!/^[\da-f]{64}$/.test(value)) throw new UserError('It has no SHA-256 digest in hexadecimal, so its file cannot be verified.');
  return value;
}

function sizeFrom(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new UserError(`Its downloadsize "${text}" is no number of bytes.`);
  if (Number(text) > LIMITS.vsixBytes) throw new UserError(`Its file is larger than the limit of ${LIMITS.vsixBytes / 2 ** 20} MiB.`);
  return Number(text);
}

function releaseOf(module: XmlElement, base: string, licences: Map<string, Licence>): Release {
  const own = (name: string): string => module.attributes[name]?.trim() ?? '';
  const manifest = childNamed(module, 'manifest')?.attributes ?? {};
  const stated = (name: string): string => manifest[`OpenIDE-Module-${name}`]?.trim() ?? '';
  if (/\.nbm$/i.test(own('distribution'))) throw new UserError('It is a NetBeans module, which VS Code cannot run.');
  const id = checkedId(own('codenamebase'));
  return {
    id,
    version: checkedVersion(stated('Specification-Version')),
    name: stated('Name') || id,
    category: stated('Display-Category') || module.parent?.attributes.name || 'Other',
    summary: stated('Short-Description'),
    description: stated('Long-Description'),
    author: own('moduleauthor'),
    homePage: webUrl(own('homepage'))?.href,
    licence: own('license') ? licences.get(own('license')) ?? { name: own('license'), text: '' } : undefined,
    needsRestart: own('needsrestart').toLowerCase() === 'true',
    engine: checkedRange(stated('IDE-Dependencies').replace(/^vscode\s*/i, '')),
    platform: own('targetcluster').toLowerCase() || UNIVERSAL,
    dependencies: listFrom(stated('Module-Dependencies')).map(dependencyIn),
    members: listFrom(stated('Recommends')).map(dependencyIn),
    provides: listFrom(stated('Provides')),
    requires: listFrom(stated('Requires')),
    distribution: distributionOf(own('distribution'), base),
    size: sizeFrom(own('downloadsize')),
    sha256: sha256In(module),
    released: /^\d{4}[/-]\d\d[/-]\d\d$/.test(own('releasedate')) ? own('releasedate').replaceAll('/', '-') : undefined,
  };
}

const modulesBelow = (parent: XmlElement): XmlElement[] =>
  parent.children.flatMap((child) => (child.name === 'module' ? [child] : child.name === 'module_group' ? modulesBelow(child) : []));

function rootOf(text: string, file: string): XmlElement {
  if (/^\s*<(!doctype\s+)?html/i.test(text)) {
    throw new UserError('This is a web page, not a catalog. Check the address, and whether it needs a sign-in.', file);
  }
  checkTagCount(text, file);
  const { root, problems: [problem] } = parseXml(text, LIMITS.catalogDepth);
  if (problem) throw new UserError(`The catalog is not well-formed XML: ${problem.message} Publish it again.`, file, placeOf(text, problem.offset));
  if (root?.name !== 'module_updates') throw new UserError(`This is no catalog: its root is <${root?.name}>, not <module_updates>.`, file);
  const version = Number(/<\?beanery-catalog\s+version\s*=\s*["'](\d+)/.exec(text.slice(0, root.start))?.[1] ?? CATALOG_VERSION);
  if (version > CATALOG_VERSION) throw new UserError(`The catalog has format version ${version}. Update Beanery Updates to read it.`, file);
  const refusal = childNamed(root, 'error');
  if (refusal) throw new UserError(`The centre reports an error: ${contentOf(text, refusal).trim() || 'it gives no cause.'}`, file);
  return root;
}

/** Reads the catalog that came from the URL `base`. A faulty module is left out; a faulty document throws. */
export function readCatalog(source: string, base: string): Catalog {
  // Blank lines before the declaration are a common slip of templates.
  const text = source.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  const root = rootOf(text, displayOf(base));
  const licences = new Map(childrenNamed(root, 'license').map((element) => {
    const key = element.attributes.name?.trim() ?? '';
    return [key, { name: key.replace(/#[\da-f]+$/, ''), text: contentOf(text, element) }];
  }));
  const catalog: Catalog = { releases: [], problems: [] };
  let lines: LineIndex | undefined;
  for (const module of modulesBelow(root)) {
    try {
      catalog.releases.push(releaseOf(module, base, licences));
    } catch (error) {
      lines ??= new LineIndex(text);
      catalog.problems.push({
        place: lines.placeOf(module.start), message: `${module.attributes.codenamebase ?? 'A module'} is left out. ${messageOf(error)}`,
      });
    }
  }
  return catalog;
}
