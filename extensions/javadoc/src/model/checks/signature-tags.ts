// Compares a comment's @param, @return and @throws tags with the declaration. The checks and Auto Correct both act on the result.
import type { Declaration } from '@shared/java/source/declarations';
import type { DraftTag } from '../comment/draft';
import { inlineTagsOf } from '../comment/markup';
import { type BlockTag, type DocComment, hasGluedException, passagesOf } from '../comment/parse';
import { isThrowsTag } from '../comment/tag-names';
import { exceptionsToDocument, judgeThrowsTag, type ThrowsVerdict } from './exceptions';
import type { Subject } from './subject';

/** `misplaced`: this kind of declaration has no use for the tag. `nameless`: it lacks its parameter or exception. */
export type TagFault = 'misplaced' | 'nameless' | 'no-such-parameter' | 'repeated' | NonNullable<ThrowsVerdict['fault']>;

export interface TagReview {
  faults: Map<BlockTag, TagFault>;
  /** In the order of the signature, without text. */
  missing: DraftTag[];
}

const isExecutable = ({ kind }: Declaration): boolean => kind === 'method' || kind === 'constructor';
export const returnsValue = ({ kind, type }: Declaration): boolean => kind === 'method' && type !== 'void';

/** The names that `@param` takes, type parameters first. */
export const parameterNames = ({ typeParameters, parameters }: Declaration): string[] =>
  [...typeParameters.map(({ name }) => `<${name}>`), ...parameters.map(({ name }) => name)];

function isCanonicalConstructor({ kind, parameters, parent }: Declaration): boolean {
  return kind === 'constructor' && parent?.kind === 'record' && JSON.stringify(parent.parameters) === JSON.stringify(parameters);
}

export function reviewTags(subject: Subject, comment: DocComment | undefined): TagReview {
  const { declaration } = subject;
  const names = parameterNames(declaration);
  const hasInline = (name: string): boolean =>
    comment?.masked.includes(`{@${name}`) === true && passagesOf(comment).some(({ markup }) => inlineTagsOf(markup).some((tag) => tag.name === name));
  const documented = new Set(hasInline('return') ? ['return'] : []);
  const once = (key: string): TagFault | undefined => (documented.has(key) ? 'repeated' : void documented.add(key));
  const faultOf = (written: BlockTag): TagFault | undefined => {
    const { name, argument } = written;
    if (name === 'return') return returnsValue(declaration) ? once('return') : 'misplaced';
    if (name === 'param') {
      if (names.includes(argument)) return once(`param ${argument}`);
      const isGeneric = (declaration.kind === 'class' || declaration.kind === 'interface') && argument.startsWith('<');
      return argument === '' ? 'nameless' : isExecutable(declaration) || declaration.kind === 'record' || isGeneric ? 'no-such-parameter' : 'misplaced';
    }
    if (!isThrowsTag(name)) return undefined;
    if (!isExecutable(declaration)) return 'misplaced';
    if (argument === '' || hasGluedException(written)) return 'nameless';
    const { fault, covers } = judgeThrowsTag(argument, subject);
    for (const exception of covers) documented.add(`throws ${exception}`);
    return fault;
  };
  const faults = new Map<BlockTag, TagFault>();
  for (const tag of comment?.tags ?? []) {
    const fault = faultOf(tag);
    if (fault) faults.set(tag, fault);
  }

  const tag = (name: string, argument = ''): DraftTag => ({ name, argument, text: '' });
  const wanted = subject.inherits || hasInline('inheritDoc') ? [] : [
    ...(isCanonicalConstructor(declaration) ? [] : names.map((name) => tag('param', name))),
    ...(returnsValue(declaration) && !/^(java\.lang\.)?Void$/.test(declaration.type ?? '') ? [tag('return')] : []),
    ...exceptionsToDocument(subject).map((name) => tag('throws', name)),
  ];
  return { faults, missing: wanted.filter(({ name, argument }) => !documented.has(`${name} ${argument}`.trim())) };
}
