import type { Span } from '@shared/text/edits';
import { placeOf } from '@shared/text/lines';
import type { Place } from '@shared/text/problems';
import type { Resources } from '../input/resources';
import type { Source } from '../input/source';
import { escapeAttribute, escapeText, PREDEFINED } from '../syntax/escape';
import { qualify, splitExpanded } from '../syntax/names';
import { formOf, parse } from '../syntax/parse';
import { attributeValue, childOfKind, descendants, elementsOf, fieldText, nameSpan, namespacesAt, nodeAt, type Syntax, type Tree } from '../syntax/tree';
import { expectedAfter } from './content-model';
import { attributesOf, type Declared, type Dtd, dtdOfDocument, dtdOfFile } from './dtd';
import { type AttributeInfo, dtdGrammar, type ElementInfo, type Grammar, infoOf, nameIn } from './grammar';
import { schemaHints } from './hints';
import { xsdGrammar } from './xsd';

export interface Completion {
  label: string;
  kind: 'element' | 'attribute' | 'value' | 'entity' | 'endTag';
  /** In the snippet syntax of editors. It replaces the text from `start` to the cursor. */
  snippet: string;
  start: number;
  detail?: string;
  documentation?: string;
}

export interface Declaration {
  /** The name in the document that was asked about. */
  origin: Span;
  uri: string;
  start: Place;
  end: Place;
  summary: string;
  documentation: string | undefined;
}

