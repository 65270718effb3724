import * as vscode from 'vscode';
import { changeHandlers, defaultHandlerName, type EventSlot, handlersAt } from '../model/edit/handlers';
import { componentIn } from '../model/form/form';
import type { Designer } from './designer';

/** Adds, renames, shares and removes one designer's event handlers. */
export class HandlerEditing {
  constructor(private readonly designer: Designer) {}

  /** Asks first where a method with code in it would go. */
  async set(names: readonly string[], slot: EventSlot, handlers: readonly string[]): Promise<void> {
    const { lostCode } = changeHandlers(this.designer.readPair(), names, slot, handlers);
    const [DELETE, KEEP] = ['Delete the Method', 'Keep the Method'];
    const question = `${lostCode.join(' and ')} ${lostCode.length > 1 ? 'hold' : 'holds'} code of yours.`;
    const answer = lostCode.length === 0 ? DELETE : await vscode.window.showWarningMessage(question, { modal: true, detail: 'The event will no longer call it.' }, DELETE, KEEP);
    if (answer) await this.designer.edit((pair) => changeHandlers(pair, names, slot, handlers, answer === KEEP).change());
  }

  /** Shows the first component's handler, with the cursor in its body. Without one, all the components get a new one. */
  async open(names: readonly string[], slot: EventSlot): Promise<void> {
    const { designer } = this;
    const [name = ''] = names;
    const handler = (): string | undefined => handlersAt(componentIn(designer.readPair().form, name), slot)[0];
    if (!handler()) await designer.edit((pair) => changeHandlers(pair, names, slot, [defaultHandlerName(pair, componentIn(pair.form, name), slot)]).change());
    await designer.showSource(handler());
  }
}
