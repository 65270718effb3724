// What Auto Comment lists. Plain data, which also goes to its page.
import { type Access, type Declaration, type DeclarationKind, effectiveAccess } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { type Checked, checkSource, type CheckOptions } from './check';
import { isPackageInfo, qualifiedNameOf, signatureOf } from './subject';

export type CommentState = 'correct' | 'faulty' | 'missing';

export interface ElementRow {
  /** Unique in its file, and the same after an edit to any comment. */
  id: string;
  label: string;
  kind: DeclarationKind;
  access: Access;
  state: CommentState;
  depth: number;
}

export interface FileSurvey {
  file: string;
  packageName: string;
  rows: ElementRow[];
  /** Why the file, or a part of it, is not listed. */
  problem?: string;
}

export type Surveyed = Checked & { row: ElementRow };

const depthOf = ({ parent }: Declaration): number => (parent ? depthOf(parent) + (parent.name === '' ? 0 : 1) : 0);

/** A default constructor is no fault of the class's comment, and no comment can mend it. */
function stateOf({ findings }: Checked): CommentState {
  if (findings.some(({ code }) => code === 'missing-comment')) return 'missing';
  return findings.some(({ code }) => code !== 'default-constructor') ? 'faulty' : 'correct';
}

export function survey(source: Source, options: Omit<CheckOptions, 'access'>): Surveyed[] {
  const uses = new Map<string, number>();
  return checkSource(source, { ...options, access: 'private', ignore: options.ignore.filter((code) => code !== 'missing-comment') })
    .filter(({ subject }) => subject.declaration.kind !== 'package' || isPackageInfo(source))
    .map((checked) => {
      const { declaration } = checked.subject;
      const name = qualifiedNameOf(declaration, source.java.packageName);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      const row = {
        id: `${name} ${uses.get(name)}`,
        label: signatureOf(declaration),
        kind: declaration.kind,
        access: effectiveAccess(declaration),
        state: stateOf(checked),
        depth: depthOf(declaration),
      };
      return { ...checked, row };
    });
}
