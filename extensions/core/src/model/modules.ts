/** What the platform reads in an extension's manifest. */
export interface Module {
  id: string;
  /** The path of its layer, if it has one. */
  layer?: string;
  /** The extensions that it depends on or packs. */
  dependencies: readonly string[];
  provides: readonly string[];
  requires: readonly string[];
}

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' && value !== null ? { ...value } : {});
const namesOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

export function moduleOf(id: string, manifest: unknown): Module {
  const { contributes, extensionDependencies, extensionPack } = fieldsOf(manifest);
  const { beaneryLayer, beaneryModule } = fieldsOf(contributes);
  const { provides, requires } = fieldsOf(beaneryModule);
  return {
    id, layer: namesOf(beaneryLayer)[0], provides: namesOf(provides), requires: namesOf(requires),
    dependencies: [...namesOf(extensionDependencies), ...namesOf(extensionPack)],
  };
}

export const providersOf = <T extends Module>(token: string, modules: readonly T[]): T[] => modules.filter(({ provides }) => provides.includes(token));

/** Lowest layer first: an extension lies above those it depends on or takes a token from, and otherwise ids decide. */
function inLayerOrder<T extends Module>(modules: readonly T[]): T[] {
  const byId = new Map(modules.map((each) => [each.id.toLowerCase(), each]));
  const ordered: T[] = [];
  const visit = (id: string): void => {
    const module = byId.get(id);
    if (!module) return;
    byId.delete(id);
    const providers = module.requires.flatMap((token) => providersOf(token, modules)).map((each) => each.id);
    for (const dependency of [...module.dependencies, ...providers]) visit(dependency.toLowerCase());
    ordered.push(module);
  };
  for (const id of [...byId.keys()].sort()) visit(id);
  return ordered;
}

/** A module is off while no module that is on provides a token that it requires. `missing` has those tokens by the module's id. */
export function resolveModules<T extends Module>(installed: readonly T[]): { enabled: T[]; missing: Map<string, string[]> } {
  const missing = new Map<string, string[]>();
  for (let enabled = installed; ; enabled = enabled.filter(({ id }) => !missing.has(id))) {
    const provided = new Set(enabled.flatMap(({ provides }) => provides));
    const unmet = enabled.filter(({ requires }) => requires.some((token) => !provided.has(token)));
    if (unmet.length === 0) return { enabled: inLayerOrder(enabled), missing };
    for (const { id, requires } of unmet) missing.set(id, requires.filter((token) => !provided.has(token)));
  }
}
