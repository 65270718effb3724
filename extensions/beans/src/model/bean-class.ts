import { type Declaration, isType } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import type { TypeShape } from '@shared/java/types/type-shape';

/** A type that a source declares. */
export interface BeanClass {
  source: Source;
  declaration: Declaration;
  shape: TypeShape;
}

/** The named types of a source, each before those nested in it. */
export function classesOf(source: Source, within: readonly Declaration[] = source.java.declarations): BeanClass[] {
  return within.filter(isType).flatMap((declaration) =>
    [{ source, declaration, shape: source.scope.shapeOf(declaration) }, ...classesOf(source, declaration.members)]);
}

/** The name that a class loader takes, such as `shop.Order$Line`. */
export function binaryName({ name, packageName }: TypeShape): string {
  const start = packageName === '' ? 0 : packageName.length + 1;
  return name.slice(0, start) + name.slice(start).replaceAll('.', '$');
}
