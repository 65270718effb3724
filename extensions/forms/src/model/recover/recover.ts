import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { NewElement } from '@shared/text/xml-edits';
import type { Form } from '../form/form';
import { readForm } from '../form/read';
import { layoutElement } from '../gestures/constraints';
import { type Difference, driftOf } from '../java/drift';
import { copyOf, hasBlocks } from '../java/source';
import type { FormPair } from '../pair';
import { serializedDimension } from '../plan/values/serialized';
import { bindingAt } from './bindings';
import { ClassNames } from './code/class-names';
import { type GeneratedCode, type Line, readGeneratedCode } from './code/generated-code';
import { lastWord } from './code/syntax';
import { findParts } from './components';
import { Placement } from './custom-code';
import { eventReader } from './events';
import { formText } from './form-text';
import { type Hierarchy, paneAddingBy, readHierarchy } from './hierarchy';
import { freeDesignElement } from './layouts/group-layout';
import { layerAt, readLayouts } from './layouts/layouts';
import { piecesInOrder, stopsOf } from './order';
import { type Part, partIn, type Parts, type Piece, type Station } from './part';
import { ProjectFacts } from './project-facts';
import { propertyAt } from './properties';
import type { Reading } from './reading';
import { Rehearsal } from './rehearsal';
import { chooseRelease, dialectsOf, readSettings } from './settings';
import { bundleLoadedBy } from './values/bundles';
import { evidentType } from './values/property-types';
import type { Attributes } from './values/stored';
import { keepOtherDeclarations, readCreation } from './variables';
import { readWindowSize } from './window';

export interface Recovery {
  formText: string;
  /** How many there are, without the form itself. */
  components: number;
  /** Where the statements are that the form keeps as custom code. */
  customCode: number[];
  /** Where the code that the form generates is not what the Java has. */
  differences: Difference[];
  /** The Java lacks the markers around its generated code, without which the designer cannot write to it. */
  lacksMarkers: boolean;
}

/** The variables that the generator declares where it first needs them. When some code of the user's comes first, they must stay the user's. */
const SHARED_LOCAL = /^(ResourceBundle bundle\d*|ResourceMap resourceMap|ActionMap actionMap) = /;
const [BINDINGS, TREES] = ['bindingGroup', 'treeNode1'];
const MOST_RETRIES = 6;

const OWN_LINES: [RegExp, Station][] = [
  [/^GridBagConstraints gridBagConstraints\d* ;$/, 'constraintsVariable'], [/^bindingGroup = new BindingGroup \( \) ;$/, 'bindingGroup'],
  [/^\w+ formListener = new \w+ \( \) ;$/, 'dispatcher'], [/^bindingGroup \. bind \( \) ;$/, 'bind'],
];

function readWhole(text: string, { source }: GeneratedCode): Form {
  const { form, problems: [problem] } = readForm(text, source.outline.superclass);
  if (!form || problem) throw new Error(`The code describes something that a form cannot hold. ${problem?.message.replace(/ \w+ it in the text editor.*/, '') ?? ''}`);
  return form;
}

/** The form with its components and settings alone, and with what tells the nature of a class from outside the JDK. */
function skeletonOf(code: GeneratedCode, parts: Parts, hierarchy: Hierarchy, header: Attributes): Form {
  for (const { call } of code.lines) {
    const [first] = call?.args ?? [];
    const part = call && partIn(parts, call.method === 'setLocalizedText' ? first : call.target);
    const name = /^set(Localized)?Text$/.test(call?.method ?? '') ? 'text' : call?.method === 'setModel' ? 'model' : undefined;
    if (name && first) part?.properties.push({ name: 'Property', attributes: { name, type: name === 'model' ? evidentType(first) : undefined } });
  }
  for (const { call, container } of hierarchy.addings.values()) if (paneAddingBy(call)) container.layout = layoutElement(paneAddingBy(call));
  const form = readWhole(formText(hierarchy, header), code);
  for (const part of parts.values()) Object.assign(part, { properties: [], layout: undefined });
  return form;
}

