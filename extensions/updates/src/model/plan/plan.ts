import semver from 'semver';
import { messageOf } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { ANY_VERSION, type Dependency, groupBy, inRange, isUpdate, labelOf, type Module, type Offer } from '../module';
import { explain } from './explain';
import { inOrder } from './order';
import { type Choice, solve } from './solve';
import { type Need, type Stock, targetOf } from './stock';

export interface Step {
  offer: Offer;
  action: 'install' | 'update' | 'downgrade' | 'reinstall';
  /** The installed version. */
  replaces?: string;
  /** Why it is in the plan, where the user did not ask for it. */
  reason?: string;
}

export interface Plan {
  /** In the order of installation. There are none when there are problems. */
  steps: Step[];
  problems: string[];
  /** Which better versions were passed over, and why. */
  notes: string[];
}

/** The best version in a range. */
export const requestFor = (wanted: Dependency): Need => ({ kind: 'request', ...wanted });

/** This very file. */
export const requestOf = (offer: Offer): Need => ({ kind: 'request', id: offer.id, range: offer.version, among: [offer] });

/** The best version in a range that one centre has. */
export const requestFrom = (centre: string, { id, range }: Dependency, stock: Stock): Need =>
  ({ kind: 'request', id, range, among: stock.offers.byId.get(id)?.filter((offer) => offer.centre === centre && inRange(offer.version, range)) });

/** The newest version that fits with the rest, or else the installed one. */
export function requestToUpdate(installed: Module, stock: Stock): Need {
  const newer = (stock.offers.byId.get(installed.id) ?? []).filter((offer) => isUpdate(offer, installed));
  return { kind: 'request', id: installed.id, range: ANY_VERSION, among: [...newer, installed] };
}

const asSentence = (text: string): string => text.replace(/^(you|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1));

function reasonFor(need: Need): string | undefined {
  if (need.kind === 'request') return undefined;
  if (need.kind === 'token') return `Provides ${need.token} for ${need.by.name}`;
  return `${{ dependency: 'Needed by', member: 'Part of', dependent: 'To keep working with' }[need.kind]} ${need.by.name}`;
}

function stepOf({ module, need }: Choice, stock: Stock): Step {
  const replaces = stock.installed(module.id)?.version;
  const action = replaces ? (['downgrade', 'reinstall', 'update'] as const)[semver.compare(module.version, replaces) + 1] : undefined;
  return { offer: module as Offer, action: action ?? 'install', replaces, reason: reasonFor(need) };
}

function ordered(chosen: Map<string, Choice>, stock: Stock): Plan {
  const choices = [...chosen.values()];
  const providers = groupBy(choices, ({ module }) => module.provides);
  const among = (wanted: Dependency[]): (Choice | undefined)[] => wanted.map(({ id }) => chosen.get(id));
  const order = inOrder(
    choices,
    ({ module }) => among(module.dependencies),
    ({ module }) => among(module.members).concat(module.requires.map((token) => providers.get(token)?.[0])),
  );
  if (order.cycle) {
    const circle = [...order.cycle, ...order.cycle.slice(0, 1)].map(({ module }) => labelOf(module)).join(' → ');
    return { steps: [], notes: [], problems: [`These extensions depend on each other in a cycle, so VS Code could start none of them: ${circle}.`] };
  }
  return {
    steps: order.ordered.filter(({ module }) => !stock.isInstalled(module)).map((choice) => stepOf(choice, stock)),
    problems: [],
    notes: choices.flatMap(({ passedOver }) =>
      (passedOver && !stock.isInstalled(passedOver.module) ? [`${labelOf(passedOver.module)} is passed over: ${explain(passedOver.why, stock)}`] : [])),
  };
}

/** Works out what to install, from the catalogs alone. */
export function planInstall(requests: readonly Need[], stock: Stock): Plan {
  const problems: string[] = [];
  // A need that cannot be met is set aside and the search repeated, so that the user hears of all of them at once.
  const waived = new Set<string>();
  const keyOf = (need: Need): string => `${need.by?.id} ${targetOf(need)}`;
  try {
    while (problems.length < LIMITS.reportedProblems) {
      const result = solve(stock, requests, (need) => waived.size > 0 && waived.has(keyOf(need)));
      if (result instanceof Map) {
        if (problems.length === 0) return ordered(result, stock);
        break;
      }
      problems.push(asSentence(explain(result, stock)));
      waived.add(keyOf(result.need));
    }
  } catch (error) {
    problems.push(messageOf(error));
  }
  return { steps: [], problems, notes: [] };
}
