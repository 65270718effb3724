import type { Primitive } from '../jdwp/values';

/** A type as written, without its type arguments. */
export interface TypeName {
  name: string;
  dimensions: number;
}

export interface Parameter {
  name: string;
  type?: TypeName;
}

export interface Nodes {
  primitive: { value: Primitive };
  string: { text: string };
  null: object;
  name: { name: string };
  /** With `outer`, as in `Outer.this`. */
  this: { outer?: string };
  super: object;
  classLiteral: { type: TypeName };
  field: { target: Expression; name: string };
  index: { target: Expression; index: Expression };
  call: { target?: Expression; name: string; args: Expression[] };
  new: { type: TypeName; args: Expression[]; outer?: Expression };
  /** `type` is that of the whole array. It is missing for a bare `{…}`. */
  newArray: { type?: TypeName; lengths: Expression[]; elements?: Expression[] };
  unary: { operator: string; operand: Expression };
  increment: { operator: string; operand: Expression; prefix: boolean };
  binary: { operator: string; left: Expression; right: Expression };
  /** `operator` is empty for a plain `=`. */
  assign: { operator: string; target: Expression; value: Expression };
  conditional: { test: Expression; yes: Expression; no: Expression };
  cast: { type: TypeName; operand: Expression };
  instanceof: { operand: Expression; type: TypeName; binding?: string };
  lambda: { parameters: Parameter[]; body: Expression | Statement[] };
  methodReference: { target: Expression | TypeName; name: string };
}

export type Node<K extends keyof Nodes> = { kind: K } & Nodes[K];
export type Expression = { [K in keyof Nodes]: Node<K> }[keyof Nodes];
export type FunctionNode = Node<'lambda'> | Node<'methodReference'>;

export type Statement =
  | { kind: 'block'; body: Statement[] }
  | { kind: 'declare'; name: string; type?: TypeName; value: Expression }
  | { kind: 'if'; test: Expression; yes: Statement; no?: Statement }
  | { kind: 'return'; value?: Expression }
  | { kind: 'throw' | 'evaluate'; value: Expression };

/** `a.b.c` as text, where the expression is only names. */
export function dottedName(node: Expression): string | undefined {
  if (node.kind === 'name') return node.name;
  const start = node.kind === 'field' ? dottedName(node.target) : undefined;
  return node.kind === 'field' && start !== undefined ? `${start}.${node.name}` : undefined;
}

const EFFECTS: unknown[] = ['assign', 'increment', 'call', 'new'] satisfies Expression['kind'][];

/** Whether any part of it assigns, or runs the program's code. */
export const hasEffects = (part: unknown): boolean =>
  typeof part === 'object' && part !== null && (('kind' in part && EFFECTS.includes(part.kind)) || Object.values(part).some(hasEffects));
