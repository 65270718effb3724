import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { openJarFile } from '@shared/java/jar-file';
import { isIdentifier } from '@shared/java/source-text';
import { readText } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { outlineOf } from '../java/outline';
import { LIMITS } from '../limits';
import { classNameOf, companionOf } from './companions';

const isSourceFile = (text: string): boolean => /[\\/].*\.(java|form)$/i.test(text);
export const isClassName = (text: string): boolean => /(^|\.)\p{Lu}[^.]*$/u.test(text) && text.split('.').every(isIdentifier);

/** Whether each line is the path of a class or form, or a class's full name. */
export const namesClasses = (text: string): boolean => text.split(/\r?\n/).every((line) => isSourceFile(line) || (line.includes('.') && isClassName(line)));

/** The class that a name, or the path or URI of a `.java` or `.form` file, stands for. */
export function classNamedBy(text: string): string {
  if (!isSourceFile(text)) {
    if (isClassName(text)) return text;
    throw new UserError(`${path.basename(text)} is neither a Java class nor a form.`);
  }
  // A page in a browser knows the workspace's files as remote ones.
  const file = companionOf(/^[\w-]{2,}:\//.test(text) ? fileURLToPath(text.replace(/^vscode-remote:\/\/[^/]*/, 'file://')) : text, '.java');
  if (!fs.existsSync(file)) throw new UserError('There is no such Java file.', file);
  const name = classNameOf(file);
  return [outlineOf(readText(file, LIMITS.fileBytes).text, name).packageName, name].filter(Boolean).join('.');
}

/** A JAR's top-level classes, and those that its manifest marks as beans. */
export function classesInJar(file: string): { all: string[]; marked: string[] } {
  const jar = openJarFile(file, LIMITS.jarBytes);
  const nameOf = (entry: string): string => entry.slice(0, -'.class'.length).replaceAll('/', '.');
  const all = jar.names.filter((name) => name.endsWith('.class') && !/\$|BeanInfo\.class$/.test(name)).map(nameOf).filter(isClassName).sort();
  const manifest = jar.read('META-INF/MANIFEST.MF', LIMITS.fileBytes)?.toString('utf8').replace(/\r\n?/g, '\n').replaceAll('\n ', '') ?? '';
  const marked = manifest.split('\n\n').filter((section) => /^Java-Bean: *true/im.test(section)).map((section) => nameOf(/^Name: *(.*?) *$/im.exec(section)?.[1] ?? ''));
  return { all, marked: marked.filter((name) => all.includes(name)) };
}
