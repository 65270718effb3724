import type { Access } from '../source/declarations';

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
  methods: MethodShape[];
  fields: string[];
  memberType(name: string): TypeShape | undefined;
  /** False where a syntax error may hide members. */
  complete: boolean;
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

const ancestries = new WeakMap<TypeShape, Ancestry>();

export function ancestryOf(type: TypeShape): Ancestry {
  const known = ancestries.get(type);
  if (known) return known;
  // Stands in while the supertypes are resolved, which ends a cycle of them.
  ancestries.set(type, { types: [], complete: false });
  const direct = type.supertypes();
  const found = direct.filter((each) => each !== undefined);
  const above = found.map(ancestryOf);
  const ancestry = {
    types: [...new Set([...found, ...above.flatMap(({ types }) => types)])],
    complete: direct.every((each) => each?.complete) && above.every(({ complete }) => complete),
  };
  ancestries.set(type, ancestry);
  return ancestry;
}

/** Undefined where a supertype is missing, so that it cannot be told. */
export function isSubtype(type: TypeShape, name: string): boolean | undefined {
  const { types, complete } = ancestryOf(type);
  return type.name === name || types.some((each) => each.name === name) || (complete ? false : undefined);
}

/** A member type that `type` declares or inherits. */
export function findMemberType(type: TypeShape, name: string): TypeShape | undefined {
  return type.memberType(name) ?? ancestryOf(type).types.find((each) => each.memberType(name))?.memberType(name);
}
