import { UserError } from '@shared/text/problems';
import { addNode, addText, attributeOf, childElements, type DataNode, stringValue } from '../data/nodes';
import { LIMITS } from '../limits';
import { isQualifiedName, localOf } from '../syntax/names';
import { AXES } from '../xpath/axes';
import { asBoolean, asNodes, asNumber, asString, type Value } from '../xpath/values';
import type { Compiler, InstructionTable } from './compiler';
import { formatNumbers } from './numbers';
import { anyOf, compilePattern, type Matches } from './patterns';
import { type Frame, NO_PARAMETERS, type Parameters } from './runtime';
import { isXsl, nameOf, namespaceOf, resolveName } from './stylesheet';

const xslChildren = (element: DataNode, local: string): DataNode[] => childElements(element).filter((child) => isXsl(child, local));
const isRaw = (element: DataNode): boolean => attributeOf(element, 'disable-output-escaping') === 'yes';
const focused = (frame: Frame, node: DataNode, index: number, size: number): Frame => ({ ...frame, node, current: node, position: index + 1, size });
const bound = (frame: Frame, name: string, value: Value): Frame => ({ ...frame, variables: { name, value: () => value, outer: frame.variables } });

export function modeOf(element: DataNode): string {
  const mode = attributeOf(element, 'mode');
  return mode === undefined ? '' : resolveName(mode, element.scope);
}

function collator(language: string, caseOrder: string): Intl.Collator {
  const options = { caseFirst: caseOrder === 'upper-first' ? 'upper' : 'lower' } as const;
  try {
    return new Intl.Collator(language, options);
  } catch {
    return new Intl.Collator('en', options);
  }
}

/** The nodes that `select` gives, in the order of the element's `xsl:sort` keys. */
function selection(element: DataNode, compiler: Compiler, otherwise?: string): (frame: Frame) => DataNode[] {
  const select = compiler.expression(element, 'select', otherwise);
  const keys = xslChildren(element, 'sort').map((sort) => ({
    select: compiler.expression(sort, 'select', '.'),
    options: ['data-type', 'order', 'lang', 'case-order'].map((name) => compiler.template(sort, name, '')),
  }));
  return (frame) => {
    const nodes = asNodes(select(frame));
    if (keys.length === 0) return nodes;
    const comparisons = keys.map((key) => {
      const [type, order, language = '', caseOrder = ''] = key.options.map((option) => option(frame));
      const texts = nodes.map((node, index) => asString(key.select(focused(frame, node, index, nodes.length))));
      const numbers = type === 'number' ? texts.map(asNumber).map((value) => (Number.isNaN(value) ? -Number.MAX_VALUE : value)) : undefined;
      const rules = numbers ? undefined : collator(language || 'en', caseOrder);
      const sign = order === 'descending' ? -1 : 1;
      return (a: number, b: number): number => sign * (rules?.compare(texts[a] ?? '', texts[b] ?? '') ?? (numbers?.[a] ?? 0) - (numbers?.[b] ?? 0));
    });
    return [...nodes.keys()].sort((a, b) => comparisons.reduce((verdict, next) => verdict || next(a, b), 0)).flatMap((index) => nodes[index] ?? []);
  };
}

function passedParameters(element: DataNode, compiler: Compiler): (frame: Frame) => Parameters {
  const parameters = xslChildren(element, 'with-param').map((each) => ({ name: nameOf(each), value: compiler.value(each) }));
  return (frame) => (parameters.length === 0 ? NO_PARAMETERS : new Map(parameters.map(({ name, value }) => [name, value(frame)])));
}

function computedName(element: DataNode, compiler: Compiler, usesDefault: boolean): (frame: Frame) => [name: string, namespace: string] {
  const name = compiler.template(element, 'name');
  const given = attributeOf(element, 'namespace') === undefined ? undefined : compiler.template(element, 'namespace');
  return (frame) => {
    const written = name(frame).trim();
    if (!isQualifiedName(written) || written === 'xmlns') throw new UserError(`"${written}" cannot be the name of an ${element.local}.`);
    const namespace = given?.(frame) ?? namespaceOf(written, element.scope, usesDefault);
    return [namespace ? written : localOf(written), namespace];
  };
}

/** The numbers that `xsl:number` gives to the current node. */
function counter(element: DataNode, compiler: Compiler): (frame: Frame) => number[] {
  const [count, from] = ['count', 'from'].map((name): Matches | undefined => {
    const pattern = attributeOf(element, name);
    return pattern === undefined ? undefined : anyOf(compilePattern(pattern, compiler.environment(element)));
  });
  const level = attributeOf(element, 'level') ?? 'single';
  // Numbering a list would take quadratic time if each count did not stop at the one before.
  const known = element.attributes.some(({ value }) => value.includes('$')) ? undefined : new WeakMap<DataNode, number>();
  return ({ node, variables }) => {
    const counts = (each: DataNode): boolean =>
      count?.(each, variables) ?? (each.type === node.type && each.local === node.local && each.namespace === node.namespace);
    const isBorder = (each: DataNode): boolean => from?.(each, variables) ?? false;
    const total = (start: DataNode, walk: (visit: (each: DataNode) => boolean) => unknown, stops: typeof isBorder): number => {
      let sum = 0;
      const visit = (each: DataNode): boolean => {
        const isCounted = counts(each);
        const earlier = isCounted ? known?.get(each) : undefined;
        sum += earlier ?? Number(isCounted);
        return earlier !== undefined || stops(each);
      };
      if (!visit(start)) walk(visit);
      if (counts(start)) known?.set(start, sum);
      return sum;
    };
    if (level === 'any') {
      const backwards = (start: DataNode, visit: (each: DataNode) => boolean): boolean => {
        const subtree = (each: DataNode): boolean => each.children.findLastIndex(subtree) >= 0 || visit(each);
        return AXES['preceding-sibling'](start, subtree) || (start.parent !== undefined && (visit(start.parent) || backwards(start.parent, visit)));
      };
      return [total(node, (visit) => backwards(node, visit), isBorder)];
    }
    const chain: DataNode[] = [];
    AXES['ancestor-or-self'](node, (each) => (each !== node && isBorder(each)) || (counts(each) && chain.unshift(each) > 0 && level === 'single'));
    return chain.map((each) => total(each, (visit) => AXES['preceding-sibling'](each, visit), () => false));
  };
}

