import * as vscode from 'vscode';
import { canEncode, isKnownEncoding } from '@shared/text/encoding';
import { declaredEncoding, readXml } from '../model/input/source';
import { LIMITS } from '../model/limits';

const ALIASES: Record<string, string> = {
  latin1: 'iso88591', latin2: 'iso88592', latin9: 'iso885915', sjis: 'shiftjis', windows31j: 'shiftjis', ms932: 'shiftjis', big5: 'cp950',
  macintosh: 'macroman', tis620: 'windows874', ksc56011987: 'euckr',
};
const EDITOR_ENCODINGS = /^(utf8|windows(125\d|874)|iso8859([2-9]|1[013-6]?)|cp(437|85[02]|86[56]|950|1125)|koi8(r|u|ru|t)|macroman|gb(k|2312|18030)|big5hkscs|shiftjis|euc(jp|kr))$/;

const declaredIn = (document: vscode.TextDocument): string | undefined => declaredEncoding(document.getText(new vscode.Range(0, 0, 4, 0)));

/** VS Code's name for an encoding, if it has the encoding. */
function editorName(name: string): string | undefined {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, '').replace(/^cp(125\d)$/, 'windows$1').replace(/^ibm/, 'cp');
  return ALIASES[plain] ?? (EDITOR_ENCODINGS.test(plain) ? plain : undefined);
}

const asked = new WeakMap<vscode.TextDocument, PromiseLike<unknown>>();

/** VS Code does not read XML declarations. Without this, it would damage such a file on the first save. It is done once, so the user's own choice stands. */
export async function honourDeclaredEncoding(document: vscode.TextDocument): Promise<void> {
  const encoding = editorName(declaredIn(document) ?? '');
  const isMarked = /^utf(8bom|16)/.test(document.encoding);
  if (!asked.has(document) && encoding && encoding !== document.encoding && !isMarked && !document.isDirty && !document.isUntitled) {
    asked.set(document, vscode.workspace.openTextDocument(document.uri, { encoding }).then(undefined, () => undefined));
  }
  await asked.get(document);
}

export function canHoldIn(document: vscode.TextDocument): (character: string) => boolean {
  const declared = declaredIn(document) ?? 'utf-8';
  const names = [declared, document.encoding].filter((name) => !/^utf/i.test(name));
  const agrees = names.length === 0 || editorName(declared) === document.encoding;
  return (character) => agrees && names.every((name) => isKnownEncoding(name) && canEncode(character, { name: name.toLowerCase(), bom: false }));
}

/** Why saving the document would not give the encoding that it declares. */
export function encodingMismatch(document: vscode.TextDocument): string | undefined {
  const declared = declaredIn(document) ?? 'UTF-8';
  const agrees = document.encoding.startsWith('utf16')
    ? declaredIn(document) === undefined || /^(utf-?16|ucs|iso-10646|unicode)/i.test(declared)
    : editorName(declared) === document.encoding.replace('bom', '') || (!/^(utf-?(16|32))/i.test(declared) && !/[^\0-\x7f]/.test(document.getText()));
  return agrees
    ? undefined
    : `By its declaration the document is in ${declared}, but the editor saves it as ${document.encoding}. Use Change File Encoding.`;
}

/** Whether the editor met bytes that it could not decode, which a save would lose. */
export function wasMisread(document: vscode.TextDocument): boolean {
  if (document.uri.scheme !== 'file' || !document.getText().includes('\ufffd')) return false;
  try {
    return !readXml(document.uri.fsPath, LIMITS.fileBytes).text.includes('\ufffd');
  } catch {
    return true;
  }
}
