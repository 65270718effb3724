import fs from 'node:fs';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { readBuildFile } from '@shared/java/project';
import { classNameOf } from './companions';

function qualified(simple: string, java: string): string {
  const imported = new RegExp(`import\\s+([\\w.]+\\.${simple})\\s*;`).exec(java)?.[1];
  return imported ?? [/^\s*package\s+([\w.]+)/m.exec(java)?.[1], simple].filter(Boolean).join('.');
}

/**
 * The application class of a Swing Application Framework project: the one that the project registers if it exists,
 * else the one that extends the framework's, else the one that other classes ask for the running application.
 */
export function findApplication(sourceRoot: string, resourceRoots: string[]): string | undefined {
  const registered = resourceRoots.map((root) => readBuildFile(path.join(root, 'META-INF/services/org.jdesktop.application.Application'))?.trim()).find(Boolean);
  if (registered && /^[\w.]+$/.test(registered) && fs.existsSync(path.join(sourceRoot, `${registered.replaceAll('.', '/')}.java`))) return registered;
  let asked: string | undefined;
  for (const { file } of findFiles([sourceRoot], ['.java'])) {
    const java = readBuildFile(file) ?? '';
    if (java.includes('org.jdesktop.application') && /\bextends\s+(org\.jdesktop\.application\.)?(SingleFrame)?Application\b/.test(java)) return qualified(classNameOf(file), java);
    const [, owner] = /(?<![\w.])([A-Z]\w+)\.getApplication\(\)/.exec(java) ?? [];
    if (owner && owner !== 'Application') asked ??= qualified(owner, java);
  }
  return asked;
}
