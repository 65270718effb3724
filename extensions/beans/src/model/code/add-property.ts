import { stringLiteral } from '@shared/java/source-text';
import { rawType, simpleName } from '@shared/java/source/declarations';
import type { JavaParser } from '@shared/java/source/parser';
import { elementName } from '@shared/java/types/members';
import { typeParameterNamed } from '@shared/java/types/source-members';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { usableMembers } from '../patterns/hierarchy';
import { capitalize, decapitalize } from '../patterns/patterns';
import type { Addition } from './change';
import { changeSupport, type Firing } from './change-support';
import { ClassWriter } from './class-writer';
import { fieldName } from './style';
import { checkedElements, checkedType, checkedValue, requireIdentifier } from './typed-code';

export const ACCESS_CHOICES = [
  { value: 'read-write', label: 'Read and write' }, { value: 'read-only', label: 'Read only' }, { value: 'write-only', label: 'Write only' },
] as const;
export type AccessMode = (typeof ACCESS_CHOICES)[number]['value'];

export interface PropertyOptions {
  name: string;
  /** Of one element, where the property is indexed. */
  type: string;
  initialValue: string;
  access: AccessMode;
  indexed: boolean;
  bound: boolean;
  constrained: boolean;
  javadoc: boolean;
}

export const DEFAULT_PROPERTY: PropertyOptions = {
  name: '', type: 'String', initialValue: '', access: 'read-write', indexed: false, bound: false, constrained: false, javadoc: true,
};

/** These would otherwise reach listeners as `Integer`s, through an overload for `int`. */
const WIDENED: Record<string, string | undefined> = { byte: 'Byte', short: 'Short', char: 'Character' };

/** `lineWidth` gives `LINE_WIDTH`. */
export const constantCase = (name: string): string => name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, '_').toUpperCase();

/** Refuses a name that cannot be a new property's. */
export function requireFreePropertyName({ shape }: BeanClass, name: string): void {
  requireIdentifier(name);
  const base = capitalize(name);
  if (decapitalize(base) !== name) throw new UserError(`The Introspector would call this property "${decapitalize(base)}". Use that name.`);
  const clash = usableMembers(shape, 'methods').find(({ member }) =>
    ['get', 'is', 'set'].some((prefix) => member.name === prefix + base) && !member.isAbstract);
  if (clash) throw new UserError(`The name ${name} is taken: ${simpleName(clash.owner.name)} has the method ${clash.member.name}. Choose another.`);
}

/** The field, unless the class has a fitting one already. */
function fieldFor(
  parser: JavaParser, writer: ClassWriter, { name, initialValue, indexed, access, bound, constrained }: PropertyOptions, element: string,
): string {
  const type = indexed ? `${element}[]` : element;
  const present = writer.bean.declaration.members.find((each) => each.kind === 'field' && [name, fieldName(writer.style, name)].includes(each.name));
  if (present) {
    const isWritten = access !== 'read-only' || bound || constrained;
    const reason = present.modifiers.includes('static') ? 'is static'
      : present.type?.replace(/[\w.]+\./g, '') !== type.replace(/[\w.]+\./g, '') ? `has the type ${present.type}`
        : isWritten && present.modifiers.includes('final') ? 'is final' : initialValue.trim() === '' ? undefined : 'takes no initial value from here';
    if (reason) {
      throw new UserError(`The class has a field ${present.name}, which ${reason}. Choose another name, or make the property fit the field.`);
    }
    writer.notes.push(`The field ${present.name} is already there, and is used as it is.`);
    return present.name;
  }
  let value = indexed || initialValue.trim() === '' ? '' : checkedValue(parser, writer, type, initialValue);
  if (indexed) {
    const given = checkedElements(parser, writer, element, initialValue);
    const isVariable = typeParameterNamed(elementName(element), writer.bean.declaration) !== undefined;
    if ('array' in given) value = given.array;
    else if (isVariable) writer.notes.push(`Java cannot make an array of ${element}, so the property starts as null.`);
    else value = `${element.includes('<') ? `new ${rawType(element)}[] ` : ''}{${given.elements.join(', ')}}`;
  }
  const field = writer.freeFieldName(name);
  writer.addField(`private ${type} ${field}${value && ` = ${value}`};`);
  return field;
}

/** The constant that holds the property's name. */
function constantFor(writer: ClassWriter, name: string): string {
  const [literal, { text }] = [stringLiteral(name), writer.bean.source];
  const present = writer.bean.declaration.members.find(({ kind, modifiers, nameSpan, end }) =>
    kind === 'field' && modifiers.includes('static') && modifiers.includes('final')
      && text.slice(nameSpan.end, end).replace(/\s/g, '') === `=${literal};`);
  if (present) return present.name;
  const isSuffixed = writer.bean.declaration.members.some((each) => each.kind === 'field' && each.name.endsWith('_PROPERTY'));
  const constant = isSuffixed ? `${constantCase(name)}_PROPERTY` : `PROP_${constantCase(name)}`;
  if (writer.fields.some(({ member }) => member.name === constant)) return literal;
  writer.addConstant(`public static final String ${constant} = ${literal};`, `The name of the {@code ${name}} property in change events.`);
  return constant;
}

