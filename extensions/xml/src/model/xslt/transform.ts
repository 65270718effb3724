import { messageOf, UserError } from '@shared/text/problems';
import { addNode, attributeOf, type DataNode, rootOf } from '../data/nodes';
import { readData } from '../data/read';
import type { Resources } from '../input/resources';
import type { Source } from '../input/source';
import { isBlank, words, XML_NAMESPACE } from '../syntax/names';
import { AXES } from '../xpath/axes';
import { contextAt, type Evaluate } from '../xpath/compile';
import { asStrings, type Value } from '../xpath/values';
import { Compiler } from './compiler';
import { type FunctionSupport, xsltLibrary } from './functions';
import { INSTRUCTIONS, modeOf } from './instructions';
import { DECIMAL_FORMAT, type DecimalFormat } from './numbers';
import { type Alternative, anyOf, compilePattern, type Matches } from './patterns';
import { type Instruction, NO_PARAMETERS, Runtime } from './runtime';
import { type OutputSettings, serialize, type Serialized } from './serialize';
import { at, type Declaration, declarationsOf, nameOf, required, resolveName, XSL } from './stylesheet';

export interface Transformed extends Serialized {
  /** From `xsl:message`, and for each file that `document()` could not read. */
  messages: string[];
}

type Ranked = Alternative & { precedence: number };

/** Of two that rank alike, the later one wins. */
const bestFirst = <T extends Ranked>(items: T[]): T[] => items.reverse().sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);

class Transformation implements FunctionSupport {
  readonly decimalFormats = new Map<string, DecimalFormat>();
  private readonly runtime = new Runtime();
  private readonly compiler = new Compiler(this.runtime, INSTRUCTIONS);
  private readonly output: OutputSettings = { values: new Map(), cdataElements: new Set() };
  private readonly keys = new Map<string, { matches: Matches; use: Evaluate }[]>();
  private readonly indexes = new WeakMap<DataNode, Map<string, Map<string, DataNode[]>>>();
  private readonly spaceRules: (Ranked & { strips: boolean })[] = [];
  private readonly modules = new Map<string, DataNode>();
  private readonly documents = new Map<string, DataNode>();

  constructor(



    private readonly input: DataNode, private readonly sheet: Source,
    private readonly parameters: Record<string, string>, private readonly resources: Resources,
        
      
    
  ) {}

  run(): Transformed {
    const { runtime, input } = this;
    runtime.library = xsltLibrary(this);
    const declarations = declarationsOf(this.module(this.sheet), (href, from) => this.module(this.load(href, from)));
    // Literal elements are compiled with their aliases, so those come first.
    const isAlias = ({ element }: Declaration): number => Number(element.local === 'namespace-alias');
    for (const declaration of declarations.toSorted((a, b) => isAlias(b) - isAlias(a))) at(declaration.element, () => this.declare(declaration));
    for (const rules of runtime.rules.values()) bestFirst(rules);
    bestFirst(this.spaceRules);
    this.documents.set(input.file?.uri ?? '', input);
    this.stripSpace(input, false);
    const result = addNode(undefined, 'root');
    runtime.applyTemplates([input], '', NO_PARAMETERS, result);
    return { ...serialize(result, this.output), messages: runtime.messages };
  }

  keyed(name: string, root: DataNode): Map<string, DataNode[]> {
    const definitions = this.keys.get(name);
    if (!definitions) throw new UserError(`There is no key "${name}".`);
    const indexes = this.indexes.get(root) ?? new Map<string, Map<string, DataNode[]>>();
    const known = indexes.get(name);
    if (known) return known;
    const index = new Map<string, DataNode[]>();
    this.indexes.set(root, indexes.set(name, index));
    const { globals } = this.runtime;
    AXES['descendant-or-self'](root, (owner) => {
      for (const node of [owner, ...owner.attributes]) {
        const values = definitions.filter(({ matches }) => matches(node, globals)).flatMap(({ use }) => asStrings(use(contextAt(node, globals))));
        for (const value of new Set(values)) if (!index.get(value)?.push(node)) index.set(value, [node]);
      }
      return false;
    });
    return index;
  }

  document(href: string, base: DataNode | undefined): DataNode[] {
    const from = (base && rootOf(base).file) ?? this.sheet;
    const [address = '', id] = href.split('#');
    const request = JSON.stringify([address, from.uri]);
    try {
      let root = this.documents.get(request);
      if (!root) {
        const source = address === '' ? from : this.resources.load({ systemId: address }, from.uri);
        root = this.documents.get(source.uri) ?? this.stripSpace(readData(source, this.resources), false);
        this.documents.set(source.uri, root).set(request, root);
      }
      return id === undefined ? [root] : [root.file?.ids.get(id) ?? []].flat();
    } catch (error) {
      const message = `document("${href}") gives nothing: ${messageOf(error)}`;
      if (!this.runtime.messages.includes(message)) this.runtime.messages.push(message);
      return [];
    }
  }

  private load(href: string, from: DataNode): Source {
    return this.resources.load({ systemId: href }, rootOf(from).file?.uri ?? this.sheet.uri);
  }

