import path from 'node:path';
import type { Resources } from '../input/resources';
import { baseName } from '../input/paths';
import { errorAt, type Source } from '../input/source';
import { type Dtd, dtdOfDocument, dtdOfFile } from '../schema/dtd';
import { formOf, parse } from '../syntax/parse';
import { cssOf } from './css';
import { documentationOf } from './documentation';
import { domFiles } from './dom';
import { type JavaTarget, pascalCase } from './java';
import { saxFiles } from './sax';
import type { GeneratedFile } from './stamp';

const GENERATORS = {
  docs: (dtd, file) => [{ name: `${path.parse(file).name}.xhtml`, text: documentationOf(dtd, file) }],
  css: (dtd, file) => [{ name: `${path.parse(file).name}.css`, text: cssOf(dtd) }],
  sax: (dtd, _, target) => saxFiles(dtd, target),
  dom: (dtd, _, target) => domFiles(dtd, target),
} satisfies Record<string, (dtd: Dtd, file: string, target: JavaTarget) => GeneratedFile[]>;

export type GeneratorName = keyof typeof GENERATORS;

export const defaultClassName = (uri: string): string => pascalCase(path.parse(baseName(uri)).name).replace(/^(?=\p{Nd}|$)/u, 'Xml');

/** `source` is a DTD, or a document whose DTD is meant. */
export function generate(generator: GeneratorName, source: Source, target: Partial<JavaTarget>, resources: Resources): GeneratedFile[] {
  const dtd = formOf(source.uri, source.text) === 'dtd'
    ? dtdOfFile(source, resources)
    : dtdOfDocument(parse(source.text, 'prolog'), source.uri, resources);
  const [problem] = dtd.problems;
  if (problem) throw errorAt(problem.location.source, problem.location.start, problem.message);
  if (dtd.elements.size === 0) throw errorAt(source, 0, 'No DTD here declares an element. Choose a DTD, or generate one from this document first.');
  return GENERATORS[generator](dtd, baseName(source.uri), { name: target.name ?? defaultClassName(source.uri), packageName: target.packageName ?? '' });
}
