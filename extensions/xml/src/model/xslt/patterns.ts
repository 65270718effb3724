import { UserError } from '@shared/text/problems';
import type { DataNode } from '../data/nodes';
import { AXES } from '../xpath/axes';
import { compile, compileStep, contextAt, type Environment, passes } from '../xpath/compile';
import type { Variables } from '../xpath/functions';
import { ANY_DEPTH, type Expression, parseXPath, type Step } from '../xpath/parse';
import { asNodes } from '../xpath/values';

export type Matches = (node: DataNode, variables: Variables | undefined) => boolean;

/** One side of a pattern's `|`. */
export interface Alternative {
  matches: Matches;
  priority: number;
}

function stepMatcher(step: Step, environment: Environment, isConstant: boolean): Matches {
  const fits = (node: DataNode): boolean =>
    (node.type === 'attribute') === (step.axis === 'attribute') && node.type !== 'namespace' && passes(step.test, node);
  if (step.predicates.length === 0) return fits;
  const select = compileStep(step, environment);
  // Predicates count among siblings, so they are worked out once for each parent.
  const known = new WeakMap<DataNode, Set<DataNode>>();
  return (node, variables) => {
    if (!node.parent || !fits(node)) return false;
    const chosen = known.get(node.parent) ?? new Set(select(node.parent, contextAt(node, variables)));
    if (isConstant) known.set(node.parent, chosen);
    return chosen.has(node);
  };
}

function priorityOf({ from, steps: [step, ...more] }: Expression & { kind: 'path' }): number {
  if (from !== 'context' || !step || more.length > 0 || step.predicates.length > 0) return 0.5;
  return step.test.local !== undefined ? 0 : step.test.namespace !== undefined ? -0.25 : -0.5;
}

export function compilePattern(text: string, environment: Environment): Alternative[] {
  const refuse = (): never => {
    throw new UserError(`"${text}" is not a pattern. A pattern is a path of child and attribute steps.`);
  };
  const anchor = (from: 'context' | 'root' | Expression): Matches => {
    if (typeof from === 'string') return (node) => from === 'context' || node.type === 'root';
    if (from.kind !== 'call' || (from.name !== 'id' && from.name !== 'key')) return refuse();
    const select = compile(from, environment);
    return (node, variables) => asNodes(select(contextAt(node, variables))).includes(node);
  };
  const alternatives = (expression: Expression): Alternative[] => {
    if (expression.kind === 'binary' && expression.operator === '|') return [...alternatives(expression.left), ...alternatives(expression.right)];
    if (expression.kind !== 'path') return [{ matches: anchor(expression), priority: 0.5 }];
    const matches = expression.steps.reduce((above: Matches, step): Matches => {
      if (step === ANY_DEPTH) return (node, variables) => AXES['ancestor-or-self'](node, (each) => above(each, variables));
      if (step.axis !== 'child' && step.axis !== 'attribute') return refuse();
      const own = stepMatcher(step, environment, !/\$|current\s*\(/.test(text));
      return (node, variables) => node.parent !== undefined && own(node, variables) && above(node.parent, variables);
    }, anchor(expression.from));
    return [{ matches, priority: priorityOf(expression) }];
  };
  return alternatives(parseXPath(text, environment.scope));
}

export const anyOf = (alternatives: Alternative[]): Matches => (node, variables) => alternatives.some(({ matches }) => matches(node, variables));
