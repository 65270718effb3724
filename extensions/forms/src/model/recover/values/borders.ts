import type { NewElement } from '@shared/text/xml-edits';
import { BEVELS, ETCHINGS, TITLE_JUSTIFICATIONS, TITLE_POSITIONS } from '../../beans/constants';
import { allOf, argumentsOfNew, integerIn, isNull, lastWord, nameIn, stringIn, type Syntax } from '../code/syntax';
import { type Attributes, edited, STRING, type ValuePlace, type ValueReader } from './stored';

interface Border {
  /** The element's name, and its class of `BorderInfo` where that is named otherwise. */
  tag: string;
  info?: string;
  attributes?: Attributes;
  parts?: [name: string, type: string, value: Syntax | undefined][];
}

const [BORDER, COLOR] = ['javax.swing.border.Border', 'java.awt.Color'];
const EDITOR = 'modules.form.editors2.BorderEditor';

const unlessDefault = (value: number | undefined, initial: number): number | undefined => (value === initial ? undefined : value);
const colors = (names: string[], values: Syntax[]): Border['parts'] => names.map((name, index) => [name, COLOR, values[index]]);

function insetsOf(args: Syntax[]): Attributes {
  const [top, left, bottom, right] = allOf(argumentsOfNew(args[0], 'Insets') ?? args.slice(0, 4), integerIn) ?? [];
  return { bottom, left, right, top };
}

function titled(args: Syntax[]): Border {
  const isBorderAlone = args.length === 1 && /Border\s*\(/.test(args[0]?.kind === 'string' ? '' : args[0]?.text ?? '');
  const [inner, title, justification, position, font, color] = args.length > 1 || isBorderAlone ? args : [undefined, ...args];
  const placing = { justification: integerIn(justification, TITLE_JUSTIFICATIONS), position: integerIn(position, TITLE_POSITIONS) };
  const isImplied = args.length > 4 || placing.justification !== 0 || placing.position !== 0;
  return {
    tag: 'TitledBorder',
    attributes: { justification: isImplied ? unlessDefault(placing.justification, 0) : 0, position: unlessDefault(placing.position, 0), title: stringIn(title) ?? (title && '<User Code>') },
    parts: [['innerBorder', BORDER, inner], ['titleX', STRING, title?.kind === 'string' ? undefined : title], ['font', 'java.awt.Font', font], ['color', COLOR, color]],
  };
}

function bevel([type, ...rest]: Syntax[]): Border {
  const names = rest.length > 2 ? ['highlightOuter', 'highlightInner', 'shadowOuter', 'shadowInner'] : ['highlightOuter', 'shadowOuter'];
  return { tag: 'BevelBorder', attributes: { bevelType: unlessDefault(integerIn(type, BEVELS), 0) }, parts: colors(names, rest) };
}

function matte(args: Syntax[]): Border {
  const [attributes, filling] = [args.length > 1 ? insetsOf(args) : {}, args.at(-1)];
  if (/Icon/.test(filling?.text ?? '')) return { tag: 'MatteIconBorder', attributes, parts: [['icon', 'javax.swing.Icon', filling]] };
  return { tag: 'MatteColorBorder', attributes, parts: [['color', COLOR, filling]] };
}

const BORDERS: Record<string, (args: Syntax[]) => Border> = {
  Titled: titled,
  Bevel: bevel,
  SoftBevel: (args) => ({ ...bevel(args), info: 'SoftBevelBorder' }),
  Matte: matte,
  Empty: (args) => ({ tag: 'EmptyBorder', attributes: insetsOf(args) }),
  Compound: ([outside, inside]) => ({ tag: 'CompoundBorder', parts: [['outside', BORDER, outside], ['inside', BORDER, inside]] }),
  Line: ([color, thickness, rounded]) =>
    ({ tag: 'LineBorder', attributes: { roundedCorners: nameIn(rounded), thickness: rounded ? unlessDefault(integerIn(thickness), 1) : integerIn(thickness) }, parts: [['color', COLOR, color]] }),
  // The format spells this element so.
  Etched: (args) => ({
    tag: 'EtchetBorder', info: 'EtchedBorder',
    attributes: { bevelType: args.length % 2 === 1 ? integerIn(args[0], ETCHINGS) : undefined }, parts: colors(['highlight', 'shadow'], args.slice(args.length % 2)),
  }),
};

function partElement(name: string, type: string, value: Syntax, place: ValuePlace): NewElement {
  const { attributes, child } = place.nested(value, type);
  return child ? { ...child, attributes: { PropertyName: name, ...child.attributes } } : { name: 'Property', attributes: { name, ...attributes } };
}

export const border: ValueReader = (syntax, place) => {
  if (isNull(syntax)) return edited(EDITOR, 'Border', { info: 'null' });
  if (syntax.kind !== 'new' && syntax.kind !== 'call') return undefined;
  const kind = /^(?:create)?(\w+)Border$/.exec(syntax.kind === 'new' ? lastWord(syntax.type) : syntax.method)?.[1] ?? '';
  const { tag, info = tag, attributes, parts = [] } = (Object.hasOwn(BORDERS, kind) ? BORDERS[kind]?.(syntax.args) : undefined) ?? {};
  if (!tag) return undefined;
  // A null stands for a part that is left out, but a line's colour is black then.
  const children = parts.flatMap(([name, type, value]) => (value && (!isNull(value) || kind === 'Line') ? [partElement(name, type, value, place)] : []));
  return edited(EDITOR, 'Border', { info: `org.netbeans.modules.form.compat2.border.${info}Info` }, [{ name: tag, attributes, children }]);
};
