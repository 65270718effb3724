import fs from 'node:fs';
import { LAYER_LIMITS } from '@shared/platform/layers/limits';
import { HIDDEN } from '@shared/platform/layers/merge';
import { FORMAT_VERSION, type Layer, readLayer } from '@shared/platform/layers/read';
import { type AttributeValue, type LayerEntry, USER_LAYER } from '@shared/platform/layers/registry';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { readLayerFile } from './files';

type Siblings = readonly LayerEntry[];

const quoted = (text: string): string => `"${text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

function attributeXml([name, value]: [string, AttributeValue]): string {
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08\v\f\x0e-\x1f\p{Cs}]/u.test(`${name}${value}`) || (typeof value === 'number' && !Number.isFinite(value))) {
    throw new UserError(`The value of ${name} cannot be stored in a layer: it is no finite number, or has a control character.`);
  }
  const kind = typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'bool' : Number.isInteger(value) ? 'int' : 'double';
  return `<attr name=${quoted(name)} ${kind}value=${quoted(String(value))}/>`;
}

function linesOf({ name, isFolder, url, attributes, children }: LayerEntry): string[] {
  const tag = isFolder ? 'folder' : 'file';
  const start = `<${tag} name=${quoted(name)}${url === undefined ? '' : ` url=${quoted(url)}`}`;
  const inner = [...Object.entries(attributes).map(attributeXml), ...children.flatMap(linesOf)];
  return inner.length === 0 ? [`${start}/>`] : [`${start}>`, ...inner.map((line) => `  ${line}`), `</${tag}>`];
}

export const userEntry = (name: string, isFolder: boolean): LayerEntry =>
  ({ name, path: '', owner: USER_LAYER, isFolder, attributes: {}, children: [] });

/** Changes the siblings of the entry that `names` lead to. Folders on the way are made, and dropped once they hold nothing. */
function changeAt(entries: Siblings, [name = '', ...rest]: string[], change: (siblings: Siblings, name: string) => Siblings): Siblings {
  if (rest.length === 0) return change(entries, name);
  const folder = entries.find((each) => each.name === name && each.isFolder) ?? userEntry(name, true);
  const children = changeAt(folder.children, rest, change);
  const isNeeded = children.length > 0 || Object.keys(folder.attributes).length > 0;
  return [...entries.filter((each) => each !== folder), ...(isNeeded ? [{ ...folder, children }] : [])];
}

/** The user's own layer: a `layer.xml` that all windows share. */
export class UserLayer {
  constructor(readonly file: string) {}

  read(): Layer {
    return fs.existsSync(this.file) ? readLayerFile(USER_LAYER, this.file) : { entries: [], problems: [] };
  }

  /** Works on the file as it is now, since another window may have changed it. */
  change(entryPath: string, change: (siblings: Siblings, name: string) => Siblings): void {
    const names = entryPath.split('/');
    if (names.length >= LAYER_LIMITS.depth) throw new UserError(`A layer is nested at most ${LAYER_LIMITS.depth} deep.`);
    if (names.some((name) => name === '' || name.endsWith(HIDDEN) || /[\p{Cc}\p{Cs}]/u.test(name))) {
      throw new UserError(`"${entryPath}" is no path for a layer entry. No part may be empty or end in ${HIDDEN}.`);
    }
    const { entries, problems } = this.read();
    if (problems.length > 0) throw new UserError(`${problems.join(' ')} Mend or delete the file, which was left as it is.`, this.file);
    const body = changeAt(entries, names, change).flatMap(linesOf).map((line) => `  ${line}\n`).join('');
    this.write(`<?xml version="1.0" encoding="UTF-8"?>\n<filesystem version="${FORMAT_VERSION}">\n${body}</filesystem>\n`);
  }

  /** One entry that could not be read back would take all the others with it. */
  private write(text: string): void {
    const bytes = Buffer.from(text);
    const [fault] = bytes.length > LIMITS.layerBytes ? [`It would pass the limit of ${LIMITS.layerBytes >> 20} MiB.`]
      : readLayer({ owner: USER_LAYER, uri: 'file:///', text }).problems;
    if (fault) throw new UserError(`Your layer cannot hold this change, and was left as it is. ${fault}`, this.file);
    writeFiles([{ file: this.file, bytes }]);
  }
}
