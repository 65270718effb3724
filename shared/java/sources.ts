import path from 'node:path';
import { declaredXmlEncoding, type DecodedText, type Encoding } from '../text/encoding';
import { readText } from '../text/files';
import { UserError } from '../text/problems';
import { dependencyJars } from './dependencies';
import { requiresOnlyJdk, visibleSourceRoots } from './layout';
import { findProject, type JavaProject, sourceRootOf } from './project';
import type { JavaFile } from './source/declarations';
import { JAVA_LIMITS } from './source/limits';
import type { JavaParser } from './source/parser';
import { readJavaFile } from './source/read';
import { classPathStore, jdkStore } from './types/class-stores';
import { FileScope } from './types/file-scope';
import { orNothing, remembered } from './types/lazy';
import { TypeIndex } from './types/type-index';
import type { ClassStore } from './types/type-shape';

export interface Source {
  path: string;
  text: string;
  java: JavaFile;
  scope: FileScope;
  /** Where the text is from the disk. */
  encoding?: Encoding;
}

export interface SourceOptions {
  /** Whose classes tell what is inherited. Without one, less is known. */
  jdkHome?: string;
  /** JARs and folders of classes, besides those that the projects name or keep. */
  classPath?: readonly string[];
  /** Of files without a byte-order mark, in place of what their project says. */
  encoding?: string;
  /** The text of a file that is open in an editor. */
  openText?: (file: string) => string | undefined;
  /** In place of `readJavaFile`. */
  parse?: (parser: JavaParser, text: string) => JavaFile;
}

type Parsed = Pick<Source, 'text' | 'java' | 'encoding'>;

const NO_CLASSES: ClassStore = { hasPackage: () => false, read: () => undefined };

/** Reads Java files, each with the types around it: its project's sources and libraries, and the JDK. */
export class JavaSources {
  private readonly parsed = new Map<string, Parsed>();
  /** What has been read from the disk since the last `refresh`. */
  private readonly onDisk = new Map<string, DecodedText>();
  private readonly projects = new Map<string, JavaProject | undefined>();
  private readonly libraries = new Map<string, ClassStore[]>();
  private readonly stores = new Map<string, ClassStore>();
  private readonly indexes = new Map<string, TypeIndex>();
  private readonly jdk: ClassStore;
  /** The characters in `parsed` and in `onDisk`, which are mostly the same texts. */
  private readonly kept = { parsed: 0, onDisk: 0 };

  constructor(readonly parser: JavaParser, private readonly options: SourceOptions = {}) {
    this.jdk = options.jdkHome ? jdkStore(options.jdkHome) : NO_CLASSES;
  }

  /** The file as it is on disk now. A form is XML, whatever its project's sources are in. */
  decode(file: string): DecodedText {
    return readText(file, JAVA_LIMITS.source,
      /\.form$/i.test(file) ? declaredXmlEncoding : this.options.encoding ?? findProject(path.dirname(file), this.projects)?.encoding);
  }

  textOf(file: string): string {
    return this.options.openText?.(file) ?? this.decode(file).text;
  }

  /** Throws a `UserError` where the file cannot be read, or is past a limit. */
  read(file: string, givenText?: string): Source {
    this.makeRoom();
    const { text, java, encoding } = this.current(file, givenText);
    return { path: file, text, java, encoding, scope: this.indexFor(file, java.packageName).scopeOf(java) };
  }

  /**
   * As `read`, for going through many files on disk: it keeps nothing for later. Parsing again the few that others
   * turn out to inherit from costs less than keeping all.
   */
  readInPassing(file: string): Source {
    this.makeRoom();
    const key = path.resolve(file);
    if (this.parsed.has(key)) return this.read(file);
    const { text, encoding } = this.onDisk.get(key) ?? this.decode(file);
    const java = this.javaOf(file, text);
    return { path: file, text, java, encoding, scope: new FileScope(java, this.indexFor(file, java.packageName)) };
  }

  /** To be called when a source has changed, which may change what the others inherit. */
  refresh(): void {
    this.indexes.clear();
    this.onDisk.clear();
    this.kept.onDisk = 0;
  }

  private makeRoom(): void {
    if (Math.max(this.kept.parsed, this.kept.onDisk) <= JAVA_LIMITS.keptText) return;
    this.refresh();
    this.parsed.clear();
    this.kept.parsed = 0;
  }

  private stored(file: string, key = path.resolve(file)): DecodedText {
    return remembered(this.onDisk, key, () => {
      const decoded = this.decode(file);
      this.kept.onDisk += decoded.text.length;
      return decoded;
    });
  }

  private current(file: string, givenText = this.options.openText?.(file)): Parsed {
    const key = path.resolve(file);
    if (givenText !== undefined) return this.parse(file, key, givenText);
    const { text, encoding } = this.stored(file, key);
    return { ...this.parse(file, key, text), encoding };
  }

  private parse(file: string, key: string, text: string): Parsed {
    const known = this.parsed.get(key);
    if (known?.text === text) return known;
    const parsed = { text, java: this.javaOf(file, text) };
    this.kept.parsed += text.length - (known?.text.length ?? 0);
    this.parsed.set(key, parsed);
    return parsed;
  }

  private javaOf(file: string, text: string): JavaFile {
    try {
      return (this.options.parse ?? readJavaFile)(this.parser, text);
    } catch (error) {
      throw error instanceof UserError ? new UserError(error.reason, file) : error;
    }
  }

  private librariesOf(folder: string, project: JavaProject | undefined): ClassStore[] {
    return remembered(this.libraries, folder, () => [...this.options.classPath ?? [], ...dependencyJars(folder, project)]
      .map((entry) => remembered(this.stores, entry, () => classPathStore(entry))));
  }

  private indexFor(file: string, ownPackage: string): TypeIndex {
    const root = sourceRootOf(file, ownPackage);
    // A file outside its package's folder has its neighbours beside it all the same.
    const strayPackage = root === path.dirname(path.resolve(file)) ? ownPackage : '';
    return remembered(this.indexes, `${root}\0${strayPackage}`, () => {
      const project = findProject(root, this.projects);
      const roots = [...new Set([root, ...(project ? visibleSourceRoots(project) : [])])];
      return new TypeIndex({
        foldersOf: (name) => [...(name === strayPackage ? [root] : []), ...roots.map((each) => path.join(each, ...name.split('.')))],
        isExhaustive: this.jdk !== NO_CLASSES && requiresOnlyJdk(root),
        stores: [this.jdk, ...this.librariesOf(project?.root ?? path.dirname(root), project)],
        // A whole package is read this way, and a huge one must not push out the index that asks for it.
        readText: (other) => orNothing(() =>
          this.options.openText?.(other) ?? (this.kept.onDisk < JAVA_LIMITS.keptText / 2 ? this.stored(other) : this.decode(other)).text),
        readSource: (other) => orNothing(() => this.current(other).java),
      });
    });
  }
}
