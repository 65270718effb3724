import type { NewElement } from '@shared/text/xml-edits';
import { LAYERS } from '../../beans/constants';
import { constraints, GRID_DEFAULTS } from '../../gestures/constraints';
import { GRID_FIELDS } from '../../plan/layouts/grid-bag';
import { BORDER_SIDES } from '../../plan/layouts/layouts';
import type { Line } from '../code/generated-code';
import { allOf, argumentsOfNew, callTo, integerIn, isNull, lastWord, nameIn, stringIn, type Syntax } from '../code/syntax';
import type { Adding } from '../hierarchy';
import { partIn } from '../part';
import type { Reading } from '../reading';
import { type Attributes, propertyElement, STRING } from '../values/stored';
import { readValue } from '../values/values';

/** How a child is added: the lines `from` up to `to`, and the constraints that they give it. */
export interface Placing {
  from: number;
  to: number;
  constraints?: NewElement;
}

/** Undefined where the layout cannot hold what the code says. */
type ConstraintsReader = (adding: Adding, reading: Reading) => Placing | undefined;

const alone = ({ at }: Adding, element?: NewElement): Placing => ({ from: at, to: at + 1, constraints: element });

/** The first of the lines before `at` that make and fill the variable which the statement there uses. */
export function preparationOf(lines: Line[], at: number, variable: string | undefined): number {
  for (let from = at - 1; variable && from >= 0; from--) {
    const { assignment, call } = lines[from] ?? {};
    if (assignment?.target === variable) return assignment.value ? from : at;
    if (!assignment?.target.startsWith(`${variable}.`) && nameIn(call?.target) !== variable) break;
  }
  return at;
}

function gridFields(field: string, value: Syntax | undefined): Attributes | undefined {
  if (field === 'insets') {
    const [insetsTop, insetsLeft, insetsBottom, insetsRight] = allOf(argumentsOfNew(value, 'Insets'), integerIn) ?? [];
    return insetsRight === undefined ? undefined : { insetsTop, insetsLeft, insetsBottom, insetsRight };
  }
  if (/^weight[xy]$/.test(field)) return value?.kind === 'number' ? { [field === 'weightx' ? 'weightX' : 'weightY']: value.value } : undefined;
  const [attribute, , constants] = GRID_FIELDS.find(([name]) => name.toLowerCase() === field) ?? [];
  const number = integerIn(value, constants);
  return attribute && number !== undefined ? { [attribute]: number } : undefined;
}

const gridBag: ConstraintsReader = ({ at, call: { args: [, given] } }, { lines }) => {
  const from = preparationOf(lines, at, nameIn(given));
  if (given && argumentsOfNew(from < at ? lines[from]?.assignment?.value : given, 'GridBagConstraints')?.length !== 0) return undefined;
  const fields = allOf(lines.slice(from + 1, at), ({ assignment }) => gridFields(lastWord(assignment?.target ?? ''), assignment?.value));
  return fields && { from, to: at + 1, constraints: constraints('GridBag', fields.reduce((all, each) => ({ ...all, ...each }), GRID_DEFAULTS)) };
};

/** The bounds are set just after the adding, or in older code just before. */
const atBounds = (kind: string): ConstraintsReader => (adding, { lines, parts }) => {
  const { at, child } = adding;
  const boundsAt = [at + 1, at - 1].find((index) => callTo(lines[index]?.call, 'setBounds')?.args.length === 4 && partIn(parts, lines[index]?.call?.target) === child);
  if (boundsAt === undefined) return undefined;
  const isPreferred = ({ text }: Syntax): boolean => text.startsWith(`${child.name}.getPreferredSize()`);
  const [x, y, width, height] = allOf(lines[boundsAt]?.call?.args, (each) => (isPreferred(each) ? -1 : integerIn(each))) ?? [];
  if (x === undefined) return undefined;
  const layered = kind === 'JLayeredPane' ? { layer: layerIn(adding.call.args[1]) ?? 0, position: -1 } : {};
  return { from: Math.min(at, boundsAt), to: Math.max(at, boundsAt) + 1, constraints: constraints(kind, { x, y, width, height, ...layered }) };
};

export const layerIn = (syntax: Syntax | undefined): number | undefined => integerIn(argumentsOfNew(syntax, 'Integer')?.[0] ?? syntax, LAYERS);

const tab: ConstraintsReader = (adding, reading) => {
  const { method, args } = adding.call;
  if (method !== 'addTab') return undefined;
  const [title, icon, toolTip] = [args[0], args.length > 2 ? args[1] : undefined, args[3]];
  const given = [['tabTitle', STRING, title], ['tabIcon', 'javax.swing.Icon', icon], ['tabToolTip', STRING, toolTip]] as const;
  const properties = given.flatMap(([name, type, value]) =>
    (value && !(value === icon && toolTip && isNull(value)) ? [propertyElement(name, type, readValue(reading, adding.child, name, type, value))] : []));
  const plain = (value: Syntax | undefined): string | undefined => stringIn(value)?.replace(/\p{Cc}|\p{Cs}/gu, ' ');
  return alone(adding, constraints('JTabbedPane', { tabName: plain(title) ?? adding.child.name, toolTip: plain(toolTip) }, ...properties));
};

const plainAdding: ConstraintsReader = (adding) => (adding.call.method === 'add' && adding.call.args.length === 1 ? alone(adding) : undefined);

export const CONSTRAINTS: Record<string, ConstraintsReader> = {
  Border: (adding) => {
    const [, side] = adding.call.args;
    const direction = Object.keys(BORDER_SIDES).find((name) => name === stringIn(side) || BORDER_SIDES[name] === lastWord(nameIn(side) ?? ''));
    return direction ?? !side ? alone(adding, constraints('Border', { direction: direction ?? 'Center' })) : undefined;
  },
  Card: (adding) => {
    const cardName = stringIn(adding.call.args[1]);
    return cardName === undefined ? undefined : alone(adding, constraints('Card', { cardName }));
  },
  Absolute: (adding) => {
    const [x, y, width = -1, height = -1] = allOf(argumentsOfNew(adding.call.args[1], 'AbsoluteConstraints'), integerIn) ?? [];
    return y === undefined ? undefined : alone(adding, constraints('Absolute', { x, y, width, height }));
  },
  GridBag: gridBag,
  Null: atBounds('Absolute'),
  JLayeredPane: atBounds('JLayeredPane'),
  JTabbedPane: tab,
  JSplitPane: (adding) => {
    const position = /^set(\w+)Component$/.exec(adding.call.method)?.[1]?.toLowerCase();
    return position ? alone(adding, constraints('JSplitPane', { position })) : undefined;
  },
  JScrollPane: (adding) => (adding.call.method === 'setViewportView' ? alone(adding) : undefined),
  ...Object.fromEntries(['Flow', 'Grid', 'Box', 'Overlay', 'ScrollPane', 'Menu'].map((kind) => [kind, plainAdding])),
};
