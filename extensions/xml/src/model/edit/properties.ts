import type { ValueEditor } from '@shared/platform/properties';
import type { Span, TextEdit } from '@shared/text/edits';
import { lineEndOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { characterReference, normalizeLineEnds, PREDEFINED, quoteLiteral, REFERENCE, unescapeAttribute, unescapeText } from '../syntax/escape';
import { prefixOf, skipSpaceBack } from '../syntax/names';
import { attributeNamed, attributeValue, type Field, fieldText, innerText, type Kind, nameSpan, namespacesAt, type Syntax } from '../syntax/tree';
import { checkedName, type Editing, encodable, textMarkup, valueMarkup, without } from './change';
import { insert, removal } from './structure';

/** The tree edits `name` and `value` in place. The Properties view shows all. */
export interface NodeProperty {
  name: string;
  label: string;
  value: string;
  description?: string;
  editor?: ValueEditor;
  edit?: (value: string) => TextEdit[];
}

const MULTILINE: ValueEditor = { kind: 'text', multiline: true };
const choice = (...values: string[]): ValueEditor => ({ kind: 'choice', choices: values.map((value) => ({ value, label: value || '(not stated)' })) });
const replace = ({ start, end }: Span, text: string): TextEdit[] => [{ start, end, text }];
const inner = ({ innerStart, innerEnd }: Syntax): Span => ({ start: innerStart, end: innerEnd });
const withLineEnds = ({ text }: Editing, value: string): string => normalizeLineEnds(value).replaceAll('\n', lineEndOf(text));

export const commentText = (value: string): string => without(value, /--/, 'A comment');
export const cdataText = (value: string): string => without(value, /\]\]>/, 'A CDATA section');
export const instructionText = (value: string): string => without(value, /\?>/, 'A processing instruction');
export const entityValue = (editing: Editing, value: string, quote: string): string =>
  encodable(editing, value.replaceAll(quote, characterReference(quote)));

