import { codeOnly } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';
import { nextLineAt } from '@shared/text/lines';
import { escapeRegExp } from '@shared/text/patterns';

export interface Import extends Span {
  /** A class, or a package with `.*`. */
  name: string;
}

/** What generating needs to know of the Java around the guarded blocks. */
export interface JavaOutline {
  /** The text without comments and literals. */
  readonly code: string;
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
const PACKAGE = new RegExp(String.raw`\bpackage\s+(${QUALIFIED})\s*;`);
const IMPORT = new RegExp(String.raw`\bimport\s+(${QUALIFIED})\s*;`, 'g');
const CLASS_HEADER = new RegExp(String.raw`(?<![\w$.])class\s+(${NAME})[^{]*`, 'g');
const EXTENDS = new RegExp(String.raw`\bextends\s+(${QUALIFIED})`);

/** Whether code has that name, other than as a member of something else. */
export const isUsed = (code: string, name: string): boolean => new RegExp(`(?<![\\w$])(?<!(?<!this)\\.)${escapeRegExp(name)}(?![\\w$])`).test(code);

/** The code as far as the body of that class, or all of it. A form's header is nearly always within its first page. */
function openingOf(java: string, className: string, length = 3000): { code: string; header: RegExpExecArray | undefined } {
  const end = nextLineAt(java, Math.min(length, java.length));
  const code = codeOnly(java.slice(0, end));
  const header = [...code.matchAll(CLASS_HEADER)].find((match) => match[1]?.toLowerCase() === className.toLowerCase());
  const isWhole = end === java.length || (header && header.index + header[0].length < code.length);
  return isWhole ? { code, header } : openingOf(java, className, length * 4);
}

function withoutGenerics(header: string): string {
  let depth = 0;
  return header.replace(/[<>]|[^<>]+/g, (part) => {
    depth += part === '<' ? 1 : part === '>' ? -1 : 0;
    return depth > 0 || part === '>' ? ' ' : part;
  });
}

export function outlineOf(java: string, className: string): JavaOutline {
  const { code: opening, header } = openingOf(java, className);
  const compact = (name = ''): string => name.replace(/\s/g, '');
  const declared = PACKAGE.exec(opening);
  const imports = [...opening.matchAll(IMPORT)].map((match) => ({ name: compact(match[1]), start: match.index, end: match.index + match[0].length }));
  const written = compact(EXTENDS.exec(withoutGenerics(header?.[0] ?? ''))?.[1]);
  const byWildcard = /^J[A-Z]/.test(written) && imports.some(({ name }) => name === 'javax.swing.*') ? `javax.swing.${written}` : undefined;
  let code: string | undefined;
  return {
    get code() {
      return (code ??= codeOnly(java));
    },
    imports,
    packageName: compact(declared?.[1]),
    packageEnd: declared ? declared.index + declared[0].length : 0,
    header: header ? { start: header.index, end: header.index + header[0].trimEnd().length } : undefined,
    superclass: imports.find(({ name }) => name.endsWith(`.${written}`))?.name ?? byWildcard ?? (written || undefined),
  };
}
