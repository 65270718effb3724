import { isA, isCatalogued } from '../beans/classes';
import type { Form } from '../form/form';
import { readForm } from '../form/read';
import { copyOf, type GuardedSource } from '../java/source';
import { dialectOf, styleOf } from '../java/style';
import type { Dialect } from '../plan/dialect';
import type { GeneratedCode } from './code/generated-code';
import { callTo } from './code/syntax';
import { listenerStyleOf } from './events';
import { formText } from './form-text';
import type { Hierarchy } from './hierarchy';
import { newPart, type Part, partIn, type Parts } from './part';
import type { Attributes } from './values/stored';
import { readVariables } from './variables';

const BASES = ['javax.swing.JFrame', 'javax.swing.JDialog', 'javax.swing.JInternalFrame', 'javax.swing.JApplet', 'javax.swing.JPanel', 'java.applet.Applet', 'java.awt.Panel',
  'java.awt.Frame', 'java.awt.Dialog'];

/** The JDK class that the form's class extends, or from its use most likely does. */
function baseOf({ lines }: GeneratedCode, root: Part, nearest: string): string | undefined {
  if (isCatalogued(nearest)) return BASES.find((name) => isA({ likeness: nearest }, name));
  const code = lines.map(({ key }) => key).join('\n');
  if (!/(^|\( )getContentPane \(|^(pack|setJMenuBar) \(/m.test(code)) return undefined;
  if (/Internal/.test(nearest) || /^set(Closable|Iconifiable|Maximizable) /m.test(code)) return 'javax.swing.JInternalFrame';
  return /Dialog/.test(root.className + nearest) || /^setModal/m.test(code) ? 'javax.swing.JDialog' : 'javax.swing.JFrame';
}

function readMnemonics({ lines }: GeneratedCode, parts: Parts): boolean {
  const marked = new Set(lines.flatMap(({ call }) => callTo(call, 'setLocalizedText')?.args.slice(0, 1) ?? []).map((each) => partIn(parts, each)));
  const plain = lines.filter(({ call }) => call?.method === 'setText').map(({ call }) => partIn(parts, call?.target))
    .filter((part) => !marked.has(part) && !/Text|Field|Editor/.test(part?.className ?? 'Text'));
  const isUsual = marked.size > plain.length;
  for (const part of isUsual ? plain : marked) part?.aux.set('generateMnemonicsCode', !isUsual);
  return isUsual;
}

/** Puts the settings that the code shows into the form. Returns the root element's `type`. */
export function readSettings(code: GeneratedCode, parts: Parts, { root, freeDesigns }: Hierarchy, nearestBase: string): string | undefined {
  const { lines, members, source } = code;
  const { isLocal, modifiers } = readVariables(parts);
  const own = [...parts.values()].filter(({ variable, className }) => variable && className.startsWith('java'));
  const count = (pattern: RegExp): number => lines.filter(({ key }) => pattern.test(key)).length;
  const [mapped, bundled, plain] = [count(/resourceMap \. get/), count(/NbBundle \. getMessage/), count(/^\S+ \. setText \( "/)];
  const named = lines.filter(({ key }) => /^(\S+) \. setName \( "\1 \)/.test(key)).length;
  const usesLibrary = [...freeDesigns.values()].some((design) => design.usesLibrary) && /org\s*\.\s*jdesktop\s*\.\s*layout/.test(source.outline.code);
  // New texts go into a bundle by themselves only where it is certain which that is: the framework's, or the one of `NbBundle`.
  const settings = {
    autoResourcing: mapped > 0 ? 2 : Number(bundled > plain), i18nAutoMode: mapped === 0 && bundled > plain, autoSetComponentName: named > 0 && named >= own.length - 1 && mapped > 0,
    generateFQN: own.filter(({ variable }) => /^[a-z]/.test(variable?.type ?? '')).length >= own.length / 2, generateMnemonicsCode: readMnemonics(code, parts),
    layoutCodeTarget: usesLibrary ? 2 : 1, listenerGenerationStyle: listenerStyleOf(lines, members), variablesLocal: isLocal, variablesModifier: modifiers,
  };
  for (const [name, value] of Object.entries(settings)) root.aux.set(`FormSettings_${name}`, value);
  const base = baseOf(code, root, nearestBase) ?? (root.isContainer && !isCatalogued(nearestBase) ? 'JPanel' : undefined);
  return base && `org.netbeans.modules.form.forminfo.${base.replace(/^.*\./, '')}FormInfo`;
}

/** The source as it is with nothing between its markers. */
function emptied(source: GuardedSource): GuardedSource {
  const { text, blocks: { init } } = source;
  const [opening, closing] = [text.slice(init.start, init.inner.start), text.slice(init.inner.end, init.end)];
  const [middle, end] = [opening.length, opening.length + closing.length];
  const none = { start: end, end };
  return { ...copyOf(source), text: opening + closing, blocks: { init: { start: 0, end, inner: { start: middle, end: middle } }, variables: { ...none, inner: none } } };
}

/** The dialect of the code as it is, and the one that the form alone would be written in. */
export const dialectsOf = (form: Form, source: GuardedSource): [Dialect, Dialect] =>
  [source, emptied(source)].map(({ text, outline, blocks, surroundings }) => dialectOf(form, text, outline, blocks, surroundings)) as [Dialect, Dialect];

/** The settings that each NetBeans did not have yet, with the newest format that it knew. The latest comes first. */
const RELEASES: { maxVersion: string; lacks: string[] }[] = [
  ...['1.9', '1.8', '1.7', '1.6'].map((maxVersion) => ({ maxVersion, lacks: [] })),
  { maxVersion: '1.5', lacks: ['generateFQN'] },
  { maxVersion: '1.5', lacks: ['generateFQN', 'autoResourcing', 'autoSetComponentName'] },
  { maxVersion: '1.5', lacks: ['generateFQN', 'autoResourcing', 'autoSetComponentName', 'layoutCodeTarget'] },
];
const HABITS = ['centresByArithmetic', 'guardsColumns', 'boxesSpinnerValues', 'borderFactory', 'sharesBundles', 'downMasks', 'diamonds', 'marksFonts'] as const;

/** Dates the form by the habits of its code, so that what it adds later is written in the same way. Returns the root element's attributes. */
export function chooseRelease({ root, freeDesigns }: Hierarchy, source: GuardedSource, type: string | undefined): Attributes {
  const needed = [root.aux.get('FormSettings_generateFQN') === false && 'generateFQN', [...freeDesigns.values()].some(({ usesLibrary }) => !usesLibrary) && 'layoutCodeTarget'];
  const judged = RELEASES.filter(({ lacks }) => !lacks.some((name) => needed.includes(name))).map(({ maxVersion, lacks }) => {
    const aux = new Map([...root.aux].filter(([name]) => !lacks.includes(name.replace('FormSettings_', ''))));
    const header = { version: '1.5', maxVersion, type };
    const form = readForm(formText({ root: { ...newPart(root.name, root.className), aux }, others: [] }, header)).form as Form;
    const [found, implied] = dialectsOf(form, source);
    const [escapes, wouldEscape] = [source, emptied(source)].map(({ text, blocks }) => styleOf(form, text, blocks).escapes);
    // The last three habits are only spellings.
    const misfit = HABITS.reduce((sum, habit, index) => sum + Number(found[habit] !== implied[habit]) * (index < 5 ? 4 : 1), 4 * Number(escapes !== wouldEscape));
    return { aux, header, misfit };
  });
  const { aux, header } = judged.sort((a, b) => a.misfit - b.misfit)[0] as (typeof judged)[number];
  root.aux = aux;
  return header;
}
