import { charLiteral, stringLiteral } from '@shared/java/source-text';
import { type Expression, type Invocation, type LiteralType, sourceName, type Step } from '../plan/plan';

const LITERALS: Record<LiteralType, (value: string) => string> = {
  string: stringLiteral, char: charLiteral, boolean: String, int: String, double: String, long: (value) => `${value}L`, float: (value) => `${value}F`,
};

/** The short lists of arguments are quicker added up than joined. */
function list(expressions: Expression[]): string {
  let java = '';
  for (let index = 0; index < expressions.length; index++) java += (index > 0 ? ', ' : '') + printExpression(expressions[index] as Expression);
  return java;
}

const invocation = ({ method, args }: Invocation): string => `${method}(${list(args)})`;
const before = (target: Expression): string => (target.kind === 'this' ? '' : `${printExpression(target)}.`);

/** Java with full class names, `\n` between lines and no indentation. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'literal': return LITERALS[expression.type](expression.value);
    case 'null': case 'this': return expression.kind;
    case 'variable': return expression.name;
    case 'class': return sourceName(expression.name);
    case 'new': return `new ${sourceName(expression.className)}${expression.typeArguments ?? ''}(${list(expression.args)})`;
    case 'field': return before(expression.target) + expression.name;
    case 'array': return `new ${expression.elementType}[] {${list(expression.items)}}`;
    case 'chain': return printExpression(expression.head) + expression.calls.map((each) => `\n.${invocation(each)}`).join('');
    case 'source': return expression.java;
    case 'call': {
      const { target, method, args, wrapped } = expression;
      return before(target) + (wrapped ? `${method}(\n${list(args)}\n)` : invocation(expression));
    }
  }
}

function isUntranslated(expression: Expression): boolean {
  return expression.untranslated === true || ('args' in expression && expression.args.some(isUntranslated));
}

/** The comment ends the line on which the statement ends. */
const statement = (java: string, value: Expression): string => `${java};${isUntranslated(value) ? ' // NOI18N' : ''}`;

function printStep(step: Step): string {
  switch (step.kind) {
    case 'blank': return '';
    case 'code': return step.java.replace(/\r\n?/g, '\n').replace(/\n$/, '');
    case 'run': return statement(printExpression(step.call), step.call);
    case 'create': case 'assign': {
      const target = step.kind === 'create' ? step.name : printExpression(step.target);
      return statement(`${step.declaration ? `${step.declaration} ` : ''}${target} = ${printExpression(step.value)}`, step.value);
    }
  }
}

export const printSteps = (steps: Step[]): string => steps.map((step) => `${printStep(step)}\n`).join('');
