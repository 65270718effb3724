// Where a bean, its BeanInfo and its icons are, each from the other.
import fs from 'node:fs';
import path from 'node:path';
import { findProject, sourceRootOf } from '@shared/java/project';
import type { JavaSources, Source } from '@shared/java/sources';
import { readBytes, writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { type BeanClass, classesOf } from '../bean-class';
import { LIMITS } from '../limits';
import { infoClassName } from './write';

export const infoFileOf = (bean: BeanClass): string => path.join(path.dirname(bean.source.path), `${infoClassName(bean)}.java`);

/** The bean beside its BeanInfo, or else the class that the descriptors name. */
export function beanOfInfo(sources: JavaSources, { path: file, text, java, scope }: Source): BeanClass {
  const own = path.basename(file).replace(/BeanInfo\.java$/i, '').replaceAll('$', '.');
  const named = /(?:BeanDescriptor\s*\(|PropertyDescriptor\s*\(\s*"\w+",)\s*([\w$.]+)\.class/.exec(text)?.[1] ?? own;
  const shape = scope.find(own, undefined) ?? scope.find(named, undefined);
  const outermost = `${shape?.name.slice(shape.packageName ? shape.packageName.length + 1 : 0).replace(/\..*/, '')}.java`;
  const folder = shape?.packageName === java.packageName
    ? path.dirname(file)
    : path.join(sourceRootOf(file, java.packageName), ...shape?.packageName.split('.') ?? []);
  const bean = shape && fs.existsSync(path.join(folder, outermost))
    && classesOf(sources.read(path.join(folder, outermost))).find((each) => each.shape.name === shape.name);
  if (!bean) throw new UserError(`The source of the bean ${own} was not found. Keep it in the package of its BeanInfo.`, file);
  return bean;
}

/** The folders whose files end up beside the classes. The first is the one for new files. */
export function resourceRoots({ path: file, java }: Source): string[] {
  const root = sourceRootOf(file, java.packageName);
  const isSeparate = path.basename(root) === 'java' && findProject(root)?.tool !== 'ant' && findProject(root) !== undefined;
  return isSeparate ? [path.join(path.dirname(root), 'resources'), root] : [root];
}

/** The file that `loadImage` would find for a name. */
export function resourceFile(info: Source, resource: string): string | undefined {
  const inRoot = (root: string): string => path.join(root, ...resource.startsWith('/') ? [] : info.java.packageName.split('.'), resource);
  const roots = resourceRoots(info);
  return [...roots.map(inRoot), path.join(path.dirname(info.path), resource)]
    .find((file) => roots.some((root) => file.startsWith(root + path.sep)) && fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** The name for `loadImage`, where the file is among the resources. */
export function resourceName(info: Source, file: string): string | undefined {
  const root = resourceRoots(info).find((each) => file.startsWith(each + path.sep));
  if (root === undefined) return undefined;
  const isInPackage = root !== path.dirname(info.path) || info.java.packageName === '';
  return (isInPackage ? '/' : '') + path.relative(root, file).split(path.sep).join('/');
}

/** A picture from elsewhere is copied into the bean's package, since a BeanInfo loads its icons as resources. */
export function adoptedIcon(info: Source, file: string): string {
  if (resourceName(info, file) !== undefined) return file;
  const [root = path.dirname(info.path)] = resourceRoots(info);
  const copy = path.join(root, ...root === path.dirname(info.path) ? [] : info.java.packageName.split('.'), path.basename(file));
  const bytes = readBytes(file, LIMITS.icon);
  if (fs.existsSync(copy) && !fs.readFileSync(copy).equals(bytes)) throw new UserError('Another picture has this name already. Rename one of them.', copy);
  writeFiles([{ file: copy, bytes }]);
  return copy;
}
