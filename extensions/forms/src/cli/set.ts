import { type Command, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { changeProperty, Conflict } from '../model/edit/change';
import { type BeanProperty, propertyList } from '../model/edit/property-list';
import { type FormComponent, ROOT_NAME } from '../model/form/form';
import type { FormPair } from '../model/pair';
import { Painter } from '../model/picture/painter';
import { loadPair } from '../model/project/stored-pair';
import { Workspace } from '../model/project/workspace';
import { classPathOf, helperFor, JVM_OPTIONS } from './jvm';

function componentNamed({ form, java }: FormPair, name: string): FormComponent {
  const component = form.components.get(name) ?? (name === 'this' || name === java.surroundings.className ? form.root : undefined);
  if (component) return component;
  throw new UserError(`The form has no component named "${name}". It has ${[...form.components.keys()].slice(0, 40).join(', ')}.`);
}

/** A JVM is started only for a property that neither the form nor the catalogue knows. */
async function propertyNamed(pair: FormPair, component: FormComponent, name: string, invocation: Invocation): Promise<BeanProperty> {
  let list = propertyList(component);
  if (!list.has(name)) {
    const helper = helperFor(invocation);
    const live = await new Painter(helper).describe(pair, component.name, { classPath: classPathOf(invocation) }).finally(() => helper.dispose());
    list = propertyList(component, { ...live, properties: live.properties.map((each) => ({ ...each, hidden: false })) });
  }
  const property = list.get(name);
  if (property) return property;
  const hint = component.className.startsWith('java') ? `It has ${[...list.keys()].sort().join(', ')}.` : 'Give --classpath to read the properties of its class.';
  throw new UserError(`${component.name} has no property "${name}". ${hint}`);
}

export const set: Command = {
  name: 'form set',
  summary: `Set a property in the form and its Java, as the designer does. The form itself is named ${ROOT_NAME}`,
  operands: ['FILE', 'NAME.PROPERTY', 'VALUE'],
  options: { ...JVM_OPTIONS, ...JSON_OPTION },
  example: 'form set src/shop/OrderFrame.form totalLabel.text "Total due"',
  async run(invocation) {
    const [file = '', target = '', value = ''] = invocation.operands;
    const [, name, propertyName] = /^([^.]+)\.(.+)$/.exec(target) ?? [];
    if (!name || !propertyName) throw new UserError(`"${target}" is not a component and a property, such as jLabel1.text.`);
    const report = new Report(invocation.flag('json'));
    let pair: FormPair | undefined;
    try {
      const stored = loadPair(file, new Workspace(classPathOf(invocation)));
      pair = stored.pair;
      const component = componentNamed(pair, name);
      report.entry({ file, changed: stored.write(changeProperty(pair, component, await propertyNamed(pair, component, propertyName, invocation), value)) });
    } catch (error) {
      const advice = 'Nothing was changed. "beanery form check" shows the difference, and "beanery form generate" writes the code anew.';
      report.failure(file, error instanceof Conflict && pair ? new UserError(`${error.message} ${advice}`, pair.texts.javaFile, placeOf(pair.java.text, error.offset)) : error);
    }
    return report.finish();
  },
};
