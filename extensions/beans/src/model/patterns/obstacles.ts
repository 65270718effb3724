// What keeps a class from being a bean, and methods that narrowly miss a pattern.
import { type Declaration, simpleName } from '@shared/java/source/declarations';
import type { Member } from '@shared/java/types/members';
import { isSubtype, perType } from '@shared/java/types/type-shape';
import { countUpTo } from '@shared/text/binary-search';
import type { BeanClass } from '../bean-class';
import { declaredPatterns, decapitalize, isListenerType, valueOf } from './patterns';

export type ObstacleCode =
  | 'not-a-class' | 'not-public' | 'abstract' | 'inner-class' | 'no-constructor' | 'hidden-constructor' | 'not-serializable'
  | 'boxed-is' | 'setter-returns' | 'setter-type' | 'no-remove' | 'not-a-listener';

export interface Obstacle {
  code: ObstacleCode;
  /** An `error` keeps tools from making the bean. A `warning` costs it a pattern, or being saved. */
  severity: 'error' | 'warning';
  message: string;
  /** Where it shows. */
  at: Declaration;
}

const NOT_A_CLASS: Record<string, string | undefined> = {
  interface: 'is an interface, so no tool can make one.',
  annotation: 'is an annotation, so no tool can make one.',
  enum: 'is an enum, so no tool can make one.',
  record: 'is a record: its components have no get or set methods, so the Introspector takes none of them for a property.',
};

function classObstacles({ declaration, shape }: BeanClass): Obstacle[] {
  const { kind, modifiers, parent, members } = declaration;
  const obstacles: Obstacle[] = [];
  const add = (code: ObstacleCode, text: string, at = declaration): void =>
    void obstacles.push({ code, severity: code === 'not-serializable' ? 'warning' : 'error', message: `${at.name} ${text}`, at });
  if (NOT_A_CLASS[kind]) {
    add('not-a-class', NOT_A_CLASS[kind]);
    return obstacles;
  }
  if (declaration.access !== 'public') add('not-public', 'is not public.');
  if (modifiers.includes('abstract')) add('abstract', 'is abstract, so only its subclasses can be beans.');
  if (parent && parent.kind !== 'interface' && !modifiers.includes('static')) {
    add('inner-class', `is an inner class, which needs an instance of ${parent.name}.`);
  }
  const constructors = members.filter((member) => member.kind === 'constructor');
  const plain = constructors.find(({ parameters }) => parameters.length === 0);
  if (plain && plain.access !== 'public') add('hidden-constructor', 'has a constructor without arguments, but it is not public.', plain);
  if (!plain && constructors.length > 0 && !declaration.annotations.some((each) => simpleName(each) === 'NoArgsConstructor')) {
    add('no-constructor', 'has no public constructor without arguments.');
  }
  if (isSubtype(shape, 'java.io.Serializable') === false) add('not-serializable', 'is not Serializable, so it cannot be saved as a .ser file.');
  return obstacles;
}

const methodNamesOf = perType((type) => new Set(type.members().methods.map(({ name }) => name)));

function nearMiss({ shape }: BeanClass, method: Member): [ObstacleCode, string] | undefined {
  const { name } = method;
  const isSetter = name.startsWith('set');
  if (!isSetter && !name.startsWith('is') && !name.startsWith('add')) return undefined;
  const { parameters, type } = method;
  if (name.startsWith('is') && parameters.length === 0 && type.name === 'java.lang.Boolean'
    && !methodNamesOf(shape).has(`get${name.slice(2)}`)) {
    return ['boxed-is', `${name} returns Boolean, and only a getter of boolean may start with "is".`];
  }
  if (isSetter && parameters.length === 1) {
    const propertyName = decapitalize(name.slice(3));
    const { properties } = declaredPatterns(shape);
    const { name: nearest, getter, setter } = properties[countUpTo(properties.length, (index) => (properties[index]?.name ?? '') < propertyName)] ?? {};
    if (nearest !== propertyName || !getter || setter) return undefined;
    if (type.name !== 'void') return ['setter-returns', `${name} returns a value, so ${propertyName} is read-only. A setter must be void.`];
    const [taken, given] = [simpleName(valueOf(method).name), simpleName(getter.type.name)];
    return ['setter-type', `${name} takes ${taken} but ${getter.name} returns ${given}, so ${propertyName} is read-only.`];
  }
  if (!name.startsWith('add') || !name.endsWith('Listener') || parameters.length !== 1 || !valueOf(method).name.endsWith(name.slice(3))) {
    return undefined;
  }
  if (!isListenerType(valueOf(method))) {
    return ['not-a-listener', `${simpleName(valueOf(method).name)} does not extend EventListener, so ${name} makes no event set.`];
  }
  const hasRemove = methodNamesOf(shape).has(`remove${name.slice(3)}`) || method.declaration?.annotations.includes('Override');
  return hasRemove ? undefined : ['no-remove', `${name} has no remove${name.slice(3)}, so it makes no event set.`];
}

export function obstaclesOf(bean: BeanClass): Obstacle[] {
  const obstacles = classObstacles(bean);
  for (const method of bean.shape.members().methods) {
    const miss = method.access === 'public' && !method.isStatic ? nearMiss(bean, method) : undefined;
    if (miss && method.declaration) obstacles.push({ code: miss[0], severity: 'warning', message: miss[1], at: method.declaration });
  }
  return obstacles;
}

/** Whether a tool can make an instance. */
export const isBean = (bean: BeanClass): boolean => classObstacles(bean).every(({ severity }) => severity !== 'error');
