import { isIdentifier } from '@shared/java/source-text';
import { UserError } from '@shared/text/problems';
import { checkedCode } from '../edit/code-text';
import { propertyList } from '../edit/property-list';
import { defaultBundleOf, keyFor, resourceStringFor } from '../i18n/bundles';
import { bundleOf } from '../plan/values/resources';
import { childOf, choice, input, type OwnEditor, type OwnSubject, storedBy } from './parts';

export const customCode: OwnEditor = {
  read: ({ code }) => (code === undefined ? undefined : { code }),
  fields: () => [input('code', 'code', 'A Java expression'), { kind: 'note', label: 'The picture runs only literals, constants and plain values such as new Color(0, 0, 0).' }],
  write: ({ code = '' }) => ({ stored: code.trim() === '' ? undefined : { code: checkedCode(code.trim().replace(/;$/, ''), 'expression') } }),
};

const WAYS = { property: 'A property of it', method: 'A method of it', bean: 'The component itself' };

function fittingProperties({ pair, type }: OwnSubject, name: string | undefined): string[] {
  const source = pair.form.components.get(name ?? '');
  const all = source ? [...propertyList(source).values()].filter((each) => isIdentifier(each.name) && each.name !== 'buttonGroup') : [];
  return all.filter((each) => each.type === type || type === 'java.lang.Object').map((each) => each.name).sort();
}

export const fromComponent: OwnEditor = {
  read(subject) {
    const { type = '', component, name } = childOf(subject, 'Connection')?.attributes ?? {};
    return component === undefined ? undefined : { component, way: WAYS[type as keyof typeof WAYS], [type]: name };
  },
  fields(values, subject) {
    const names = [...subject.pair.form.components.keys()];
    const { way = WAYS.property, component = names[0] } = values;
    return [
      choice('component', 'Component', names), choice('way', 'Take', Object.values(WAYS)),
      ...(way === WAYS.property ? [choice('property', 'Property', fittingProperties(subject, component))] : []),
      ...(way === WAYS.method ? [input('text', 'method', 'Method without parameters', { placeholder: 'getName' })] : []),
    ];
  },
  write(values, subject) {
    const type = Object.entries(WAYS).find(([, label]) => label === values.way)?.[0] ?? 'property';
    const name = type === 'bean' ? undefined : values[type]?.trim() ?? '';
    if (type === 'bean' && !subject.type.includes('.')) throw new UserError(`A component is no ${subject.type}.`);
    if (type === 'property' && !name) throw new UserError(`${values.component} has no property of this type. Choose another component, or a method.`);
    if (name !== undefined && !isIdentifier(name)) throw new UserError('Give the name of a method, without parentheses.');
    return { stored: storedBy('RADConnectionPropertyEditor', { name: 'Connection', attributes: { component: values.component, name, type } }) };
  },
};

export const fromBundle: OwnEditor = {
  read(subject) {
    const stored = childOf(subject, 'ResourceString');
    return stored && { bundle: bundleOf(stored), key: stored.attributes.key };
  },
  fields(values, { pair, component, property, text, code }) {
    const { bundle = defaultBundleOf(pair), key = keyFor(pair, component, property) } = values;
    return [
      input('text', 'bundle', 'Bundle', { options: pair.resources.bundleNames(), initial: bundle }),
      input('text', 'key', 'Key', { options: pair.resources.keysOf(bundle), initial: key }),
      // Named by the key, so that choosing another key shows that key's text.
      input('lines', `text ${bundle} ${key}`, 'Text', { initial: pair.resources.entry(bundle, key)?.value ?? (code === undefined ? text : '') }),
    ];
  },
  write({ bundle = '', key = '', ...texts }, subject) {
    if (key.trim() === '') throw new UserError('Give a key.');
    return { stored: resourceStringFor(subject.pair, bundle, key, childOf(subject, 'ResourceString')), texts: [{ bundle, key, value: texts[`text ${bundle} ${key}`] ?? '' }] };
  },
};
