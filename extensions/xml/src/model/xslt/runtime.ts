import { UserError } from '@shared/text/problems';
import { addNode, addText, BASE_SCOPE, type DataNode, type Scope } from '../data/nodes';
import { LIMITS } from '../limits';
import type { Context, Library, Variables } from '../xpath/functions';
import type { Value } from '../xpath/values';
import type { Matches } from './patterns';
import type { Declaration } from './stylesheet';

export type Parameters = ReadonlyMap<string, Value>;

export interface Frame extends Context {
  /** What the caller of the present template passed. */
  parameters: Parameters;
  rule: Rule | undefined;
}

/** Adds its result to `out`. One that binds a variable returns the frame for the instructions after it. */
export type Instruction = (frame: Frame, out: DataNode) => Frame | void;

export interface Rule extends Declaration {
  mode: string;
  matches: Matches;
  priority: number;
  body: Instruction;
}

export const NO_PARAMETERS: Parameters = new Map();

/** What the instructions of one transformation share. */
export class Runtime {
  /** By mode, the best first. */
  readonly rules = new Map<string, Rule[]>();
  readonly templates = new Map<string, Instruction>();
  readonly attributeSets = new Map<string, Instruction[]>();
  /** From a namespace of the style sheet to the one that it stands for. */
  readonly aliases = new Map<string, string>();
  readonly messages: string[] = [];
  globals: Variables | undefined;
  library: Library = new Map();
  private depth = 0;
  private made = 0;

  applyTemplates(nodes: DataNode[], mode: string, parameters: Parameters, out: DataNode): void {
    for (const [index, node] of nodes.entries()) {
      this.applyRule({ node, current: node, position: index + 1, size: nodes.length, variables: this.globals, parameters, rule: undefined }, mode, out);
    }
  }

  /** With `importer`, only the rules that its module imports are tried. */
  applyRule(frame: Frame, mode: string, out: DataNode, importer?: Rule): void {
    const { node } = frame;
    const rule = this.rules.get(mode)?.find(({ matches, precedence }) =>
      (!importer || (precedence >= importer.lowestImported && precedence < importer.precedence)) && matches(node, this.globals));
    if (rule) this.call(rule.body, { ...frame, rule }, out);
    else if (node.type === 'text' || node.type === 'attribute') addText(out, node.value);
    else this.applyTemplates(node.children, mode, NO_PARAMETERS, out);
  }

  call(body: Instruction, frame: Frame, out: DataNode): void {
    if (++this.depth > LIMITS.templateDepth) {
      throw new UserError(`Templates call each other more than ${LIMITS.templateDepth} deep, which is the limit.`);
    }
    body({ ...frame, variables: this.globals }, out);
    this.depth--;
  }

  addElement(out: DataNode, name: string, namespace: string, scope: Scope = BASE_SCOPE): DataNode {
    if (++this.made > LIMITS.resultNodes) throw new UserError(`The result has more than ${LIMITS.resultNodes} elements, which is the limit.`);
    const element = addNode(out, 'element', name, namespace);
    element.scope = scope;
    return element;
  }

  /** As XSLT allows, an attribute that has no element, or comes after its content, is left out. */
  setAttribute(out: DataNode, name: string, namespace: string, value: string): void {
    if (out.type !== 'element' || out.children.length > 0) return;
    const attribute = addNode(out, 'attribute', name, namespace, value);
    const earlier = out.attributes.find((each) => each.local === attribute.local && each.namespace === namespace);
    if (earlier && earlier !== attribute) earlier.value = out.attributes.pop()?.value ?? '';
  }

  /** Copies the node without its content. Returns where the content would go, if it can have any. */
  copyShallow(node: DataNode, out: DataNode): DataNode | undefined {
    if (node.type === 'root') return out;
    if (node.type === 'element') return this.addElement(out, node.name, node.namespace, node.scope);
    if (node.type === 'attribute') this.setAttribute(out, node.name, node.namespace, node.value);
    else if (node.type === 'text') addText(out, node.value, node.isRaw);
    else if (node.type === 'namespace') out.scope = new Map(out.scope).set(node.name, node.value);
    else addNode(out, node.type, node.name, '', node.value);
    return undefined;
  }

  copyDeep(node: DataNode, out: DataNode): void {
    const copy = this.copyShallow(node, out);
    if (copy) for (const part of [...node.attributes, ...node.children]) this.copyDeep(part, copy);
  }
}
