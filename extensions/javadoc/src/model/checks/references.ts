import { type Declaration, isType, simpleName } from '@shared/java/source/declarations';
import { found } from '@shared/java/types/file-scope';
import { isPrimitive } from '@shared/java/types/members';
import { ancestryOf, type TypeShape } from '@shared/java/types/type-shape';
import type { Subject } from './subject';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}\p{M}_$]*`;
const REFERENCE = new RegExp(String.raw`^(?:(${NAME}(?:\.${NAME})*)(?:<[^#]*>)?(?:\[\])*)?(?:#(${NAME}))?(?:\(([^()]*)\))?$`, 'u');

/** Parameter types are not compared, only counted. Undefined where a supertype is not at hand. */
function hasMember(type: TypeShape, name: string, count: number | undefined): boolean | undefined {
  const { types, complete } = ancestryOf(type);
  const declares = (each: TypeShape): boolean => name === simpleName(each.name) || (count === undefined && each.fields.includes(name))
    || each.methods.some((method) => method.name === name && (count ?? method.parameters.length) === method.parameters.length);
  return declares(type) || types.some(declares) || (complete && type.complete ? false : undefined);
}

function enclosingTypes(declaration: Declaration | undefined): Declaration[] {
  return declaration ? [...(isType(declaration) ? [declaration] : []), ...enclosingTypes(declaration.parent)] : [];
}

/** What is wrong with the target of a `{@link}` or `@see`, where that is certain. */
export function referenceFault(reference: string, { source: { scope }, declaration }: Subject): 'malformed' | 'not-found' | undefined {
  // Modules and anchors are out of sight.
  if (reference === '' || /^[\w.]+\/(?!\/)/.test(reference) || reference.includes('##')) return undefined;
  const match = REFERENCE.exec(reference);
  if (!match) return 'malformed';
  const [, typeName, memberName, list] = match;
  const count = list === undefined ? undefined : list.trim() === '' ? 0 : list.replace(/<.*>/g, '').split(',').length;
  const lacks = (types: TypeShape[], name: string): 'not-found' | undefined =>
    (types.every((type) => hasMember(type, name, count) === false) ? 'not-found' : undefined);
  const around = enclosingTypes(declaration).map((type) => scope.shapeOf(type));
  if (typeName === undefined) return memberName === undefined ? 'malformed' : around.length > 0 ? lacks(around, memberName) : undefined;
  if (memberName === undefined && list !== undefined) return typeName.includes('.') ? 'not-found' : lacks(around, typeName);
  if (isPrimitive(typeName)) return 'not-found';
  const resolution = scope.resolve(typeName, declaration);
  if (resolution === 'absent') return memberName !== undefined ? 'not-found' : scope.finder.hasPackage(typeName) ? undefined : lacks(around, typeName);
  const type = found(resolution);
  // The compiler also looks in the classes around a nested one.
  const outer = type?.name.slice(0, type.name.lastIndexOf('.')) ?? '';
  const outerType = type && outer.length > type.packageName.length ? found(scope.resolve(outer, undefined)) : undefined;
  return type && memberName !== undefined ? lacks(outerType ? [type, outerType] : [type], memberName) : undefined;
}
