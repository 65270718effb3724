import { applyEdits, type TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import type { Finding } from '../check/findings';
import { characterReference, escapeAttribute, escapeText } from '../syntax/escape';
import { isQualifiedName } from '../syntax/names';
import type { Tree } from '../syntax/tree';

export interface Editing extends Tree {
  /** Whether the file's encoding has this character. */
  canHold: (character: string) => boolean;
}

export interface Change {
  edits: TextEdit[];
  /** Where the node to select starts, in the text after the edits. */
  select?: number;
}

const BEYOND_ASCII = /[^\0-\x7f]/gu;

export const encodable = ({ canHold }: Editing, text: string): string =>
  text.replace(BEYOND_ASCII, (character) => (canHold(character) ? character : characterReference(character)));

export const textMarkup = (editing: Editing, value: string): string => encodable(editing, escapeText(value.replaceAll('\r\n', '\n')));
export const valueMarkup = (editing: Editing, value: string, quote = '"'): string => encodable(editing, escapeAttribute(value, quote));

export function checkedName(name: string): string {
  if (isQualifiedName(name.trim())) return name.trim();
  throw new UserError(`"${name}" is not an XML name. A name starts with a letter or _, and has no spaces.`);
}

export function without(value: string, forbidden: RegExp, what: string): string {
  const [found] = forbidden.exec(value) ?? [];
  if (found !== undefined) throw new UserError(`${what} cannot hold ${found}`);
  return value;
}

/** Refuses a change that would break the document, or break it further. `faultsOf` is the check for well-formedness. */
export async function guard(editing: Editing, { edits }: Change, faultsOf: (text: string) => Promise<Finding[]>): Promise<void> {
  const lost = edits.flatMap(({ text }) => text.match(BEYOND_ASCII) ?? []).find((character) => !editing.canHold(character));
  if (lost) throw new UserError(`The file's encoding has no "${lost}". Leave it out, or save the file as UTF-8.`);
  const after = await faultsOf(applyEdits(editing.text, edits));
  if (after.length === 0) return;
  const before = await faultsOf(editing.text);
  if (after.length <= before.length) return;
  const fresh = after.find(({ message }) => !before.some((old) => old.message === message)) ?? after[0];
  throw new UserError(`That would break the document. ${fresh?.message}`);
}
