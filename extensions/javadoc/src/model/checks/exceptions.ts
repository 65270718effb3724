import { rawType, simpleName } from '@shared/java/source/declarations';
import { found } from '@shared/java/types/file-scope';
import { typeParameterNamed } from '@shared/java/types/source-members';
import { isSubtype, type TypeShape } from '@shared/java/types/type-shape';
import { isMisspelling } from '../comment/tag-names';
import type { Subject } from './subject';

/** What one `@throws` tag comes to. */
export interface ThrowsVerdict {
  fault?: 'not-found' | 'not-throwable' | 'not-thrown';
  /** The entries of the `throws` clause that it documents, or may document. */
  covers: string[];
}

const typeOf = (name: string, { source, declaration }: Subject): TypeShape | undefined => found(source.scope.resolve(name, declaration));

const isUnchecked = (type: TypeShape): boolean | undefined => isSubtype(type, 'java.lang.RuntimeException') || isSubtype(type, 'java.lang.Error');

/** An exception that cannot be found counts as checked, as nearly all declared ones are. */
export const exceptionsToDocument = (subject: Subject): string[] => [...new Set(subject.declaration.throws.map(rawType))].filter((name) => {
  const type = typeOf(name, subject);
  return !type || !isUnchecked(type);
});

export function isSubtypeByName(name: string, supertype: string, subject: Subject): boolean {
  const [type, other] = [typeOf(name, subject), typeOf(supertype, subject)];
  return type !== undefined && other !== undefined && isSubtype(type, other.name) === true;
}

export function judgeThrowsTag(name: string, subject: Subject): ThrowsVerdict {
  const { source, declaration } = subject;
  const declared = declaration.throws.map(rawType);
  const resolution = source.scope.resolve(name, declaration);
  const namesakes = declared.filter((each) => simpleName(each) === simpleName(name));
  if (typeof resolution === 'string') {
    if (declared.includes(name) || (resolution === 'unknown' && namesakes.length > 0)) return { covers: namesakes };
    const isImported = source.java.imports.some((each) => simpleName(each.name) === name);
    const isMisspelt = !isImported && declared.some((each) => isMisspelling(name, each));
    return resolution === 'absent' || isMisspelt ? { fault: 'not-found', covers: [] } : { covers: declared };
  }
  if (isSubtype(resolution, 'java.lang.Throwable') === false) return { fault: 'not-throwable', covers: [] };
  const unchecked = isUnchecked(resolution);
  if (unchecked) return { covers: [] };
  const covers = declared.filter((each) => {
    const type = typeParameterNamed(each, declaration) ? undefined : typeOf(each, subject);
    return type ? isSubtype(resolution, type.name) !== false : namesakes.includes(each) || unchecked === undefined;
  });
  return covers.length === 0 && unchecked === false ? { fault: 'not-thrown', covers } : { covers };
}
