import type { Node } from './node';

export interface NodeFilter {
  /** What differs from the original. It is asked for every time, so it can follow the original. */
  override?(original: Node): Partial<Node>;
  /** Which children show. */
  includes?(child: Node): boolean;
  /** Applies the filter to all that lies below, too. Otherwise the children only get their new parent. */
  readonly deep?: boolean;
}

/** Shows a node in another place or another way. All that is not overridden is the original's, live. */
export function filterNode(original: Node, filter: NodeFilter = {}, parent?: Node): Node {
  const wrappers = new WeakMap<Node, Node>();
  const originals = new WeakMap<Node, Node>();
  const wrap = (child: Node): Node => {
    const wrapper = wrappers.get(child) ?? filterNode(child, filter.deep ? filter : {}, node);
    wrappers.set(child, wrapper);
    originals.set(wrapper, child);
    return wrapper;
  };
  const children = async (limit?: number): Promise<Node[]> => {
    for (let asked = limit; ; asked = (asked ?? 0) * 4) {
      const all = (await original.children?.(asked)) ?? [];
      const shown = all.filter((child) => filter.includes?.(child) ?? true);
      if (!limit || shown.length >= limit || all.length !== asked) return shown.slice(0, limit).map(wrap);
    }
  };
  // Children that are filtered out keep their places.
  const reorder = async (order: readonly Node[]): Promise<unknown> => {
    const moved = order.map((each) => originals.get(each) ?? each);
    const isMoved = new Set(moved);
    let next = 0;
    return original.reorder?.(((await original.children?.()) ?? []).map((child) => (isMoved.has(child) ? moved[next++] ?? child : child)));
  };
  const node = new Proxy({} as Node, {
    get(_target, name: keyof Node): unknown {
      const overrides = filter.override?.(original) ?? {};
      if (name in overrides) return overrides[name];
      if (name === 'parent') return parent;
      if (name === 'children') return original.children && children;
      if (name === 'reorder') return original.reorder && reorder;
      const value = original[name];
      return typeof value === 'function' ? value.bind(original) : value;
    },
  });
  return node;
}
