import * as vscode from 'vscode';
import type { Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import { cataloguedClasses, isA, simpleName } from '../model/beans/classes';
import { codeJob } from '../model/editors/panel';
import { componentIn, type FormComponent, ROOT_NAME } from '../model/form/form';
import { type Axis, startOf } from '../model/geometry';
import { Draft } from '../model/gestures/draft';
import { type Clip, type Edge, type Gesture, LAYOUT_NAMES } from '../model/gestures/gesture';
import { storedNumber } from '../model/gestures/constraints';
import { lineAt } from '../model/gestures/grid-bag';
import { placingOf } from '../model/gestures/natures';
import { clipOf, whyNotName } from '../model/gestures/structure';
import { namesClasses } from '../model/project/bean-sources';
import type { Designer } from './designer';
import type { Designers } from './designers';
import { designerFor } from './file-commands';
import { FORM_COMPONENT } from './nodes';
import { focusSettled, pick } from './prompts';

interface Selected {
  designer: Designer;
  names: string[];
  first: FormComponent;
}

const CLIP_MARK = 'Beanery form components, version 1\n';
const MORPH_FAMILIES = ['JMenuItem', 'AbstractButton', 'text.JTextComponent', 'JLayeredPane'].map((name) => `javax.swing.${name}`);
const MORPH_GROUPS = [['JLabel', 'JButton', 'JTextField'], ['JComboBox', 'JList', 'JTextField', 'JSpinner'], ['JSlider', 'JProgressBar', 'JScrollBar'], ['JPanel', 'JLayeredPane'], ['JFrame', 'JDialog']];
const ENCLOSURES = ['JPanel', 'JScrollPane', 'JTabbedPane', 'JSplitPane', 'JToolBar', 'JLayeredPane'].map((name) => `javax.swing.${name}`);

const byClassName = (classes: string[]): Record<string, string> => Object.fromEntries(classes.map((name) => [simpleName(name), name]));

function relativesOf(component: FormComponent): string[] {
  const familyOf = (likeness: string): string | undefined => MORPH_FAMILIES.find((family) => isA({ likeness }, family));
  const family = cataloguedClasses().filter((name) => familyOf(name) && familyOf(name) === familyOf(component.likeness) && !/Abstract|TextComponent|JMenu$/.test(name));
  const grouped = MORPH_GROUPS.filter((group) => group.includes(simpleName(component.likeness))).flat().map((name) => `javax.swing.${name}`);
  return [...new Set([component.likeness, ...(component.likeness.endsWith('JMenu') ? [] : family), ...grouped])].filter((name) => name !== component.className);
}

function gridGesture({ designer, first }: Selected, choice: [kind: 'insertLine' | 'deleteLine', axis: Axis, offset: number] | undefined): Gesture | undefined {
  const [container, picture] = [first.parent, designer.canvas.picture];
  const [grid, box] = [picture?.components.find(({ name }) => name === container?.name)?.grid, picture?.components.find(({ name }) => name === first.name)];
  if (!choice || !container || !grid || !box) return undefined;
  const [kind, axis, offset] = choice;
  const stored = storedNumber(first, axis === 0 ? 'gridX' : 'gridY', -1);
  return { kind, name: container.name, axis, index: Math.max(0, (stored >= 0 ? stored : lineAt(grid[axis], startOf(box, axis))) + offset) };
}

/** Each asks what it needs to, and gives the gesture. Undefined means that the user gave up. */
const GESTURES: Record<string, (selected: Selected) => Gesture | undefined | Promise<Gesture | undefined>> = {
  duplicate: ({ names }) => ({ kind: 'duplicate', names }),
  defaultSize: ({ names }) => ({ kind: 'defaultSize', names }),
  moveUp: ({ first }) => ({ kind: 'reorder', name: first.name, by: -1 }),
  moveDown: ({ first }) => ({ kind: 'reorder', name: first.name, by: 1 }),

  async rename({ designer, first: { name } }) {
    await focusSettled();
    const pair = designer.readPair();
    const validateInput = (text: string): string | undefined => whyNotName({ pair, draft: new Draft(pair.form, undefined) }, text.trim(), name);
    const newName = (await vscode.window.showInputBox({ title: 'Change Variable Name', prompt: 'Its uses in your code change too.', value: name, validateInput, ignoreFocusOut: true }))?.trim();
    return newName && newName !== name ? { kind: 'rename', name, newName } : undefined;
  },

  async morph({ first }) {
    const chosen = await pick(`Morph ${first.name} into`, { ...byClassName(relativesOf(first)), 'Another class…': '' });
    const validateInput = (text: string): string | undefined => (/^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)+$/u.test(text) ? undefined : 'Give the class with its package.');
    const className = chosen === '' ? await vscode.window.showInputBox({ title: `Morph ${first.name} into`, placeHolder: 'com.example.RoundButton', validateInput, ignoreFocusOut: true }) : chosen;
    return className ? { kind: 'morph', name: first.name, className } : undefined;
  },

  async enclose({ names }) {
    const className = await pick('Enclose In', byClassName(ENCLOSURES));
    return className ? { kind: 'enclose', names, className } : undefined;
  },

  async setLayout({ first }) {
    const { name } = first.isContainer ? first : first.parent ?? first;
    const layout = await pick(`Set the layout of ${name}`, Object.fromEntries(LAYOUT_NAMES.map((each) => [each, each])));
    return layout && { kind: 'setLayout', name, layout };
  },

  async align({ names }) {
    const edge = await pick(`Align with ${names[0]}`, { Left: 'left', Right: 'right', Top: 'top', Bottom: 'bottom', Baseline: 'baseline', 'Horizontal Centres': 'centre', 'Vertical Centres': 'middle' } as const);
    return edge && { kind: 'align', names, edge };
  },

  anchor: ({ names }) => pick<Gesture>('What it holds to when the container is resized', {
    ...Object.fromEntries(['Left', 'Right', 'Top', 'Bottom'].map((label) => [label, { kind: 'anchor', names, edge: label.toLowerCase() as Edge }])),
    'Left and Right: resize horizontally': { kind: 'autoResize', names, axis: 0, on: true },
    'Top and Bottom: resize vertically': { kind: 'autoResize', names, axis: 1, on: true },
  }),

  sameSize: ({ names }) => pick<Gesture>('Same Size', {
    'Same Width': { kind: 'sameSize', names, axis: 0, on: true }, 'Same Height': { kind: 'sameSize', names, axis: 1, on: true },
    'Own Widths Again': { kind: 'sameSize', names, axis: 0, on: false }, 'Own Heights Again': { kind: 'sameSize', names, axis: 1, on: false },
  }),

  async changeGrid(selected) {
    const { name, parent } = selected.first;
    if (!parent || placingOf(parent) !== 'GridBag') throw new UserError('Select a component in a GridBag layout first.');
    return gridGesture(selected, await pick<Parameters<typeof gridGesture>[1]>(`The grid around ${name}`, {
      'Insert Row Above': ['insertLine', 1, 0], 'Insert Row Below': ['insertLine', 1, 1], 'Insert Column Before': ['insertLine', 0, 0], 'Insert Column After': ['insertLine', 0, 1],
      'Delete Row Above': ['deleteLine', 1, -1], 'Delete Row Below': ['deleteLine', 1, 1], 'Delete Column Before': ['deleteLine', 0, -1], 'Delete Column After': ['deleteLine', 0, 1],
    }));
  },
};

