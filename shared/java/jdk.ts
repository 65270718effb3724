import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findProgram } from '../cli/programs';
import { pathsIn } from '../text/folders';
import { UserError } from '../text/problems';

export interface Jdk {
  home: string;
  /** 8, 11, 17 and so on. Undefined where the installation has no `release` file. */
  version: number | undefined;
}

export interface JdkQuery {
  /** The user's own choice. It is never passed over in silence. */
  home?: string;
  /** The program that must be there. A JRE will do for `java`. */
  tool?: string;
  minimumVersion?: number;
}

export const jdkTool = ({ home }: Pick<Jdk, 'home'>, tool: string): string => path.join(home, 'bin', process.platform === 'win32' ? `${tool}.exe` : tool);

/** Reads the version without starting a JVM. */
export function jdkAt(home: string): Jdk {
  const release = path.join(home, 'release');
  const version = fs.existsSync(release) ? /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(fs.readFileSync(release, 'latin1'))?.[1] : undefined;
  return { home, version: version === undefined ? undefined : Number(version) };
}

/** The JDKs in the places where installers put them, newest first. */
export function installedJdks(): Jdk[] {
  const programs = process.env.ProgramFiles;
  const parents = [
    '/usr/lib/jvm', '/Library/Java/JavaVirtualMachines',
    ...['.sdkman/candidates/java', '.jdks', 'Library/Java/JavaVirtualMachines'].map((folder) => path.join(os.homedir(), folder)),
    ...(programs ? ['Java', 'Eclipse Adoptium', 'Microsoft', 'Zulu', 'Amazon Corretto'].map((vendor) => path.join(programs, vendor)) : []),
  ];
  const homes = parents.flatMap(pathsIn).flatMap((folder) => [folder, path.join(folder, 'Contents/Home')])
    .filter((home) => fs.existsSync(jdkTool({ home }, 'java')));
  return [...new Set(homes.map((home) => fs.realpathSync(home)))].map(jdkAt).sort((a, b) => (b.version ?? 0) - (a.version ?? 0));
}

function* candidates(tool: string): Generator<Jdk> {
  // On Windows, `set JAVA_HOME="…"` keeps the quotes in the value.
  for (const home of [process.env.JAVA_HOME, process.env.JDK_HOME]) if (home) yield jdkAt(home.replace(/^"(.*)"$/, '$1'));
  const onPath = findProgram(tool);
  // On macOS, /usr/bin/java is a stub that exists even where no Java does.
  if (onPath && fs.realpathSync(onPath) !== `/usr/bin/${tool}`) yield jdkAt(path.dirname(path.dirname(fs.realpathSync(onPath))));
  yield* installedJdks();
}

/** The chosen JDK, or else the first that fits from JAVA_HOME, JDK_HOME, the PATH and the usual folders. */
export function findJdk({ home, tool = 'java', minimumVersion = 8 }: JdkQuery = {}): Jdk {
  const fits = (jdk: Jdk): boolean => fs.existsSync(jdkTool(jdk, tool)) && (jdk.version ?? Infinity) >= minimumVersion;
  if (home) {
    const chosen = jdkAt(home);
    if (fits(chosen)) return chosen;
    throw new UserError(`${home} is not a JDK of version ${minimumVersion} or later. Name the folder that holds bin/${tool}.`);
  }
  for (const jdk of candidates(tool)) if (fits(jdk)) return jdk;
  throw new UserError(`No JDK of version ${minimumVersion} or later was found. Install one, or set JAVA_HOME to its folder.`);
}

/** For reading classes, where no JDK is better than no result. A chosen one that does not fit is still refused. */
export function jdkHomeOrNone(chosen: string | undefined, otherwise: 'usual' | 'newest' = 'usual'): string | undefined {
  try {
    return findJdk({ home: chosen, minimumVersion: chosen || otherwise === 'usual' ? undefined : installedJdks()[0]?.version }).home;
  } catch (error) {
    if (chosen) throw error;
    return undefined;
  }
}
