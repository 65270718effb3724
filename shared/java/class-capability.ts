import { key } from '../platform/lookup';

/** A Java class, as one member's node offers it to another's actions. */
export interface JavaClass {
  /** Its binary name, such as `shop.Order$Line`. */
  readonly name: string;
  /** The path of its source file. */
  readonly file: string;
}

export const JAVA_CLASS = key<JavaClass>('beanery.java.class');
