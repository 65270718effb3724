import type { ChildPage } from '@shared/platform/child-pages';
import { type Cell, CHILD_TABLE, type PageRequest } from '@shared/platform/child-table';
import { labelOf, type Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** By name. Where two sets have the same name, the first counts. */
export async function cellsOf(node: Node): Promise<Map<string, Cell>> {
  const cells = new Map<string, Cell>();
  for (const set of (await node.propertySets?.()) ?? []) for (const cell of set.properties) if (!cells.has(cell.name)) cells.set(cell.name, cell);
  return cells;
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Numbers by value and before texts. Those too long for a double are told apart by their digits. */
function compare(a: string, b: string): number {
  const [isNumber, otherIsNumber] = [NUMBER.test(a), NUMBER.test(b)];
  if (isNumber !== otherIsNumber) return isNumber ? -1 : 1;
  return isNumber ? Number(a) - Number(b) || collator.compare(a, b) * (a.startsWith('-') ? -1 : 1) : collator.compare(a, b);
}

/** All children, as the view shows them. With `keepsParents`, those that have children pass the filter, since a match may lie below. */
export async function arrange(parent: Node, { sorting, filter }: Pick<PageRequest, 'sorting' | 'filter'>, keepsParents: boolean): Promise<Node[]> {
  const all = (await parent.children?.(LIMITS.sortedChildren + 1)) ?? [];
  if (all.length > LIMITS.sortedChildren) throw new UserError(`More than ${LIMITS.sortedChildren} rows cannot be sorted or filtered here.`);
  const wanted = filter.toLowerCase();
  const kept: { node: Node; value: string }[] = [];
  for (const node of all) {
    const cells = wanted !== '' || sorting?.column !== undefined ? await cellsOf(node).catch(() => undefined) : undefined;
    const texts = (): string[] => [labelOf(node), node.description ?? '', ...[...(cells?.values() ?? [])].map(({ value }) => value)];
    if (wanted === '' || (keepsParents && node.children) || texts().some((text) => text.toLowerCase().includes(wanted))) {
      kept.push({ node, value: sorting?.column === undefined ? labelOf(node) : cells?.get(sorting.column)?.value ?? '' });
    }
  }
  if (sorting) kept.sort((a, b) => compare(a.value, b.value) * (sorting.descending ? -1 : 1));
  return kept.map(({ node }) => node);
}

/** Reads no more children than the page needs, unless it has to sort or filter them itself. */
export async function pageOf(parent: Node, request: PageRequest, keepsParents: boolean): Promise<ChildPage> {
  const table = parent.lookup.get(CHILD_TABLE);
  if (table?.page) return table.page(request);
  const end = request.offset + request.limit;
  const nodes = request.sorting || request.filter !== '' ? await arrange(parent, request, keepsParents) : (await parent.children?.(end + 1)) ?? [];
  return { nodes: nodes.slice(request.offset, end), hasMore: nodes.length > end };
}
