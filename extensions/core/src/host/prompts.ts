import * as vscode from 'vscode';
import { choicesOf } from '@shared/platform/choices';
import { labelOf, type Node } from '@shared/platform/node';
import type { Property } from '@shared/platform/properties';
import { messageOf } from '@shared/text/problems';

/** Asks for a text until `apply` takes it or the user gives up. A refused text stays in the box, with the cause. */
function askUntilTaken(title: string, value: string, prompt: string | undefined, apply: (text: string) => unknown): Promise<void> {
  const box = Object.assign(vscode.window.createInputBox(), { title, value, prompt, ignoreFocusOut: true });
  box.onDidChangeValue(() => (box.validationMessage = undefined));
  box.onDidAccept(async () => {
    if (box.busy) return;
    box.busy = true;
    try {
      if (box.value !== value) await apply(box.value);
      box.hide();
    } catch (error) {
      box.validationMessage = messageOf(error);
    }
    box.busy = false;
  });
  box.show();
  return new Promise<void>((resolve) => box.onDidHide(resolve)).finally(() => void box.dispose());
}

export const askToRename = (node: Node): Promise<void> => askUntilTaken(`Rename ${labelOf(node)}`, labelOf(node), undefined, (name) => {
  if (name.trim() === '') throw new Error('Type a name.');
  return node.rename?.(name.trim());
});

export async function askToEdit(property: Property): Promise<void> {
  if (property.edit) return property.edit();
  const { name, displayName = name, description, value, editor } = property;
  const title = `Edit ${displayName}`;
  const choices = choicesOf(editor);
  if (!choices) return askUntilTaken(title, value, description, (text) => property.set?.(text));
  const picked = await vscode.window.showQuickPick(choices.map((each) => ({ ...each, description: each.value === value ? 'current' : '' })), { title });
  if (picked && picked.value !== value) await property.set?.(picked.value);
}

export async function confirmDeleting(nodes: readonly Node[]): Promise<boolean> {
  if (nodes.every((node) => node.deleteWarning === false)) return true;
  const [only] = nodes.length === 1 ? nodes : [];
  const detail = [...new Set(nodes.map((node) => node.deleteWarning).filter(Boolean))].join('\n');
  const question = `Delete ${only ? `"${labelOf(only)}"` : `these ${nodes.length} items`}?`;
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, 'Delete')) === 'Delete';
}
