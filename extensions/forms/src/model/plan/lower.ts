import { isA } from '../beans/classes';
import { LAYERS } from '../beans/constants';
import type { Form, FormComponent } from '../form/form';
import { BINDING_GROUP, bindingGroup, hasBindings, lowerBindings } from './bindings';
import { Lowering, referenceTo } from './context';
import type { Dialect } from './dialect';
import { declareDispatcher, dispatchCode, handlersOf, lowerEvents } from './events';
import { lowerGroupLayout } from './layouts/group-layout';
import { GRID_CONSTRAINTS } from './layouts/grid-bag';
import { addToParent, installLayout, layerOf } from './layouts/layouts';
import { type BuildPlan, call, type Step } from './plan';
import { lowerProperties, lowerProperty } from './properties';
import { constant } from './values/primitives';
import { isSerialized, lowerCreation, lowerFields } from './variables';
import { lowerWindowSize } from './window';

const isFreeDesign = (container: FormComponent | undefined): boolean => container?.layout?.kind === 'Group';
const inFreeDesign = (component: FormComponent): boolean => component.role === 'child' && isFreeDesign(component.parent);

function setLayer(lowering: Lowering, component: FormComponent): void {
  const { parent } = component;
  if (!parent || !isA(parent, 'javax.swing.JLayeredPane') || (parent.layout?.kind === 'JLayeredPane' && lowering.dialect.layersInAdd)) return;
  const layer = layerOf(component);
  if (layer === 0 && !inFreeDesign(component)) return;
  lowering.separate();
  lowering.run(call(referenceTo(parent), 'setLayer', referenceTo(component), constant(LAYERS, layer)));
}

/** What follows a component's adding. Returns whether it ends with code that a blank line should follow. */
function afterAdding(lowering: Lowering, component: FormComponent): boolean {
  if (component.parent) {
    lowerProperties(lowering, component, 'parent');
    lowering.customCode(component, 'AddingCodePost');
  }
  lowering.owner = component;
  const accessibility = isSerialized(component) ? [] : component.accessibility;
  for (const property of accessibility) lowerProperty(lowering, property);
  return lowering.customCode(component, 'allCodePost') || accessibility.length > 0;
}

function populateFreeDesign(lowering: Lowering, container: FormComponent): void {
  const children = container.children.filter(inFreeDesign);
  lowering.wantBlank();
  lowering.customCode(container, 'LayoutCodePre');
  lowering.wantBlank();
  for (const child of children) {
    lowering.customCode(child, 'AddingCodePre');
    if (!lowering.dialect.layersLast) setLayer(lowering, child);
  }
  lowering.wantBlank();
  lowerGroupLayout(lowering, container);
  if (lowering.dialect.layersLast) for (const child of children) setLayer(lowering, child);
  lowering.wantBlank();
  for (const child of children) afterAdding(lowering, child);
}

function populate(lowering: Lowering, container: FormComponent): void {
  if (!isFreeDesign(container)) {
    if (!lowering.dialect.layoutFirst) installLayout(lowering, container);
    lowering.customCode(container, 'LayoutCodePre');
  }
  for (const child of container.children) setUp(lowering, child);
  if (isFreeDesign(container)) populateFreeDesign(lowering, container);
  if (isFreeDesign(container) || container.children.length > 0) lowering.wantBlank();
  const wroteAny = lowering.wantBlank();
  lowerProperties(lowering, container, 'children');
  lowering.customCode(container, 'LayoutCodePost');
  if (wroteAny()) lowering.wantBlank();
}

/** One component's paragraph: its properties, listeners and children, and its adding to its parent. */
function setUp(lowering: Lowering, component: FormComponent): void {
  const withdrawBlank = lowering.wantBlank();
  const { layoutFirst } = lowering.dialect;
  if (layoutFirst && component.isContainer && !isFreeDesign(component) && installLayout(lowering, component)) lowering.wantBlank();
  lowering.owner = component;
  lowering.customCode(component, 'InitCodePre');
  if (!isSerialized(component)) lowerProperties(lowering, component, 'setup');
  lowerBindings(lowering, component);
  lowering.customCode(component, 'InitCodePost');
  lowerEvents(lowering, component);
  lowering.customCode(component, 'ListenersCodePost');
  const endsEarly = layoutFirst && component.role === 'root';
  if (endsEarly) afterAdding(lowering, component);
  if (component.isContainer) populate(lowering, component);
  withdrawBlank();
  if (inFreeDesign(component) || endsEarly) return;
  if (component.parent) {
    lowering.owner = component;
    lowering.customCode(component, 'AddingCodePre');
    if (!lowering.dialect.layersLast) setLayer(lowering, component);
    addToParent(lowering, component, component.parent);
    if (lowering.dialect.layersLast) setLayer(lowering, component);
  }
  if (afterAdding(lowering, component)) lowering.wantBlank();
}

/** Turns a form into the steps that build it, in NetBeans' order. Throws a `FormError` for a value of the wrong shape. */
export function lowerForm(form: Form, dialect: Dialect): BuildPlan {
  const lowering = new Lowering(form, dialect);
  const fields = lowerFields(lowering);
  const group = hasBindings(form) ? bindingGroup(lowering) : undefined;
  if (group) {
    fields.push({ kind: 'code', java: `private ${BINDING_GROUP} ${group};` });
    lowering.code(`${group} = new ${BINDING_GROUP}();`);
  }
  lowering.wantBlank();
  const tops = [...form.others, form.root];
  for (const component of tops) lowerCreation(lowering, component);
  declareDispatcher(lowering);
  for (const component of tops) setUp(lowering, component);
  if (group) {
    lowering.blank();
    lowering.code(`${group}.bind();`);
  }
  lowerWindowSize(lowering);
  const constraints = lowering.localNamed(GRID_CONSTRAINTS);
  const locals: Step[] = constraints ? [{ kind: 'code', java: `${GRID_CONSTRAINTS} ${constraints};` }] : [];
  return { fields, steps: [...locals, ...lowering.steps], handlers: handlersOf(lowering), ...dispatchCode(lowering) };
}
