import { messageOf, UserError } from '@shared/text/problems';
import type { Evaluator } from '../expression/evaluator';
import { NO_VARIABLE_TABLE } from '../expression/scope';
import type { Expression } from '../expression/syntax';
import { asReference, isObject, type Reference, type Value, VOID } from '../jdwp/values';
import { LIMITS } from '../limits';
import { callMethod, HaltCaller } from '../mirrors/calls';
import type { Frame } from '../mirrors/halt';
import { isJdkClass, OBJECT, shortNameOf } from '../mirrors/signatures';
import { type Field, is } from '../mirrors/type';
import { type Elements, elementsOf, keysAndValues } from './collections';
import { summarize } from './summary';

export interface Page {
  filter?: 'named' | 'indexed';
  start?: number;
  count?: number;
}

export type Lister = (page: Page) => Promise<Child[]>;

/** A row of the Variables view: a value, or else a note or a folder. */
export interface Child {
  name: string;
  value?: Value;
  /** Its declared type. */
  signature?: string;
  /** An expression that gives it. */
  path?: string;
  note?: string;
  list?: Lister;
  field?: { field: Field; object?: Reference };
  assign?: (evaluator: Evaluator, expression: Expression) => Promise<Value>;
}

const named = (list: () => Promise<Child[]>): Lister => ({ filter }) => (filter === 'indexed' ? Promise.resolve([]) : list());

function assigner(signature: string, store: (value: Value, evaluator: Evaluator) => Promise<unknown>): Child['assign'] {
  return async (evaluator, expression) => {
    const value = await evaluator.valueAs(expression, signature);
    await store(value, evaluator);
    return value;
  };
}

async function fieldRows({ halt: { vm } }: Frame, fields: Field[], object: Reference | undefined, path: string | undefined): Promise<Child[]> {
  const values = await (object ? vm.jdwp.fieldValues(object.id, fields.map(({ id }) => id)) : Promise.all(fields.map((field) => vm.read(field))));
  return Promise.all(fields.map(async (field, at) => {
    const name = field.name.replace(/^val\$/, '');
    const hidden = fields.findIndex((each) => each.name === field.name) < at;
    return {
      name: hidden ? `${name} (${shortNameOf(await field.owner.signature())})` : name,
      value: values[at] ?? VOID,
      signature: field.signature,
      path: hidden ? undefined : object ? path && `${path}.${name}` : name,
      field: { field, object },
      assign: assigner(field.signature, (value, { scope }) => scope.field(field, object).set(value)),
    };
  }));
}

export const localsOf = (frame: Frame): Lister => named(async () => {
  const [{ self, locals, unnamed }, { signature }] = await Promise.all([frame.content(), frame.place()]);
  const { returned, stop } = frame.depth === 0 ? frame.halt : { returned: undefined, stop: undefined };
  return [
    ...(stop?.exception ? [{ name: 'thrown', value: stop.exception.object }] : []),
    ...(returned ? [{ name: `${returned.method.name}() returned`, value: returned.value }] : []),
    ...(isObject(self) ? [{ name: 'this', value: self, path: 'this' }] : []),
    ...locals.map((local) => ({
      name: local.name.replace(/^val\$/, ''),
      value: local.value,
      signature: local.signature,
      path: local.name,
      assign: assigner(local.signature, (value) => frame.set(local, value)),
    })),
    ...(unnamed ? [{ name: '(no local variables)', note: `${shortNameOf(signature)} ${NO_VARIABLE_TABLE}.` }] : []),
  ];
});

/** Those of the frame's class, and those that it inherits from outside the JDK. */
export const staticsOf = (frame: Frame): Lister => named(async () => {
  const type = frame.halt.vm.type(frame.location.type);
  const fields = (await type.allFields()).filter((each) => is(each, 'static') && !is(each, 'synthetic'));
  const owners = await Promise.all(fields.map(({ owner }) => owner.name()));
  return fieldRows(frame, fields.filter(({ owner }, at) => owner === type || !isJdkClass(owners[at] ?? '')), undefined, undefined);
});

