/** The build plan: what `initComponents` does, as data. The printer writes it as Java, and the JVM helper runs it. */

export type LiteralType = 'string' | 'char' | 'boolean' | 'int' | 'long' | 'float' | 'double';

export interface Invocation {
  method: string;
  args: Expression[];
}

/** Something that the running program loads from the project's files. */
export type Resource =
  | { source: 'bundle'; bundle: string; key: string; type: string }
  | { source: 'resourceMap'; key: string; type: string }
  | { source: 'image'; from: 'classPath' | 'file' | 'url'; name: string };

export type Expression = (
  | { kind: 'literal'; type: LiteralType; value: string }
  | { kind: 'null' }
  | { kind: 'this' }
  | { kind: 'variable'; name: string }
  | { kind: 'class'; name: string }
  | { kind: 'new'; className: string; args: Expression[]; typeArguments?: string }
  /** With `wrapped`, the arguments stand on lines of their own. */
  | ({ kind: 'call'; target: Expression; wrapped?: boolean } & Invocation)
  /** Calls on each other's results, one a line. */
  | { kind: 'chain'; head: Expression; calls: Invocation[] }
  | { kind: 'field'; target: Expression; name: string }
  | { kind: 'array'; elementType: string; items: Expression[] }
  /** Java that the helper cannot run, with what it runs instead. With no `preview`, the step is left out of the picture. */
  | { kind: 'source'; java: string; preview?: Expression | Resource }
) & {
  /** Its statement ends with `// NOI18N`. */
  untranslated?: boolean;
};

export type Step =
  /** Makes a component. `declaration` is set where it is declared in the same statement. */
  | { kind: 'create'; name: string; declaration?: string; value: Expression }
  | { kind: 'assign'; target: Expression; declaration?: string; value: Expression; owner: string }
  | { kind: 'run'; call: Expression; owner: string }
  /** Lines that only the Java has: custom code, listeners, the halves of an `if`. */
  | { kind: 'code'; java: string }
  | { kind: 'blank' };

export interface Handler {
  name: string;
  /** The parameter list with its parentheses, and what it throws. */
  signature: string;
}

export interface BuildPlan {
  /** The variables block. */
  fields: Step[];
  /** The body of `initComponents`. */
  steps: Step[];
  /** What follows that method in its guarded block: the code that dispatches events. */
  members: string;
  /** The listener interfaces that the form's class must implement. */
  interfaces: string[];
  handlers: Handler[];
}

export const NULL: Expression = { kind: 'null' };
export const THIS: Expression = { kind: 'this' };
export const literal = (type: LiteralType, value: string | number | boolean): Expression => ({ kind: 'literal', type, value: String(value) });
export const text = (value: string): Expression => literal('string', value);
export const int = (value: number): Expression => literal('int', value);
export const variable = (name: string): Expression => ({ kind: 'variable', name });
export const construct = (className: string, ...args: Expression[]): Expression => ({ kind: 'new', className, args });
export const array = (elementType: string, items: Expression[]): Expression => ({ kind: 'array', elementType, items });
export const source = (java: string, preview?: Expression | Resource): Expression => ({ kind: 'source', java, preview });
export const untranslated = (expression: Expression): Expression => ({ ...expression, untranslated: true });

const targetOf = (target: Expression | string): Expression => (typeof target === 'string' ? { kind: 'class', name: target } : target);

/** A string as the target is a class, and the member a static one. */
export const call = (target: Expression | string, method: string, ...args: Expression[]): Expression => ({ kind: 'call', target: targetOf(target), method, args });
export const field = (target: Expression | string, name: string): Expression => ({ kind: 'field', target: targetOf(target), name });

/** A call to the helper's factory for values whose Java is an anonymous class or has operators. */
export const helperValue = (method: string, ...args: Expression[]): Expression => call('beanery.helper.swing.Values', method, ...args);

export const sourceName = (className: string): string => (className.includes('$') ? className.replaceAll('$', '.') : className);
export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
