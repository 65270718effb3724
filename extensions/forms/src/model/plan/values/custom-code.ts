import { literalValue } from '@shared/java/source-text';
import { tokenize } from '@shared/java/tokens';
import { call, construct, type Expression, field, literal, NULL, sourceName, text } from '../plan';
import type { ValueSite } from './site';

/** The JDK classes whose constants, factories and constructors are plain values. */
const VALUE_CLASSES = [
  ...['Color', 'SystemColor', 'Font', 'Dimension', 'Insets'].map((name) => `java.awt.${name}`),
  ...['BorderFactory', 'SwingConstants'].map((name) => `javax.swing.${name}`),
  ...['Empty', 'Line', 'Matte', 'Etched', 'Bevel', 'Titled', 'Compound'].map((name) => `javax.swing.border.${name}Border`),
];
const MOST_TOKENS = 200;

/**
 * What custom code evaluates to, where it is made only of literals and the JDK's plain values, such as
 * `new Color(0, 0, 0, 0)`, or of what a bean's property editor writes: constants, and values of the property's own class.
 * Anything else is the compiled program's business, and stays out of the picture.
 */
export function previewOfCode(code: string, { type, lowering }: ValueSite): Expression | undefined {
  const tokens = tokenize(code).filter(({ kind }) => kind !== 'comment');
  let at = 0;
  const accept = (expected: string): boolean => tokens[at]?.text === expected && ++at > 0;

  const classNamed = (name: string): string | undefined => VALUE_CLASSES.find((full) => {
    const isImported = lowering.dialect.imports.includes(full) || lowering.dialect.imports.includes(full.replace(/\w+$/, '*'));
    return full === name || (isImported && full.endsWith(`.${name}`));
  });

  function argumentList(): Expression[] | undefined {
    const list: Expression[] = [];
    while (!accept(')')) {
      const argument = list.length === 0 || accept(',') ? expression() : undefined;
      if (!argument) return undefined;
      list.push(argument);
    }
    return list;
  }

  function named(isNew: boolean): Expression | undefined {
    const parts: string[] = [];
    do parts.push(tokens[at++]?.text ?? ''); while (accept('.'));
    const member = isNew ? '' : parts.pop() ?? '';
    const written = parts.join('.');
    const isOwnType = !/^javax?\./.test(type) && written === sourceName(type);
    const isConstant = !isNew && tokens[at]?.text !== '(' && /^[a-z]\w*(\.[a-z]\w*)*\.[A-Z]\w*$/.test(written) && /^[A-Z][A-Z\d_]*$/.test(member);
    const owner = classNamed(written) ?? (isOwnType ? type : isConstant ? written : undefined);
    if (!owner || !accept('(')) return owner && !isNew ? field(owner, member) : undefined;
    const args = argumentList();
    return args && (isNew ? construct(owner, ...args) : owner.endsWith('BorderFactory') || (isOwnType && /^(of|valueOf|parse)$/.test(member)) ? call(owner, member, ...args) : undefined);
  }

  function expression(): Expression | undefined {
    const sign = accept('-') ? '-' : '';
    const { kind, text: written = '' } = tokens[at] ?? {};
    if (kind === 'word' && !['null', 'true', 'false'].includes(written)) return sign ? undefined : named(accept('new'));
    at++;
    if (kind === 'word') return written === 'null' ? NULL : literal('boolean', written);
    if (kind === 'literal') return written.startsWith('"') ? text(literalValue(written)) : undefined;
    if (/^(0|[1-9]\d{0,8}|0x[\da-f]{1,7})$/i.test(written)) return literal('int', sign + Number(written));
    if (/^\d+\.\d+$/.test(written)) return literal('double', sign + written);
    return /^\d*\.?\d+f$/i.test(written) ? literal('float', sign + written.slice(0, -1)) : undefined;
  }

  const value = tokens.length <= MOST_TOKENS ? expression() : undefined;
  // Swing cannot draw a component that has no model.
  return at === tokens.length && !(value === NULL && type.endsWith('Model')) ? value : undefined;
}
