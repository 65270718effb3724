export interface Contributor {
  id: string;
  dependencies: readonly string[];
}

/** Lowest layer first: an extension lies above those it depends on, and otherwise ids decide. */
export function inLayerOrder<T extends Contributor>(contributors: readonly T[]): T[] {
  const byId = new Map(contributors.map((each) => [each.id.toLowerCase(), each]));
  const ordered: T[] = [];
  const visit = (id: string): void => {
    const contributor = byId.get(id);
    if (!contributor) return;
    byId.delete(id);
    for (const dependency of contributor.dependencies) visit(dependency.toLowerCase());
    ordered.push(contributor);
  };
  for (const id of [...byId.keys()].sort()) visit(id);
  return ordered;
}
