import type { Access } from '../source/declarations';
import { JAVA_LIMITS } from '../source/limits';
import type { TypeMembers } from './members';

export interface MethodShape {
  name: string;
  /** Simple names without type arguments, such as `Entry[]`. A type variable is `?`. */
  parameters: string[];
  access: Access;
  isStatic: boolean;
}

/** What sources and class files alike say of a type. */
export interface TypeShape {
  /** With dots only: `java.util.Map.Entry`. */
  name: string;
  packageName: string;
  isInterface: boolean;
  /** The direct ones. One that cannot be found is undefined. */
  supertypes(): (TypeShape | undefined)[];
  readonly methods: MethodShape[];
  readonly fields: string[];
  /** With their types, for those who need more than `methods` and `fields` say. */
  members(): TypeMembers;
  memberType(name: string): TypeShape | undefined;
  /** False where a syntax error may hide members. */
  complete: boolean;
  /** What has been worked out about it. See `perType`. */
  readonly derived: unknown[];
}

let slots = 0;

/** Makes a function remember its answer for each type. While it works on a type, it answers `meanwhile` for that one, which ends a cycle. */
export function perType<Value extends object | boolean>(compute: (type: TypeShape) => Value, meanwhile?: Value): (type: TypeShape) => Value {
  const slot = slots++;
  return (type) => {
    if (type.derived[slot] === undefined) {
      type.derived[slot] = meanwhile;
      type.derived[slot] = compute(type);
    }
    return type.derived[slot] as Value;
  };
}

/** A place that holds compiled classes. Packages are named with dots. */
export interface ClassStore {
  hasPackage(packageName: string): boolean;
  /** `name` is the binary one without the package, such as `Map$Entry`. */
  read(packageName: string, name: string): Buffer | undefined;
}

export interface Ancestry {
  /** Every supertype that was found, nearest first. */
  types: TypeShape[];
  /** Whether those are all, and all of their members are known. */
  complete: boolean;
}

const UNKNOWN_ANCESTRY: Ancestry = { types: [], complete: false };
let depth = 0;

export const ancestryOf: (type: TypeShape) => Ancestry = perType<Ancestry>((type) => {
  if (depth >= JAVA_LIMITS.supertypes) return UNKNOWN_ANCESTRY;
  depth++;
  try {
    const direct = type.supertypes();
    const found = direct.filter((each) => each !== undefined);
    const above = found.map(ancestryOf);
    const types = [...new Set(found.concat(...above.map((each) => each.types)))];
    if (types.length > JAVA_LIMITS.supertypes) return { types: types.slice(0, JAVA_LIMITS.supertypes), complete: false };
    return { types, complete: direct.every((each) => each?.complete) && above.every(({ complete }) => complete) };
  } finally {
    depth--;
  }
}, UNKNOWN_ANCESTRY);

/** Undefined where a supertype is missing, so that it cannot be told. */
export function isSubtype(type: TypeShape, name: string): boolean | undefined {
  const { types, complete } = ancestryOf(type);
  return type.name === name || types.some((each) => each.name === name) || (complete ? false : undefined);
}

/** A member type that `type` declares or inherits. */
export function findMemberType(type: TypeShape, name: string): TypeShape | undefined {
  let member = type.memberType(name);
  if (!member) for (const each of ancestryOf(type).types) if ((member = each.memberType(name))) break;
  return member;
}
