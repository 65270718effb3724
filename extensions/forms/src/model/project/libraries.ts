import path from 'node:path';
import { findProject, readBuildFile } from '@shared/java/project';
import type { FormPair } from '../pair';

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'nbproject/project.properties'];

/** Whether the form needs the AbsoluteLayout library, and neither the project's build nor its class path names it. */
export function isLackingAbsoluteLayout({ form, texts }: FormPair, classPath: readonly string[]): boolean {
  if (![...form.components.values()].some(({ layout }) => layout?.kind === 'Absolute')) return false;
  const root = findProject(path.dirname(texts.formFile))?.root;
  return ![...classPath, ...BUILD_FILES.map((name) => (root && readBuildFile(path.join(root, name))) ?? '')].some((text) => /absolutelayout/i.test(text));
}
