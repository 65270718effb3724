import { attributeOf, childElements, type DataNode, rootOf, stringValue } from '../data/nodes';
import { readData } from '../data/read';
import type { Resources } from '../input/resources';
import { LIMITS } from '../limits';
import { expandedName, localOf, prefixOf, splitExpanded, words, XSD_NAMESPACE } from '../syntax/names';
import { group, leaf, occursOf, type Particle, printModel } from './content-model';
import type { Declared } from './dtd';
import type { AttributeInfo, ElementInfo, Grammar } from './grammar';
import type { SchemaHint } from './hints';

/** What a type brings, with all that it derives from. */
interface Content {
  particles: Particle[];
  elements: Map<string, DataNode>;
  attributes: Map<string, AttributeInfo>;
  isMixed: boolean;
  allowsAny: boolean;
  hasText: boolean;
  particlesRead: number;
}

const parts = (node: DataNode | undefined, ...names: string[]): DataNode[] =>
  (node ? childElements(node).filter(({ namespace, local }) => namespace === XSD_NAMESPACE && names.includes(local)) : []);

/** The declarations of some schemas, for completion. Judging them is libxml2's job, so what cannot be read is left out. */
class Schemas {
  /** By kind and name, such as `element {uri}local`. */
  readonly globals = new Map<string, DataNode>();
  private readonly namespaces = new Map<DataNode, string>();
  private readonly read = new Set<string>();
  private readonly infos = new Map<DataNode, ElementInfo>();

  constructor(private readonly resources: Resources) {}

  /** An included schema without a namespace takes on `including`. */
  load(systemId: string, base: string, including = ''): void {
    let root: DataNode;
    try {
      const source = this.resources.load({ systemId }, base);
      if (this.read.size === this.read.add(source.uri).size) return;
      root = readData(source, this.resources);
    } catch {
      return;
    }
    const [schema] = parts(root, 'schema');
    const target = (schema && attributeOf(schema, 'targetNamespace')) ?? including;
    this.namespaces.set(root, target);
    for (const node of schema ? childElements(schema) : []) {
      const [name, location] = [attributeOf(node, 'name'), attributeOf(node, 'schemaLocation')];
      if (location !== undefined) this.load(location, root.file?.uri ?? base, node.local === 'import' ? '' : target);
      if (name !== undefined) this.globals.set(`${node.local.endsWith('Type') ? 'type' : node.local} ${expandedName(target, name)}`, node);
    }
  }

  element(node: DataNode): ElementInfo {
    const known = this.infos.get(node);
    if (known) return known;
    const type = this.typeOf(node);
    const content: Content = {
      particles: [], elements: new Map(), attributes: new Map(), isMixed: false, allowsAny: false,
      hasText: type?.local !== 'complexType', particlesRead: 0,
    };
    if (type?.local === 'complexType') this.gather(type, content, []);
    const model = content.particles.length > 0 ? group('sequence', content.particles) : undefined;
    const info: ElementInfo = {
      ...this.declared(node), model, isMixed: content.isMixed, allowsAny: content.allowsAny,
      attributes: [...content.attributes.values()], values: this.valuesOf(node, []),
      summary: model ? printModel(model, (name) => splitExpanded(name).local) : attributeOf(node, 'type') ?? '',
      isEmpty: !model && !content.hasText && !content.isMixed && !content.allowsAny,
      child: (name) => {
        const child = content.elements.get(name);
        return child && this.element(child);
      },
    };
    this.infos.set(node, info);
    return info;
  }

  private named(kind: string, from: DataNode, name: string | undefined): DataNode | undefined {
    const namespace = from.scope.get(prefixOf(name ?? '')) ?? '';
    const find = (uri: string): DataNode | undefined => this.globals.get(`${kind} ${expandedName(uri, localOf(name ?? ''))}`);
    return find(namespace) ?? (namespace === '' ? find(this.namespaces.get(rootOf(from)) ?? '') : undefined);
  }

  private typeOf(node: DataNode): DataNode | undefined {
    return parts(node, 'complexType', 'simpleType')[0] ?? this.named('type', node, attributeOf(node, 'type'));
  }

  private declared(node: DataNode): Declared {
    const root = rootOf(node);
    const [schema = root] = childElements(root);
    const isQualified = node.parent === schema || (attributeOf(node, 'form') ?? attributeOf(schema, `${node.local}FormDefault`)) === 'qualified';
    const { start, end } = node.attributes.find(({ name }) => name === 'name') ?? node;
    const notes = (owner: DataNode | undefined): string =>
      parts(parts(owner, 'annotation')[0], 'documentation').map((note) => words(stringValue(note)).join(' ')).join('\n\n');
    return {
      name: expandedName(isQualified ? this.namespaces.get(root) ?? '' : '', attributeOf(node, 'name') ?? ''),
      location: { source: root.file ?? { uri: '', text: '' }, start, end },
      documentation: notes(node) || notes(this.typeOf(node)) || undefined,
    };
  }

