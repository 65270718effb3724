import fs from 'node:fs';
import path from 'node:path';
import { readBytes } from '../../text/files';
import { type JarFile, openJarFile } from '../jar-file';
import { JAVA_LIMITS } from '../source/limits';
import { once, orNothing } from './lazy';
import { openRuntimeImage } from './runtime-image';
import type { ClassStore } from './type-shape';

const classPath = (packageName: string, name: string): string => `${packageName && `${packageName.replaceAll('.', '/')}/`}${name}.class`;

/** Most libraries are only ever asked for their packages, so a JAR stays in memory only once a class is read from it. */
function jarStore(file: string): ClassStore {
  const { names } = openJarFile(file, JAVA_LIMITS.library);
  const packages = new Set(names.map((name) => name.slice(0, Math.max(0, name.lastIndexOf('/'))).replaceAll('/', '.')));
  let jar: JarFile | undefined;
  return {
    hasPackage: (packageName) => packages.has(packageName),
    read: (packageName, name) => (jar ??= openJarFile(file, JAVA_LIMITS.library)).read(classPath(packageName, name), JAVA_LIMITS.classFile),
  };
}

function folderStore(folder: string): ClassStore {
  return {
    hasPackage: (packageName) => fs.existsSync(path.join(folder, ...packageName.split('.'))),
    read(packageName, name) {
      const file = path.join(folder, classPath(packageName, name));
      return fs.existsSync(file) ? readBytes(file, JAVA_LIMITS.classFile) : undefined;
    },
  };
}

/** Opens on first use. What cannot be opened holds no package, so its types count as unknown and not as absent. */
function lazily(open: () => ClassStore): ClassStore {
  const store = once(() => orNothing(open));
  return {
    hasPackage: (packageName) => orNothing(() => store()?.hasPackage(packageName)) ?? false,
    read: (packageName, name) => store()?.read(packageName, name),
  };
}

/** A JAR, or a folder of classes. */
export const classPathStore = (entry: string): ClassStore => lazily(() => (fs.statSync(entry).isDirectory() ? folderStore(entry) : jarStore(entry)));

/** The classes of the JDK or JRE at `home`. */
export const jdkStore = (home: string): ClassStore => lazily(() => {
  const archive = ['jre/lib/rt.jar', 'lib/rt.jar'].map((name) => path.join(home, name)).find((file) => fs.existsSync(file));
  return archive ? jarStore(archive) : openRuntimeImage(path.join(home, 'lib/modules'));
});
