import type * as vscode from 'vscode';
import type { Actions } from '../platform/actions';
import type { Lookup } from '../platform/lookup';
import { NODE, type Node } from '../platform/node';
import { registerCommands } from './commands';

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | undefined)?.lookup?.get === 'function';

/** A tree's menu passes the clicked node and the selected ones. From a key or the palette, the global selection is meant. */
export function nodesMeant(context: Lookup, clicked?: unknown, selected?: unknown): readonly Node[] {
  if (!isNode(clicked)) return context.all(NODE);
  return Array.isArray(selected) && selected.includes(clicked) ? selected.filter(isNode) : [clicked];
}

/** Registers commands that each run the action with that `command`, on the nodes that are meant. */
export function registerActionCommands(
  { actions, selection }: { actions: Actions; selection: { context: Lookup } }, commands: readonly string[],
): vscode.Disposable {
  return registerCommands(Object.fromEntries(commands.map((command) => [command, async (clicked?: unknown, selected?: unknown) => {
    const nodes = nodesMeant(selection.context, clicked, selected);
    const among = (each: readonly Node[]): ReturnType<Actions['of']> => actions.of(each).filter((action) => action.command === command);
    // An action for one node at a time is still in the menu of a node among several.
    const [action] = [...among(nodes), ...(isNode(clicked) ? among([clicked]) : [])];
    await action?.run();
  }])));
}
