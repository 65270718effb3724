// Checks the pieces of Java that a user types into a wizard, so that nothing else gets into the source.
import { charLiteral, isIdentifier, stringLiteral } from '@shared/java/source-text';
import { type JavaParser, withSyntaxTree } from '@shared/java/source/parser';
import { typeText } from '@shared/java/source/signatures';
import { tokenize } from '@shared/java/tokens';
import { isPrimitive } from '@shared/java/types/members';
import { UserError } from '@shared/text/problems';
import type { ClassWriter } from './class-writer';

const BOXED: Record<string, string> = {
  Boolean: 'boolean', Byte: 'byte', Character: 'char', Short: 'short', Integer: 'int', Long: 'long', Float: 'float', Double: 'double',
};
const BITS: Record<string, number | undefined> = { byte: 8, short: 16, int: 32, long: 64 };

export function requireIdentifier(name: string): void {
  if (name === '') throw new UserError('Type a name.');
  if (!isIdentifier(name)) {
    throw new UserError(`"${name}" is no Java identifier. Use letters, digits and _, start with a letter, and avoid keywords.`);
  }
}

/** Whether `part` of the field declaration is exactly `code`. */
function fits(parser: JavaParser, field: string, part: 'type' | 'value', code: string): boolean {
  if (tokenize(code).some(({ kind }) => kind === 'comment') || /\\u(?![\da-f]{4})|\\u00(0a|0d|22|27|5c)|[\r\n]/i.test(code)) return false;
  return withSyntaxTree(parser, `class C { ${field}; }`, (root) => {
    const [declaration] = root.descendantsOfType('field_declaration');
    return !root.hasError && (part === 'type' ? declaration : declaration?.childForFieldName('declarator'))?.childForFieldName(part)?.text === code;
  });
}

/** The type as the file will spell it. */
export function checkedType(parser: JavaParser, writer: ClassWriter, typed: string): string {
  const type = typed.trim();
  if (type === '') throw new UserError('Type the name of a type.');
  const words = tokenize(type).filter(({ kind }) => kind === 'word').map(({ text }) => text);
  const hasBadWord = words.some((word) =>
    word === 'void' || word === 'var' || !(isIdentifier(word) || isPrimitive(word) || word === 'extends' || word === 'super'));
  if (hasBadWord || !fits(parser, `${type} f`, 'type', type) || /<\s*>/.test(type)) {
    throw new UserError(`"${type}" is no Java type. Write one such as int, String or List<Color>.`);
  }
  const primitive = /[<,]\s*(boolean|byte|char|short|int|long|float|double)\s*[>,]/.exec(type)?.[1];
  if (primitive) {
    throw new UserError(`A type argument cannot be ${primitive}. Write ${Object.keys(BOXED).find((name) => BOXED[name] === primitive)}.`);
  }
  if (/^[a-z]\w*$/.test(type) && !isPrimitive(type) && !writer.imports.find(type)) {
    throw new UserError(`There is no type "${type}". Check its spelling and its first letter.`);
  }
  return writer.imports.adopt(typeText(type),
    (name) => writer.notes.push(`The type ${name} was not found. Write it with its package, or create it afterwards.`));
}

function numberFor(type: string, value: string): string {
  const bits = BITS[type];
  if (bits === undefined) return /[\d.]$/.test(value) && type === 'float' ? `${value}f` : /^-?\d+$/.test(value) ? `${value}.0` : value;
  const [, digits] = /^([-+]?\d[\d_]*)[lL]?$/.exec(value) ?? [];
  const number = digits === undefined ? undefined : BigInt(digits.replaceAll('_', ''));
  if (number === undefined || BigInt.asIntN(bits, number) !== number) throw new UserError(`${value} does not fit the type ${type}.`);
  return `${/^[-+]?0\d/.test(value) ? number : digits}${type === 'long' ? 'L' : ''}`;
}

/** An initial value as a Java expression. Plain text becomes a literal where the type is `String` or `char`. */
export function checkedValue(parser: JavaParser, writer: ClassWriter, type: string, typed: string): string {
  const value = typed.trim();
  const bare = type.replace(/^java\.lang\./, '');
  const plain = BOXED[bare] ?? bare;
  const isExpression = fits(parser, `Object f = ${value}`, 'value', value);
  const first = /^[\p{L}_$][\p{L}\d_$]*/u.exec(value)?.[0] ?? '';
  const isKnownName = [...writer.fields, ...writer.methods.filter(() => value[first.length] === '(')].some(({ member }) => member.name === first)
    || (value[first.length] === '.' && (writer.imports.find(first) !== undefined || /^javax?\./.test(value)));
  if (plain === 'String' && !(isExpression && (isKnownName || /^("|null$|new )/.test(value)))) {
    if (value.startsWith('"')) {
      throw new UserError('The initial value starts with a quote but is no Java string. Close the quote, or leave out both.');
    }
    return stringLiteral(value);
  }
  if (plain === 'char' && value.length === 1) return charLiteral(value);
  const isNumeric = plain in BITS || plain === 'float' || plain === 'double';
  if (isNumeric && /^[-+]?(\d[\d_]*\.?\d*|\.\d+)(e[-+]?\d+)?[lL]?$/i.test(value)) return numberFor(plain, value);
  if (!isExpression) throw new UserError(`The initial value "${value}" is no Java expression.`);
  if (value === first && !isKnownName) {
    if (writer.bean.source.scope.find(writer.imports.find(type) ?? type, writer.bean.declaration)?.fields.includes(value)) return `${type}.${value}`;
    const isLiteral = value === 'null' ? !isPrimitive(type) : /^(true|false)$/.test(value) && (plain === 'boolean' || plain === 'Object');
    if (!isLiteral) throw new UserError(`"${value}" is no value of the type ${type}.`);
  }
  const isMisfit = (isPrimitive(plain) && value.startsWith('"')) || (plain === 'boolean' && /^[\d.]+$/.test(value))
    || (value.startsWith('{') && !type.endsWith(']'));
  if (isMisfit) throw new UserError(`${value} is no value of the type ${type}.`);
  return writer.imports.adopt(value);
}

/** Takes the elements with or without braces, or an expression that gives the array. */
export function checkedElements(
  parser: JavaParser, writer: ClassWriter, elementType: string, typed: string,
): { elements: string[] } | { array: string } {
  const value = typed.trim();
  const isArray = /^(null$|new [\w.<>?, ]+\[)/.test(value)
    || writer.fields.some(({ member }) => member.name === value && member.type.name.endsWith(']'));
  if (isArray) return { array: checkedValue(parser, writer, `${elementType}[]`, value) };
  const list = value.replace(/^\{([^]*)\}$/, '$1');
  let depth = 0;
  const commas = tokenize(list).filter(({ text }) => (depth += /^[({[]$/.test(text) ? 1 : /^[)}\]]$/.test(text) ? -1 : 0) === 0 && text === ',');
  const pieces = [0, ...commas.map(({ end }) => end)].map((start, index) => list.slice(start, commas[index]?.start).trim());
  return { elements: pieces.filter(Boolean).map((piece) => checkedValue(parser, writer, elementType, piece)) };
}
