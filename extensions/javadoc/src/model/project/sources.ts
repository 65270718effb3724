import path from 'node:path';
import { findJdk, installedJdks } from '@shared/java/jdk';
import { findProject, type JavaProject, sourceRootOf } from '@shared/java/project';
import type { JavaFile } from '@shared/java/source/declarations';
import type { JavaParser } from '@shared/java/source/parser';
import { readJavaFile } from '@shared/java/source/read';
import { classPathStore, jdkStore } from '@shared/java/types/class-stores';
import { TypeIndex } from '@shared/java/types/type-index';
import type { ClassStore } from '@shared/java/types/type-shape';
import type { DecodedText } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import type { Source } from '../checks/subject';
import { LIMITS } from '../limits';
import { dependencyJars } from './dependencies';
import { requiresOnlyJdk, visibleSourceRoots } from './layout';
import { TextCache } from './text-cache';

export interface SourceOptions {
  /** Whose classes tell what is inherited. Without one, less is known and so less is reported. */
  jdkHome?: string;
  /** JARs and folders of classes, besides those that the projects name. */
  classPath?: readonly string[];
  /** Of files without a byte-order mark, in place of what their project says. */
  encoding?: string;
  /** The text of a file that is open in an editor. */
  openText?: (file: string) => string | undefined;
}

const NO_CLASSES: ClassStore = { hasPackage: () => false, read: () => undefined };

/** The JDK that the user chose, else the newest, since a reference to a class that it lacks is surely wrong. */
export function jdkHomeOrNone(chosen: string | undefined): string | undefined {
  try {
    return findJdk({ home: chosen, minimumVersion: chosen ? undefined : installedJdks()[0]?.version }).home;
  } catch (error) {
    if (chosen) throw error;
    return undefined;
  }
}

/** Reads Java files, each with what its project and the JDK say of the types around it. */
export class JavaSources {
  private readonly parsed = new TextCache<{ text: string; java: JavaFile }>();
  private readonly projects = new Map<string, JavaProject | undefined>();
  private readonly libraries = new Map<string, ClassStore[]>();
  private readonly jars = new Map<string, ClassStore>();
  private readonly indexes = new Map<string, TypeIndex>();
  private readonly texts = new TextCache<DecodedText>();
  private readonly jdk: ClassStore;

  constructor(private readonly parser: JavaParser, private readonly options: SourceOptions = {}) {
    this.jdk = options.jdkHome ? jdkStore(options.jdkHome) : NO_CLASSES;
  }

  decode(file: string): DecodedText {
    const key = path.resolve(file);
    const known = this.texts.get(key);
    if (known) return known;
    const decoded = readText(file, LIMITS.source, this.options.encoding ?? findProject(path.dirname(key), this.projects)?.encoding);
    this.texts.set(key, decoded);
    return decoded;
  }

  /** Throws a `UserError` where the file cannot be read. */
  read(file: string, text = this.textOf(file)): Source {
    const java = this.parse(path.resolve(file), text);
    return { path: file, text, java, scope: this.indexFor(file, java.packageName).scopeOf(java) };
  }

  /** To be called when a source has changed, which may change what the others inherit. */
  refresh(): void {
    this.indexes.clear();
    this.texts.clear();
  }

  private textOf(file: string): string {
    return this.options.openText?.(file) ?? this.decode(file).text;
  }

  private parse(file: string, text: string): JavaFile {
    const known = this.parsed.get(file);
    if (known?.text === text) return known.java;
    const java = readJavaFile(this.parser, text);
    this.parsed.set(file, { text, java });
    return java;
  }

  private librariesOf(project: JavaProject | undefined): ClassStore[] {
    const known = this.libraries.get(project?.root ?? '');
    if (known) return known;
    const entries = [...this.options.classPath ?? [], ...(project ? dependencyJars(project.root, project) : [])];
    for (const entry of entries) if (!this.jars.has(entry)) this.jars.set(entry, classPathStore(entry));
    const stores = entries.flatMap((entry) => this.jars.get(entry) ?? []);
    this.libraries.set(project?.root ?? '', stores);
    return stores;
  }

  private indexFor(file: string, ownPackage: string): TypeIndex {
    const [root, folder] = [sourceRootOf(file, ownPackage), path.dirname(path.resolve(file))];
    // A file outside its package's folder has its neighbours beside it all the same.
    const strayPackage = root === folder ? ownPackage : '';
    const key = `${root}\0${strayPackage}`;
    const known = this.indexes.get(key);
    if (known) return known;
    const project = findProject(root, this.projects);
    const roots = [...new Set([root, ...(project ? visibleSourceRoots(project) : [])])];
    const orNothing = <Result>(action: () => Result): Result | undefined => {
      try {
        return action();
      } catch {
        return undefined;
      }
    };
    const index = new TypeIndex({
      foldersOf: (name) => [...(name === strayPackage ? [root] : []), ...roots.map((each) => path.join(each, ...name.split('.')))],
      isExhaustive: this.jdk !== NO_CLASSES && requiresOnlyJdk(root),
      stores: [this.jdk, ...this.librariesOf(project)],
      readText: (other) => orNothing(() => this.textOf(other)),
      readSource: (other) => orNothing(() => this.parse(other, this.textOf(other))),
    });
    this.indexes.set(key, index);
    return index;
  }
}
