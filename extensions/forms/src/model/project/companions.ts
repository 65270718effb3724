import fs from 'node:fs';
import path from 'node:path';

/** The file of the same name with another ending, in any letter case. Where there is none, the path that it would have. */
export function companionOf(file: string, ending: '.form' | '.java'): string {
  const wanted = file.slice(0, file.length - path.extname(file).length) + ending;
  if (fs.existsSync(wanted) || !fs.existsSync(path.dirname(file))) return wanted;
  const name = fs.readdirSync(path.dirname(file)).find((each) => each.toLowerCase() === path.basename(wanted).toLowerCase());
  return name ? wanted.slice(0, -name.length) + name : wanted;
}

export const classNameOf = (javaFile: string): string => path.basename(javaFile, path.extname(javaFile));

export const missingJava = (javaFile: string): string =>
  `${path.basename(javaFile)} is missing, and a form needs its class beside it. Restore it, or open the form among the sources if this is a build's copy.`;
