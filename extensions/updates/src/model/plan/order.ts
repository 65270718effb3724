/** For each vertex, those that it leads to. */
type Graph = readonly (readonly number[])[];

/** The vertices that `starts` lead to, each after those that it leads to itself. There is no recursion, since chains can be long. */
function finishingOrder(graph: Graph, starts: Iterable<number>): { finished: number[]; cycle?: number[] } {
  const [UNSEEN, ON_PATH, FINISHED] = [0, 1, 2];
  const states = new Uint8Array(graph.length);
  const edgesTaken = new Uint32Array(graph.length);
  const finished: number[] = [];
  const path: number[] = [];
  let cycle: number[] | undefined;
  const enter = (vertex: number): void => {
    if (states[vertex] === ON_PATH) cycle ??= path.slice(path.indexOf(vertex));
    if (states[vertex] !== UNSEEN) return;
    states[vertex] = ON_PATH;
    path.push(vertex);
  };
  for (const start of starts) {
    enter(start);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const taken = edgesTaken[top] ?? 0;
      const next = graph[top]?.[taken];
      edgesTaken[top] = taken + 1;
      if (next !== undefined) enter(next);
      else {
        states[top] = FINISHED;
        finished.push(top);
        path.pop();
      }
    }
  }
  return { finished, cycle };
}

type Edges<Item> = (item: Item) => readonly (Item | undefined)[];

/**
 * Puts each item after those that it `must` follow, and after those that it `should` follow unless they lead back to it.
 * Where the former go round in a circle, `cycle` is one such circle. An edge to anything but an item is ignored.
 */
export function inOrder<Item>(items: readonly Item[], must: Edges<Item>, should: Edges<Item>): { ordered: Item[]; cycle?: Item[] } {
  const vertices = new Map<Item | undefined, number>();
  items.forEach((item, vertex) => vertices.set(item, vertex));
  const verticesOf = (some: readonly (Item | undefined)[]): number[] => some.map((item) => vertices.get(item)).filter((vertex) => vertex !== undefined);
  const itemsAt = (some: number[]): Item[] => some.map((vertex) => items[vertex] as Item);
  const strict = items.map((item) => verticesOf(must(item)));
  const all = items.map((item, vertex) => verticesOf(should(item)).concat(strict[vertex] ?? []));
  const reversed = items.map((): number[] => []);
  all.forEach((targets, vertex) => targets.forEach((target) => reversed[target]?.push(vertex)));
  // Kosaraju's two walks put the groups that lead to each other in order. The third walk orders each group.
  const byGroup = finishingOrder(reversed, finishingOrder(all, all.keys()).finished.reverse()).finished.reverse();
  const { finished, cycle } = finishingOrder(strict, byGroup);
  return { ordered: itemsAt(finished), cycle: cycle && itemsAt(cycle) };
}
