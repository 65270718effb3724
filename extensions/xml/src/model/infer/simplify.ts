import { group, leaf, namesIn, occursOf, type Particle } from '../schema/content-model';
import type { ElementRule, Rules } from './stages';

/** How deep a repeated group may hold further ones. */
const GROUP_DEPTH = 8;

/** For each name, the names that were seen right after it. */
function successors(samples: string[][]): Map<string, Set<string>> {
  const graph = new Map<string, Set<string>>();
  for (const sample of samples) {
    for (const [index, name] of sample.entries()) {
      const next = graph.get(name) ?? new Set<string>();
      graph.set(name, index + 1 < sample.length ? next.add(sample[index + 1] ?? '') : next);
    }
  }
  return graph;
}

/** Tarjan's strongly connected components, earlier ones first. It keeps its own stack, since there may be thousands of names. */
function components(graph: Map<string, Set<string>>): string[][] {
  const found: string[][] = [];
  const [open, low] = [[] as string[], new Map<string, number>()];
  const enter = (name: string): { name: string; depth: number; rest: Iterator<string, undefined> } => {
    low.set(name, open.length);
    return { name, depth: open.push(name) - 1, rest: (graph.get(name) ?? new Set<string>()).values() };
  };
  const lower = (name: string, by: string): unknown => low.set(name, Math.min(low.get(name) ?? 0, low.get(by) ?? 0));
  for (const start of graph.keys()) {
    const path = low.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { value: next } = top.rest.next();
      if (next !== undefined) {
        if (low.has(next)) lower(top.name, next);
        else path.push(enter(next));
        continue;
      }
      path.pop();
      if (low.get(top.name) === top.depth) {
        found.push(open.splice(top.depth));
        for (const name of found.at(-1) ?? []) low.set(name, Infinity);
      }
      const parent = path.at(-1);
      if (parent) lower(parent.name, top.name);
    }
  }
  return found.reverse();
}

/** `(term, definition+)+`, where every run starts with one name and what follows it has an order. */
function repeatedGroup(runs: string[][], depth: number): Particle | undefined {
  const head = runs[0]?.[0];
  if (head === undefined || depth >= GROUP_DEPTH || runs.some(([first]) => first !== head)) return undefined;
  const tails: string[][] = [];
  for (const name of runs.flat()) {
    if (name === head) tails.push([]);
    else tails.at(-1)?.push(name);
  }
  const rest = orderedModel(tails, depth + 1);
  if (!rest.isOrdered || (rest.model.kind === 'choice' && rest.model.occurs !== '')) return undefined;
  return group('sequence', [leaf(head), ...(rest.model.kind === 'sequence' && rest.model.occurs === '' ? rest.model.items : [rest.model])], '+');
}

/**
 * Names that come before each other both ways form one repeated part. The parts are put in levels by the longest path
 * to each, so parts of one level never meet in a sample and are a choice. Each name stands once, which makes the model deterministic.
 */
function orderedModel(samples: string[][], depth = 0): { model: Particle; isOrdered: boolean } {
  const graph = successors(samples);
  const firstSeen = new Map([...graph.keys()].map((name, index) => [name, index]));
  const byFirstSeen = (a = '', b = ''): number => (firstSeen.get(a) ?? 0) - (firstSeen.get(b) ?? 0);
  const parts = components(graph).map((names) => ({ names: names.sort(byFirstSeen), level: 0, runs: [] as string[][] }));
  const partOf = new Map(parts.flatMap((part) => part.names.map((name) => [name, part] as const)));
  const levels: (typeof parts)[] = [];
  for (const part of parts) {
    (levels[part.level] ??= []).push(part);
    const later = part.names.flatMap((name) => [...(graph.get(name) ?? [])]).flatMap((name) => partOf.get(name) ?? []);
    for (const next of later) if (next !== part) next.level = Math.max(next.level, part.level + 1);
  }
  for (const sample of samples) {
    for (const [index, name] of sample.entries()) {
      const part = partOf.get(name);
      if (part === partOf.get(sample[index - 1] ?? '')) part?.runs.at(-1)?.push(name);
      else part?.runs.push([name]);
    }
  }
  let isOrdered = true;
  const particleOf = ({ names, runs }: (typeof parts)[number]): Particle => {
    const repeated = names.length > 1 ? repeatedGroup(runs, depth) : undefined;
    isOrdered &&= names.length === 1 || repeated !== undefined;
    return repeated ?? group('choice', names.map((name) => leaf(name)), occursOf(false, runs.some((run) => run.length > 1)));
  };
  const items = levels.map((level) => group('choice', level.sort((a, b) => byFirstSeen(a.names[0], b.names[0])).map(particleOf),
    occursOf(level.reduce((sum, { runs }) => sum + runs.length, 0) < samples.length, false)));
  return { model: group('sequence', items), isOrdered };
}

const anyOrderModel = (samples: string[][]): Particle =>
  group('choice', [...new Set(samples.flat())].map((name) => leaf(name)), occursOf(samples.some((sample) => sample.length === 0), true));

function unordered(samples: string[][], model: Particle): ElementRule['unordered'] {
  const sets = samples.map((sample) => new Set(sample));
  if (sets.some((set, index) => set.size !== samples[index]?.length)) return undefined;
  return namesIn(model).map((name) => ({ name, required: sets.every((set) => set.has(name)) }));
}

const simplifier = (modelOf: typeof orderedModel) => (rules: Rules): Rules => ({
  ...rules,
  elements: rules.elements.map((rule) => {
    if (rule.samples.every((sample) => sample.length === 0)) return rule;
    // Order among elements in running text is chance.
    if (rule.text) return { ...rule, model: { ...anyOrderModel(rule.samples), occurs: '*' } };
    const { model, isOrdered } = modelOf(rule.samples);
    return { ...rule, model, unordered: isOrdered ? undefined : unordered(rule.samples, model) };
  }),
});

export const SIMPLIFIERS = {
  ordered: simplifier(orderedModel),
  'any-order': simplifier((samples) => ({ model: anyOrderModel(samples), isOrdered: false })),
};
