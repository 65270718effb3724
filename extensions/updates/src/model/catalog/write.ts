import { escapeAttribute, forbiddenInXml, type NewElement, writeElement } from '@shared/text/xml-edits';
import { byPreference, groupBy, type Licence, type Release } from '../module';
import { sha256Of } from '../vsix/read';
import { dependencyText, listText } from './dependency-text';

export const CATALOG_VERSION = 1;

/** Two extensions under "MIT" have different texts, so the name alone does not tell them apart. */
const keyOf = ({ name, text }: Licence): string => `${name}#${sha256Of(text).slice(0, 12)}`;

const writable = (text: string): string => (forbiddenInXml(text) ? [...text].filter((character) => !forbiddenInXml(character)).join('') : text);

function moduleElement(release: Release): NewElement {
  const manifest = {
    'OpenIDE-Module': release.id,
    'OpenIDE-Module-Name': writable(release.name),
    'OpenIDE-Module-Specification-Version': release.version,
    'OpenIDE-Module-Display-Category': writable(release.category),
    'OpenIDE-Module-Short-Description': writable(release.summary) || undefined,
    'OpenIDE-Module-Long-Description': writable(release.description) || undefined,
    'OpenIDE-Module-IDE-Dependencies': `vscode ${release.engine}`,
    'OpenIDE-Module-Module-Dependencies': listText(release.dependencies.map(dependencyText)),
    'OpenIDE-Module-Recommends': listText(release.members.map(dependencyText)),
    'OpenIDE-Module-Provides': listText(release.provides.map(writable)),
    'OpenIDE-Module-Requires': listText(release.requires.map(writable)),
  };
  return {
    name: 'module',
    attributes: {
      codenamebase: release.id,
      distribution: release.distribution,
      downloadsize: release.size,
      homepage: release.homePage,
      license: release.licence && writable(keyOf(release.licence)),
      moduleauthor: writable(release.author),
      needsrestart: release.needsRestart,
      releasedate: release.released?.replaceAll('-', '/'),
      targetcluster: release.platform,
    },
    children: [{ name: 'manifest', attributes: manifest }, { name: 'message_digest', attributes: { algorithm: 'SHA-256', value: release.sha256 } }],
  };
}

function licenceElement(licence: Licence): string {
  return `<license name="${escapeAttribute(writable(keyOf(licence)))}">${writable(licence.text).replace(/[<>&]/g, escapeAttribute)}</license>`;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** NetBeans' order of fields: second, minute, hour, day, month, year. */
const timestampOf = (time: Date): string => time.toISOString().slice(0, 19).split(/\D/).reverse().join('/');

/** An `updates.xml` in the shape of NetBeans' autoupdate catalog 2.8. */
export function catalogText(releases: readonly Release[], time: Date): string {
  const sorted = releases.toSorted((a, b) => compare(a.category, b.category) || compare(a.id, b.id) || byPreference(a, b));
  const groups = [...groupBy(sorted, ({ category }) => [category])].map(([name, members]) =>
    writeElement({ name: 'module_group', attributes: { name: writable(name) }, children: members.map(moduleElement) }, '  ', '\n'));
  const licences = new Set(sorted.flatMap(({ licence }) => (licence ? [licenceElement(licence)] : [])));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<?beanery-catalog version="${CATALOG_VERSION}"?>`,
    `<module_updates timestamp="${timestampOf(time)}">`,
    ...[...groups, ...licences].map((element) => `  ${element}`),
    '</module_updates>',
    '',
  ].join('\n');
}
