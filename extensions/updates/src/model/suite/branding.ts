// The suite's pack: an extension that lists the modules, and holds the settings, the layer and the welcome page.
import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { Range } from 'semver';
import { type Layer, readLayer } from '@shared/platform/layers/read';
import { readBytes } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import type { NewElement } from '@shared/text/xml-edits';
import { type Fields, fieldsOf, jsonText, textOf } from '../json';
import { LIMITS } from '../limits';
import { ANY_VERSION, type Module } from '../module';
import { centreEntry, GENERATED, identityOf, layerEntry, layerText, UPDATES_EXTENSION } from '../registration';
import { readCertainText } from '../text';
import type { Vsix } from '../vsix/read';
import { type BuiltVsix, buildVsix, type Files } from '../vsix/write';
import type { Suite } from './definition';

/** The pack's `branding.json`, which its code reads. */
export interface Branding {
  formatVersion: 1;
  title: string;
  /** Paths in the pack. */
  icon?: string;
  splash?: string;
  /** The welcome page below the splash image, as HTML. */
  body: string;
  /** The commands that the page may run. */
  commands: string[];
  startup: string[];
}

const markdown = new MarkdownIt({ html: false, linkify: true });
const { escapeHtml } = markdown.utils;

const welcomeTextOf = ({ welcome: { text } }: Suite): string => (text ? readCertainText(text) : '');

function welcomeBody(suite: Suite): string {
  const actions = suite.welcome.actions.map(({ title, command }) => `<a href="command:${command}">${escapeHtml(title)}</a>`);
  return `<h1>${escapeHtml(suite.title)}</h1><p class="lead">${escapeHtml(suite.description)}</p><nav>${actions.join('')}</nav>`
    + `${markdown.render(welcomeTextOf(suite))}<footer>Version ${escapeHtml(suite.version)}</footer>`;
}

const pathsIn = (entries: Layer['entries']): string[] => entries.flatMap((entry) => [entry.path, ...pathsIn(entry.children)]);

/** A pack's layer lies above its members' layers. A path that none of them has would hide nothing, in silence. */
function hidingEntries({ hide, file }: Suite, modules: readonly Vsix[]): NewElement[] {
  const paths = new Set(modules.flatMap(({ release: { id }, manifest, text }) => {
    const layer = text(textOf(fieldsOf(manifest.contributes).beaneryLayer) || 'layer.xml');
    return layer === undefined ? [] : pathsIn(readLayer({ owner: id, uri: 'file:///layer.xml', text: layer }).entries);
  }));
  return hide.map((hidden) => {
    if (!paths.has(hidden)) throw new UserError(`hide: no module of the suite has the layer entry ${hidden}.`, file);
    return layerEntry(`${hidden}_hidden`);
  });
}

function settingsOf({ title, settings }: Suite): Fields {
  // VS Code would read `${…}` in a title as a variable.
  return { 'window.title': `\${dirty}\${activeEditorShort}\${separator}${title.replaceAll('${', '$ {')}`, ...settings };
}

function contributionsOf(suite: Suite): Fields {
  const showWelcome = { type: 'boolean', default: true, description: `Show the welcome page when ${suite.title} starts.` };
  return {
    beaneryLayer: 'layer.xml',
    configurationDefaults: settingsOf(suite),
    configuration: { title: suite.title, properties: { [`${suite.id}.showWelcome`]: showWelcome } },
    commands: [{ command: `${suite.id}.welcome`, title: 'Welcome', category: suite.title }],
  };
}

/** The version that the suite was built with, or a later one that the suite file allows. */
function memberRange({ named }: Suite, { id, version }: Module): string {
  const stated = named.find((each) => each.id === id)?.range ?? ANY_VERSION;
  return new Range(stated).set.map((bounds) => `>=${version} ${bounds.map(({ value }) => value).join(' ')}`.trim()).join(' || ');
}

/** `runtime` is the folder with the pack's code. */
export function packOf(suite: Suite, modules: readonly Vsix[], runtime: string): BuiltVsix {
  const { id, title, icon, licence, publishedAt, welcome: { splash, actions } } = suite;
  const splashName = splash && `splash${path.extname(splash).toLowerCase()}`;
  const branding: Branding = {
    formatVersion: 1, title, icon: icon && 'icon.png', splash: splashName,
    body: welcomeBody(suite), commands: actions.map(({ command }) => command), startup: suite.startup,
  };
  const layer = [...hidingEntries(suite, modules), ...(publishedAt ? [centreEntry(id, { name: title, url: publishedAt })] : [])];
  const files: Files = {
    'main.js': fs.readFileSync(path.join(runtime, 'suite.js')),
    'welcome.css': fs.readFileSync(path.join(runtime, 'welcome.css')),
    'branding.json': jsonText(branding),
    'layer.xml': layerText(layer),
    'README.md': `# ${title}\n\n${welcomeTextOf(suite) || suite.description}\n`,
    ...(icon && { 'icon.png': readBytes(icon, LIMITS.imageBytes) }),
    ...(splash && { [String(splashName)]: readBytes(splash, LIMITS.imageBytes) }),
    ...(licence && { 'LICENSE.txt': readCertainText(licence) }),
  };
  const manifest = {
    ...identityOf(id),
    version: suite.version,
    displayName: title,
    description: suite.description,
    icon: branding.icon,
    categories: ['Extension Packs'],
    ...GENERATED,
    engines: { vscode: `^${suite.editor.version}` },
    extensionPack: modules.map(({ release }) => release.id),
    // A dependency starts with the pack, and so its schedule runs.
    extensionDependencies: publishedAt ? [UPDATES_EXTENSION] : [],
    contributes: {
      ...contributionsOf(suite),
      // So that updating the suite brings the modules that it was built with.
      beaneryModule: { versions: Object.fromEntries(modules.map(({ release }) => [release.id, memberRange(suite, release)])) },
    },
  };
  return buildVsix(manifest, files, { platform: suite.editor.platform });
}
