import { applyEdits, editBetween, type TextEdit } from '@shared/text/edits';
import { lineEndOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { escapePropertyValue, parseProperties } from '@shared/text/properties';
import { descendants, type XmlElement } from '@shared/text/xml';
import { type Stored, storable } from '../edit/value-types';
import type { StoredElement } from '../editors/editor';
import { ROOT_NAME, setting } from '../form/form';
import type { FormPair } from '../pair';
import { bundleOf, DEFAULT_FORMAT } from '../plan/values/resources';

export interface BundleText {
  bundle: string;
  key: string;
  value: string;
}

const resourceStringsOf = (element: XmlElement): XmlElement[] => descendants(element).filter(({ name }) => name === 'ResourceString');

export const bundlesOf = (pair: FormPair): string[] => [...new Set(pair.partialForm ? resourceStringsOf(pair.partialForm.root.element).map(bundleOf) : [])];

/** The one that the form names or uses, or else `Bundle` in its package. */
export function defaultBundleOf(pair: FormPair): string {
  const named = setting(pair.form, 'formBundle')?.replace(/\.properties$/, '');
  return named ?? bundlesOf(pair)[0] ?? [...pair.java.outline.packageName.split('.').filter(Boolean), 'Bundle'].join('/');
}

export const keyFor = ({ java }: FormPair, component: string, property: string): string =>
  [java.surroundings.className, ...(component === ROOT_NAME ? [] : [component]), property].join('.');

/** A reference to a bundle's text. It is read by the same code as the one that it replaces, or as the form's other texts of that bundle. */
export function resourceStringFor(pair: FormPair, bundle: string, key: string, old?: StoredElement): Extract<Stored, { editor: string }> {
  if (!/^[\p{L}\p{N}_$-]+(\/[\p{L}\p{N}_$-]+)*$/u.test(bundle)) throw new UserError('Name the bundle by its package and name, such as shop/Bundle.');
  const model = [...(old ? [old] : []), ...resourceStringsOf(pair.form.root.element)]
    .find((each) => bundleOf(each) === bundle && (each === old || !/\{(arguments|identifier)\}/.test(each.attributes.replaceFormat ?? '')));
  const attributes = { ...model?.attributes, PropertyName: undefined, bundle: `${bundle}.properties`, key: storable(key), replaceFormat: model?.attributes.replaceFormat ?? DEFAULT_FORMAT };
  const children = old && model === old ? old.children.map(({ name, attributes: own }) => ({ name, attributes: own })) : [];
  return { editor: 'org.netbeans.modules.i18n.form.FormI18nStringEditor', child: { name: 'ResourceString', attributes, children } };
}

/** Changes the keys that a bundle has in place, and adds the others at its end. */
function withTexts(text: string, values: ReadonlyMap<string, string>): string {
  const entries = parseProperties(text);
  // Only a bundle that already has such characters, in UTF-8, is known to be read that way.
  const escape = (value: string): string => escapePropertyValue(value, !/[^\0-\xff]/.test(text));
  const lineEnd = lineEndOf(text, 0);
  const edits: TextEdit[] = [];
  let added = '';
  for (const [key, value] of values) {
    const entry = entries.get(key);
    if (!entry) added += `${escape(key).replace(/\\.|[ =:#!]/g, (each) => (each.length > 1 ? each : `\\${each}`))}=${escape(value)}${lineEnd}`;
    else if (entry.value !== value) edits.push({ start: entry.start, end: entry.end, text: (/[=:\s]/.test(text[entry.start - 1] ?? '') ? '' : '=') + escape(value) });
  }
  const changed = applyEdits(text, edits);
  // A last line that ends with a backslash would take the next one in.
  const continues = (/\\*(?=(\r\n?|\n)?$)/.exec(changed.slice(-200))?.[0].length ?? 0) % 2 === 1;
  return added === '' ? changed : changed + (/(^|[\r\n])$/.test(changed) ? '' : lineEnd) + (continues ? lineEnd : '') + added;
}

/** The edits, by file, that put texts into bundles. A key that the default bundle lacks goes there, and any other to the locale on show. */
export function bundleEdits({ resources }: FormPair, texts: readonly BundleText[]): Map<string, TextEdit[]> {
  const byFile = new Map<string, Map<string, string>>();
  for (const { bundle, key, value } of texts.filter((each) => resources.entry(each.bundle, each.key)?.value !== each.value)) {
    const file = resources.fileToWrite(bundle, resources.entry(bundle, key) ? resources.locale : '');
    byFile.set(file, (byFile.get(file) ?? new Map<string, string>()).set(key, value));
  }
  return new Map([...byFile].map(([file, values]) => [file, [editBetween(resources.textOf(file), withTexts(resources.textOf(file), values))]]));
}
