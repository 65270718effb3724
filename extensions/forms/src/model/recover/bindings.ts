import type { NewElement } from '@shared/text/xml-edits';
import { ROOT_NAME } from '../form/form';
import { lowerBindings } from '../plan/bindings';
import { type Call, callTo, lastWord, nameIn, stringIn, type Syntax } from './code/syntax';
import { type Part, partIn, type Piece } from './part';
import type { Reading } from './reading';
import { asRead } from './rehearsal';
import { evidentType } from './values/property-types';
import { OBJECT, propertyElement, STRING } from './values/stored';
import { isStorable, readValue } from './values/values';

const OPTIONS: Record<string, [name: string, type?: string]> = {
  setSourceNullValue: ['nullValue'], setSourceUnreadableValue: ['incompletePathValue'],
  setConverter: ['converter', 'org.jdesktop.beansbinding.Converter'], setValidator: ['validator', 'org.jdesktop.beansbinding.Validator'],
};

const PARAMETERS: Record<string, [name: string, read: (syntax: Syntax) => string | undefined]> = {
  setColumnName: ['NAME', stringIn], setColumnClass: ['COLUMN_CLASS', nameIn], setEditable: ['EDITABLE', nameIn], setDetailBinding: ['DISPLAY', (syntax) => pathIn(syntax)],
};

const pathIn = (syntax: Syntax | undefined): string | undefined => stringIn(callTo(syntax, 'create')?.args[0]);
const parameter = (name: string, value: string | undefined): NewElement => ({ name: 'BindingParameter', attributes: { name: `javax.swing.binding.ParameterKeys.${name}`, value } });

function bindingOf({ method, args }: Call, sharedPath: string | undefined, reading: Reading): { part: Part; element: NewElement } | undefined {
  const isPlain = method === 'createAutoBinding';
  const [strategy, from, path, to, targetPath, name] = isPlain ? args : sharedPath === undefined ? [args[0], args[1], undefined, args[2], undefined, args[3]] : args.toSpliced(4, 0, args[0] as Syntax);
  const [source, part] = [from && partIn(reading.parts, from), to && partIn(reading.parts, to)];
  const [, property, when] = /^(.*?)(?:_(ON_\w+|IGNORE_ADJUSTING))?$/.exec((isPlain ? pathIn(targetPath) : 'elements') ?? '') ?? [];
  if (!source || !part || !property) return undefined;
  const attributes = {
    name: property, source: source.name, sourcePath: isPlain ? pathIn(path) : sharedPath, target: part.name, targetPath: property,
    updateStrategy: ['READ_WRITE', 'READ', 'READ_ONCE'].indexOf(lastWord(nameIn(strategy) ?? '')), immediately: false,
  };
  const timing = when === 'IGNORE_ADJUSTING' ? parameter(when, 'Y') : when && parameter('TEXT_CHANGE_STRATEGY', `javax.swing.binding.TextChangeStrategy.${when}`);
  const named = name && propertyElement('name', STRING, readValue(reading, part, 'name', STRING, name));
  return { part, element: { name: 'BindingProperty', attributes, children: [timing, named].filter((child) => typeof child === 'object') } };
}

/** The binding of Beans Binding that the lines from `start` on make, if generating it gives those very lines. */
export function bindingAt(start: number, reading: Reading): Piece | undefined {
  const { lines, rehearsal } = reading;
  const sharedPath = lines[start]?.assignment?.target === 'eLProperty' ? pathIn(lines[start]?.assignment?.value) : undefined;
  let at = start + Number(sharedPath !== undefined);
  const { value: creation, target: variable } = lines[at]?.assignment ?? {};
  const { part, element } = (creation?.kind === 'call' && /^create(Auto|J\w+)Binding$/.test(creation.method) && bindingOf(creation, sharedPath, reading)) || {};
  if (!part || !element) return undefined;
  let column: NewElement | undefined;
  for (at++; at < lines.length && lines[at]?.call?.method !== 'addBinding'; at++) {
    const { assignment, call } = lines[at] ?? {};
    const [added, value] = [callTo(assignment?.value, 'addColumnBinding'), call?.args[0]];
    if (added) {
      element.children?.push(column = { name: 'Subbinding', attributes: { sourcePath: pathIn(added.args[0]) }, children: [] });
      continue;
    }
    const [option, known] = [OPTIONS[call?.method ?? ''], PARAMETERS[call?.method ?? '']];
    const owner = nameIn(call?.target) === variable ? element : column;
    if (!value || !owner || !(Array.isArray(option) || Array.isArray(known))) return undefined;
    const type = option?.[1] ?? evidentType(value) ?? OBJECT;
    if (option) owner.children?.push(propertyElement(option[0], type, readValue(reading, part, option[0], type, value)));
    else if (known) owner.children?.push(parameter(known[0], known[1](value)));
  }
  Object.assign(element.attributes ?? {}, { immediately: lines[at + 1]?.key === `${variable} . bind ( ) ;` });
  const holder = asRead({ name: ROOT_NAME, children: [{ name: 'BindingProperties', children: [element] }] });
  const count = isStorable(element) ? rehearsal.linesWritten(start, part, (lowering) => lowerBindings(lowering, { ...lowering.owner, element: holder })) : 0;
  return count === 0 ? undefined : { from: start, to: start + count, part, station: 'bindings', subject: String(element.attributes?.name), adopt: () => part.bindings.push(element) };
}
