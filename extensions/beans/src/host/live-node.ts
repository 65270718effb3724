import { Emitter } from '@shared/platform/events';
import { InstanceContent, type LookupItem } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';

/** What a node is at one moment. */
export interface NodeState extends Omit<Node, 'lookup' | 'parent' | 'children' | 'onDidChange'> {
  capabilities?: LookupItem[];
  below?: NodeState[];
}

export interface LiveNode extends Node {
  /** Children whose names stay keep their nodes, and only those that show something new tell their views. */
  update(state: NodeState): void;
}

export function liveNode(first: NodeState, parent?: Node): LiveNode {
  const [changed, content] = [new Emitter(), new InstanceContent()];
  let [children, shown, held] = [new Map<string, LiveNode>(), '', ''];
  let given: Partial<NodeState> = {};
  const node: LiveNode = {
    name: first.name,
    parent,
    lookup: content.lookup,
    onDidChange: changed.event,
    update({ capabilities = [], below, ...state }) {
      Object.assign(node, Object.fromEntries(Object.keys(given).map((field) => [field, undefined])), (given = state));
      children = new Map(below?.map((child) => {
        const kept = children.get(child.name);
        kept?.update(child);
        return [child.name, kept ?? liveNode(child, node)];
      }));
      Object.assign(node, { children: below && (() => [...children.values()]) });
      const holding = JSON.stringify(capabilities.map((each) => [each.key, each.instance()]));
      const showing = JSON.stringify([state, [...children.keys()], state.propertySets?.(), state.actions?.()]);
      const [wasHeld, wasShown] = [held, shown];
      [held, shown] = [holding, showing];
      if (held !== wasHeld) content.set(capabilities);
      if (shown !== wasShown) changed.fire();
    },
  };
  node.update(first);
  return node;
}
