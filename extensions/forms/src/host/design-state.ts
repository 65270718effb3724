import type { Registry } from '@shared/platform/layers/registry';
import { isWindow, simpleName } from '../model/beans/classes';
import { viewOf } from '../model/edit/property-view';
import type { FormComponent } from '../model/form/form';
import type { FormPair } from '../model/pair';
import type { DesignState, Part } from '../webview/protocol';
import { traitOf } from './component-traits';

/** A text property's value, if it can be edited as text. */
function editableText(pair: FormPair, component: FormComponent, name: string | undefined): string | undefined {
  const view = name === undefined || pair.formProblem ? undefined : viewOf(pair, component, { name, type: 'java.lang.String', preferred: true });
  return view?.editor && view.value;
}

/** What the page shows of a form, apart from its picture. */
export function designStateOf(pair: FormPair | undefined, registry: Registry): Pick<DesignState, 'windowTitle' | 'parts'> {
  const form = pair?.partialForm;
  if (!pair || !form) return { windowTitle: undefined, parts: [] };
  const partsOf = (component: FormComponent): Part[] => [{
    name: component.name,
    label: `${component === form.root ? pair.java.surroundings.className : component.name} (${simpleName(component.className)})`,
    parent: component.parent?.name,
    children: component.children.map(({ name }) => name),
    text: editableText(pair, component, traitOf(registry, component, 'textProperty')),
  }, ...component.children.flatMap(partsOf)];
  return { windowTitle: isWindow(form.root) ? editableText(pair, form.root, 'title') ?? '' : undefined, parts: [form.root, ...form.others].flatMap(partsOf) };
}
