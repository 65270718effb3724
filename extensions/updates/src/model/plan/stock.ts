import semver from 'semver';
import { type Editor, incompatibility } from '../editor';
import { ANY_VERSION, byPreference, groupBy, inRange, type Module, type Offer } from '../module';

/** Something that a plan must meet. `by` is the module that has the need; the user's own wishes have none. */
export type Need =
  | { kind: 'request'; id: string; range: string; by?: undefined; among?: readonly Module[] }
  | { kind: 'dependency' | 'member'; id: string; range: string; by: Module }
  | { kind: 'token'; token: string; by: Module }
  /** The installed `id` relies on what `by` replaces, and must go on working. */
  | { kind: 'dependent'; id: string; range: string; by: Module };

export const targetOf = (need: Need): string => (need.kind === 'token' ? need.token : need.id);

export const meets = (module: Module, need: Need): boolean =>
  (need.kind === 'token' ? module.provides.includes(need.token) : module.id === need.id && inRange(module.version, need.range));

/** VS Code's own extensions are in no centre, and a plan for another machine cannot see them. */
const isBuiltIn = (id: string): boolean => id.startsWith('vscode.');

function statedNeeds(by: Module): Need[] {
  const needs: Need[] = [];
  for (const { id, range } of by.dependencies) if (!isBuiltIn(id)) needs.push({ kind: 'dependency', id, range, by });
  for (const { id, range } of by.members) if (!isBuiltIn(id)) needs.push({ kind: 'member', id, range, by });
  for (const token of by.requires) needs.push({ kind: 'token', token, by });
  return needs;
}

/** Finds modules by their id, and by the tokens that they provide. */
export class ModuleIndex<Item extends Module> {
  readonly byId: Map<string, Item[]>;
  private byToken: Map<string, Item[]> | undefined;

  constructor(modules: readonly Item[]) {
    this.byId = groupBy(modules, ({ id }) => [id]);
    for (const versions of this.byId.values()) versions.sort(byPreference);
  }

  /** Whatever its version. */
  named(need: Need): readonly Item[] {
    if (need.kind !== 'token') return this.byId.get(need.id) ?? [];
    this.byToken ??= groupBy([...this.byId.values()].flat(), ({ provides }) => provides);
    return this.byToken.get(need.token) ?? [];
  }
}

/** What is installed and what is on offer, indexed for planning. Among equal offers, the earlier one wins. */
export class Stock {
  readonly offers: ModuleIndex<Offer>;
  private readonly present: ModuleIndex<Module>;
  /** For an installed id, the installed modules that it serves. */
  private readonly dependents: Map<string, Module[]>;

  constructor(offers: readonly Offer[], installed: readonly Module[], readonly editor: Editor) {
    this.offers = new ModuleIndex(offers);
    this.present = new ModuleIndex(installed);
    this.dependents = groupBy(installed, (module) => this.needsOf(module).flatMap((need) => this.present.named(need).map(({ id }) => id)));
  }

  installed(id: string): Module | undefined {
    return this.present.byId.get(id)?.[0];
  }

  isInstalled(module: Module): boolean {
    return this.installed(module.id) === module;
  }

  /** Everything that could meet a need, best first. What is installed stays if it can, and is never downgraded for another's sake. */
  candidatesFor(need: Need): readonly Module[] {
    const runs = (module: Module): boolean => this.isInstalled(module) || incompatibility(module, this.editor) === undefined;
    if (need.kind === 'request' && need.among) return need.among.filter(runs);
    const offers = this.offers.named(need).filter((offer) => meets(offer, need) && runs(offer));
    const present = this.present.named(need).filter((module) => meets(module, need));
    const isNewer = (offer: Module): boolean => semver.gt(offer.version, this.installed(offer.id)?.version ?? '0.0.0-0');
    if (need.kind !== 'request') return [...present, ...offers.filter(isNewer)];
    return present.length > 0 ? [...present, ...offers.filter(isNewer)].sort(byPreference) : offers;
  }

  needsOf(module: Module): Need[] {
    const current = this.installed(module.id);
    // An installed module must not get worse, but what it lacks already is no reason to refuse a plan.
    if (current === module) {
      return statedNeeds(module).filter((need) => need.kind !== 'member' && this.present.named(need).some((each) => meets(each, need)));
    }
    const wasRemoved = (id: string): boolean => !this.installed(id) && current?.members.some((member) => member.id === id) === true;
    const needs = statedNeeds(module).filter((need) => need.kind !== 'member' || !wasRemoved(need.id));
    for (const { id } of this.dependents.get(module.id) ?? []) needs.push({ kind: 'dependent', id, range: ANY_VERSION, by: module });
    return needs;
  }
}
