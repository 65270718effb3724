import fs from 'node:fs';
import path from 'node:path';
import { isIdentifier, unicodeEscapes } from '@shared/java/source-text';
import { tokenize } from '@shared/java/tokens';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import { canEncode, declaredXmlEncoding, encodeText } from '@shared/text/encoding';
import { readText, writeFiles } from '@shared/text/files';
import { lineEndOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { changeDraft } from '../edit/change';
import { renameInForm } from '../gestures/references';
import { regenerate } from '../java/generate';
import { isUsed, outlineOf } from '../java/outline';
import { statementsOf } from '../java/statements';
import { LIMITS } from '../limits';
import { FormPair } from '../pair';
import { classNameOf, companionOf } from './companions';
import { Workspace } from './workspace';

/** A form and its class, of any name and package. Guarded blocks that are empty get filled. */
export interface Template {
  form: string;
  java: string;
}

const javaFilesIn = (folder: string): string[] => (fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /^[^-.]+\.java$/i.test(name)) : []);

/** From the classes in or above the folder, or else from the usual names of source folders. `top` ends the search. */
export function packageOf(folder: string, top: string): string {
  const [neighbour] = javaFilesIn(folder);
  const [parent, name] = [path.dirname(folder), path.basename(folder)];
  if (neighbour) return outlineOf(readText(path.join(folder, neighbour), LIMITS.fileBytes).text, '').packageName;
  if (folder === top || parent === folder || !isIdentifier(name) || /[\\/](src[\\/]\w+[\\/]java|src|source|sources)$/i.test(folder)) return '';
  return [packageOf(parent, top), name].filter(Boolean).join('.');
}

export function whyNotFormName(folder: string, name: string): string | undefined {
  if (!isIdentifier(name)) return `"${name}" is no name for a class.`;
  const taken = (['.java', '.form'] as const).map((ending) => companionOf(path.join(folder, `${name}.java`), ending)).find((file) => fs.existsSync(file));
  return taken && `${path.basename(taken)} exists already. Choose another name.`;
}

export const classOfTemplate = ({ java }: Template): string => /\bclass\s+([\p{L}\p{N}_$]+)/u.exec(outlineOf(java, '').code)?.[1] ?? '';

function relocated(java: string, oldName: string, name: string, packageName: string): string {
  const { code, packageEnd } = outlineOf(java, oldName);
  const lineEnd = lineEndOf(java, 0);
  const declaration = packageName && `package ${packageName};`;
  const renames = tokenize(java).filter(({ text, start }) => text === oldName && start >= packageEnd && java[start - 1] !== '.').map((token): TextEdit => ({ ...token, text: name }));
  const start = packageEnd && code.search(/\bpackage\b/);
  return applyEdits(java, [{ start, end: packageEnd, text: packageEnd || !declaration ? declaration : declaration + lineEnd + lineEnd }, ...renames]);
}

/** Writes a new form and its class, in the project's encoding, and returns the form's path. It never overwrites. */
export function createFromTemplate(template: Template, folder: string, name: string, top: string): string {
  const refusal = whyNotFormName(folder, name);
  if (refusal) throw new UserError(refusal);
  const [formFile, javaFile] = ['form', 'java'].map((ending) => path.join(folder, `${name}.${ending}`)) as [string, string];
  const workspace = new Workspace();
  const encoding = { name: workspace.projectOf(javaFile)?.encoding ?? 'utf-8', bom: false };
  const oldName = classOfTemplate(template);
  const javaText = relocated(template.java, oldName, name, packageOf(folder, top)).replace(/[^\0-\x7f]/gu, (each) => (canEncode(each, encoding) ? each : unicodeEscapes(each)));
  const pair = new FormPair({ formFile, javaFile, javaText, formText: template.form, canEncode: (text) => canEncode(text, encoding) }, workspace);
  const { form } = changeDraft(pair, (draft) => renameInForm(draft, new Map(pair.form.components.has(oldName) ? [] : [[oldName, name]])));
  const isEmpty = statementsOf(javaText, pair.guardedJava.blocks.init).length <= 2;
  const java = applyEdits(javaText, isEmpty ? pair.explaining(() => regenerate(form, pair.guardedJava)) : []);
  fs.mkdirSync(folder, { recursive: true });
  const formEncoding = { name: declaredXmlEncoding(Buffer.from(form.text)) ?? 'utf-8', bom: false };
  writeFiles([{ file: javaFile, bytes: encodeText(java, encoding) }, { file: formFile, bytes: encodeText(form.text, formEncoding) }]);
  return formFile;
}

/** The pair as a template. It imports the classes of its own package that it uses, so that it compiles in another. */
export function templateOf({ form, guardedJava: { text, outline, surroundings }, texts }: FormPair): Template {
  const used = javaFilesIn(path.dirname(texts.javaFile)).map(classNameOf).filter((name) => name !== surroundings.className && isUsed(outline.code, name));
  const imports = outline.packageName ? used.map((name) => `${lineEndOf(text, 0)}import ${outline.packageName}.${name};`).join('') : '';
  return { form: form.text, java: applyEdits(text, [{ start: outline.packageEnd, end: outline.packageEnd, text: imports }]) };
}
