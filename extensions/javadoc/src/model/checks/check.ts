import { type Access, effectiveAccess, isAtLeast } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { checkComment } from './comment';
import type { Finding, Reporter } from './finding';
import { isPackageInfo, type Subject, subjectsOf } from './subject';

export interface CheckOptions {
  /** Declarations of this access and wider are looked at. */
  access: Access;
  customTags: readonly string[];
  /** Codes of findings to leave out. */
  ignore: readonly string[];
}

export interface Checked {
  subject: Subject;
  findings: Finding[];
}

export const DEFAULT_CHECK_OPTIONS: CheckOptions = { access: 'protected', customTags: [], ignore: [] };

export function needsComment({ source, declaration: { kind, parent }, inherits }: Subject): boolean {
  return kind === 'package' ? isPackageInfo(source) : !inherits && !(kind === 'field' && parent?.kind === 'record');
}

export function checkSubject(subject: Subject, { access, customTags, ignore }: CheckOptions): Finding[] {
  const { declaration, comment, commentSpan } = subject;
  const findings: Finding[] = [];
  const base = commentSpan?.start ?? 0;
  const report: Reporter = (code, message, span) => {
    if (!ignore.includes(code)) findings.push({ code, message, ...(span ? { start: base + span.start, end: base + span.end } : declaration.nameSpan) });
  };
  if (comment && declaration.kind === 'package' && !isPackageInfo(subject.source)) {
    report('misplaced-comment', 'A package is documented in package-info.java. Start a file header with /*');
  } else if (comment) checkComment(subject, comment, customTags, report);
  else if (needsComment(subject)) {
    report(
      'missing-comment',
      declaration.strayDocComment ? 'Missing comment: one that follows an annotation or modifier does not count' : 'Missing comment',
    );
  }
  if (declaration.kind === 'class' && declaration.complete && !declaration.members.some(({ kind }) => kind === 'constructor')) {
    report('default-constructor', 'Missing comment for the default constructor. Declare one to document it');
  }
  // Doclint says this of an anonymous class too, so a build that fails on its warnings needs to hear of it.
  const anonymous = declaration.kind === 'field' && isAtLeast('package', access) && !ignore.includes('default-constructor') ? declaration.members : [];
  return [
    ...findings,
    ...anonymous.map(({ nameSpan }): Finding => ({
      code: 'default-constructor',
      message: 'Missing comment for the constructor of an anonymous class',
      ...nameSpan,
    })),
  ];
}

/** The subjects of the chosen access. */
export const chosenSubjects = (source: Source, access: Access): Subject[] =>
  subjectsOf(source).filter(({ declaration }) => isAtLeast(effectiveAccess(declaration), access));

export const checkSource = (source: Source, options: CheckOptions): Checked[] =>
  chosenSubjects(source, options.access).map((subject) => ({ subject, findings: checkSubject(subject, options) }));
