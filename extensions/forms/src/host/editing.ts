import * as vscode from 'vscode';
import { UserError } from '@shared/text/problems';
import { changeBundleText, changeProperty } from '../model/edit/change';
import { propertyList } from '../model/edit/property-list';
import { type FormComponent, ROOT_NAME } from '../model/form/form';
import { Draft } from '../model/gestures/draft';
import { whyNot } from '../model/gestures/fitting';
import { type Clip, type Drop, type Gesture, type Nature, OTHERS, type PaletteItem } from '../model/gestures/gesture';
import { constraintText, type LayoutRow } from '../model/gestures/layout-sheet';
import { laidOut, receiverOf } from '../model/gestures/natures';
import { perform } from '../model/gestures/perform';
import { mentioned } from '../model/gestures/references';
import { withDescendants } from '../model/gestures/structure';
import type { FormPair } from '../model/pair';
import { traitOf } from './component-traits';
import type { Designer } from './designer';
import { componentIn } from './property-sets';

/** What users do to one designer's form, with the questions that may need asking first. */
export class Editing {
  constructor(private readonly designer: Designer) {}

  async perform(gesture: Gesture): Promise<void> {
    const { designer } = this;
    let selection: string[] | undefined;
    await designer.edit(async (pair) => {
      // Before anything is worked out: a form that cannot be edited says so.
      void pair.guardedJava;
      const outcome = await perform(pair, gesture, (form, container) => designer.canvas.measure(pair, form, container));
      selection = outcome.selection;
      return outcome.change();
    });
    if (selection) designer.select(selection);
  }

  /** The selected container if it takes such components, or else the nearest one around the selection that does. */
  dropAtSelection(natures: readonly Nature[]): Drop {
    const selected = this.designer.readPair().form.components.get(this.designer.selectedNames[0] ?? ROOT_NAME);
    let [child, reason]: [FormComponent | undefined, string | undefined] = [undefined, undefined];
    for (let container = selected; container; [child, container] = [container, container.parent]) {
      const refusal = whyNot(natures, receiverOf(container));
      if (!refusal) return { container: container.name, index: child && laidOut(container).indexOf(child) + 1 };
      reason = refusal;
    }
    if (natures.every((nature) => nature === 'component') || reason?.includes(OTHERS)) return { container: OTHERS };
    throw new UserError(reason ?? 'Select a container first.');
  }

  add({ className, nature, size, preset }: PaletteItem): Promise<void> {
    return this.perform({ kind: 'add', item: { className, nature, size, preset }, drop: this.dropAtSelection([nature]) });
  }

  paste(clip: Clip): Promise<void> {
    const visual = clip.components.map(({ nature }) => nature).filter((nature) => nature !== 'bean');
    return this.perform({ kind: 'paste', clip, drop: visual.length > 0 ? this.dropAtSelection(visual) : { container: OTHERS } });
  }

  /** Asks first where the user's own code would no longer compile. */
  async remove(names: string[]): Promise<void> {
    const pair = this.designer.readPair();
    const going = names.map((name) => componentIn(pair, name)).filter(({ role }) => role !== 'root')
      .flatMap((component) => withDescendants(component.parent?.aux.has('autoScrollPane') ? component.parent : component));
    const used = mentioned(new Draft(pair.form, undefined), pair.java, new Set(going.map(({ name }) => name)));
    const question = `Your code uses ${used.join(', ')}. Delete anyway?`;
    if (used.length > 0 && !(await vscode.window.showWarningMessage(question, { modal: true, detail: 'It will not compile until you change it.' }, 'Delete'))) return;
    await this.perform({ kind: 'delete', names });
  }

  setRow({ bundleKey, gestureFor }: LayoutRow, text: string): Promise<void> {
    return bundleKey ? this.designer.edit((pair) => changeBundleText(pair, bundleKey, text)) : this.perform(gestureFor(text));
  }

  setText(name: string, text: string, ofTab: boolean): Promise<void> {
    const { designer } = this;
    if (ofTab) return this.setRow(constraintText(designer.readPair(), componentIn(designer.readPair(), name), 'tabName'), text);
    return designer.edit((pair) => {
      const component = componentIn(pair, name);
      const propertyName = this.traitOf(pair, name, 'textProperty') ?? 'text';
      return changeProperty(pair, component, propertyList(component).get(propertyName) ?? { name: propertyName, type: 'java.lang.String', preferred: true }, text);
    });
  }

  /** A double click opens the component's default handler, making it first if need be, or else edits its text. */
  async open(name: string): Promise<void> {
    const { designer } = this;
    const event = this.traitOf(designer.readPair(), name, 'defaultEvent');
    if (!event) return designer.post({ type: 'editText', name });
    const handler = (): string | undefined => componentIn(designer.readPair(), name).events.find((each) => each.event === event)?.handlers[0];
    if (!handler()) await this.perform({ kind: 'addHandler', name, event });
    await designer.showSource(handler());
  }

  private traitOf(pair: FormPair, name: string, trait: 'textProperty' | 'defaultEvent'): string | undefined {
    return traitOf(this.designer.services.platform.registry, componentIn(pair, name), trait);
  }
}
