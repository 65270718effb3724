// What the Bean Patterns view shows of a source.
import * as vscode from 'vscode';
import { JAVA_CLASS } from '@shared/java/class-capability';
import { type Declaration, isType } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import type { Member } from '@shared/java/types/members';
import { item } from '@shared/platform/lookup';
import type { NodeAction } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import { placeOf } from '@shared/text/lines';
import { type BeanClass, binaryName } from '../model/bean-class';
import { fixFor } from '../model/code/fixes';
import { accessText, describeEventSet, describeProperty, eventSetSummary, propertySummary } from '../model/patterns/describe';
import { listenerMethods } from '../model/patterns/hierarchy';
import { isBean, type Obstacle, obstaclesOf } from '../model/patterns/obstacles';
import { declaredPatterns, type EventSetPattern, type PropertyPattern } from '../model/patterns/patterns';
import { partsOf, type Pattern, patternNamed } from '../model/refactor/parts';
import { addressOf, CLASS_ADDRESS, type JavaFiles } from './java-files';
import type { NodeState } from './live-node';
import { mend, remove, rename } from './pattern-edits';
import type { CodeShower } from './show-code';

export const FIX_COMMAND = 'beanery.beans.fix';

const CLASS_COMMANDS = [
  { name: 'addProperty', title: 'Add Property…', icon: 'symbol-property', needsBean: false },
  { name: 'addEventSource', title: 'Add Event Source…', icon: 'symbol-event', needsBean: false },
  { name: 'editBeanInfo', title: 'Edit BeanInfo', icon: 'list-tree', needsBean: false },
  { name: 'customize', title: 'Customize Bean', icon: 'play', needsBean: true },
];

const TYPE_ICONS: Partial<Record<string, string>> = {
  interface: 'symbol-interface', annotation: 'symbol-interface', enum: 'symbol-enum', record: 'symbol-struct',
};

type Facts = Record<string, string | boolean | undefined>;

const rowsOf = (facts: Facts): Property[] => Object.entries(facts).flatMap(([name, value]) =>
  (value === undefined ? [] : { name, value: typeof value === 'string' ? value : value ? 'yes' : 'no' }));

const methodText = (method: Member | undefined): string | undefined =>
  method && `${method.name}(${method.parameters.map(({ name }) => name.replace(/^.*\./, '')).join(', ')})`;

export class PatternNodes {
  constructor(private readonly files: JavaFiles, private readonly code: CodeShower) {}

  of(source: Source): NodeState[] {
    const [problem] = source.java.problems;
    const errors: NodeState[] = !problem ? [] : [{
      name: '!syntax', kind: 'syntax-error', icon: 'error', displayName: `Line ${placeOf(source.text, problem.offset).line}: ${problem.message}`,
      tooltip: `${problem.message} Patterns may be missing, and none can be edited until it is mended.`,
      defaultAction: { title: 'Show', run: () => this.code.show(source.path, { start: problem.offset, end: problem.offset }) },
    }];
    return [...errors, ...this.typesAmong(source, source.java.declarations)];
  }

  private typesAmong(source: Source, declarations: readonly Declaration[]): NodeState[] {
    return declarations.filter(isType).map((declaration) => this.classNode({ source, declaration, shape: source.scope.shapeOf(declaration) }));
  }

  private showing({ source }: BeanClass, at: Declaration): NodeAction {
    return { title: 'Show Code', run: () => this.code.show(source.path, at.nameSpan) };
  }

