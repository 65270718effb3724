import type { PrimitiveTag } from '../jdwp/values';

export const OBJECT = 'Ljava/lang/Object;';
export const STRING = 'Ljava/lang/String;';
export const THROWABLE = 'Ljava/lang/Throwable;';

const KEYWORDS: Record<string, string> = { Z: 'boolean', B: 'byte', S: 'short', C: 'char', I: 'int', J: 'long', F: 'float', D: 'double', V: 'void' };
const BOX_NAMES: Record<PrimitiveTag, string> = {
  Z: 'Boolean',
  B: 'Byte',
  S: 'Short',
  C: 'Character',
  I: 'Integer',
  J: 'Long',
  F: 'Float',
  D: 'Double',
};

export const signatureOf = (binaryName: string): string => `L${binaryName.replaceAll('.', '/')};`;
export const keywordSignature = (word: string): string | undefined => Object.keys(KEYWORDS).find((tag) => KEYWORDS[tag] === word);
export const boxOf = (tag: PrimitiveTag): string => `Ljava/lang/${BOX_NAMES[tag]};`;

const UNBOXED = new Map((Object.keys(BOX_NAMES) as PrimitiveTag[]).map((tag) => [boxOf(tag), tag]));
export const unboxedTag = (signature: string | undefined): PrimitiveTag | undefined => UNBOXED.get(signature ?? '');

/** `java.util.Map$Entry[]`, `int`. */
export function nameOf(signature: string): string {
  if (signature.startsWith('[')) return `${nameOf(signature.slice(1))}[]`;
  return KEYWORDS[signature] ?? signature.slice(1, -1).replace(/[./]/g, (separator) => (separator === '/' ? '.' : '/'));
}

/** Without its package, and without the address that ends a hidden class's name. */
export const shortNameOf = (signature: string): string => nameOf(signature).replace(/\/\w+/, '').replace(/^.*\./, '');
export const packageOf = (signature: string): string => nameOf(signature).replace(/\.?[^.]*$/, '');

export function parseMethodSignature(signature: string): { parameters: string[]; result: string } {
  const close = signature.indexOf(')');
  return { parameters: signature.slice(1, close).match(/\[*(?:L[^;]+;|.)/g) ?? [], result: signature.slice(close + 1) };
}

/** How many local variable slots a value takes. */
export const slotsOf = (signature: string): number => (signature === 'J' || signature === 'D' ? 2 : 1);

export const JDK_PATTERNS = ['java.*', 'javax.*', 'jdk.*', 'sun.*', 'com.sun.*'];
export const isJdkClass = (name: string): boolean => JDK_PATTERNS.some((pattern) => name.startsWith(pattern.slice(0, -1)));

/** Whether `written` names that class: in full or by its last parts, with `.` or `$` before a nested class. */
export const namesClass = (written: string, binaryName: string): boolean =>
  `.${binaryName.replaceAll('$', '.')}`.endsWith(`.${written.replaceAll('$', '.')}`);
