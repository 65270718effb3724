import type { EntryKind } from './index-reader';

/** How the title of a link to a type names its kind, in the languages of `javadoc`. */
const WORDS: [EntryKind, RegExp][] = [
  ['annotation', /^annotation|注釈|注释|批注/i],
  ['interface', /^(interface|schnittstelle)|インタフェース|接口/i],
  ['enum', /^enum|列挙|枚举/i],
  ['record', /^(record|datensatz)|レコード|记录/i],
];

export const typeKindOf = (title: string): EntryKind =>
  (/^class /.test(title) ? undefined : WORDS.find(([, words]) => words.test(title.replace(/^[\w.]+(?=[^\0-\x7f])/, '')))?.[0]) ?? 'class';

export function memberKindOf(label: string, typeName: string): EntryKind {
  const open = label.indexOf('(');
  return open < 0 ? 'field' : label.slice(0, open) === typeName.slice(typeName.lastIndexOf('.') + 1) ? 'constructor' : 'method';
}
