import { applyEdits, type TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { childNamed, type XmlElement } from '@shared/text/xml';
import { type Content, copyElement, insertChild, type NewElement, removeElement, replaceElement } from '@shared/text/xml-edits';
import { insertSection } from '../edit/set-property';
import { componentIn, type Form, type FormComponent } from '../form/form';
import { readForm } from '../form/read';
import { OTHERS } from './gesture';

/** Removes an element, and the section around it if that is then empty. */
export const removeFromSection = (text: string, element: XmlElement): TextEdit => removeElement(text, element.parent?.children.length === 1 ? element.parent : element);

/** A form in the middle of a gesture. Every step is an edit of its text, so whatever a step does not concern keeps its bytes. */
export class Draft {
  constructor(public form: Form, private readonly superclass: string | undefined) {}

  get text(): string {
    return this.form.text;
  }

  component(name: string): FormComponent {
    return componentIn(this.form, name);
  }

  /** Components from before this call are stale after it. */
  apply(edits: readonly TextEdit[]): void {
    if (edits.length === 0) return;
    const { form, problems: [problem] } = readForm(applyEdits(this.text, edits), this.superclass);
    if (!form || problem) throw new UserError(`That would leave the form unreadable: ${problem?.message}`);
    this.form = form;
  }

  /** The edit that puts an element into one of a component's sections, or takes it out, by its `name` attribute. */
  entryEdit(component: FormComponent, sectionName: string, name: string, entry: NewElement | undefined): TextEdit[] {
    const section = childNamed(component.element, sectionName);
    const old = section?.children.find(({ attributes }) => attributes.name === name);
    if (old) return [entry ? replaceElement(this.text, old, entry) : removeFromSection(this.text, old)];
    if (!entry) return [];
    return [section ? insertChild(this.text, section, sectionName === 'SyntheticProperties' ? 0 : Infinity, entry) : insertSection(this.text, component, { name: sectionName, children: [entry] })];
  }

  /** Takes a component out of the form, and returns its XML. Its container's layout is the caller's to mend. */
  take(name: string): string {
    const { element, role, parent } = this.component(name);
    const xml = copyElement(this.text, element);
    this.apply([removeFromSection(this.text, element), ...(role === 'menuBar' && parent ? this.entryEdit(parent, 'SyntheticProperties', 'menuBar', undefined) : [])]);
    return xml;
  }

  put(content: Content, container: string, index = Infinity): void {
    const [owner, name] = container === OTHERS ? [this.form.root, 'NonVisualComponents'] : [this.component(container), 'SubComponents'];
    const section = childNamed(owner.element, name);
    const before = container === OTHERS ? undefined : owner.children.filter(({ role }) => role === 'child')[index];
    const at = before && section ? section.children.indexOf(before.element) : Infinity;
    this.apply([section ? insertChild(this.text, section, at, content) : insertSection(this.text, owner, { name, children: [content] })]);
  }

  /** The first name such as `jLabel3` that is free in the form and not among `taken`. */
  freeName(stem: string, taken: (name: string) => boolean): string {
    for (let number = 1; ; number++) if (!this.form.components.has(stem + number) && !taken(stem + number)) return stem + number;
  }
}