  private classNode(bean: BeanClass): NodeState {
    const { source, declaration, shape } = bean;
    const [{ properties, eventSets }, address, qualifies] = [declaredPatterns(shape), addressOf(bean), isBean(bean)];
    // A nested type without patterns was hardly meant as a bean.
    const isMeant = !declaration.parent || properties.length + eventSets.length > 0;
    const obstacles = obstaclesOf(bean).filter(({ code }) => (code === 'not-a-class' ? declaration.kind === 'record' : true));
    const commands = CLASS_COMMANDS.filter(({ needsBean }) => (needsBean ? qualifies : declaration.kind === 'class'));
    const facts = { Class: shape.name, Superclass: shape.supertypes()[0]?.name ?? declaration.superclass, 'Is a Bean': qualifies };
    return {
      name: declaration.name,
      kind: qualifies ? 'bean' : 'type',
      icon: TYPE_ICONS[declaration.kind] ?? 'symbol-class',
      description: qualifies ? 'bean' : declaration.kind === 'class' ? 'no bean' : declaration.kind,
      expanded: isMeant,
      menu: qualifies ? 'Beans/Actions/Bean' : undefined,
      capabilities: [item(CLASS_ADDRESS, address), ...qualifies ? [item(JAVA_CLASS, { name: binaryName(shape), file: source.path })] : []],
      defaultAction: this.showing(bean, declaration),
      actions: () => commands.map(({ name, title, icon }) =>
        ({ title, icon, command: `beanery.beans.${name}`, run: () => vscode.commands.executeCommand(`beanery.beans.${name}`, address) })),
      propertySets: () => [{ name: 'Class', properties: rowsOf(facts) }],
      below: [
        ...obstacles.map((obstacle) => this.obstacleNode(bean, obstacle)),
        ...declaration.parameters.map(({ name, type }): NodeState => ({
          name: `component ${name}`, displayName: name, kind: 'component', icon: 'symbol-field', description: `${type}, record component`,
          defaultAction: this.showing(bean, declaration),
          propertySets: () => [{ name: 'Component', properties: rowsOf({ Name: name, Type: type, Accessor: `${name}()` }) }],
        })),
        ...properties.map((property) => this.propertyNode(bean, property)),
        ...eventSets.map((set) => this.eventSetNode(bean, set)),
        ...this.typesAmong(source, declaration.members),
      ],
    };
  }

  private obstacleNode(bean: BeanClass, obstacle: Obstacle): NodeState {
    const { message, severity, at } = obstacle;
    const fix = bean.source.java.problems.length === 0 ? fixFor(bean, obstacle) : undefined;
    return {
      name: message, displayName: at.kind === 'method' ? message : `It${message.slice(at.name.length)}`,
      kind: 'obstacle', icon: severity, tooltip: fix ? `${message}\nFix: ${fix.title}` : message, defaultAction: this.showing(bean, at),
      actions: () =>
        (fix ? [{ title: fix.title, icon: 'lightbulb', command: FIX_COMMAND, run: () => mend(this.files, addressOf(bean), message) }] : []),
      propertySets: () =>
        [{ name: 'Problem', properties: [{ name: 'Cause', value: message, description: message }, ...rowsOf({ Fix: fix?.title })] }],
    };
  }

  private propertyNode(bean: BeanClass, property: PropertyPattern): NodeState {
    const described = describeProperty(bean, property);
    const { type, indexed, bound, constrained } = described;
    return {
      ...this.patternNode(bean, { kind: 'property', property }, property.name,
        { Type: type, Access: accessText(described), Indexed: indexed, Bound: bound, Constrained: constrained },
        {
          Getter: methodText(property.getter), Setter: methodText(property.setter),
          'Indexed Getter': methodText(property.indexed?.getter), 'Indexed Setter': methodText(property.indexed?.setter),
        }),
      icon: indexed ? 'symbol-array' : 'symbol-property',
      description: propertySummary(described),
    };
  }

  private eventSetNode(bean: BeanClass, set: EventSetPattern): NodeState {
    const [described, listener] = [describeEventSet(set), set.listener.shape()];
    const events = listener && listenerMethods(listener).map(({ name }) => name).join(', ');
    return {
      ...this.patternNode(bean, { kind: 'event-set', set }, set.name, { Listener: described.listener, Unicast: described.unicast, Events: events },
        { Add: methodText(set.add), Remove: methodText(set.remove), List: methodText(set.list) }),
      icon: 'symbol-event',
      description: eventSetSummary(described),
    };
  }

  private patternNode(bean: BeanClass, { kind }: Pattern, name: string, facts: Facts, methods: Facts): NodeState {
    const address = { ...addressOf(bean), kind, pattern: name };
    const renameTo = (to: string): Promise<void> => rename(this.files, address, to.trim());
    const sets: PropertySet[] = [
      { name: kind === 'property' ? 'Property' : 'Event Set', properties: [{ name: 'Name', value: name, set: renameTo }, ...rowsOf(facts)] },
      { name: 'Methods', properties: rowsOf(methods) },
    ];
    const show = async (): Promise<void> => {
      const current = await this.files.find(address);
      const parts = partsOf(current, patternNamed(current, kind, name));
      const all = [...parts.methods, ...parts.helpers, ...parts.fields, ...parts.constants];
      await this.code.show(address.file, (all[0] ?? current.declaration).nameSpan, all);
    };
    return {
      name: `${kind} ${name}`, displayName: name, kind, capabilities: [item(CLASS_ADDRESS, addressOf(bean))], propertySets: () => sets,
      defaultAction: { title: 'Show Code', run: show }, rename: renameTo, delete: () => remove(this.files, address), deleteWarning: false,
    };
  }
}