export function contentModel(value: string): string {
  const model = without(value.trim(), /[<>"']/, 'A content model');
  return /^(EMPTY$|ANY$|[(%])/.test(model) ? model : `(${model})`;
}

export function externalId(publicId: string, systemId: string | undefined): string {
  if (systemId?.includes('"') && systemId.includes("'")) throw new UserError('A system id cannot hold both kinds of quote.');
  const literals = [...(publicId ? [`"${without(publicId, /"/, 'A public id')}"`] : []), ...(systemId === undefined ? [] : [quoteLiteral(systemId)])];
  return `${publicId ? 'PUBLIC' : 'SYSTEM'} ${literals.join(' ')}`;
}

function nameProperty({ text }: Editing, node: Syntax, label = 'Name'): NodeProperty {
  const span = nameSpan(node);
  const hasEndTag = node.kind === 'element' && node.ending === 'tag' && text.startsWith(node.name, node.innerEnd + 2);
  const endTag = hasEndTag ? [{ start: node.innerEnd + 2, end: node.innerEnd + 2 + node.name.length }] : [];
  return { name: 'name', label, value: node.name, edit: span && ((value) => [span, ...endTag].flatMap((each) => replace(each, checkedName(value)))) };
}

/** The entity references that a value has show as they are written, and stay references. */
function attributeProperty(editing: Editing, node: Syntax): NodeProperty {
  const raw = innerText(editing.text, node);
  const quote = editing.text.charAt(node.innerEnd);
  const entities = [...raw.matchAll(new RegExp(REFERENCE, 'gu'))].flatMap(([, name = '']) =>
    (name.startsWith('#') || PREDEFINED.has(name) ? [] : name));
  const markup = (value: string, around: string): string =>
    entities.reduce((text, name) => text.replaceAll(`&amp;${name};`, `&${name};`), valueMarkup(editing, value, around));
  const edit = (value: string): TextEdit[] =>
    (node.end > node.innerEnd ? replace(inner(node), markup(value, quote)) : replace(node, `${node.name}="${markup(value, '"')}"`));
  return { name: 'value', label: 'Value', value: unescapeAttribute(raw), edit };
}

function textProperty(editing: Editing, node: Syntax): NodeProperty {
  const value = unescapeText(normalizeLineEnds(innerText(editing.text, node)));
  return { name: 'value', label: 'Text', value, editor: MULTILINE, edit: (next) => replace(node, withLineEnds(editing, textMarkup(editing, next))) };
}

function elementProperties(editing: Editing, node: Syntax): NodeProperty[] {
  const [only, second] = node.children;
  const fill = (value: string): TextEdit[] =>
    (value === '' ? [] : insert(editing, { node, where: 'inside' }, { kind: 'text', markup: textMarkup(editing, value) }).edits);
  const text: NodeProperty[] = !only
    ? [{ name: 'value', label: 'Text', value: '', editor: MULTILINE, edit: fill }]
    : only.kind === 'text' && !second ? [textProperty(editing, only)] : [];
  return [nameProperty(editing, node), ...text, {
    name: 'namespace', label: 'Namespace', value: namespacesAt(editing.text, node).get(prefixOf(node.name)) ?? '',
  }];
}

function rawProperty(editing: Editing, node: Syntax, label: string, check: (value: string) => string): NodeProperty {
  const edit = (value: string): TextEdit[] => replace(inner(node), withLineEnds(editing, check(value)));
  return { name: 'value', label, value: normalizeLineEnds(innerText(editing.text, node)), editor: MULTILINE, edit };
}

function commentProperty(editing: Editing, node: Syntax): NodeProperty {
  const raw = innerText(editing.text, node);
  const [before, after] = raw.trim() === '' ? [' ', ' '] : [raw.slice(0, raw.length - raw.trimStart().length), raw.slice(raw.trimEnd().length)];
  const property = rawProperty(editing, node, 'Text', (value) => before + commentText(value) + (after || (value.endsWith('-') ? ' ' : '')));
  return { ...property, value: property.value.trim() };
}

function fieldProperty(
  { text }: Editing, node: Syntax, field: Field, property: Omit<NodeProperty, 'value'>, write: (value: string) => string,
): NodeProperty[] {
  const span = node.fields[field];
  return span ? [{ ...property, value: normalizeLineEnds(text.slice(span.start, span.end)), edit: (value) => replace(span, write(value)) }] : [];
}

function idProperties({ text }: Editing, node: Syntax): NodeProperty[] {
  const [publicId = '', systemId = ''] = [fieldText(text, node, 'publicId'), fieldText(text, node, 'systemId')];
  const { externalId: span, name = node } = node.fields;
  const write = (nextPublic: string, nextSystem: string): TextEdit[] => {
    if (node.kind === 'doctype' && !nextPublic && !nextSystem) {
      return span ? replace({ start: skipSpaceBack(text, span.start), end: span.end }, '') : [];
    }
    const id = externalId(nextPublic, node.kind === 'notationDeclaration' && nextPublic && !nextSystem ? undefined : nextSystem);
    return span ? replace(span, id) : replace({ start: name.end, end: name.end }, ` ${id}`);
  };
  return [
    { name: 'publicId', label: 'Public id', value: publicId, edit: (value) => write(value, systemId) },
    { name: 'value', label: 'System id', value: systemId, description: 'A path or an address.', edit: (value) => write(publicId, value) },
  ];
}

function entityProperties(editing: Editing, node: Syntax): NodeProperty[] {
  const quote = editing.text.charAt(node.fields.value?.end ?? 0);
  const value = { name: 'value', label: 'Value', description: 'Markup and references count here.', editor: MULTILINE };
  const kind = node.fields.parameter ? 'parameter' : node.fields.notation ? 'unparsed' : 'general';
  return [
    nameProperty(editing, node), { name: 'kind', label: 'Kind', value: kind },
    ...fieldProperty(editing, node, 'value', value, (next) => withLineEnds(editing, entityValue(editing, next, quote))),
    ...(node.fields.externalId ? idProperties(editing, node) : []),
    ...fieldProperty(editing, node, 'notation', { name: 'notation', label: 'Notation' }, checkedName),
  ];
}

function attributeDeclarationProperties(editing: Editing, node: Syntax): NodeProperty[] {
  const rule = node.fields.default;
  const written = fieldText(editing.text, node, 'default') ?? '';
  const use = /^#(REQUIRED|IMPLIED|FIXED)/.exec(written)?.[1]?.toLowerCase() ?? 'default';
  const value = unescapeAttribute(/["']([^]*)["']$/.exec(written)?.[1] ?? '');
  const write = (nextUse: string, next: string): string =>
    (nextUse === 'required' || nextUse === 'implied'
      ? `#${nextUse.toUpperCase()}`
      : `${nextUse === 'fixed' ? '#FIXED ' : ''}"${valueMarkup(editing, next)}"`);
  const type = {
    name: 'value', label: 'Type', description: 'CDATA, ID, IDREF, IDREFS, NMTOKEN, NMTOKENS, ENTITY, ENTITIES, or values such as (new | used).',
  };
  return [
    nameProperty(editing, node),
    ...fieldProperty(editing, node, 'type', type, (next) => without(next.trim(), /[<>"'#]/, 'A type')),
    { name: 'use', label: 'Use', value: use, editor: choice('required', 'implied', 'default', 'fixed'), edit: rule && ((next) =>
      replace(rule, write(next, value))) },
    { name: 'default', label: 'Default value', value, edit: rule && ((next) => replace(rule, write(use === 'fixed' ? use : 'default', next))) },
  ];
}

function declarationProperties(editing: Editing, node: Syntax): NodeProperty[] {
  const stated = (name: string): string => attributeValue(editing.text, node, name) ?? '';
  const standalone = attributeNamed(node, 'standalone');
  const end = node.attributes.at(-1)?.end ?? node.innerEnd;
  const edit = (value: string): TextEdit[] => {
    if (!/^(yes|no|)$/.test(value)) throw new UserError('Standalone is yes or no.');
    if (standalone) return value ? replace(inner(standalone), value) : [removal(editing, standalone)];
    return value ? replace({ start: end, end }, ` standalone="${value}"`) : [];
  };
  return [
    { name: 'version', label: 'Version', value: stated('version') },
    { name: 'encoding', label: 'Encoding', value: stated('encoding'), description: 'To change it, edit the text and use Save with Encoding.' },
    { name: 'standalone', label: 'Standalone', value: stated('standalone'), editor: choice('', 'yes', 'no'), edit },
  ];
}

const PROPERTIES: Partial<Record<Kind, (editing: Editing, node: Syntax) => NodeProperty[]>> = {
  element: elementProperties,
  attribute: (editing, node) => [nameProperty(editing, node), attributeProperty(editing, node)],
  text: (editing, node) => [textProperty(editing, node)],
  cdata: (editing, node) => [rawProperty(editing, node, 'Text', cdataText)],
  comment: (editing, node) => [commentProperty(editing, node)],
  instruction: (editing, node) => [
    nameProperty(editing, node, 'Target'),
    rawProperty(editing, node, 'Data', (value) => (value && node.innerStart === nameSpan(node)?.end ? ' ' : '') + instructionText(value)),
  ],
  reference: (editing, node) => [nameProperty(editing, node, 'Entity')],
  parameterReference: (editing, node) => [nameProperty(editing, node, 'Entity')],
  xmlDeclaration: declarationProperties,
  doctype: (editing, node) => [nameProperty(editing, node, 'Root element'), ...idProperties(editing, node)],
  elementDeclaration: (editing, node) =>
    [nameProperty(editing, node), ...fieldProperty(editing, node, 'content', { name: 'value', label: 'Content' }, contentModel)],
  attributeList: (editing, node) => [nameProperty(editing, node, 'Element')],
  attributeDeclaration: attributeDeclarationProperties,
  entityDeclaration: entityProperties,
  notationDeclaration: (editing, node) => [nameProperty(editing, node), ...idProperties(editing, node)],
  section: (editing, node) =>
    fieldProperty(editing, node, 'name', {
      name: 'value', label: 'Condition', description: 'INCLUDE, IGNORE or %name;',
    }, (value) => without(value, /[<>[\]]/, 'A condition')),
  unreadable: (editing, node) =>
    [{ name: 'value', label: 'Markup', value: editing.text.slice(node.start, node.end), edit: (value) => replace(node, value) }],
};

export const propertiesOf = (editing: Editing, node: Syntax): NodeProperty[] => PROPERTIES[node.kind]?.(editing, node) ?? [];

export function setProperty(editing: Editing, node: Syntax, name: string, value: string): TextEdit[] {
  const property = propertiesOf(editing, node).find((each) => each.name === name);
  if (!property?.edit) throw new UserError(`This node has no ${name} to change.`);
  return property.value === value ? [] : property.edit(value);
}
