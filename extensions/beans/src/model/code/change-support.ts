// How a class tells listeners of a change: through what it has or inherits, or else through a new support object.
import { isSubtype } from '@shared/java/types/type-shape';
import { UserError } from '@shared/text/problems';
import type { ClassWriter } from './class-writer';
import { block } from './style';

export type ChangeKind = 'PropertyChange' | 'VetoableChange';

export interface Firing {
  fire(...values: string[]): string[];
  /** Missing where events cannot carry an index. */
  fireIndexed?: (...values: string[]) => string[];
}

const LISTENS_TO: Record<ChangeKind, string> = {
  PropertyChange: 'that hears of changes to bound properties', VetoableChange: 'that may veto changes to constrained properties',
};

function through(field: string, kind: ChangeKind, mayBeNull = false): Firing {
  const call = (method: string) => (...values: string[]): string[] => {
    const statement = `${field}.${method}(${values.join(', ')});`;
    return mayBeNull ? block(`if (${field} != null)`, [statement]) : [statement];
  };
  return { fire: call(`fire${kind}`), fireIndexed: kind === 'PropertyChange' ? call('fireIndexedPropertyChange') : undefined };
}

function addListenerMethod(writer: ClassWriter, verb: 'add' | 'remove', kind: ChangeKind, field: string): void {
  const name = `${verb}${kind}Listener`;
  const present = writer.method(name, `java.beans.${kind}Listener`);
  if (present && (present.owner === writer.bean.shape || present.member.isFinal)) {
    throw new UserError(
      `${present.owner.name} has ${name}, but neither a ${kind}Support field nor fire${kind}(String, Object, Object) to fire through. Add one of them.`);
  }
  writer.addMethod({
    head: `public void ${name}`,
    parameters: [[writer.imports.shorten(`java.beans.${kind}Listener`), 'listener']],
    body: [...present && !present.member.isAbstract && !present.owner.isInterface ? [`super.${name}(listener);`] : [], `${field}.${name}(listener);`],
    doc: [`${verb === 'add' ? 'Adds' : 'Removes'} a listener ${LISTENS_TO[kind]}.`, `@param listener the listener to ${verb}`],
    overrides: present !== undefined,
  });
}

/** `complete` adds what listeners need to register. Call it after adding the methods that should come first. */
export function changeSupport(writer: ClassWriter, kind: ChangeKind): Firing & { complete(): void } {
  const support = `java.beans.${kind}Support`;
  const has = (verb: string): boolean => {
    const present = writer.method(`${verb}${kind}Listener`, `java.beans.${kind}Listener`);
    return present !== undefined && !present.member.isAbstract;
  };
  const field = writer.fields.find(({ member: { type, isStatic } }) => {
    const shape = type.name.endsWith('Support') ? type.shape() : undefined;
    return !isStatic && (type.name === support || (shape && isSubtype(shape, support)));
  });
  const method = writer.method(`fire${kind}`, 'java.lang.String', 'java.lang.Object', 'java.lang.Object');
  const { declaration, name = '', isFinal = false } = field?.member ?? {};
  const isOwn = field?.owner === writer.bean.shape;
  const isSet = isFinal
    || (isOwn && declaration !== undefined && /^\s*=\s*new\b/.test(writer.bean.source.text.slice(declaration.nameSpan.end, declaration.end)));
  const completing = (target: string, verbs: readonly ('add' | 'remove')[]) =>
    (): void => verbs.forEach((verb) => addListenerMethod(writer, verb, kind, target));
  const missing = (['add', 'remove'] as const).filter((verb) => !has(verb));

  // A field of its own beside inherited registration may be one that no listener ever reaches, so the method comes first.
  const registersItself = writer.method(`add${kind}Listener`, `java.beans.${kind}Listener`)?.owner === writer.bean.shape;
  if (method && missing.length === 0 && !(isOwn && registersItself)) {
    const hasIndexed = writer.method(`fireIndexed${kind}`, 'java.lang.String', 'int', 'java.lang.Object', 'java.lang.Object');
    const call = (called: string) => (...values: string[]): string[] => [`${called}(${values.join(', ')});`];
    return { fire: call(`fire${kind}`), fireIndexed: hasIndexed && call(`fireIndexed${kind}`), complete: () => undefined };
  }
  if (field && (isSet || missing.length === 0)) return { ...through(`this.${name}`, kind, !isSet), complete: completing(`this.${name}`, missing) };
  const [created, type] = [writer.freeFieldName(kind === 'PropertyChange' ? 'changeSupport' : 'vetoSupport'), writer.imports.shorten(support)];
  writer.addField(`private final ${type} ${created} = new ${type}(this);`);
  return { ...through(created, kind), complete: completing(created, ['add', 'remove']) };
}
