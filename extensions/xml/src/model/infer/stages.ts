import type { Particle } from '../schema/content-model';

/** XML Schema's names. `string` fits every value. */
export type SimpleType = 'boolean' | 'integer' | 'decimal' | 'double' | 'date' | 'dateTime' | 'time' | 'string';

export interface AttributeRule {
  name: string;
  /** On how many of the element's occurrences it was seen. */
  count: number;
  type: SimpleType;
}

/** What is known of all elements of one name. */
export interface ElementRule {
  name: string;
  count: number;
  attributes: AttributeRule[];
  /** Each different list of children. A run of one name is cut to two. */
  samples: string[][];
  /** The type of its text, if it ever has more than white space. */
  text?: SimpleType;
  /** Some occurrence has no text but white space, or none at all. */
  lacksText: boolean;
  /** Some occurrence has white space, a comment or an instruction in it, which an empty element may not. */
  hasFiller: boolean;
  nillable: boolean;
  /** The types that `xsi:type` names on it. */
  namedTypes: string[];
  /** Set by a simplifier for an element with children. It must be deterministic and match every sample. */
  model?: Particle;
  /** Set by a simplifier where children come in any order, each at most once. A format that cannot say so uses `model`. */
  unordered?: { name: string; required: boolean }[];
}

/** What passes from stage to stage. It is plain JSON. */
export interface Rules {
  version: 1;
  /** With namespaces, names are `{uri}local`. Without, they are as written, and `xmlns` is an attribute. */
  namespaces: boolean;
  roots: string[];
  elements: ElementRule[];
  /** A prefix for each namespace, as the documents have it. */
  prefixes: Record<string, string>;
  /** The declarations of general entities and notations that the documents get from outside themselves. */
  declarations: string[];
}

export interface InputDocument {
  uri: string;
  text(): Promise<string>;
}

export interface StageContext {
  signal: AbortSignal;
  /** `done` goes from 0 to 1 within the stage. */
  progress(message: string, done: number): void;
}

export interface Reader {
  read(documents: InputDocument[], options: { namespaces: boolean }, context: StageContext): Rules | Promise<Rules>;
}

export interface Simplifier {
  simplify(rules: Rules, context: StageContext): Rules | Promise<Rules>;
}

export interface SchemaFile {
  name: string;
  text: string;
}

export interface ExportOptions {
  /** The main file's name, without its ending. */
  name: string;
  /** Only one file can be taken, as on standard output. */
  single: boolean;
}

export interface Exporter {
  /** Whether it wants names with their namespaces. */
  namespaces: boolean;
  /** The main file comes first. */
  export(rules: Rules, options: ExportOptions, context: StageContext): SchemaFile[] | Promise<SchemaFile[]>;
}

export interface Stages {
  reader: Reader;
  simplifier: Simplifier;
  exporter: Exporter;
}

/** Stops after `last`, and gives the rules as they are then. */
export async function runStages(
  { reader, simplifier, exporter }: Stages, documents: InputDocument[], options: ExportOptions, context: StageContext, last: keyof Stages = 'exporter',
): Promise<{ rules: Rules; files: SchemaFile[] }> {
  const part = (title: string, from: number, to: number): StageContext => {
    context.signal.throwIfAborted();
    context.progress(title, from);
    return { signal: context.signal, progress: (message, done) => context.progress(message, from + done * (to - from)) };
  };
  const checked = (stage: string, rules: Rules | undefined): Rules => {
    if (rules?.version === 1 && Array.isArray(rules.elements) && Array.isArray(rules.roots)) return rules;
    throw new Error(`The ${stage} gave no rules of version 1. Choose another ${stage}.`);
  };
  let rules = checked('reader', await reader.read(documents, { namespaces: exporter.namespaces }, part('Reading', 0, 0.8)));
  if (last !== 'reader') rules = checked('simplifier', await simplifier.simplify(rules, part('Simplifying', 0.8, 0.9)));
  const files = last === 'exporter' ? await exporter.export(rules, options, part('Exporting', 0.9, 1)) : [];
  const isFile = (file: Partial<SchemaFile>): boolean => typeof file.text === 'string' && /^[^/\\]*[^/\\.]$/.test(file.name ?? '');
  if (last === 'exporter' && !(Array.isArray(files) && files.length > 0 && files.every(isFile))) {
    throw new Error('The exporter must give a list of files, each with a text and a name that has no folder in it.');
  }
  context.signal.throwIfAborted();
  return { rules, files };
}
