import fs from 'node:fs';
import path from 'node:path';
import { declaredXmlEncoding, decodeText } from '@shared/text/encoding';
import type { XmlElement } from '@shared/text/xml';
import { bundleKeyOf } from '../edit/change';
import { FormPair } from '../pair';
import { decodeJava } from '../project/java-encoding';
import { Workspace } from '../project/workspace';
import type { Head } from './git';

export interface CommittedForm {
  pair: FormPair;
  /** Its name in the repository, where that was another. */
  formerName?: string;
}

/** How many deleted forms are read in search of one that was renamed. */
const MOST_CANDIDATES = 30;

const formTextOf = (bytes: Buffer): string => decodeText(bytes, declaredXmlEncoding(bytes)).text;
/** The lines that are a form's own, and not much the same in every form. */
const linesOf = (formText: string): Set<string> =>
  new Set(formText.split(/[\r\n]+/).map((line) => line.trim()).filter((line) => / (name|id|value)="/.test(line) && !/FormSettings_|<Synthetic|<Constraint /.test(line)));

/** The committed form that this one was renamed or moved from, staged or not: one that is gone, and shares over half of what it says. */
async function formerNameOf(head: Head, name: string, formText: string): Promise<string | undefined> {
  const hasOwnName = (other: string): boolean => path.posix.basename(other).toLowerCase() === path.posix.basename(name).toLowerCase();
  const gone = (await head.names()).filter((other) => /\.form$/i.test(other) && (other.toLowerCase() === name.toLowerCase() || !fs.existsSync(path.join(head.root, other))));
  const own = linesOf(formText);
  let best = { name: undefined as string | undefined, share: 0.5 };
  for (const other of gone.sort((a, b) => Number(hasOwnName(b)) - Number(hasOwnName(a))).slice(0, MOST_CANDIDATES)) {
    const lines = linesOf(formTextOf((await head.read(other)) ?? Buffer.alloc(0)));
    const share = [...lines].filter((line) => own.has(line)).length / Math.max(1, lines.size, own.size) + (hasOwnName(other) ? 0.25 : 0);
    if (share > best.share) best = { name: other, share };
  }
  return best.name;
}

export const elementsIn = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(elementsIn)];

/** The form as HEAD has it, with the Java and the bundles of that commit. Undefined for a new form. `formText` is the present one. */
export async function committedForm(head: Head, formFile: string, formText: string | undefined, classPath: readonly string[]): Promise<CommittedForm | undefined> {
  const name = head.nameOf(formFile);
  const own = await head.read(name);
  const formerName = own ?? formText === undefined ? undefined : await formerNameOf(head, name, formText);
  const bytes = own ?? (formerName && await head.read(formerName));
  if (!bytes) return undefined;
  const file = formerName ? path.join(head.root, formerName) : formFile;
  const [javaFile, text] = [file.replace(/form$/i, 'java'), formTextOf(bytes)];
  const java = await head.read(head.nameOf(javaFile));
  const javaText = java && decodeJava(java, new Workspace().projectOf(javaFile)?.encoding, text).text;
  const bundles = new Map<string, string>();
  const pair = new FormPair({ formFile: file, formText: text, javaFile, javaText, canEncode: () => true }, new Workspace(classPath, (bundle) => bundles.get(bundle)));
  const used = pair.partialForm ? elementsIn(pair.partialForm.root.element).flatMap((element) => bundleKeyOf(pair, element)?.bundle ?? []) : [];
  for (const bundleFile of [...new Set(used)].flatMap((bundle) => pair.resources.bundleFile(bundle) ?? [])) {
    const committed = await head.read(head.nameOf(bundleFile));
    if (committed) bundles.set(bundleFile, decodeText(committed).text);
  }
  return { pair, formerName };
}