const plain = (text: string): string => text.replace(/[$}\\]/g, '\\$&');
const TYPED_NAME = /[^\s<>&%;"'=/(),|?*+]*$/;

/** What a document's DTD or schema says about places in it. */
export class Assistant {
  private readonly tree: Tree;
  private readonly dtd: Dtd;
  private readonly grammar: Grammar;

  constructor(private readonly source: Source, private readonly resources: Resources) {
    const form = formOf(source.uri, source.text);
    this.tree = parse(source.text, form);
    this.dtd = form === 'dtd' ? dtdOfFile(source, resources) : dtdOfDocument(this.tree, source.uri, resources);
    const hints = schemaHints(this.tree, resources);
    this.grammar = hints.length > 0 ? xsdGrammar(hints, source.uri, resources) : dtdGrammar(this.dtd);
  }

  readonly isMixed = (element: Syntax): boolean => this.grammar.names.length > 0 && (this.info(element)?.isMixed ?? false);

  completions(offset: number): Completion[] {
    const { text, root } = this.tree;
    const start = offset - (TYPED_NAME.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0);
    const node = nodeAt(root, offset - 1);
    const named = (kind: Completion['kind'], items: Iterable<Pick<Declared, 'name'> & Partial<Declared>>, suffix = ''): Completion[] =>
      [...items].map(({ name, documentation }) => ({ label: name, kind, snippet: plain(name) + suffix, start, documentation }));
    if (['comment', 'cdata', 'instruction', 'xmlDeclaration'].includes(node.kind) && offset < node.end) return [];
    if (text[start - 1] === '&') return named('entity', [...this.dtd.entities.values(), ...[...PREDEFINED.keys()].map((name) => ({ name }))], ';');
    const doctype = childOfKind(root, 'doctype');
    if (root.kind === 'dtd' || (doctype && offset > doctype.start && offset < doctype.end)) {
      if (text[start - 1] === '%') return named('entity', this.dtd.parameters.values(), ';');
      return node.kind === 'elementDeclaration' || node.kind === 'attributeList' ? named('element', this.dtd.elements.values()) : [];
    }
    if (text.startsWith('</', start - 2)) {
      return named('endTag', [node.kind === 'element' ? node : node.parent ?? node].filter(({ name }) => name), text[offset] === '>' ? '' : '>');
    }
    if (text[start - 1] === '<') return this.elementCompletions(
      node.parent ?? root, start - 1, start, '', text[offset] === '>' || (node.kind === 'element' && text[node.innerStart - 1] === '>'),
    );
    if (node.kind === 'attribute' && offset >= node.innerStart && offset <= node.innerEnd && /["']/.test(text.charAt(node.innerStart - 1))) {
      return this.valuesOf(this.attribute(node))
        .map((value) => ({ label: value, kind: 'value', snippet: plain(escapeAttribute(value)), start: node.innerStart }));
    }
    const openTag = this.tagAround(node, offset);
    if (openTag) return /\s/.test(text.charAt(start - 1)) ? this.attributeCompletions(openTag, start, text[offset] === '=') : [];
    const parent = node.kind === 'element' && (offset < node.end || node.ending === 'missing') ? node : node.parent ?? root;
    const values = (this.info(parent)?.values ?? []).map((value): Completion =>
      ({ label: value, kind: 'value', snippet: plain(escapeText(value)), start }));
    return [...values, ...this.elementCompletions(parent, start, start, '<', false)];
  }

  /** The names that fit a new element at `offset`, or a new attribute, of the element that starts at `owner`. */
  namesFor(kind: 'element' | 'attribute', owner: number, offset: number): Completion[] {
    const element = owner < 0 ? this.tree.root : nodeAt(this.tree.root, owner);
    return kind === 'attribute' ? this.attributeCompletions(element, 0, true) : this.elementCompletions(element, offset, 0, '', true);
  }

  declarationAt(offset: number): Declaration | undefined {
    const { text, root } = this.tree;
    const node = nodeAt(root, offset);
    const before = TYPED_NAME.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
    const word = before + (/^[^\s<>&%;"'=/(),|?*+]*/.exec(text.slice(offset, offset + 200))?.[0] ?? '');
    const origin = { start: offset - before.length, end: offset - before.length + word.length };
    const found = (declared: Declared | undefined, summary = ''): Declaration | undefined => {
      if (!declared) return undefined;
      const { source, start, end } = declared.location;
      return {
        origin, summary, documentation: declared.documentation, uri: source.uri, start: placeOf(source.text, start), end: placeOf(source.text, end),
      };
    };
    const entities = text[origin.end] === ';' ? { '&': this.dtd.entities, '%': this.dtd.parameters }[text.charAt(origin.start - 1)] : undefined;
    if (entities) return found(entities.get(word), (entities.get(word)?.value ?? entities.get(word)?.systemId)?.slice(0, 400));
    const { systemId } = node.fields;
    if (systemId && offset >= systemId.start && offset <= systemId.end) return this.fileAt(systemId, fieldText(text, node, 'publicId'));
    const hint = schemaHints(this.tree, this.resources)
      .find((each) => text.startsWith(each.location, each.offset) && offset >= each.offset && offset <= each.offset + each.location.length);
    if (hint) return this.fileAt({ start: hint.offset, end: hint.offset + hint.location.length }, undefined);
    if (node.kind === 'attribute') {
      const attribute = offset <= (nameSpan(node)?.end ?? 0) ? this.attribute(node) : undefined;
      return found(attribute, `${node.name}: ${attribute?.type || attribute?.values.join(' | ')}${attribute?.isRequired ? ', required' : ''}`);
    }
    const isInDtd = ['elementDeclaration', 'attributeList', 'entityDeclaration', 'doctype'].includes(node.kind);
    const element = isInDtd ? dtdGrammar(this.dtd).element(word) : word === node.name ? this.info(node) : undefined;
    return found(element, `${word} ${element?.summary}`);
  }

  private fileAt(origin: Span, publicId: string | undefined): Declaration | undefined {
    try {
      const { uri } = this.resources.load({ publicId, systemId: this.tree.text.slice(origin.start, origin.end) }, this.source.uri);
      return { origin, uri, start: { line: 1, column: 1 }, end: { line: 1, column: 1 }, summary: uri, documentation: undefined };
    } catch {
      return undefined;
    }
  }

  private info(element: Syntax | undefined): ElementInfo | undefined {
    return infoOf(this.grammar, this.tree.text, element);
  }

  private attribute(node: Syntax): AttributeInfo | undefined {
    return this.info(node.parent)?.attributes.find(({ name }) => name === nameIn(this.grammar, this.tree.text, node));
  }

  private valuesOf(attribute: AttributeInfo | undefined): string[] {
    if (attribute?.type.startsWith('ENTIT')) return [...this.dtd.entities.values()].filter(({ notation }) => notation).map(({ name }) => name);
    if (!attribute?.type.startsWith('IDREF')) return attribute?.values ?? [];
    return [...descendants(this.tree.root)].filter(({ kind }) => kind === 'element').flatMap((element) =>
      attributesOf(this.dtd, element.name).filter(({ type }) => type === 'ID')
        .flatMap(({ name }) => attributeValue(this.tree.text, element, name) ?? []));
  }

  /** The element in whose start tag the cursor is. A tag that is not closed yet reaches over the white space after it. */
  private tagAround(node: Syntax, offset: number): Syntax | undefined {
    const { text } = this.tree;
    const owner = node.kind === 'attribute' ? node.parent : node;
    if (owner?.kind === 'element' && (offset < owner.innerStart || text[owner.innerStart - 1] !== '>')) return owner;
    const last = node.children.findLast(({ end }) => end <= offset);
    return last?.kind === 'element' && last.ending === 'self' && text[last.end - 1] !== '>' ? last : undefined;
  }

  /** How a name of the grammar is written in `element`, and the declaration that this needs, if any. */
  private spelling(name: string, element: Syntax, usesDefault: boolean): { written: string; xmlns: string } {
    const { uri, local } = splitExpanded(name);
    if (!this.grammar.hasNamespaces) return { written: name, xmlns: '' };
    const scope = namespacesAt(this.tree.text, element);
    if (uri === (usesDefault ? scope.get('') ?? '' : '')) return { written: local, xmlns: '' };
    const prefix = [...scope].find(([each, bound]) => each !== '' && bound === uri)?.[0] ?? (usesDefault ? '' : 'ns');
    return {
      written: qualify(prefix, local), xmlns: scope.get(prefix) === uri ? '' : ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(uri)}"`,
    };
  }

  private elementCompletions(parent: Syntax, offset: number, start: number, opening: string, nameOnly: boolean): Completion[] {
    const { grammar, tree: { text, root } } = this;
    const info = this.info(parent);
    const before = elementsOf(parent).filter((each) => each.start < offset).map((each) => nameIn(grammar, text, each));
    const rootName = childOfKind(root, 'doctype')?.name;
    const anywhere = parent === root ? (before.length > 0 ? [] : rootName ? [rootName] : grammar.names) : !info || info.allowsAny ? grammar.names : [];
    return [...new Set([...(info?.model ? expectedAfter(info.model, before) : []), ...anywhere])].map((name) => {
      const child = info?.child(name) ?? grammar.element(name);
      const { written, xmlns } = this.spelling(name, parent, true);
      const required = (child?.attributes ?? []).filter(({ isRequired }) => isRequired)
        .map((attribute, index) => ` ${plain(this.spelling(attribute.name, parent, false).written)}="$${index + 1}"`).join('');
      const rest = nameOnly ? '' : plain(xmlns) + required + (child?.isEmpty ? '/>$0' : `>$0</${plain(written)}>`);
      return {
        label: written, kind: 'element', snippet: opening + plain(written) + rest, start, detail: child?.summary, documentation: child?.documentation,
      };
    });
  }

  private attributeCompletions(element: Syntax, start: number, nameOnly: boolean): Completion[] {
    const present = element.attributes.filter((each) => each.start !== start).map((each) => nameIn(this.grammar, this.tree.text, each));
    const missing = (this.info(element)?.attributes ?? []).filter(({ name }) => !present.includes(name));
    return missing.sort((a, b) => Number(b.isRequired) - Number(a.isRequired)).map(({ name, type, isRequired, documentation }) => {
      const { written, xmlns } = this.spelling(name, element, false);
      const snippet = plain(written) + (nameOnly ? '' : `="$1"${plain(xmlns)}`);
      return { label: written, kind: 'attribute', snippet, start, detail: `${type}${isRequired ? ', required' : ''}`, documentation };
    });
  }
}
