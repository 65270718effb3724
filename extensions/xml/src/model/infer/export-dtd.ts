import { namesIn, printModel } from '../schema/content-model';
import type { AttributeRule, ElementRule, Exporter, Rules } from './stages';

function contentOf({ model, text, hasFiller }: ElementRule): string {
  if (!model) return text || hasFiller ? '(#PCDATA)' : 'EMPTY';
  return text ? `(#PCDATA | ${namesIn(model).join(' | ')})*` : printModel(model);
}

function attributeOf({ name, type, count }: AttributeRule, element: ElementRule): string {
  const values = name === 'xml:space' ? '(default | preserve)' : name === 'xml:id' ? 'ID' : type === 'boolean' ? '(true | false)' : 'CDATA';
  return `${name} ${values} ${count === element.count ? '#REQUIRED' : '#IMPLIED'}`;
}

export function dtdText({ elements, declarations }: Rules): string {
  const blocks = elements.map((element) => {
    const attributes = element.attributes.map((attribute) => `\n  ${attributeOf(attribute, element)}`).join('');
    return `<!ELEMENT ${element.name} ${contentOf(element)}>\n${attributes && `<!ATTLIST ${element.name}${attributes}>\n`}`;
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>\n', ...(declarations.length > 0 ? [`${declarations.join('\n')}\n`] : []), ...blocks].join('\n');
}

export const dtdExporter: Exporter = { namespaces: false, export: (rules, { name }) => [{ name: `${name}.dtd`, text: dtdText(rules) }] };
