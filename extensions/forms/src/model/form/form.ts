import { UserError } from '@shared/text/problems';
import type { XmlElement } from '@shared/text/xml';

/** The name by which the format, and the command line, refer to the form itself. */
export const ROOT_NAME = 'Form';

/** A value stays the XML that holds it, so that the model loses nothing it does not understand. */
export interface FormProperty {
  name: string;
  /** The Java type, with `$` before a nested class. Empty on a property that only has pre- or post-code. */
  type: string;
  element: XmlElement;
}

export interface EventHandler {
  /** The listener's method. */
  event: string;
  listener: string;
  parameters: string[];
  handlers: string[];
}

export interface FormLayout {
  /** `Group` for Free Design, `Code` for a layout stored as statements, else the format's name, such as `GridBag`. */
  kind: string;
  element: XmlElement;
}

export interface FormComponent {
  name: string;
  className: string;
  /** The nearest class of the JDK. For a class from elsewhere it is a guess from its name and its use. */
  likeness: string;
  /** `other` stands under Other Components; `menuBar` is a window's. */
  role: 'root' | 'child' | 'menuBar' | 'other';
  element: XmlElement;
  parent: FormComponent | undefined;
  children: FormComponent[];
  isContainer: boolean;
  layout: FormLayout | undefined;
  properties: FormProperty[];
  accessibility: FormProperty[];
  events: EventHandler[];
  /** What the format keeps beside the bean's properties: custom code, modifiers, settings. */
  aux: ReadonlyMap<string, string>;
}

export interface Form {
  text: string;
  root: FormComponent;
  others: FormComponent[];
  /** Every component by name, the root first. */
  components: Map<string, FormComponent>;
}

/** A fault at a place in the form's XML. */
export class FormError extends Error {
  constructor(message: string, readonly offset: number) {
    super(message);
  }
}

export function componentIn(form: Form, name: string): FormComponent {
  const component = form.components.get(name);
  if (!component) throw new UserError(`${name} is no longer in the form.`);
  return component;
}

export const propertyOf = (component: FormComponent, name: string): FormProperty | undefined => component.properties.find((each) => each.name === name);

/** Reads the `aux` values whose names start with `prefix`. Generating asks very often, so each whole name is made once. */
function auxReader(prefix: string): (component: FormComponent, name: string) => string | undefined {
  const keys = new Map<string, string>();
  return ({ aux }, name) => {
    if (aux.size === 0) return undefined;
    if (!keys.has(name)) keys.set(name, prefix + name);
    return aux.get(keys.get(name) as string);
  };
}

const settingOf = auxReader('FormSettings_');
export const setting = (form: Form, name: string): string | undefined => settingOf(form.root, name);
/** A component's custom code, or an option of its variable. */
export const codeOption = auxReader('JavaCodeGenerator_');

/** An attribute that goes into the Java as it is, and therefore must have the expected shape. */
export function checked(element: XmlElement, name: string, shape: RegExp, expected: string, fallback?: string): string {
  const value = element.attributes[name] ?? fallback;
  if (value !== undefined && shape.test(value)) return value;
  const found = value === undefined ? 'it is missing' : `it is "${value.slice(0, 60)}"`;
  throw new FormError(`The attribute ${name} of <${element.name}> must be ${expected}, but ${found}. Correct it in the text editor.`, element.start);
}

const INTEGER = /^-?\d{1,10}$/;
const NAME = String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{M}]*`;
const [IDENTIFIER, CLASS_NAME] = [new RegExp(`^${NAME}$`, 'u'), new RegExp(`^${NAME}(\\.${NAME})*$`, 'u')];

export const integerAt = (element: XmlElement, name: string, fallback?: number): number =>
  (fallback !== undefined && element.attributes[name] === undefined ? fallback : Number(checked(element, name, INTEGER, 'a whole number')));
export const identifierAt = (element: XmlElement, name: string): string => checked(element, name, IDENTIFIER, 'a Java identifier');
export const qualifiedNameAt = (element: XmlElement, name: string): string => checked(element, name, CLASS_NAME, 'a Java name');
