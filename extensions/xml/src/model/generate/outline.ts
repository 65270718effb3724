import { namesIn, printModel } from '../schema/content-model';
import type { Dtd, DtdElement } from '../schema/dtd';

/** For each element, the elements whose content model names it. */
export function parentsIn(dtd: Dtd): Map<string, string[]> {
  const parents = new Map<string, string[]>();
  for (const { name, model } of dtd.elements.values()) {
    for (const child of namesIn(model)) if (!parents.get(child)?.push(name)) parents.set(child, [name]);
  }
  return parents;
}

/** The elements that no other one holds, or else the first. */
export function rootsOf(dtd: Dtd): string[] {
  const parents = parentsIn(dtd);
  const names = [...dtd.elements.keys()];
  const roots = names.filter((name) => (parents.get(name) ?? []).every((parent) => parent === name));
  return roots.length > 0 ? roots : names.slice(0, 1);
}

export function contentText({ content, model }: DtdElement, printName = (name: string): string => name): string {
  if (content === 'elements' && model) return printModel(model, printName);
  if (content === 'mixed') return `(#PCDATA | ${namesIn(model).map(printName).join(' | ')})*`;
  return content === 'text' ? '(#PCDATA)' : content.toUpperCase();
}
