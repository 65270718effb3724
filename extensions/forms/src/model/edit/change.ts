import { editBetween, type TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import type { XmlElement } from '@shared/text/xml';
import type { Form, FormComponent } from '../form/form';
import { Draft } from '../gestures/draft';
import { bundleEdits, type BundleText } from '../i18n/bundles';
import { MergeConflict, mergeChange } from '../java/merge';
import { mergeOverruling } from '../java/restore';
import type { FormPair } from '../pair';
import { bundleOf } from '../plan/values/resources';
import type { BeanProperty } from './property-list';
import { setProperty } from './set-property';

/** One gesture's edits, by file. */
export type Change = Map<string, TextEdit[]>;

/** The form can be edited, but the Java has been changed by hand just where the edit would go. */
export class Conflict extends Error {
  constructor(
    message: string,
    /** In the Java. */
    readonly offset: number,
    /** The same gesture with the Java left alone, and with the form's code in the place of those hand edits. */
    readonly formOnly: Change,
    readonly reconciled: () => Change,
  ) {
    super(message);
  }
}

/** The resource map of a form's class, in the Swing Application Framework. */
export function resourceMapOf({ java }: FormPair): string {
  return [...java.outline.packageName.split('.').filter(Boolean), 'resources', java.surroundings.className].join('/');
}

/** Where a text is kept, if the element that holds it only names a key. */
export function bundleKeyOf(pair: FormPair, holder: XmlElement): { bundle: string; key: string } | undefined {
  const [child] = holder.children;
  if (child?.name === 'ResourceString') return { bundle: bundleOf(child), key: child.attributes.key ?? '' };
  return holder.attributes.resourceKey === undefined ? undefined : { bundle: resourceMapOf(pair), key: holder.attributes.resourceKey };
}

function formAfter(pair: FormPair, formEdits: readonly TextEdit[]): Form {
  const draft = new Draft(pair.form, pair.java.outline.superclass);
  draft.apply(formEdits);
  return draft.form;
}

/** Edits of the user's own code that go with a change, and the handlers that they give new names. */
export interface Renaming {
  edits: TextEdit[];
  handlers: string[];
}

/** Completes edits of the form with those of its Java. Throws a `Conflict` where they cannot be placed safely. */
export function withJava(pair: FormPair, formEdits: TextEdit[], renaming: Renaming = { edits: [], handlers: [] }): Change {
  const [before, java] = [pair.form, pair.guardedJava];
  if (formEdits.length === 0) return new Map();
  const after = formAfter(pair, formEdits);
  const change = (javaEdits: TextEdit[]): Change => new Map([[pair.texts.formFile, formEdits], [pair.texts.javaFile, [...javaEdits, ...renaming.edits]]]);
  try {
    return change(pair.explaining(() => mergeChange(before, after, java, renaming.handlers)));
  } catch (error) {
    if (!(error instanceof MergeConflict)) throw error;
    throw new Conflict(error.message, error.offset, change([]), () => change(mergeOverruling(before, after, java, renaming.handlers)));
  }
}

/** The edits that turn the form into its draft. */
export const editsTo = ({ form }: FormPair, { text }: Draft): TextEdit[] => (text === form.text ? [] : [editBetween(form.text, text)]);

/** Edits a draft of the form. `change` completes that with the Java, and throws a `Conflict` where it cannot. */
export function changeDraft(pair: FormPair, edit: (draft: Draft) => void): { form: Form; edits: TextEdit[]; change: (renaming?: Renaming) => Change } {
  const draft = new Draft(pair.form, pair.java.outline.superclass);
  edit(draft);
  const edits = editsTo(pair, draft);
  return { edits, form: draft.form, change: (renaming) => withJava(pair, edits, renaming) };
}

/** Gives a property of each component a value, or with none resets it. A text from a bundle is changed in the bundle. */
export function changeProperties(pair: FormPair, targets: readonly { component: FormComponent; property: BeanProperty }[], value: string | undefined): Change {
  const texts: BundleText[] = [];
  const edits = targets.flatMap(({ component, property }) => {
    const holder = [...component.properties, ...component.accessibility].find(({ name }) => name === property.name)?.element;
    const reference = holder && property.type === 'java.lang.String' ? bundleKeyOf(pair, holder) : undefined;
    if (!reference || value === undefined) return pair.explaining(() => setProperty(pair.form, component, property, value));
    texts.push({ ...reference, value });
    return [];
  });
  return new Map([...(texts.length < targets.length ? withJava(pair, edits) : []), ...changeBundleTexts(pair, texts)]);
}

export const changeProperty = (pair: FormPair, component: FormComponent, property: BeanProperty, value: string | undefined): Change =>
  changeProperties(pair, [{ component, property }], value);

export function changeBundleTexts(pair: FormPair, texts: readonly BundleText[]): Change {
  const lost = texts.find(({ bundle, key }) => !pair.resources.entry(bundle, key));
  if (!lost) return bundleEdits(pair, texts);
  throw new UserError(`This text comes from the key ${lost.key} of ${lost.bundle}.properties, which was not found. Add it there, or reset the property first.`);
}
