import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '@shared/text/problems';
import { type Editor, OLDEST_VSCODE, PLATFORMS } from '../editor';
import { type Fields, isFields, parseFields, placeOfField } from '../json';
import { catalogUrlOf } from '../location';
import { checkedId, checkedVersion, type Dependency, dependencyFrom, UNIVERSAL } from '../module';
import { readCertainText } from '../text';
import { reasonOf } from '../vsix/read';

export const SUITE_FILE = 'suite.json';
const FORMAT_VERSION = 1;

export interface WelcomeAction {
  title: string;
  command: string;
}

/** A suite file, checked. Paths are absolute, and lead to something. */
export interface Suite {
  file: string;
  id: string;
  version: string;
  title: string;
  description: string;
  icon?: string;
  licence?: string;
  editor: Editor;
  /** Modules to take from the centres. */
  named: Dependency[];
  /** VSIX files and modules' folders. */
  local: string[];
  /** The catalogs' URLs. */
  centres: string[];
  /** Where the suite's own centre will be. */
  publishedAt?: string;
  welcome: { splash?: string; text?: string; actions: WelcomeAction[] };
  /** Commands to run in each new window. */
  startup: string[];
  settings: Fields;
  hide: string[];
}

export const nameOf = ({ id }: Suite): string => id.slice(id.indexOf('.') + 1);

type Key = (string | number)[];

/** Reads the fields of one JSON text, and gives every fault its place. */
class FieldReader {
  constructor(private readonly file: string, private readonly json: string, private readonly root: Fields) {}

  fail(key: Key, reason: string): never {
    const name = key.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('').slice(1);
    throw new UserError(`${name}: ${reason}`, this.file, placeOfField(this.json, key));
  }

  value(key: Key): unknown {
    return key.reduce<unknown>((value, part) => (value as Fields | undefined)?.[part], this.root);
  }

  fields(key: Key, known?: string[]): Fields {
    const value = this.value(key) ?? {};
    if (!isFields(value)) return this.fail(key, 'This must be an object.');
    const odd = known && Object.keys(value).find((name) => !known.includes(name));
    return odd === undefined ? value : this.fail([...key, odd], `There is no such field. The fields are ${known?.join(', ')}.`);
  }

  required<Result>(key: Key, read: (text: string) => Result): Result {
    const value = this.value(key);
    if (typeof value !== 'string' || value.trim() === '') {
      return this.fail(key, value === undefined ? 'This field is missing.' : 'This must be a text.');
    }
    try {
      return read(value.trim());
    } catch (error) {
      return this.fail(key, reasonOf(error));
    }
  }

  optional<Result>(key: Key, read: (text: string) => Result): Result | undefined {
    return this.value(key) === undefined ? undefined : this.required(key, read);
  }

  /** The keys of a list's items. */
  items(key: Key): Key[] {
    const value = this.value(key) ?? [];
    return Array.isArray(value) ? value.map((_, index) => [...key, index]) : this.fail(key, 'This must be a list.');
  }
}

const FIELDS = [
  '$schema', 'formatVersion', 'publisher', 'name', 'version', 'title', 'description', 'icon', 'license', 'vscode', 'platform',
  'modules', 'centres', 'publishedAt', 'welcome', 'startup', 'settings', 'hide',
];

const matching = (pattern: RegExp, advice: string) => (text: string): string => {
  if (!pattern.test(text)) throw new UserError(advice);
  return text;
};
const word = matching(/^[a-z\d][a-z\d-]*$/i, 'Use only letters, digits and hyphens.');
const commandId = matching(/^[\w.:-]+$/, 'This must be the id of a command.');
const isPath = (text: string): boolean => /[/\\]|\.vsix$/i.test(text);

/** `location` is the file, or the folder that holds a `suite.json`. */
export function readSuite(location: string): Suite {
  const file = fs.statSync(location, { throwIfNoEntry: false })?.isDirectory() ? path.join(location, SUITE_FILE) : location;
  const folder = path.dirname(path.resolve(file));
  const json = readCertainText(file);
  const root = parseFields(json, file);
  const reader = new FieldReader(file, json, root);
  if (root.formatVersion !== FORMAT_VERSION) {
    reader.fail(
      ['formatVersion'], Number(root.formatVersion) > FORMAT_VERSION ? 'Update Beanery to read this suite.' : `This must be ${FORMAT_VERSION}.`,
    );
  }
  reader.fields([], FIELDS);
  reader.fields(['welcome'], ['splash', 'text', 'actions']);
  const existing = (text: string): string => {
    const target = path.resolve(folder, text.replaceAll('\\', '/'));
    if (!fs.existsSync(target)) throw new UserError(`There is no ${target}.`);
    return target;
  };
  const list = <Result>(name: string, read: (text: string) => Result): Result[] => reader.items([name]).map((key) => reader.required(key, read));
  const modules = list('modules', (text) => (isPath(text) ? existing(text) : dependencyFrom(text)));
  if (modules.length === 0) reader.fail(['modules'], 'Name at least one extension id, VSIX file or folder.');
  return {
    file,
    id: checkedId(`${reader.required(['publisher'], word)}.${reader.required(['name'], word)}`),
    version: reader.required(['version'], checkedVersion),
    title: reader.required(['title'], matching(/^\P{Cc}+$/u, 'A title is one line.')),
    description: reader.optional(['description'], String) ?? '',
    icon: reader.optional(['icon'], (text) => existing(matching(/\.png$/i, 'VS Code takes a PNG as an icon.')(text))),
    licence: reader.optional(['license'], existing),
    editor: {
      version: reader.optional(['vscode'], checkedVersion) ?? OLDEST_VSCODE,
      platform: reader.optional(['platform'], matching(new RegExp(`^(${PLATFORMS.join('|')})$`), `Use one of ${PLATFORMS.join(', ')}.`)) ?? UNIVERSAL,
    },
    named: modules.filter((module) => typeof module !== 'string'),
    local: modules.filter((module) => typeof module === 'string'),
    centres: list('centres', (text) => catalogUrlOf(text, folder)),
    publishedAt: reader.optional(['publishedAt'], (text) => catalogUrlOf(text)),
    welcome: {
      splash: reader.optional(
        ['welcome', 'splash'], (text) => existing(matching(/\.(png|jpe?g|gif|webp|svg)$/i, 'Use a PNG, JPEG, GIF, WebP or SVG.')(text)),
      ),
      text: reader.optional(['welcome', 'text'], existing),
      actions: reader.items(['welcome', 'actions']).map((key) => {
        reader.fields(key, ['title', 'command']);
        return { title: reader.required([...key, 'title'], String), command: reader.required([...key, 'command'], commandId) };
      }),
    },
    startup: list('startup', commandId),
    settings: reader.fields(['settings']),
    hide: list('hide', (text) => text.split('/').filter(Boolean).join('/')),
  };
}
