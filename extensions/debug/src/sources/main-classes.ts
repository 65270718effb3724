import { findFiles } from '@shared/cli/files';
import { type MainMethod, outlineOf } from './outline';
import { readOutline, readSource } from './sources';

export interface MainClass extends MainMethod {
  file: string;
}

export const FIRST_WITH_INSTANCE_MAINS = 25;

export function findClassFile(folder: string, className: string): string | undefined {
  return findFiles([folder], [`${className.replace(/.*\./, '').toLowerCase()}.java`])
    .find(({ file, error }) => !error && readOutline(file).types.some(({ binaryName }) => binaryName === className))?.file;
}

/** The classes below `folder` that a JVM of that version can start. */
export function findMainClasses(folder: string, javaVersion = FIRST_WITH_INSTANCE_MAINS): MainClass[] {
  const all = findFiles([folder], ['.java']).flatMap(({ file }) => {
    try {
      const text = readSource(file);
      return /\bmain\s*\(/.test(text) ? outlineOf(text, file).mains.map((main) => ({ ...main, file })) : [];
    } catch {
      return [];
    }
  });
  const startable = all.filter(({ classic }) => classic || javaVersion >= FIRST_WITH_INSTANCE_MAINS);
  return [...new Map((startable.length > 0 ? startable : all).map((main) => [`${main.file} ${main.className}`, main])).values()];
}
