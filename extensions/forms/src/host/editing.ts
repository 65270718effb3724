import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { UserError } from '@shared/text/problems';
import { isCatalogued } from '../model/beans/classes';
import { changeBundleTexts, changeProperties, changeProperty } from '../model/edit/change';
import { eventSlotsOf } from '../model/edit/handlers';
import { type BeanProperty, propertyList } from '../model/edit/property-list';
import { EDITORS } from '../model/editors/built-in';
import { propertyJob } from '../model/editors/panel';
import { changeByEditor, subjectOf } from '../model/editors/session';
import { componentIn, type FormComponent, ROOT_NAME } from '../model/form/form';
import { Draft } from '../model/gestures/draft';
import { whyNot } from '../model/gestures/fitting';
import { type Clip, type Drop, type Gesture, type Nature, OTHERS, type PaletteItem } from '../model/gestures/gesture';
import { constraintText, type LayoutRow } from '../model/gestures/layout-sheet';
import { laidOut, receiverOf } from '../model/gestures/natures';
import { perform } from '../model/gestures/perform';
import { mentioned } from '../model/gestures/references';
import { withDescendants } from '../model/gestures/structure';
import type { FormPair } from '../model/pair';
import type { BeanClass } from '../model/picture/painter';
import { classNamedBy } from '../model/project/bean-sources';
import { traitOf } from './component-traits';
import type { Designer } from './designer';
import { natureOfClass } from './palette-entries';
import { libraries } from './project-libraries';
import { editorsFor } from './property-editors';
import { hasChosenClassPath } from './settings';

/** What users do to one designer's form, with the questions that may need asking first. */
export class Editing {
  constructor(private readonly designer: Designer) {}

