import fs from 'node:fs';
import path from 'node:path';
import { canEncode, type DecodedText, decodeText } from '@shared/text/encoding';
import { readBytes, writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { LIMITS } from '../limits';
import { FormPair } from '../pair';
import { companionOf } from '../project/companions';
import type { Workspace } from '../project/workspace';
import { type Recovery, recoverForm } from './recover';

export interface RecoveredFile extends Recovery {
  formFile: string;
}

/** What a file is read as when it is not UTF-8 and nothing names its encoding. */
export const ASSUMED_ENCODING = 'windows-1252';

const EXISTS = 'The form exists already, and recovery never overwrites one. Move it away first if it is damaged.';

export const LACKS_MARKERS = 'The generated code has lost its //GEN-BEGIN and //GEN-END markers. The form can be viewed, but restore them before editing it.';

export const summaryOf = ({ components, customCode }: Recovery): string =>
  `${counted(components, 'component')}${customCode.length > 0 ? `, with ${counted(customCode.length, 'statement')} kept as custom code` : ''}.`;

/** `named` is an encoding that the user gave, which counts for more than the project's. */
export function readJavaFile(javaFile: string, workspace: Workspace, named?: string): DecodedText {
  const bytes = readBytes(javaFile, LIMITS.fileBytes);
  const decoded = decodeText(bytes, named ?? workspace.projectOf(javaFile)?.encoding);
  return decoded.encoding.guessed ? { ...decoded, text: decodeText(bytes, ASSUMED_ENCODING).text } : decoded;
}

/** Writes the form of a Java file beside it. The Java is only read. */
export function recoverFile(javaFile: string, { text, encoding }: DecodedText, workspace: Workspace): RecoveredFile {
  if (!/\.java$/i.test(javaFile)) throw new UserError(`A form is recovered from its class. Give ${path.basename(companionOf(javaFile, '.java'))}.`, javaFile);
  const formFile = companionOf(javaFile, '.form');
  // A link that leads nowhere has the name too.
  const refuseToOverwrite = (): void => {
    if (fs.lstatSync(formFile, { throwIfNoEntry: false })) throw new UserError(EXISTS, formFile);
  };
  refuseToOverwrite();
  const recovery = recoverForm(new FormPair({ formFile, formText: '', javaFile, javaText: text, canEncode: (each) => canEncode(each, encoding) }, workspace));
  refuseToOverwrite();
  writeFiles([{ file: formFile, bytes: Buffer.from(recovery.formText) }]);
  return { ...recovery, formFile };
}
