import { UserError } from '@shared/text/problems';
import type { NodeType, Scope } from '../data/nodes';
import { LIMITS } from '../limits';
import { expandedName, LOCAL_NAME, localOf, prefixOf } from '../syntax/names';
import { type Axis, AXES } from './axes';

/** A missing field matches anything. */
export interface NodeTest {
  type?: NodeType;
  namespace?: string;
  local?: string;
}

export interface Step {
  axis: Axis;
  test: NodeTest;
  predicates: Expression[];
}

export type Expression =
  | { kind: 'literal'; value: string | number }
  | { kind: 'variable'; name: string }
  | { kind: 'call'; name: string; written: string; parameters: Expression[] }
  | { kind: 'negation'; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'filter'; input: Expression; predicates: Expression[] }
  | { kind: 'path'; from: 'context' | 'root' | Expression; steps: Step[] };

const TOKEN = new RegExp(
  `"[^"]*"|'[^']*'|\\d+(?:\\.\\d*)?|\\.\\d+|\\.\\.|::|//|[!<>]=|\\$?${LOCAL_NAME}(?::(?:${LOCAL_NAME}|\\*))?|\\S`, 'gu');
const NAME_TEST = new RegExp(`^(\\*|${LOCAL_NAME})`, 'u');
const PRECEDENCE = [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']];
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

/** What `//` stands for. Patterns recognise it by identity. */
export const ANY_DEPTH: Step = { axis: 'descendant-or-self', test: {}, predicates: [] };

class ExpressionParser {
  private readonly tokens: RegExpExecArray[];
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string, private readonly scope: Scope) {
    this.tokens = [...text.matchAll(TOKEN)];
  }

  whole(): Expression {
    if (this.tokens.length > LIMITS.xpathTokens) throw new UserError(`An XPath can have ${LIMITS.xpathTokens} names and signs at most.`);
    const expression = this.binary(0);
    if (this.peek() !== '') this.fail('an operator or the end');
    return expression;
  }

  private peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.[0] ?? '';
  }

  private next(): string {
    return this.tokens[this.at++]?.[0] ?? '';
  }

  private accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.at++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(`"${token}"`);
  }

  private fail(wanted: string): never {
    const token = this.tokens[this.at];
    throw new UserError(`The XPath "${this.text}" needs ${wanted} ${token ? `at character ${token.index + 1}, not "${token[0]}"` : 'at its end'}.`);
  }

  private namespaceOf(name: string): string {
    const prefix = prefixOf(name);
    const namespace = prefix === '' ? '' : this.scope.get(prefix);
    if (namespace === undefined) throw new UserError(`The prefix "${prefix}" in the XPath "${this.text}" is not declared.`);
    return namespace;
  }

  private binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.unary();
    let left = this.binary(level + 1);
    while (operators.includes(this.peek())) left = { kind: 'binary', operator: this.next(), left, right: this.binary(level + 1) };
    return left;
  }

  private unary(): Expression {
    if (++this.depth > LIMITS.elementDepth) this.fail('less nesting');
    let left: Expression = this.accept('-') ? { kind: 'negation', operand: this.unary() } : this.path();
    while (this.accept('|')) left = { kind: 'binary', operator: '|', left, right: this.path() };
    this.depth--;
    return left;
  }

  private path(): Expression {
    const primary = this.primary();
    if (primary) {
      const predicates = this.predicates();
      const from: Expression = predicates.length > 0 ? { kind: 'filter', input: primary, predicates } : primary;
      return this.peek().startsWith('/') ? { kind: 'path', from, steps: this.furtherSteps([]) } : from;
    }
    if (!this.peek().startsWith('/')) return { kind: 'path', from: 'context', steps: this.furtherSteps([this.step()]) };
    const isRootAlone = this.peek() === '/' && !/^[.@]/.test(this.peek(1)) && !NAME_TEST.test(this.peek(1));
    if (isRootAlone) this.at++;
    return { kind: 'path', from: 'root', steps: isRootAlone ? [] : this.furtherSteps([]) };
  }

  private furtherSteps(steps: Step[]): Step[] {
    while (this.peek().startsWith('/')) {
      if (this.next() === '//') steps.push(ANY_DEPTH);
      steps.push(this.step());
    }
    return steps;
  }

  private primary(): Expression | undefined {
    const token = this.peek();
    if (/^["']./s.test(token)) return { kind: 'literal', value: this.next().slice(1, -1) };
    if (/^\.?\d/.test(token)) return { kind: 'literal', value: Number(this.next()) };
    if (/^\$./.test(token)) return { kind: 'variable', name: expandedName(this.namespaceOf(token.slice(1)), localOf(this.next().slice(1))) };
    if (this.accept('(')) {
      const inner = this.binary(0);
      this.expect(')');
      return { kind: 'filter', input: inner, predicates: [] };
    }
    if (this.peek(1) !== '(' || NODE_TYPES.includes(token) || !NAME_TEST.test(token) || token.endsWith('*')) return undefined;
    this.at += 2;
    const parameters: Expression[] = [];
    while (!this.accept(')')) {
      if (parameters.length > 0 && !this.accept(',')) this.fail('"," or ")"');
      parameters.push(this.binary(0));
    }
    return { kind: 'call', name: expandedName(this.namespaceOf(token), localOf(token)), written: token, parameters };
  }

  private step(): Step {
    if (this.accept('.')) return { axis: 'self', test: {}, predicates: [] };
    if (this.accept('..')) return { axis: 'parent', test: {}, predicates: [] };
    let axis: Axis = this.accept('@') ? 'attribute' : 'child';
    if (this.peek(1) === '::') {
      if (!Object.hasOwn(AXES, this.peek())) this.fail('the name of an axis');
      axis = this.next() as Axis;
      this.at++;
    }
    return { axis, test: this.nodeTest(axis), predicates: this.predicates() };
  }

  private nodeTest(axis: Axis): NodeTest {
    if (!NAME_TEST.test(this.peek())) this.fail('a name, a path or a value');
    const name = this.next();
    if (NODE_TYPES.includes(name) && this.accept('(')) {
      const local = name === 'processing-instruction' && /^["']./s.test(this.peek()) ? this.next().slice(1, -1) : undefined;
      this.expect(')');
      return name === 'node' ? {} : { type: name as NodeType, local };
    }
    const type = axis === 'attribute' || axis === 'namespace' ? axis : 'element';
    return name === '*' ? { type } : { type, namespace: this.namespaceOf(name), local: name.endsWith('*') ? undefined : localOf(name) };
  }

  private predicates(): Expression[] {
    const found: Expression[] = [];
    while (this.accept('[')) {
      found.push(this.binary(0));
      this.expect(']');
    }
    return found;
  }
}

/** Reads an XPath 1.0 expression, resolving its prefixes in `scope`. */
export const parseXPath = (text: string, scope: Scope): Expression => new ExpressionParser(text, scope).whole();
