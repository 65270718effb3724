import fs from 'node:fs';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { readText } from '@shared/text/files';
import { parseProperties, type PropertyEntry } from '@shared/text/properties';
import { LIMITS } from '../limits';

export interface BundleEntry extends PropertyEntry {
  file: string;
}

const MOST_NEIGHBOURS = 100;
const MOST_SUGGESTIONS = 2000;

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
  /** How many of the roots are not from the class path. */
  private readonly ownRoots: number;
  private readonly listings = new Map<string, string[]>();
  private otherRoots: string[] | undefined;
  private readonly bundles = new Map<string, Map<string, PropertyEntry>>();

  /** `unsaved` gives the text that an editor holds for a file. */
  constructor(
    readonly sourceRoot: string, private readonly projectRoot: string | undefined, classPath: readonly string[] = [],
    private readonly unsaved: (file: string) => string | undefined = () => undefined,
    /** The one whose texts are shown, such as `de_CH`. Empty for the default bundles. */
    readonly locale = '',
  ) {
    const likely = ['resources', 'res'].flatMap((name) => [path.join(sourceRoot, '..', name), ...(projectRoot ? [path.join(projectRoot, name)] : [])]);
    this.ownRoots = new Set([sourceRoot, ...likely]).size;
    this.roots = [...new Set([sourceRoot, ...likely, ...classPath])];
  }

  /** The file for a class path name such as `/icons/open.png`. It is never outside the roots. */
  find(name: string): string | undefined {
    const relative = path.posix.normalize(`/${name.replaceAll('\\', '/')}`);
    const within = (roots: string[]): string | undefined => roots.map((root) => path.join(root, relative)).find((file) => isFile(file) || this.unsaved(file) !== undefined);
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
    // ResourceBundle takes dots for slashes.
    const names = [...new Set([bundle, bundle.replaceAll('.', '/')])].flatMap((name) => ['', '_en', '_en_US'].map((locale) => `${name}${locale}.properties`));
    return names.reduce<string | undefined>((found, name) => found ?? this.find(name), undefined);
  }

  /** As `ResourceBundle` finds it: in the locale's file, or else in its parents'. */
  entry(bundle: string, key: string, locale = this.locale): BundleEntry | undefined {
    const file = locale ? this.find(`${bundle}_${locale}.properties`) : this.bundleFile(bundle);
    const entry = file === undefined ? undefined : this.entriesOf(file).get(key);
    return file && entry ? { ...entry, file } : locale ? this.entry(bundle, key, locale.replace(/_?[^_]*$/, '')) : undefined;
  }

  keysOf(bundle: string): string[] {
    const file = this.bundleFile(bundle);
    return file ? [...this.entriesOf(file).keys()].slice(0, MOST_SUGGESTIONS) : [];
  }

  /** The locales that have a file of their own beside the bundle. */
  localesOf(bundle: string): string[] {
    const [file, stem] = [this.bundleFile(bundle), `${path.posix.basename(bundle)}_`];
    const names = file && isFile(file) ? fs.readdirSync(path.dirname(file)).filter((name) => name.startsWith(stem)) : [];
    return names.flatMap((name) => /^([a-z]{2,3}(?:_\w+)?)\.properties$/.exec(name.slice(stem.length))?.[1] ?? []);
  }

  /** The bundle's file for a locale, which may not exist yet. Maven and Gradle take a new one only from their folder for resources. */
  fileToWrite(bundle: string, locale: string): string {
    const root = /[\\/]src[\\/]\w+[\\/]java$/.test(this.sourceRoot) ? path.join(this.sourceRoot, '../resources') : this.sourceRoot;
    const base = this.bundleFile(bundle) ?? path.join(root, `${bundle}.properties`);
    return locale ? this.find(`${bundle}_${locale}.properties`) ?? path.join(path.dirname(base), `${path.posix.basename(bundle)}_${locale}.properties`) : base;
  }

  /** The project's own bundles, without their translations. */
  bundleNames(): string[] {
    return this.namesEndingIn(['.properties']).map((name) => name.slice(1, -'.properties'.length)).filter((name) => !/_[a-z]{2}(_\w+)?$/.test(name));
  }

  /** Class path names of the project's own resources, to choose from. */
  namesEndingIn(endings: string[]): string[] {
    const names = this.listings.get(endings.join()) ?? this.roots.slice(0, this.ownRoots).filter((root) => fs.existsSync(root))
      .flatMap((root) => findFiles([root], endings).flatMap(({ file, error }) => (error ? [] : `/${path.relative(root, file).replaceAll(path.sep, '/')}`)));
    this.listings.set(endings.join(), names);
    return names.slice(0, MOST_SUGGESTIONS);
  }

  /** Empty for a file that does not exist yet. */
  textOf(file: string): string {
    return this.unsaved(file) ?? (isFile(file) ? readText(file, LIMITS.fileBytes).text : '');
  }

  private entriesOf(file: string): Map<string, PropertyEntry> {
    const entries = this.bundles.get(file) ?? parseProperties(this.textOf(file));
    this.bundles.set(file, entries);
    return entries;
  }
}