  private module(source: Source): DataNode {
    const root = this.modules.get(source.uri) ?? readData(source, this.resources);
    this.modules.set(source.uri, root);
    return root;
  }

  private stripSpace(node: DataNode, isPreserved: boolean): DataNode {
    if (this.spaceRules.length === 0) return node;
    const preserves = (attributeOf(node, 'space', XML_NAMESPACE) ?? (isPreserved ? 'preserve' : '')) === 'preserve';
    if (!preserves && this.spaceRules.find(({ matches }) => matches(node, undefined))?.strips) {
      node.children = node.children.filter(({ type, value }) => type !== 'text' || !isBlank(value));
    }
    for (const child of node.children) if (child.type === 'element') this.stripSpace(child, preserves);
    return node;
  }

  private declare(declaration: Declaration): void {
    const { runtime, compiler } = this;
    const { element, precedence } = declaration;
    const pattern = (text: string): Alternative[] => compilePattern(text, compiler.environment(element));
    const namespaceFor = (attribute: string): string => element.scope.get(required(element, attribute).replace('#default', '')) ?? '';
    switch (element.namespace === XSL ? element.local : '') {
      case '':
        return this.addRules(declaration, pattern('/'), '', compiler.instruction(element));
      case 'template':
        return this.template(declaration);
      case 'variable':
      case 'param':
        return this.global(element);
      case 'key':
        return void this.keys.set(nameOf(element), [
          ...(this.keys.get(nameOf(element)) ?? []), {
            matches: anyOf(pattern(required(element, 'match'))), use: compiler.expression(element, 'use'),
          }]);
      case 'attribute-set':
        return void runtime.attributeSets.set(nameOf(element), [
          ...(runtime.attributeSets.get(nameOf(element)) ?? []), compiler.attributeSets(element), compiler.body(element)]);
      case 'strip-space':
      case 'preserve-space':
        return void this.spaceRules.push(
          ...words(required(element, 'elements')).flatMap(pattern).map((test) => ({ ...test, precedence, strips: element.local === 'strip-space' })));
      case 'namespace-alias':
        return void runtime.aliases.set(namespaceFor('stylesheet-prefix'), namespaceFor('result-prefix'));
      case 'decimal-format':
        return void this.decimalFormats.set(attributeOf(element, 'name') === undefined ? '' : nameOf(element),
          { ...DECIMAL_FORMAT, ...Object.fromEntries(element.attributes.map(({ name, value }) => [name, value])) });
      case 'output':
        for (const { name, value } of element.attributes) this.output.values.set(name, value);
        for (const name of words(attributeOf(element, 'cdata-section-elements') ?? '')) {
          this.output.cdataElements.add(resolveName(name, element.scope, true));
        }
        return;
      default:
        if (element.parent && attributeOf(element.parent, 'version') === '1.0') {
          throw new UserError(`<${element.name}> is not a declaration of XSLT 1.0.`);
        }
    }
  }

  private template(declaration: Declaration): void {
    const { element } = declaration;
    const body = this.compiler.body(element);
    const [match, priority] = [attributeOf(element, 'match'), attributeOf(element, 'priority')];
    if (match === undefined || attributeOf(element, 'name') !== undefined) this.runtime.templates.set(nameOf(element), body);
    const alternatives = match === undefined ? [] : compilePattern(match, this.compiler.environment(element));
    this.addRules(
      declaration, alternatives.map((each) => (priority === undefined ? each : { ...each, priority: Number(priority) })), modeOf(element), body,
    );
  }

  private addRules(declaration: Declaration, alternatives: Alternative[], mode: string, body: Instruction): void {
    const { rules } = this.runtime;
    rules.set(mode, [...(rules.get(mode) ?? []), ...alternatives.map((each) => ({ ...declaration, ...each, mode, body }))]);
  }

  /** A global is worked out when it is first used, since it may name one that is declared later. */
  private global(element: DataNode): void {
    const { runtime } = this;
    const [name, evaluate] = [nameOf(element), this.compiler.value(element)];
    let known: Value | undefined = element.local === 'param' && Object.hasOwn(this.parameters, name) ? this.parameters[name] : undefined;
    let isBegun = false;
    const value = (): Value => known ??= at(element, () => {
      if (isBegun) throw new UserError(`The variable $${name} depends on itself.`);
      isBegun = true;
      return evaluate({ ...contextAt(this.input, runtime.globals), parameters: NO_PARAMETERS, rule: undefined });
    });
    runtime.globals = { name, value, outer: runtime.globals };
  }
}

/** Applies an XSLT 1.0 style sheet. It reads only through `resources`, and writes nothing. */
export function transform(input: DataNode, sheet: Source, parameters: Record<string, string>, resources: Resources): Transformed {
  try {
    return new Transformation(input, sheet, parameters, resources).run();
  } catch (error) {
    if (error instanceof RangeError) {
      throw new UserError('The style sheet nests too deeply or makes too long a text. Look for a template that calls itself.');
    }
    throw error;
  }
}
