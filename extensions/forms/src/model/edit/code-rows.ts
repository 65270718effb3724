import type { ValueEditor } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { isA, isWindow } from '../beans/classes';
import { aux } from '../form/aux-value';
import { type FormComponent, setting } from '../form/form';
import { syntheticProperty } from '../form/read';
import type { Draft } from '../gestures/draft';
import { mentioned } from '../gestures/references';
import { driftOf } from '../java/drift';
import { regenerate } from '../java/generate';
import type { FormPair } from '../pair';
import { listenerStyle } from '../plan/events';
import { storedInteger } from '../plan/values/serialized';
import { MODIFIERS, variableOf } from '../plan/variables';
import { designedSize } from '../plan/window';
import { type Change, changeDraft } from './change';
import { checkedCode } from './code-text';
import { labelledChoice } from './value-types';

/** A row of the Code tab. */
export interface CodeRow {
  name: string;
  displayName: string;
  description?: string;
  value: string;
  modified: boolean;
  editor: ValueEditor;
  /** Changes the draft's component of that name. With no text, it goes back to the default. */
  apply(draft: Draft, name: string, text: string | undefined): void;
}

const BOOLEAN: ValueEditor = { kind: 'boolean' };
const ACCESS = labelledChoice({ 2: 'private', 0: 'package', 4: 'protected', 1: 'public' });
const ACCESS_BITS = 7;

function setAux(draft: Draft, component: string, name: string, value: string | number | boolean | undefined): void {
  const entry = value === undefined ? undefined : aux(name, value);
  draft.apply(draft.entryEdit(draft.component(component), 'AuxValues', name, entry));
}

/** The places for a component's own code, in the order in which they run. */
const CODE_SLOTS: Record<string, [label: string, fits?: (component: FormComponent) => boolean]> = {
  DeclarationPre: ['Before the declaration', ({ role }) => role !== 'root'],
  DeclarationPost: ['After the declaration', ({ role }) => role !== 'root'],
  CreateCodePre: ['Before creation', ({ role }) => role !== 'root'],
  CreateCodeCustom: ['Custom creation', ({ role }) => role !== 'root'],
  CreateCodePost: ['After creation', ({ role }) => role !== 'root'],
  InitCodePre: ['Before the properties'],
  InitCodePost: ['After the properties'],
  ListenersCodePost: ['After the listeners'],
  LayoutCodePre: ['Before its children', ({ isContainer }) => isContainer],
  LayoutCodePost: ['After its children', ({ isContainer }) => isContainer],
  AddingCodePre: ['Before it is added', ({ parent }) => parent !== undefined],
  AddingCodePost: ['After it is added', ({ parent }) => parent !== undefined],
  allCodePost: ['After everything'],
};

export function customCodeRows(component: FormComponent): CodeRow[] {
  return Object.entries(CODE_SLOTS).filter(([, [, fits]]) => fits?.(component) ?? true).map(([slot, [displayName]]) => {
    const [aux, isExpression] = [`JavaCodeGenerator_${slot}`, slot === 'CreateCodeCustom'];
    const value = component.aux.get(aux) ?? '';
    return {
      displayName, value, name: slot, modified: value !== '', editor: { kind: 'text', multiline: true },
      description: `${isExpression ? 'The expression that makes the component, in place of new.' : 'Java that is written at this place.'} The picture does not run it.`,
      apply: (draft, name, text) => setAux(draft, name, aux, text?.trim() ? checkedCode(text, isExpression ? 'expression' : 'statements') : undefined),
    };
  });
}

/** Refuses a form whose code would not compile, because something outside `initComponents` needs a variable that is now local. */
function checkLocals(pair: FormPair, { form }: Draft): void {
  const isDispatched = listenerStyle(form) === 'innerClass' || listenerStyle(form) === 'mainClass';
  const locals = [...form.components.values()].filter((each) => each.role !== 'root' && variableOf(form, each).isLocal);
  const listening = isDispatched ? locals.find(({ events }) => events.length > 0) : undefined;
  if (listening) throw new UserError(`With one listener for all events, ${listening.name} must be a field. Choose anonymous classes or lambdas for the listeners.`);
  const isNew = ({ name }: FormComponent): boolean => !variableOf(pair.form, pair.form.components.get(name) as FormComponent).isLocal;
  const used = mentioned(undefined, pair.java, new Set(locals.filter(isNew).map(({ name }) => name)));
  if (used.length > 0) throw new UserError(`Your code uses ${used.join(', ')}, which a local variable would hide from it.`);
}

