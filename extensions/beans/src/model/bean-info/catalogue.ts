// All that a BeanInfo could list for a class, each with the entry that would describe it.
import { stringLiteral } from '@shared/java/source-text';
import { simpleName } from '@shared/java/source/declarations';
import { elementName, isPrimitive, type Member, type TypeUse } from '@shared/java/types/members';
import { isSubtype, type TypeShape } from '@shared/java/types/type-shape';
import type { BeanClass } from '../bean-class';
import { listenerMethods } from '../patterns/hierarchy';
import { featuresOf } from '../patterns/inherited';
import { type Accessors, type EventSetPattern, isConstrained, isUnicast, type PropertyPattern, typeNameOf, valueOf } from '../patterns/patterns';
import { type Entry, type GroupName, methodKey } from './info';
import { classReference } from './write';

export interface Feature {
  label: string;
  /** Its type, or its listener's. */
  detail: string;
  /** The simple name of the superclass that it comes from. */
  inheritedFrom?: string;
  entry: Entry;
}

/** By their keys. */
export type Catalogue = Record<GroupName, Map<string, Feature>>;

const nameOrNull = (method: Member | undefined): string => (method ? stringLiteral(method.name) : 'null');

/** A descriptor's constructor takes only a setter of exactly the getter's type. */
const exactSetter = ({ getter, setter }: Accessors): Member | undefined =>
  (!getter || !setter || getter.type.name === valueOf(setter).name || valueOf(setter).variable || getter.type.variable ? setter : undefined);

function propertyEntry(property: PropertyPattern, beanClass: string): Entry {
  const { name, indexed } = property;
  const methods = [property, ...indexed ? [indexed] : []].flatMap((accessors) => [accessors.getter, exactSetter(accessors)]);
  return {
    key: name,
    descriptor: indexed ? 'IndexedPropertyDescriptor' : 'PropertyDescriptor',
    arguments: [stringLiteral(name), beanClass, ...methods.map(nameOrNull)],
    calls: isConstrained(property) ? [['setConstrained', 'true']] : [],
  };
}

function eventEntry(set: EventSetPattern, beanClass: string): Entry {
  const isHandler = ({ parameters: [event, ...others] }: Member): boolean => {
    const shape = event?.shape();
    return event !== undefined && others.length === 0
      && (shape ? isSubtype(shape, 'java.util.EventObject') !== false : !isPrimitive(elementName(event.name)));
  };
  const shape = set.listener.shape();
  const handlers = [...new Set(shape ? listenerMethods(shape).filter(isHandler).map(nameOrNull) : [])];
  return {
    key: set.add.name,
    descriptor: 'EventSetDescriptor',
    arguments: [
      beanClass, stringLiteral(set.name), `${set.listener.name}.class`, `new String[] {${handlers.join(', ')}}`,
      nameOrNull(set.add), nameOrNull(set.remove),
    ],
    calls: isUnicast(set) ? [['setUnicast', 'true']] : [],
  };
}

export function catalogueOf(bean: BeanClass): Catalogue {
  const { properties, eventSets, methods } = featuresOf(bean.shape);
  const beanClass = `${classReference(bean)}.class`;
  /** Whether code in the bean's package can write its class literal. */
  const canName = (type: TypeUse): boolean => {
    const shape = type.shape();
    if (shape) return shape.members().isPublic || shape.packageName === bean.shape.packageName;
    return isPrimitive(elementName(type.name)) || type.name.includes('.');
  };
  const feature = (label: string, detail: string, owner: TypeShape, entry: Entry): [string, Feature] =>
    [entry.key, { label, detail: simpleName(detail), inheritedFrom: owner === bean.shape ? undefined : simpleName(owner.name), entry }];
  return {
    bean: new Map([feature(bean.declaration.name, '', bean.shape,
      { key: 'bean', descriptor: 'BeanDescriptor', arguments: [beanClass, 'null'], calls: [] })]),
    properties: new Map(properties.map((each) => feature(each.name, typeNameOf(each), each.owner, propertyEntry(each, beanClass)))),
    events: new Map(eventSets.filter(({ listener }) => canName(listener))
      .map((each) => feature(each.name, each.listener.name, each.owner, eventEntry(each, beanClass)))),
    methods: new Map(methods.filter(({ method }) => method.parameters.every(canName)).map(({ method: { name, parameters, type }, owner }) => {
      const key = methodKey(name, parameters.map((each) => each.name));
      const lookup = `${beanClass}.getMethod(${[stringLiteral(name), ...parameters.map((each) => `${each.name}.class`)].join(', ')})`;
      return feature(key, type.name, owner, { key, descriptor: 'MethodDescriptor', arguments: [lookup], calls: [] });
    })),
  };
}
