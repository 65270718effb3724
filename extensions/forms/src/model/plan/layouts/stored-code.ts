import { childNamed, childrenNamed, type XmlElement } from '@shared/text/xml';
import { FLOW_ALIGNMENTS } from '../../beans/constants';
import { type FormComponent, FormError, identifierAt, qualifiedNameAt } from '../../form/form';
import { contentOf, type Lowering, referenceTo } from '../context';
import { call, construct, type Expression, field, NULL, sourceName, variable } from '../plan';
import { constant } from '../values/primitives';
import { lowerValue } from '../values/values';
import { GRID_CONSTRAINTS, GRID_FIELDS } from './grid-bag';

/** The statements that add `child`, or with no child those that install the layout. Each child's run ends where it is added. */
function statementsFor(definitions: Map<string, XmlElement>, container: FormComponent, child: FormComponent | undefined): XmlElement[] {
  const nameOf = (use: XmlElement): string | undefined =>
    childNamed(childNamed(definitions.get(use.attributes.id ?? '') ?? use, 'ExpressionOrigin'), 'ExpressionProvider')?.children[0]?.attributes.name;
  const all = childrenNamed(container.layout?.element, 'CodeStatement');
  const methodOf = (statement: XmlElement): string => childNamed(childNamed(statement, 'StatementProvider'), 'CodeMethod')?.attributes.name ?? '';
  const layoutEnd = all.findIndex((statement) => methodOf(statement) === 'setLayout') + 1;
  if (!child) return all.slice(0, layoutEnd);
  const mentions = (statement: XmlElement, name: string): boolean =>
    [...childrenNamed(statement, 'CodeExpression'), ...childrenNamed(childNamed(statement, 'Parameters'), 'CodeExpression')].some((use) => nameOf(use) === name);
  const endOf = (component: FormComponent | undefined): number => (component ? all.findLastIndex((each) => mentions(each, component.name)) + 1 : 0);
  return all.slice(Math.max(layoutEnd, endOf(container.children[container.children.indexOf(child) - 1])), endOf(child));
}

/**
 * A layout that the format has no short form for is stored as statements, in `<LayoutCode>`. An expression is
 * written out once and then referred to by its id. Returns whether there were any statements.
 */
export function lowerStoredCode(lowering: Lowering, container: FormComponent, child?: FormComponent): boolean {
  const definitions = definitionsIn(lowering.form.root.element);
  const pending = new Set<XmlElement>();
  const resolve = (use: XmlElement): XmlElement => definitions.get(use.attributes.id ?? '') ?? use;
  const variableOf = (use: XmlElement): XmlElement | undefined => {
    const named = childNamed(resolve(use), 'CodeVariable');
    return named && (definitions.get(`variable ${named.attributes.name}`) ?? named);
  };
  const argumentsOf = (holder: XmlElement | undefined): Expression[] => childrenNamed(childNamed(holder, 'Parameters'), 'CodeExpression').map(expressionOf);

  const memberOf = (holder: XmlElement, provider: XmlElement | undefined): Expression => {
    const [member] = provider?.children ?? [];
    const parent = childNamed(holder, 'CodeExpression');
    if (!member) throw new FormError(`<${holder.name}> says nothing to do. Restore it in the text editor.`, holder.start);
    if (member.name === 'ComponentRef') {
      const component = member.attributes.name === '.' ? lowering.form.root : lowering.form.components.get(member.attributes.name ?? '');
      return component ? referenceTo(component) : contentOf(container, lowering);
    }
    if (member.name === 'CodeConstructor') {
      const className = qualifiedNameAt(member, 'class');
      const [first, ...rest] = argumentsOf(holder);
      const isAlignment = className === 'java.awt.FlowLayout' && first?.kind === 'literal';
      return construct(className, ...(first ? [isAlignment ? constant(FLOW_ALIGNMENTS, Number(first.value)) : first, ...rest] : []));
    }
    const target = parent ? expressionOf(parent) : qualifiedNameAt(member, 'class');
    return member.name === 'CodeField' ? field(target, identifierAt(member, 'name')) : call(target, identifierAt(member, 'name'), ...argumentsOf(holder));
  };

  const originOf = (expression: XmlElement): Expression => {
    const origin = childNamed(expression, 'ExpressionOrigin');
    if (!origin || pending.has(origin)) throw new FormError('This <CodeExpression> is defined nowhere, or by itself. Restore it in the text editor.', expression.start);
    const value = childNamed(origin, 'Value');
    pending.add(origin);
    const result = value ? lowerValue(lowering, value) ?? NULL : memberOf(origin, childNamed(origin, 'ExpressionProvider'));
    pending.delete(origin);
    return result;
  };

  function expressionOf(use: XmlElement): Expression {
    const expression = resolve(use);
    const named = variableOf(expression);
    return named ? variable(identifierAt(named, 'name')) : originOf(expression);
  }

  const statements = statementsFor(definitions, container, child);
  if (statements.length > 0) lowering.separate();
  for (const statement of statements) {
    const provider = childNamed(statement, 'StatementProvider');
    const subject = childNamed(provider, 'CodeExpression');
    const named = subject && variableOf(subject);
    if (subject && named) {
      const [name, type] = [identifierAt(named, 'name'), named.attributes.declaredType ?? ''];
      const isShared = type === GRID_CONSTRAINTS;
      if (isShared) lowering.local(type, name);
      lowering.assign(variable(name), originOf(resolve(subject)), isShared ? undefined : sourceName(qualifiedNameAt(named, 'declaredType')));
    } else if (provider?.attributes.type === 'CodeField') {
      const [target, value = NULL] = [memberOf(statement, provider), ...argumentsOf(statement)];
      const constants = GRID_FIELDS.find(([name]) => target.kind === 'field' && target.name === name.toLowerCase())?.[2];
      lowering.assign(target, constants && value.kind === 'literal' ? constant(constants, Number(value.value)) : value);
    } else {
      lowering.run(memberOf(statement, provider));
    }
  }
  return statements.length > 0;
}

const definitionsByForm = new WeakMap<XmlElement, Map<string, XmlElement>>();

function definitionsIn(root: XmlElement): Map<string, XmlElement> {
  const known = definitionsByForm.get(root);
  if (known) return known;
  const definitions = new Map<string, XmlElement>();
  const visit = (element: XmlElement): void => {
    if (element.name === 'CodeExpression' && element.children.length > 0) definitions.set(element.attributes.id ?? '', element);
    if (element.name === 'CodeVariable' && element.attributes.declaredType) definitions.set(`variable ${element.attributes.name}`, element);
    element.children.forEach(visit);
  };
  visit(root);
  definitionsByForm.set(root, definitions);
  return definitions;
}
