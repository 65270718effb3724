import fs from 'node:fs';
import path from 'node:path';
import { readText } from '@shared/text/files';
import { parseProperties, type PropertyEntry } from '@shared/text/properties';
import { LIMITS } from '../limits';

export interface BundleEntry extends PropertyEntry {
  file: string;
}

const MOST_NEIGHBOURS = 100;

const isFile = (file: string): boolean => {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
};

function foldersIn(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
    return entries.length > MOST_NEIGHBOURS ? [] : entries.map(({ name }) => path.join(folder, name)).sort();
  } catch {
    return [];
  }
}

/** Where else a project keeps resources: in further source folders, and in the modules beside it. */
function otherRootsOf(sourceRoot: string, projectRoot: string | undefined): string[] {
  const modules = projectRoot && ['pom.xml', 'settings.gradle', 'settings.gradle.kts'].some((name) => isFile(path.join(projectRoot, '..', name))) ? foldersIn(path.dirname(projectRoot)) : [];
  const beside = projectRoot || /^src/.test(path.basename(sourceRoot)) ? foldersIn(path.dirname(sourceRoot)) : [];
  return [...beside, ...modules.flatMap((module) => ['src/main/resources', 'src/main/java', 'src'].map((folder) => path.join(module, folder)))];
}

/** A project's images and bundles, found among its sources so that nothing needs to be built. It reads each bundle once. */
export class Resources {
  readonly roots: string[];
  private otherRoots: string[] | undefined;
  private readonly bundles = new Map<string, Map<string, PropertyEntry>>();

  /** `unsaved` gives the text that an editor holds for a file. */
  constructor(
    readonly sourceRoot: string, private readonly projectRoot: string | undefined, classPath: readonly string[] = [],
    private readonly unsaved: (file: string) => string | undefined = () => undefined,
  ) {
    const likely = ['resources', 'res'].flatMap((name) => [path.join(sourceRoot, '..', name), ...(projectRoot ? [path.join(projectRoot, name)] : [])]);
    this.roots = [...new Set([sourceRoot, ...likely, ...classPath])];
  }

  /** The file for a class path name such as `/icons/open.png`. It is never outside the roots. */
  find(name: string): string | undefined {
    const relative = path.posix.normalize(`/${name.replaceAll('\\', '/')}`);
    const within = (roots: string[]): string | undefined => roots.map((root) => path.join(root, relative)).find(isFile);
    return within(this.roots) ?? within((this.otherRoots ??= otherRootsOf(this.sourceRoot, this.projectRoot)));
  }

  /** A file that a form names by its path on its author's machine: as given, or else the longest tail of it that the project has. */
  findByPath(name: string): string | undefined {
    const parts = name.split(/[\\/]+/).filter((part) => part !== '' && part !== '..');
    const bases = [this.projectRoot ?? path.dirname(this.sourceRoot), this.sourceRoot];
    // A path that starts with two slashes would reach out to a server.
    const asGiven = path.isAbsolute(name) && !/^[\\/]{2}/.test(name) ? [name] : [];
    return [...asGiven, ...parts.flatMap((_, index) => bases.map((base) => path.join(base, ...parts.slice(index))))].find(isFile);
  }

  bundleFile(bundle: string): string | undefined {
    return this.find(`${bundle}.properties`) ?? this.find(`${bundle}_en.properties`) ?? this.find(`${bundle}_en_US.properties`);
  }

  entry(bundle: string, key: string): BundleEntry | undefined {
    const file = this.bundleFile(bundle);
    if (!file) return undefined;
    const entries = this.bundles.get(file) ?? parseProperties(this.textOf(file));
    this.bundles.set(file, entries);
    const entry = entries.get(key);
    return entry && { ...entry, file };
  }

  textOf(file: string): string {
    return this.unsaved(file) ?? readText(file, LIMITS.fileBytes).text;
  }
}