const fieldsOf = (frame: Frame, object: Reference, path: string | undefined): Lister => named(async () =>
  fieldRows(frame, (await (await frame.halt.vm.typeOf(object)).allFields()).filter((each) => !is(each, 'static')), object, path));

async function entryRows(frame: Frame, entries: Value[], first: number, path: string | undefined): Promise<Child[]> {
  const { vm } = frame.halt;
  const pairs = await keysAndValues(new HaltCaller(frame.halt, LIMITS.evaluationTime), entries);
  return Promise.all(pairs.map(async ({ entry, key, value }, at): Promise<Child> => {
    const assign = assigner(OBJECT, (given, { scope }) => callMethod(scope.caller, entry, 'setValue', `(${OBJECT})${OBJECT}`, given));
    const { text, kind, type } = await summarize(vm, key, { brief: true });
    const isLiteral = type === 'java.lang.String' || type === 'java.lang.Integer';
    if (kind === 'plain' || kind === 'constant') return { name: text, value, assign, path: isLiteral ? path && `${path}.get(${text})` : undefined };
    const note = `${text} → ${(await summarize(vm, value, { brief: true })).text}`;
    return { name: `[${first + at}]`, note, list: named(() => Promise.resolve([{ name: 'key', value: key }, { name: 'value', value, assign }])) };
  }));
}

/** A client that asks for no page gets folders of ranges in place of a long list. */
function rangeOf(frame: Frame, object: Reference, elements: Elements, path: string | undefined, first: number, size: number): Lister {
  const { vm } = frame.halt;
  return async ({ start = 0, count }) => {
    const [from, length] = [first + Math.max(start, 0), Math.min(count || size, size - Math.max(start, 0))];
    if (length <= 0) return [];
    if (length > (count ? LIMITS.elementsPerRequest : LIMITS.pageSize)) {
      let span: number = LIMITS.pageSize;
      while (length > span * LIMITS.pageSize) span *= LIMITS.pageSize;
      return Array.from({ length: Math.ceil(length / span) }, (_, at) => {
        const [low, high] = [from + at * span, from + Math.min((at + 1) * span, length)];
        return { name: `[${low}..${high - 1}]`, note: '', list: rangeOf(frame, object, elements, path, low, high - low) };
      });
    }
    const { array, kind } = elements;
    const [values, signature] = await Promise.all([vm.jdwp.arrayValues(array.id, from, length), vm.signatureOf(array)]);
    if (kind === 'entries') return entryRows(frame, values, from, path);
    const store = (index: number) => async (value: Value): Promise<void> => {
      if (kind !== 'stored') throw new UserError('This element cannot be set here. Call one of the collection\'s methods in the Debug Console.');
      await vm.jdwp.setElements(array.id, index, [value]);
    };
    return values.map((value, at) => ({
      name: `[${from + at}]`,
      value,
      signature: signature.slice(1),
      path: path && `${path}${array.id === object.id ? '' : '.toArray()'}[${from + at}]`,
      assign: assigner(signature.slice(1), store(from + at)),
    }));
  };
}

/** The elements of an array, collection or map, and the fields of anything else. */
export function childrenOf(frame: Frame, value: Value, path: string | undefined): Lister {
  const object = asReference(value);
  const fields = fieldsOf(frame, object, path);
  let loaded: Promise<Elements | undefined> | undefined;
  return async (page) => {
    let elements: Elements | undefined;
    try {
      elements = await (loaded ??= elementsOf(new HaltCaller(frame.halt, LIMITS.toStringTime), object));
    } catch (error) {
      return [{ name: '(no elements)', note: messageOf(error) }, ...(await fields(page))];
    }
    if (!elements) return fields(page);
    const rows = page.filter === 'named' ? [] : await rangeOf(frame, object, elements, path, 0, elements.size)(page);
    const showsFields = elements.array.id !== object.id && page.filter !== 'indexed' && !page.count;
    return showsFields ? [...rows, { name: '(fields)', note: '', list: fields }] : rows;
  };
}
