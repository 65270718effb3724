import type { NewElement } from '@shared/text/xml-edits';
import { FLOW_ALIGNMENTS } from '../../beans/constants';
import { GRID_CONSTRAINTS, GRID_FIELDS } from '../../plan/layouts/grid-bag';
import type { Line } from '../code/generated-code';
import { callTo, integerIn, nameIn, type Syntax } from '../code/syntax';
import { type Part, partIn } from '../part';
import type { Reading } from '../reading';
import { evidentType } from '../values/property-types';
import { type Attributes, holderOf, OBJECT, type StoredValue } from '../values/stored';
import { readValue } from '../values/values';

/** The format's kinds of variable: a local, one that is declared apart from its first value, and a private field. */
const [LOCAL, DECLARED_LOCAL, FIELD] = [0x1000, 0x5000, 0x2002];
const ARRAYS: Record<string, string> = { columnWidths: '[I', rowHeights: '[I', columnWeights: '[D', rowWeights: '[D' };
const PARAMETERS: Record<string, string[]> = { setLayout: ['java.awt.LayoutManager'], add: ['java.awt.Component', OBJECT] };

const element = (name: string, attributes?: Attributes, ...children: NewElement[]): NewElement => ({ name, attributes, children });
const provider = (name: string, type: string, attributes: Attributes): NewElement => element(name, { type }, element(type, attributes));

/** Writes statements as `<LayoutCode>`, which is how the format stores a layout that it has no short form for. One serves a whole form. */
export class StoredCodeWriter {
  private count = 0;
  /** The expression that each variable stands for at present. */
  private readonly known = new Map<string, { id: string; type: string }>();

  constructor(private readonly reading: Reading) {}

  layoutCode(container: Part, lines: Line[]): NewElement {
    return element('LayoutCode', undefined, ...lines.map((line) => element('CodeStatement', undefined, ...this.statement(container, line))));
  }

  private statement(container: Part, { assignment, call }: Line): NewElement[] {
    const [name = '', field] = assignment?.target.split('.') ?? [];
    if (assignment?.value && !field) {
      const type = assignment.type ? this.reading.names.resolve(assignment.type) : GRID_CONSTRAINTS;
      const made = this.define(name, { type: assignment.type ? LOCAL : DECLARED_LOCAL, declaredType: type }, this.origin(container, assignment.value, type));
      return [made, element('StatementProvider', { type: 'CodeExpression' }, element('CodeExpression', made.attributes))];
    }
    if (assignment?.value && field) {
      const number = integerIn(assignment.value, GRID_FIELDS.find(([attribute]) => attribute.toLowerCase() === field)?.[2]);
      const type = ARRAYS[field] ?? (field.startsWith('weight') ? 'double' : field === 'insets' ? 'java.awt.Insets' : 'int');
      const value = this.expression(container, assignment.value, type, type === 'int' ? number : undefined);
      const { id, type: owner } = this.known.get(name) ?? {};
      return [element('CodeExpression', { id }), provider('StatementProvider', 'CodeField', { name: field, class: owner }), element('Parameters', undefined, value)];
    }
    const { target, method = '', args = [] } = call ?? {};
    const types = args.map((each, index) => (Object.hasOwn(PARAMETERS, method) ? PARAMETERS[method]?.[index] : undefined) ?? evidentType(each) ?? OBJECT);
    const owner = Object.hasOwn(PARAMETERS, method) ? 'java.awt.Container' : this.known.get(nameIn(target) ?? '')?.type;
    return [
      this.expression(container, target, OBJECT), provider('StatementProvider', 'CodeMethod', { name: method, class: owner, parameterTypes: types.join(', ') }),
      element('Parameters', undefined, ...args.map((each, index) => this.expression(container, each, types[index] ?? OBJECT))),
    ];
  }

  private expression(container: Part, syntax: Syntax | undefined, type: string, number?: number): NewElement {
    const part = partIn(this.reading.parts, syntax);
    const known = this.known.get(part?.name ?? nameIn(syntax) ?? '');
    if (known) return element('CodeExpression', { id: known.id });
    if (!part) return element('CodeExpression', { id: ++this.count }, this.origin(container, syntax as Syntax, type, number));
    const origin = element('ExpressionOrigin', undefined, provider('ExpressionProvider', 'ComponentRef', { name: part.variable ? part.name : '.' }));
    return part.variable ? this.define(part.name, { type: FIELD, declaredType: part.className }, origin) : element('CodeExpression', { id: ++this.count }, origin);
  }

  private define(name: string, variable: { type: number; declaredType: string }, origin: NewElement): NewElement {
    const [id, isDeclared] = [`${++this.count}_${name}`, this.known.has(name)];
    this.known.set(name, { id, type: variable.declaredType });
    return element('CodeExpression', { id }, element('CodeVariable', isDeclared ? { name } : { name, ...variable }), origin);
  }

  private origin(container: Part, syntax: Syntax, type: string, number?: number): NewElement {
    const pane = callTo(syntax, 'getContentPane');
    if (pane) {
      const getter = provider('ExpressionProvider', 'CodeMethod', { name: pane.method, class: 'javax.swing.RootPaneContainer', parameterTypes: '' });
      return element('ExpressionOrigin', undefined, this.expression(container, pane.target, OBJECT), getter);
    }
    if (syntax.kind === 'new' && syntax.body === undefined && /Layout$|Constraints$/.test(syntax.type)) {
      const numbers = syntax.args.map((each, index) => integerIn(each, index === 0 && syntax.type.endsWith('FlowLayout') ? FLOW_ALIGNMENTS : undefined));
      const constructor = { class: this.reading.names.resolve(syntax.type), parameterTypes: numbers.map(() => 'int').join(', ') };
      if (!numbers.includes(undefined)) {
        const parameters = numbers.length > 0 ? [element('Parameters', undefined, ...syntax.args.map((each, index) => this.expression(container, each, 'int', numbers[index])))] : [];
        return element('ExpressionOrigin', undefined, provider('ExpressionProvider', 'CodeConstructor', constructor), ...parameters);
      }
    }
    const valueType = type === OBJECT ? evidentType(syntax) ?? type : type;
    const value: StoredValue = number === undefined ? readValue(this.reading, container, '', valueType, syntax) : { attributes: { value: number } };
    return element('ExpressionOrigin', undefined, holderOf('Value', { type: valueType }, value));
  }
}
