import { isIdentifier } from '@shared/java/source-text';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { bool } from '../jdwp/values';
import { LIMITS } from '../limits';
import { keywordSignature } from '../mirrors/signatures';
import { type Token, tokenize } from '../sources/tokens';
import { numberValue, textValue } from './literals';
import { dottedName, type Expression, type Parameter, type Statement, type TypeName } from './syntax';

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level] as const)));
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/;
const STARTS_OPERAND = new Set(['(', '!', '~', 'this', 'super', 'new', 'true', 'false', 'null']);
const UNSUPPORTED = new Set(['switch', 'for', 'while', 'do', 'try', 'synchronized']);

const isName = ({ text }: Token): boolean => isIdentifier(text) || text === '_';

class Parser {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
  }

  whole(): Expression {
    if (this.tokens.length > LIMITS.expressionTokens) {
      throw new UserError(`The expression has ${this.tokens.length} words and signs, and the limit is ${LIMITS.expressionTokens}.`);
    }
    const expression = this.expression();
    this.accept(';');
    return this.peek().kind === 'end' ? expression : this.expected('an operator');
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? { kind: 'end', text: '', start: this.text.length };
  }

  private accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.at++;
    return true;
  }

  private fail(cause: string): never {
    const { line, column } = placeOf(this.text, this.peek().start);
    throw new UserError(`Syntax error at ${line > 1 ? `line ${line}, ` : ''}column ${column}: ${cause}.`);
  }

  private expected(what: string): never {
    const { kind, text } = this.peek();
    if (text === '"' || text === '\'') this.fail(`the ${text} is never closed`);
    if (UNSUPPORTED.has(text)) this.fail(`"${text}" cannot be evaluated in the debugger`);
    return this.fail(`expected ${what}, but ${kind === 'end' ? 'the expression ends' : `found "${text}"`}`);
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text}"`);
  }

  private name(): string {
    if (!isName(this.peek())) this.expected('a name');
    this.at++;
    return this.peek(-1).text;
  }

  /** Looks ahead with `read`, and goes back where that gives nothing. */
  private attempt<T>(read: () => T | undefined | false): T | undefined {
    const start = this.at;
    const result = read();
    if (!result) this.at = start;
    return result || undefined;
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.expressionDepth) this.fail('the expression is nested too deeply');
    const result = read();
    this.depth--;
    return result;
  }

  private listUntil<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      if (items.length > 0 && !this.accept(',')) this.expected(`"," or "${close}"`);
      if (close === '}' && this.accept(close)) break;
      items.push(read());
    }
    return items;
  }

  /** The next operator, with adjacent `>` and `=` tokens joined. */
  private operator(): { text: string; tokens: number } {
    const { text, start } = this.peek();
    const joined = text === '>' ? /^>{1,3}=?/.exec(this.text.slice(start, start + 4))?.[0] : undefined;
    return { text: joined ?? text, tokens: joined?.length ?? 1 };
  }

  private skipTypeArguments(): boolean {
    return this.attempt(() => {
      if (!this.accept('<')) return false;
      for (let open = 1; open > 0; this.at++) {
        const { kind, text } = this.peek();
        if (kind !== 'word' && !/^[<>,.?[\]&]$/.test(text)) return false;
        open += Number(text === '<') - Number(text === '>');
      }
      return true;
    }) ?? false;
  }

  private tryType(): TypeName | undefined {
    let name = this.peek().text;
    if (!isName(this.peek()) && !keywordSignature(name)) return undefined;
    this.at++;
    for (this.skipTypeArguments(); this.peek().text === '.' && isName(this.peek(1)); this.skipTypeArguments()) {
      this.at++;
      name += `.${this.name()}`;
    }
    return { name, dimensions: this.emptyBrackets() };
  }

  private emptyBrackets(): number {
    let count = 0;
    while (this.attempt(() => this.accept('[') && this.accept(']'))) count++;
    return count;
  }

  private expression(): Expression {
    return this.nested(() => {
      const parameters = this.attempt(() => this.lambdaParameters());
      if (parameters) return { kind: 'lambda', parameters, body: this.accept('{') ? this.statements() : this.expression() };
      const left = this.binary(0);
      if (this.accept('?')) {
        const yes = this.expression();
        this.expect(':');
        return { kind: 'conditional', test: left, yes, no: this.expression() };
      }
      const { text, tokens } = this.operator();
      if (!ASSIGNMENT.test(text)) return left;
      this.at += tokens;
      return { kind: 'assign', operator: text.slice(0, -1), target: left, value: this.initializer() };
    });
  }

  private lambdaParameters(): Parameter[] | false {
    const parameters: Parameter[] = [];
    if (isName(this.peek())) return this.peek(1).text === '->' && [{ name: this.name() }].filter(() => this.accept('->'));
    if (!this.accept('(')) return false;
    while (!this.accept(')')) {
      if (parameters.length > 0 && !this.accept(',')) return false;
      this.accept('final');
      const type = this.tryType();
      if (!type) return false;
      parameters.push(isName(this.peek()) ? { name: this.name(), type: type.name === 'var' ? undefined : type } : { name: type.name });
    }
    return this.accept('->') && parameters;
  }

  private statements(): Statement[] {
    const body: Statement[] = [];
    while (!this.accept('}')) body.push(this.statement());
    return body;
  }

  private statement(): Statement {
    if (this.accept('{')) return { kind: 'block', body: this.nested(() => this.statements()) };
    if (this.accept('if')) {
      this.expect('(');
      const test = this.expression();
      this.expect(')');
      return this.nested(() => ({ kind: 'if', test, yes: this.statement(), no: this.accept('else') ? this.statement() : undefined }));
    }
    const statement = this.simpleStatement();
    this.expect(';');
    return statement;
  }

  private simpleStatement(): Statement {
    if (this.accept('return')) return { kind: 'return', value: this.peek().text === ';' ? undefined : this.expression() };
    if (this.accept('throw')) return { kind: 'throw', value: this.expression() };
    this.accept('final');
    const type = this.attempt(() => {
      const written = this.tryType();
      return isName(this.peek()) && written;
    });
    if (!type) return { kind: 'evaluate', value: this.expression() };
    const name = this.name();
    this.expect('=');
    return { kind: 'declare', name, type: type.name === 'var' ? undefined : type, value: this.initializer() };
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    for (;;) {
      const { text, tokens } = this.operator();
      const level = PRECEDENCE.get(text);
      if (level === undefined || level < lowest) return left;
      this.at += tokens;
      if (text === 'instanceof') {
        this.accept('final');
        const type = this.tryType() ?? this.expected('a type');
        left = { kind: 'instanceof', operand: left, type, binding: isName(this.peek()) ? this.name() : undefined };
      } else {
        left = { kind: 'binary', operator: text, left, right: this.binary(level + 1) };
      }
    }
  }

  private unary(): Expression {
    const operator = this.peek().text;
    if (this.accept('++') || this.accept('--'))
      return { kind: 'increment', operator: operator.slice(1), prefix: true, operand: this.nested(() => this.unary()) };
    if (/^[-+!~]$/.test(operator) && this.accept(operator)) {
      return {
        kind: 'unary',
        operator,
        operand: operator === '-' && this.peek().kind === 'number' ? this.number(true) : this.nested(() => this.unary()),
      };
    }
    const type = this.attempt(() => this.castType());
    if (!type) return this.postfix(this.primary());
    const start = this.at;
    const isLambda = this.attempt(() => this.lambdaParameters()) !== undefined;
    this.at = start;
    return { kind: 'cast', type, operand: isLambda ? this.expression() : this.nested(() => this.unary()) };
  }

  private castType(): TypeName | false {
    const type = this.accept('(') && this.tryType();
    if (!type || !this.accept(')')) return false;
    const next = this.peek();
    const startsOperand = STARTS_OPERAND.has(next.text) || !['symbol', 'end'].includes(next.kind) && next.text !== 'instanceof';
    return (startsOperand || keywordSignature(type.name) !== undefined) && type;
  }

  private number(negated: boolean): Expression {
    const value = numberValue(this.peek().text, negated);
    if (typeof value === 'string') this.fail(value);
    this.at++;
    return { kind: 'primitive', value };
  }

  private primary(): Expression {
    const { kind, text } = this.peek();
    if (kind === 'number') return this.number(false);
    if (kind === 'string' || kind === 'char') {
      const value = textValue(text) ?? this.fail('the literal has an unknown escape');
      if (kind === 'char' && value.length !== 1) this.fail('a char holds exactly one character, so use double quotes');
      this.at++;
      return kind === 'string' ? { kind, text: value } : { kind: 'primitive', value: { tag: 'C', value: value.charCodeAt(0) } };
    }
    if (this.accept('true') || this.accept('false')) return { kind: 'primitive', value: bool(text === 'true') };
    if ((text === 'null' || text === 'this' || text === 'super') && this.accept(text)) return { kind: text };
    if (this.accept('new')) return this.creation();
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    return this.attempt(() => this.typeUse()) ?? (isName(this.peek()) ? this.member(undefined) : this.expected('an expression'));
  }

  /** What only a type can start: `int[].class`, `List<String>::size`. */
  private typeUse(): Expression | undefined {
    const type = this.tryType();
    if (!type) return undefined;
    if (/^[>\]]$/.test(this.peek(-1).text) && this.accept('::')) return this.methodReference(type);
    return this.accept('.') && this.accept('class') ? { kind: 'classLiteral', type } : undefined;
  }

  private methodReference(target: Expression | TypeName): Expression {
    this.skipTypeArguments();
    return { kind: 'methodReference', target, name: this.accept('new') ? 'new' : this.name() };
  }

  private member(target: Expression | undefined): Expression {
    const name = this.name();
    if (this.accept('(')) return { kind: 'call', target, name, args: this.listUntil(')', () => this.expression()) };
    return target ? { kind: 'field', target, name } : { kind: 'name', name };
  }

  private postfix(start: Expression): Expression {
    for (let node = start; ;) {
      const { text } = this.peek();
      if (this.accept('.')) {
        this.skipTypeArguments();
        if (dottedName(node) && this.accept('this')) node = { kind: 'this', outer: dottedName(node) };
        else node = this.accept('new') ? this.creation(node) : this.member(node);
      } else if (this.accept('[')) {
        node = { kind: 'index', target: node, index: this.expression() };
        this.expect(']');
      } else if (this.accept('::')) {
        node = this.methodReference(node);
      } else if (this.accept('++') || this.accept('--')) {
        node = { kind: 'increment', operator: text.slice(1), prefix: false, operand: node };
      } else {
        return node;
      }
    }
  }

  private initializer(): Expression {
    return this.accept('{') ? { kind: 'newArray', lengths: [], elements: this.elements() } : this.expression();
  }

  private elements(): Expression[] {
    return this.nested(() => this.listUntil('}', () => this.initializer()));
  }

  private creation(outer?: Expression): Expression {
    const type = this.tryType() ?? this.expected('a type');
    if (type.dimensions > 0) {
      this.expect('{');
      return { kind: 'newArray', type, lengths: [], elements: this.elements() };
    }
    const lengths: Expression[] = [];
    while (this.peek(1).text !== ']' && this.accept('[')) {
      lengths.push(this.expression());
      this.expect(']');
    }
    if (lengths.length > 0) return { kind: 'newArray', type: { name: type.name, dimensions: lengths.length + this.emptyBrackets() }, lengths };
    this.expect('(');
    const args = this.listUntil(')', () => this.expression());
    return this.peek().text === '{'
      ? this.fail('an anonymous class cannot be made in the debugger, but a lambda can')
      : { kind: 'new', type, args, outer };
  }
}

export function parseExpression(text: string): Expression {
  if (text.length > LIMITS.expressionLength)
    throw new UserError(`The expression has ${text.length} characters, and the limit is ${LIMITS.expressionLength}.`);
  return new Parser(text).whole();
}
