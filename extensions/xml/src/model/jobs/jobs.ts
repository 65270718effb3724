import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { check, errorsOf } from '../check/check';
import type { DataNode } from '../data/nodes';
import { readData } from '../data/read';
import { format } from '../edit/format';
import { generate, type GeneratorName } from '../generate/generators';
import type { JavaTarget } from '../generate/java';
import { observe } from '../infer/read';
import { SIMPLIFIERS } from '../infer/simplify';
import type { Rules } from '../infer/stages';
import { type Access, Resources } from '../input/resources';
import { displayName } from '../input/paths';
import { type Source } from '../input/source';
import { Assistant } from '../schema/assist';
import { parse } from '../syntax/parse';
import { childOfKind, fieldText } from '../syntax/tree';
import { pathAt, query, type Query } from '../xpath/query';
import { transform } from '../xslt/transform';

interface Input {
  source: Source;
  access: Access;
}

/** Our own readers trust what they are given, so libxml2 sees it first. */
async function requireWellFormed({ source, access }: Input): Promise<void> {
  const [fault] = errorsOf(await check({ uri: source.uri, content: source.text, level: 'well-formed', access }));
  if (fault) throw new UserError(fault.message, displayName(fault.origin?.uri ?? source.uri), fault.origin ?? fault);
}

async function dataOf(input: Input, keepsDeclarations = false): Promise<DataNode> {
  await requireWellFormed(input);
  return readData(input.source, new Resources(input.access), keepsDeclarations);
}

const assistant = ({ source, access }: Input): Assistant => new Assistant(source, new Resources(access));

/** All that may take long. Each takes and gives plain data, so the editor can run it in a worker. */
export const JOBS = {
  check,
  completions: (input: Input & { offset: number }) => assistant(input).completions(input.offset),
  declaration: (input: Input & { offset: number }) => assistant(input).declarationAt(input.offset),
  names: (input: Input & { kind: 'element' | 'attribute'; owner: number; offset: number }) =>
    assistant(input).namesFor(input.kind, input.owner, input.offset),
  externalDtd({ source, access }: Input): string | undefined {
    const doctype = childOfKind(parse(source.text, 'prolog').root, 'doctype');
    const [publicId, systemId] = (['publicId', 'systemId'] as const).map((field) => doctype && fieldText(source.text, doctype, field));
    return systemId && new Resources(access).load({ publicId, systemId }, source.uri).uri;
  },
  format: (input: Input & { indent: string }): TextEdit[] => format(input.source, { indent: input.indent, isMixed: assistant(input).isMixed }),
  xpath: async (input: Input & Query) => query(await dataOf(input), input),
  pathAt: async (input: Input & { offset: number }) => pathAt(await dataOf(input), input.offset),
  async xslt(input: Input & { sheet: Source; parameters: Record<string, string> }) {
    await requireWellFormed({ source: input.sheet, access: input.access });
    return transform(await dataOf(input), input.sheet, input.parameters, new Resources(input.access));
  },
  observe: async (input: Input & { namespaces: boolean }) => observe(await dataOf(input, !input.namespaces), input.namespaces),
  simplify: ({ name, rules }: { name: keyof typeof SIMPLIFIERS; rules: Rules }) => SIMPLIFIERS[name](rules),
  async generate(input: Input & { generator: GeneratorName; target: Partial<JavaTarget> }) {
    await requireWellFormed(input);
    return generate(input.generator, input.source, input.target, new Resources(input.access));
  },
};

export type Jobs = typeof JOBS;
