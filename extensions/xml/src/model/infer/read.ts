import { childElements, type DataNode } from '../data/nodes';
import type { Dtd, DtdEntity } from '../schema/dtd';
import { characterReference, quoteLiteral, REFERENCE } from '../syntax/escape';
import { expandedName, isBlank, localOf, prefixOf, XSI_NAMESPACE } from '../syntax/names';
import { typeOfValue, widen } from './simple-types';
import type { AttributeRule, ElementRule, Rules } from './stages';

/** Adds up what is seen, in memory that grows with the variety of the documents and not with their size. */
class Tally {
  private readonly elements = new Map<string, { rule: ElementRule; samples: Set<string>; attributes: Map<string, AttributeRule> }>();

  add(seen: ElementRule): void {
    const known = this.elements.get(seen.name)
      ?? { rule: { ...seen, count: 0, attributes: [], samples: [] }, samples: new Set<string>(), attributes: new Map<string, AttributeRule>() };
    const { rule, samples, attributes } = known;
    this.elements.set(seen.name, known);
    rule.count += seen.count;
    if (seen.text) rule.text = widen(rule.text, seen.text);
    rule.lacksText ||= seen.lacksText;
    rule.hasFiller ||= seen.hasFiller;
    rule.nillable ||= seen.nillable;
    if (seen.namedTypes.length > 0) rule.namedTypes = [...new Set([...rule.namedTypes, ...seen.namedTypes])];
    for (const sample of seen.samples) if (samples.size < samples.add(sample.join('\0')).size) rule.samples.push(sample);
    for (const { name, count, type } of seen.attributes) {
      const attribute = attributes.get(name) ?? { name, count: 0, type };
      if (!attributes.has(name)) rule.attributes.push(attribute);
      attributes.set(name, Object.assign(attribute, { count: attribute.count + count, type: widen(attribute.type, type) }));
    }
  }

  get rules(): ElementRule[] {
    return [...this.elements.values()].map(({ rule }) => rule);
  }
}

/** A new DTD takes the old one's place, so it must go on declaring the entities that the document uses. */
function externalDeclarations(dtd: Dtd, uri: string, text: string): string[] {
  const used = new Set<DtdEntity>();
  const search = (where: string): void => {
    for (const [, name = ''] of where.matchAll(new RegExp(REFERENCE, 'gu'))) {
      const entity = dtd.entities.get(name);
      if (entity && used.size < used.add(entity).size) search(entity.value ?? '');
    }
  };
  if (dtd.entities.size > 0) search(text);
  return [...used].filter(({ location }) => location.source.uri !== uri).map(({ name, value, systemId = '' }) =>
    `<!ENTITY ${name} ${value === undefined ? `SYSTEM ${quoteLiteral(systemId)}` : `"${value.replace(/["%\r]|&(?=#)/g, characterReference)}"`}>`);
}

/** The rules of one document, which must have been read with `xmlns` attributes exactly when `namespaces` is false. */
export function observe(root: DataNode, namespaces: boolean): Rules {
  const tally = new Tally();
  const prefixes = new Map<string, string>();
  const nameOf = ({ name, namespace, local }: DataNode): string => {
    if (namespace && !prefixes.get(namespace)) prefixes.set(namespace, prefixOf(name));
    return namespaces ? expandedName(namespace, local) : name;
  };
  const visit = (element: DataNode): void => {
    const children = childElements(element);
    const instance = (local: string): string | undefined =>
      (namespaces ? element.attributes.find((each) => each.namespace === XSI_NAMESPACE && each.local === local)?.value.trim() : undefined);
    const [nil, type] = [instance('nil'), instance('type')];
    const isNil = nil === 'true' || nil === '1';
    const text = element.children.map((child) => (child.type === 'text' ? child.value : '')).join('');
    tally.add({
      name: nameOf(element),
      count: 1,
      attributes: element.attributes.filter(({ namespace }) => !namespaces || namespace !== XSI_NAMESPACE)
        .map((attribute) => ({ name: nameOf(attribute), count: attribute.isDefaulted ? 0 : 1, type: typeOfValue(attribute.value) })),
      samples: isNil ? [] : [children.map(nameOf).filter((name, index, all) => name !== all[index - 1] || name !== all[index - 2])],
      text: isBlank(text) ? (element.hasQuotedText ? 'string' : undefined) : typeOfValue(text),
      lacksText: !isNil && isBlank(text),
      hasFiller: element.children.length > children.length || element.hasReference === true,
      nillable: nil !== undefined,
      namedTypes: type === undefined ? [] : [expandedName(element.scope.get(prefixOf(type)) ?? '', localOf(type))],
    });
    children.forEach(visit);
  };
  childElements(root).forEach(visit);
  const { file } = root;
  return {
    version: 1, namespaces, roots: childElements(root).map(nameOf), elements: tally.rules, prefixes: Object.fromEntries(prefixes),
    declarations: file ? externalDeclarations(file.dtd, file.uri, file.text) : [],
  };
}

/** Joins the rules of several documents, before they are simplified. */
export function combine(all: Rules[]): Rules {
  const tally = new Tally();
  for (const { elements } of all) for (const rule of elements) tally.add(rule);
  return {
    version: 1, namespaces: all[0]?.namespaces ?? false, elements: tally.rules,
    roots: [...new Set(all.flatMap(({ roots }) => roots))],
    prefixes: Object.fromEntries(all.flatMap(({ prefixes }) => Object.entries(prefixes))),
    declarations: [...new Set(all.flatMap(({ declarations }) => declarations))],
  };
}
