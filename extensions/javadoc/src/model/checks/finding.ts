import type { Span } from '@shared/text/edits';

/** Scripts and settings rely on these. */
export const FINDING_CODES = [
  'missing-comment', 'default-constructor', 'misplaced-comment', 'empty-comment', 'missing-description', 'empty-tag',
  'missing-param', 'surplus-param', 'repeated-param', 'missing-return', 'surplus-return', 'repeated-return', 'missing-throws', 'surplus-throws',
  'unknown-reference', 'unknown-tag', 'malformed-tag', 'html',
] as const;
export type FindingCode = (typeof FINDING_CODES)[number];

export interface Finding extends Span {
  code: FindingCode;
  message: string;
}

/** Takes a span inside the comment, or none for a finding at the declaration's name. */
export type Reporter = (code: FindingCode, message: string, span?: Span) => void;
