// Most files declare only plain classes, fields and methods. Reading those directly takes a fifth of the time that
// tree-sitter does. At anything else, a syntax error included, this gives up and leaves the whole file to the grammar.
import { isIdentifier } from '../source-text';
import { type Declaration, type DeclarationKind, type Import, type JavaFile, NONE } from './declarations';
import { DeclarationMaker } from './maker';
import type { Outline } from './outline';
import { typeText } from './signatures';

const NAME = String.raw`[A-Za-z_$][\w$]*(?![\w$])`;
const DOTTED = String.raw`${NAME}(?:\.${NAME})*`;
const LITERAL = String.raw`"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)+'`;
const typeArguments = (depth: number): string => String.raw`<(?:[\w$\s,.?[\]]${depth > 0 ? `|${typeArguments(depth - 1)}` : ''})*>`;
const TYPE = String.raw`${DOTTED}(?:\s*${typeArguments(3)})?(?:\s*\[\s*\])*`;
const token = (pattern: string): RegExp => new RegExp(String.raw`\s*(${pattern})`, 'y');

const IMPORT = token(String.raw`import\s+(static\s+)?(${DOTTED})(\.\*)?\s*;`);
const PACKAGE = token(String.raw`package(?=\s)`);
const MODIFIER = token(String.raw`(?:public|protected|private|static|final|abstract|native|synchronized|transient|volatile|default|strictfp)(?![\w$])`);
const ANNOTATION = token(String.raw`@(?!interface\b)(${DOTTED})(?:\s*\((?:${LITERAL}|[^()"'@;])*\))?`);
const TYPE_KEYWORD = token(String.raw`(?:class|interface|enum)(?=\s)`);
const TYPE_PARAMETER = token(String.raw`(${NAME})(?:\s+extends\s+(${TYPE})(?:\s*&\s*${TYPE})*)?`);
const PARAMETER = token(String.raw`(?:final\s+)?(${TYPE})(\s*\.\.\.)?\s*(?<![\w$])(${NAME})((?:\s*\[\s*\])*)`);
const CONSTRUCTOR_NAME = token(String.raw`${NAME}(?=\s*\()`);
const INITIALIZER_BLOCK = token(String.raw`(?:static\s*)?\{\}|;`);
const BODY = token(String.raw`\{\}|;`);
const BRACKETS = token(String.raw`(?:\s*\[\s*\])*`);
/** A piece of an expression. Two names in a row are none: that is what a missing semicolon looks like. */
const PIECE = token(String.raw`${LITERAL}|new\s+${TYPE}|(?<=[=\]]\s*)\{\}|[\w$]+(?![\w$]|\s+[\w$])|[-+*/%&|^~!?:.<>[\]]`);
const [SIMPLE_NAME, DOTTED_NAME, ANY_TYPE] = [token(NAME), token(DOTTED), token(TYPE)];
const KEYWORDS = { extends: token(String.raw`extends\b`), implements: token(String.raw`implements\b`), throws: token(String.raw`throws\b`) };

const UNUSUAL = new Error('The file is not plain.');

class PlainReader {
  private at = 0;
  private readonly text: string;
  private readonly maker: DeclarationMaker;

  constructor(outline: Outline) {
    this.text = outline.text;
    this.maker = new DeclarationMaker(outline);
  }

  file(): JavaFile {
    const declarations: Declaration[] = [];
    const start = this.next();
    if (this.take(PACKAGE)) {
      declarations.push(this.named(this.maker.begin('package', start, start, undefined), DOTTED_NAME));
      this.expect(';');
      this.end(declarations);
    }
    const packageName = declarations[0]?.name ?? '';
    const imports: Import[] = [];
    for (let match; (match = this.take(IMPORT));) {
      imports.push({ name: match[3] ?? '', kind: match[2] ? 'static' : 'type', onDemand: match[4] !== undefined });
    }
    while (this.next() < this.text.length) if (!this.skip(';')) declarations.push(...this.member(undefined));
    return { packageName, imports, declarations, problems: [] };
  }

  /** Moves to the next token, and gives its offset. */
  private next(): number {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.at;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private need(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (!match) throw UNUSUAL;
    return match;
  }

  private skip(symbol: string): boolean {
    const before = this.at;
    const isThere = this.text[this.next()] === symbol;
    this.at = isThere ? this.at + 1 : before;
    return isThere;
  }

  private expect(symbol: string): void {
    if (!this.skip(symbol)) throw UNUSUAL;
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.skip(',')) items.push(read());
    return items;
  }

