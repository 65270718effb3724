import { allDeclarations, type Declaration, rawType, simpleName } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { overrides } from '@shared/java/types/overrides';
import type { Span } from '@shared/text/edits';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { type DocComment, parseComment } from '../comment/parse';
import { LIMITS } from '../limits';

/** A declaration with its comment. */
export interface Subject {
  source: Source;
  declaration: Declaration;
  /** Both or neither. */
  comment?: DocComment;
  commentSpan?: Span;
  /** It overrides a method, and so may leave out what that one's comment says. */
  inherits: boolean;
}

export const isPackageInfo = ({ path }: Source): boolean => /(^|[\\/])package-info\.java$/i.test(path);

/** Every declaration that was read without doubt and can have a comment, in the order of the text. */
export function subjectsOf(source: Source): Subject[] {
  const declarations = allDeclarations(source.java.declarations);
  const marksOverrides = declarations.some(({ annotations }) => annotations.includes('Override'));
  return declarations.filter(({ sound, name }) => sound && name !== '').map((declaration) => {
    const commentSpan = declaration.docComments.at(-1);
    if (commentSpan && commentSpan.end - commentSpan.start > LIMITS.comment) {
      throw new UserError(`This comment has more than ${LIMITS.comment / 2 ** 20} MiB, which is the limit.`, source.path, placeOf(source.text, commentSpan.start));
    }
    // With a supertype out of reach, only the author's habit of writing @Override tells.
    const inherits = overrides(declaration, source.scope) ?? (!marksOverrides || declaration.parent?.name === '');
    return { source, declaration, commentSpan, comment: commentSpan && parseComment(source.text.slice(commentSpan.start, commentSpan.end)), inherits };
  });
}

/** The innermost subject whose comment or declaration holds `offset`. */
export const subjectAt = (subjects: readonly Subject[], offset: number): Subject | undefined =>
  subjects.findLast(({ declaration, commentSpan }) => (commentSpan ?? declaration).start <= offset && offset <= declaration.end);

/** Whether anything but a licence header or a ruler of slashes is a documentation comment. */
export const hasJavadoc = ({ java, text }: Source): boolean => allDeclarations(java.declarations).some(({ kind, docComments }) =>
  kind !== 'package' && docComments.some(({ start }) => !text.startsWith('////', start)));

export function signatureOf({ kind, name, parameters }: Declaration): string {
  const types = parameters.map(({ type }) => simpleName(rawType(type)).replace(/\[\]$/, type.endsWith('...') ? '...' : '[]'));
  return kind === 'method' || kind === 'constructor' ? `${name}(${types.join(', ')})` : name;
}

/** As a `{@link}` names it: `java.util.Map.Entry#setValue(V)`. */
export function qualifiedNameOf(declaration: Declaration, packageName: string): string {
  const { kind, parent, name } = declaration;
  if (kind === 'package' || kind === 'module') return name;
  const outer = parent ? qualifiedNameOf(parent, packageName) : packageName;
  const isMember = kind === 'method' || kind === 'constructor' || kind === 'field' || kind === 'enum-constant';
  return name === '' ? outer : (outer && outer + (isMember && !outer.includes('#') ? '#' : '.')) + signatureOf(declaration);
}
