import fs from 'node:fs';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { findProject } from '@shared/java/project';
import { readText } from '@shared/text/files';
import { LIMITS } from '../limits';
import { isJdkClass, nameOf, packageOf } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import { isArchive, SourceArchive, sourceJarOf } from './archives';
import { type Outline, outlineOf } from './outline';

export interface SourcePlaces {
  /** Source roots and archives, in order. */
  sourcePaths: string[];
  /** The roots that the program was just built from. */
  builtRoots: string[];
  /** Searched as a whole, where no root has the file. */
  workspace: string | undefined;
  classPath: string[];
  jdkHome: string | undefined;
}

export function readSource(file: string): string {
  const { text, encoding } = readText(file, LIMITS.sourceBytes);
  return encoding.guessed ? readText(file, LIMITS.sourceBytes, findProject(path.dirname(file))?.encoding).text : text;
}

export const readOutline = (file: string): Outline => outlineOf(readSource(file), file);
const sameFile = (a: string, b: string): boolean => a === b || fs.realpathSync.native(a) === fs.realpathSync.native(b);

/** Finds the source file of a class. */
export class Sources {
  private readonly outlines = new Map<string, { stamp: string; outline: Outline }>();
  private readonly origins = new Map<string, string>();
  /** Files that the client has set breakpoints in, under the paths that it knows them by. */
  private readonly known = new Set<string>();
  private workspaceFiles: string[] | undefined;
  private libraries: SourceArchive[] | undefined;
  private jdk: SourceArchive[] = [];
  private places: SourcePlaces = { sourcePaths: [], builtRoots: [], workspace: undefined, classPath: [], jdkHome: undefined };

  use(places: SourcePlaces): void {
    for (const archive of [...this.jdk, ...(this.libraries ?? [])]) archive.close();
    this.places = places;
    this.workspaceFiles = this.libraries = undefined;
    const { jdkHome } = places;
    this.jdk = (jdkHome ? ['lib/src.zip', 'src.zip', '../src.zip'].map((each) => path.join(jdkHome, each)) : [])
      .filter((each) => fs.existsSync(each)).map((each) => new SourceArchive(each));
  }

  note(file: string): void {
    this.known.add(file);
  }

  outline(file: string): Outline {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.size} ${stats?.mtimeMs}`;
    const cached = this.outlines.get(file);
    const outline = cached?.stamp === stamp ? cached.outline : readOutline(file);
    this.outlines.set(file, { stamp, outline });
    return outline;
  }

  async outlineFor(type: TypeMirror): Promise<Outline | undefined> {
    const file = await this.fileOf(type);
    return file === undefined ? undefined : this.tryOutline(file);
  }

  /** The archive that the file was copied from. */
  originOf(file: string): string | undefined {
    return this.origins.get(file);
  }

  /** The file that the class was built from, where that is not `file`: two folders may each have a `Main.java`. */
  async rivalOf(file: string, type: TypeMirror): Promise<string | undefined> {
    const built = this.inRoots(this.places.builtRoots, await this.relativePath(type));
    return built === undefined || sameFile(built, file) ? undefined : built;
  }

  async inWorkspace(type: TypeMirror): Promise<string | undefined> {
    const [signature, relative] = await Promise.all([type.signature(), this.relativePath(type)]);
    const { builtRoots, sourcePaths, workspace } = this.places;
    const rooted = this.inRoots([...builtRoots, ...sourcePaths], relative);
    if (rooted !== undefined || isJdkClass(nameOf(signature))) return rooted;
    const matches = (file: string): boolean =>
      path.basename(file) === path.basename(relative) && this.tryOutline(file)?.packageName === packageOf(signature);
    return (
      [...this.known].find(matches) ??
      (this.workspaceFiles ??= findFiles(workspace ? [workspace] : [], ['.java']).map(({ file }) => file)).find(matches)
    );
  }

  fileOf(type: TypeMirror): Promise<string | undefined> {
    return type.remember('source', async () => {
      const [own, name, relative] = await Promise.all([this.inWorkspace(type), type.name(), this.relativePath(type)]);
      if (own !== undefined || name.includes('/')) return own;
      const { sourcePaths, classPath } = this.places;
      this.libraries ??= [
        ...sourcePaths.filter(isArchive),
        ...classPath.filter((each) => isArchive(each) && fs.existsSync(each)).flatMap((jar) => sourceJarOf(jar) ?? []),
      ].map((file) => new SourceArchive(file));
      for (const archive of isJdkClass(name) ? [...this.jdk, ...this.libraries] : this.libraries) {
        const copy = await archive.extract(relative);
        if (copy === undefined) continue;
        this.origins.set(copy, path.basename(archive.file));
        return copy;
      }
      return undefined;
    });
  }

  private tryOutline(file: string): Outline | undefined {
    try {
      return this.outline(file);
    } catch {
      return undefined;
    }
  }

  private inRoots(roots: string[], relative: string): string | undefined {
    return roots.filter((root) => !isArchive(root)).map((root) => path.join(root, relative)).find((file) => fs.existsSync(file));
  }

  /** Both parts come from the JVM, so neither may lead out of a folder. */
  private async relativePath(type: TypeMirror): Promise<string> {
    const [signature, sourceFile] = await Promise.all([type.signature(), type.sourceFile()]);
    const name = sourceFile ?? `${nameOf(signature).replace(/^.*\./, '').replace(/(?<=.)\$.*/, '')}.java`;
    return [...packageOf(signature).split('.'), name].map((part) => part.replace(/^.*[\\/]/, '')).filter((part) => !/^\.*$/.test(part)).join('/');
  }
}
