import { childNamed, childrenNamed, type XmlElement } from '@shared/text/xml';
import { nameOfConstant } from '../beans/constants';
import { bundleKeyOf } from '../edit/change';
import { propertyList } from '../edit/property-list';
import { viewOf } from '../edit/property-view';
import { FormError, type FormComponent } from '../form/form';
import { componentsIn, DEFAULT, type Interval, isGroup, readGroupTrees, stretches } from '../form/group-tree';
import type { FormPair } from '../pair';
import { GRID_FIELDS } from '../plan/layouts/grid-bag';
import { BORDER_SIDES, storedConstraints } from '../plan/layouts/layouts';
import { serializedSize } from '../plan/values/serialized';
import { elementsIn } from './committed';

/** Something that a form says of a component. Two versions agree when their keys do; the text is only worked out to be shown. */
export interface Fact {
  key: string;
  /** Missing for what a line of text cannot say. */
  show?: () => string;
}

/** A component's name in the later version. */
export type Renaming = (name: string) => string;

const plain = (text: string): Fact => ({ key: text, show: () => text });
const words = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase().replace(/^./, (first) => first.toUpperCase());

/** Attributes that say who wrote a value, or repeat it. */
const INCIDENTAL = new Set(['editor', 'attributes', 'PropertyName', 'noResource', 'preCode', 'postCode', 'tabName']);
const REFERENCES = new Set(['component', 'source', 'target']);

const CODE_NAMES: Record<string, string> = {
  CreateCodeCustom: 'Custom creation code', CreateCodePre: 'Code before creation', CreateCodePost: 'Code after creation', InitCodePre: 'Code before the properties',
  InitCodePost: 'Code after the properties', ListenersCodePost: 'Code after the listeners', AddingCodePre: 'Code before adding', AddingCodePost: 'Code after adding',
  LayoutCodePre: 'Code before the children', LayoutCodePost: 'Code after the children', allCodePost: 'Code after all else', DeclarationPre: 'Code before the declaration',
  DeclarationPost: 'Code after the declaration',
};

/** All that a form says of its components, by the words that a list of changes has for it. */
export class Facts {
  private readonly sizes = new Map<FormComponent, Map<string, Interval>[]>();

  constructor(private readonly pair: FormPair, private readonly renamed: Renaming) {}

  of(component: FormComponent): Map<string, Fact> {
    const { parent, className, role, events, aux, element } = component;
    return new Map<string, Fact>([
      ['Class', plain(className)],
      ...(role === 'root' ? [] : [['Container', { key: this.renamed(parent?.name ?? ''), show: () => parent?.name ?? 'Other Components' }] as const]),
      ...this.properties(component),
      ...events.map(({ event, handlers }) => [`Event ${event}`, plain(handlers.join(', '))] as const),
      ...childrenNamed(childNamed(element, 'BindingProperties'), 'BindingProperty').map((binding) =>
        [`Binding of ${binding.attributes.name}`, { key: this.keyOf(binding), show: () => `${binding.attributes.source} ${binding.attributes.sourcePath ?? ''}` }] as const),
      ...this.place(component),
      ...this.layout(component),
      ...(childNamed(element, 'SyntheticProperties')?.children ?? []).filter(({ attributes }) => attributes.name !== 'menuBar')
        .map(({ attributes: { name = '', value }, children: [child] }) => [words(name), plain(sizeOr(value ?? child?.attributes.value ?? ''))] as const),
      ...[...aux].map(([name, value]) => {
        const short = name.replace(/^\w+_/, '');
        return [name.startsWith('FormSettings_') ? `Setting "${words(short)}"` : Object.hasOwn(CODE_NAMES, short) ? CODE_NAMES[short] ?? '' : words(short), plain(sizeOr(value))] as const;
      }),
    ]);
  }

  /** Equal for elements that mean the same, with the texts that they take from bundles. */
  keyOf(element: XmlElement): string {
    return elementsIn(element).map((each) => {
      const attributes = Object.entries(each.attributes).filter(([name]) => !INCIDENTAL.has(name)).sort()
        .map(([name, value = '']) => [name, REFERENCES.has(name) || each.name === 'ComponentRef' ? this.renamed(value) : value]);
      return JSON.stringify([each.name, each.children.length, attributes, this.bundleText(each)]);
    }).join();
  }

  private bundleText(holder: XmlElement): string | undefined {
    const reference = bundleKeyOf(this.pair, holder);
    return reference && this.pair.resources.entry(reference.bundle, reference.key)?.value;
  }

