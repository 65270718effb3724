import type { Span } from '@shared/text/edits';
import { messageOf } from '@shared/text/problems';
import type { Resources } from '../input/resources';
import { errorAt, type Source } from '../input/source';
import { ENTITIES_TOO_DEEP, expansionBudget, LIMITS, TOO_DEEP, TOO_EXPANSIVE } from '../limits';
import { type Dtd, dtdOfDocument, entityText } from '../schema/dtd';
import { normalizeLineEnds, unescapeAttribute, unescapeText } from '../syntax/escape';
import { declaredPrefix, prefixOf } from '../syntax/names';
import { parse } from '../syntax/parse';
import { innerText, type Syntax, type Tree } from '../syntax/tree';
import { addNode, addText, type DataNode } from './nodes';

class DataReader {
  readonly ids = new Map<string, DataNode>();
  private readonly entityTrees = new Map<string, Tree>();
  private budget: number;
  private entityDepth = 0;
  private depth = 0;

  constructor(
    private readonly source: Source, private readonly dtd: Dtd, private readonly resources: Resources, private readonly keepsDeclarations: boolean,
  ) {
    this.budget = expansionBudget(source.text.length);
  }

  /** Everything that an entity brings in has the span of its `reference`. */
  content(text: string, parent: Syntax, target: DataNode, reference?: Span): void {
    let position = parent.innerStart;
    const characters = (value: string, span: Span): void => {
      const count = target.children.length;
      const node = target.type === 'root' ? undefined : addText(target, value);
      if (node && target.children.length > count) node.start = (reference ?? span).start;
      if (node) node.end = (reference ?? span).end;
    };
    const plainUpTo = (end: number): void => {
      if (end > position) characters(unescapeText(this.lines(text.slice(position, end), reference)), { start: position, end });
    };
    for (const child of parent.children) {
      if (child.kind === 'cdata' || (child.kind === 'text' && text.startsWith('&#', child.start))) target.hasQuotedText = true;
      if (child.kind === 'reference') target.hasReference = true;
      if (child.kind === 'text') continue;
      plainUpTo(child.start);
      position = child.end;
      const span = reference ?? child;
      const inner = (): string => this.lines(innerText(text, child), reference);
      if (child.kind === 'element') this.element(text, child, target, reference);
      else if (child.kind === 'cdata') characters(inner(), child);
      else if (child.kind === 'reference') this.expand(child.name, span, (tree) => this.content(tree.text, tree.root, target, span));
      else if (child.kind === 'comment') placed(addNode(target, 'comment', '', '', inner()), span);
      else if (child.kind === 'instruction') placed(addNode(target, 'processing-instruction', child.name, '', inner()), span);
    }
    plainUpTo(parent.innerEnd);
  }

  /** An entity's line ends are normal already, and a carriage return in it came from a reference. */
  private lines(text: string, reference: Span | undefined): string {
    return reference ? text : normalizeLineEnds(text);
  }

  private expand<T>(name: string, span: Span, use: (tree: Tree) => T): T {
    const entity = this.dtd.entities.get(name);
    if (!entity) throw errorAt(this.source, span.start, `The entity "${name}" is not declared. ${this.dtd.problems[0]?.message ?? ''}`.trim());
    let tree = this.entityTrees.get(name);
    if (!tree) {
      try {
        tree = parse(entity.value ?? entityText(this.resources.load(entity, entity.location.source.uri)), 'fragment');
      } catch (error) {
        throw errorAt(this.source, span.start, messageOf(error));
      }
      this.entityTrees.set(name, tree);
      if (entity.value === undefined) this.budget += expansionBudget(tree.text.length);
    }
    this.budget -= tree.text.length + 1;
    if (this.budget < 0) throw errorAt(this.source, span.start, TOO_EXPANSIVE);
    if (++this.entityDepth > LIMITS.entityDepth) throw errorAt(this.source, span.start, ENTITIES_TOO_DEEP);
    const result = use(tree);
    this.entityDepth--;
    return result;
  }

  private attributeText(raw: string, span: Span): string {
    return unescapeAttribute(raw, (name) => this.expand(name, span, ({ text }) => this.attributeText(text, span)));
  }

  private element(text: string, node: Syntax, parent: DataNode, reference: Span | undefined): void {
    if (++this.depth > LIMITS.elementDepth + 1) throw errorAt(this.source, (reference ?? node).start, TOO_DEEP);
    const element = placed(addNode(parent, 'element', node.name), reference ?? node);
    const declared = this.dtd.attributes.get(node.name);
    const attributes = node.attributes.map((each) => ({ name: each.name, raw: innerText(text, each), span: reference ?? each, isDefaulted: false }));
    for (const { name, defaultValue: raw } of declared?.values() ?? []) {
      if (raw !== undefined && !attributes.some((each) => each.name === name)) attributes.push({ name, raw, span: element, isDefaulted: true });
    }
    let scope: Map<string, string> | undefined;
    for (const { name, raw, span } of attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) element.scope = (scope ??= new Map(parent.scope)).set(prefix, this.attributeText(raw, span));
    }
    element.namespace = element.scope.get(prefixOf(node.name)) ?? '';
    for (const { name, raw, span, isDefaulted } of attributes) {
      if (declaredPrefix(name) !== undefined && !this.keepsDeclarations) continue;
      const type = declared?.get(name)?.type ?? 'CDATA';
      const written = this.attributeText(raw, span);
      const value = type === 'CDATA' ? written : written.split(' ').filter(Boolean).join(' ');
      const attribute = placed(addNode(element, 'attribute', name, name.includes(':') ? element.scope.get(prefixOf(name)) : '', value), span);
      if (isDefaulted) attribute.isDefaulted = true;
      if ((type === 'ID' || name === 'xml:id') && !this.ids.has(value)) this.ids.set(value, element);
    }
    this.content(text, node, element, reference);
    this.depth--;
  }
}

function placed(node: DataNode, { start, end }: Span): DataNode {
  node.start = start;
  node.end = end;
  return node;
}

/** Reads a document's data, and refuses one whose structure is broken. With `keepsDeclarations`, `xmlns` counts as an attribute too. */
export function readData(source: Source, resources: Resources, keepsDeclarations = false): DataNode {
  const tree = parse(source.text);
  const [problem] = tree.problems;
  if (problem) throw errorAt(source, problem.offset, problem.message);
  const dtd = dtdOfDocument(tree, source.uri, resources);
  const reader = new DataReader(source, dtd, resources, keepsDeclarations);
  const root = placed(addNode(undefined, 'root'), tree.root);
  root.file = { ...source, dtd, ids: reader.ids };
  reader.content(source.text, tree.root, root);
  return root;
}
