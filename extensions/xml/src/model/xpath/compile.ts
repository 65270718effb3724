import { UserError } from '@shared/text/problems';
import { type DataNode, rootOf, type Scope } from '../data/nodes';
import { AXES, inDocumentOrder } from './axes';
import type { Context, Library } from './functions';
import { type Expression, type NodeTest, parseXPath, type Step } from './parse';
import { asBoolean, asNodes, asNumber, compare, type Value } from './values';

export type Evaluate = (context: Context) => Value;

export interface Environment {
  scope: Scope;
  library: Library;
}

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, div: (a, b) => a / b, mod: (a, b) => a % b,
};

export const passes = ({ type, namespace, local }: NodeTest, node: DataNode): boolean =>
  (local === undefined || local === node.local) && (type === undefined || type === node.type)
    && (namespace === undefined || namespace === node.namespace);

export const contextAt = (node: DataNode, variables?: Context['variables']): Context => ({ node, position: 1, size: 1, current: node, variables });

function filtered(nodes: DataNode[], predicates: Evaluate[], { current, variables }: Context): DataNode[] {
  return predicates.reduce((kept, predicate) => kept.filter((node, index) => {
    const value = predicate({ node, position: index + 1, size: kept.length, current, variables });
    return typeof value === 'number' ? value === index + 1 : asBoolean(value);
  }), nodes);
}

export function compileStep({ axis, test, predicates }: Step, environment: Environment): (node: DataNode, context: Context) => DataNode[] {
  const tests = predicates.map((predicate) => compile(predicate, environment));
  const [first] = predicates;
  // `preceding-sibling::x[1]` in a loop would otherwise walk the whole list each time.
  const enough = first?.kind === 'literal' && typeof first.value === 'number' ? first.value : Infinity;
  return (node, context) => {
    const found: DataNode[] = [];
    AXES[axis](node, (each) => passes(test, each) && found.push(each) >= enough);
    return filtered(found, tests, context);
  };
}

function compilePath({ from, steps }: Expression & { kind: 'path' }, environment: Environment): Evaluate {
  const start: Evaluate = from === 'context' ? ({ node }) => [node] : from === 'root' ? ({ node }) => [rootOf(node)] : compile(from, environment);
  const compiled = steps.map((step) => compileStep(step, environment));
  return (context) => compiled.reduce((nodes, step) => {
    const [only] = nodes;
    if (only && nodes.length === 1) return inDocumentOrder(step(only, context));
    const found = new Set<DataNode>();
    for (const node of nodes) for (const each of step(node, context)) found.add(each);
    return inDocumentOrder([...found]);
  }, asNodes(start(context)));
}

function compileBinary(operator: string, left: Evaluate, right: Evaluate): Evaluate {
  const calculate = ARITHMETIC[operator];
  if (calculate) return (context) => calculate(asNumber(left(context)), asNumber(right(context)));
  if (operator === 'or') return (context) => asBoolean(left(context)) || asBoolean(right(context));
  if (operator === 'and') return (context) => asBoolean(left(context)) && asBoolean(right(context));
  if (operator === '|') return (context) => inDocumentOrder(asNodes(left(context)).concat(asNodes(right(context))));
  return (context) => compare(operator, left(context), right(context));
}

function compileCall({ name, written, parameters }: Expression & { kind: 'call' }, environment: Environment): Evaluate {
  const known = environment.library.get(name);
  const values = parameters.map((parameter) => compile(parameter, environment));
  // A style sheet may name a function that it never calls, behind function-available().
  if (!known) return () => {
    throw new UserError(`There is no function ${written}(). Only those of XPath 1.0 and XSLT 1.0 are known, and a few of EXSLT.`);
  };
  if (values.length < known.least || values.length > known.most) throw new UserError(`${written}() cannot take ${values.length} arguments.`);
  return (context) => known.call(values.map((value) => value(context)), context, environment.scope);
}

export function compile(expression: Expression, environment: Environment): Evaluate {
  switch (expression.kind) {
    case 'literal':
      return () => expression.value;
    case 'variable':
      return ({ variables }) => {
        for (let each = variables; each; each = each.outer) if (each.name === expression.name) return each.value();
        throw new UserError(`There is no variable $${expression.name}.`);
      };
    case 'negation': {
      const operand = compile(expression.operand, environment);
      return (context) => -asNumber(operand(context));
    }
    case 'filter': {
      const input = compile(expression.input, environment);
      const predicates = expression.predicates.map((predicate) => compile(predicate, environment));
      return predicates.length === 0 ? input : (context) => filtered(asNodes(input(context)), predicates, context);
    }
    case 'binary':
      return compileBinary(expression.operator, compile(expression.left, environment), compile(expression.right, environment));
    case 'call':
      return compileCall(expression, environment);
    case 'path':
      return compilePath(expression, environment);
  }
}

export const compileXPath = (text: string, environment: Environment): Evaluate => compile(parseXPath(text, environment.scope), environment);
