import { UserError } from '@shared/text/problems';
import { isOptional, namesIn, type Particle, repeats } from '../schema/content-model';
import { escapeAttribute } from '../syntax/escape';
import { qualify, splitExpanded, XML_NAMESPACE, XSD_NAMESPACE } from '../syntax/names';
import { widen } from './simple-types';
import type { ElementRule, Exporter, ExportOptions, Rules, SchemaFile, SimpleType } from './stages';

type Lines = string[];

function tag(name: string, attributes: Record<string, string | false | undefined> = {}, content: Lines = []): Lines {
  const written = Object.entries(attributes).map(([key, value]) => (typeof value === 'string' ? ` ${key}="${escapeAttribute(value)}"` : '')).join('');
  return content.length === 0 ? [`<xs:${name}${written}/>`] : [`<xs:${name}${written}>`, ...content.map((line) => `  ${line}`), `</xs:${name}>`];
}

const namespaceOf = (name: string): string => splitExpanded(name).uri;
const bounds = (particle: Particle): Record<string, string | false> =>
  ({ minOccurs: isOptional(particle) && '0', maxOccurs: repeats(particle) && 'unbounded' });
const wildcard = (namespaces: string[]): Record<string, string> =>
  ({ namespace: [...new Set(namespaces)].map((uri) => uri.replace(/\s/g, encodeURIComponent) || '##local').join(' '), processContents: 'skip' });

/** Writes the schema of one namespace. */
class SchemaWriter {
  private readonly mentioned = new Set<string>();

  /** `files` has a file's name for each namespace that gets one. Names from any other are let through by wildcards. */
  constructor(


    private readonly rules: Rules, private readonly target: string,
    private readonly files: Map<string, string>, private readonly prefixes: Map<string, string>,
      
    
  ) {}

  text(): string {
    const { rules: { elements }, target } = this;
    const isOwn = (name: string): boolean => namespaceOf(name) === target;
    const shared = new Map<string, SimpleType>();
    for (const { attributes } of elements.filter(({ name }) => !isOwn(name) && this.files.has(namespaceOf(name)))) {
      for (const { name, type } of attributes) if (target !== '' && isOwn(name)) shared.set(name, widen(shared.get(name), type));
    }
    const anything = [...tag('sequence', {}, tag('any', {
      processContents: 'lax', minOccurs: '0', maxOccurs: 'unbounded',
    })), ...tag('anyAttribute', { processContents: 'skip' })];
    const body = [
      ...elements.filter(({ name }) => isOwn(name)).flatMap((rule) => this.element(rule)),
      ...[...shared].flatMap(([name, type]) => tag('attribute', { name: splitExpanded(name).local, type: `xs:${type}` })),
      ...[...new Set(elements.flatMap(({ namedTypes }) => namedTypes))].filter(isOwn)
        .flatMap((name) => tag('complexType', { name: splitExpanded(name).local, mixed: 'true' }, anything)),
    ];
    const imported = [...this.files].filter(([uri]) => uri !== target);
    const declared = [...this.mentioned].filter(Boolean).map((uri): [string, string] => [`xmlns:${this.prefixes.get(uri)}`, uri]);
    return ['<?xml version="1.0" encoding="UTF-8"?>', ...tag('schema',
      { 'xmlns:xs': XSD_NAMESPACE, ...Object.fromEntries(declared), targetNamespace: target || false, elementFormDefault: 'qualified' },
      [
        ...imported.flatMap(([uri, file]) => tag('import', { namespace: uri || false, schemaLocation: encodeURIComponent(file) })), ...body,
      ]), ''].join('\n');
  }

  private reference(name: string): string {
    const { uri, local } = splitExpanded(name);
    this.mentioned.add(uri);
    return qualify(this.prefixes.get(uri) ?? '', local);
  }