export const INSTRUCTIONS: InstructionTable = {
  'apply-templates'(element, compiler) {
    const [nodes, parameters, mode] = [selection(element, compiler, 'node()'), passedParameters(element, compiler), modeOf(element)];
    return (frame, out) => compiler.runtime.applyTemplates(nodes(frame), mode, parameters(frame), out);
  },
  'apply-imports': (_, { runtime }) => (frame, out) => {
    if (!frame.rule) throw new UserError('<xsl:apply-imports> works only in a template rule, and outside <xsl:for-each>.');
    runtime.applyRule({ ...frame, parameters: NO_PARAMETERS }, frame.rule.mode, out, frame.rule);
  },
  'call-template'(element, compiler) {
    const [name, parameters] = [nameOf(element), passedParameters(element, compiler)];
    return (frame, out) => {
      const body = compiler.runtime.templates.get(name);
      if (!body) throw new UserError(`There is no template named "${name}".`);
      compiler.runtime.call(body, { ...frame, parameters: parameters(frame) }, out);
    };
  },
  'for-each'(element, compiler) {
    const [nodes, body] = [selection(element, compiler), compiler.body(element)];
    return (frame, out) => nodes(frame).forEach((node, index, all) => body({ ...focused(frame, node, index, all.length), rule: undefined }, out));
  },
  if(element, compiler) {
    const [test, body] = [compiler.expression(element, 'test'), compiler.body(element)];
    return (frame, out) => (asBoolean(test(frame)) ? body(frame, out) : undefined);
  },
  choose(element, compiler) {
    const branches = [...xslChildren(element, 'when'), ...xslChildren(element, 'otherwise')]
      .map((branch) => ({ test: compiler.expression(branch, 'test', branch.local === 'when' ? undefined : 'true()'), body: compiler.body(branch) }));
    return (frame, out) => branches.find(({ test }) => asBoolean(test(frame)))?.body(frame, out);
  },
  variable(element, compiler) {
    const [name, value] = [nameOf(element), compiler.value(element)];
    return (frame) => bound(frame, name, value(frame));
  },
  param(element, compiler) {
    const [name, value] = [nameOf(element), compiler.value(element)];
    return (frame) => bound(frame, name, frame.parameters.get(name) ?? value(frame));
  },
  text: (element) => (_, out) => void addText(out, stringValue(element), isRaw(element)),
  'value-of'(element, compiler) {
    const [select, raw] = [compiler.expression(element, 'select'), isRaw(element)];
    return (frame, out) => void addText(out, asString(select(frame)), raw);
  },
  copy(element, compiler) {
    const [sets, body] = [compiler.attributeSets(element), compiler.body(element)];
    return (frame, out) => {
      const copy = compiler.runtime.copyShallow(frame.node, out);
      if (copy && copy !== out) sets(frame, copy);
      if (copy) body(frame, copy);
    };
  },
  'copy-of'(element, compiler) {
    const select = compiler.expression(element, 'select');
    return (frame, out) => {
      const value = select(frame);
      if (Array.isArray(value)) for (const node of value) compiler.runtime.copyDeep(node, out);
      else addText(out, asString(value));
    };
  },
  element(element, compiler) {
    const [name, sets, body] = [computedName(element, compiler, true), compiler.attributeSets(element), compiler.body(element)];
    return (frame, out) => {
      const made = compiler.runtime.addElement(out, ...name(frame));
      sets(frame, made);
      body(frame, made);
    };
  },
  attribute(element, compiler) {
    const [name, text] = [computedName(element, compiler, false), compiler.bodyText(element)];
    return (frame, out) => compiler.runtime.setAttribute(out, ...name(frame), text(frame));
  },
  comment(element, compiler) {
    const text = compiler.bodyText(element);
    return (frame, out) => void addNode(out, 'comment', '', '', text(frame).replace(/-(?=-|$)/g, '- '));
  },
  'processing-instruction'(element, compiler) {
    const [name, text] = [computedName(element, compiler, false), compiler.bodyText(element)];
    return (frame, out) => void addNode(out, 'processing-instruction', name(frame)[0], '', text(frame).replaceAll('?>', '? >'));
  },
  number(element, compiler) {
    const value = attributeOf(element, 'value') === undefined ? undefined : compiler.expression(element, 'value');
    const [count, format] = [counter(element, compiler), compiler.template(element, 'format', '1')];
    const [separator, size] = [compiler.template(element, 'grouping-separator', ''), compiler.template(element, 'grouping-size', '0')];
    return (frame, out) =>
      void addText(
        out, formatNumbers(value ? [Math.round(asNumber(value(frame)))] : count(frame), format(frame), separator(frame), Number(size(frame))),
      );
  },
  message(element, compiler) {
    const text = compiler.bodyText(element);
    return (frame) => {
      if (attributeOf(element, 'terminate') === 'yes') throw new UserError(`The style sheet stopped: ${text(frame)}`);
      if (compiler.runtime.messages.length < LIMITS.problems) compiler.runtime.messages.push(text(frame));
    };
  },
};