  private properties(component: FormComponent): [string, Fact][] {
    return [...component.properties, ...component.accessibility].flatMap(({ name, element }) => {
      const show = (): string => {
        const property = propertyList(component).get(name);
        const [value, reference] = [property ? viewOf(this.pair, component, property).value : '', bundleKeyOf(this.pair, element)];
        return reference ? `${value} (key ${reference.key})` : value;
      };
      const label = name.replace('AccessibleContext.', '');
      const code = Object.entries({ before: element.attributes.preCode, after: element.attributes.postCode })
        .flatMap(([side, java]): [string, Fact][] => (java ? [[`Code ${side} ${label}`, plain(java)]] : []));
      return [[label, { key: this.keyOf(element), show }], ...code];
    });
  }

  /** Its constraints, or in Free Design its sizes. */
  private place(component: FormComponent): [string, Fact][] {
    const { parent, name } = component;
    if (parent?.layout?.kind === 'Group') {
      return this.intervalsOf(parent).flatMap((axis, index): [string, Fact][] => {
        const interval = axis.get(name);
        if (interval?.kind !== 'component') return [];
        const size = `${interval.pref === DEFAULT ? 'default' : interval.pref}${interval.link === undefined ? '' : ', same as others'}`;
        // What a resizing component was given depends only on its container's size at the time.
        return [[index === 0 ? 'Width' : 'Height', plain(stretches(interval) ? 'resizing' : size)]];
      });
    }
    const stored = storedConstraints(component);
    const numbers = Object.entries(stored?.attributes ?? {}).filter(([attribute]) => !INCIDENTAL.has(attribute) || stored?.children.length === 0).map(([attribute, value = '']): [string, Fact] => {
      const constants = GRID_FIELDS.find(([field]) => field === attribute)?.[2];
      return [words(attribute), plain((constants && nameOfConstant(constants, Number(value))) ?? (attribute === 'direction' ? BORDER_SIDES[value] : undefined) ?? value)];
    });
    return [...numbers, ...(stored?.children ?? []).map((holder): [string, Fact] => [words(holder.attributes.name ?? ''), this.stored(holder)])];
  }

  private stored(holder: XmlElement): Fact {
    const { value, name, code } = (holder.children[0] ?? holder).attributes;
    return { key: this.keyOf(holder), show: () => this.bundleText(holder) ?? value ?? code ?? name ?? '' };
  }

  private layout(container: FormComponent): [string, Fact][] {
    const { kind, element } = container.layout ?? {};
    if (!kind || !element) return [];
    const name: [string, Fact] = ['Layout', plain(kind === 'Group' ? 'Free Design' : kind)];
    if (kind === 'Code') return [name, ['Layout code', { key: this.keyOf(element) }]];
    if (kind === 'Group') return [name, ['Gaps and alignment', { key: this.arrangementOf(container) }]];
    return [name, ...element.children.filter(({ attributes }) => attributes.name !== 'useNullLayout').map((holder): [string, Fact] => [`Layout ${holder.attributes.name}`, this.stored(holder)])];
  }

  private treesOf({ layout }: FormComponent): Interval[] {
    try {
      return layout ? readGroupTrees(layout.element) : [];
    } catch (error) {
      // The picture says what is wrong with it.
      if (error instanceof FormError) return [];
      throw error;
    }
  }

  private intervalsOf(container: FormComponent): Map<string, Interval>[] {
    const known = this.sizes.get(container) ?? this.treesOf(container).map((tree) => new Map(componentsIn(tree).map((interval) => [interval.name, interval])));
    this.sizes.set(container, known);
    return known;
  }

  /** The groups and gaps, without the components' own sizes. */
  private arrangementOf(container: FormComponent): string {
    const shapeOf = (interval: Interval, inherited?: string): unknown => {
      const alignment = inherited && (interval.alignment ?? inherited);
      if (isGroup(interval)) return [alignment, interval.fixed, interval.members.map((member) => shapeOf(member, interval.kind === 'parallel' ? interval.groupAlignment : undefined))];
      return interval.kind === 'gap' ? [interval.padding, interval.pref, stretches(interval) && interval.max !== DEFAULT] : [alignment, this.renamed(interval.name)];
    };
    return JSON.stringify(this.treesOf(container).map((tree) => shapeOf(tree)));
  }
}

function sizeOr(value: string): string {
  const size = serializedSize(value);
  return size ? `${size.width} × ${size.height}` : value;
}
