import { Emitter } from './events';
import { KeyedChildren } from './keyed-children';
import { EMPTY_LOOKUP, type Lookup } from './lookup';
import type { Node } from './node';
import type { Property, ValueEditor } from './properties';

export interface ObjectNodeOptions {
  readonly icon?: string;
  readonly lookup?: Lookup;
  readonly parent?: Node;
  /** Makes the fields editable. Called after one was set, with the names that lead to it. */
  readonly onDidSet?: (path: readonly string[]) => unknown;
}

interface FieldType {
  editor: ValueEditor;
  /** Gives `undefined` for a text that is no such value. */
  parse: (text: string) => unknown;
}

const FIELD_TYPES: Partial<Record<string, FieldType>> = {
  string: { editor: { kind: 'text' }, parse: (text) => text },
  boolean: { editor: { kind: 'boolean' }, parse: (text) => (/^(true|false)$/.test(text) ? text === 'true' : undefined) },
  number: { editor: { kind: 'number' }, parse: (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined) },
  bigint: { editor: { kind: 'number', integer: true }, parse: (text) => (/^\s*-?\d+\s*$/.test(text) ? BigInt(text) : undefined) },
};

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null && !(value instanceof Date);

/** A property for a string, number, bigint or boolean. `store` gets a new value of the same type. Any other value is read-only. */
export function valueProperty(name: string, value: unknown, store?: (value: unknown) => unknown): Property {
  const type = FIELD_TYPES[typeof value];
  const set = async (text: string): Promise<void> => {
    const parsed = type?.parse(text);
    if (parsed === undefined) throw new Error(`"${text}" is not a ${typeof value}.`);
    await store?.(parsed);
  };
  return { name, value: String(value instanceof Date ? value.toJSON() : value), editor: type?.editor, set: type && store && set };
}

/** Presents a plain object or array: simple fields are its properties, and nested objects its children. */
export function objectNode(name: string, object: object, { icon, lookup = EMPTY_LOOKUP, parent, onDidSet }: ObjectNodeOptions = {}): Node {
  const fields = object as Record<string, unknown>;
  const changed = new Emitter();
  const nested = (): string[] => Object.keys(fields).filter((field) => isNested(fields[field]));
  const children = new KeyedChildren({
    keys: nested,
    create: (field): Node =>
      objectNode(field, fields[field] as object, { parent: node, onDidSet: onDidSet && ((path) => onDidSet([field, ...path])) }),
  });

  const store = (field: string) => (value: unknown): unknown => {
    fields[field] = value;
    changed.fire();
    return onDidSet?.([field]);
  };
  const propertyOf = (field: string): Property => valueProperty(field, fields[field], onDidSet && !Object.isFrozen(object) ? store(field) : undefined);

  const node: Node = {
    name, lookup, parent,
    icon: icon ?? (Array.isArray(object) ? 'symbol-array' : 'symbol-object'),
    children: nested().length > 0 ? children.list : undefined,
    propertySets: () => [{
      name: 'Properties',
      properties: Object.keys(fields).filter((field) => !isNested(fields[field]) && typeof fields[field] !== 'function').map(propertyOf),
    }],
    onDidChange: changed.event,
  };
  return node;
}
