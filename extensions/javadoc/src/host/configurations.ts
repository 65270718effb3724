// The named configurations of Generate Javadoc. They live in the settings, and are edited in the Properties view.
import * as vscode from 'vscode';
import { ACCESS_LEVELS } from '@shared/java/source/declarations';
import type { Event } from '@shared/platform/events';
import { EMPTY_LOOKUP, fixedLookup, item, key } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { Property, PropertySet, ValueEditor } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { type Configuration, DEFAULT_CONFIGURATION, readConfiguration } from '../model/generate/configuration';
import { saveSetting, SECTION, settings } from './settings';

/** The name of a configuration. */
export const CONFIGURATION = key<string>('beanery.javadoc.configuration');

type Field = keyof Configuration;
type Schema = Record<Field, { title: string; description: string }>;

const GROUPS: Record<string, Field[]> = {
  Output: ['access', 'destination', 'charset', 'locale', 'styleSheet'],
  Text: ['title', 'windowTitle', 'header', 'footer', 'overview'],
  Links: ['links', 'offlineLinks'],
  Content: ['author', 'version', 'use', 'splitIndex'],
  Tool: ['executable', 'doclint', 'classPath', 'options'],
  Doclet: ['doclet', 'docletPath', 'docletOptions', 'docletIsStandard'],
};

const onDidChange: Event<void> = (listener) =>
  vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(`${SECTION}.configurations`) && listener());

/** VS Code merges the user's and the workspace's. There is always at least one. */
function stored(): Record<string, unknown> {
  const all = { ...settings().get<Record<string, unknown>>('configurations') };
  return Object.keys(all).length > 0 ? all : { Default: {} };
}

export const configurationNames = (): string[] => Object.keys(stored());

export function configurationNamed(name: string): Configuration {
  if (!configurationNames().includes(name)) throw new UserError(`There is no Javadoc configuration "${name}".`);
  return readConfiguration(name, stored()[name]);
}

/** Changes the configuration where it is defined. Undefined removes it. */
async function save(name: string, value: object | undefined): Promise<void> {
  const { globalValue = {}, workspaceValue = {} } = settings().inspect<Record<string, unknown>>('configurations') ?? {};
  if (name in globalValue && !(name in workspaceValue)) return settings().update('configurations', { ...globalValue, [name]: value }, true);
  const isFirst = Object.keys({ ...globalValue, ...workspaceValue }).length === 0;
  await saveSetting('configurations', { ...(isFirst ? stored() : vscode.workspace.workspaceFolders ? workspaceValue : globalValue), [name]: value });
}

export const deleteConfiguration = (name: string): Promise<void> => save(name, undefined);

/** Asks for a name, and returns it. */
export async function addConfiguration(copyOf?: string): Promise<string | undefined> {
  const validateInput = (text: string): string | undefined =>
    (!/^[^.]+$/.test(text.trim()) ? 'Give a name without dots.' : configurationNames().includes(text.trim()) ? 'This name is taken.' : undefined);
  const name = (await vscode.window.showInputBox({ title: 'New Javadoc Configuration', prompt: 'Its name', validateInput }))?.trim();
  if (name) await save(name, copyOf === undefined ? {} : { ...stored()[copyOf] as object });
  return name;
}

function valueOf(text: string, usual: Configuration[Field]): unknown {
  if (Array.isArray(usual)) return text.split(/\r?\n/).map((line) => line.trim()).filter(Boolean);
  return typeof usual === 'boolean' ? text === 'true' : text;
}

function propertyOf(name: string, field: Field, schema: Schema): Property {
  const [value, usual] = [configurationNamed(name)[field], DEFAULT_CONFIGURATION[field]];
  const change = async (changed: unknown): Promise<void> => {
    const fields = Object.fromEntries(Object.entries({ ...stored()[name] as object, [field]: changed }).filter(([, each]) => each !== undefined));
    readConfiguration(name, fields);
    await save(name, fields);
  };
  const editor: ValueEditor = field === 'access' ? { kind: 'choice', choices: ACCESS_LEVELS.map((level) => ({ value: level, label: level })) }
    : typeof usual === 'boolean' ? { kind: 'boolean' } : { kind: 'text', multiline: Array.isArray(usual) };
  return {
    name: field,
    displayName: schema[field].title,
    description: schema[field].description + (Array.isArray(usual) ? ' One a line.' : ''),
    editor,
    value: Array.isArray(value) ? value.join('\n') : String(value),
    modified: String(value) !== String(usual),
    set: (text) => change(valueOf(text, usual)),
    reset: () => change(undefined),
  };
}

/** The titles and descriptions of the fields come from the manifest's schema of the setting. */
export function configurationsRoot(manifest: unknown): Node {
  type Manifest = { contributes: { configuration: { properties: Record<string, { additionalProperties: { properties: Schema } }> } } };
  const schema = (manifest as Manifest).contributes.configuration.properties[`${SECTION}.configurations`]?.additionalProperties.properties as Schema;
  const nodes = new Map<string, Node>();
  const nodeOf = (name: string): Node => {
    const propertySets = (): PropertySet[] =>
      Object.entries(GROUPS).map(([group, fields]) => ({ name: group, properties: fields.map((field) => propertyOf(name, field, schema)) }));
    const node = nodes.get(name) ?? {
      name,
      parent: root,
      icon: 'settings',
      kind: 'configuration',
      lookup: fixedLookup(item(CONFIGURATION, name)),
      propertySets,
      onDidChange,
    };
    nodes.set(name, node);
    return node;
  };
  const root: Node = { name: 'configurations', lookup: EMPTY_LOOKUP, children: () => configurationNames().map(nodeOf), onDidChange };
  return root;
}
