import { type FormComponent, propertyOf } from '../form/form';
import { printExpression } from '../java/print';
import type { Lowering } from './context';
import { type Expression, source } from './plan';
import { lowerValue } from './values/values';

type Read = (property: string) => string | undefined;

const unlessDesigning = (otherwise: string, java: string): string => `java.beans.Beans.isDesignTime() ? ${otherwise} : ${java}`;

/** The palette's Java Persistence items are interfaces, which are made from their properties. */
const CREATIONS: Record<string, (read: Read) => string> = {
  'javax.persistence.EntityManager': (read) =>
    unlessDesigning('null', `javax.persistence.Persistence.createEntityManagerFactory(${read('persistenceUnit') ?? 'null'}).createEntityManager()`),
  'javax.persistence.Query': (read) => {
    const limits = [['setFirstResult', read('firstResult')], ['setMaxResults', read('maxResults')]].filter(([, value]) => value).map(([name, value]) => `.${name}(${value})`);
    return unlessDesigning('null', `${read('entityManager') ?? '((javax.persistence.EntityManager)null)'}.createQuery(${read('query') ?? 'null'})${limits.join('')}`);
  },
  'java.util.List': (read) => {
    const rows = `${read('query') ?? '((javax.persistence.Query)null)'}.getResultList()`;
    const list = read('modifiableWrapper') === 'true' ? `new java.util.LinkedList(${rows})` : rows;
    const observed = `org.jdesktop.observablecollections.ObservableCollections.observableList(${list})`;
    return unlessDesigning('java.util.Collections.emptyList()', read('observable') === 'true' ? observed : list);
  },
};

export const isPersistenceBean = ({ className }: FormComponent): boolean => Object.hasOwn(CREATIONS, className);

export function persistenceCreation(lowering: Lowering, component: FormComponent): Expression {
  let untranslated = false;
  const java = CREATIONS[component.className]?.((name) => {
    const property = propertyOf(component, name);
    const value = property && lowerValue(lowering, property.element);
    untranslated ||= value?.untranslated === true;
    return value && printExpression(value);
  });
  return { ...source(java ?? 'null'), untranslated };
}
