import path from 'node:path';
import { rawType, simpleName } from '@shared/java/source/declarations';
import type { JavaParser } from '@shared/java/source/parser';
import type { Member, TypeUse } from '@shared/java/types/members';
import { isSubtype, type TypeShape } from '@shared/java/types/type-shape';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { listenerMethods } from '../patterns/hierarchy';
import { capitalize, decapitalize } from '../patterns/patterns';
import type { Addition } from './change';
import { changeSupport } from './change-support';
import { ClassWriter } from './class-writer';
import { block } from './style';
import { newEvent, newListener } from './templates';
import { checkedType } from './typed-code';

export interface EventSourceOptions {
  /** An interface whose name ends in `Listener`. One that does not exist is created, with its event. */
  listener: string;
  unicast: boolean;
  firingMethods: boolean;
  javadoc: boolean;
}

export const DEFAULT_EVENT_SOURCE: EventSourceOptions = { listener: 'ActionListener', unicast: false, firingMethods: true, javadoc: true };

interface Listener {
  qualified: string;
  /** As the file spells it. */
  type: string;
  callbacks: { name: string; parameters: [type: string, name: string][]; erased: string[]; throws: string[] }[];
  created: NonNullable<Addition['created']>;
}

/** The statements by which a class keeps its listeners. */
interface Store {
  add: string[];
  remove: string[];
  /** An array of them. */
  all?: string;
  each(call: string): string[];
}

