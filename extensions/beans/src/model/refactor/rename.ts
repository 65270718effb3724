import fs from 'node:fs';
import path from 'node:path';
import { stringLiteral } from '@shared/java/source-text';
import { allDeclarations, type Declaration, simpleName } from '@shared/java/source/declarations';
import type { JavaSources } from '@shared/java/sources';
import { tokenize } from '@shared/java/tokens';
import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { constantCase, requireFreePropertyName } from '../code/add-property';
import type { Change, FileChange } from '../code/change';
import { overlaps } from '../code/guards';
import { requireIdentifier } from '../code/typed-code';
import { usableMembers } from '../patterns/hierarchy';
import { capitalize, decapitalize, type EventSetPattern } from '../patterns/patterns';
import { beanInfoChange, formChange } from './companions';
import { editableParts, type Parts, type Pattern } from './parts';
import { type FileReferences, findReferences, listOf, type Reference, unsurePlaces } from './references';

const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A member's name with the pattern's new name in place of the old, in whichever letter case it had it. */
function respelled(member: string, from: string, to: string): string {
  if (member.startsWith(from) || member.includes(`_${from}`)) return member.replace(from, () => to);
  const spell = [constantCase, (name: string) => name.toUpperCase(), upperFirst]
    .find((each) => member.includes(each(from)) && (each === upperFirst || !/\p{Ll}/u.test(member)));
  return spell ? member.replace(spell(from), () => spell(to)) : member;
}

