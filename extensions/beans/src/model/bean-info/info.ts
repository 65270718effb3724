// What the guarded blocks of a BeanInfo say. Arguments stay Java text, so that what the editor does not know is kept.
import { literalValue } from '@shared/java/source-text';

export const FORMAT = 1;

export const GROUPS = ['bean', 'properties', 'events', 'methods'] as const;
export type GroupName = (typeof GROUPS)[number];

export const ICON_KINDS = ['C16', 'C32', 'M16', 'M32'] as const;
export type IconKind = (typeof ICON_KINDS)[number];

export interface Entry {
  /** A property's name, the method that adds a listener, or a method's name with the simple names of its parameter types. */
  key: string;
  /** The name of its index, where it has one already. */
  constant?: string;
  /** The descriptor's class, and the arguments of its constructor. */
  descriptor: string;
  arguments: string[];
  /** Calls on the descriptor, in order. */
  calls: [method: string, argument: string][];
}

export interface Group {
  /** Undefined stands for Get From Introspection. The bean's group has one entry. */
  entries: Entry[] | undefined;
  /** The key of the default property or event. */
  defaultKey?: string;
}

export interface BeanInfo extends Record<GroupName, Group> {
  /** Java expressions, such as `null` or a string literal. */
  icons: Record<IconKind, string>;
  /** The superclass's BeanInfo is added to this one. */
  inherits: boolean;
}

/** The names that the format gives each group's block, variable, index constants and method. */
export const NAMES: Record<GroupName, { block: string; variable: string; prefix: string; method: string; type: string; label: string }> = {
  bean: { block: 'BeanDescriptor', variable: 'beanDescriptor', prefix: '', method: 'getBdescriptor', type: 'BeanDescriptor', label: 'Bean' },
  properties: {
    block: 'Properties', variable: 'properties', prefix: 'PROPERTY_', method: 'getPdescriptor', type: 'PropertyDescriptor', label: 'Properties',
  },
  events: { block: 'Events', variable: 'eventSets', prefix: 'EVENT_', method: 'getEdescriptor', type: 'EventSetDescriptor', label: 'Event Sources' },
  methods: { block: 'Methods', variable: 'methods', prefix: 'METHOD_', method: 'getMdescriptor', type: 'MethodDescriptor', label: 'Methods' },
};

export const introspectedInfo = (): BeanInfo => ({
  bean: { entries: undefined }, properties: { entries: undefined }, events: { entries: undefined }, methods: { entries: undefined },
  icons: { C16: 'null', C32: 'null', M16: 'null', M32: 'null' }, inherits: false,
});

/** Undefined for anything but one string literal. */
export const stringOf = (java: string | undefined): string | undefined => (java && /^"(?:[^"\\]|\\.)*"$/.test(java) ? literalValue(java) : undefined);

export const argumentOf = (entry: Entry | undefined, method: string): string | undefined => entry?.calls.findLast(([name]) => name === method)?.[1];

/** Without an argument, the call goes. */
export function setCall(entry: Entry, method: string, argument: string | undefined): void {
  const at = entry.calls.findIndex(([name]) => name === method);
  entry.calls = entry.calls.filter(([name]) => name !== method);
  if (argument !== undefined) entry.calls.splice(at < 0 ? entry.calls.length : at, 0, [method, argument]);
}

export const methodKey = (name: string, parameterTypes: readonly string[]): string =>
  `${name}(${parameterTypes.map((type) => type.replace(/^.*[.$]/, '')).join(', ')})`;