/** The lines that make components and put them together, and those that the generator writes for its own needs. */
function structureOf(reading: Reading, hierarchy: Hierarchy, code: GeneratedCode, withBindings: boolean): Piece[] {
  const { lines, parts } = reading;
  const pieces = readLayouts(reading, hierarchy);
  const indexes = new Map(lines.map((line, at) => [line, at]));
  const single = (at: number, part: Part, station: Station): number => pieces.push({ from: at, to: at + 1, part, station });
  for (const part of parts.values()) {
    readCreation(part, reading);
    const [at, declaredAt] = [part.creation?.at, part.variable?.line && indexes.get(part.variable.line)];
    if (at !== undefined) single(at, part, 'creation');
    if (declaredAt !== undefined && declaredAt !== at) single(declaredAt, hierarchy.root, 'constraintsVariable');
  }
  const fillsConstraints = pieces.some(({ from, to }) => to - from > 1 && lines[from]?.key.includes('new GridBagConstraints'));
  const isNeeded: Partial<Record<Station, boolean>> = { constraintsVariable: fillsConstraints, bindingGroup: withBindings, bind: withBindings, dispatcher: code.members.includes('getSource') };
  lines.forEach(({ key }, at) => {
    const [, station] = OWN_LINES.find(([pattern]) => pattern.test(key)) ?? [];
    if (station && isNeeded[station]) single(at, hierarchy.root, station);
  });
  return pieces;
}

/** A panel without a layout has no size of its own, so it is designed as large as its children need. */
function giveDesignerSize({ layout, children, aux, synthetic }: Part): void {
  const isNamed = (name: string) => ({ attributes }: NewElement): boolean => attributes?.name === name;
  if (!layout?.children?.some((child) => typeof child !== 'string' && isNamed('useNullLayout')(child) && child.attributes?.value === true) || synthetic.some(isNamed('formSize'))) return;
  const inner = (element: NewElement | undefined): NewElement | undefined => element?.children?.[0] as NewElement | undefined;
  const bounds = children.map(({ constraints }) => inner(inner(constraints))?.attributes ?? {});
  const extent = (start: string, size: string, least: number): number => bounds.reduce((most, box) => Math.max(most, Number(box[start] ?? 0) + Number(box[size] ?? 0)), least);
  aux.set('designerSize', { type: 'java.awt.Dimension', value: serializedDimension(Math.min(extent('x', 'width', 400), 1e4), Math.min(extent('y', 'height', 300), 1e4)) });
}

