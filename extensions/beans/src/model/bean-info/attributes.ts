// What the editor's sheet can set on an entry.
import { isIdentifier, stringLiteral } from '@shared/java/source-text';
import type { ValueEditor } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { ACCESS_CHOICES } from '../code/add-property';
import { argumentOf, type Entry, type GroupName, GROUPS, setCall, stringOf } from './info';

export interface Attribute {
  name: string;
  label: string;
  description: string;
  groups: readonly GroupName[];
  editor: ValueEditor;
  get(entry: Entry): string;
  /** `fresh` is the entry as the class would give it now. */
  set(entry: Entry, value: string, fresh: Entry | undefined): void;
}

type Head = [name: string, label: string, description: string, groups?: readonly GroupName[]];

const setterOf = (name: string): string => `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;

function text(...[name, label, description, groups = GROUPS]: Head): Attribute {
  return {
    name, label, description, groups, editor: { kind: 'text' },
    get: (entry) => stringOf(argumentOf(entry, setterOf(name))) ?? argumentOf(entry, setterOf(name)) ?? '',
    set: (entry, value) => setCall(entry, setterOf(name), value === '' ? undefined : stringLiteral(value)),
  };
}

function flag(...[name, label, description, groups = GROUPS]: Head): Attribute {
  const usual = String(name === 'inDefaultEventSet');
  return {
    name, label, description, groups, editor: { kind: 'boolean' },
    get: (entry) => argumentOf(entry, setterOf(name)) ?? usual,
    set: (entry, value) => setCall(entry, setterOf(name), value === usual || value === '' ? undefined : String(value === 'true')),
  };
}

function classLiteral(typed: string): string | undefined {
  const name = typed.trim().replace(/\.class$/, '');
  if (name !== '' && !name.split('.').every(isIdentifier)) {
    throw new UserError(`"${typed}" is no class name. Write one such as com.example.ColorEditor.`);
  }
  return name === '' ? undefined : `${name}.class`;
}

const classNameOf = (literal = 'null'): string => (literal === 'null' ? '' : literal.replace(/\s*\.class$/, ''));

/** After a property's name and class, getters and setters take turns. */
const accessors = (entry: Entry, kind: 'get' | 'set'): string[] =>
  entry.arguments.slice(2).filter((_, index) => index % 2 === (kind === 'get' ? 0 : 1));

const access: Attribute = {
  name: 'access', label: 'Access', description: 'Which of its methods tools may use', groups: ['properties'],
  editor: { kind: 'choice', choices: ACCESS_CHOICES },
  get(entry) {
    const lacks = (kind: 'get' | 'set'): boolean => entry.arguments.length > 2 && accessors(entry, kind).every((name) => name === 'null');
    return lacks('set') ? 'read-only' : lacks('get') ? 'write-only' : 'read-write';
  },
  set(entry, value, fresh) {
    const offered = fresh && access.get(fresh);
    if (!fresh || (value !== '' && offered !== 'read-write' && offered !== value)) throw new UserError(`${entry.key} has no methods for that.`);
    const dropped = { 'read-only': 1, 'write-only': 0 }[value];
    entry.descriptor = fresh.descriptor;
    entry.arguments = fresh.arguments.map((argument, index) => (index >= 2 && index % 2 === dropped ? 'null' : argument));
  },
};

export const ATTRIBUTES: Attribute[] = [
  text('displayName', 'Display Name', 'What tools show in place of its name'),
  text('shortDescription', 'Description', 'One line, as for a tool tip'),
  flag('preferred', 'Preferred', 'Tools show it first'),
  flag('expert', 'Expert', 'Tools show it only to those who ask for more'),
  flag('hidden', 'Hidden', 'For tools only, never shown'),
  access,
  {
    name: 'propertyEditor', label: 'Property Editor',
    description: 'A class that implements java.beans.PropertyEditor', groups: ['properties'], editor: { kind: 'text' },
    get: (entry) => classNameOf(argumentOf(entry, 'setPropertyEditorClass')),
    set: (entry, value) => setCall(entry, 'setPropertyEditorClass', classLiteral(value)),
  },
  flag('constrained', 'Constrained', 'Listeners may veto a change', ['properties']),
  flag('unicast', 'Unicast', 'It takes only one listener', ['events']),
  flag('inDefaultEventSet', 'In Default Event Set', 'Tools offer it among the usual events', ['events']),
  {
    name: 'customizer', label: 'Customizer', description: 'A class that implements java.beans.Customizer', groups: ['bean'], editor: { kind: 'text' },
    get: (entry) => classNameOf(entry.arguments[1]),
    set: (entry, value) => void (entry.arguments[1] = classLiteral(value) ?? 'null'),
  },
];
