import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { messageOf, UserError } from '@shared/text/problems';
import { checkedName, textMarkup } from '../model/edit/change';
import { KINDS } from '../model/edit/kinds';
import { NEW_NODES, newPiece, type Question } from '../model/edit/new-nodes';
import { type OutlineItem, type View, VIEWS } from '../model/edit/outline';
import { canHold, insert, move, pieceOf, readPiece, remove, shift, type Target, targetFor } from '../model/edit/structure';
import { LIMITS } from '../model/limits';
import type { Kind } from '../model/syntax/tree';
import type { Session, Sessions } from './session';
import { documentFor, inputOf, lanes } from './workspace';

/** The sidebar passes the item itself, and the tree editor's menu an object with its name. Answers that are given are not asked for. */
interface Argument {
  name?: string;
  newKind?: Kind;
  answers?: string[];
  view?: View;
  inSidebar?: boolean;
}

type Action = (session: Session, item: OutlineItem, argument: Argument) => unknown;

/** A list to pick from, in which any other name can be typed too. */
function pickName(prompt: string, offered: vscode.QuickPickItem[]): Promise<string | undefined> {
  const pick = Object.assign(vscode.window.createQuickPick(), { placeholder: prompt, items: offered, ignoreFocusOut: true });
  return new Promise<string | undefined>((resolve) => {
    pick.onDidChangeValue((value) => (pick.items = value === '' || offered.some(({ label }) => label === value)
      ? offered
      : [{ label: value, description: 'new name' }, ...offered]));
    pick.onDidAccept(() => resolve(pick.selectedItems[0]?.label ?? pick.value));
    pick.onDidHide(() => resolve(undefined));
    pick.show();
  }).finally(() => pick.dispose());
}

function nameProblem(name: string): string | undefined {
  try {
    return void checkedName(name);
  } catch (error) {
    return messageOf(error);
  }
}

async function answer({ prompt, value, isName }: Question, offered: vscode.QuickPickItem[] = []): Promise<string | undefined> {
  return isName && offered.length > 0
    ? pickName(prompt, offered)
    : vscode.window.showInputBox({ prompt, value, ignoreFocusOut: true, validateInput: isName ? nameProblem : undefined });
}

async function namesThatFit({ document }: Session, kind: Kind, { node, where }: Target): Promise<vscode.QuickPickItem[]> {
  const [input, parent] = [inputOf(document), where === 'inside' ? node : node.parent];
  if ((kind !== 'element' && kind !== 'attribute') || input.source.text.length > LIMITS.liveCharacters) return [];
  const names = await lanes.typing.run('names', {
    ...input, kind, owner: parent?.parent ? parent.start : -1, offset: where === 'before' ? node.start : node.end,
  });
  return names.map(({ label, detail }) => ({ label, description: detail }));
}

function requireTarget(item: OutlineItem, kind: Kind, where?: 'before' | 'after'): Target {
  const target = where && canHold(item.syntax.parent, kind) ? { node: item.syntax, where } : targetFor(item.syntax, kind);
  if (!target) throw new UserError(`${KINDS[kind].title} cannot be added here.`);
  return target;
}

const add = (fixed?: Kind, where?: 'before' | 'after'): Action => async (session, item, argument) => {
  const fits = (kind: Kind): boolean => (where ? canHold(item.syntax.parent, kind) : targetFor(item.syntax, kind) !== undefined);
  const kinds = (Object.keys(NEW_NODES) as Kind[]).filter(fits).sort((a, b) => Number(canHold(item.syntax, b)) - Number(canHold(item.syntax, a)));
  const choices = kinds.map((each) => ({ label: `$(${KINDS[each].icon}) ${KINDS[each].label}`, each }));
  const kind = fixed ?? argument.newKind
    ?? (await vscode.window.showQuickPick(choices, { placeHolder: `Add ${where ?? 'to'} ${item.displayName}` }))?.each;
  if (!kind) return;
  const answers = [...(argument.answers ?? [])];
  for (const question of NEW_NODES[kind]?.questions.slice(answers.length) ?? []) {
    const given = await answer(question, question.isName ? await namesThatFit(session, kind, requireTarget(item, kind, where)) : []);
    if (given === undefined) return;
    answers.push(given);
  }
  await session.apply((editing) => insert(editing, requireTarget(item, kind, where), newPiece(editing, kind, answers)));
};

