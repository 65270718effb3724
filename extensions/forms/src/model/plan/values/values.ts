import { childrenNamed, type XmlElement } from '@shared/text/xml';
import { READ_BY_GET } from '../../beans/catalogue';
import { constantsFor } from '../../beans/constants';
import { type FormComponent, identifierAt, qualifiedNameAt } from '../../form/form';
import { printExpression } from '../../java/print';
import { type Lowering, referenceTo } from '../context';
import { array, call, capitalized, construct, type Expression, field, literal, NULL, source, sourceName, text, untranslated, variable } from '../plan';
import { color, font, fontInfo, image, keyStroke } from './appearance';
import { border } from './borders';
import { previewOfCode } from './custom-code';
import { formatterFactory, spinnerEditor, spinnerModel, stringArray, table, treeModel } from './models';
import { constant, geometry, numbersAt, primitiveAt } from './primitives';
import { mappedAction, mappedResource, resourceString } from './resources';
import { serializedValue } from './serialized';
import type { ValueLowering, ValueSite } from './site';

/** A reference to a component that has been deleted writes no code. */
function componentNamed(name: string | undefined, { lowering }: ValueSite): FormComponent | undefined {
  return lowering.form.components.get(name ?? '');
}

function componentReference({ attributes: { name } }: XmlElement, site: ValueSite): Expression | undefined {
  const component = componentNamed(name, site);
  return component ? referenceTo(component) : name === 'null' ? NULL : undefined;
}

/** Custom code, or a value taken from another component. */
function connection(element: XmlElement, site: ValueSite): Expression | undefined {
  const { type, code, value = '', valueType = site.type } = element.attributes;
  if (type === 'value') {
    // Here the text is the inside of a Java literal, escapes and all.
    const quote = valueType === 'java.lang.String' ? '"' : valueType === 'char' ? "'" : '';
    const suffix = { long: 'L', float: 'F', double: 'D' }[valueType] ?? '';
    return source(quote + value + quote + suffix, quote === '"' ? text(value) : /^(\d+|true|false)$/.test(value) ? primitiveAt(element, 'value', valueType) : undefined);
  }
  if (type !== 'bean' && type !== 'property' && type !== 'method') return code ? source(code, previewOfCode(code, site)) : undefined;
  const component = componentNamed(element.attributes.component, site);
  if (!component || type === 'bean') return component && referenceTo(component);
  const name = identifierAt(element, 'name');
  return call(referenceTo(component), type === 'method' ? name : (site.type === 'boolean' && !READ_BY_GET.has(name) ? 'is' : 'get') + capitalized(name));
}

/** A bean as a property's value. With properties of its own, it is built in a local first. */
function propertyBean(element: XmlElement, { lowering }: ValueSite): Expression {
  const className = qualifiedNameAt(element, 'type');
  const properties = childrenNamed(element, 'Property');
  if (properties.length === 0) return construct(className);
  const bean = variable(lowering.freeName(className.replace(/^.*[.$](.)/, (_all, first: string) => first.toLowerCase()), true));
  lowering.assign(bean, construct(className), sourceName(className));
  for (const property of properties) {
    const value = lowerValue(lowering, property);
    if (value) lowering.run(call(bean, `set${capitalized(identifierAt(property, 'name'))}`, value));
  }
  return bean;
}

function numberArray(element: XmlElement, { type }: ValueSite): Expression | undefined {
  const elementType = ({ '[I': 'int', '[D': 'double', '[F': 'float', '[J': 'long' } as const)[type];
  return elementType && array(elementType, numbersAt(element).map((each) => literal(elementType, each)));
}

/** One entry for each element that a property editor stores its value in. */
const VALUES: Record<string, ValueLowering> = {
  Color: color, Font: font, FontInfo: fontInfo, Image: image, KeyStroke: keyStroke, Border: border,
  Dimension: geometry('java.awt.Dimension', 2), Point: geometry('java.awt.Point', 2),
  Insets: geometry('java.awt.Insets', 4), Rectangle: geometry('java.awt.Rectangle', 4),
  StringArray: stringArray, Table: table, TreeModel: treeModel, SpinnerModel: spinnerModel, SpinnerEditor: spinnerEditor, Format: formatterFactory,
  ResourceString: resourceString, action: mappedAction,
  PlainString: ({ attributes }) => text(attributes.value ?? ''),
  ComponentRef: componentReference, Connection: connection, PropertyBean: propertyBean, PropertyValue: numberArray, SerializedValue: serializedValue,
  Value: (element, { type }) => (type.includes('.') ? field(type, identifierAt(element, 'id')) : undefined),
};

const lowererOf = ({ name }: XmlElement): ValueLowering | undefined => (Object.hasOwn(VALUES, name) ? VALUES[name] : undefined);

/** Whether the property holds a value whose Java only some other property editor knows. */
export function isOpaque(holder: XmlElement): boolean {
  const stored = holder.children[0];
  return stored !== undefined && (stored.name === 'SerializedValue' ? serializedValue(stored) : lowererOf(stored)) === undefined;
}

function attributeValue(holder: XmlElement, { lowering, name, type }: ValueSite): Expression | undefined {
  const value = primitiveAt(holder, 'value', type);
  if (value?.kind !== 'literal' || value.type !== 'int') return value && holder.attributes.noResource === 'true' && value.kind === 'literal' && value.type === 'string' ? untranslated(value) : value;
  const number = Number(value.value);
  if ((name === 'mnemonic' || name === 'displayedMnemonic') && number > 0 && number < 0x10000) {
    const character = literal('char', String.fromCharCode(number));
    return source(printExpression(character), name === 'mnemonic' ? character : value);
  }
  const constants = constantsFor(lowering.owner, name);
  return constants ? constant(constants, number) : value;
}

/** The value that an element such as `<Property>` holds: in an attribute, as a resource's key, or as its child. */
export function lowerValue(lowering: Lowering, holder: XmlElement, type = holder.attributes.type ?? ''): Expression | undefined {
  const siteFor = (siteType: string): ValueSite => ({
    lowering,
    name: holder.attributes.name ?? '',
    type: siteType,
    nested: (element, nestedType) => (element.name === 'Property' ? lowerValue(lowering, element, nestedType) : lowererOf(element)?.(element, siteFor(nestedType))),
  });
  const site = siteFor(type);
  const stored = holder.children[0];
  if (holder.attributes.resourceKey !== undefined) return mappedResource(holder.attributes.resourceKey, site);
  if (stored) return site.nested(stored, type);
  return holder.attributes.value === undefined ? undefined : attributeValue(holder, site);
}