  private element(rule: ElementRule): Lines {
    const head = { name: splitExpanded(rule.name).local, nillable: rule.nillable && 'true' };
    if (rule.namedTypes.length > 0) return tag('element', { ...head, type: 'xs:anyType' });
    const attributes = this.attributes(rule);
    if (rule.model) return tag('element', head, tag('complexType', { mixed: rule.text && 'true' }, [...this.content(rule, rule.model), ...attributes]));
    if (!rule.text && !rule.hasFiller) return tag('element', head, tag('complexType', {}, attributes));
    const type = `xs:${rule.lacksText ? 'string' : rule.text}`;
    if (attributes.length === 0) return tag('element', { ...head, type });
    return tag('element', head, tag('complexType', {}, tag('simpleContent', {}, tag('extension', { base: type }, attributes))));
  }

  private content({ unordered }: ElementRule, model: Particle): Lines {
    const names = namesIn(model);
    const foreign = names.map(namespaceOf).filter((uri) => !this.files.has(uri));
    if (foreign.length > 0) {
      const own = names.filter((name) => this.files.has(namespaceOf(name))).flatMap((name) => tag('element', { ref: this.reference(name) }));
      return tag('choice', { minOccurs: '0', maxOccurs: 'unbounded' }, [...own, ...tag('any', wildcard(foreign))]);
    }
    if (unordered) {
      return tag('all', {}, unordered.flatMap(({ name, required }) => tag('element', { ref: this.reference(name), minOccurs: !required && '0' })));
    }
    const lines = (particle: Particle): Lines => (particle.kind === 'element'
      ? tag('element', { ref: this.reference(particle.name), ...bounds(particle) })
      : tag(particle.kind, bounds(particle), particle.items.flatMap(lines)));
    return model.kind === 'element' ? tag('sequence', {}, lines(model)) : lines(model);
  }

  private attributes(rule: ElementRule): Lines {
    const foreign: string[] = [];
    const lines = rule.attributes.flatMap(({ name, type, count }) => {
      const { uri, local } = splitExpanded(name);
      const use = count === rule.count && 'required';
      if (uri === '' || uri === this.target) return tag('attribute', { name: local, type: `xs:${type}`, form: uri !== '' && 'qualified', use });
      if (this.files.has(uri)) return tag('attribute', { ref: this.reference(name), use });
      foreign.push(uri);
      return [];
    });
    return foreign.length > 0 ? [...lines, ...tag('anyAttribute', wildcard(foreign))] : lines;
  }
}

export function xsdFiles(rules: Rules, { name, single }: ExportOptions): SchemaFile[] {
  const main = namespaceOf(rules.roots[0] ?? '');
  const types = rules.elements.flatMap(({ namedTypes }) => namedTypes).filter((type) => namespaceOf(type) !== XSD_NAMESPACE);
  if (single && [...rules.roots, ...types].some((each) => namespaceOf(each) !== main)) {
    throw new UserError('The roots or types of these documents are in several namespaces, and each needs a schema file. Name the main one with --out.');
  }
  const qualifiedAttributes = rules.elements.flatMap(({ attributes }) => attributes.map((each) => namespaceOf(each.name))).filter(Boolean);
  const others = single ? [] : [...rules.elements.map((each) => namespaceOf(each.name)), ...types.map(namespaceOf), ...qualifiedAttributes];
  const [prefixes, files] = [new Map<string, string>(), new Map<string, string>()];
  for (const uri of new Set([main, ...others.filter((each) => each !== XML_NAMESPACE)])) {
    const wished = rules.prefixes[uri] || (uri === main ? 'tns' : 'ns');
    const taken = ['xs', 'local', ...prefixes.values()].map((each) => each.toLowerCase());
    let prefix = wished;
    for (let count = 1; taken.includes(prefix.toLowerCase()); count++) prefix = wished + count;
    if (uri !== '') prefixes.set(uri, prefix);
    files.set(uri, uri === main ? `${name}.xsd` : `${name}-${uri === '' ? 'local' : prefix}.xsd`);
  }
  return [...files].map(([uri, file]) => ({ name: file, text: new SchemaWriter(rules, uri, files, prefixes).text() }));
}

export const xsdExporter: Exporter = { namespaces: true, export: xsdFiles };
