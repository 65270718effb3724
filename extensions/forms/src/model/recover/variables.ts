import type { NewElement } from '@shared/text/xml-edits';
import { isPersistenceBean, persistenceCreation } from '../plan/persistence';
import { call, THIS } from '../plan/plan';
import { FILLER_SIZES } from '../plan/properties';
import { customCodeOf, type Line } from './code/generated-code';
import { allOf, argumentsOfNew, callTo, integerIn, parseExpression, type Syntax } from './code/syntax';
import { addCustomCode } from './custom-code';
import type { Part, Parts } from './part';
import type { Reading } from './reading';
import { asRead } from './rehearsal';
import { edited, OBJECT, propertyElement, STRING } from './values/stored';
import { customValue, readValue } from './values/values';

/** The bits of `java.lang.reflect.Modifier`. */
const MODIFIERS: Record<string, number> = { public: 1, private: 2, protected: 4, static: 8, final: 16, volatile: 64, transient: 128 };

const modifiersOf = ({ variable }: Part): number => variable?.modifiers.reduce((bits, word) => bits | (MODIFIERS[word] ?? 0), 0) ?? 0;

function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Returns what most variables are like, for the form's settings, and notes on each of the others how it differs. */
export function readVariables(parts: Parts): { isLocal: boolean; modifiers: number } {
  const own = [...parts.values()].filter(({ variable }) => variable);
  const isLocal = own.filter(({ variable }) => variable?.isLocal).length > own.length / 2;
  const modifiers = commonest(own.filter(({ variable }) => variable?.isLocal === isLocal).map(modifiersOf)) ?? MODIFIERS.private ?? 0;
  for (const part of own) {
    const { aux, variable } = part;
    if (variable?.typeArguments) aux.set('JavaCodeGenerator_TypeParameters', variable.typeArguments);
    if (variable?.isLocal !== isLocal) aux.set('JavaCodeGenerator_VariableLocal', !isLocal);
    if (variable?.isLocal !== isLocal || modifiersOf(part) !== modifiers) aux.set('JavaCodeGenerator_VariableModifier', modifiersOf(part));
  }
  return { isLocal, modifiers };
}

/** Keeps whatever else the variables block holds beside the field that it precedes or follows. Returns the lines that were so kept. */
export function keepOtherDeclarations(java: string, fields: Line[], parts: Parts): Line[] {
  const owners = new Map([...parts.values()].map((part) => [part.variable?.line, part]));
  const first = fields.map((line) => owners.get(line)).find(Boolean);
  let latest: Part | undefined;
  return fields.filter((line) => {
    const owner = owners.get(line);
    const [part, slot] = owner ? [owner, 'DeclarationPre'] : latest ? [latest, 'DeclarationPost'] : [first, 'DeclarationPre'];
    latest = owner ?? latest;
    const code = [line.remarks && customCodeOf(java, line.remarks), owner ? owner.variable?.annotations : customCodeOf(java, line)].filter(Boolean).join('\n');
    if (part && code) addCustomCode(part, slot, code);
    return !owner;
  });
}

/** The palette's Java Persistence items are made from their properties. */
function persistenceProperties(part: Part, { text }: Syntax, reading: Reading): NewElement[] {
  const properties: NewElement[] = [];
  const plain = (name: string, type: string, value: Syntax | undefined): void => void (value && properties.push(propertyElement(name, type, readValue(reading, part, name, type, value))));
  const refer = (name: string, editor: string, to: Syntax | undefined): void =>
    void properties.push(propertyElement(name, OBJECT, edited(`modules.form.j2ee.J2EEPropertyModifier$${editor}`, 'ComponentRef', { name: to?.text })));
  for (let each: Syntax | undefined = parseExpression(text.slice(text.indexOf(':') + 1)); each?.kind === 'call' || each?.kind === 'new';) {
    const [method, [argument]] = [each.kind === 'call' ? each.method : 'new', each.args] as [string, Syntax[]];
    const wraps = method === 'new' || method === 'observableList';
    if (wraps) plain(method === 'new' ? 'modifiableWrapper' : 'observable', 'boolean', parseExpression('true'));
    else if (method === 'createEntityManagerFactory' || method === 'createQuery') plain(method === 'createQuery' ? 'query' : 'persistenceUnit', STRING, argument);
    else if (method === 'setFirstResult' || method === 'setMaxResults') plain(method === 'setFirstResult' ? 'firstResult' : 'maxResults', 'int', argument);
    if (method === 'createQuery') refer('entityManager', 'EMProperty$EntityManagerEditor', callTo(each, method)?.target);
    if (method === 'getResultList') refer('query', 'QueryBeanProperty$QueryEditor', callTo(each, method)?.target);
    each = wraps ? argument : callTo(each, method)?.target;
  }
  return properties;
}

/** Which item of NetBeans' palette a filler is, by its preferred and its maximum size. */
const FILLER_KINDS: [RegExp, string][] = [
  [/^0,0 32767,32767$/, 'Glue'], [/^0,0 32767,0$/, 'HorizontalGlue'], [/^0,0 0,32767$/, 'VerticalGlue'],
  [/^(\d+),0 \1,32767$/, 'HorizontalStrut'], [/^0,(\d+) 32767,\1$/, 'VerticalStrut'], [/^(\S+) \1$/, 'RigidArea'],
];

function readFiller(part: Part, args: Syntax[], reading: Reading): void {
  const type = 'java.awt.Dimension';
  const sizes = args.map((each) => allOf(argumentsOfNew(each, 'Dimension'), integerIn)?.join());
  const kind = FILLER_KINDS.find(([pattern]) => pattern.test(sizes.slice(1).join(' ')))?.[1];
  if (kind) part.aux.set('classDetails', `Box.Filler.${kind}`);
  for (const name of FILLER_SIZES.toSorted()) {
    const index = FILLER_SIZES.indexOf(name);
    const value = readValue(reading, part, name, type, args[index] as Syntax);
    if (value.child?.attributes?.value !== '[0, 0]') part.properties.push(propertyElement(name, type, value));
  }
}

/** Notes how a component is made, unless that is by its plain constructor. */
export function readCreation(part: Part, reading: Reading): void {
  const value = part.creation?.value;
  if (!value) return;
  const args = value.kind === 'new' && value.body === undefined && value.type === part.variable?.type ? value.args : undefined;
  if (isPersistenceBean(reading.rehearsal.componentOf(part))) {
    const elements = persistenceProperties(part, value, reading);
    const properties = elements.map((each) => asRead(each)).map((element) => ({ name: element.attributes.name ?? '', type: element.attributes.type ?? '', element }));
    const isRight = reading.rehearsal.writes(`use(${value.text});`, part, (lowering) => lowering.run(call(THIS, 'use', persistenceCreation(lowering, { ...lowering.owner, properties }))));
    if (isRight) return void part.properties.push(...elements);
  } else if (part.className === 'javax.swing.Box$Filler' && args?.length === FILLER_SIZES.length) {
    return readFiller(part, args, reading);
  } else if (args?.length === 0) {
    return;
  }
  addCustomCode(part, 'CreateCodeCustom', String(customValue(value).child?.attributes?.code));
}
