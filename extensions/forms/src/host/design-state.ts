import type { Registry } from '@shared/platform/layers/registry';
import type { XmlElement } from '@shared/text/xml';
import { isWindow, simpleName } from '../model/beans/classes';
import { viewOf } from '../model/edit/property-view';
import { type FormComponent, propertyOf } from '../model/form/form';
import { type GroupTrees, readGroupTrees } from '../model/form/group-tree';
import { constraintText } from '../model/gestures/layout-sheet';
import { natureOf, placingOf, receiverOf } from '../model/gestures/natures';
import { withDescendants } from '../model/gestures/structure';
import { sideOf } from '../model/gestures/transfer';
import { bundlesOf } from '../model/i18n/bundles';
import type { FormPair } from '../model/pair';
import type { DesignState, Part } from '../webview/protocol';
import { traitOf } from './component-traits';

/** A text property's value, if it can be edited as text. */
function editableText(pair: FormPair, component: FormComponent, name: string | undefined): string | undefined {
  const view = name === undefined || pair.formProblem ? undefined : viewOf(pair, component, { name, type: 'java.lang.String', preferred: true });
  return view?.editor && view.value;
}

function partOf(pair: FormPair, component: FormComponent, registry: Registry): Part {
  const { name, parent, layout } = component;
  const placing = placingOf(component);
  return {
    name,
    label: `${component.role === 'root' ? pair.java.surroundings.className : name} (${simpleName(component.className)})`,
    parent: parent?.name,
    children: component.children.map((child) => child.name),
    nature: natureOf(component),
    placing,
    takesMenuBar: placing && receiverOf(component).takesMenuBar,
    trees: placing === 'Free' && layout ? treesOf(layout.element) : undefined,
    side: sideOf(component),
    isVertical: propertyOf(component, 'orientation')?.element.attributes.value === '0',
    isWrapped: parent && placingOf(parent) === 'Scroll' && !placing,
    text: editableText(pair, component, traitOf(registry, component, 'textProperty')),
    tabTitle: parent && placingOf(parent) === 'Tabs' ? constraintText(pair, component, 'tabName').value : undefined,
  };
}

/** A fault in them is reported with the form's other faults. */
function treesOf(layout: XmlElement): GroupTrees | undefined {
  try {
    return readGroupTrees(layout);
  } catch {
    return undefined;
  }
}

/** What the page shows of a form, apart from its picture. */
export function designStateOf(pair: FormPair | undefined, shown: string, registry: Registry): Pick<DesignState, 'windowTitle' | 'parts' | 'shown' | 'locale' | 'locales'> {
  const form = pair?.partialForm;
  if (!pair || !form) return { windowTitle: undefined, parts: [], shown, locale: '', locales: [] };
  const top = form.components.get(shown) ?? form.root;
  const parts = [form.root, ...form.others].flatMap(withDescendants).map((component) => partOf(pair, component, registry));
  const [{ resources, resources: { locale } }, bundles] = [pair, bundlesOf(pair)];
  const locales = bundles.length > 0 ? [...new Set(['', locale, ...bundles.flatMap((bundle) => resources.localesOf(bundle))])].sort() : [];
  return { parts, locale, locales, shown: top.name, windowTitle: isWindow(top) ? editableText(pair, top, 'title') ?? '' : undefined };
}
