import type { Registry } from '@shared/platform/layers/registry';
import { ancestorsOf } from '../model/beans/classes';
import type { FormComponent } from '../model/form/form';

/** An attribute that the layers give the component's class, or else its nearest ancestor, under `Forms/Components`. */
export function traitOf(registry: Registry, component: Pick<FormComponent, 'className' | 'likeness'>, name: 'icon' | 'textProperty' | 'defaultEvent'): string | undefined {
  for (const className of [component.className, ...ancestorsOf(component)]) {
    const value = registry.find(`Forms/Components/${className}`)?.attributes[name];
    if (value !== undefined) return String(value) || undefined;
  }
  return undefined;
}