export function variableRows({ form }: FormPair, component: FormComponent): CodeRow[] {
  if (component.role === 'root') return [];
  const [MODIFIER, LOCAL, PARAMETERS] = ['VariableModifier', 'VariableLocal', 'TypeParameters'].map((name) => `JavaCodeGenerator_${name}`) as [string, string, string];
  const usual = storedInteger(setting(form, 'variablesModifier')) ?? 2;
  const bitsOf = (each: FormComponent): number => storedInteger(each.aux.get(MODIFIER)) ?? usual;
  const bits = (name: string, displayName: string, mask: number): CodeRow => ({
    name, displayName, editor: mask === ACCESS_BITS ? ACCESS : BOOLEAN, modified: (bitsOf(component) & mask) !== (usual & mask),
    value: mask === ACCESS_BITS ? String(bitsOf(component) & mask) : String((bitsOf(component) & mask) !== 0),
    apply(draft, target, text) {
      const all = (bitsOf(draft.component(target)) & ~mask) | ((text === undefined ? usual : text === 'true' ? mask : Number(text) || 0) & mask);
      if ((all & MODIFIERS.final) && (all & MODIFIERS.volatile)) throw new UserError('A variable cannot be both final and volatile.');
      setAux(draft, target, MODIFIER, all === usual ? undefined : all);
    },
  });
  const { isLocal } = variableOf(form, component);
  const parameters = component.aux.get(PARAMETERS) ?? '';
  return [
    {
      name: 'local', displayName: 'Local variable', description: 'Declared inside initComponents, not as a field.', value: String(isLocal), modified: component.aux.has(LOCAL), editor: BOOLEAN,
      apply: (draft, name, text) => setAux(draft, name, LOCAL, text === undefined || text === (setting(form, 'variablesLocal') ?? 'false') ? undefined : text === 'true'),
    },
    ...(isLocal ? [] : [bits('access', 'Access', ACCESS_BITS)]),
    ...(isLocal ? ['final'] as const : ['static', 'final', 'transient', 'volatile'] as const).map((word) => bits(word, word, MODIFIERS[word])),
    {
      name: 'typeParameters', displayName: 'Type parameters', value: parameters, modified: parameters !== '', editor: { kind: 'text', placeholder: '<String>' },
      apply(draft, name, text = '') {
        const inner = text.trim().replace(/^<(.*)>$/, '$1');
        if (!/^[\p{L}\p{N}_$.,?&[\]<> ]*$/u.test(inner) || inner.split('<').length !== inner.split('>').length) throw new UserError(`"${text}" is no list of types, such as <String>.`);
        setAux(draft, name, PARAMETERS, inner === '' ? undefined : `<${inner}>`);
      },
    },
  ];
}

const SETTINGS: Record<string, [label: string, editor: ValueEditor, initial: string, description?: string]> = {
  listenerGenerationStyle: ['Listeners', labelledChoice({ 0: 'Anonymous classes', 3: 'Lambdas', 1: 'One inner class', 2: 'The form\'s class' }), '0'],
  variablesModifier: ['Variable access', ACCESS, '2', 'For the components that do not choose their own.'],
  variablesLocal: ['Local variables', BOOLEAN, 'false', 'For the components that do not choose for themselves.'],
  generateFQN: ['Full class names', BOOLEAN, 'true', 'Otherwise the classes are imported.'],
  generateMnemonicsCode: ['Mnemonics from &', BOOLEAN, 'false', 'Sets texts through org.openide.awt.Mnemonics, which the project then needs.'],
  layoutCodeTarget: ['Free Design code', labelledChoice({ 1: 'javax.swing.GroupLayout', 2: 'The swing-layout library' }), '1'],
};

function windowRows(root: FormComponent): CodeRow[] {
  const row = (name: string, displayName: string, editor: ValueEditor, initial: string): CodeRow => {
    const value = syntheticProperty(root, name)?.attributes.value ?? initial;
    const apply: CodeRow['apply'] = (draft, target, text = initial) => {
      const put = (key: string, attributes: object, children?: [{ name: string; attributes: { value: string } }]): void =>
        draft.apply(draft.entryEdit(draft.component(target), 'SyntheticProperties', key, { name: 'SyntheticProperty', attributes: { name: key, ...attributes }, children }));
      put(name, { type: editor === BOOLEAN ? 'boolean' : 'int', value: text });
      const { size } = designedSize(root);
      if (name !== 'formSizePolicy' || text !== '0' || !size || syntheticProperty(root, 'formSize')) return;
      put('formSize', { type: 'java.awt.Dimension', editor: 'org.netbeans.beaninfo.editors.DimensionEditor' }, [{ name: 'Dimension', attributes: { value: `[${size.width}, ${size.height}]` } }]);
    };
    return { name, displayName, editor, value, apply, modified: value !== initial };
  };
  if (!isWindow(root) && !isA(root, 'javax.swing.JInternalFrame')) return [];
  const policy = row('formSizePolicy', 'Window size', labelledChoice({ 1: 'Packed', 0: 'Stated', 2: 'No code' }), '2');
  return isWindow(root) ? [policy, row('generateCenter', 'Centred on the screen', BOOLEAN, 'false')] : [policy];
}

/** How the whole form's code is written. */
export function generationRows({ form }: FormPair, component: FormComponent): CodeRow[] {
  if (component.role !== 'root') return [];
  return [...Object.entries(SETTINGS).map(([name, [displayName, editor, initial, description]]): CodeRow => {
    const stored = setting(form, name) ?? initial;
    const others = editor === ACCESS ? (storedInteger(stored) ?? 0) & ~ACCESS_BITS : 0;
    const value = editor === ACCESS ? String((storedInteger(stored) ?? 0) & ACCESS_BITS) : stored;
    return {
      name, displayName, description, editor, value, modified: value !== initial,
      apply: (draft, target, text = initial) => setAux(draft, target, `FormSettings_${name}`, editor === BOOLEAN ? text === 'true' : Number(text) | others),
    };
  }), ...windowRows(component)];
}

/** Gives rows their texts, on each of the components. */
export function changeCode(pair: FormPair, names: readonly string[], texts: readonly [row: CodeRow, text: string | undefined][]): Change {
  const { form, change } = changeDraft(pair, (draft) => {
    for (const name of names) for (const [row, text] of texts) row.apply(draft, name, text);
    checkLocals(pair, draft);
  });
  const naming = setting(form, 'generateFQN') === 'false' ? 'importing' : 'full';
  if (setting(form, 'generateFQN') === setting(pair.form, 'generateFQN')) return change();
  // To a merge, the spelling of a class is no difference.
  if (driftOf(pair.form, pair.guardedJava).length > 0) throw new UserError('This writes all the guarded code anew, and that differs from the form now. Update the Java first.');
  return new Map([...change(), [pair.texts.javaFile, regenerate(form, pair.guardedJava, naming)]]);
}
