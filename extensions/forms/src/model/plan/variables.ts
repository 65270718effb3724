import { stringLiteral } from '@shared/java/source-text';
import { codeOption, type Form, type FormComponent, propertyOf, setting } from '../form/form';
import type { Lowering } from './context';
import { isPersistenceBean, persistenceCreation } from './persistence';
import { construct, type Expression, int, NULL, source, sourceName, type Step } from './plan';
import { FILLER_SIZES } from './properties';
import { storedInteger } from './values/serialized';
import { lowerValue } from './values/values';

/** The bits of `java.lang.reflect.Modifier`, in the order in which they are written. */
export const MODIFIERS = { public: 1, protected: 4, private: 2, static: 8, final: 16, transient: 128, volatile: 64 };
const [PRIVATE, FINAL, OLD_LOCAL] = [2, 16, 0x1000];

const auxOf = (component: FormComponent, name: string): string | undefined => codeOption(component, name) || undefined;

/** An AWT menu's separator is a call, not a variable. */
export const isAwtSeparator = ({ className }: FormComponent): boolean => className === 'org.netbeans.modules.form.Separator';

/** A bean that the program loads from a `.ser` file, in place of setting its properties. */
export const isSerialized = (component: FormComponent): boolean => storedInteger(auxOf(component, 'CodeGeneration')) === 1;

export function variableOf(form: Form, component: FormComponent): { isLocal: boolean; isFinal: boolean; declaration: string } {
  const stored = storedInteger(auxOf(component, 'VariableModifier')) ?? storedInteger(setting(form, 'variablesModifier')) ?? PRIVATE;
  const isLocal = (stored & OLD_LOCAL) !== 0 || (auxOf(component, 'VariableLocal') ?? setting(form, 'variablesLocal')) === 'true';
  const bits = isLocal ? stored & FINAL : stored;
  const words = bits === PRIVATE ? 'private ' : Object.entries(MODIFIERS).map(([word, bit]) => (bits & bit ? `${word} ` : '')).join('');
  return { isLocal, isFinal: (bits & FINAL) !== 0, declaration: words + sourceName(component.className) + (auxOf(component, 'TypeParameters') ?? '') };
}

function creationOf(lowering: Lowering, component: FormComponent): Expression {
  const { className } = component;
  if (isPersistenceBean(component) && !auxOf(component, 'CreateCodeCustom')) return persistenceCreation(lowering, component);
  const args = className !== 'javax.swing.Box$Filler' ? [] : FILLER_SIZES.map((name) => {
    const size = propertyOf(component, name);
    return (size && lowerValue(lowering, size.element)) ?? construct('java.awt.Dimension', int(0), int(0));
  });
  // A timer has no constructor without arguments.
  if (className === 'javax.swing.Timer') args.push(int(1000), NULL);
  const parameters = auxOf(component, 'TypeParameters');
  const standard: Expression = { kind: 'new', className, args, typeArguments: parameters?.startsWith('<') && lowering.dialect.diamonds ? '<>' : parameters };
  const custom = auxOf(component, 'CreateCodeCustom');
  return custom ? source(custom.replace(/;$/, ''), standard) : standard;
}

const codeStep = (java: string | undefined): Step[] => (java ? [{ kind: 'code', java }] : []);
const declared = (component: FormComponent, step: Step): Step[] =>
  component.aux.size === 0 ? [step] : [...codeStep(auxOf(component, 'DeclarationPre')), step, ...codeStep(auxOf(component, 'DeclarationPost'))];

function deserialization(lowering: Lowering, component: FormComponent): Step[] {
  const { className, packageName } = lowering.dialect;
  const bean = [packageName, auxOf(component, 'SerializeTo') ?? `${className}_${component.name}`].filter(Boolean).join('.');
  const java = `(${sourceName(component.className)})java.beans.Beans.instantiate(getClass().getClassLoader(), ${stringLiteral(bean)})`;
  const handling = ['ClassNotFoundException', 'java.io.IOException'].map((type) => `} catch (${type} e) {\ne.printStackTrace();\n`).join('');
  return [...codeStep('try {'), { kind: 'create', name: component.name, value: source(java, construct(component.className)) }, ...codeStep(`${handling}}`)];
}

/** Makes a component and those inside it. A final field is made where it is declared instead. */
export function lowerCreation(lowering: Lowering, component: FormComponent): void {
  const { isLocal, isFinal, declaration } = variableOf(lowering.form, component);
  if (component.role !== 'root' && !isAwtSeparator(component) && (isLocal || !isFinal)) {
    lowering.owner = component;
    lowering.customCode(component, 'CreateCodePre');
    lowering.separate();
    const step: Step = { kind: 'create', name: component.name, declaration: isLocal ? declaration : undefined, value: creationOf(lowering, component) };
    lowering.steps.push(...(isSerialized(component) ? deserialization(lowering, component) : isLocal ? declared(component, step) : [step]));
    lowering.code(auxOf(component, 'CreateCodePost'));
  }
  for (const child of component.children) lowerCreation(lowering, child);
}

/** The variables block, sorted by name. */
export function lowerFields(lowering: Lowering): Step[] {
  const components = [...lowering.form.components.values()].filter((each) => each.role !== 'root' && !isAwtSeparator(each));
  const steps: Step[] = [];
  for (const component of components.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { isLocal, isFinal, declaration } = variableOf(lowering.form, component);
    const { name } = component;
    lowering.owner = component;
    if (isLocal) continue;
    const step: Step = isFinal ? { kind: 'create', name, declaration, value: creationOf(lowering, component) } : { kind: 'code', java: `${declaration} ${name};` };
    steps.push(...declared(component, step));
  }
  return steps;
}
