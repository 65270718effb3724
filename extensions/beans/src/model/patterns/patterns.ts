// Finds properties and event sets by the rules of java.beans.Introspector.
import type { Member, TypeUse } from '@shared/java/types/members';
import { isSubtype, perType } from '@shared/java/types/type-shape';
import { introspectedMethods, isAssignable } from './hierarchy';

export interface Accessors {
  getter?: Member;
  setter?: Member;
  type?: TypeUse;
}

export interface PropertyPattern extends Accessors {
  name: string;
  /** Of an indexed property: the methods that take an index, and the type of one element. */
  indexed?: Accessors;
}

export interface EventSetPattern {
  name: string;
  listener: TypeUse;
  add: Member;
  remove: Member;
  /** `getNameListeners`. */
  list?: Member;
}

export interface Patterns {
  properties: PropertyPattern[];
  eventSets: EventSetPattern[];
}

interface Candidates {
  getters: Member[];
  setters: Member[];
}

const isUpperCase = (character = ''): boolean => character !== character.toLowerCase();

/** `Width` gives `width`, and `URL` stays. */
export const decapitalize = (name: string): string =>
  (isUpperCase(name[0]) && isUpperCase(name[1]) ? name : name.charAt(0).toLowerCase() + name.slice(1));

/** What follows `get` for a property. `xAxis` stays as it is, since `getXAxis` would name the property `XAxis`. */
export const capitalize = (name: string): string => (isUpperCase(name[1]) ? name : name.charAt(0).toUpperCase() + name.slice(1));

export const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
export const valueOf = (setter: Member): TypeUse => setter.parameters.at(-1) ?? setter.type;
const throws = (method: Member | undefined, exception: string): boolean => method?.throws.some(({ name }) => name === exception) ?? false;

export const accessorsOf = ({ getter, setter, indexed }: PropertyPattern): Member[] =>
  [getter, setter, indexed?.getter, indexed?.setter].filter((method) => method !== undefined);
export const methodsOf = ({ add, remove, list }: EventSetPattern): Member[] => [add, remove, ...(list ? [list] : [])];
export const isReadable = ({ getter, indexed }: PropertyPattern): boolean => (getter ?? indexed?.getter) !== undefined;
export const isWritable = ({ setter, indexed }: PropertyPattern): boolean => (setter ?? indexed?.setter) !== undefined;
export const isUnicast = ({ add }: EventSetPattern): boolean => throws(add, 'java.util.TooManyListenersException');
export const isConstrained = ({ setter, indexed }: PropertyPattern): boolean =>
  [setter, indexed?.setter].some((method) => throws(method, 'java.beans.PropertyVetoException'));

/** An indexed property without array accessors counts as an array all the same. */
export const typeNameOf = ({ type, indexed }: PropertyPattern): string => type?.name ?? `${indexed?.type?.name}[]`;

/** A type that cannot be found is taken at its word. */
export function isListenerType(type: TypeUse): boolean {
  const shape = type.shape();
  return type.name.endsWith('Listener') && (!shape || isSubtype(shape, 'java.util.EventListener') !== false);
}

/** The JVM's name for an array starts with `[`. */
const jvmOrder = (setter: Member): { name: string } => ({ name: valueOf(setter).name.replace(/^.*\]$/, '[$&') });

/** `isName` wins over `getName`. Among overloads the most specific type wins, and among unrelated ones the first by name. */
function choose({ getters, setters }: Candidates): Accessors {
  let getter = getters.find(({ name }) => name.startsWith('is'));
  if (!getter) {
    for (const each of getters) if (!getter || (each.type.name !== getter.type.name && isAssignable(getter.type, each.type))) getter = each;
  }
  let setter: Member | undefined;
  for (const each of setters.length > 1 ? setters.toSorted((a, b) => byName(jvmOrder(a), jvmOrder(b))) : setters) {
    const wanted = setter ? valueOf(setter) : getter?.type;
    if (!wanted || isAssignable(wanted, valueOf(each))) setter = each;
  }
  return { getter, setter, type: getter?.type ?? (setter && valueOf(setter)) };
}

function propertiesAmong(methods: readonly Member[]): PropertyPattern[] {
  const groups = new Map<string, [plain: Candidates, indexed: Candidates]>();
  for (const method of methods) {
    const prefix = method.name.startsWith('is') ? 'is' : method.name.slice(0, 3);
    if ((prefix !== 'is' && prefix !== 'get' && prefix !== 'set') || method.name === prefix) continue;
    const indexes = method.parameters.length - (prefix === 'set' ? 1 : 0);
    if (indexes !== 0 && (indexes !== 1 || prefix === 'is' || method.parameters[0]?.name !== 'int')) continue;
    if (prefix === 'is' ? method.type.name !== 'boolean' : (method.type.name === 'void') !== (prefix === 'set')) continue;
    const name = decapitalize(method.name.slice(prefix.length));
    let group = groups.get(name);
    if (!group) groups.set(name, (group = [{ getters: [], setters: [] }, { getters: [], setters: [] }]));
    group[indexes][prefix === 'set' ? 'setters' : 'getters'].push(method);
  }
  const properties: PropertyPattern[] = [];
  for (const [name, [plain, withIndex]] of groups) {
    const [{ getter, setter, type }, indexed] = [choose(plain), choose(withIndex)];
    properties.push({ name, getter, setter, type, indexed: fitsElements(type, indexed) ? indexed : undefined });
  }
  return properties.sort(byName);
}

export const fitsElements = (array: TypeUse | undefined, { type }: Accessors): boolean =>
  type !== undefined && (!array || array.name === `${type.name}[]`);

function eventSetsAmong(methods: readonly Member[]): EventSetPattern[] {
  const sets = new Map<string, EventSetPattern>();
  for (const add of methods) {
    if (!add.name.startsWith('add') || !add.name.endsWith('Listener')) continue;
    const [suffix, listener] = [add.name.slice(3), valueOf(add)];
    const takesListener = ({ parameters, type }: Member): boolean =>
      parameters.length === 1 && type.name === 'void' && parameters[0]?.name === listener.name;
    if (!takesListener(add) || !listener.name.endsWith(suffix) || !isListenerType(listener)) continue;
    const remove = methods.find((each) => each.name === `remove${suffix}` && takesListener(each));
    const list = methods.find((each) => each.name === `get${suffix}s` && each.parameters.length === 0 && each.type.name === `${listener.name}[]`);
    const name = decapitalize(suffix.slice(0, -'Listener'.length));
    if (remove) sets.set(name, { name, listener, add, remove, list });
  }
  return [...sets.values()].sort(byName);
}

/** What the Introspector finds in a type when it stops at the superclass. */
export const declaredPatterns = perType((type): Patterns => {
  const methods = introspectedMethods(type);
  return { properties: propertiesAmong(methods), eventSets: eventSetsAmong(methods) };
});
