import { groupBy, type Module } from '../module';
import { inOrder } from './order';

export interface Removal {
  /** In the order of removal: each before those that it depends on. */
  modules: Module[];
  /** Why each is there, by id, unless it was asked for. */
  reasons: Map<string, string>;
  /** What stays, and loses something that it requires. */
  warnings: string[];
}

/** VS Code removes a pack's members with it, and refuses to remove what another extension depends on. So those go too. */
export function planRemoval(ids: readonly string[], installed: readonly Module[]): Removal {
  const byId = new Map(installed.map((module) => [module.id, module]));
  const dependents = groupBy(installed, ({ dependencies }) => dependencies.map(({ id }) => id));
  const going = new Set(ids.flatMap((id) => byId.get(id) ?? []));
  const reasons = new Map<string, string>();
  const add = (module: Module | undefined, reason: string): void => {
    if (!module || going.has(module)) return;
    going.add(module);
    reasons.set(module.id, reason);
  };
  for (const module of going) {
    for (const dependent of dependents.get(module.id) ?? []) add(dependent, `depends on ${module.name}`);
    for (const { id } of module.members) add(byId.get(id), `is part of ${module.name}`);
  }
  const staying = installed.filter((module) => !going.has(module));
  const kept = new Set(staying.flatMap(({ provides }) => provides));
  const lost = groupBy(going, ({ provides }) => provides.filter((token) => !kept.has(token)));
  const warnings = staying.flatMap(({ name, requires }) => requires.flatMap((token) =>
    lost.get(token)?.slice(0, 1).map((provider) => `${name} requires "${token}" from ${provider.name}, and may stop working.`) ?? []));
  // Members go before their pack, so that VS Code never takes one that something still depends on.
  const { ordered } = inOrder([...going], ({ id }) => dependents.get(id) ?? [], ({ members }) => members.map(({ id }) => byId.get(id)));
  return { modules: ordered, reasons, warnings };
}
