import type { Declaration } from '@shared/java/source/declarations';
import { codeOnly } from '@shared/java/tokens';
import { indentAt, type LineEnd, lineEndOf, lineStartAt } from '@shared/text/lines';

export interface Style {
  lineEnd: LineEnd;
  /** Before a member of the class. */
  indent: string;
  unit: string;
  /** The brace of a method stands on a line of its own. */
  methodBraceBelow: boolean;
  blockBraceBelow: boolean;
  finalParameters: boolean;
  /** Such as `m_`, or `m` in `mWidth`. */
  fieldPrefix: string;
}

export const DEFAULT_STYLE: Style = {
  lineEnd: '\n', indent: '    ', unit: '    ', methodBraceBelow: false, blockBraceBelow: false, finalParameters: false, fieldPrefix: '',
};

export const FIELD_PREFIX = /^(?:[a-z]?_|(?:[mf]|my)(?=[A-Z]))/;

const isMostly = <Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean => items.filter(holds).length * 2 > items.length;

function fieldPrefixOf({ members }: Declaration): string {
  const names = members.filter(({ kind, modifiers }) => kind === 'field' && !modifiers.includes('static')).map(({ name }) => name);
  const prefixOf = (name: string): string | undefined => FIELD_PREFIX.exec(name)?.[0];
  return names.map(prefixOf).find((prefix) => prefix && isMostly(names, (name) => prefixOf(name) === prefix)) ?? '';
}

/** How a class is written. What it does not show is taken from `DEFAULT_STYLE`. */
export function styleOf(text: string, type: Declaration): Style {
  const code = codeOnly(text.slice(type.start, type.end));
  const outer = indentAt(text, type.start);
  const indents = type.members.filter(({ start }) => lineStartAt(text, start) > type.nameSpan.start).map(({ start }) => indentAt(text, start));
  const usual = indents.find((each) => isMostly(indents, (other) => other === each)) ?? indents[0];
  const unit = (usual?.startsWith(outer) ? usual.slice(outer.length) : usual) || (text.includes('\n\t') ? '\t' : DEFAULT_STYLE.unit);
  const isBelow = (gap: string): boolean => /[\r\n]/.test(gap);
  const gaps = (pattern: RegExp, within: string): string[] => [...within.matchAll(pattern)].map(([, gap = '']) => gap);
  const heads = type.members.filter(({ kind }) => kind === 'method' || kind === 'constructor')
    .map(({ start, end }) => code.slice(start - type.start, end - type.start));
  const braceGap = (declaration: string): string[] =>
    (declaration.includes('{') ? [/\s*$/.exec(declaration.slice(0, declaration.indexOf('{')).slice(-80))?.[0] ?? ''] : []);
  const [methodGaps, blockGaps] = [heads.flatMap(braceGap), gaps(/\b(?:if|for|while) ?\([^{;\r\n]*\)(\s*)\{/g, code)];
  const methodBraceBelow = isMostly(methodGaps.length > 0 ? methodGaps : braceGap(code), isBelow);
  return {
    lineEnd: lineEndOf(text, type.start),
    indent: usual ?? outer + unit,
    unit,
    methodBraceBelow,
    blockBraceBelow: blockGaps.length > 0 ? isMostly(blockGaps, isBelow) : methodBraceBelow,
    finalParameters: isMostly(heads.flatMap((head) => /\(\s*(\w+)\s+\w/.exec(head.split('{')[0] ?? '')?.[1] ?? []), (word) => word === 'final'),
    fieldPrefix: fieldPrefixOf(type),
  };
}

export const fieldName = ({ fieldPrefix }: Style, name: string): string =>
  fieldPrefix + (/[a-z]$/.test(fieldPrefix) ? name.charAt(0).toUpperCase() + name.slice(1) : name);

/** Lays out lines that are written with a tab for each level and with braces at their ends. */
export function layOut(lines: readonly string[], style: Style, base = style.indent): string[] {
  return lines.flatMap((line) => {
    const code = line.replace(/^\t+/, '');
    const level = line.length - code.length;
    const isBelow = (level === 0 ? style.methodBraceBelow : style.blockBraceBelow) && code.endsWith(' {') && !code.startsWith(' *');
    const parts = isBelow ? [...code.slice(0, -2).split(/(?<=^\}) /), '{'] : [code];
    return parts.map((part) => part && base + style.unit.repeat(level) + part);
  });
}

export const nested = (lines: readonly string[]): string[] => lines.map((line) => line && `\t${line}`);
export const block = (head: string, body: readonly string[]): string[] => [`${head} {`, ...nested(body), '}'];
