// A class's patterns as plain data, for the command line and the views alike.
import { type Declaration, simpleName } from '@shared/java/source/declarations';
import type { Member } from '@shared/java/types/members';
import type { BeanClass } from '../bean-class';
import { isChangeSource } from './inherited';
import {
  accessorsOf, declaredPatterns, type EventSetPattern, isConstrained, isReadable, isUnicast, isWritable, type PropertyPattern, typeNameOf,
} from './patterns';

export interface PropertyDescription {
  name: string;
  /** Qualified and erased, as the Introspector has it. */
  type: string;
  read: boolean;
  write: boolean;
  indexed: boolean;
  bound: boolean;
  constrained: boolean;
}

export interface EventSetDescription {
  name: string;
  listener: string;
  unicast: boolean;
}

export interface ClassDescription {
  properties: PropertyDescription[];
  eventSets: EventSetDescription[];
}

/** The declarations of those members that stand in the class itself. */
export const ownDeclarations = ({ declaration }: BeanClass, members: readonly Member[]): Declaration[] =>
  members.flatMap((member) => (member.declaration?.parent === declaration ? member.declaration : []));

/** Only the first `@BeanProperty` counts, and a getter's comes first. */
function optsOutOfBinding(bean: BeanClass, property: PropertyPattern): boolean {
  const annotated = accessorsOf(property)
    .find(({ declaration }) => declaration?.annotations.some((name) => name.endsWith('BeanProperty')))?.declaration;
  return annotated?.parent === bean.declaration && /\bbound\s*=\s*false\b/.test(bean.source.text.slice(annotated.start, annotated.nameSpan.start));
}

export function describeProperty(bean: BeanClass, property: PropertyPattern): PropertyDescription {
  return {
    name: property.name,
    type: typeNameOf(property),
    read: isReadable(property),
    write: isWritable(property),
    indexed: property.indexed !== undefined,
    bound: isChangeSource(bean.shape) && !optsOutOfBinding(bean, property),
    constrained: isConstrained(property),
  };
}

export const describeEventSet = (set: EventSetPattern): EventSetDescription => ({
  name: set.name, listener: set.listener.name, unicast: isUnicast(set),
});

export function describeClass(bean: BeanClass): ClassDescription {
  const { properties, eventSets } = declaredPatterns(bean.shape);
  return { properties: properties.map((property) => describeProperty(bean, property)), eventSets: eventSets.map(describeEventSet) };
}

export const accessText = ({ read, write }: PropertyDescription): string => (read && write ? 'read/write' : read ? 'read-only' : 'write-only');

/** Such as `Color, read-only, bound`. */
export function propertySummary(property: PropertyDescription): string {
  return [simpleName(property.type), accessText(property), ...(['indexed', 'bound', 'constrained'] as const).filter((trait) => property[trait])]
    .join(', ');
}

export const eventSetSummary = ({ listener, unicast }: EventSetDescription): string =>
  `${simpleName(listener)}, ${unicast ? 'unicast' : 'multicast'}`;
