type Edges<Item> = (item: Item) => readonly Item[];

/** What can be reached from `start` and is not yet in `seen`, each item after those it leads to. It uses no recursion, since chains can be long. */
function walk<Item>(start: Item, next: Edges<Item>, seen: Set<Item>, onCycle?: (cycle: Item[]) => void): Item[] {
  const finished: Item[] = [];
  const path: { item: Item; rest: Item[] }[] = [];
  const onPath = new Set<Item>();
  const enter = (item: Item): void => {
    if (onCycle && onPath.has(item)) onCycle(path.slice(path.findIndex((step) => step.item === item)).map((step) => step.item));
    if (seen.has(item)) return;
    seen.add(item);
    onPath.add(item);
    path.push({ item, rest: next(item).toReversed() });
  };
  enter(start);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const following = top.rest.pop();
    if (following !== undefined) enter(following);
    else {
      path.pop();
      onPath.delete(top.item);
      finished.push(top.item);
    }
  }
  return finished;
}

function walkAll<Item>(items: readonly Item[], next: Edges<Item>, onCycle?: (cycle: Item[]) => void): Item[][] {
  const seen = new Set<Item>();
  return items.map((item) => walk(item, next, seen, onCycle));
}

/**
 * Puts each item after those that it `must` follow, and after those that it `should` follow unless they lead back to it.
 * Where the former go round in a circle, `cycle` is one such circle.
 */
export function inOrder<Item>(items: readonly Item[], must: Edges<Item>, should: Edges<Item>): { ordered: Item[]; cycle?: Item[] } {
  const all: Edges<Item> = (item) => [...must(item), ...should(item)];
  const reversed = new Map<Item, Item[]>(items.map((item) => [item, []]));
  for (const item of items) for (const target of all(item)) reversed.get(target)?.push(item);
  // Kosaraju's two walks give the groups that lead to each other, and their order.
  const groups = walkAll(walkAll(items, all).flat().reverse(), (item) => reversed.get(item) ?? []).reverse();
  let cycle: Item[] | undefined;
  const ordered = walkAll(groups.flat(), must, (found) => (cycle ??= found)).flat();
  return { ordered, cycle };
}
