// The files that name a pattern in strings: the bean's BeanInfo, and forms that hold the bean.
import fs from 'node:fs';
import path from 'node:path';
import { stringLiteral } from '@shared/java/source-text';
import type { JavaSources } from '@shared/java/sources';
import { tokenize } from '@shared/java/tokens';
import { messageOf } from '@shared/text/problems';
import { childNamed, childrenNamed, parseXml, type XmlElement } from '@shared/text/xml';
import { setAttribute } from '@shared/text/xml-edits';
import { type BeanClass, binaryName } from '../bean-class';
import { infoFileOf } from '../bean-info/files';
import { type Entry, GROUPS, stringOf } from '../bean-info/info';
import { hasGuardedBlocks, readBeanInfo } from '../bean-info/read';
import { beanInfoEdits, classReference } from '../bean-info/write';
import type { Change, FileChange } from '../code/change';
import { LIMITS } from '../limits';
import type { Pattern } from './parts';

/** Old names to new ones. Without it, the pattern goes. */
export interface Renaming {
  pattern: string;
  words: ReadonlyMap<string, string>;
}

function renamed(entry: Entry, oldName: string, { pattern, words }: Renaming): Entry {
  const word = (text: string): string => words.get(text) ?? text;
  // Older editors call the set `action` "actionListener", and its list of listeners is a property too.
  const name = (value: string): string =>
    (['', 'Listener', 'Listeners'].some((ending) => value === oldName + ending) ? pattern + value.slice(oldName.length) : word(value));
  const inCode = (code: string): string => tokenize(code).reduceRight((result, { text, start, end }) => {
    const value = stringOf(text);
    return result.slice(0, start) + (value === undefined ? word(text) : stringLiteral(name(value))) + result.slice(end);
  }, code);
  const key = entry.key.replace(/[^(), []+/g, name);
  return { ...entry, key, constant: key === entry.key ? entry.constant : undefined, arguments: entry.arguments.map(inCode) };
}

/** Keeps a guarded BeanInfo in step, which would otherwise fail when it is loaded. */
export function beanInfoChange(sources: JavaSources, bean: BeanClass, pattern: Pattern, methods: readonly string[], renaming?: Renaming): Change {
  const file = infoFileOf(bean);
  if (!fs.existsSync(file)) return { changed: [], notes: [] };
  const [group, name, key] = pattern.kind === 'property'
    ? ['properties', pattern.property.name, pattern.property.name] : ['events', pattern.set.name, pattern.set.add.name];
  try {
    const source = sources.read(file);
    if (!hasGuardedBlocks(source.text)) {
      const isNamed = source.text.includes(stringLiteral(name));
      return { changed: [], notes: isNamed ? [`${path.basename(file)} was written by hand and still names "${name}".`] : [] };
    }
    const read = readBeanInfo(source.text, file);
    const next = structuredClone(read.info);
    for (const each of GROUPS) {
      const isConcerned = (entry: Entry): boolean => (each === group && entry.key === key)
        || (each === 'methods' && methods.includes(entry.key.replace(/\(.*/, '')))
        || (each === 'properties' && pattern.kind === 'event-set' && methods.includes(stringOf(entry.arguments[2]) ?? ''));
      next[each].entries = next[each].entries?.flatMap((entry) => {
        const result = !isConcerned(entry) ? entry : renaming && renamed(entry, name, renaming);
        if (entry.key === next[each].defaultKey) next[each].defaultKey = result?.key;
        return result ?? [];
      });
    }
    return { changed: [{ file, text: source.text, edits: beanInfoEdits(source, read, next, classReference(bean)) }], notes: [] };
  } catch (error) {
    return { changed: [], notes: [`The BeanInfo was not changed: ${messageOf(error)}`] };
  }
}

/** Renames a property in the form beside a Java file, where that sets it on the bean. */
export function formChange(sources: JavaSources, javaFile: string, bean: BeanClass, from: string, to: string): FileChange[] {
  const file = javaFile.replace(/\.java$/i, '.form');
  if (!fs.existsSync(file)) return [];
  const text = sources.textOf(file);
  const settings = (element: XmlElement): XmlElement[] => [
    ...element.attributes.class === binaryName(bean.shape) ? childrenNamed(childNamed(element, 'Properties'), 'Property') : [],
    ...element.children.flatMap(settings),
  ];
  const { root, problems } = parseXml(text, LIMITS.formDepth);
  const named = root && problems.length === 0 ? settings(root).filter(({ attributes }) => attributes.name === from) : [];
  return [{ file, text, edits: named.map((element) => setAttribute(text, element, 'name', to)) }];
}
