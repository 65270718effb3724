import { literalValue } from '@shared/java/source-text';
import { tokenize } from '@shared/java/tokens';
import type { TextEdit } from '@shared/text/edits';
import { indentAt, lineEndAt, lineEndOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { type FormComponent, ROOT_NAME } from '../form/form';
import type { Draft } from '../gestures/draft';
import { type Difference, driftOf } from '../java/drift';
import { lineEdits, restoring } from '../java/restore';
import { statementsOf } from '../java/statements';
import type { FormPair } from '../pair';
import { capitalized } from '../plan/plan';
import { type Change, changeDraft, Conflict } from './change';
import { customCodeRows } from './code-rows';
import { propertyList } from './property-list';
import { asStored, setProperty, storeProperty } from './set-property';

export interface Fix {
  title: string;
  change: Change;
}

/** Gives the draft the property that a statement sets, if it is a setter's call. A literal becomes a plain value. */
function takeSetter(draft: Draft, statement: string): boolean {
  const [, name = ROOT_NAME, setter, argument] = /^(?:this\.)?(?:([\p{L}\p{N}_$]+)\s*\.\s*)?set(\w+)\s*\(([^]+)\)\s*;$/u.exec(statement) ?? [];
  const component = draft.form.components.get(name);
  const property = component && [...propertyList(component).values()].find((each) => capitalized(each.name) === setter);
  if (!component || !property || !argument) return false;
  const [only, second] = tokenize(argument);
  const isLiteral = !second && (property.type === 'java.lang.String' ? only?.text.startsWith('"') : /^(int|boolean)$/.test(property.type) && /^(\d+|true|false)$/.test(argument));
  const plain = isLiteral && !/nemonic$/.test(property.name) ? (only?.kind === 'literal' ? literalValue(only.text) : argument) : undefined;
  draft.apply(plain === undefined ? storeProperty(draft.form, component, property, asStored({ code: argument.trim() })) : setProperty(draft.form, component, property, plain));
  return true;
}

/** The component that a statement starts with, or else the one whose code stands before it. */
function ownerAt(pair: FormPair, { offset, found: [first = ''] }: Difference): FormComponent {
  const before = statementsOf(pair.java.text, { start: pair.guardedJava.blocks.init.inner.start, end: offset }).map(({ words }) => words[0]?.key);
  return [...before, tokenize(first)[0]?.text].flatMap((name) => pair.form.components.get(name ?? '') ?? []).at(-1) ?? pair.form.root;
}

/** Changes the form so that it writes what was typed. Undefined where no such change makes the difference go. */
function adopting(pair: FormPair, difference: Difference, count: number): Fix | undefined {
  const { found, expected, offset, end } = difference;
  const owner = ownerAt(pair, difference);
  let title = 'Take the change into the form';
  try {
    const { form, edits } = changeDraft(pair, (draft) => {
      if (found.length === 1 && takeSetter(draft, found[0] ?? '')) return;
      const row = customCodeRows(owner).find(({ name }) => name === 'InitCodePost');
      title = `Keep it as custom code of ${owner.role === 'root' ? 'the form' : owner.name}`;
      if (expected.length === 0) row?.apply(draft, owner.name, [row.value, pair.java.text.slice(offset, end).replace(/\r?\n[ \t]*/g, '\n')].filter(Boolean).join('\n'));
    });
    if (edits.length === 0) return undefined;
    // Where the form writes the statement at another place, it moves there.
    const moved = (): TextEdit[] => {
      const restored = pair.after(new Map([[pair.texts.javaFile, restoring(pair.form, pair.guardedJava, difference)]]));
      const text = restored.after(changeDraft(restored, (draft) => draft.apply(edits)).change()).java.text;
      return lineEdits(pair.java.text, text);
    };
    return { title, change: new Map([[pair.texts.formFile, edits], [pair.texts.javaFile, driftOf(form, pair.guardedJava).length < count ? [] : moved()]]) };
  } catch (error) {
    if (error instanceof UserError || error instanceof Conflict) return undefined;
    throw error;
  }
}

function movingOut(pair: FormPair, difference: Difference): Fix | undefined {
  const { text, outline: { code } } = pair.java;
  const call = /(?<![\w$])(?<!void\s+)initComponents\s*\(\s*\)\s*;/.exec(code);
  if (!call || difference.expected.length > 0) return undefined;
  const [at, from] = [lineEndAt(text, call.index), indentAt(text, difference.offset)];
  const lines = text.slice(difference.offset, difference.end).split(/\r?\n/).map((line) => (line.startsWith(from) ? line.slice(from.length) : line));
  const moved = { start: at, end: at, text: lines.map((line) => lineEndOf(text, at) + indentAt(text, call.index) + line).join('') };
  return { title: 'Move it after the call of initComponents()', change: new Map([[pair.texts.javaFile, [...restoring(pair.form, pair.guardedJava, difference), moved]]]) };
}

/** What can be done about one of the form's `count` differences. */
export function fixesFor(pair: FormPair, difference: Difference, count: number): Fix[] {
  const { init } = pair.guardedJava.blocks;
  const isStatement = difference.found.length > 0 && difference.offset > init.start && difference.offset < init.end;
  const restore = { title: 'Restore the generated code', change: new Map([[pair.texts.javaFile, restoring(pair.form, pair.guardedJava, difference)]]) };
  return [...(isStatement ? [adopting(pair, difference, count), movingOut(pair, difference)] : []), restore].filter((fix) => fix !== undefined);
}
