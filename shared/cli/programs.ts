import fs from 'node:fs';
import path from 'node:path';

const isFile = (file: string): boolean => {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
};

/** The file that a command names: a path as it is, or a name looked up on the PATH. */
export function findProgram(command: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const endings = process.platform === 'win32' && path.extname(command) === '' ? ['.exe', '.cmd'] : [''];
  const places = path.basename(command) === command
    ? (env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder)).map((folder) => path.join(folder, command))
    : [path.resolve(command)];
  return places.flatMap((place) => endings.map((ending) => place + ending)).find(isFile);
}
