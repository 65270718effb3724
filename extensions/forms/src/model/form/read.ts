import { childNamed, childrenNamed, parseXml, type XmlElement } from '@shared/text/xml';
import { isA, likenessOf } from '../beans/classes';
import { LIMITS } from '../limits';
import {
  checked, type EventHandler, type Form, type FormComponent, FormError, type FormLayout, type FormProperty, identifierAt, qualifiedNameAt, ROOT_NAME,
} from './form';

export interface FormReading {
  /** As much as could be read. With a problem it may be shown, but not edited. */
  form: Form | undefined;
  problems: FormError[];
  /** The file is some other tool's `.form`. */
  foreign: boolean;
}

const COMPONENT_TAGS = new Set(['Component', 'Container', 'Menu', 'MenuItem']);
const LIST_OF_NAMES = /^[\p{L}\p{N}\p{M}_$.,[\] ]*$/u;

/** An edit is read to work out its Java, and the same text again once it is in the document. */
let latest: { text: string; superclass: string | undefined; reading: FormReading } | undefined;

function whyForeign(text: string, root: XmlElement | undefined): string | undefined {
  if (root?.name === 'form' && root.attributes.xmlns?.includes('intellij')) return 'This is an IntelliJ IDEA form, not a NetBeans form.';
  if (/^\s*[{[]/.test(text)) return 'This is a JSON form, not a NetBeans form.';
  if (root && root.name !== 'Form') return `This is not a NetBeans form: its root element is <${root.name}>, not <Form>.`;
  return undefined;
}

/** `superclass` is what the form's Java class extends, which the form itself records only roughly. */
export function readForm(text: string, superclass?: string): FormReading {
  if (latest?.text !== text || latest.superclass !== superclass) latest = { text, superclass, reading: readAnew(text, superclass) };
  return latest.reading;
}

/** The offset of the first tag too many, or -1. */
function tagPastLimit(text: string): number {
  let at = text.length > LIMITS.xmlTags ? text.indexOf('<') : -1;
  for (let count = 0; count < LIMITS.xmlTags && at >= 0; count++) at = text.indexOf('<', at + 1);
  return at;
}

function readAnew(text: string, superclass: string | undefined): FormReading {
  const excess = tagPastLimit(text);
  if (excess >= 0) return { form: undefined, foreign: false, problems: [new FormError(`The form has more than ${LIMITS.xmlTags} tags, which is the limit. Split it into panels.`, excess)] };
  const { root, problems: faults } = parseXml(text, LIMITS.xmlDepth);
  const foreign = whyForeign(text, root);
  if (foreign) return { form: undefined, foreign: true, problems: [new FormError(`${foreign} Open it in the text editor or in its own tool.`, 0)] };
  const conflict = faults.length > 0 ? /^<{7} /m.exec(text) : null;
  const problems = conflict
    ? [new FormError('The form has an unresolved merge conflict. Resolve it in the text editor.', conflict.index)]
    : faults.map(({ message, offset }) => new FormError(`The XML is broken: ${message} Correct it in the text editor, or restore the file.`, offset));
  try {
    return { form: root && formOf(text, root, superclass), problems, foreign: false };
  } catch (error) {
    if (!(error instanceof FormError)) throw error;
    return { form: undefined, problems: [...problems, error], foreign: false };
  }
}

function formOf(text: string, element: XmlElement, superclass: string | undefined): Form {
  const version = element.attributes.version ?? '1.0';
  if (!/^1\.\d$/.test(version)) throw new FormError(`The form has version ${version}, and Beanery reads 1.0 to 1.9. Look for a newer Beanery.`, element.start);
  const components = new Map<string, FormComponent>();

  const read = (source: XmlElement, parent: FormComponent | undefined, role: FormComponent['role']): FormComponent => {
    const name = role === 'root' ? ROOT_NAME : identifierAt(source, 'name');
    const className = role === 'root' ? superclass ?? recordedBase(source) : qualifiedNameAt(source, 'class');
    if (components.has(name)) throw new FormError(`Two components are named ${name}. Rename one of them in the text editor.`, source.start);
    const layout = layoutOf(source);
    const properties = propertiesOf(source, 'Properties');
    const isContainer = source.name !== 'Component' && source.name !== 'MenuItem';
    const component: FormComponent = {
      name, className, role, parent, layout, properties, isContainer, element: source, children: [],
      likeness: likenessOf(className, { isContainer, layout: layout?.kind, properties, base: role === 'root' ? recordedBase(source) : undefined }),
      accessibility: propertiesOf(source, 'AccessibilityProperties'),
      events: childrenNamed(childNamed(source, 'Events'), 'EventHandler').map(eventOf),
      aux: auxOf(source),
    };
    components.set(name, component);
    component.children = membersOf(source, 'SubComponents').map((child) => read(child, component, 'child'));
    return component;
  };

  const root = read(element, undefined, 'root');
  const others = membersOf(element, 'NonVisualComponents').map((other) => read(other, undefined, 'other'));
  for (const component of components.values()) if (component.isContainer) adoptMenuBar(component, others);
  return { text, root, others, components };
}

const membersOf = (element: XmlElement, list: string): XmlElement[] => childNamed(element, list)?.children.filter(({ name }) => COMPONENT_TAGS.has(name)) ?? [];

const NO_AUX: ReadonlyMap<string, string> = new Map();

function auxOf(component: XmlElement): ReadonlyMap<string, string> {
  const list = childNamed(component, 'AuxValues');
  return list ? new Map(childrenNamed(list, 'AuxValue').map(({ attributes }) => [attributes.name ?? '', attributes.value ?? ''])) : NO_AUX;
}

function recordedBase({ attributes }: XmlElement): string {
  const name = /(\w+)FormInfo$/.exec(attributes.type ?? '')?.[1] ?? 'JPanel';
  return name.startsWith('J') ? `javax.swing.${name}` : `java.${name === 'Applet' ? 'applet' : 'awt'}.${name}`;
}

/** The form's own menu bar is stored under the other components, and that of an inner window among its children. */
function adoptMenuBar(owner: FormComponent, others: FormComponent[]): void {
  const named = syntheticProperty(owner, 'menuBar')?.attributes.value ?? owner.aux.get('RADVisualFormContainer_MenuComponent');
  const takesOne = isA(owner, 'java.awt.Window') || isA(owner, 'javax.swing.JInternalFrame') || isA(owner, 'javax.swing.JApplet');
  const isBar = (each: FormComponent): boolean => isA(each, 'javax.swing.JMenuBar') || isA(each, 'java.awt.MenuBar');
  const bar = others.find(({ name }) => name === named) ?? (takesOne ? owner.children.find(isBar) : undefined);
  if (!bar) return;
  if (others.includes(bar)) others.splice(others.indexOf(bar), 1);
  Object.assign(bar, { role: 'menuBar', parent: owner });
  owner.children = [...owner.children.filter((child) => child !== bar), bar];
}

export function syntheticProperty({ element }: FormComponent, name: string): XmlElement | undefined {
  return childNamed(element, 'SyntheticProperties')?.children.find(({ attributes }) => attributes.name === name);
}

function layoutOf(container: XmlElement): FormLayout | undefined {
  const element = childNamed(container, 'Layout');
  const code = childNamed(container, 'LayoutCode');
  if (!element) return code && { kind: 'Code', element: code };
  const stored = element.attributes.class;
  if (stored === undefined) return { kind: 'Group', element };
  const kind = stored.replace(/^.*\.(Design)?|(Support)?Layout$/g, '');
  const isNull = element.children.some(({ attributes }) => attributes.name === 'useNullLayout' && attributes.value === 'true');
  return { kind: kind === 'Absolute' && isNull ? 'Null' : kind, element };
}

function propertiesOf(component: XmlElement, list: string): FormProperty[] {
  return childrenNamed(childNamed(component, list), 'Property').map((element) => ({ name: qualifiedNameAt(element, 'name'), type: element.attributes.type ?? '', element }));
}

function eventOf(element: XmlElement): EventHandler {
  const names = (attribute: string): string[] => checked(element, attribute, LIST_OF_NAMES, 'a list of Java names', '').split(/[, ]+/).filter(Boolean);
  return {
    event: identifierAt(element, 'event'),
    listener: element.attributes.listener === undefined ? '' : qualifiedNameAt(element, 'listener'),
    parameters: names('parameters'),
    handlers: names('handler'),
  };
}
