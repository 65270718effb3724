import fs from 'node:fs';
import path from 'node:path';
import { escapeRegExp } from '../text/patterns';
import { messageOf } from '../text/problems';

const NEVER_SOURCE = new Set(['.git', '.svn', '.hg', '.gradle', 'node_modules']);
const BUILD_OUTPUT = new Set(['build', 'target', 'dist', 'out', 'bin']);
const BUILD_FILES = /^(pom\.xml|build\.xml|nbproject|(build|settings)\.gradle(\.kts)?|package\.json|\.project|\.idea|src)$/i;

export interface FoundFile {
  /** The path as given, or as found below the folder given. */
  file: string;
  /** Whether the user named this very file. */
  named: boolean;
  /** Why a path could not be listed. */
  error?: string;
}

/**
 * Expands folders to the files below them that end in one of `endings`, in any letter case, sorted.
 * A folder such as `build` counts as output only beside a build file or `src`, since a Java package may have that name.
 */
export function findFiles(paths: string[], endings: string[]): FoundFile[] {
  const found: FoundFile[] = [];
  const fitting = new RegExp(`(?:${endings.map(escapeRegExp).join('|')})$`, 'i');
  const visited = new Set<string>();
  const walk = (folder: string, real = fs.realpathSync.native(folder)): void => {
    if (visited.has(real)) return;
    visited.add(real);
    const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const isProject = entries.some(({ name }) => BUILD_FILES.test(name));
    for (const entry of entries) {
      const file = folder.endsWith(path.sep) ? folder + entry.name : folder + path.sep + entry.name;
      const isFolder = entry.isSymbolicLink() ? isLinkToFolder(file) : entry.isDirectory();
      if (!isFolder && fitting.test(entry.name)) found.push({ file, named: false });
      if (isFolder && !NEVER_SOURCE.has(entry.name) && !(isProject && BUILD_OUTPUT.has(entry.name))) {
        attempt(file, () => walk(file, entry.isSymbolicLink() ? undefined : real + path.sep + entry.name));
      }
    }
  };
  const attempt = (file: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      found.push({ file, named: true, error: messageOf(error) });
    }
  };
  for (const file of new Set(paths)) attempt(file, () => (fs.statSync(file).isDirectory() ? walk(file) : void found.push({ file, named: true })));
  return found;
}

function isLinkToFolder(link: string): boolean {
  try {
    return fs.statSync(link).isDirectory();
  } catch {
    return false;
  }
}
