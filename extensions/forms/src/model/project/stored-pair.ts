import fs from 'node:fs';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import { canEncode, declaredXmlEncoding, type DecodedText, encodeText } from '@shared/text/encoding';
import { readBytes, readText, writeFiles } from '@shared/text/files';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { FormPair } from '../pair';
import { companionOf } from './companions';
import { decodeJava } from './java-encoding';
import type { Workspace } from './workspace';

/** A pair as it is on disk. */
export interface StoredPair {
  pair: FormPair;
  /** Applies edits to the form, the Java or a bundle, keeping each one's encoding. Returns whether any byte changed. */
  write(edits: ReadonlyMap<string, TextEdit[]>): boolean;
}

function readFormText(file: string): DecodedText {
  const decoded = readText(file, LIMITS.fileBytes, declaredXmlEncoding);
  if (!decoded.encoding.guessed) return decoded;
  const reason = 'The form is not in the encoding that its first line names. Save it as UTF-8, or name its encoding there.';
  throw new UserError(reason, file, placeOf(decoded.text, Math.max(0, decoded.text.search(/[^\0-\x7f]/))));
}

/** `file` is the form or its Java. */
export function loadPair(file: string, workspace: Workspace): StoredPair {
  const formFile = /\.java$/i.test(file) ? companionOf(file, '.form') : file;
  const javaFile = companionOf(formFile, '.java');
  const form = readFormText(formFile);
  const java = fs.existsSync(javaFile) ? decodeJava(readBytes(javaFile, LIMITS.fileBytes), workspace.projectOf(javaFile)?.encoding, form.text) : undefined;
  return {
    pair: new FormPair({ formFile, formText: form.text, javaFile, javaText: java?.text, canEncode: (text) => !java || canEncode(text, java.encoding) }, workspace),
    write(edits) {
      const changed = [...edits].flatMap(([target, changes]) => {
        const { text, encoding } = (target === formFile ? form : target === javaFile ? java : undefined) ?? readText(target, LIMITS.fileBytes);
        const result = applyEdits(text, changes);
        return result === text ? [] : [{ file: target, bytes: encodeText(result, encoding) }];
      });
      writeFiles(changed);
      return changed.length > 0;
    },
  };
}
