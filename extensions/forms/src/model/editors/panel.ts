import { diffLines } from 'diff';
import type { Change } from '../edit/change';
import { changeCode, customCodeRows } from '../edit/code-rows';
import type { BeanProperty } from '../edit/property-list';
import { componentIn } from '../form/form';
import { defaultBundleOf } from '../i18n/bundles';
import { moveTexts, type PlainText, plainTextsOf } from '../i18n/move-texts';
import type { FormPair } from '../pair';
import { type Field, type PropertyEditor, type Values, withInitials } from './editor';
import { input, type OwnSubject } from './parts';
import { changeByEditor, subjectOf } from './session';

/** One way of doing a panel's job. */
export interface PanelPage {
  label: string;
  /** Undefined where the form does not store the thing this way. */
  read(pair: FormPair): Values | undefined;
  fields(pair: FormPair, values: Values): Field[];
  change(pair: FormPair, values: Values): Change;
  picked?(pair: FormPair, file: string): Values | undefined;
}

/** What the panel beside the form is open for. */
export interface PanelJob {
  title: string;
  pages: PanelPage[];
}

/** The fields, and the values with every field's initial one. A choice that the fields no longer offer goes back to its initial one. */
export function settled(page: PanelPage, pair: FormPair, entered: Values): { fields: Field[]; values: Values } {
  const gone = page.fields(pair, entered).flatMap((field) => (field.kind === 'choice' && !field.options?.includes(entered[field.name] ?? '') ? [field.name] : []));
  const kept = Object.fromEntries(Object.entries(entered).filter(([name]) => !gone.includes(name)));
  const fields = page.fields(pair, kept);
  return { fields, values: withInitials(kept, fields) };
}

/** The lines of Java that a change removes and adds. */
export function javaDifference(before: FormPair, after: FormPair): string[] {
  const parts = diffLines(before.java.text, after.java.text, { maxEditLength: 400 }) ?? [];
  return parts.filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.split(/\r?\n/).filter((line) => line.trim()).map((line) => `${added ? '+' : '-'} ${line.trim()}`));
}

const [PRE_CODE, POST_CODE] = ['@preCode', '@postCode'];

/** Edits one property of some components, starting from the first one's value. */
export function propertyJob(
  targets: readonly { name: string; known: BeanProperty }[], editors: readonly { label: string; editor: PropertyEditor<OwnSubject> }[], fonts: readonly string[],
): PanelJob {
  const subjects = (pair: FormPair): OwnSubject[] => targets.map(({ name, known }) => subjectOf(pair, componentIn(pair.form, name), known, fonts));
  const first = (pair: FormPair): OwnSubject => subjects(pair)[0] as OwnSubject;
  const around = ({ stored }: OwnSubject): Field[] => (targets.length > 1 ? [] : [{
    kind: 'group', label: 'Code around it', collapsed: !stored?.attributes.preCode && !stored?.attributes.postCode,
    fields: [input('code', PRE_CODE, 'Before', { initial: stored?.attributes.preCode }), input('code', POST_CODE, 'After', { initial: stored?.attributes.postCode })],
  }]);
  return {
    title: `${targets.length > 1 ? `${targets.length} components` : targets[0]?.name}: ${targets[0]?.known.name}`,
    pages: editors.map(({ label, editor }) => ({
      label,
      read: (pair) => editor.read(first(pair)),
      fields: (pair, values) => [...editor.fields(values, first(pair)), ...around(first(pair))],
      change: (pair, values) => changeByEditor(editor, values, subjects(pair), targets.length > 1 ? undefined : { preCode: values[PRE_CODE] ?? '', postCode: values[POST_CODE] ?? '' }),
      picked: (pair, file) => editor.picked?.(file, first(pair)),
    })),
  };
}

/** All of a component's own code at once. */
export function codeJob(name: string): PanelJob {
  const rows = (pair: FormPair): ReturnType<typeof customCodeRows> => customCodeRows(componentIn(pair.form, name));
  const page: PanelPage = {
    label: 'Code',
    read: () => ({}),
    fields: (pair) => rows(pair).map((row) => input('code', row.name, row.displayName, { initial: row.value })),
    change: (pair, values) => changeCode(pair, [name], rows(pair).filter((row) => row.value !== values[row.name]).map((row) => [row, values[row.name]])),
  };
  return { title: `${name}: custom code`, pages: [page] };
}

/** Moves the form's texts into a bundle. */
export function bundleJob(): PanelJob {
  const nameOf = ({ component, property }: PlainText): string => `${component}.${property}`;
  const page: PanelPage = {
    label: 'Texts',
    read: () => ({}),
    fields(pair) {
      const texts = plainTextsOf(pair).map((text) => input('boolean', nameOf(text), `${text.value.slice(0, 60)} (${nameOf(text)})`, { initial: 'true' }));
      return [
        input('text', 'bundle', 'Bundle', { options: pair.resources.bundleNames(), initial: defaultBundleOf(pair) }),
        texts.length > 0 ? { kind: 'group', label: 'Texts to move', fields: texts } : { kind: 'note', label: 'Every text of this form is in a bundle already.' },
      ];
    },
    change: (pair, values) => moveTexts(pair, plainTextsOf(pair).filter((text) => values[nameOf(text)] === 'true'), values.bundle ?? ''),
  };
  return { title: 'Move texts into a bundle', pages: [page] };
}
