import { propertyList } from '../edit/property-list';
import { setProperty } from '../edit/set-property';
import type { Size } from '../geometry';
import { serializedDimension } from '../plan/values/serialized';
import type { Draft } from './draft';

/** Sets a property such as `preferredSize`, if the component has it. With no size, resets it. */
export function setSizeProperty(draft: Draft, name: string, propertyName: string, size: Size | undefined): void {
  const component = draft.component(name);
  const property = propertyList(component).get(propertyName);
  if (property) draft.apply(setProperty(draft.form, component, property, size && `${size.width}, ${size.height}`));
}

/** The size at which a form is shown when nothing else gives it one. */
export function setDesignerSize(draft: Draft, { width, height }: Size): void {
  const attributes = { name: 'designerSize', type: 'java.awt.Dimension', value: serializedDimension(width, height) };
  draft.apply(draft.entryEdit(draft.form.root, 'AuxValues', 'designerSize', { name: 'AuxValue', attributes }));
}
