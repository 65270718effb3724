import { codeOnly } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';
import { escapeRegExp } from '@shared/text/patterns';

export interface Import extends Span {
  /** A class, or a package with `.*`. */
  name: string;
}

/** What generating needs to know of the Java around the guarded blocks. */
export interface JavaOutline {
  /** The text without comments and literals. */
  code: string;
  packageName: string;
  /** Where the package declaration ends, or 0. */
  packageEnd: number;
  imports: Import[];
  /** The form's class: the declaration up to its opening brace. */
  header: Span | undefined;
  /** What it extends, with its package where the imports tell it. */
  superclass: string | undefined;
}

const NAME = String.raw`[\w$\u00aa-\uffff]+`;
const QUALIFIED = String.raw`${NAME}(?:\s*\.\s*(?:${NAME}|\*))*`;

/** Whether code has that name, other than as a member of something else. */
export const isUsed = (code: string, name: string): boolean => new RegExp(`(?<![\\w$])(?<!(?<!this)\\.)${escapeRegExp(name)}(?![\\w$])`).test(code);

export function outlineOf(java: string, className: string): JavaOutline {
  const code = codeOnly(java);
  const compact = (name = ''): string => name.replace(/\s/g, '');
  const declared = new RegExp(String.raw`\bpackage\s+(${QUALIFIED})\s*;`).exec(code);
  const imports = [...code.matchAll(new RegExp(String.raw`\bimport\s+(${QUALIFIED})\s*;`, 'g'))]
    .map((match) => ({ name: compact(match[1]), start: match.index, end: match.index + match[0].length }));
  const header = new RegExp(String.raw`\bclass\s+${escapeRegExp(className)}(?![\w$])[^{]*`, 'i').exec(code);
  const withoutGenerics = (text: string): string => (/<[^<>]*>/.test(text) ? withoutGenerics(text.replace(/<[^<>]*>/g, ' ')) : text);
  const written = compact(new RegExp(String.raw`\bextends\s+(${QUALIFIED})`).exec(withoutGenerics(header?.[0] ?? ''))?.[1]);
  const byWildcard = /^J[A-Z]/.test(written) && imports.some(({ name }) => name === 'javax.swing.*') ? `javax.swing.${written}` : undefined;
  return {
    code,
    imports,
    packageName: compact(declared?.[1]),
    packageEnd: declared ? declared.index + declared[0].length : 0,
    header: header ? { start: header.index, end: header.index + header[0].trimEnd().length } : undefined,
    superclass: imports.find(({ name }) => name.endsWith(`.${written}`))?.name ?? byWildcard ?? (written || undefined),
  };
}
