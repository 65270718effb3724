import { asReference, isObject, NULL, type Reference, type Value } from '../jdwp/values';
import { LIMITS } from '../limits';
import { type Caller, callMethod, CannotCall } from '../mirrors/calls';
import { OBJECT } from '../mirrors/signatures';
import type { Vm } from '../mirrors/vm';

/** An array whose first `size` elements are those of a collection. */
export interface Elements {
  array: Reference;
  size: number;
  /** `stored`: the array is the collection's own. `copied`: a snapshot. `entries`: a snapshot of a map's entries. */
  kind: 'stored' | 'copied' | 'entries';
}

/** The JDK's collections whose fields have kept their meaning from Java 8 to 25. */
const LAYOUTS: Record<string, { size?: string; array?: string; hashMap?: string }> = {
  ArrayList: { size: 'size', array: 'elementData' },
  Vector: { size: 'elementCount', array: 'elementData' },
  Stack: { size: 'elementCount', array: 'elementData' },
  PriorityQueue: { size: 'size', array: 'queue' },
  Arrays$ArrayList: { array: 'a' },
  ImmutableCollections$ListN: { array: 'elements' },
  'concurrent/CopyOnWriteArrayList': { array: 'array' },
  LinkedList: { size: 'size' },
  HashMap: { size: 'size' },
  LinkedHashMap: { size: 'size' },
  TreeMap: { size: 'size' },
  IdentityHashMap: { size: 'size' },
  EnumMap: { size: 'size' },
  Hashtable: { size: 'count' },
  HashSet: { hashMap: 'map' },
  LinkedHashSet: { hashMap: 'map' },
};

const layoutOf = (signature: string): (typeof LAYOUTS)[string] => LAYOUTS[/^Ljava\/util\/(.*);$/.exec(signature)?.[1] ?? ''] ?? {};

export async function knownSize(vm: Vm, object: Reference, signature: string): Promise<number | undefined> {
  const { size, array, hashMap } = layoutOf(signature);
  const name = size ?? array ?? hashMap;
  let value = name === undefined ? undefined : await vm.follow(object, name);
  if (isObject(value) && !hashMap) return vm.jdwp.arrayLength(value.id);
  if (isObject(value)) {
    const field = await (await vm.coreType('Ljava/util/HashMap;')).field('size');
    value = field && (await vm.read(field, value));
  }
  return value?.tag === 'I' ? value.value : undefined;
}

/** Nothing for an object that is no array, collection or map. Runs the program's code only where fields do not tell. */
export async function elementsOf(caller: Caller, object: Reference): Promise<Elements | undefined> {
  const { vm } = caller;
  const type = await vm.typeOf(object);
  const signature = await type.signature();
  if (signature.startsWith('[')) return { array: object, size: await vm.jdwp.arrayLength(object.id), kind: 'stored' };
  const { array: field } = layoutOf(signature);
  const [stored, size] = field ? await Promise.all([vm.follow(object, field), knownSize(vm, object, signature)]) : [];
  if (isObject(stored) && size !== undefined) return { array: caller.pins.keep(stored), size, kind: 'stored' };
  const lineage = await type.lineageSignatures();
  const isMap = lineage.includes('Ljava/util/Map;');
  if (!isMap && !lineage.includes('Ljava/util/Collection;')) return undefined;
  try {
    return await copyByCalls(caller, object, isMap);
  } catch (error) {
    const walked = error instanceof CannotCall ? await copyByLinks(caller, object, lineage) : undefined;
    if (!walked) throw error;
    return {
      array: await caller.pins.array(await vm.coreType(`[${OBJECT}`), walked.length, walked),
      size: walked.length,
      kind: isMap ? 'entries' : 'copied',
    };
  }
}

/** For a paused thread, which cannot run `toArray`: the elements of the commonest linked collections, from their nodes. */
async function copyByLinks(caller: Caller, object: Reference, lineage: string[]): Promise<Value[] | undefined> {
  const { vm } = caller;
  const isA = (name: string): boolean => lineage.includes(`Ljava/util/${name};`);
  const chain = async (first: Value | undefined, link: string): Promise<Reference[]> => {
    const nodes: Reference[] = [];
    for (let node = first; isObject(node); node = await vm.follow(node, link)) {
      caller.deadline.check();
      nodes.push(node);
    }
    return nodes;
  };
  const each = (nodes: Value[], field: string): Promise<Value[]> => Promise.all(nodes.map(async (node) => (await vm.follow(node, field)) ?? NULL));
  const size = await vm.follow(object, 'size');
  if (size?.tag === 'I' && size.value > LIMITS.elementsPerRequest) return undefined;
  if (isA('LinkedList')) return each(await chain(await vm.follow(object, 'first'), 'next'), 'item');
  if (isA('LinkedHashMap')) return chain(await vm.follow(object, 'head'), 'after');
  const inner = isA('HashSet') || isA('HashMap') ? await vm.follow(object, isA('HashSet') ? 'map' : 'table') : undefined;
  if (!isObject(inner)) return inner && [];
  if (isA('HashSet')) {
    const entries = await copyByLinks(caller, inner, await (await vm.typeOf(inner)).lineageSignatures());
    return entries && each(entries, 'key');
  }
  const buckets = await vm.jdwp.arrayValues(inner.id, 0, await vm.jdwp.arrayLength(inner.id));
  return (await Promise.all(buckets.map((bucket) => chain(bucket, 'next')))).flat();
}

async function copyByCalls(caller: Caller, object: Reference, isMap: boolean): Promise<Elements> {
  const { vm } = caller;
  const collection = isMap ? asReference(await callMethod(caller, object, 'entrySet', '()Ljava/util/Set;')) : object;
  const array = asReference(await callMethod(caller, collection, 'toArray', `()[${OBJECT}`));
  return { array, size: await vm.jdwp.arrayLength(array.id), kind: isMap ? 'entries' : 'copied' };
}

export async function keysAndValues(caller: Caller, entries: Value[]): Promise<{ entry: Reference; key: Value; value: Value }[]> {
  const { vm } = caller;
  const read = await Promise.all(entries.map(asReference).map(async (entry) => {
    const plain = /^Ljava\/util\/(?!IdentityHashMap|WeakHashMap)/.test(await vm.signatureOf(entry));
    const [key, value, val] = plain ? await Promise.all(['key', 'value', 'val'].map((name) => vm.follow(entry, name))) : [];
    return { entry, key, value: value ?? val };
  }));
  const pairs = [];
  for (const { entry, key, value } of read) {
    pairs.push({
      entry,
      key: key ?? (await callMethod(caller, entry, 'getKey', `()${OBJECT}`)),
      value: value ?? (await callMethod(caller, entry, 'getValue', `()${OBJECT}`)),
    });
  }
  return pairs;
}