  async perform(wanted: Gesture): Promise<void> {
    const { designer } = this;
    const gesture = wanted.kind === 'add' ? { ...wanted, item: await this.completed(wanted.item) } : wanted;
    let selection: string[] | undefined;
    await designer.edit(async (pair) => {
      // Before anything is worked out: a form that cannot be edited says so.
      void pair.guardedJava;
      const outcome = await perform(pair, gesture, (form, container) => designer.canvas.measure(pair, form, container));
      // Who adds a table means the table, and not the scroll pane that came with it.
      const added = gesture.kind === 'add' ? outcome.form.components.get(outcome.selection?.[0] ?? '') : undefined;
      selection = added?.aux.has('autoScrollPane') ? added.children.map(({ name }) => name) : outcome.selection;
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

  /** Adds to a palette item what only its compiled class can tell. */
  async completed(item: PaletteItem): Promise<PaletteItem> {
    if (isCatalogued(item.className)) return item;
    const [{ base, isContainer, delegate } = { name: '' } as BeanClass] = await this.designer.canvas.classes([item.className], 'instance');
    return { ...item, base, isContainer, delegate };
  }

  /** Adds a class of the project, or of a library. One that is not compiled yet is a placeholder until it is. */
  async addClass(className: string): Promise<void> {
    const { designer } = this;
    const { outline, surroundings } = designer.readPair().java;
    if (className === [outline.packageName, surroundings.className].filter(Boolean).join('.')) throw new UserError('A form cannot hold itself.');
    if (!hasChosenClassPath(designer.documents.form.uri)) await libraries.find(designer.documents.form.uri);
    const [facts = { name: className }] = await designer.canvas.classes([className], 'class');
    if (facts.base && facts.problem && !isCatalogued(className)) throw new UserError(`${className} is no bean. ${facts.problem}`);
    await this.add({ className, nature: natureOfClass(facts) });
  }

  /** Adds the classes of dropped or pasted files, given as URIs or paths, to the component's container. */
  async addFiles(list: string, near?: string): Promise<void> {
    if (near) this.designer.select([near]);
    for (const line of list.split(/\r?\n/).filter((each) => each.trim() !== '')) await this.addClass(classNamedBy(line.trim()));
  }

  /** Gives components a property's value as one step, or with none resets it. */
  async setProperty(names: readonly string[], property: string, text: string | undefined): Promise<void> {
    const { designer } = this;
    const targets = await this.targetsOf(names, property);
    const [first] = targets;
    await designer.edit(async (pair) => {
      if (text === undefined || !first?.known.beanEditor) {
        return changeProperties(pair, targets.map(({ name, known }) => ({ component: componentIn(pair.form, name), property: known })), text);
      }
      const code = await designer.canvas.painter.javaFor(pair, first.name, property, text, designer.canvas.options);
      return changeByEditor(EDITORS.customCode, { code }, targets.map(({ name, known }) => subjectOf(pair, componentIn(pair.form, name), known)));
    });
  }

  async editProperty(names: readonly string[], property: string): Promise<void> {
    const { designer } = this;
    const targets = await this.targetsOf(names, property);
    const editors = targets[0] ? await editorsFor(designer.services.platform.registry, targets[0].known, showError) : [];
    designer.editorPanel.show(propertyJob(targets, editors, designer.beans.fonts));
  }

  paste(clip: Clip): Promise<void> {
    const visual = clip.components.map(({ nature }) => nature).filter((nature) => nature !== 'bean');
    return this.perform({ kind: 'paste', clip, drop: visual.length > 0 ? this.dropAtSelection(visual) : { container: OTHERS } });
  }

  /** Asks first where the user's own code would no longer compile. */
  async remove(names: string[]): Promise<void> {
    const pair = this.designer.readPair();
    const going = names.map((name) => componentIn(pair.form, name)).filter(({ role }) => role !== 'root')
      .flatMap((component) => withDescendants(component.parent?.aux.has('autoScrollPane') ? component.parent : component));
    const used = mentioned(new Draft(pair.form, undefined), pair.java, new Set(going.map(({ name }) => name)));
    const question = `Your code uses ${used.join(', ')}. Delete anyway?`;
    if (used.length > 0 && !(await vscode.window.showWarningMessage(question, { modal: true, detail: 'It will not compile until you change it.' }, 'Delete'))) return;
    await this.perform({ kind: 'delete', names });
  }

  setRow({ bundleKey, gestureFor }: LayoutRow, text: string): Promise<void> {
    return bundleKey ? this.designer.edit((pair) => changeBundleTexts(pair, [{ ...bundleKey, value: text }])) : this.perform(gestureFor(text));
  }

  setText(name: string, text: string, ofTab: boolean): Promise<void> {
    const { designer } = this;
    if (ofTab) return this.setRow(constraintText(designer.readPair(), componentIn(designer.readPair().form, name), 'tabName'), text);
    return designer.edit((pair) => {
      const component = componentIn(pair.form, name);
      const propertyName = this.traitOf(pair, name, 'textProperty') ?? 'text';
      return changeProperty(pair, component, propertyList(component).get(propertyName) ?? { name: propertyName, type: 'java.lang.String', preferred: true }, text);
    });
  }

  /** A double click opens the component's default handler, making it first if need be, or else edits its text. */
  async open(name: string): Promise<void> {
    const { designer } = this;
    const live = await designer.beans.knownOf(name);
    const event = live?.defaultEvent ?? this.traitOf(designer.readPair(), name, 'defaultEvent');
    const slot = eventSlotsOf(componentIn(designer.readPair().form, name), live).find((each) => each.event === event);
    return slot ? designer.handlers.open([name], slot) : designer.post({ type: 'editText', name });
  }

  private async targetsOf(names: readonly string[], property: string): Promise<{ name: string; known: BeanProperty }[]> {
    const { designer } = this;
    return Promise.all(names.map(async (name) => {
      const component = componentIn(designer.readPair().form, name);
      const known = propertyList(component, isCatalogued(component.className) && propertyList(component).has(property) ? undefined : await designer.beans.knownOf(name)).get(property);
      if (!known) throw new UserError(`${name} has no property "${property}".`);
      return { name, known: { ...designer.beans.liveOf(name)?.properties.find((each) => each.name === property), ...known } };
    }));
  }

  private traitOf(pair: FormPair, name: string, trait: 'textProperty' | 'defaultEvent'): string | undefined {
    return traitOf(this.designer.services.platform.registry, componentIn(pair.form, name), trait);
  }
}
