import { type Declaration, rawType, simpleName } from '../source/declarations';
import type { FileScope } from './file-scope';
import { isPrimitive } from './members';
import { typeParameterNamed } from './source-members';
import { parameterShape } from './source-shape';
import { ancestryOf, type MethodShape, type TypeShape } from './type-shape';

/** Every class has these, also where no JDK is at hand to say so. */
const OBJECT_METHODS = new Map([['equals', 'Object'], ['hashCode', ''], ['toString', '']]);

/** Type arguments are not followed: a type variable of the supertype stands for any reference type. */
function parameterFits(inherited: string, written: string, method: Declaration): boolean {
  const own = parameterShape(written, method);
  if (inherited.startsWith('?')) return own.endsWith(inherited.slice(1)) && !isPrimitive(own.slice(0, own.length - inherited.length + 1));
  const variable = own.startsWith('?') ? typeParameterNamed(rawType(written).replace(/\[.*/, ''), method) : undefined;
  return inherited === (variable ? simpleName(rawType(variable.bound ?? 'Object')) + own.slice(1) : own);
}

function isInherited({ access, isStatic }: MethodShape, from: TypeShape, into: TypeShape): boolean {
  if (isStatic || access === 'private') return false;
  return access === 'public' || (!into.isInterface && (access === 'protected' || from.packageName === into.packageName));
}

/** Whether a method overrides or implements another. Undefined where a supertype that is not at hand could have one. */
export function overrides(method: Declaration, scope: FileScope): boolean | undefined {
  const { kind, parent, name, parameters } = method;
  if (kind !== 'method' || !parent || method.access === 'private' || method.modifiers.includes('static')) return false;
  if (method.annotations.some((annotation) => simpleName(annotation) === 'Override')) return true;
  if (OBJECT_METHODS.has(name) && OBJECT_METHODS.get(name) === parameters.map(({ type }) => simpleName(type)).join()) return true;
  const own = scope.shapeOf(parent);
  const { types, complete } = ancestryOf(own);
  const isOverridden = (other: MethodShape, type: TypeShape): boolean =>
    other.name === name && other.parameters.length === parameters.length && isInherited(other, type, own)
    && other.parameters.every((inherited, index) => parameterFits(inherited, parameters[index]?.type ?? '', method));
  if (types.some((type) => type.methods.some((other) => isOverridden(other, type)))) return true;
  return complete || (!parent.superclass && parent.interfaces.length === 0) ? false : undefined;
}
