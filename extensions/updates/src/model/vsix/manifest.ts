import { webUrl } from '@shared/net/address';
import { UserError } from '@shared/text/problems';
import { type Fields, fieldsOf, textOf, textsOf } from '../json';
import { ANY_VERSION, checkedId, checkedRange, checkedVersion, type Dependency, type Module, UNIVERSAL } from '../module';

function required(value: unknown, field: string): string {
  if (textOf(value) === '') throw new UserError(`The manifest has no "${field}".`);
  return textOf(value);
}

function tokensOf(value: unknown): string[] {
  const tokens = textsOf(value);
  const odd = tokens.find((token) => token.includes(','));
  if (odd) throw new UserError(`The token "${odd}" has a comma, which a catalog cannot hold.`);
  return tokens;
}

function homePageOf({ homepage, repository }: Fields): string | undefined {
  const source = (textOf(repository) || textOf(fieldsOf(repository).url)).replace(/^git\+|\.git$/g, '');
  return (webUrl(textOf(homepage)) ?? webUrl(source))?.href;
}

/** What a `package.json` says. `translations` is its `package.nls.json`. */
export function moduleOf(manifest: Fields, translations: Fields = {}): Module {
  const translated = (value: unknown): string => textOf(value).replace(/^%(.+)%$/, (key, name: string) =>
    textOf(translations[name]) || textOf(fieldsOf(translations[name]).message) || key);
  const { provides, requires, versions } = fieldsOf(fieldsOf(manifest.contributes).beaneryModule);
  const ranges = new Map(Object.entries(fieldsOf(versions)).map(([id, range]) => [id.toLowerCase(), checkedRange(textOf(range))]));
  const dependenciesOf = (ids: unknown): Dependency[] =>
    [...new Set(textsOf(ids).map(checkedId))].map((id) => ({ id, range: ranges.get(id) ?? ANY_VERSION }));
  const [publisher, name] = [required(manifest.publisher, 'publisher'), required(manifest.name, 'name')];
  return {
    id: checkedId(`${publisher}.${name}`),
    version: checkedVersion(required(manifest.version, 'version')),
    name: translated(manifest.displayName) || name,
    category: textsOf(manifest.categories)[0] ?? 'Other',
    summary: translated(manifest.description),
    description: '',
    author: textOf(manifest.author).replace(/[<(].*/, '').trimEnd() || textOf(fieldsOf(manifest.author).name) || publisher,
    homePage: homePageOf(manifest),
    licence: textOf(manifest.license) ? { name: textOf(manifest.license), text: '' } : undefined,
    needsRestart: Boolean(manifest.main ?? manifest.browser),
    engine: checkedRange(required(fieldsOf(manifest.engines).vscode, 'engines.vscode')),
    platform: UNIVERSAL,
    dependencies: dependenciesOf(manifest.extensionDependencies),
    members: dependenciesOf(manifest.extensionPack),
    provides: tokensOf(provides),
    requires: tokensOf(requires),
  };
}