  private typesAfter(keyword: RegExp): readonly string[] {
    return this.take(keyword) ? this.list(() => typeText(this.need(ANY_TYPE)[1] ?? '')) : NONE;
  }

  private named(declaration: Declaration, pattern = SIMPLE_NAME): Declaration {
    const start = this.next();
    if (!this.maker.name(declaration, this.need(pattern)[1] ?? '', start).sound) throw UNUSUAL;
    return declaration;
  }

  private end(declarations: Declaration[]): Declaration[] {
    for (const declaration of declarations) declaration.end = this.maker.spanOf(this.at - 1, this.at).end;
    return declarations;
  }

  private typeParameters(declaration: Declaration): void {
    if (!this.skip('<')) return;
    declaration.typeParameters = this.list(() => this.need(TYPE_PARAMETER)).map(([, , name = '', bound]) => ({ name, bound: bound && typeText(bound) }));
    this.expect('>');
  }

  private expression(): void {
    do {
      if (!this.skip('(')) this.need(PIECE);
      else if (!this.skip(')')) this.arguments();
    } while (!',;)'.includes(this.text[this.next()] ?? ';'));
  }

  private arguments(): void {
    this.list(() => this.expression());
    this.expect(')');
  }

  private member(parent: Declaration | undefined): Declaration[] {
    const declaration = this.maker.begin('field', this.next(), this.at, parent);
    for (let match; (match = this.take(MODIFIER) ?? this.take(ANNOTATION));) {
      if (match[2]) declaration.annotations = declaration.annotations.concat(match[2]);
      else declaration.modifiers = declaration.modifiers.concat(match[1] ?? '');
    }
    const keyword = this.take(TYPE_KEYWORD)?.[1];
    if (keyword) return this.end([this.type(Object.assign(declaration, { kind: keyword as DeclarationKind }))]);
    if (!parent) throw UNUSUAL;
    this.typeParameters(declaration);
    for (const kind of ['constructor', 'method'] as const) {
      if (kind === 'method') declaration.type = typeText(this.need(ANY_TYPE)[1] ?? '');
      CONSTRUCTOR_NAME.lastIndex = this.at;
      if (CONSTRUCTOR_NAME.test(this.text)) return this.end([this.executable(Object.assign(declaration, { kind }))]);
    }
    const fields = this.list(() => {
      const field = this.named({ ...declaration });
      field.type = typeText(`${declaration.type}${this.need(BRACKETS)[1]}`);
      if (this.skip('=')) this.expression();
      return field;
    });
    this.expect(';');
    return this.end(fields);
  }

  private executable(declaration: Declaration): Declaration {
    if (declaration.type === 'record') throw UNUSUAL;
    this.named(declaration);
    this.expect('(');
    if (!this.skip(')')) {
      declaration.parameters = this.list(() => this.need(PARAMETER))
        .map(([, , type, dots = '', name = '', brackets]) => ({ name, type: typeText(`${type}${dots}${brackets}`) }));
      if (!declaration.parameters.every(({ name }) => isIdentifier(name))) throw UNUSUAL;
      this.expect(')');
    }
    declaration.throws = this.typesAfter(KEYWORDS.throws);
    this.need(BODY);
    return declaration;
  }

  private type(type: Declaration): Declaration {
    this.named(type);
    this.typeParameters(type);
    const extended = this.typesAfter(KEYWORDS.extends);
    [type.superclass, type.interfaces] = type.kind === 'interface' ? [undefined, extended] : [extended[0], this.typesAfter(KEYWORDS.implements)];
    this.expect('{');
    const members: Declaration[] = [];
    while (type.kind === 'enum' && !';}'.includes(this.text[this.next()] ?? '')) {
      const constant = this.named(this.maker.begin('enum-constant', this.at, this.at, type));
      if (this.skip('(') && !this.skip(')')) this.arguments();
      members.push(...this.end([constant]));
      if (!this.skip(',') && !';}'.includes(this.text[this.next()] ?? '')) throw UNUSUAL;
    }
    while (!this.skip('}')) if (!this.take(INITIALIZER_BLOCK)) members.push(...this.member(type));
    type.members = members;
    return type;
  }
}

export function readPlainFile(outline: Outline): JavaFile | undefined {
  try {
    return outline.problem ? undefined : new PlainReader(outline).file();
  } catch (error) {
    if (error === UNUSUAL || error instanceof RangeError) return undefined;
    throw error;
  }
}
