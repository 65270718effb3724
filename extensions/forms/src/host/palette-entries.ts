import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { isCatalogued, simpleName } from '../model/beans/classes';
import { natureOf } from '../model/gestures/natures';
import type { PaletteCategory, PaletteEntry } from '../webview/protocol';
import { traitOf } from './component-traits';

function entryOf(registry: Registry, { path, name, attributes }: LayerEntry): PaletteEntry[] {
  const { class: className, displayName, icon, width, height, preset, visual } = attributes;
  if (typeof className !== 'string' || !/^[\p{L}\p{N}_$.]+$/u.test(className)) return [];
  const classed = { className, likeness: className };
  return [{
    id: path,
    className,
    label: String(displayName ?? (name || simpleName(className))),
    icon: String(icon ?? traitOf(registry, classed, 'icon') ?? 'symbol-misc'),
    nature: isCatalogued(className) ? natureOf(classed) : visual === false ? 'bean' : 'component',
    size: typeof width === 'number' && typeof height === 'number' ? { width, height } : undefined,
    preset: typeof preset === 'string' ? preset : undefined,
  }];
}

/** The palette, as the layers' folder `Forms/Palette` has it. */
export function paletteOf(registry: Registry): PaletteCategory[] {
  return registry.list('Forms/Palette').map(({ name, attributes, children }) => ({
    label: String(attributes.displayName ?? name), collapsed: attributes.collapsed === true, entries: children.flatMap((child) => entryOf(registry, child)),
  }));
}

export const paletteEntries = (registry: Registry): PaletteEntry[] => paletteOf(registry).flatMap(({ entries }) => entries);
