// The lines of a BeanInfo, as `layOut` takes them. The markers and the names are those that NetBeans reads.
import { block, nested } from '../code/style';
import { type BeanInfo, type Entry, FORMAT, type GroupName, GROUPS, ICON_KINDS, NAMES } from './info';

/** Spells a class of `java.beans`. */
export type Naming = (simpleName: string) => string;

/** Where a group's descriptors are made: in its method, in a static block that the user's code ends, or in one that is closed. */
export type Form = 'method' | 'open-static' | 'closed-static';

export interface PrintedBlock {
  head: string[];
  foot?: string;
}

const ICON_FIELDS = { C16: 'COLOR_16x16', C32: 'COLOR_32x32', M16: 'MONO_16x16', M32: 'MONO_32x32' };
const GETTERS: Record<GroupName, string> = {
  bean: 'getBeanDescriptor', properties: 'getPropertyDescriptors', events: 'getEventSetDescriptors', methods: 'getMethodDescriptors',
};

const typeOf = (group: GroupName, name: Naming): string => name(NAMES[group].type) + (group === 'bean' ? '' : '[]');

function constantsOf(group: GroupName, entries: Entry[]): string[] {
  const taken = new Set(entries.map(({ constant }) => constant));
  return entries.map(({ constant, key }, index) => {
    if (constant) return constant;
    const base = group === 'events' ? key.charAt(3).toLowerCase() + key.slice(4) : key.replace(/\(.*/, '');
    let name = NAMES[group].prefix + base + (group === 'methods' ? index : '');
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  });
}

export function printGroup(group: GroupName, entries: Entry[] | undefined, form: Form, name: Naming): PrintedBlock {
  const { variable, method, label } = NAMES[group];
  const [type, constants] = [typeOf(group, name), group === 'bean' ? [] : constantsOf(group, entries ?? [])];
  const creation = (entry: Entry): string =>
    `new ${entry.descriptor.includes('.') ? entry.descriptor : name(entry.descriptor)}(${entry.arguments.join(', ')})`;
  const statements = (entries ?? []).flatMap((entry, index) => {
    const target = group === 'bean' ? variable : `${variable}[${constants[index]}]`;
    const calls = entry.calls.map(([called, argument]) => `${target}.${called}(${argument});`);
    return group === 'bean' ? calls : [`${target} = ${creation(entry)};`, ...calls];
  });
  const filling = group === 'bean' || statements.length === 0 ? statements : [
    'try {', ...nested(statements), `} catch (${group === 'methods' ? 'Exception' : name('IntrospectionException')} e) {`,
    '\tthrow new IllegalStateException(e);', '}',
  ];
  const value = !entries ? 'null' : group === 'bean' && entries[0] ? creation(entries[0]) : `new ${name(NAMES[group].type)}[${entries.length}]`;
  const [declaration, signature] = [`${type} ${variable} = ${value};`, `private static ${type} ${method}()`];
  const opening = [
    `// ${label}${entries ? '' : ', from introspection'}${group === 'bean' ? `. Beanery's BeanInfo editor writes these blocks, format ${FORMAT}` : ''}.`,
    ...constants.map((constant, index) => `private static final int ${constant} = ${index};`),
    ...constants.length > 0 ? [''] : [],
  ];
  if (form === 'method') {
    const body = entries ? [`${signature} {`, ...nested([declaration, ...filling])] : [`private static ${declaration}`, '', `${signature} {`];
    return { head: [...opening, ...body], foot: `\treturn ${variable}; }` };
  }
  const head = [...opening, `private static ${declaration}`, '', ...block(signature, [`return ${variable};`]), '', 'static {', ...nested(filling)];
  return form === 'open-static' ? { head, foot: '}' } : { head: [...head, '}'], foot: '' };
}

export const printIcons = ({ icons }: BeanInfo): PrintedBlock => ({
  head: ICON_KINDS.map((kind) => `private static String iconName${kind} = ${icons[kind]};`),
});

export function printDefaults({ properties, events }: BeanInfo): PrintedBlock {
  const [property, event] = [properties, events].map(({ entries, defaultKey }) => entries?.findIndex(({ key }) => key === defaultKey) ?? -1);
  return { head: [`private static final int defaultPropertyIndex = ${property};`, `private static final int defaultEventIndex = ${event};`] };
}

export function printSuperclass({ inherits }: BeanInfo, beanClass: string, name: Naming): PrintedBlock {
  if (!inherits) return { head: ["// The superclass's BeanInfo is not added."], foot: '' };
  const type = name('BeanInfo');
  return {
    head: [
      `public ${type}[] getAdditionalBeanInfo() {`,
      ...nested([`${type} sbi;`, 'try {', `\tsbi = ${name('Introspector')}.getBeanInfo(${beanClass}.class.getSuperclass());`]),
    ],
    foot: `\t} catch (${name('IntrospectionException')} e) { throw new IllegalStateException(e); } return new ${type}[] {sbi}; }`,
  };
}

const overriding = (head: string, body: string[]): string[] => ['', '@Override', ...block(`public ${head}`, body)];

export const ICON_METHOD = overriding('java.awt.Image getIcon(int kind)', [
  ...block('switch (kind)', [
    ...ICON_KINDS.flatMap((kind) => [`case ICON_${ICON_FIELDS[kind]}:`, `\treturn iconName${kind} == null ? null : loadImage(iconName${kind});`]),
    'default:', '\treturn null;',
  ]),
]);

/** What a new BeanInfo has besides its guarded blocks. */
export const printAccessors = (name: Naming): string[] => [
  ...GROUPS.flatMap((group) => overriding(`${typeOf(group, name)} ${GETTERS[group]}()`, [`return ${NAMES[group].method}();`])),
  ...['Property', 'Event'].flatMap((kind) => overriding(`int getDefault${kind}Index()`, [`return default${kind}Index;`])),
  ...ICON_METHOD,
];
