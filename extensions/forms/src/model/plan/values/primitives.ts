import type { XmlElement } from '@shared/text/xml';
import { type Constants, nameOfConstant } from '../../beans/constants';
import { checked, FormError } from '../../form/form';
import { construct, type Expression, field, int, literal, NULL, source, sourceName, text } from '../plan';

const WHOLE = /^-?\d{1,19}$/;
const DECIMAL = /^(-?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?Infinity|NaN)$/;
const BOXES: Record<string, string> = {
  Integer: 'int', Long: 'long', Short: 'short', Byte: 'byte', Float: 'float', Double: 'double', Boolean: 'boolean', Character: 'char',
};

export const unboxed = (type: string): string => (type.startsWith('java.lang.') ? BOXES[type.slice('java.lang.'.length)] ?? type : type);

function decimal(type: 'float' | 'double', value: string): Expression {
  const special = ({ Infinity: 'POSITIVE_INFINITY', '-Infinity': 'NEGATIVE_INFINITY', NaN: 'NaN' })[value];
  return special ? field(type === 'float' ? 'java.lang.Float' : 'java.lang.Double', special) : literal(type, /^-?\d+$/.test(value) ? `${value}.0` : value);
}

/** A value that the format stores in one attribute. Undefined for a type that is not stored so. */
export function primitiveAt(element: XmlElement, attribute: string, declaredType: string): Expression | undefined {
  const type = unboxed(declaredType);
  const value = element.attributes[attribute] ?? '';
  // The format has no other spelling for a null, so "null" is one even in a string.
  if (value === 'null' && declaredType.includes('.')) return NULL;
  const whole = (): string => checked(element, attribute, WHOLE, 'a whole number').replace(/^(-?)0+(?=\d)/, '$1');
  switch (type) {
    case 'java.lang.String': case 'java.lang.Object': return text(value);
    case 'boolean': return literal(type, checked(element, attribute, /^(true|false)$/i, 'true or false').toLowerCase());
    case 'char': return literal(type, value.charAt(0) || '\0');
    case 'int': case 'long': return literal(type, whole());
    case 'short': case 'byte': return source(`(${type})${whole()}`, literal('int', whole()));
    case 'float': case 'double': return decimal(type, checked(element, attribute, DECIMAL, 'a number'));
    case 'java.lang.Class': return source(`${sourceName(checked(element, attribute, /^[\w$.]+$/, 'a class'))}.class`);
    default: return undefined;
  }
}

export function constant(constants: Constants, value: number): Expression {
  const name = nameOfConstant(constants, value);
  return name ? field(constants.owner, name) : int(value);
}

/** The numbers of a value such as `[2, 4, 2, 4]`. */
export function numbersAt(element: XmlElement, count?: number): string[] {
  const list = checked(element, 'value', /^\[[-\d.,E\s]*\]$/, 'numbers in brackets');
  const numbers = list.slice(1, -1).split(',').map((each) => each.trim()).filter(Boolean);
  if ((count ?? numbers.length) === numbers.length && numbers.every((each) => DECIMAL.test(each))) return numbers;
  throw new FormError(`<${element.name}> needs ${count ?? 'only'} numbers, but has ${list}. Correct it in the text editor.`, element.start);
}

export const geometry = (className: string, count: number) => (element: XmlElement): Expression =>
  element.attributes.value === 'null' ? NULL : construct(className, ...numbersAt(element, count).map((each) => int(Math.trunc(Number(each)))));
