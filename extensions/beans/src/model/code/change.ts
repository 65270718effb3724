import type { Source } from '@shared/java/sources';
import type { TextEdit } from '@shared/text/edits';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';

/** `text` is what the edits' offsets refer to. */
export interface FileChange {
  file: string;
  text: string;
  edits: TextEdit[];
}

/** What one gesture does to the files. */
export interface Change {
  changed: FileChange[];
  created?: { file: string; text: string }[];
  /** After the edits. */
  moved?: { from: string; to: string }[];
  /** What the user should know, though the change can be made. */
  notes: string[];
}

/** A wizard's change, with the new code to look at. */
export interface Addition extends Change {
  preview: string;
}

export function requireSound({ path, text, java: { problems: [problem] } }: Source): void {
  if (problem) {
    throw new UserError(`${problem.message} Mend it first: Beanery edits no file that it cannot read in full.`, path, placeOf(text, problem.offset));
  }
}
