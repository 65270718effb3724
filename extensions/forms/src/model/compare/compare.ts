import { simpleName } from '../beans/classes';
import type { Form, FormComponent } from '../form/form';
import { placingOf } from '../gestures/natures';
import { hunksBetween } from '../java/align';
import type { FormPair } from '../pair';
import type { Measure } from '../picture/picture';
import type { ComponentChange, Detail } from './change';
import { type Fact, Facts } from './facts';

/** One version of a form. There are no measures without a JDK. */
export interface Version {
  pair: FormPair;
  measures?: readonly Measure[];
}

const LONGEST_VALUE = 400;
/** Layouts in which the order of the children decides where they are. */
const ORDERED = new Set(['Flow', 'Grid', 'Box', 'JTabbedPane', 'Card', 'Overlay', undefined]);

/** A component that is gone was renamed if just one new one has its class and its values, or else its class and its very place. */
function renamesBetween(before: FormPair, after: FormPair): Map<string, string> {
  const renames = new Map<string, string>();
  const renamed = (name: string): string => renames.get(name) ?? name;
  const onlyIn = (form: Form, other: Form): FormComponent[] => [...form.components.values()].filter(({ name }) => !other.components.has(name));
  const signatures = [
    (each: FormComponent, facts: Facts): string | undefined => (each.properties.length > 0 ? each.properties.map(({ element }) => facts.keyOf(element)).join() : undefined),
    (each: FormComponent): string | undefined => (each.children.length > 0 ? each.children.map(({ name }) => renamed(name)).join() : undefined),
    (each: FormComponent, facts: Facts): string => JSON.stringify([each.parent?.children.indexOf(each), [...facts.of(each)].filter(([what]) => !what.startsWith('Event')).map(([, { key }]) => key)]),
  ];
  const [oldFacts, newFacts] = [new Facts(before, renamed), new Facts(after, (name) => name)];
  for (const signatureOf of signatures) {
    const taken = new Set(renames.values());
    const grouped = (components: FormComponent[], facts: Facts): Map<string, string[]> => {
      const groups = new Map<string, string[]>();
      for (const each of components) {
        const signature = signatureOf(each, facts);
        if (signature !== undefined) groups.set(each.className + signature, [...(groups.get(each.className + signature) ?? []), each.name]);
      }
      return groups;
    };
    const added = grouped(onlyIn(after.form, before.form).filter(({ name }) => !taken.has(name)), newFacts);
    for (const [signature, [old, ...rivals]] of grouped(onlyIn(before.form, after.form).filter(({ name }) => !renames.has(name)), oldFacts)) {
      const [name, ...others] = added.get(signature) ?? [];
      if (old && name && rivals.length + others.length === 0) renames.set(old, name);
    }
  }
  return renames;
}

function detailsBetween(before: Map<string, Fact>, after: Map<string, Fact>): Detail[] {
  const shown = (fact: Fact | undefined): string | undefined => {
    const text = fact?.show?.();
    return text && text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  };
  return [...new Set([...after.keys(), ...before.keys()])].filter((what) => before.get(what)?.key !== after.get(what)?.key).map((what) => {
    const [old, now] = [shown(before.get(what)), shown(after.get(what))];
    // A difference too deep for a line of text, such as one in a large table model, is only named.
    return old === now ? { what } : { what, before: old, after: now };
  });
}

/** The components that have changed places with their siblings, by their later names. */
function reordered(before: Form, after: Form, renamed: (name: string) => string): Set<string> {
  return new Set([...before.components.values()].flatMap((old) => {
    const now = after.components.get(renamed(old.name));
    if (!now || !(ORDERED.has(now.layout?.kind) || placingOf(now) === 'Menu')) return [];
    const [was, is] = [new Set(old.children.map(({ name }) => renamed(name))), new Set(now.children.map(({ name }) => name))];
    const [first, second] = [[...was].filter((name) => is.has(name)), [...is].filter((name) => was.has(name))];
    return hunksBetween(first.map((key) => ({ key })), second.map((key) => ({ key }))).flatMap(({ newFrom, newTo }) => second.slice(newFrom, newTo));
  }));
}

/** Where the picture has a component within its container, so that what moves with a panel has not moved. */
function geometryOf({ name, parent }: FormComponent, measures: Map<string, Measure>): Map<string, Fact> {
  const [own, around] = [measures.get(name), measures.get(parent?.name ?? '')];
  if (!own || (parent && placingOf(parent) === 'Menu')) return new Map();
  const origin = around?.pane ?? around ?? own;
  const texts = { Position: `${own.x - origin.x}, ${own.y - origin.y}`, Size: `${own.width} × ${own.height}` };
  return new Map(Object.entries(texts).filter(([what]) => parent ?? what === 'Size').map(([what, key]) => [what, { key, show: () => key }]));
}

function whole(kind: 'added' | 'removed', { name, className, parent }: FormComponent): ComponentChange {
  const side = kind === 'added' ? 'after' : 'before';
  return { kind, [side]: name, className: simpleName(className), details: parent ? [{ what: 'Container', [side]: parent.name }] : [] };
}

/** What differs between two versions, in the order of the component tree. A version that is missing has no components. */
export function changesBetween(before: Version | undefined, after: Version | undefined): ComponentChange[] {
  const componentsOf = (version: Version | undefined): FormComponent[] => [...(version?.pair.form.components.values() ?? [])];
  if (!before || !after) return [...componentsOf(after).map((each) => whole('added', each)), ...componentsOf(before).map((each) => whole('removed', each))];
  const renames = renamesBetween(before.pair, after.pair);
  const renamed = (name: string): string => renames.get(name) ?? name;
  const earlier = new Map(componentsOf(before).map((each) => [renamed(each.name), each]));
  const [oldFacts, newFacts] = [new Facts(before.pair, renamed), new Facts(after.pair, (name) => name)];
  const isMeasured = before.measures !== undefined && after.measures !== undefined;
  const measuresOf = ({ measures = [] }: Version): Map<string, Measure> => new Map(isMeasured ? measures.map((each) => [each.name, each]) : []);
  const [oldMeasures, newMeasures] = [measuresOf(before), measuresOf(after)];
  const swapped = reordered(before.pair.form, after.pair.form, renamed);
  const numberOf = (component: FormComponent): string => String((component.parent?.children.indexOf(component) ?? 0) + 1);

  const changes = componentsOf(after).flatMap((now): ComponentChange[] => {
    const old = earlier.get(now.name);
    if (!old) return [whole('added', now)];
    const stated = [
      ...(old.name === now.name ? [] : [{ what: 'Name', before: old.name, after: now.name }]),
      ...detailsBetween(oldFacts.of(old), newFacts.of(now)),
      ...(swapped.has(now.name) ? [{ what: 'Order', before: numberOf(old), after: numberOf(now) }] : []),
    ];
    const details = [...stated, ...detailsBetween(geometryOf(old, oldMeasures), geometryOf(now, newMeasures))];
    return details.length > 0 ? [{ kind: stated.length > 0 ? 'changed' : 'moved', before: old.name, after: now.name, className: simpleName(now.className), details }] : [];
  });
  return [...changes, ...[...earlier].filter(([name]) => !after.pair.form.components.has(name)).map(([, old]) => whole('removed', old))];
}
