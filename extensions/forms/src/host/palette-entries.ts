import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { isCatalogued, simpleName } from '../model/beans/classes';
import type { Nature } from '../model/gestures/gesture';
import { natureOf } from '../model/gestures/natures';
import type { BeanClass } from '../model/picture/painter';
import type { PaletteCategory, PaletteEntry } from '../webview/protocol';
import { traitOf } from './component-traits';

export const PALETTE = 'Forms/Palette';

type ClassFacts = (className: string) => BeanClass | undefined;

function entryOf(registry: Registry, { path, name, attributes }: LayerEntry, factsOf: ClassFacts): PaletteEntry[] {
  const { class: className, displayName, icon, width, height, preset, visual } = attributes;
  if (typeof className !== 'string' || !/^[\p{L}\p{N}_$.]+$/u.test(className)) return [];
  const facts = factsOf(className);
  const classed = { className, likeness: facts?.base ?? className };
  return [{
    id: path,
    className,
    label: String(displayName ?? facts?.displayName ?? (name || simpleName(className))),
    icon: String(icon ?? facts?.icon ?? traitOf(registry, classed, 'icon') ?? 'symbol-misc'),
    nature: isCatalogued(className) ? natureOf(classed) : natureOfClass(facts ?? { name: className, isVisual: visual !== false }),
    size: typeof width === 'number' && typeof height === 'number' ? { width, height } : undefined,
    preset: typeof preset === 'string' ? preset : undefined,
  }];
}

export const natureOfClass = ({ base = '', isVisual = true }: BeanClass): Nature =>
  (isCatalogued(base) ? natureOf({ className: base, likeness: base }) : isVisual ? 'component' : 'bean');

/** The palette, as the layers have it. */
export function paletteOf(registry: Registry, factsOf: ClassFacts): PaletteCategory[] {
  return registry.list(PALETTE).map(({ name, attributes, children }) => ({
    label: String(attributes.displayName ?? name), collapsed: attributes.collapsed === true, entries: children.flatMap((child) => entryOf(registry, child, factsOf)),
  }));
}

/** The JARs that palette items came from. They follow the project's own class path, so that a bean draws before the project has it. */
export const paletteJars = (registry: Registry): string[] =>
  registry.list(PALETTE).flatMap(({ children }) => children).flatMap(({ attributes: { jar } }) => (typeof jar === 'string' ? [jar] : []));
