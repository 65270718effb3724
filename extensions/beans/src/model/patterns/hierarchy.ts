import { elementName, isPrimitive, type Member, type TypeUse } from '@shared/java/types/members';
import { ancestryOf, isSubtype, perType, type TypeShape } from '@shared/java/types/type-shape';

/** A member, with the type that declares it. */
export interface Owned {
  member: Member;
  owner: TypeShape;
}

export const isInterfaceOf = (type: TypeShape | undefined): type is TypeShape => type?.isInterface === true;

/** The class, then its superclasses as far as they can be found. */
export function lineageOf(type: TypeShape): TypeShape[] {
  return [type, ...ancestryOf(type).types.filter(({ isInterface, name }) => !isInterface && !type.isInterface && name !== type.name)];
}

export const signatureOf = ({ name, parameters }: Member): string => `${name}(${parameters.map((type) => type.name).join(', ')})`;

/** `Class.isAssignableFrom`, as far as the types can be found. */
export function isAssignable(target: TypeUse, value: TypeUse): boolean {
  if (target.name === value.name) return true;
  const [targetElement, valueElement] = [elementName(target.name), elementName(value.name)];
  const further = value.name.length - valueElement.length - (target.name.length - targetElement.length);
  if (targetElement === 'java.lang.Object') return further > 0 || (further === 0 && !isPrimitive(valueElement));
  const shape = further === 0 && !isPrimitive(targetElement) ? value.shape() : undefined;
  return shape !== undefined && isSubtype(shape, targetElement) === true;
}

/** The members that code in `type` can use, its own first and then the nearest. */
export function usableMembers(type: TypeShape, kind: 'methods' | 'fields'): Owned[] {
  const inherited = [...lineageOf(type).slice(1), ...ancestryOf(type).types.filter(isInterfaceOf)];
  const isVisible = ({ access }: Member, owner: TypeShape): boolean =>
    owner === type || access === 'public' || access === 'protected' || (access === 'package' && owner.packageName === type.packageName);
  return [type, ...inherited]
    .flatMap((owner) => owner.members()[kind].filter((member) => isVisible(member, owner)).map((member) => ({ member, owner })));
}

const defaultMethodsOf = perType((type) => type.members().methods.filter((each) => each.access === 'public' && !each.isStatic && !each.isAbstract));

/** The public instance methods that the Introspector counts as a type's own. */
export function introspectedMethods(type: TypeShape): Member[] {
  const { methods, isPublic } = type.members();
  const own = methods.filter(({ access, isStatic }) => access === 'public' && !isStatic);
  const isOverridden = (method: Member): boolean => own.some((other) => other.name === method.name && signatureOf(other) === signatureOf(method));
  const direct = type.supertypes();
  // The compiler repeats, in a public class, the public methods of superclasses that are not.
  for (const hidden of isPublic && direct[0]?.members().isPublic === false ? lineageOf(type).slice(1) : []) {
    if (hidden.members().isPublic) break;
    own.push(...hidden.members().methods.filter((each) =>
      each.access === 'public' && !each.isStatic && !each.isAbstract && !each.isFinal && !isOverridden(each)));
  }
  for (const implemented of direct.filter(isInterfaceOf)) {
    for (const each of [implemented, ...ancestryOf(implemented).types]) {
      if (each.isInterface) own.push(...defaultMethodsOf(each).filter((method) => !isOverridden(method)));
    }
  }
  return own;
}

/** The instance methods of a listener interface, with those that it inherits. */
export function listenerMethods(listener: TypeShape): Member[] {
  const all = [listener, ...ancestryOf(listener).types.filter(isInterfaceOf)].flatMap((each) => each.members().methods);
  const callable = all.filter(({ access, isStatic }) => access === 'public' && !isStatic);
  return callable.filter((method, index) => callable.findIndex((other) => signatureOf(other) === signatureOf(method)) === index);
}