  private valuesOf(node: DataNode | undefined, outer: DataNode[]): string[] {
    if (!node || outer.includes(node)) return [];
    const own = [attributeOf(node, 'fixed'), ...parts(node, 'enumeration').map((each) => attributeOf(each, 'value'))].flatMap((value) => value ?? []);
    if (own.length > 0) return own;
    const names = words(['type', 'base', 'itemType', 'memberTypes'].map((name) => attributeOf(node, name) ?? '').join(' '));
    if (names.some((name) => localOf(name) === 'boolean' && node.scope.get(prefixOf(name)) === XSD_NAMESPACE)) return ['true', 'false'];
    const inner = parts(node, 'simpleType', 'complexType', 'simpleContent', 'restriction', 'extension', 'union', 'list');
    return [...names.map((name) => this.named('type', node, name)), ...inner].flatMap((each) => this.valuesOf(each, [...outer, node]));
  }

  private gather(node: DataNode | undefined, content: Content, outer: DataNode[], takesParticles = true): void {
    if (!node || outer.includes(node)) return;
    const chain = [...outer, node];
    content.isMixed ||= attributeOf(node, 'mixed') === 'true';
    content.hasText ||= node.local === 'simpleContent';
    // A restriction writes its whole model anew, and inherits only attributes.
    this.gather(this.named('type', node, attributeOf(node, 'base')), content, chain, takesParticles && node.local === 'extension');
    for (const part of parts(node, 'complexContent', 'simpleContent', 'extension', 'restriction')) this.gather(part, content, chain, takesParticles);
    for (const part of parts(node, 'attributeGroup')) this.gather(this.named('attributeGroup', part, attributeOf(part, 'ref')), content, chain);
    if (takesParticles) {
      content.particles.push(...parts(node, 'sequence', 'choice', 'all', 'group').flatMap((part) => this.particle(part, content, [])));
    }
    for (const use of parts(node, 'attribute')) {
      const declaration = this.named('attribute', use, attributeOf(use, 'ref')) ?? use;
      const declared = this.declared(declaration);
      if (attributeOf(use, 'use') === 'prohibited' || declared.name === '') content.attributes.delete(declared.name);
      else {
        const [type, isRequired] = [attributeOf(declaration, 'type') ?? '', attributeOf(use, 'use') === 'required'];
        content.attributes.set(declared.name, { ...declared, type, isRequired, values: this.valuesOf(declaration, []) });
      }
    }
  }

  private substitutes(head: DataNode, outer: DataNode[]): DataNode[] {
    if (outer.includes(head)) return [];
    const members = head.parent?.local !== 'schema' ? [] : [...this.globals.values()].filter((each) => {
      const name = attributeOf(each, 'substitutionGroup');
      return name !== undefined && this.named('element', each, name) === head;
    });
    return [...(attributeOf(head, 'abstract') === 'true' ? [] : [head]), ...members.flatMap((member) => this.substitutes(member, [...outer, head]))];
  }

  private particle(node: DataNode, content: Content, outer: DataNode[]): Particle[] {
    const most = attributeOf(node, 'maxOccurs') ?? '1';
    if (most === '0' || outer.includes(node) || ++content.particlesRead > LIMITS.modelParticles) return [];
    const occurs = occursOf(attributeOf(node, 'minOccurs') === '0', most !== '1' || node.local === 'all');
    content.allowsAny ||= node.local === 'any';
    const owner = this.named(node.local, node, attributeOf(node, 'ref')) ?? node;
    const items = node.local === 'element'
      ? this.substitutes(owner, []).map((each) => {
        content.elements.set(this.declared(each).name, each);
        return leaf(this.declared(each).name);
      })
      : parts(owner, 'element', 'sequence', 'choice', 'all', 'group', 'any').flatMap((part) => this.particle(part, content, [...outer, node]));
    return items.length === 0 ? [] : [group(node.local === 'sequence' ? 'sequence' : 'choice', items, occurs)];
  }
}

export function xsdGrammar(hints: SchemaHint[], base: string, resources: Resources): Grammar {
  const schemas = new Schemas(resources);
  for (const { location } of hints) schemas.load(location, base);
  return {
    hasNamespaces: true,
    names: [...schemas.globals].filter(([key, node]) => key.startsWith('element ') && attributeOf(node, 'abstract') !== 'true')
      .map(([key]) => key.slice('element '.length)),
    element(name) {
      const node = schemas.globals.get(`element ${name}`);
      return node && schemas.element(node);
    },
  };
}