/** The commands that act on the selected components, from the picture's menu, the Component Inspector's, or the palette of commands. */
export function gestureCommands(designers: Designers): Record<string, (...args: never[]) => unknown> {
  let clip: Clip | undefined;

  /** The Inspector passes the node that was clicked, which need not be a selected one. */
  const selected = (clicked?: Partial<Node>): Selected => {
    const designer = designerFor(designers);
    const name = clicked?.lookup?.get(FORM_COMPONENT)?.name;
    if (name && !designer.selectedNames.includes(name)) designer.select([name]);
    const names = designer.selectedNames;
    return { designer, names, first: componentIn(designer.readPair().form, names[0] ?? ROOT_NAME) };
  };

  const copy = ({ designer, names }: Selected, keepsHandlers: boolean): Thenable<void> => {
    const made = clipOf(new Draft(designer.readPair().form, undefined), names, (name) => designer.canvas.picture?.components.find((each) => each.name === name), keepsHandlers);
    clip = made;
    // Also for other windows, and so that whatever is copied later takes its place.
    return vscode.env.clipboard.writeText(CLIP_MARK + JSON.stringify(made));
  };

  const actions: Record<string, (selected: Selected) => unknown> = {
    ...Object.fromEntries(Object.entries(GESTURES).map(([name, gestureFor]) => [name, async (target: Selected) => {
      const gesture = await gestureFor(target);
      if (gesture) await target.designer.editing.perform(gesture);
    }])),
    copy: (target) => copy(target, false),
    async cut(target) {
      await copy(target, true);
      return target.designer.editing.remove(target.names);
    },
    async paste({ designer }) {
      // A browser may refuse to be read.
      const text = await vscode.env.clipboard.readText().then((read) => read.trim(), () => '');
      if (text !== '' && !text.startsWith(CLIP_MARK) && namesClasses(text)) return designer.editing.addFiles(text);
      const pasted = text.startsWith(CLIP_MARK) ? JSON.parse(text.slice(CLIP_MARK.length)) as Clip : clip;
      if (!pasted?.components.length) throw new UserError('Copy a component, the path of a class or form, or a class\'s full name first.');
      return designer.editing.paste(pasted);
    },
    customizeCode: ({ designer, first }) => designer.editorPanel.show(codeJob(first.name)),
    delete: ({ designer, names }) => designer.editing.remove(names),
    editText: ({ designer, first }) => designer.post({ type: 'editText', name: first.name }),
    async addComponent({ designer }) {
      const entries = designer.palette.flatMap((category) => category.entries)
        .map((entry) => ({ entry, label: `$(${entry.icon.startsWith('data:') ? 'symbol-misc' : entry.icon}) ${entry.label}`, description: entry.className }));
      await focusSettled();
      const chosen = await vscode.window.showQuickPick(entries, { title: 'Add Component', ignoreFocusOut: true, matchOnDescription: true });
      if (chosen) await designer.editing.add(chosen.entry);
    },
    designContainer: ({ designer, first }) => designer.show((first.isContainer ? first : first.parent)?.name ?? ROOT_NAME),
    designParent: ({ designer }) => designer.show(designer.readPair().form.components.get(designer.canvas.container)?.parent?.name ?? ROOT_NAME),
    designTop: ({ designer }) => designer.show(ROOT_NAME),
    previewLive: ({ designer }) => designer.canvas.showLive(designer.readPair()),
  };
  return Object.fromEntries(Object.entries(actions).map(([name, action]) => [`beanery.forms.${name}`, (clicked?: Partial<Node>) => action(selected(clicked))]));
}
