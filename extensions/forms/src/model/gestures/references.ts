import { tokenize } from '@shared/java/tokens';
import { applyEdits, type Span, type TextEdit } from '@shared/text/edits';
import { descendants, type XmlElement } from '@shared/text/xml';
import { setAttribute } from '@shared/text/xml-edits';
import { hasBlocks, type JavaSource } from '../java/source';
import { type Draft, removeFromSection } from './draft';

/** The attributes of the format that hold a component's name, by element. */
const NAMING: Record<string, string[]> = {
  Component: ['name', 'id'], Container: ['name'], Menu: ['name'], MenuItem: ['name'], ComponentRef: ['name'], CodeVariable: ['name'],
  Connection: ['component'], Font: ['component'], BindingProperty: ['source', 'target'],
};

function codeAttributes({ name, attributes }: XmlElement): string[] {
  if (name === 'AuxValue') return /^JavaCodeGenerator_\w*(Pre|Post|Custom)$/.test(attributes.name ?? '') ? ['value'] : [];
  return name === 'Connection' ? ['code'] : name === 'Argument' ? ['javacode'] : name === 'Property' ? ['preCode', 'postCode'] : [];
}

/** Where Java names one of these variables: not as a member of something else, and not as a method. */
function variableUses(java: string, names: { has(name: string): boolean }): (Span & { name: string })[] {
  const tokens = tokenize(java).filter(({ kind }) => kind !== 'comment');
  return tokens.flatMap(({ kind, text, start, end }, index) => {
    const isMember = tokens[index - 1]?.text === '.' && tokens[index - 2]?.text !== 'this';
    return kind === 'word' && names.has(text) && !isMember && tokens[index + 1]?.text !== '(' ? [{ start, end, name: text }] : [];
  });
}

const outsideBlocks = (java: JavaSource) => ({ start }: Span): boolean =>
  !hasBlocks(java) || Object.values(java.blocks).every((block: Span) => start < block.start || start >= block.end);

/** Those of the names that the user's own code mentions, in the class or as custom code in the draft's other components. */
export function mentioned(draft: Draft | undefined, java: JavaSource, names: ReadonlySet<string>): string[] {
  const others = [...(draft?.form.components.values() ?? [])].filter(({ name }) => !names.has(name));
  const own = (element: XmlElement): XmlElement[] => element.children.filter(({ name }) => name !== 'SubComponents' && name !== 'NonVisualComponents').flatMap(descendants);
  const custom = others.flatMap(({ element }) => own(element)).flatMap((element) => codeAttributes(element).map((attribute) => element.attributes[attribute] ?? ''));
  return [...new Set([...variableUses(java.text, names).filter(outsideBlocks(java)), ...custom.flatMap((code) => variableUses(code, names))].map(({ name }) => name))];
}

/** Gives components and handlers new names throughout the form. */
export function renameInForm(draft: Draft, names: ReadonlyMap<string, string>, handlers: ReadonlyMap<string, string> = new Map()): void {
  draft.apply(descendants(draft.form.root.element).flatMap((element) => {
    const change = (attribute: string, renamed: (value: string) => string): TextEdit[] => {
      const value = element.attributes[attribute];
      return value === undefined || renamed(value) === value ? [] : [setAttribute(draft.text, element, attribute, renamed(value))];
    };
    const namesMenuBar = element.attributes.name === 'menuBar' ? element.name === 'SyntheticProperty' : element.attributes.name === 'RADVisualFormContainer_MenuComponent';
    return [
      ...[...(NAMING[element.name] ?? []), ...(namesMenuBar ? ['value'] : [])].flatMap((attribute) => change(attribute, (name) => names.get(name) ?? name)),
      ...codeAttributes(element).flatMap((attribute) =>
        change(attribute, (code) => applyEdits(code, variableUses(code, names).map((use) => ({ ...use, text: names.get(use.name) ?? use.name }))))),
      ...(element.name === 'EventHandler' ? change('handler', (list) => list.split(',').map((name) => handlers.get(name) ?? name).join()) : []),
    ];
  }));
}

/** The same in the user's own code, with the markers of the handlers. */
export function renameInJava(java: JavaSource, names: ReadonlyMap<string, string>, handlers: ReadonlyMap<string, string>): TextEdit[] {
  const methods = tokenize(java.text).flatMap(({ kind, text, end }) => {
    const name = kind === 'comment' ? /^\/\/ ?GEN-\w+:event_(\S+)$/.exec(text)?.[1] : kind === 'word' ? text : undefined;
    const renamed = name && handlers.get(name);
    return renamed ? [{ start: end - name.length, end, text: renamed }] : [];
  });
  return [...variableUses(java.text, names).map((use) => ({ ...use, text: names.get(use.name) ?? use.name })), ...methods].filter(outsideBlocks(java));
}

/** Removes the properties and bindings that refer to components which the form does not have. */
export function dropDanglingReferences(draft: Draft): void {
  const isDangling = ({ name, attributes }: XmlElement): boolean => {
    const target = name === 'ComponentRef' ? attributes.name : name === 'Connection' ? attributes.component : name === 'BindingProperty' ? attributes.source : undefined;
    return target !== undefined && !['null', 'default', '.'].includes(target) && !draft.form.components.has(target);
  };
  const next = (): XmlElement | undefined =>
    descendants(draft.form.root.element).find((element) => (element.name === 'Property' ? element.children.some(isDangling) : element.name === 'BindingProperty' && isDangling(element)));
  for (let element = next(); element; element = next()) {
    draft.apply([/Properties$/.test(element.parent?.name ?? '') ? removeFromSection(draft.text, element) : { start: element.start, end: element.end, text: '' }]);
  }
}
