// What the editor shows: the BeanInfo's entries among all that the class offers.
import type { Source } from '@shared/java/sources';
import { ancestryOf } from '@shared/java/types/type-shape';
import { readBytes } from '@shared/text/files';
import { messageOf } from '@shared/text/problems';
import type { IconView, InfoView, RowView } from '../../webview/bean-info/protocol';
import type { BeanClass } from '../bean-class';
import { LIMITS } from '../limits';
import { ATTRIBUTES } from './attributes';
import type { Catalogue } from './catalogue';
import { resourceFile } from './files';
import { type Entry, type GroupName, GROUPS, ICON_KINDS, type IconKind, NAMES, stringOf } from './info';
import type { InfoFile } from './read';

const IMAGE_TYPES: [signature: string, type: string][] = [['\x89PNG', 'png'], ['GIF8', 'gif'], ['\xff\xd8\xff', 'jpeg']];

function iconView(source: Source, kind: IconKind, java: string): IconView {
  const resource = stringOf(java);
  if (resource === undefined) return { kind, resource: java === 'null' ? '' : java };
  try {
    const file = resourceFile(source, resource);
    if (!file) return { kind, resource, problem: 'There is no such file among the sources and resources.' };
    const bytes = readBytes(file, LIMITS.icon);
    const type = IMAGE_TYPES.find(([signature]) => bytes.toString('latin1', 0, 4).startsWith(signature))?.[1];
    if (!type) return { kind, resource, problem: 'Java loads only PNG, GIF and JPEG icons.' };
    return { kind, resource, picture: `data:image/${type};base64,${bytes.toString('base64')}` };
  } catch (error) {
    return { kind, resource, problem: messageOf(error) };
  }
}

function rowsOf(group: GroupName, entries: Entry[] | undefined, catalogue: Catalogue, isComplete: boolean): RowView[] {
  const listed = new Map(entries?.map((entry) => [entry.key, entry]));
  const valuesOf = (entry: Entry): Record<string, string> =>
    Object.fromEntries(ATTRIBUTES.filter(({ groups }) => groups.includes(group)).map((attribute) => [attribute.name, attribute.get(entry)]));
  const methodNames = new Set([...catalogue.methods.keys()].map((key) => key.replace(/\(.*/, '')));
  const missingMethod = (entry: Entry | undefined): string | undefined =>
    (group === 'properties' && isComplete ? entry?.arguments.slice(2).map(stringOf).find((name) => name && !methodNames.has(name)) : undefined);
  const offered = [...catalogue[group]].map(([key, { label, detail, inheritedFrom, entry }]): RowView => {
    const missing = missingMethod(listed.get(key));
    const problem = missing && `The class no longer has ${missing}. Exclude the property and include it again.`;
    return { key, label, detail, inheritedFrom, included: !entries || listed.has(key), values: valuesOf(listed.get(key) ?? entry), problem };
  });
  const strays = [...listed.values()].filter(({ key }) => !catalogue[group].has(key)).map((entry): RowView => {
    const isGone = isComplete && (group !== 'properties' || entry.arguments.length <= 2 || missingMethod(entry) !== undefined);
    const problem = isGone ? 'The class no longer has it, so the BeanInfo fails when it is loaded. Exclude it.' : undefined;
    return { key: entry.key, label: entry.key, detail: '', included: true, values: valuesOf(entry), problem };
  });
  return [...strays, ...offered.filter((row) => !row.inheritedFrom), ...offered.filter((row) => row.inheritedFrom)];
}

export function viewOf(source: Source, { info, blocks, locked }: InfoFile, bean: BeanClass, catalogue: Catalogue): InfoView {
  const isComplete = ancestryOf(bean.shape).complete && bean.shape.complete;
  return {
    bean: bean.shape.name,
    groups: GROUPS.map((name) => ({
      name,
      label: NAMES[name].label,
      introspected: !info[name].entries,
      defaultKey: info[name].defaultKey ?? '',
      locked: blocks.has(NAMES[name].block) ? locked.get(NAMES[name].block) : 'The file has no guarded block for this.',
      rows: rowsOf(name, info[name].entries, catalogue, isComplete),
    })),
    attributes: ATTRIBUTES.map(({ name, label, description, groups, editor }) => ({ name, label, description, groups, editor })),
    icons: ICON_KINDS.map((kind) => iconView(source, kind, info.icons[kind])),
    inherits: info.inherits,
    notices: [
      ...[source, bean.source].filter(({ java }) => java.problems.length > 0)
        .map(({ path }) => `${path.replace(/^.*[\\/]/, '')} has a syntax error. Mend it before you go on.`),
      ...ancestryOf(bean.shape).complete
        ? []
        : ['A supertype was not found, so what it offers is not listed. Add its library to beanery.beans.classPath.'],
    ],
  };
}