const editProperty = (name: string): Action => async (_, item, { answers = [] }) => {
  const property = item.properties.find((each) => each.name === name && each.edit);
  if (!property) throw new UserError(`${item.displayName} has no ${name} to change.`);
  if (property.value.includes('\n') && answers.length === 0) return vscode.commands.executeCommand('beanery.core.properties.focus');
  const value = answers[0] ?? await answer({ prompt: property.label, value: property.value, isName: name === 'name' });
  return value === undefined ? undefined : item.set(name, value);
};

/** Folders and the document itself are no nodes of the text. */
const onNode = (action: Action): Action => (session, item, argument) => {
  if (item.isFolder || !item.parent) throw new UserError('Select a node of the document first.');
  return action(session, item, argument);
};

const copy: Action = ({ outline }, item) => vscode.env.clipboard.writeText(pieceOf(outline.editing, item.syntax).markup);
const removeItem: Action = (session, item) => session.apply((editing) => remove(editing, item.syntax));

const ACTIONS: Record<string, Action> = {
  add: add(),
  addElement: (session, item, argument) =>
    add(targetFor(item.syntax, 'elementDeclaration') ? 'elementDeclaration' : 'element')(session, item, argument),
  addAttribute: (session, item, argument) =>
    add((['attributeDeclaration', 'attributeList'] as const).find((kind) => targetFor(item.syntax, kind)) ?? 'attribute')(session, item, argument),
  addBefore: onNode(add(undefined, 'before')),
  addAfter: onNode(add(undefined, 'after')),
  rename: onNode(editProperty('name')),
  edit: onNode(editProperty('value')),
  delete: onNode(removeItem),
  copy: onNode(copy),
  cut: onNode(async (session, item) => {
    await copy(session, item, {});
    return removeItem(session, item, {});
  }),
  async paste(session, item) {
    const clipboard = await vscode.env.clipboard.readText();
    return session.apply((editing) => {
      const piece = readPiece(clipboard, (text) => textMarkup(editing, text));
      return insert(editing, requireTarget(item, piece.kind), piece);
    });
  },
  duplicate: onNode((session, item) =>
    session.apply((editing) => insert(editing, { node: item.syntax, where: 'after' }, pieceOf(editing, item.syntax)))),
  moveUp: onNode((session, item) => session.apply((editing) => shift(editing, item.syntax, -1))),
  moveDown: onNode((session, item) => session.apply((editing) => shift(editing, item.syntax, 1))),
  async chooseView(session, _, argument) {
    const choices = (Object.keys(VIEWS) as View[]).map((view) =>
      ({ label: VIEWS[view], description: view === session.outline.view ? 'shown now' : '', view }));
    const view = argument.view ?? (await vscode.window.showQuickPick(choices, { placeHolder: 'What the tree shows' }))?.view;
    if (view && Object.hasOwn(VIEWS, view)) session.setView(view);
  },
  async showInText(session, item) {
    const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === session.document);
    await vscode.window.showTextDocument(session.document, shown?.viewColumn ?? vscode.ViewColumn.Beside);
    session.select(item);
    session.showInText();
  },
};

/** Without `where`, the node goes into the item if it can, and otherwise before it. */
export function drop(session: Session, dragged: OutlineItem, onto: OutlineItem, where?: Target['where']): Promise<void> {
  return session.apply((editing) =>
    move(editing, dragged.syntax, {
      node: onto.syntax, where: onto.isFolder ? 'inside' : where ?? (canHold(onto.syntax, dragged.syntax.kind) ? 'inside' : 'before'),
    }));
}

/** `editInPlace` lets an active tree editor take over renaming and editing. A key in the sidebar acts on the row that is `highlighted` there. */
export function registerTreeCommands(
  sessions: Sessions, editInPlace: (item: OutlineItem, property: string) => boolean, highlighted: () => Argument | undefined,
): vscode.Disposable {
  const command = (name: string, action: Action) => async (passed?: Argument): Promise<unknown> => {
    const given = passed?.inSidebar ? highlighted() : passed;
    if (passed?.inSidebar && !given) return undefined;
    const argument = given ?? {};
    const session = sessions.holding(argument.name ?? '') ?? sessions.of(await documentFor(given));
    await session.current();
    const item = argument.name === undefined ? session.selected ?? session.outline.root : session.outline.item(argument.name);
    if (!item) throw new UserError('That node is no longer in the document.');
    const property = { rename: 'name', edit: 'value' }[name];
    const isFromSidebar = given === item;
    return property && !isFromSidebar && !argument.answers && editInPlace(item, property) ? undefined : action(session, item, argument);
  };
  return registerCommands(Object.fromEntries(Object.entries(ACTIONS).map(([name, action]) => [`beanery.xml.${name}`, command(name, action)])));
}
