import { hasMoreTagsThan } from '@shared/text/count-tags';
import type { DecodedText } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { LIMITS } from './limits';

/** Refuses a guess, since a misread name would be shipped to every user. */
export function certainText({ text, encoding }: DecodedText, file: string): string {
  if (encoding.guessed) throw new UserError('The file is not UTF-8, and does not say what else it is. Save it as UTF-8.', file);
  return text;
}

export const readCertainText = (file: string): string => certainText(readText(file, LIMITS.textBytes), file);

export function checkTagCount(xml: string, file?: string): void {
  if (hasMoreTagsThan(LIMITS.tags, xml)) throw new UserError(`The XML has more than ${LIMITS.tags.toLocaleString('en')} elements, which is the limit.`, file);
}
