// The members that belong to a pattern besides its public methods.
import { stringLiteral } from '@shared/java/source-text';
import { type Declaration, simpleName } from '@shared/java/source/declarations';
import { codeOnly, tokenize } from '@shared/java/tokens';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { requireSound } from '../code/change';
import { FIELD_PREFIX } from '../code/style';
import { ownDeclarations } from '../patterns/describe';
import { accessorsOf, capitalize, declaredPatterns, type EventSetPattern, methodsOf, type PropertyPattern } from '../patterns/patterns';

export type Pattern = { kind: 'property'; property: PropertyPattern } | { kind: 'event-set'; set: EventSetPattern };

export interface Parts {
  methods: Declaration[];
  /** Those that are not public, such as the methods that fire a set's events. */
  helpers: Declaration[];
  fields: Declaration[];
  constants: Declaration[];
}

export function patternNamed(bean: BeanClass, kind: Pattern['kind'], name: string): Pattern {
  const { properties, eventSets } = declaredPatterns(bean.shape);
  const [property, set] = [properties.find((each) => each.name === name), eventSets.find((each) => each.name === name)];
  if (kind === 'property' && property) return { kind, property };
  if (kind === 'event-set' && set) return { kind, set };
  throw new UserError(`${bean.declaration.name} has no ${kind.replace('-', ' ')} "${name}".`);
}

const textOf = ({ source }: BeanClass, { nameSpan, end }: Declaration): string => source.text.slice(nameSpan.end, end);
const wordsOf = (bean: BeanClass, methods: Declaration[]): Set<string> =>
  new Set(methods.flatMap((each) => tokenize(textOf(bean, each)).map(({ text }) => text)));

function propertyParts(bean: BeanClass, property: PropertyPattern): Parts {
  const { members } = bean.declaration;
  const methods = ownDeclarations(bean, accessorsOf(property));
  const helpers = members.filter(({ kind, name, access }) => kind === 'method' && access !== 'public' && name === `set${capitalize(property.name)}`);
  const [words, fields] = [wordsOf(bean, [...methods, ...helpers]), members.filter(({ kind }) => kind === 'field')];
  const returned = methods.map((method) => /\{\s*return\s+(?:this\.)?([\w$]+)(?:\[\w+\])?\s*;\s*\}$/.exec(codeOnly(textOf(bean, method)))?.[1]);
  const isStorage = ({ name, modifiers }: Declaration): boolean => !modifiers.includes('static') && words.has(name)
    && (returned.includes(name) || [name, name.replace(FIELD_PREFIX, '')].some((each) => each.toLowerCase() === property.name.toLowerCase()));
  const isName = (field: Declaration): boolean =>
    words.has(field.name) && textOf(bean, field).replace(/\s/g, '') === `=${stringLiteral(property.name)};`;
  return {
    methods, helpers, fields: fields.filter(isStorage), constants: fields.filter((field) => field.modifiers.includes('static') && isName(field)),
  };
}

function eventParts(bean: BeanClass, set: EventSetPattern): Parts {
  const { members } = bean.declaration;
  const [methods, listener] = [ownDeclarations(bean, methodsOf(set)), simpleName(set.listener.name)];
  const words = wordsOf(bean, methods);
  const isStore = (type = ''): boolean => tokenize(type).some(({ text }) => text === listener || text === listener.replace(/Listener$/, 'Support'));
  const fields = members.filter(({ kind, name, type }) => kind === 'field' && words.has(name) && isStore(type));
  const isFiring = (method: Declaration): boolean => [listener, ...fields.map(({ name }) => name)].some((word) => wordsOf(bean, [method]).has(word));
  const helpers = members.filter((each) => each.kind === 'method' && each.access !== 'public' && each.name.startsWith('fire') && isFiring(each));
  return { methods, helpers, fields, constants: [] };
}

export const partsOf = (bean: BeanClass, pattern: Pattern): Parts =>
  (pattern.kind === 'property' ? propertyParts(bean, pattern.property) : eventParts(bean, pattern.set));

/** The parts of a pattern that is to change, which must all be the class's own. */
export function editableParts(bean: BeanClass, pattern: Pattern): Parts {
  requireSound(bean.source);
  const parts = partsOf(bean, pattern);
  const all = pattern.kind === 'property' ? accessorsOf(pattern.property) : methodsOf(pattern.set);
  if (parts.methods.length < all.length) {
    throw new UserError('A part of this pattern is not written in the class itself. Change it where it is declared.');
  }
  return parts;
}
