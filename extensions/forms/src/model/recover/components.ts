import { isCatalogued } from '../beans/classes';
import { ROOT_NAME } from '../form/form';
import type { ClassNames } from './code/class-names';
import type { GeneratedCode, Line } from './code/generated-code';
import { type Assignment, lastWord } from './code/syntax';
import { newPart, type Part } from './part';

/** Variables of the generator's own, and primitive ones. */
const NOT_BEANS = /^(\w*Layout|GridBagConstraints|BindingGroup|FormListener|ResourceBundle|ResourceMap|ActionMap|DefaultMutableTreeNode|int|long|boolean|double|float|char|var)$/;

/** The names that stand as an argument in a statement that puts something into a container. */
function placedNames(lines: Line[]): Set<string> {
  const placing = lines.filter(({ call }) => /^(add|addTab|set(ViewportView|J?MenuBar|(Left|Right|Top|Bottom)Component|(Horizontal|Vertical)Group))$/.test(call?.method ?? ''));
  return new Set(placing.flatMap(({ words }) => words.filter((_, at) => /^[(,]$/.test(words[at - 1]?.key ?? '') && /^[),]$/.test(words[at + 1]?.key ?? '')).map(({ key }) => key)));
}

/**
 * Finds the variables that are components, in the order in which they are made. A form makes them all before it sets
 * any up, so a local that is declared later belongs to custom code.
 */
export function findParts({ lines, fields, strayFields, source, hasMarkers }: GeneratedCode, names: ClassNames): Map<string, Part> {
  const placed = placedNames(lines);
  const declared = new Map<string, NonNullable<Part['variable']>>();
  const declare = (assignment: Assignment | undefined, isLocal: boolean, line?: Line): void => {
    if (assignment?.type && assignment.target !== ROOT_NAME) declared.set(assignment.target, { ...assignment, isLocal, line });
  };
  for (const field of strayFields) if (placed.has(field.target) || (!hasMarkers && fields.length === 0)) declare(field, false);
  for (const line of fields) if (line.depth === 0 && lastWord(line.assignment?.type ?? '') !== 'BindingGroup') declare(line.assignment, false, line);

  // Where the variables have been lost too, what is made and put somewhere was one of them.
  for (const { assignment } of hasMarkers ? [] : lines) {
    if (assignment?.value?.kind !== 'new' || assignment.type || !placed.has(assignment.target) || declared.has(assignment.target)) continue;
    declare({ ...assignment, value: undefined, modifiers: ['private'], type: assignment.value.type }, false);
  }

  const parts = new Map([[ROOT_NAME, newPart(ROOT_NAME, source.outline.superclass ?? 'java.lang.Object')]]);
  const add = (name: string, creation: NonNullable<Part['creation']>): void => {
    const variable = declared.get(name);
    if (variable && !parts.has(name)) parts.set(name, { ...newPart(name, names.resolve(variable.type ?? '')), variable, creation });
  };
  const setUp = lines.findIndex(({ call, depth }) => depth === 0 && /^(add|set[A-Z])/.test(call?.method ?? ''));
  const firstAssigned = new Map(lines.map(({ assignment }, at) => [assignment?.target ?? '', at] as const).reverse());
  // Custom creation code may hold setters too, so the last component that is put somewhere also counts.
  const lastPlaced = [...declared.keys()].reduce((last, name) => Math.max(last, placed.has(name) ? firstAssigned.get(name) ?? 0 : 0), 0);
  const creationsEnd = Math.max(lastPlaced + 1, setUp < 0 ? lines.length : setUp);
  lines.forEach((line, at) => {
    const { assignment } = line;
    if (!assignment || at >= creationsEnd) return;
    const { type, target, value } = assignment;
    if (type && !parts.has(target) && line.depth === 0 && !NOT_BEANS.test(lastWord(type))) {
      const isBean = placed.has(target) || isCatalogued(names.resolve(type)) || (value?.kind === 'new' && value.args.length === 0 && value.type === type && type.includes('.'));
      if (isBean) declare(assignment, true, line);
    }
    const name = target.replace(/^this\./, '');
    if (value && (!type || declared.get(name)?.line === line)) add(name, { value, at });
  });
  for (const [name, { value, modifiers, line }] of declared) if (value && line && modifiers.includes('final')) add(name, { value, at: undefined });
  return parts;
}
