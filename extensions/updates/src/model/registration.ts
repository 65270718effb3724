// Small extensions that register a centre, and wake Beanery Updates after start-up so that its schedule runs.
import { hasCredentials, webUrl } from '@shared/net/address';
import { CORE_EXTENSION } from '@shared/platform/api';
import { UserError } from '@shared/text/problems';
import { fold } from '@shared/text/wording';
import type { NewElement } from '@shared/text/xml-edits';
import type { Centre } from './catalog/fetch';
import { OLDEST_VSCODE } from './editor';
import type { Fields } from './json';
import { displayOf } from './location';
import { checkedId } from './module';
import { type BuiltVsix, buildVsix, type Files, xmlDocument } from './vsix/write';

export const UPDATES_EXTENSION = 'beanery.beanery-updates';
export const CENTRES_FOLDER = 'Updates/Centres';

export const slugOf = (text: string): string => fold(text).match(/[a-z\d]+/g)?.join('-') ?? '';

/** The entry at a layer's `path`, inside its folders. */
export function layerEntry(path: string, children: NewElement[] = []): NewElement {
  const [name, ...rest] = path.split('/');
  if (rest.length === 0) return { name: 'file', attributes: { name }, children };
  return { name: 'folder', attributes: { name }, children: [layerEntry(rest.join('/'), children)] };
}

export const layerText = (children: NewElement[]): string => xmlDocument({ name: 'filesystem', attributes: { version: 1 }, children });

export function centreEntry(id: string, { name, url }: Centre): NewElement {
  if (hasCredentials(webUrl(url))) throw new UserError("The centre's address holds a password, which anyone with the VSIX could read. Leave it out.");
  const attribute = (key: string, stringvalue: string): NewElement => ({ name: 'attr', attributes: { name: key, stringvalue } });
  return layerEntry(`${CENTRES_FOLDER}/${id}`, [attribute('displayName', name), attribute('url', url)]);
}

export function identityOf(id: string): Fields {
  const [publisher, ...name] = checkedId(id).split('.');
  return { name: name.join('.'), publisher };
}

/** What every generated extension has. It runs where Beanery does, and starts no program. */
export const GENERATED: Fields = {
  engines: { vscode: `^${OLDEST_VSCODE}` },
  extensionKind: ['workspace'],
  main: 'main.js',
  activationEvents: ['onStartupFinished'],
  capabilities: { untrustedWorkspaces: { supported: true } },
};

const WAKING = { ...GENERATED, categories: ['Other'], extensionDependencies: [CORE_EXTENSION, UPDATES_EXTENSION] };
const WAKING_FILES: Files = {
  'main.js': '// VS Code starts Beanery Updates before this extension, and that is all it is for.\nexports.activate = () => {};\n',
};

export const defaultRegistrationId = (name: string): string => `centres.${slugOf(name) || 'centre'}`;

export function registrationVsix(centre: Centre, id = defaultRegistrationId(centre.name), version = '1.0.0'): BuiltVsix {
  const manifest = {
    ...identityOf(id),
    version,
    displayName: `${centre.name} Update Centre`,
    description: `Registers the update centre at ${displayOf(centre.url)}.`,
    ...WAKING,
    contributes: { beaneryLayer: 'layer.xml' },
  };
  return buildVsix(manifest, { ...WAKING_FILES, 'layer.xml': layerText([centreEntry(checkedId(id), centre)]) });
}

export function scheduleVsix(): BuiltVsix {
  const description = 'Starts Beanery Updates with each window, so that update centres are checked on schedule.';
  return buildVsix({
    ...identityOf(`${UPDATES_EXTENSION}-schedule`), version: '1.0.0', displayName: 'Beanery Update Schedule', description, ...WAKING,
  }, WAKING_FILES);
}