interface Setting {
  name: string;
  /** The field, as a setter reaches it. */
  target: string;
  constant: string;
  change: Firing | undefined;
  veto: Firing | undefined;
}

const boxed = (type: string, value: string): string => (WIDENED[type] ? `${WIDENED[type]}.valueOf(${value})` : value);
const oldName = (name: string): string => `old${name.charAt(0).toUpperCase()}${name.slice(1)}`;

function setterBody({ name, target, constant, change, veto }: Setting, type: string): string[] {
  const values = [constant, boxed(type, oldName(name)), boxed(type, name)];
  const keeping = change ?? veto ? [`${type} ${oldName(name)} = ${target};`] : [];
  return [...keeping, ...veto?.fire(...values) ?? [], `${target} = ${name};`, ...change?.fire(...values) ?? []];
}

/** A veto, and an event without an index, are about the whole array. */
function indexedSetterBody({ target, constant, change, veto }: Setting, element: string): string[] {
  const isWhole = veto !== undefined || (change !== undefined && !change.fireIndexed);
  const copying = [`${element}[] before = ${target};`, `${element}[] after = before.clone();`, 'after[index] = value;'];
  return [
    ...change?.fireIndexed ? [`${element} oldValue = ${target}[index];`] : [],
    ...isWhole ? [...copying, ...veto?.fire(constant, 'before', 'after') ?? [], `${target} = after;`] : [`${target}[index] = value;`],
    ...change?.fireIndexed?.(constant, 'index', boxed(element, 'oldValue'), boxed(element, 'value'))
      ?? change?.fire(constant, 'before', 'after') ?? [],
  ];
}

/** Throws a `UserError` that says what is wrong with the options. */
export function addProperty(parser: JavaParser, bean: BeanClass, options: PropertyOptions): Addition {
  const { access, indexed, bound, constrained } = options;
  const name = options.name.trim();
  const writer = new ClassWriter(bean, options.javadoc);
  requireFreePropertyName(bean, name);
  const element = checkedType(parser, writer, options.type);
  const [type, base] = [indexed ? `${element}[]` : element, capitalize(name)];
  const field = fieldFor(parser, writer, { ...options, name }, element);
  const [change, veto] = [
    bound ? changeSupport(writer, 'PropertyChange') : undefined, constrained ? changeSupport(writer, 'VetoableChange') : undefined,
  ];
  const setting = { name, target: `this.${field}`, constant: bound || constrained ? constantFor(writer, name) : '', change, veto };
  const throws = constrained ? [writer.imports.shorten('java.beans.PropertyVetoException')] : [];
  const vetoTags = throws.map((exception) => `@throws ${exception} if a listener vetoes the change`);
  const [subject, effect] = [`{@code ${name}}`, bound ? ', and tells the listeners' : ''];
  const isReadable = access !== 'write-only';
  // The class itself still changes a read-only property that listeners watch.
  const setter = access !== 'read-only' ? `public void set${base}` : bound || constrained ? `protected void set${base}` : undefined;
  const implementing = (method: string, ...parameters: string[]): boolean => writer.method(method, ...parameters)?.member.isAbstract === true;
  const getter = `${type === 'boolean' && !implementing(`get${base}`) ? 'is' : 'get'}${base}`;

  if (isReadable) {
    const doc = [`Returns the ${subject} property.`, `@return the value of ${subject}`];
    writer.addMethod({ head: `public ${type} ${getter}`, body: [`return ${field};`], doc, overrides: implementing(getter) });
  }
  if (setter) {
    const doc = [`Sets the ${subject} property${effect}.`, `@param ${name} the new value`, ...vetoTags];
    const overrides = implementing(`set${base}`, writer.imports.find(rawType(type)) ?? type);
    writer.addMethod({ head: setter, parameters: [[type, name]], throws, body: setterBody(setting, type), doc, overrides });
  }
  if (indexed && isReadable) {
    const doc = [`Returns one element of the ${subject} property.`, '@param index its position, from 0', '@return the element'];
    writer.addMethod({
      head: `public ${element} get${base}`, parameters: [['int', 'index']], body: [`return ${field === 'index' ? 'this.' : ''}${field}[index];`], doc,
    });
  }
  if (indexed && setter) {
    const doc = [
      `Sets one element of the ${subject} property${effect}.`, '@param index its position, from 0', '@param value the new element', ...vetoTags,
    ];
    writer.addMethod({ head: setter, parameters: [['int', 'index'], [element, 'value']], throws, body: indexedSetterBody(setting, element), doc });
  }
  change?.complete();
  veto?.complete();
  return writer.finish();
}