/** One try at the form. The variables named in `usersOwn` are left to custom code. */
function attempt(whole: GeneratedCode, project: ProjectFacts, usersOwn: ReadonlySet<string>): Recovery {
  const { source } = whole;
  const { text: java, outline, surroundings: { className } } = source;
  const isShared = ({ key, depth, assignment }: Line): boolean => depth === 0 && SHARED_LOCAL.test(key) && !usersOwn.has(assignment?.target ?? '');
  const code = { ...whole, lines: whole.lines.filter((line) => !isShared(line)) };
  const { lines } = code;
  const names = new ClassNames(outline, className, (name) => project.hasSource(name));
  const parts = findParts(code, names);
  const hierarchy = readHierarchy(lines, parts);
  const { root, freeDesigns } = hierarchy;
  const header = chooseRelease(hierarchy, source, readSettings(code, parts, hierarchy, project.baseOf(names.resolve(root.className))));
  const skeleton = skeletonOf(code, parts, hierarchy, header);
  const dialects = dialectsOf(skeleton, source);
  const sharedLocals = whole.lines.filter(isShared);
  const bundleVariables = new Map(whole.lines.flatMap(({ assignment }) => {
    const bundle = bundleLoadedBy(assignment?.value);
    return assignment && bundle ? [[assignment.target, bundle]] : [];
  }));
  const rehearsal = new Rehearsal(skeleton, dialects[0], java, lines, sharedLocals, root.aux.get('FormSettings_generateFQN') !== false);
  const reading: Reading = { java, lines, sharedLocals, bundleVariables, parts, className, packageName: outline.packageName, names, project, rehearsal };

  const withBindings = !usersOwn.has(BINDINGS) && lines.some(({ key }) => key.startsWith(`${BINDINGS} . addBinding`));
  const windowSize = readWindowSize(root, reading);
  const pieces = [...structureOf(reading, hierarchy, code, withBindings), ...(windowSize ? [windowSize] : [])];
  const taken = new Set(pieces.flatMap(({ from, to }) => lines.slice(from, to)));
  const readers = [propertyAt, eventReader(code.members), layerAt, ...(withBindings ? [bindingAt] : [])];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    // What stands in a block of the user's runs on a condition, or many times.
    if (taken.has(line) || line.depth > 0 || (line.assignment?.target === TREES && usersOwn.has(TREES))) continue;
    const piece = readers.reduce<Piece | undefined>((found, read) => found ?? read(at, reading), undefined);
    if (!piece || lines.slice(piece.from, piece.to).some((each) => taken.has(each))) continue;
    pieces.push(piece);
    at = piece.to - 1;
  }
  pieces.sort((a, b) => a.from - b.from);
  const stops = stopsOf(hierarchy, dialects[0]);
  const fields = code.fields.filter(({ assignment }) => !withBindings || lastWord(assignment?.type ?? '') !== 'BindingGroup');
  const custom = [...new Placement(java, lines, stops, pieces, piecesInOrder(pieces, stops)).settle(), ...keepOtherDeclarations(java, fields, parts)];

  // What a component's sizes are written as depends on its properties, so the trees come last.
  const { components } = freeDesigns.size > 0 ? readWhole(formText(hierarchy, header), code) : skeleton;
  for (const [container, design] of freeDesigns) container.layout = freeDesignElement(design, components, dialects);
  giveDesignerSize(root);
  const text = formText(hierarchy, header);
  // A source keeps the dialect of its first form, so each attempt has a copy. Where the variables block is lost, nothing differs from it.
  const differences = driftOf(readWhole(text, code), copyOf(source)).filter(({ offset }) => code.hasMarkers || offset < java.length);
  return { formText: text, components: parts.size - 1, customCode: custom.filter(({ key }) => key !== '}').map(({ start }) => start), differences, lacksMarkers: !code.hasMarkers };
}

const misfitOf = ({ differences }: Recovery): number => differences.reduce((sum, { found, expected }) => sum + found.length + expected.length, 0);

/** Makes the form that generates a class's code. Of `pair`, only the Java counts. */
export function recoverForm({ java, resources, texts: { javaFile } }: FormPair): Recovery {
  const conflict = /^<{7} /m.exec(java.text);
  if (conflict) throw new UserError('The file has an unresolved merge conflict. Resolve it first.', javaFile, placeOf(java.text, conflict.index));
  const code = readGeneratedCode(java);
  if (!code) {
    const reason = 'The class has no whole initComponents() method, so there is no generated code to recover a form from. Restore the class from version control.';
    throw new UserError(reason, javaFile, placeOf(java.text, hasBlocks(java) ? java.blocks.init.start : 0));
  }
  const project = new ProjectFacts(resources, java.surroundings.className, java.outline.packageName, java.text);
  const usersOwn = new Set<string>();
  let best = attempt(code, project, usersOwn);
  const variables = code.lines.flatMap(({ key, assignment: { target = '' } = {} }) => (SHARED_LOCAL.test(key) || target === BINDINGS || target === TREES ? [target] : []));
  for (const variable of [...new Set(variables)].slice(0, MOST_RETRIES)) {
    if (misfitOf(best) === 0) break;
    const other = attempt(code, project, new Set([...usersOwn, variable]));
    if (misfitOf(other) >= misfitOf(best)) continue;
    best = other;
    usersOwn.add(variable);
  }
  return best;
}
