import type { XmlElement } from '@shared/text/xml';
import type { Lowering } from '../context';
import type { Expression } from '../plan';

/** Where a value is used. */
export interface ValueSite {
  lowering: Lowering;
  /** The property's name and Java type. */
  name: string;
  type: string;
  /** Lowers a value inside this one, such as a border's colour. */
  nested(element: XmlElement, type: string): Expression | undefined;
}

/** Undefined means that the value writes no code. */
export type ValueLowering = (element: XmlElement, site: ValueSite) => Expression | undefined;
