import type { NewElement } from '@shared/text/xml-edits';
import { ROOT_NAME } from '../form/form';
import type { Line } from './code/generated-code';
import { type Assignment, callTo, nameIn, type Syntax } from './code/syntax';

/** A component while it is being recovered. */
export interface Part {
  name: string;
  className: string;
  /** Missing on the form itself. */
  variable?: Assignment & { isLocal: boolean; line: Line | undefined };
  /** What it is made by, and the line of `initComponents` that does so. A final field has no such line. */
  creation?: { value: Syntax; at: number | undefined };
  parent?: Part;
  isMenuBar: boolean;
  children: Part[];
  isContainer: boolean;
  layout?: NewElement;
  constraints?: NewElement;
  properties: NewElement[];
  bindings: NewElement[];
  synthetic: NewElement[];
  events: NewElement[];
  aux: Map<string, string | number | boolean | { type: string; value: string }>;
}

/** The parts by name, the form first. */
export type Parts = ReadonlyMap<string, Part>;

/** The places at which a component's generated statements stand. */
export type Station =
  | 'constraintsVariable' | 'bindingGroup' | 'creation' | 'dispatcher' | 'layout' | 'setup' | 'bindings' | 'events' | 'layer' | 'groups' | 'children' | 'adding'
  | 'parent' | 'accessibility' | 'bind' | 'window';

/** The lines `from` up to `to`, which have a meaning in the form. */
export interface Piece {
  from: number;
  to: number;
  part: Part;
  station: Station;
  /** Puts the meaning into the form. A piece without this is there already, and cannot become custom code. */
  adopt?: () => void;
  /** What it sets or listens to, which a component can have only once. */
  subject?: string;
  /** The property that it sets, which can have custom code before and after it. */
  property?: NewElement;
}

export const newPart = (name: string, className: string): Part =>
  ({ name, className, isMenuBar: false, children: [], isContainer: false, properties: [], bindings: [], synthetic: [], events: [], aux: new Map() });

/** The part that an expression stands for. No expression is the form, as in a call without a target. */
export function partIn(parts: Parts, syntax: Syntax | undefined): Part | undefined {
  const name = syntax ? nameIn(syntax) : 'this';
  return name === ROOT_NAME ? undefined : parts.get(name === 'this' ? ROOT_NAME : name?.replace(/^this\./, '') ?? '');
}

/** The same for a container, which its content pane also stands for. */
export function containerIn(parts: Parts, syntax: Syntax | undefined): Part | undefined {
  const pane = callTo(syntax, 'getContentPane');
  return partIn(parts, pane ? pane.target : syntax);
}
