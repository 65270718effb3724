import { UserError } from '@shared/text/problems';
import { addNode, addText, attributeOf, childElements, type DataNode, stringValue } from '../data/nodes';
import { isBlank, words, XML_NAMESPACE } from '../syntax/names';
import { compileXPath, type Environment, type Evaluate } from '../xpath/compile';
import { asString, type Value } from '../xpath/values';
import type { Frame, Instruction, Runtime } from './runtime';
import { at, isXsl, locatedAt, required, resolveName, XSL } from './stylesheet';

export type InstructionTable = Record<string, (element: DataNode, compiler: Compiler) => Instruction>;
export type Text = (frame: Frame) => string;

const TEMPLATE_PART = /\{\{|\}\}|\{((?:"[^"]*"|'[^']*'|[^}"'])*)\}|[^{}]+|[{}]/g;

const keepsSpace = (node: DataNode | undefined): boolean =>
  node !== undefined && (attributeOf(node, 'space', XML_NAMESPACE) ?? (keepsSpace(node.parent) ? 'preserve' : '')) === 'preserve';

/** The namespaces that a list of prefixes names, on this element of the style sheet or one around it. */
function listedNamespaces(element: DataNode | undefined, list: string): string[] {
  if (!element) return [];
  const prefixes = words(attributeOf(element, list, element.namespace === XSL ? '' : XSL) ?? '');
  return [...prefixes.map((prefix) => element.scope.get(prefix === '#default' ? '' : prefix) ?? ''), ...listedNamespaces(element.parent, list)];
}

/** Turns the elements of a style sheet into functions. */
export class Compiler {
  constructor(readonly runtime: Runtime, private readonly instructions: InstructionTable) {}

  environment({ scope }: DataNode): Environment {
    return { scope, library: this.runtime.library };
  }

  expression(element: DataNode, attribute: string, otherwise?: string): Evaluate {
    return at(element, () => compileXPath(attributeOf(element, attribute) ?? otherwise ?? required(element, attribute), this.environment(element)));
  }

  /** An attribute whose `{…}` parts are expressions. */
  template(element: DataNode, attribute: string, otherwise?: string): Text {
    return this.templateOf(attributeOf(element, attribute) ?? otherwise ?? required(element, attribute), element);
  }

  body(parent: DataNode): Instruction {
    const steps: { node: DataNode; run: Instruction }[] = [];
    let text = '';
    const flushText = (): void => {
      const value = text;
      if (!isBlank(value) || keepsSpace(parent)) steps.push({ node: parent, run: (_, out) => void addText(out, value) });
      text = '';
    };
    for (const node of parent.children) {
      if (node.type === 'text') text += node.value;
      if (node.type !== 'element') continue;
      flushText();
      if (!isXsl(node, 'sort') && !isXsl(node, 'fallback')) steps.push({ node, run: at(node, () => this.instruction(node)) });
    }
    flushText();
    return (start, out) => {
      let frame = start;
      for (const { node, run } of steps) {
        try {
          frame = run(frame, out) ?? frame;
        } catch (error) {
          throw locatedAt(node, error);
        }
      }
    };
  }

  /** The text that an element's content makes. */
  bodyText(element: DataNode): Text {
    const fragment = this.fragment(element);
    return (frame) => stringValue(fragment(frame));
  }

  /** What a variable or a parameter is set to. */
  value(element: DataNode): (frame: Frame) => Value {
    if (attributeOf(element, 'select') !== undefined) return this.expression(element, 'select');
    if (element.children.every((node) => node.type === 'comment' || (node.type === 'text' && isBlank(node.value) && !keepsSpace(element)))) {
      return () => '';
    }
    const fragment = this.fragment(element);
    return (frame) => [fragment(frame)];
  }

  attributeSets(element: DataNode): Instruction {
    const names = words(attributeOf(element, 'use-attribute-sets', element.namespace === XSL ? '' : XSL) ?? '')
      .map((name) => resolveName(name, element.scope));
    return (frame, out) => {
      for (const name of names) {
        const parts = this.runtime.attributeSets.get(name);
        if (!parts) throw new UserError(`There is no attribute set "${name}".`);
        for (const part of parts) this.runtime.call(part, frame, out);
      }
    };
  }

  instruction(element: DataNode): Instruction {
    const known = element.namespace === XSL && Object.hasOwn(this.instructions, element.local) ? this.instructions[element.local] : undefined;
    if (known) return known(element, this);
    const extensions = listedNamespaces(element, 'extension-element-prefixes');
    if (element.namespace !== XSL && !extensions.includes(element.namespace)) return this.literal(element, extensions);
    const fallbacks = childElements(element).filter((child) => isXsl(child, 'fallback')).map((child) => this.body(child));
    return (frame, out) => {
      if (fallbacks.length === 0) throw new UserError(`<${element.name}> is not an instruction of XSLT 1.0 that can stand here.`);
      for (const fallback of fallbacks) fallback(frame, out);
    };
  }

  private fragment(element: DataNode): (frame: Frame) => DataNode {
    const body = this.body(element);
    return (frame) => {
      const root = addNode(undefined, 'root');
      body(frame, root);
      return root;
    };
  }

  private templateOf(text: string, element: DataNode): Text {
    const parts = [...text.matchAll(TEMPLATE_PART)].map(([whole, expression]): Evaluate => {
      if (expression !== undefined) return compileXPath(expression, this.environment(element));
      if (whole === '{' || whole === '}') throw new UserError(`The braces in "${text}" do not pair. For a brace itself, write two.`);
      const literal = whole === '{{' || whole === '}}' ? whole.charAt(0) : whole;
      return () => literal;
    });
    return (frame) => parts.map((part) => asString(part(frame))).join('');
  }

  private literal(element: DataNode, extensions: string[]): Instruction {
    const { runtime } = this;
    const aliased = (uri: string): string => runtime.aliases.get(uri) ?? uri;
    const excluded = [XSL, ...extensions, ...listedNamespaces(element, 'exclude-result-prefixes')];
    const scope = new Map([...element.scope].filter(([, uri]) => !excluded.includes(uri)).map(([prefix, uri]) => [prefix, aliased(uri)]));
    const attributes = element.attributes.filter(({ namespace }) => namespace !== XSL)
      .map(({ name, namespace, value }) => ({ name, namespace: namespace && aliased(namespace), value: this.templateOf(value, element) }));
    const [sets, body, namespace] = [this.attributeSets(element), this.body(element), aliased(element.namespace)];
    return (frame, out) => {
      const made = runtime.addElement(out, namespace ? element.name : element.local, namespace, scope);
      sets(frame, made);
      for (const { name, namespace: own, value } of attributes) runtime.setAttribute(made, name, own, value(frame));
      body(frame, made);
    };
  }
}