function existingListener(parser: JavaParser, writer: ClassWriter, typed: string, shape: TypeShape): Listener {
  if (!shape.isInterface) throw new UserError(`${simpleName(shape.name)} is a class, and a listener type must be an interface.`);
  if (isSubtype(shape, 'java.util.EventListener') === false) {
    throw new UserError(
      `${simpleName(shape.name)} does not extend java.util.EventListener, so the Introspector would not see the event set. Make it extend that.`);
  }
  const [written, methods] = [checkedType(parser, writer, typed), listenerMethods(shape)];
  const { typeParameters } = shape.members();
  const typeArguments = /<(.*)>/.exec(written)?.[1]?.split(/, (?![^<]*>)/) ?? [];
  if (typeArguments.length > 0 && typeArguments.length !== typeParameters.length) {
    throw new UserError(`${simpleName(shape.name)} takes ${typeParameters.length} type arguments.`);
  }
  const argumentFor = ({ variable = '' }: TypeUse, method: Member): string | undefined =>
    (shape.members().methods.includes(method) ? typeArguments[typeParameters.indexOf(variable)]?.replace(/^\? super /, '') : undefined);
  // Where a type variable cannot be followed, only the raw type takes the erased arguments.
  const isRaw = typeArguments.some((each) => /^\?(?! super)/.test(each))
    || methods.some((method) => method.parameters.some((type) => type.variable && !argumentFor(type, method)));
  const callbacks = methods.map((method) => ({
    name: method.name,
    erased: method.parameters.map(({ name }) => name),
    throws: method.throws.map(({ name }) => writer.imports.shorten(name)),
    parameters: method.parameters.map((type, index): [string, string] => {
      const argument = isRaw ? undefined : argumentFor(type, method);
      const name = method.parameters.length === 1
        ? 'event'
        : method.declaration?.parameters[index]?.name.replace(/^listener$/, 'other') ?? `argument${index + 1}`;
      return [argument ? argument + type.name.replace(/^[^[]*/, '') : writer.imports.shorten(type.name), name];
    }),
  }));
  return { qualified: shape.name, type: isRaw ? rawType(written) : written, callbacks, created: [] };
}

function createdListener(writer: ClassWriter, name: string): Listener {
  const { path: file, java: { packageName }, scope } = writer.bean.source;
  if (!/^\p{Lu}[\p{L}\d_]*$/u.test(name) || scope.qualify(name, writer.bean.declaration) !== name) {
    throw new UserError(
      `The type ${name} was not found. Add its library to beanery.beans.classPath, or give a simple name to create a new listener.`);
  }
  const base = name.slice(0, -'Listener'.length);
  const [method, event] = [`${decapitalize(base)}Occurred`, `${base}Event`];
  const beside = (type: string, text: string): Listener['created'] => [{ file: path.join(path.dirname(file), `${type}.java`), text }];
  const created = [
    ...beside(name, newListener(packageName, base, method, writer.style)),
    ...scope.finder.hasType(packageName, event) ? [] : beside(event, newEvent(packageName, base, writer.style)),
  ];
  writer.notes.push(`There is no ${name} yet, so ${created.map((each) => path.basename(each.file)).join(' and ')} will be created.`);
  const prefix = packageName && `${packageName}.`;
  const eventType = scope.qualify(event, writer.bean.declaration) === event ? event : prefix + event;
  const callbacks: Listener['callbacks'] = [{ name: method, parameters: [[eventType, 'event']], erased: [prefix + event], throws: [] }];
  return { qualified: prefix + name, type: name, callbacks, created };
}

function unicastStore(writer: ClassWriter, { type, qualified }: Listener): Store {
  const field = writer.freeFieldName(decapitalize(simpleName(qualified)));
  writer.addField(`private transient ${type} ${field};`);
  const refusal = `throw new ${writer.imports.shorten('java.util.TooManyListenersException')}();`;
  return {
    add: [...block(`if (${field} != null)`, [refusal]), `${field} = listener;`],
    remove: block(`if (${field} == listener)`, [`${field} = null;`]),
    each: (call) => [`${type} listener = ${field};`, ...block('if (listener != null)', [call])],
  };
}

function multicastStore(writer: ClassWriter, { type, qualified }: Listener): Store {
  const raw = rawType(type);
  const looping = (over: string) => (call: string): string[] => block(`for (${type} listener : ${over})`, [call]);
  const shared = writer.fields.find(({ member }) => !member.isStatic && member.type.name === 'javax.swing.event.EventListenerList')?.member.name;
  if (shared) {
    const all = `${shared}.getListeners(${raw}.class)`;
    return { add: [`${shared}.add(${raw}.class, listener);`], remove: [`${shared}.remove(${raw}.class, listener);`], all, each: looping(all) };
  }
  const field = writer.freeFieldName(`${decapitalize(simpleName(qualified))}s`);
  const [list, implementation] = ['java.util.List', 'java.util.concurrent.CopyOnWriteArrayList'].map((name) => writer.imports.shorten(name));
  writer.addField(`private final ${list}<${type}> ${field} = new ${implementation}<>();`);
  return {
    add: block('if (listener != null)', [`${field}.add(listener);`]),
    remove: [`${field}.remove(listener);`],
    all: `${field}.toArray(new ${raw}[0])`,
    each: looping(field),
  };
}

function addRegistration(writer: ClassWriter, { type, qualified }: Listener, store: Store, unicast: boolean): void {
  const name = simpleName(qualified);
  const throws = unicast ? [writer.imports.shorten('java.util.TooManyListenersException')] : [];
  for (const verb of ['add', 'remove'] as const) {
    const declared = writer.method(verb + name, qualified);
    if (declared && verb === 'add' && unicast !== declared.member.throws.some((each) => each.name.endsWith('.TooManyListenersException'))) {
      throw new UserError(`${simpleName(declared.owner.name)} declares this event source as ${unicast ? 'multicast' : 'unicast'}. Choose that.`);
    }
    const summary = verb === 'remove' ? 'Removes a listener.' : unicast ? 'Sets the only listener.' : 'Adds a listener.';
    const thrown = verb === 'add' ? throws : [];
    writer.addMethod({
      head: `public ${unicast ? 'synchronized ' : ''}void ${verb}${name}`, parameters: [[type, 'listener']], throws: thrown, body: store[verb],
      doc: [summary, `@param listener the listener to ${verb}`, ...thrown.map((each) => `@throws ${each} if there is one already`)],
      overrides: declared !== undefined,
    });
  }
  if (store.all && writer.method(`get${name}s`)?.member.isAbstract !== false) {
    writer.addMethod({
      head: `public ${rawType(type)}[] get${name}s`, body: [`return ${store.all};`], doc: ['Returns the listeners.', '@return a new array of them'],
    });
  }
}

function addFiring(writer: ClassWriter, { qualified, callbacks }: Listener, store: Store): void {
  for (const { name, parameters, erased, throws } of callbacks) {
    const firing = [`fire${capitalize(name)}`, `fire${simpleName(qualified)}${capitalize(name)}`].find((each) => !writer.method(each, ...erased));
    if (!firing) throw new UserError(`The class has fire${capitalize(name)} already. Leave out the firing methods.`);
    writer.addMethod({
      head: `protected void ${firing}`, parameters, throws, body: store.each(`listener.${name}(${parameters.map(([, each]) => each).join(', ')});`),
      doc: [
        `Calls {@code ${name}} on whoever listens.`,
        ...parameters.map(([, each]) => `@param ${each} what to pass on`),
        ...throws.map((each) => `@throws ${each} if a listener throws it`),
      ],
    });
  }
}

/** Throws a `UserError` that says what is wrong with the options. */
export function addEventSource(parser: JavaParser, bean: BeanClass, options: EventSourceOptions): Addition {
  const writer = new ClassWriter(bean, options.javadoc);
  const typed = options.listener.trim();
  const raw = rawType(typed);
  if (!/[^.]Listener$/.test(raw)) {
    throw new UserError('Name a listener interface, such as ChangeListener. The Introspector wants its name to end in "Listener".');
  }
  const shape = bean.source.scope.find(writer.imports.find(raw) ?? raw, bean.declaration);
  const listener = shape ? existingListener(parser, writer, typed, shape) : createdListener(writer, typed);
  const name = simpleName(listener.qualified);
  const clash = ['add', 'remove'].map((verb) => writer.method(verb + name, listener.qualified)).find((each) => each && !each.member.isAbstract);
  if (clash) throw new UserError(`${simpleName(clash.owner.name)} has ${clash.member.name} already. Choose another listener.`);

  const kind = (['PropertyChange', 'VetoableChange'] as const).find((each) =>
    !options.unicast && listener.qualified === `java.beans.${each}Listener`);
  if (kind) {
    // Bound and constrained properties that come later share this support.
    const support = changeSupport(writer, kind);
    support.complete();
    if (options.firingMethods && !writer.method(`fire${kind}`, 'java.lang.String', 'java.lang.Object', 'java.lang.Object')) {
      const throws = kind === 'VetoableChange' ? [writer.imports.shorten('java.beans.PropertyVetoException')] : [];
      const tags = ['@param name the name of the property', '@param oldValue its value before', '@param newValue its value after'];
      writer.addMethod({
        head: `protected void fire${kind}`, parameters: [['String', 'name'], ['Object', 'oldValue'], ['Object', 'newValue']], throws,
        body: support.fire('name', 'oldValue', 'newValue'),
        doc: ['Tells the listeners of a change.', ...tags, ...throws.map((each) => `@throws ${each} if one vetoes it`)],
      });
    }
    return writer.finish();
  }
  const store = (options.unicast ? unicastStore : multicastStore)(writer, listener);
  addRegistration(writer, listener, store, options.unicast);
  if (options.firingMethods) addFiring(writer, listener, store);
  const addition = writer.finish();
  const others = listener.created.map(({ file, text }) => `// ${path.basename(file)}\n${text.replace(/\r\n?/g, '\n').trimEnd()}`);
  return { ...addition, created: listener.created, preview: [addition.preview, ...others].join('\n\n') };
}