/** The name's other appearances in the pattern's own members: parameters, locals, string literals and Javadoc. */
function ownTextEdits({ source: { text } }: BeanClass, members: Declaration[], from: string, to: string): TextEdit[] {
  return members.flatMap((member) => {
    const tokens = tokenize(text, { start: member.docComments.at(-1)?.start ?? member.start, end: member.end });
    const isFree = member.parameters.some(({ name }) => name === from)
      && !tokens.some((token) => token.text === to || token.text === `old${upperFirst(to)}`);
    const locals = new Map(isFree ? [[from, to], [`old${upperFirst(from)}`, `old${upperFirst(to)}`]] : []);
    const keepsParameter = !isFree && member.parameters.some(({ name }) => name === from);
    return tokens.flatMap((token, index): TextEdit[] => {
      if (token.text === stringLiteral(from)) return [{ ...token, text: stringLiteral(to) }];
      const local = tokens[index - 1]?.text === '.' || tokens[index + 1]?.text === '(' ? undefined : locals.get(token.text);
      if (local) return [{ ...token, text: local }];
      return token.kind !== 'comment' || keepsParameter ? [] : [...token.text.matchAll(/(?<=\{@code |@param )[\p{L}\d_$]+/gu)]
        .filter(([word]) => word === from).map(({ index: at }) => ({ start: token.start + at, end: token.start + at + from.length, text: to }));
    });
  });
}

/** An event set takes its name from its listener, so that is renamed too, unless its name already ends in the new one. */
function listenerRenaming(bean: BeanClass, set: EventSetPattern, to: string): { type?: string; name: string } {
  const [old, wanted] = [simpleName(set.listener.name), `${capitalize(to)}Listener`];
  if (decapitalize(capitalize(to)) !== to) {
    throw new UserError(`The Introspector would call this event set "${decapitalize(capitalize(to))}". Use that name.`);
  }
  if (old.endsWith(wanted)) return { name: old };
  const name = old.slice(0, old.length - set.add.name.length + 'add'.length) + wanted;
  if (bean.source.scope.find(set.listener.name.slice(0, -old.length) + name, undefined)) {
    throw new UserError(`There is a type ${name} already. Choose another name.`);
  }
  return { type: set.listener.name, name };
}

function newNames(bean: BeanClass, { methods, helpers, fields, constants }: Parts, from: string, to: string): Map<string, string> {
  const accessor = (name: string): string =>
    name.replace(/^(get|set|is|add|remove).*/, (_, verb: string) => verb + capitalize(to) + name.slice(verb.length + from.length));
  const names = new Map([
    ...[...methods, ...helpers].map(({ name }) => [name, name.startsWith('fire') ? name : accessor(name)] as const),
    ...[...fields, ...constants].map(({ name }) => [name, respelled(name, from, to)] as const),
  ].filter(([old, name]) => old !== name));
  const [usableMethods, usableFields] = [usableMembers(bean.shape, 'methods'), usableMembers(bean.shape, 'fields')];
  const inherited = usableMethods.find(({ member, owner }) => owner !== bean.shape && names.has(member.name));
  if (inherited) {
    throw new UserError(`${inherited.member.name} also belongs to ${simpleName(inherited.owner.name)}, so it cannot be renamed here alone.`);
  }
  const clash = [...usableMethods, ...usableFields].find(({ member }) => [...names.values()].includes(member.name));
  if (clash) throw new UserError(`The name ${to} is taken: ${simpleName(clash.owner.name)} has ${clash.member.name}. Choose another.`);
  return names;
}

/** One change for each file. Of two edits that overlap, the earlier one stands. */
function joined(changes: FileChange[]): FileChange[] {
  const byFile = new Map<string, FileChange>();
  for (const { file, text, edits } of changes) {
    const earlier = byFile.get(path.resolve(file))?.edits ?? [];
    byFile.set(path.resolve(file), { file, text, edits: [...earlier, ...edits.filter((edit) => !earlier.some((other) => overlaps(edit, other)))] });
  }
  return [...byFile.values()].filter(({ edits }) => edits.length > 0);
}

const declaresType = ({ source, references }: FileReferences): boolean => allDeclarations(source.java.declarations)
  .some(({ nameSpan }) => references.some(({ kind, start }) => kind === 'type' && start === nameSpan.start));

/** Renames a pattern's members wherever the project certainly refers to them, with its BeanInfo and the forms that set it. */
export function renamePattern(sources: JavaSources, bean: BeanClass, pattern: Pattern, to: string): Change {
  requireIdentifier(to);
  if (pattern.kind === 'property') requireFreePropertyName(bean, to);
  const from = pattern.kind === 'property' ? pattern.property.name : pattern.set.name;
  const parts = editableParts(bean, pattern);
  const words = newNames(bean, parts, from, to);
  const listener = pattern.kind === 'event-set' ? listenerRenaming(bean, pattern.set, to) : undefined;
  const among = (...lists: Declaration[][]): string[] => lists.flat().map(({ name }) => name).filter((name) => words.has(name));
  const wanted = { methods: among(parts.methods, parts.helpers), fields: among(parts.fields, parts.constants), type: listener?.type };
  if (listener?.type) words.set(simpleName(listener.type), listener.name);
  const found = findReferences(sources, bean, wanted, wanted.fields.flatMap((name) => words.get(name) ?? []));
  const info = beanInfoChange(sources, bean, pattern, wanted.methods, { pattern: to, words });

  const renaming = ({ start, end, name, hiddenBy }: Reference): TextEdit => {
    const text = words.get(name) ?? name;
    const qualifier = `${bean.declaration.name}.${among(parts.constants).includes(name) ? '' : 'this.'}`;
    return { start, end, text: hiddenBy?.includes(text) ? qualifier + text : text };
  };
  const isProperty = pattern.kind === 'property';
  const changed = found.flatMap(({ source, references }): FileChange[] => {
    const own = isProperty && source === bean.source ? ownTextEdits(bean, [...parts.methods, ...parts.helpers, ...parts.constants], from, to) : [];
    const forms = isProperty && references.length > 0 ? formChange(sources, source.path, bean, from, to) : [];
    return [...[references.map(renaming), own].map((edits) => ({ file: source.path, text: source.text, edits })), ...forms];
  });

  const home = found.find(declaresType)?.source.path;
  if (listener?.type && !home) {
    throw new UserError(`An event set is named after its listener, and ${simpleName(listener.type)} is not among this project's sources.`);
  }
  const target = home && listener?.type && path.parse(home).name === simpleName(listener.type)
    ? path.join(path.dirname(home), `${listener.name}.java`)
    : undefined;
  if (target && fs.existsSync(target)) throw new UserError(`${path.basename(target)} exists already. Choose another name.`);
  const unsure = unsurePlaces(found, bean);
  return {
    changed: joined([...info.changed, ...changed]),
    moved: home && target ? [{ from: home, to: target }] : [],
    notes: [...info.notes, ...unsure.length > 0 ? [`These may also mean it, and were left as they are: ${listOf(unsure)}.`] : []],
  };
}
