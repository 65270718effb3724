import { applyEdits, type TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { escapePropertyValue } from '@shared/text/properties';
import type { XmlElement } from '@shared/text/xml';
import type { Form, FormComponent } from '../form/form';
import { readForm } from '../form/read';
import { MergeConflict, mergeChange, reconcile } from '../java/merge';
import type { FormPair } from '../pair';
import { bundleOf } from '../plan/values/resources';
import type { BundleEntry } from '../project/resources';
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
    /** The same gesture with the Java left alone, and with the Java made what the form describes. */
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

function editBundle(pair: FormPair, entry: BundleEntry, value: string): Change {
  const text = pair.resources.textOf(entry.file);
  // Only a bundle that already has such characters, in UTF-8, is known to be read that way.
  const escaped = escapePropertyValue(value, !/[^\0-\xff]/.test(text));
  const separator = /[=:\s]/.test(text[entry.start - 1] ?? '') ? '' : '=';
  return new Map(entry.value === value ? [] : [[entry.file, [{ start: entry.start, end: entry.end, text: separator + escaped }]]]);
}

export function formAfter(pair: FormPair, formEdits: readonly TextEdit[]): Form {
  const { form, problems: [problem] } = readForm(applyEdits(pair.form.text, formEdits), pair.java.outline.superclass);
  if (!form || problem) throw new UserError(`The change would leave the form unreadable: ${problem?.message}`);
  return form;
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
    throw error instanceof MergeConflict ? new Conflict(error.message, error.offset, change([]), () => change(reconcile(after, java))) : error;
  }
}

/** Gives a property a value, or with none resets it. A text from a bundle is changed in the bundle. */
export function changeProperty(pair: FormPair, component: FormComponent, property: BeanProperty, value: string | undefined): Change {
  const holder = [...component.properties, ...component.accessibility].find(({ name }) => name === property.name)?.element;
  const reference = holder && value !== undefined && property.type === 'java.lang.String' ? bundleKeyOf(pair, holder) : undefined;
  if (reference && value !== undefined) return changeBundleText(pair, reference, value);
  return withJava(pair, pair.explaining(() => setProperty(pair.form, component, property, value)));
}

export function changeBundleText(pair: FormPair, reference: { bundle: string; key: string }, value: string): Change {
  const entry = pair.resources.entry(reference.bundle, reference.key);
  if (entry) return editBundle(pair, entry, value);
  throw new UserError(`This text comes from the key ${reference.key} of ${reference.bundle}.properties, which was not found. Add it there, or reset the property first.`);
}
