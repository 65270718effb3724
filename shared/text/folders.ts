import fs from 'node:fs';
import path from 'node:path';

/** The paths of what a folder holds, sorted. One that is missing or cannot be listed holds nothing. */
export function pathsIn(folder: string): string[] {
  try {
    return fs.existsSync(folder) ? fs.readdirSync(folder).sort().map((name) => path.join(folder, name)) : [];
  } catch {
    return [];
  }
}
