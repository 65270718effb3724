import { literalValue } from '@shared/java/source-text';
import type { XmlElement } from '@shared/text/xml';
import { BEVELS, ETCHINGS, TITLE_JUSTIFICATIONS, TITLE_POSITIONS } from '../../beans/constants';
import { integerAt } from '../../form/form';
import { existingStatement } from '../../java/statements';
import { call, construct, type Expression, int, literal, NULL, text } from '../plan';
import { constant } from './primitives';
import type { ValueSite } from './site';

interface BorderParts {
  element: XmlElement;
  /** The kind's name from the `info` attribute, which alone tells a soft bevel from a hard one. */
  info: string;
  part: (name: string, type: string) => Expression | undefined;
  color: (name: string) => Expression | undefined;
  /** Through `BorderFactory`, or through the constructor in code from before that. */
  make: (kind: string, ...args: Expression[]) => Expression;
  usesFactory: boolean;
  /** To give a title a colour NetBeans had to write a font too, and took its own look and feel's. Only the Java has it. */
  writtenFont: () => Expression | undefined;
}

const BORDER = 'javax.swing.border.Border';
const BLACK = construct('java.awt.Color', int(0), int(0), int(0));

const insetsOf = (element: XmlElement): Expression[] => ['top', 'left', 'bottom', 'right'].map((side) => int(integerAt(element, side, 1)));
const insetArguments = ({ element, usesFactory }: BorderParts): Expression[] =>
  (usesFactory ? insetsOf(element) : [construct('java.awt.Insets', ...insetsOf(element))]);

function titled({ element, part, color, make, writtenFont }: BorderParts): Expression {
  const { title: plain } = element.attributes;
  const title = part('titleX', 'java.lang.String') ?? (plain === undefined ? undefined : text(plain));
  const [inner, titleColor] = [part('innerBorder', BORDER), color('color')];
  const font = part('font', 'java.awt.Font') ?? (titleColor && writtenFont());
  const [justification, position] = [integerAt(element, 'justification', 0), integerAt(element, 'position', 0)];
  const all = [inner ?? NULL, title ?? text(''), constant(TITLE_JUSTIFICATIONS, justification), constant(TITLE_POSITIONS, position), font ?? NULL, titleColor ?? NULL];
  const isPlaced = 'justification' in element.attributes || 'position' in element.attributes;
  if (titleColor ?? font ?? isPlaced) return make('Titled', ...all.slice(0, titleColor ? 6 : font ? 5 : 4));
  return make('Titled', ...(inner && title ? [inner, title] : [inner ?? title ?? text('')]));
}

function etched({ element, color, make }: BorderParts): Expression {
  const [highlight, shadow] = [color('highlight'), color('shadow')];
  const type = 'bevelType' in element.attributes ? [constant(ETCHINGS, integerAt(element, 'bevelType'))] : [];
  return make('Etched', ...type, ...(highlight ?? shadow ? [highlight ?? NULL, shadow ?? NULL] : []));
}

function line({ element, color, make }: BorderParts): Expression {
  const [lineColor, thickness] = [color('color') ?? BLACK, int(integerAt(element, 'thickness', 1))];
  const { roundedCorners } = element.attributes;
  if (roundedCorners !== undefined) return construct('javax.swing.border.LineBorder', lineColor, thickness, literal('boolean', roundedCorners === 'true'));
  return make('Line', lineColor, ...('thickness' in element.attributes ? [thickness] : []));
}

function bevel({ element, info, color, make }: BorderParts): Expression {
  const all = ['highlightOuter', 'highlightInner', 'shadowOuter', 'shadowInner'].map(color);
  const colors = all[1] ?? all[3] ? all : all[0] ?? all[2] ? [all[0], all[2]] : [];
  const args = [constant(BEVELS, integerAt(element, 'bevelType', 0)), ...colors.map((each) => each ?? NULL)];
  return info.includes('SoftBevel') ? construct('javax.swing.border.SoftBevelBorder', ...args) : make('Bevel', ...args);
}

function compound({ part, make }: BorderParts): Expression {
  const [outside, inside] = [part('outside', BORDER), part('inside', BORDER)];
  return make('Compound', ...(outside ?? inside ? [outside ?? NULL, inside ?? NULL] : []));
}

function matte(parts: BorderParts): Expression {
  const [icon, color] = [parts.part('icon', 'javax.swing.Icon'), parts.color('color')];
  if (!color && !('top' in parts.element.attributes)) return construct('javax.swing.border.MatteBorder', icon ?? NULL);
  return parts.make('Matte', ...insetArguments(parts), icon ?? color ?? BLACK);
}

const BORDERS: Record<string, (parts: BorderParts) => Expression> = {
  TitledBorder: titled,
  EtchetBorder: etched,
  LineBorder: line,
  EmptyBorder: (parts) => parts.make('Empty', ...insetArguments(parts)),
  BevelBorder: bevel,
  CompoundBorder: compound,
  MatteColorBorder: matte,
  MatteIconBorder: matte,
};

export function border(wrapper: XmlElement, site: ValueSite): Expression | undefined {
  const [element] = wrapper.children;
  if (!element) return NULL;
  const usesFactory = site.lowering.dialect.borderFactory;
  const part = (name: string, type: string): Expression | undefined => {
    const child = element.children.find(({ attributes }) => (attributes.PropertyName ?? attributes.name) === name);
    return child && site.nested(child, type);
  };
  const make = (kind: string, ...args: Expression[]): Expression =>
    (usesFactory ? call('javax.swing.BorderFactory', `create${kind}Border`, ...args) : construct(`javax.swing.border.${kind}Border`, ...args));
  const lower = Object.hasOwn(BORDERS, element.name) ? BORDERS[element.name] : undefined;
  if (!lower) return site.nested(element, BORDER);
  const writtenFont = (): Expression | undefined => {
    const { owner, dialect } = site.lowering;
    const statement = existingStatement(dialect.existingCode, `${owner.role === 'root' ? '' : `${owner.name}.`}setBorder(`) ?? '';
    const [, family, style, size] = /Font\(("[^"]*"), (\d+), (\d+)\)/.exec(statement) ?? [];
    return family ? construct('java.awt.Font', text(literalValue(family)), int(Number(style)), int(Number(size))) : undefined;
  };
  return lower({ element, part, make, writtenFont, usesFactory, info: wrapper.attributes.info ?? '', color: (name) => part(name, 'java.awt.Color') });
}
