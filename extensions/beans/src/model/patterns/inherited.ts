import type { Member } from '@shared/java/types/members';
import { perType, type TypeShape } from '@shared/java/types/type-shape';
import { introspectedMethods, isAssignable, lineageOf, signatureOf } from './hierarchy';
import { type Accessors, byName, declaredPatterns, type EventSetPattern, fitsElements, type PropertyPattern, valueOf } from './patterns';

/** `owner` is the nearest class that declares a part of it. */
export type Inherited<Pattern> = Pattern & { owner: TypeShape };

export interface Features {
  properties: Inherited<PropertyPattern>[];
  eventSets: Inherited<EventSetPattern>[];
  methods: Inherited<{ name: string; method: Member }>[];
}

/** `layers` go from the class up. A superclass's `isName` wins over a subclass's `getName`. */
function merged(layers: Accessors[]): Accessors {
  const getters = layers.flatMap(({ getter }) => getter ?? []);
  const getter = getters.find(({ name }) => name.startsWith('is')) ?? getters[0];
  const setter = layers.flatMap((each) => each.setter ?? [])
    .find((each) => !getter || valueOf(each).variable || isAssignable(getter.type, valueOf(each)));
  return { getter, setter, type: getter?.type ?? (setter && valueOf(setter)) };
}

function nearestByName<Item extends { name: string }>(lineage: TypeShape[], itemsOf: (type: TypeShape) => Item[]): Inherited<Item>[] {
  const items = lineage.toReversed().flatMap((owner) => itemsOf(owner).map((item) => [item.name, { ...item, owner }] as const));
  return [...new Map(items).values()].sort(byName);
}

/** All that a class offers as a bean, with what it inherits. A method's name here is its signature. */
export function featuresOf(type: TypeShape): Features {
  const lineage = lineageOf(type);
  const layers = lineage.map((each) => new Map(declaredPatterns(each).properties.map((property) => [property.name, property])));
  const properties = nearestByName(lineage, (each) => declaredPatterns(each).properties).map(({ name, owner }) => {
    const parts = layers.flatMap((layer) => layer.get(name) ?? []);
    const [plain, indexed] = [merged(parts), merged(parts.flatMap((part) => part.indexed ?? []))];
    return { name, owner, ...plain, indexed: fitsElements(plain.type, indexed) ? indexed : undefined };
  });
  return {
    properties,
    eventSets: nearestByName(lineage, (each) => declaredPatterns(each).eventSets),
    methods: nearestByName(lineage, (each) => introspectedMethods(each).map((method) => ({ name: signatureOf(method), method }))),
  };
}

const declaresChangeEvents = perType((type) => type.members().methods.some(({ name }) => name === 'addPropertyChangeListener')
  && declaredPatterns(type).eventSets.some(({ name }) => name === 'propertyChange'));

/** Whether listeners can register for changes of its properties, which makes them bound. */
export const isChangeSource = perType((type) => lineageOf(type).some(declaresChangeEvents));
